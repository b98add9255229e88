- name: a whole questionnaire gives 15 scales
  # Raw scores: QL2 5.5; PF2 2.4, RF2 1.5, EF 1.25, CF 2.5, SF 3.5; FA 7/3, NV 1.5, PA 3.5.
  spec: |
    tables:
      ITEMS:
        columns: [PARAMCD, AVAL]
        rows: [[QLQ01, 1], [QLQ02, 2], [QLQ03, 3], [QLQ04, 4], [QLQ05, 2], [QLQ06, 1], [QLQ07, 2], [QLQ08, 2],
               [QLQ09, 4], [QLQ10, 1], [QLQ11, 3], [QLQ12, 2], [QLQ13, 4], [QLQ14, 1], [QLQ15, 2], [QLQ16, 1],
               [QLQ17, 2], [QLQ18, 4], [QLQ19, 3], [QLQ20, 2], [QLQ21, 1], [QLQ22, 1], [QLQ23, 1], [QLQ24, 2],
               [QLQ25, 3], [QLQ26, 4], [QLQ27, 3], [QLQ28, 3], [QLQ29, 5], [QLQ30, 6]]
    dataset: _X
    from: ITEMS
    steps:
      - set: {USUBJID: 'A', VISITNUM: 1}
      - use: qlq_c30
      - filter: PARAMCD NOT LIKE 'QLQ%'
  gives: |
    PARAMCD | AVAL
    QL2     | 75
    PF2     | 53.3333
    RF2     | 83.3333
    EF      | 91.6667
    CF      | 50
    SF      | 16.6667
    FA      | 44.4444
    NV      | 16.6667
    PA      | 83.3333
    DY      | 33.3333
    SL      | 66.6667
    AP      | 100
    CO      | 0
    DI      | 33.3333
    FI      | 66.6667

- name: a scale needs half of its items
  # A has just enough on each scale, and B one item fewer.
  spec: |
    tables:
      ITEMS:
        columns: [USUBJID, PARAMCD, AVAL]
        rows: [[A, QLQ01, 3], [A, QLQ04, 3], [A, QLQ05, 2], [B, QLQ01, 3], [B, QLQ04, 3], [B, QLQ05, ~],
               [A, QLQ22, 3], [A, QLQ24, 1], [B, QLQ22, 3],
               [A, QLQ10, 2], [A, QLQ18, 3], [B, QLQ10, 2],
               [A, QLQ30, 6], [B, QLQ30, ~],
               [A, QLQ08, 4]]
    dataset: _X
    from: ITEMS
    steps:
      - set: {VISITNUM: 1}
      - use: qlq_c30
      - filter: PARAMCD IN ('PF2', 'EF', 'FA', 'QL2', 'DY')
  gives: |
    USUBJID | PARAMCD | AVAL
    A       | PF2     | 44.4444
    A       | EF      | 66.6667
    A       | FA      | 50
    A       | QL2     | 83.3333
    A       | DY      | 100
    B       | PF2     |
    B       | EF      |
    B       | FA      |
    B       | QL2     |
    B       | DY      |

- name: a sponsor may ask for every item, and for no empty rows
  spec: |
    tables:
      ITEMS:
        columns: [USUBJID, VISITNUM, PARAMCD, AVAL]
        rows: [[A, 1, QLQ06, 2], [A, 1, QLQ07, 4], [A, 2, QLQ06, 2]]
    dataset: _X
    from: ITEMS
    steps:
      - use: qlq_c30
        with: {need: 1, empty: drop}
      - filter: PARAMCD NOT LIKE 'QLQ%'
  gives: |
    VISITNUM | PARAMCD | AVAL
    1        | RF2     | 33.3333
