- name: the text NA is not missing
  raw: {f.csv: "ID,A\n1,NA\n2,None\n3,\n"}
  mapping: |
    sources: {f: {file: f.csv, columns: {_ID: ID, _A: A}}}
    dataset: _X
    from: raw.f
  gives: |
    _ID | _A
    1   | NA
    2   | None
    3   |

- name: leading zeros tell subjects apart
  raw: {f.csv: "SUBJID\n007\n7\n"}
  mapping: |
    sources: {f: {file: f.csv, keys: SUBJID, columns: [SUBJID]}}
    dataset: _X
    from: raw.f
  gives: |
    SUBJID
    007
    7

- name: YAML does not retype codes
  raw: {f.csv: "A\nNO\nYes\n010\n12:30\n"}
  mapping: |
    codelists: {C: [NO, Yes, 010, 12:30]}
    sources: {f: {file: f.csv, columns: {_A: {column: A, codelist: C}}}}
    dataset: _X
    from: raw.f
  gives: |
    _A
    NO
    Yes
    010
    12:30

- name: a qualified result is a number only by a stated rule
  spec: |
    tables: {LB: {columns: [LBORRES], rows: [<5, 0>1, 7]}}
    dataset: _X
    from: LB
    steps:
      - set:
          LBSTRESN: if(is_number(LBORRES), number(LBORRES))
          AVAL: if(LBORRES LIKE '<%', number(substr(LBORRES, 2)) / 2, LBSTRESN)
  gives: |
    LBORRES | LBSTRESN | AVAL
    <5      |          | 2.5
    0>1     |          |
    7       | 7        | 7

- name: a qualified result never becomes a number by itself
  spec: |
    tables: {LB: {columns: [USUBJID, LBORRES], rows: [[A, <5], [B, 1_000], [C, nan], [D, 7]]}}
    dataset: _X
    from: LB
    steps:
      - set: {AVAL: number(LBORRES)}
  stops: ["spec.yaml:5: _X.AVAL: It is not a number.", "USUBJID='A'  LBORRES='<5'", "'1_000'", "'nan'"]
