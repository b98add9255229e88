- name: set judges its condition once, and leaves the other rows alone
  spec: |
    tables: {T: {columns: [_N, AVAL], rows: [[a, 1], [b, 5]]}}
    dataset: _X
    from: T
    steps: [set: {when: AVAL < 3, AVAL: AVAL + 10, DTYPE: 'RAISED', BASE: AVAL}]
  gives: |
    _N | AVAL | DTYPE  | BASE
    a  | 11   | RAISED | 11
    b  | 5    |        |

- name: a window sees the where rows, and all rows under when
  spec: |
    tables: {T: {columns: [AVAL], rows: [1, 2, 3]}}
    dataset: _X
    from: T
    steps:
      - set: {where: AVAL > 1, _WHERE: sum(AVAL) OVER ()}
      - set: {when: AVAL > 1, _WHEN: sum(AVAL) OVER ()}
  gives: |
    AVAL | _WHERE | _WHEN
    1    |        |
    2    | 5      | 6
    3    | 5      | 6

- name: running totals include ties and pass over missing values
  spec: |
    tables: {T: {columns: [USUBJID, ADY, AVAL], rows: [[A, 1, ~], [A, 2, 5], [A, 2, 1], [A, 3, ~], [A, 4, 2], [B, 1, 7]]}}
    dataset: _X
    from: T
    steps:
      - set:
          _SUM: sum(AVAL) OVER (PARTITION BY USUBJID ORDER BY ADY)
          _LEAST: min(AVAL) OVER (PARTITION BY USUBJID ORDER BY ADY)
          _COUNT: count(AVAL) OVER (PARTITION BY USUBJID ORDER BY ADY)
          _RANK: rank() OVER (PARTITION BY USUBJID ORDER BY ADY)
  gives: |
    ADY | AVAL | _SUM | _LEAST | _COUNT | _RANK
    1   |      |      |        | 0      | 1
    2   | 5    | 6    | 1      | 2      | 2
    2   | 1    | 6    | 1      | 2      | 2
    3   |      | 6    | 1      | 2      | 4
    4   | 2    | 8    | 1      | 3      | 5
    1   | 7    | 7    | 7      | 1      | 1

- name: a tie that decides a lag stops the build
  spec: |
    tables: {T: {columns: [USUBJID, ADY, AVAL], rows: [[A, 1, 5], [A, 1, 6], [A, 2, 7]]}}
    dataset: _X
    from: T
    steps: [set: {_BEFORE: lag(AVAL) OVER (ORDER BY ADY)}]
  stops: ["_X._BEFORE: Rows tie in the order of lag()", "ADY=2"]

- name: a tie that decides nothing is no fault in a lag
  spec: |
    tables: {T: {columns: [ADY, AVAL], rows: [[1, 5], [1, 5], [2, 7]]}}
    dataset: _X
    from: T
    steps:
      - set: {when: ADY = 2, _BEFORE: lag(AVAL) OVER (ORDER BY ADY)}
      - filter: ADY = 2
  gives: |
    _BEFORE
    5

- name: a tie stops row_number
  spec: |
    tables: {T: {columns: [USUBJID, ADY], rows: [[A, 1], [B, 1]]}}
    dataset: _X
    from: T
    steps: [set: {_N: row_number() OVER (ORDER BY ADY)}]
  stops: [Rows tie in the order of row_number()]

- name: an answer that a recode lacks stops the build
  spec: |
    tables: {T: {columns: [USUBJID, ARM], rows: [[A, Drug], [B, Other], [C, ~]]}}
    dataset: _X
    from: T
    steps: [set: {TRTPN: {value: ARM, recode: {Drug: 1}}}]
  stops: ["_X.TRTPN: These values are not in its recode.\n    USUBJID='B'  TRTPN='Other'\n  Add"]

- name: missing keys match each other, and noisy ones too
  spec: |
    tables:
      T: {columns: [VISITNUM], rows: [~, 1.2000000000000002]}
      U: {columns: [VISITNUM, VISIT], rows: [[~, NONE], [1.2, EXTRA]]}
    dataset: _X
    from: T
    steps: [lookup: {from: U, by: VISITNUM}]
  gives: |
    VISITNUM | VISIT
             | NONE
    1.2      | EXTRA

- name: an inline table must cover every key
  spec: |
    tables:
      T: {columns: [USUBJID, VISIT], rows: [[A, WEEK 9], [B, ~]]}
      U: {columns: [VISIT, VISITNUM], rows: [[WEEK 1, 1]]}
    dataset: _X
    from: T
    steps: [lookup: {from: U, by: VISIT}]
  stops: ["U has no match for these rows.\n    USUBJID='A'  VISIT='WEEK 9'  (nearest: 'WEEK 1')\n  Add to U"]

- name: a lookup's tie is a fault only where the values differ
  spec: |
    tables:
      T: {columns: [USUBJID], rows: [A]}
      U: {columns: [USUBJID, ADY, AVAL, AVISIT], rows: [[A, 3, 1, Week 1], [A, 3, 2, Week 1]]}
    dataset: _X
    from: T
    steps: [lookup: {from: U, last: ADY, take: [AVISIT, AVAL]}]
  stops: ["_X.AVAL: Rows tie for last place.", "AVAL=1", "AVAL=2"]

- name: ties any gives the same row in any order
  spec: |
    tables: {T: {columns: [USUBJID, ADY, AVAL], rows: [[A, 3, 2], [A, 3, 1]]}}
    dataset: _X
    from: T
    steps:
      - lookup: {last: ADY, ties: any, take: {_CHOSEN: AVAL}}
      - flag: {name: _FL, last: ADY, ties: any}
      - sequence: {order: ADY, ties: any}
  gives: |
    AVAL | _CHOSEN | _FL | ASEQ
    1    | 1       | Y   | 1
    2    | 1       |     | 2

- name: duplicates that no row looks up are no fault
  spec: |
    tables:
      T: {columns: [USUBJID], rows: [A]}
      U: {columns: [USUBJID, AVALC], rows: [[A, 1], [B, x], [B, y]]}
    dataset: _X
    from: T
    steps: [lookup: {from: U, take: {AVAL: number(AVALC)}}]
  gives: |
    AVAL
    1

- name: aggregates read the current row, and an empty group keeps its row
  spec: |
    tables:
      T: {columns: [USUBJID, TRTSDT], rows: [[A, 2021-01-01], [B, 2021-01-01], [C, 2021-01-01]]}
      U: {columns: [USUBJID, ADT, AVAL], rows: [[A, 2021-01-01, 1], [A, 2021-01-03, 5], [B, 2021-01-02, 4]]}
    dataset: _X
    from: T
    steps:
      - lookup:
          from: U
          take:
            _SLOPE: regr_slope(AVAL, ADT - this.TRTSDT)
            _STEEP: yn(regr_slope(AVAL, ADT - this.TRTSDT) >= 2)
            _N: count(*)
            _SPAN: max(ADT) - this.TRTSDT
  gives: |
    USUBJID | _SLOPE | _STEEP | _N | _SPAN
    A       | 2      | Y      | 2  | 2
    B       |        | N      | 1  | 1
    C       |        | N      | 0  |

- name: keys of different types do not match in silence
  spec: |
    tables:
      T: {columns: [SITEID], rows: ["01"]}
      U: {columns: [{_SITE: integer}, _NAME], rows: [[1, One]]}
    dataset: _X
    from: T
    steps: [lookup: {from: U, by: {_SITE: SITEID}}]
  stops: ["The key _SITE is integer in U, and text here.", "number(SITEID)"]

- name: times are imputed with their own flag
  spec: |
    tables: {T: {columns: [_S], rows: [2021-03, 2021-03-15, 2021-03-16T10, 2021-03-16T10:30, 2021-03-16T10:30:05]}}
    dataset: _X
    from: T
    steps: [impute: {name: AENDTM, value: _S, day: last, time: last, not_after: datetime('2021-03-15T09:00')}]
  gives: |
    _S                  | AENDTM              | AENDTF | AENTMF
    2021-03             | 2021-03-15T09:00:00 | D      | H
    2021-03-15          | 2021-03-15T09:00:00 |        | H
    2021-03-16T10       | 2021-03-16T10:59:59 |        | M
    2021-03-16T10:30    | 2021-03-16T10:30:59 |        | S
    2021-03-16T10:30:05 | 2021-03-16T10:30:05 |        |

- name: a day in two windows stops the build
  spec: |
    tables:
      T: {columns: [USUBJID, ADY], rows: [[A, 10]]}
      W: {columns: [AVISIT, AWLO, AWHI], rows: [[One, 1, 10], [Two, 10, 20]]}
    dataset: _X
    from: T
    steps: [window: W]
  stops: [W has more than one matching row]

- name: each BASETYPE has its own baseline, of any kind of value
  spec: |
    tables:
      T:
        columns: [USUBJID, PARAMCD, BASETYPE, AVISITN, AVALC]
        rows: [[A, P, ONE, 0, x], [A, P, ONE, 1, y], [A, P, TWO, 0, ~], [A, P, TWO, 1, z]]
    dataset: _X
    from: T
    steps: [baseline: {where: AVISITN = 0, add: BASEC}]
  gives: |
    BASETYPE | AVALC | ABLFL | BASEC
    ONE      | x     | Y     | x
    ONE      | y     |       | x
    TWO      |       |       |
    TWO      | z     |       |

- name: observation can end before an event
  spec: |
    tables:
      T:
        columns: [USUBJID, TRTSDT, DTHDT, NEWDT, LASTDT]
        rows:
          - [A, 2021-01-01, 2021-01-20, 2021-01-10, 2021-01-20]
          - [B, 2021-01-01, 2021-01-10, 2021-01-10, 2021-01-10]
          - [C, 2021-01-01, ~, ~, 2021-01-31]
    dataset: _X
    from: T
    steps:
      - time_to_event:
          parameter: {OS: Survival}
          start: TRTSDT
          plus: 0
          events: [{date: DTHDT, describe: DEATH}]
          censor: [{date: LASTDT, describe: ALIVE}, {date: NEWDT, describe: THERAPY, ends: true, cnsr: 2}]
  gives: |
    USUBJID | AVAL | CNSR | EVNTDESC
    A       | 9    | 2    | THERAPY
    B       | 9    | 0    | DEATH
    C       | 30   | 1    | ALIVE

- name: an event before the start stops the build
  spec: |
    tables: {T: {columns: [USUBJID, TRTSDT, DTHDT], rows: [[A, 2021-01-02, 2021-01-01]]}}
    dataset: _X
    from: T
    steps:
      - time_to_event:
          parameter: {OS: Survival}
          start: TRTSDT
          events: [{date: DTHDT, describe: DEATH}]
          censor: [{date: TRTSDT, describe: NONE}]
  stops: ["The date is before the start.", "STARTDT=2021-01-02  ADT=2021-01-01"]

- name: a check that warns lets the build go on, and unknown is no breach
  spec: |
    tables: {T: {columns: [USUBJID, AGE], rows: [[A, 12], [B, ~]]}}
    dataset: _X
    from: T
    steps: [check: {must: AGE >= 18, message: A minor., severity: warning}]
  warns: "A minor.\n    USUBJID='A'  AGE=12\n  Correct"
  gives: |
    USUBJID
    A
    B

- name: text stays text in SQL
  spec: |
    tables: {T: {columns: [AVALC], rows: ["'); DROP TABLE t; --", "{0} %s"]}}
    dataset: _X
    from: T
    steps:
      - set:
          _A: yn(AVALC = '''); DROP TABLE t; --')
          _B: "'{1} $x ' || AVALC"
  gives: |
    _A | _B
    Y  | {1} $x '); DROP TABLE t; --
    N  | {1} $x {0} %s

- name: a pivot takes a variable for each code
  spec: |
    tables:
      T: {columns: [USUBJID], rows: [A, B]}
      VS: {columns: [USUBJID, VSTESTCD, VSSTRESN], rows: [[A, HEIGHT, 200], [A, WEIGHT, 80], [B, WEIGHT, 70]]}
    dataset: _X
    from: T
    steps:
      - lookup: {from: VS, pivot: {VSTESTCD: VSSTRESN}, take: [WEIGHT, {_BMI: "WEIGHT / power(HEIGHT / 100, 2)"}]}
  gives: |
    USUBJID | WEIGHT | _BMI
    A       | 80     | 20
    B       | 70     |

- name: a pivot does not hide a second value
  spec: |
    tables:
      T: {columns: [USUBJID], rows: [A]}
      VS: {columns: [USUBJID, VSTESTCD, VSSTRESN], rows: [[A, WEIGHT, 80], [A, WEIGHT, 70]]}
    dataset: _X
    from: T
    steps: [lookup: {from: VS, pivot: {VSTESTCD: VSSTRESN}, take: WEIGHT}]
  stops: ["_X.WEIGHT: There is more than one value where one is wanted.", "VSSTRESN=70"]

- name: a case can give no value, and a label reaches a checkpoint
  spec: |
    tables: {T: {columns: [USUBJID, AGE], rows: [[A, ~], [B, 3]]}}
    dataset: ADSL
    keys: USUBJID
    from: T
    steps:
      - set: {KNOWN: {cases: {~: AGE IS NULL}, otherwise: YES}}
      - checkpoint: early
    variables: {KNOWN: Age Is Known}
    ---
    dataset: ADX
    label: Both
    class: OTHER
    keys: [USUBJID, STUDYID, KNOWN]
    from: [ADSL@early, {from: ADSL, where: AGE = 3, take: [STUDYID, USUBJID]}]
  gives: |
    STUDYID | USUBJID | KNOWN
    S1      | A       |
    S1      | B       | YES
    S1      | B       |

- name: a table that failed causes no faults in those that look it up
  spec: |
    tables: {T: {columns: [USUBJID, AGE], rows: [[A, 3]]}}
    dataset: _BROKEN
    from: T
    steps: [filter: AGEE > 1]
    ---
    dataset: _X
    from: T
    steps: [lookup: {from: _BROKEN, take: {_AGE: AGE}, unmatched: stop}]
  stops: [There is no variable AGEE]

- name: a block's parameter can name a variable of the current row
  spec: |
    tables: {T: {columns: [USUBJID, ADY], rows: [[A, 1], [A, 5]]}}
    blocks: {earlier: [lookup: {where: $day < this.$day, take: {_EARLIER: count(*)}}]}
    dataset: _X
    from: T
    steps: [{use: earlier, with: {day: ADY}}]
  gives: |
    ADY | _EARLIER
    1   | 0
    5   | 1
