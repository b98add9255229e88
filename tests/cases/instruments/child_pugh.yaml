- name: a value on a cut-off scores 2
  spec: |
    tables:
      FORMS:
        columns: [USUBJID, VISITNUM, {BILI: float}, {ALB: float}, {INR: float}]
        rows: [[A, 1, 33.9, 35.1, 1.69], [A, 2, 34, 35, 1.7], [A, 3, 51, 28, 2.3], [A, 4, 51.1, 27.9, 2.31]]
    dataset: _X
    from: FORMS
    steps:
      - unpivot: {columns: [BILI, ALB, INR], name: PARAMCD, value: AVAL}
      - use: child_pugh
        with: {empty: drop}
      - filter: PARAMCD LIKE 'CP%'
  gives: |
    VISITNUM | PARAMCD | AVAL
    1        | CPBILI  | 1
    1        | CPALB   | 1
    1        | CPINR   | 1
    2        | CPBILI  | 2
    2        | CPALB   | 2
    2        | CPINR   | 2
    3        | CPBILI  | 2
    3        | CPALB   | 2
    3        | CPINR   | 2
    4        | CPBILI  | 3
    4        | CPALB   | 3
    4        | CPINR   | 3

- name: the score needs all five components, and the class changes at 7 and 10
  spec: |
    tables:
      FORMS:
        columns: [USUBJID, VISITNUM, {BILI: float, ALB: float, INR: float, ASCITES: float, ENCEPH: float}]
        rows:
          - [A, 1, 20, 40, 1, 2, 1] # 1 + 1 + 1 + 2 + 1
          - [B, 1, 40, 40, 1, 1, 2] # 2 + 1 + 1 + 1 + 2
          - [C, 1, 40, 30, 2, 2, 1] # 2 + 2 + 2 + 2 + 1
          - [D, 1, 60, 30, 1, 1, 3] # 3 + 2 + 1 + 1 + 3
          - [E, 1, 60, ~, 3, 3, 3]
          - [F, 1, 20, 40, 1, ~, 1]
    dataset: _X
    from: FORMS
    steps:
      - unpivot: {columns: [BILI, ALB, INR, ASCITES, ENCEPH], name: PARAMCD, value: AVAL}
      - use: child_pugh
      - filter: PARAMCD = 'CPSCORE'
  gives: |
    USUBJID | AVAL | AVALCAT1
    A       | 6    | A
    B       | 7    | B
    C       | 9    | B
    D       | 10   | C
    E       |      |
    F       |      |

- name: the cut-offs may be given in other units
  spec: |
    tables:
      ITEMS:
        columns: [USUBJID, VISITNUM, PARAMCD, AVAL]
        rows: [[A, 1, BILI, 3], [A, 1, ALB, 3.6], [A, 1, INR, 2.25], [A, 1, ASCITES, 1], [A, 1, ENCEPH, 2]]
    dataset: _X
    from: ITEMS
    steps:
      - use: child_pugh
        with: {bilirubin_low: 2, bilirubin_high: 3, albumin_low: 2.8, albumin_high: 3.5, inr_high: 2.2}
      - filter: PARAMCD LIKE 'CP%'
  gives: |
    PARAMCD | AVAL | AVALCAT1
    CPBILI  | 2    |
    CPALB   | 1    |
    CPINR   | 3    |
    CPASC   | 1    |
    CPENC   | 2    |
    CPSCORE | 9    | B
