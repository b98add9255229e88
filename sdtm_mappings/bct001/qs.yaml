sources:
  alsfrs:
    like: visit_form
    file: alsfrs.xpt
    columns:
      _DONE: {column: FRSYN, codelist: NY}
      _DTC: FRSDAT_RAW
      _TIME: {column: FRSTIM, time: hh:mm}
      ALSGTUBE: {column: GTUBE, codelist: NY, label: ALSFRS-R Gastrostomy}
      ALS01..ALS04: {column: Q<n>, label: ALSFRS-R Item <n>}
      ALS05A: {column: Q5A, label: ALSFRS-R Item 5a}
      ALS05B: {column: Q5B, label: ALSFRS-R Item 5b}
      ALS06..ALS12: {column: Q<n>, label: ALSFRS-R Item <n>}
  cssrs:
    like: visit_form
    file: cssrs.xpt
    columns:
      QSEVINTX: {column: CSVER, case: upper}
      CSS01..CSS10: {column: CS<n>, label: C-SSRS Category <n>}

dataset: QS
keys: [USUBJID, QSCAT, VISITNUM, QSTESTCD]
from:
  - from: raw.alsfrs
    where: _DONE <> 'N'
    steps:
      - set: {QSCAT: 'ALSFRS-R', QSDTC: "dtc(_DTC, _TIME)"}
      - unpivot: {columns: ALS*, name: QSTESTCD, label: QSTEST, value: QSORRES, empty: keep}
  - from: raw.alsfrs
    where: _DONE = 'N'
    take: [USUBJID, VISITNUM, VISIT, {QSCAT: 'ALSFRS-R', QSTESTCD: 'QSALL', QSTEST: 'All Questions'}]
  - from: raw.cssrs
    steps:
      - set: {QSCAT: 'C-SSRS'}
      - lookup: {from: raw.sv, by: [USUBJID, VISITNUM], take: {QSDTC: SVSTDTC}} # the form has no date
      - unpivot: {columns: CSS*, name: QSTESTCD, label: QSTEST, value: QSORRES, empty: keep}
steps:
  - set:
      QSSTRESC: QSORRES
      QSSTRESN: if(QSTESTCD <> 'ALSGTUBE', number(QSORRES))
      QSSTAT: if(QSORRES IS NULL, 'NOT DONE')
  - use: epoch_and_last_before
    with: {flag: QSLOBXFL, test: QSTESTCD, result: QSORRES, dtc: QSDTC, then: []}
checks:
  - {must: "QSSTRESN IN (0, 1, 2, 3, 4)", where: QSCAT = 'ALSFRS-R' AND QSSTRESN IS NOT NULL, sap: "10.2"}
  - {must: "QSSTRESN IN (0, 1)", where: QSCAT = 'C-SSRS' AND QSSTRESN IS NOT NULL, sap: "11"}
