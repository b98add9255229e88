- name: times decide emergence on the day of the first dose only if both are known
  spec: |
    tables:
      AE: {columns: [AETERM, AESTDTC], rows: [[a, 2021-03-15T09:59], [b, 2021-03-15T10:00], [c, 2021-03-15], [d, ~]]}
    dataset: _X
    from: AE
    steps:
      - set: {TRTSDTM: datetime('2021-03-15T10:00'), TRTSDT: date(TRTSDTM), ASTDT: date(AESTDTC), AENDT: NULL}
      - use: treatment_emergent
        with: {start_time: datetime(AESTDTC), dose_time: TRTSDTM, undated: FALSE}
  gives: |
    AETERM | TRTEMFL
    a      |
    b      | Y
    c      | Y
    d      |

- name: first occurrences by subject, system and term
  spec: |
    tables:
      AE:
        columns: [USUBJID, AESEQ, AEBODSYS, AEDECOD, TRTEMFL]
        rows: [[A, 1, S, x, ~], [A, 2, S, x, Y], [A, 3, S, y, Y], [A, 4, T, z, Y], [A, 5, S, x, Y]]
    dataset: _X
    from: AE
    steps:
      - use: first_occurrences
        with: {where: TRTEMFL = 'Y', order: AESEQ}
  gives: |
    AESEQ | AOCCFL | AOCCSFL | AOCCPFL
    1     |        |         |
    2     | Y      | Y       | Y
    3     |        |         | Y
    4     |        | Y       | Y
    5     |        |         |

- name: a medication can be prior, concomitant and later at once
  spec: |
    tables:
      CM:
        columns: [CMTRT, ASTDT, AENDT]
        rows: [[before, 2021-01-01, 2021-01-31], [into, 2021-01-01, 2021-02-01], [undated, ~, ~], [after, 2021-03-01, ~]]
    dataset: _X
    from: CM
    steps:
      - set: {TRTSDT: date('2021-02-01'), TRTEDT: date('2021-02-28')}
      - use: prior_and_concomitant
      - use: prior_and_concomitant
        with: {prior: _ENDED, prior_by: AENDT, undated_is_prior: FALSE, concomitant: ~, after: ~}
  gives: |
    CMTRT   | PREFL | ONTRTFL | FUPFL | _ENDED
    before  | Y     |         |       | Y
    into    | Y     | Y       |       |
    undated | Y     | Y       | Y     |
    after   |       |         | Y     |

- name: reference ranges and shifts
  spec: |
    tables:
      LB:
        columns: [AVALC, AVAL, ANRLO, ANRHI, BNRIND]
        rows: [[5, 5, 5, 9, LOW], [<5, 5, 5, 9, LOW], [10, 10, ~, 9, ~], [1, 1, ~, 9, HIGH], [2, 2, ~, ~, LOW], [x, ~, 5, 9, LOW]]
    dataset: _X
    from: LB
    steps:
      - use: reference_range
        with: {result: AVALC}
      - use: shift
  gives: |
    AVALC | ANRIND | SHIFT1
    5     | NORMAL | LOW to NORMAL
    <5    | LOW    | LOW to LOW
    10    | HIGH   |
    1     | NORMAL | HIGH to NORMAL
    2     |        |
    x     |        |

- name: of two records equally near the target, the later is analysed unless told
  spec: |
    tables:
      T: {columns: [USUBJID, PARAMCD, ADY, AVAL], rows: [[A, P, 26, 1], [A, P, 28, ~], [A, P, 30, 2], [A, P, 99, 3]]}
      W: {columns: [AVISITN, AWLO, AWTARGET, AWHI], rows: [[4, 2, 28, 42]]}
    dataset: _LATER
    from: T
    steps: [{use: visit_windows, with: {windows: W}}]
    ---
    dataset: _X
    from: T
    steps:
      - use: visit_windows
        with: {windows: W, prefer: ADY, flag: _EARLIER}
      - lookup: {from: _LATER, by: ADY, take: ANL01FL}
  gives: |
    ADY | AVISITN | ANL01FL | _EARLIER
    26  | 4       |         | Y
    28  | 4       |         |
    30  | 4       | Y       |
    99  |         |         |
