- name: impossible dates and times are reported together
  raw: {f.csv: "D,T\n30-FEB-2021,10:00\nUN-APR-2021,33:10\n"}
  mapping: |
    sources:
      f:
        file: f.csv
        columns:
          AESTDTC: {column: D, date: DD-MON-YYYY, unknown: UN}
          _TIME: {column: T, time: hh:mm}
    dataset: _X
    from: raw.f
  stops: ["mapping.yaml:5: raw.f.AESTDTC", "row 2: D='30-FEB-2021'", "row 3: T='33:10'"]
  faults: 2

- name: unknown parts give partial dates
  raw: {f.csv: "N,D\n1,UN-APR-2021\n2,07-UNK-2020\n3,UN-UNK-UNK\n4,5-jan-2015\n5,29-FEB-2024\n"}
  mapping: |
    sources: {f: {file: f.csv, columns: {_N: N, AESTDTC: {column: D, date: DD-MON-YYYY, unknown: [UN, UNK]}}}}
    dataset: _X
    from: raw.f
  gives: |
    _N | AESTDTC
    1  | 2021-04
    2  | 2020---07
    3  |
    4  | 2015-01-05
    5  | 2024-02-29

- name: a study day ignores the clock, and leaves a partial date alone
  raw:
    dm.csv: "USUBJID,RFSTDTC\nA,2022-05-20T13:44\n"
    ce.csv: "USUBJID,CETERM,CESTDTC\nA,X,2022-05-19T13:50\nA,Y,2022-05-20T08:00\nA,Z,2022-05\n"
  mapping: |
    sources:
      dm: {file: dm.csv, columns: [USUBJID, RFSTDTC]}
      ce: {file: ce.csv, columns: [USUBJID, CETERM, CESTDTC]}
    dataset: DM
    keys: USUBJID
    from: raw.dm
    steps: [set: {SUBJID: '1', SITEID: '1', SEX: 'F', COUNTRY: 'USA'}]
    ---
    dataset: CE
    keys: [USUBJID, CETERM]
    from: raw.ce
  gives: |
    CESEQ | CESTDTC          | CESTDY
    1     | 2022-05-19T13:50 | -1
    2     | 2022-05-20T08:00 | 1
    3     | 2022-05          |

- name: a lower bound counts only inside what the partial date allows
  spec: |
    tables: {T: {columns: [_S], rows: [2021-03, 2021-02, 2021-03-02]}}
    dataset: _X
    from: T
    steps: [impute: {name: ASTDT, value: _S, day: first, not_before: date('2021-03-15')}]
  gives: |
    _S         | ASTDT      | ASTDTF
    2021-03    | 2021-03-15 | D
    2021-02    | 2021-02-01 | D
    2021-03-02 | 2021-03-02 |

- name: an imputed end is not after death
  spec: |
    tables: {T: {columns: [_S], rows: [2024-03, 2024-02, 2024]}}
    dataset: _X
    from: T
    steps: [impute: {name: AENDT, value: _S, day: last, month: last, not_after: date('2024-03-10')}]
  gives: |
    _S      | AENDT      | AENDTF
    2024-03 | 2024-03-10 | D
    2024-02 | 2024-02-29 | D
    2024    | 2024-03-10 | M

- name: a wholly missing date takes its bound, or stays missing
  spec: |
    tables: {T: {columns: [USUBJID, _S, TRTSDT, EOSDT], rows: [[A, ~, 2021-04-05, 2021-07-14], [B, ~, 2021-04-05, ~]]}}
    dataset: _X
    from: T
    steps: [impute: {name: AENDT, value: _S, day: last, month: last, year: last, not_before: TRTSDT, not_after: EOSDT}]
  gives: |
    USUBJID | AENDT      | AENDTF
    A       | 2021-07-14 | Y
    B       |            |

- name: bounds that conflict are reported, and the upper wins
  spec: |
    tables: {T: {columns: [USUBJID, _S], rows: [[A, 2021-03]]}}
    dataset: _X
    from: T
    steps:
      - impute: {name: ASTDT, value: _S, day: first, not_before: date('2021-03-20'), not_after: date('2021-03-10')}
  warns: "spec.yaml:5: _X.ASTDT: The bounds conflict"
  gives: |
    ASTDT
    2021-03-10

- name: an imputed start is not after the imputed end
  spec: |
    tables: {T: {columns: [_S, _E], rows: [[2014, 2014-04]]}}
    dataset: _X
    from: T
    steps:
      - impute: {name: AENDT, value: _E, day: 15, month: 07-01}
      - impute: {name: ASTDT, value: _S, day: 15, month: 07-01, not_after: AENDT}
  gives: |
    ASTDT      | AENDT
    2014-04-15 | 2014-04-15

- name: no more is imputed than the rule says
  spec: |
    tables: {T: {columns: [_S], rows: [2020-12, 2020, 2020---07]}}
    dataset: _X
    from: T
    steps: [impute: {name: ADT, value: _S, day: last}]
  gives: |
    _S        | ADT        | ADTF
    2020-12   | 2020-12-31 | D
    2020      |            |
    2020---07 |            |

- name: age is completed years
  spec: |
    tables: {T: {columns: [ADT], rows: [2023-02-28, 2023-03-01]}}
    dataset: _X
    from: T
    steps: [set: {AGE: "age(date('2005-03-01'), ADT)"}]
  gives: |
    ADT        | AGE
    2023-02-28 | 17
    2023-03-01 | 18
