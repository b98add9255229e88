- name: a domain needs two of its three items, and a sum needs its own domains
  # A lacks item 4, so its fine motor score is 3 x (3 + 2) / 2. B has one bulbar item, and C one gross motor item.
  spec: |
    tables:
      FORMS:
        columns:
          [USUBJID, VISITNUM, ALS01, ALS02, ALS03, ALS04, ALS05A, ALS06, ALS07, ALS08, ALS09, ALS10, ALS11, ALS12]
        rows:
          - [A, 1, 4, 3, 1, ~, 3, 2, 2, 1, 0, 4, 4, 3]
          - [B, 1, 4, ~, ~, 1, 2, 3, 2, 2, 1, 0, 0, 0]
          - [C, 1, 4, 4, 4, 4, 4, 4, ~, ~, 4, 4, ~, 2]
    dataset: _X
    from: FORMS
    steps:
      - unpivot: {columns: ALS*, name: PARAMCD, value: _POINTS, empty: keep}
      - set: {AVAL: number(_POINTS)}
      - use: alsfrs_r
      - filter: PARAM IS NOT NULL
  gives: |
    USUBJID | PARAMCD  | AVAL
    A       | ALSBULB  | 8
    A       | ALSFINE  | 7.5
    A       | ALSGROSS | 3
    A       | ALSRESP  | 11
    A       | ALSTOT   | 29.5
    A       | ALSMOT   | 10.5
    B       | ALSBULB  |
    B       | ALSFINE  | 6
    B       | ALSGROSS | 5
    B       | ALSRESP  | 0
    B       | ALSTOT   |
    B       | ALSMOT   | 11
    C       | ALSBULB  | 12
    C       | ALSFINE  | 12
    C       | ALSGROSS |
    C       | ALSRESP  | 9
    C       | ALSTOT   |
    C       | ALSMOT   |

- name: item 5 counts once, and gastrostomy chooses only between two answers
  spec: |
    tables:
      FORMS:
        columns: [USUBJID, VISITNUM, _TUBE, ALS04, ALS05A, ALS05B, ALS06]
        rows:
          - [A, 1, N, 2, 4, 1, 2]
          - [A, 2, Y, 2, 4, 1, 2]
          - [A, 3, ~, 2, 4, 1, 2]
          - [B, 1, N, 2, ~, 1, 2]
          - [B, 2, Y, 2, 4, ~, 2]
          - [C, 1, Y, ~, 4, 1, ~]
    dataset: _X
    from: FORMS
    steps:
      - unpivot: {columns: ALS*, name: PARAMCD, value: _POINTS, empty: keep}
      - set: {AVAL: number(_POINTS)}
      - use: alsfrs_r
        with: {gastrostomy: _TUBE = 'Y'}
      - filter: PARAMCD = 'ALSFINE'
  gives: |
    USUBJID | VISITNUM | AVAL
    A       | 1        | 8
    A       | 2        | 5
    A       | 3        | 8
    B       | 1        | 5
    B       | 2        | 8
    C       | 1        |

- name: a sponsor can require every item
  spec: |
    tables:
      ITEMS:
        columns: [USUBJID, VISITNUM, PARAMCD, AVAL]
        rows: [[A, 1, ALS01, 4], [A, 1, ALS02, 3], [A, 1, ALS03, 2], [B, 1, ALS01, 4], [B, 1, ALS02, 3]]
    dataset: _X
    from: ITEMS
    steps:
      - use: alsfrs_r
        with: {need: 3, empty: drop}
      - filter: PARAM IS NOT NULL
  gives: |
    USUBJID | PARAMCD | AVAL
    A       | ALSBULB | 9
