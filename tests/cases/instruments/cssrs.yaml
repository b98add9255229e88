- name: a score needs one answer, and the ideation score is the highest yes
  # A says yes to 1, 2, 4, 7 and 10. B answers category 1 alone, and C category 9 alone.
  spec: |
    tables:
      FORMS:
        columns: [USUBJID, VISITNUM, CSS01, CSS02, CSS03, CSS04, CSS05, CSS06, CSS07, CSS08, CSS09, CSS10]
        rows:
          - [A, 1, 1, 1, 0, 1, 0, 0, 1, 0, 0, 1]
          - [B, 1, 0, ~, ~, ~, ~, ~, ~, ~, ~, ~]
          - [C, 1, ~, ~, ~, ~, ~, ~, ~, ~, 1, ~]
          - [D, 1, ~, ~, ~, ~, ~, ~, ~, ~, ~, ~]
    dataset: _X
    from: FORMS
    steps:
      - unpivot: {columns: CSS*, name: PARAMCD, value: _ANSWER, empty: keep}
      - set: {AVAL: number(_ANSWER)}
      - use: cssrs
      - filter: PARAM IS NOT NULL
  gives: |
    USUBJID | PARAMCD | AVAL
    A       | NIDEA   | 3
    A       | NBEHAV  | 2
    A       | NANY    | 5
    A       | SISCORE | 4
    B       | NIDEA   | 0
    B       | NBEHAV  |
    B       | NANY    | 0
    B       | SISCORE | 0
    C       | NIDEA   |
    C       | NBEHAV  | 1
    C       | NANY    | 1
    C       | SISCORE |
    D       | NIDEA   |
    D       | NBEHAV  |
    D       | NANY    |
    D       | SISCORE |

- name: a period's worst is its highest assessment, not their sum
  spec: |
    tables:
      ITEMS:
        columns: [USUBJID, VISITNUM, APHASE, PARAMCD, AVAL]
        rows:
          - [A, 1, BEFORE, CSS01, 0]
          - [A, 2, AFTER, CSS01, 1]
          - [A, 2, AFTER, CSS02, 1]
          - [A, 3, AFTER, CSS05, 1]
          - [A, 3, AFTER, CSS06, 1]
    dataset: _X
    from: ITEMS
    steps:
      - use: cssrs
        with: {keep: APHASE}
      - use: cssrs_worst
      - filter: PARAMCD LIKE 'MX%'
  gives: |
    APHASE | PARAMCD | AVAL
    BEFORE | MXIDEA  | 0
    BEFORE | MXANY   | 0
    BEFORE | MXSCORE | 0
    AFTER  | MXIDEA  | 2
    AFTER  | MXBEHAV | 1
    AFTER  | MXANY   | 2
    AFTER  | MXSCORE | 5
