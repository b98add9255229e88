- name: a join keeps an unmatched row unless told
  spec: |
    tables:
      T: {columns: [USUBJID, ADY], rows: [[A, 5], [B, 50]]}
      P: {columns: [AVISIT, AWLO, AWHI], rows: [[Week, 1, 7], [Month, 1, 28]]}
    dataset: _X
    from: T
    steps: [join: {from: P, where: this.ADY BETWEEN AWLO AND AWHI, take: AVISIT}]
  gives: |
    USUBJID | AVISIT
    A       | Week
    A       | Month
    B       |

- name: a join past the limit is refused at once
  spec: |
    tables: {T: {columns: [USUBJID], rows: [A]}}
    dataset: _X
    from: T
    steps: [join: {series: {name: _N, start: 1, end: 9000000000}}]
  stops: ["This would make 9,000,000,000 rows"]

- name: a stack refuses text below numbers
  spec: |
    tables:
      T: {columns: [{_V: integer}], rows: [1]}
      U: {columns: [_V], rows: [a]}
    dataset: _X
    from: [T, U]
  stops: ["_X._V: It would hold both integer and text values."]

- name: keep must be constant in the group
  spec: |
    tables: {T: {columns: [USUBJID, ADY, AVAL], rows: [[A, 1, 1], [A, 2, 2]]}}
    dataset: _X
    from: T
    steps: [summarize: {by: USUBJID, keep: ADY, take: {AVAL: sum(AVAL)}}]
  stops: [ADY has more than one value in a group.]

- name: added rows keep what was looked up on their keys, and nothing else
  spec: |
    tables:
      T: {columns: [USUBJID, VISITNUM, PARAMCD, AVAL, SRCSEQ], rows: [[A, 1, HR, 60, 1], [A, 1, QT, 400, 2], [A, 2, HR, 70, 3]]}
      SL: {columns: [USUBJID, ARM], rows: [[A, Drug]]}
      V: {columns: [VISITNUM, AVISIT], rows: [[1, One], [2, Two]]}
    dataset: _X
    from: T
    steps:
      - lookup: {from: SL}
      - lookup: {from: V, by: VISITNUM}
      - compute:
          by: [USUBJID, VISITNUM]
          inputs: [HR, QT]
          parameters:
            _RR: 60 / HR
            QTCF: {value: "QT / power(_RR, 1 / 3)", label: QTcF}
            BOTH: {value: 1, when: QT IS NOT NULL}
      - filter: PARAM IS NOT NULL OR PARAMCD = 'BOTH'
  gives: |
    PARAMCD | ARM  | AVISIT | AVAL | SRCSEQ
    QTCF    | Drug | One    | 400  |
    QTCF    | Drug | Two    |      |
    BOTH    | Drug | One    | 1    |

- name: an item that would count twice stops the build
  spec: |
    tables: {T: {columns: [USUBJID, PARAMCD, AVAL], rows: [[A, Q1, 1], [A, Q1, 1]]}}
    dataset: _X
    from: T
    steps: [compute: {by: USUBJID, parameters: {TOTAL: {items: [Q1, Q2], value: sum(AVAL)}}}]
  stops: ["_X.TOTAL: An item has more than one row in a group"]

- name: LOCF fills only empty visits, from observed rows
  spec: |
    tables:
      T:
        columns: [USUBJID, PARAMCD, AVISITN, AVAL, ABLFL]
        rows: [[A, P, 0, 1, Y], [A, P, 2, 3, ~], [A, P, 3, ~, ~], [B, P, 2, ~, ~]]
      V: {columns: [AVISITN], rows: [1, 2, 3, 4]}
    dataset: _X
    from: T
    steps:
      - locf: {to: V}
      - filter: DTYPE = 'LOCF'
  gives: |
    USUBJID | AVISITN | AVAL | ABLFL
    A       | 1       | 1    |
    A       | 3       | 3    |
    A       | 4       | 3    |

- name: qualifiers are merged by --SEQ, by a group and by the subject alone
  spec: |
    tables:
      AE: {columns: [USUBJID, AESEQ, AEGRPID], rows: [[A, 1, G], [A, 2, G], [B, 1, ~]]}
      SUPPAE:
        columns: [USUBJID, IDVAR, IDVARVAL, QNAM, QLABEL, QVAL]
        rows: [[A, AESEQ, " 2", ONE, One, 5], [A, AEGRPID, G, TWO, Two, x], [B, ~, ~, TWO, Two, y]]
    dataset: _X
    from: AE
    steps: [qualifiers: {from: AE, take: [{_ONE: number(ONE) + 1}, TWO]}]
  gives: |
    USUBJID | AESEQ | _ONE | TWO
    A       | 1     |      | x
    A       | 2     | 6    | x
    B       | 1     |      | y

- name: a checkpoint lets two tables read each other
  spec: |
    tables: {T: {columns: [USUBJID, AGE], rows: [[A, 30]]}}
    dataset: _OTHER
    from: _X@early
    steps: [set: {_TWICE: 2 * AGE}]
    ---
    dataset: _X
    from: T
    steps:
      - checkpoint: early
      - lookup: {from: _OTHER, take: _TWICE}
  gives: |
    AGE | _TWICE
    30  | 60

- name: a block's parameter is one whole expression, and a list is spliced
  spec: |
    tables: {T: {columns: [PARAMCD, AVAL], rows: [[A, 1], [B, 2], [C, 3]]}}
    blocks:
      twice:
        - filter: PARAMCD IN ($codes)
        - set: {$name: 2 * $x, _TEXT: '$x'}
    dataset: _X
    from: T
    steps:
      - use: twice
        with: {name: CHG, x: AVAL + 1, codes: ['A', 'C']}
  gives: |
    PARAMCD | CHG | _TEXT
    A       | 4   | $x
    C       | 8   | $x

- name: a query reads a checkpoint and its own common tables
  spec: |
    tables: {T: {columns: [USUBJID, AVAL], rows: [[A, 1], [A, 2]]}}
    dataset: _X
    from: T
    steps:
      - checkpoint: read
      - sql: WITH totals AS (SELECT sum(AVAL) AS base FROM "_X@read") SELECT this.*, base FROM this, totals
  gives: |
    AVAL | BASE
    1    | 3
    2    | 3

- name: a pattern never unpivots the subject
  spec: |
    tables: {T: {columns: [USUBJID, USCON, USNOCON, AVISIT], rows: [[A, Y, N, Y]]}}
    dataset: _X
    from: T
    steps: [unpivot: {columns: US*, name: PARAMCD, value: AVALC}]
  gives: |
    USUBJID | PARAMCD | AVALC | AVISIT
    A       | USCON   | Y     | Y
    A       | USNOCON | N     | Y
