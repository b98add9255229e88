- name: every bad column of a file is reported, with its rows
  raw: {f.csv: "Subject,Sex,Wieght,Age\n1,Femal,60,4O\n\n2,Male,70,50.5\n"}
  mapping: |
    codelists: {SEX: {terms: {F: Female, M: Male}}}
    sources:
      f:
        file: f.csv
        keys: SUBJID
        columns:
          SUBJID: Subject
          SEX: {column: Sex, codelist: SEX}
          _WEIGHT: Weight
          AGE: Age
    dataset: _X
    from: raw.f
    steps: [set: {_TWICE: 2 * AGE}]
  stops:
    - "mapping.yaml:8: raw.f.SEX: data/s/f.csv has answers that are not in the codelist SEX.\n    row 2: Subject='1'  Sex='Femal'"
    - "has no column 'Weight'.\n  Did you mean Wieght?"
    - "not of type integer.\n    row 2: Subject='1'  Age='4O'\n    row 4: Subject='2'  Age='50.5'"
  faults: 3

- name: a repeated key is reported with its rows
  raw: {f.csv: "ID\n1\n2\n1\n"}
  mapping: |
    sources: {f: {file: f.csv, keys: SUBJID, columns: {SUBJID: ID}}}
    dataset: _X
    from: raw.f
  stops: ["more than one row with the same keys.\n    row 2: ID='1'\n    row 4: ID='1'"]

- name: a date with no stated order is not guessed
  raw: {f.csv: "D\n03/04/2020\n"}
  mapping: |
    sources: {f: {file: f.csv, columns: {AESTDTC: D}}}
    dataset: _X
    from: raw.f
  stops: ["the order of day and month is not stated", "under `date`"]

- name: a comma in a number is not guessed
  raw: {f.csv: "N;W\n1;1,234\n"}
  mapping: |
    sources: {f: {file: f.csv, columns: {_N: N, VSSTRESN: W}}}
    dataset: _X
    from: raw.f
  stops: ['decimal: ","']

- name: a short row is not padded
  raw: {f.csv: "A,B\n1,2\n3\n"}
  mapping: |
    sources: {f: {file: f.csv, columns: {_A: A}}}
    dataset: _X
    from: raw.f
  stops: ["row 3 has 1 cells"]

- name: an open quote does not swallow the rows after it
  raw: {f.csv: "A,B\n1,\"two\n3,4\n"}
  mapping: |
    sources: {f: {file: f.csv, columns: {_A: A}}}
    dataset: _X
    from: raw.f
  stops: ["The quotes in row 2 are broken"]

- name: a missing file is named, with the nearest
  raw: {events.csv: "A\n"}
  mapping: |
    sources: {f: {file: event.csv, columns: {_A: A}}}
    dataset: _X
    from: raw.f
    steps: [filter: _A = 'x']
  stops: ["mapping.yaml:1: raw.f: There is no event.csv in data/s.\n  Did you mean events.csv?"]
