# The values are worked out from the scoring rule in the block's `about`, which is not checked against the manual.
- name: a whole questionnaire
  # Item n is marked 1 + mod(n, 3). The points, in the order of each subscale's items:
  #   SW 40 0 50 66.7 75    OQ 20 50    EW 0 20 60 20 100    EF 60 100 40 20
  #   CF 0 0 20 40 0 50     ME 0 50 100    SF 20 25 50 100 75
  # The total is 3.7072 + 4.9 + 6 + 6.6 + 4.95 + 1.5 + 11.34.
  spec: |
    tables:
      FORMS: {columns: [USUBJID, VISITNUM], rows: [[A, 1]]}
    dataset: _X
    from: FORMS
    steps:
      - join: {series: {name: _N, start: 1, end: 31}}
      - set: {PARAMCD: "'QOL' || lpad(text(_N), 2, '0')", AVAL: "1 + mod(_N, 3)"}
      - use: qolie31
      - filter: _N IS NULL
  gives: |
    PARAMCD | AVAL
    QOLSW   | 46.34
    QOLOQ   | 35
    QOLEW   | 40
    QOLEF   | 55
    QOLCF   | 18.3333
    QOLME   | 50
    QOLSF   | 54
    QOLTOT  | 38.9972

- name: the last answer of each kind of item
  spec: |
    tables:
      ITEMS:
        columns: [USUBJID, VISITNUM, PARAMCD, AVAL]
        rows:
          - [A, 1, QOL01, 10]
          - [A, 1, QOL02, 6]
          - [A, 1, QOL03, 6]
          - [A, 1, QOL14, 5]
          - [A, 1, QOL15, 4]
          - [A, 1, QOL19, 5]
          - [A, 1, QOL22, 3]
          - [A, 1, QOL31, 65]
          - [A, 1, OTHER, 7]
    dataset: _X
    from: ITEMS
    steps:
      - use: qolie31
      - filter: PARAM IS NULL
  gives: |
    PARAMCD | AVAL
    QOL01   | 100
    QOL02   | 0
    QOL03   | 100
    QOL14   | 0
    QOL15   | 100
    QOL19   | 100
    QOL22   | 100
    QOL31   | 65
    OTHER   | 7

- name: a subscale needs one item, and the total every subscale
  # A has one item of each: 0.08 * 50 + 0.14 * 70 + 0.15 * 80 + 0.12 * 60 + 0.27 * 25 + 0.03 * 33.3 + 0.21 * 75.
  # B has the same but for the medication item.
  spec: |
    tables:
      FORMS: {columns: [USUBJID, VISITNUM], rows: [[A, 1], [B, 1]]}
      ITEMS:
        columns: [PARAMCD, AVAL]
        rows: [[QOL22, 2], [QOL01, 7], [QOL03, 5], [QOL02, 3], [QOL26, 4], [QOL24, 2], [QOL19, 4]]
    dataset: _X
    from: FORMS
    steps:
      - join: {from: ITEMS}
      - set: {when: USUBJID = 'B' AND PARAMCD = 'QOL24', AVAL: NULL}
      - use: qolie31
      - filter: PARAMCD IN ('QOLSW', 'QOLME', 'QOLTOT')
  gives: |
    USUBJID | PARAMCD | AVAL
    A       | QOLSW   | 50
    A       | QOLME   | 33.3
    A       | QOLTOT  | 56.499
    B       | QOLSW   | 50
    B       | QOLME   |
    B       | QOLTOT  |

- name: a sponsor can ask for half of the items
  # Energy has 2 of 4 items, or 1. Seizure worry has 3 of 5, or 2.
  spec: |
    tables:
      ITEMS:
        columns: [USUBJID, VISITNUM, PARAMCD, AVAL]
        rows:
          - [A, 1, QOL02, 2]
          - [A, 1, QOL08, 2]
          - [A, 1, QOL11, 6]
          - [A, 1, QOL22, 2]
          - [A, 1, QOL25, 5]
          - [B, 1, QOL02, 2]
          - [B, 1, QOL08, ~]
          - [B, 1, QOL11, 6]
          - [B, 1, QOL22, 2]
    dataset: _X
    from: ITEMS
    steps:
      - use: qolie31
        with: {share: 0.5}
      - filter: PARAMCD IN ('QOLEF', 'QOLSW')
  gives: |
    USUBJID | PARAMCD | AVAL
    A       | QOLEF   | 50
    A       | QOLSW   | 50
    B       | QOLEF   |
    B       | QOLSW   |

- name: an answer out of range stops the build
  spec: |
    tables:
      ITEMS: {columns: [USUBJID, VISITNUM, PARAMCD, AVAL], rows: [[A, 1, QOL01, 11]]}
    dataset: _X
    from: ITEMS
    steps:
      - use: qolie31
  stops: [out of range]
