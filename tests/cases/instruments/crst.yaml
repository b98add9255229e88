- name: item 11 counts only for the dominant hand, and the denominator follows the ratings
  # A: the treated side is dominant, with two ratings of Part A: (3 + 10) / 28. The other side is (3 + 4) / 28.
  # B: left-handed, with one gap in four: (3 + 6) / 20. Its other side has one rating of Part A, so no score.
  spec: |
    tables:
      FORMS:
        columns: [USUBJID, VISITNUM, _HAND, CR05R, CR05P, CR05A, CR06R, CR06P, CR06A, CR11RT..CR15RT, CR11LT..CR15LT]
        rows:
          - [A, 1, RIGHT, ~, 1, 2, 1, 1, 1, 2, 2, 2, 2, 2, 4, 1, 1, 1, 1]
          - [B, 1, LEFT, ~, 1, 2, 1, ~, ~, 4, ~, 2, 2, 2, 1, 1, 1, 1, 1]
    dataset: _X
    from: FORMS
    steps:
      - unpivot: {columns: CR*, name: PARAMCD, value: _RATING}
      - set: {AVAL: number(_RATING)}
      - use: crst
        with: {side: 'RIGHT', hand: _HAND}
      - filter: PARAM IS NOT NULL
  gives: |
    USUBJID | PARAMCD | AVAL
    A       | CONA    | 3
    A       | CONB    | 10
    A       | CONMAX  | 28
    A       | CRSTCON | 0.464286
    A       | CRSTIPS | 0.25
    A       | TOTA    |
    A       | TOTB    | 18
    B       | CONA    | 3
    B       | CONB    | 6
    B       | CONMAX  | 20
    B       | CRSTCON | 0.45
    B       | CRSTIPS |
    B       | TOTA    |
    B       | TOTB    |

- name: the mean of Part C may lack two items, and its total none
  spec: |
    tables:
      FORMS:
        columns: [USUBJID, VISITNUM, CR16..CR23]
        rows: [[A, 1, 1, 1, 1, 1, 3, 3, 3, 3], [B, 1, 1, 1, 1, 1, 4, 4, ~, ~], [C, 1, 1, 1, 1, 1, 4, ~, ~, ~]]
      TOTALS: {columns: [USUBJID, VISITNUM, PARAMCD, AVAL], rows: [[A, 1, TOTA, 20], [A, 1, TOTB, 5], [B, 1, TOTA, 1]]}
    dataset: _X
    from: FORMS
    steps:
      - unpivot: {columns: CR*, name: PARAMCD, value: _RATING}
      - set: {AVAL: number(_RATING)}
      - use: crst
        with: {side: 'RIGHT', hand: 'RIGHT'}
      - stack: TOTALS
      - use: crst_overall
      - filter: PARAM IS NOT NULL
  gives: |
    USUBJID | PARAMCD | AVAL
    A       | CRSTC   | 2
    A       | TOTC    | 16
    A       | CRSTALL | 41
    B       | CRSTC   | 2
    B       | TOTC    |
    B       | CRSTALL |
    C       | CRSTC   |
    C       | TOTC    |
