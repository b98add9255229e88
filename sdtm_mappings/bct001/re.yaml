sources:
  svc:
    like: visit_form
    file: svc.xpt
    columns:
      _DONE: {column: SVCYN, codelist: NY}
      _DTC: SVCDAT_RAW
      _TIME: {column: SVCTIM, time: hh:mm}
      _VOL1.._VOL3: VOL<n>
      _PCT1.._PCT3: PCT<n>

tables:
  RE_TESTS:
    columns: [_MEASURE, RETESTCD, RETEST, REORRESU]
    rows:
      - [VOL, SVC, Slow Vital Capacity, L]
      - [PCT, SVCPP, Percent Predicted Slow Vital Capacity, "%"]

dataset: RE
keys: [USUBJID, RETESTCD, VISITNUM, REREPNUM]
from:
  - from: raw.svc
    steps:
      - unpivot: {columns: [_VOL*, _PCT*], name: _COLUMN, value: REORRES}
      - lookup: {from: RE_TESTS, by: {_MEASURE: "left(_COLUMN, 3)"}}
      - set:
          REREPNUM: integer(right(_COLUMN, 1))
          RESTRESC: REORRES
          RESTRESN: number(REORRES)
          RESTRESU: REORRESU
          REDTC: dtc(_DTC, _TIME)
  - from: raw.svc
    where: _DONE = 'N'
    take: [USUBJID, VISITNUM, VISIT, {RETESTCD: 'REALL', RETEST: 'Respiratory System Findings', RESTAT: 'NOT DONE'}]
steps:
  - use: epoch_and_last_before
    with: {flag: RELOBXFL, test: RETESTCD, result: REORRES, dtc: REDTC, then: REREPNUM}
