sources:
  qlq_c30:
    like: undated_form
    file: THERESA_CRD.xlsx
    sheet: QLQ-C30
    columns:
      QSPERF: {column: REALIZADO, codelist: NY, label: Questionnaire Filled In}
      QLQ01..QLQ30: {column: P<n>, label: QLQ-C30 Item <n>}
  pain:
    like: undated_form
    file: THERESA_CRD.xlsx
    sheet: EVA
    columns: {QSORRES: EVA}

dataset: QS
keys: [USUBJID, QSCAT, VISITNUM, QSTESTCD]
from:
  - from: raw.qlq_c30
    steps:
      - unpivot: {columns: QLQ*, name: QSTESTCD, label: QSTEST, value: QSORRES, empty: keep}
      - set: {QSCAT: 'EORTC QLQ-C30 V3.0'}
  - from: raw.pain
    steps:
      - set: {QSCAT: 'PAIN', QSTESTCD: 'VAS', QSTEST: 'Pain Visual Analogue Scale'}
      - set: {when: QSORRES IS NOT NULL, QSORRESU: 'mm', QSSTRESU: 'mm'}
steps:
  - set:
      QSSTRESC: QSORRES
      QSSTRESN: number(QSORRES)
      QSSTAT: if(QSORRES IS NULL, 'NOT DONE')
      QSDTC: _DTC
  - use: last_before_exposure # pain is rated just before each procedure
    with: {name: QSLOBXFL, test: QSTESTCD, result: QSORRES, before: VISITNUM <= 11}
supplemental: [QSPERF]
checks:
  - {must: QSSTRESN BETWEEN 1 AND 4, where: QSTESTCD BETWEEN 'QLQ01' AND 'QLQ28'}
  - {must: QSSTRESN BETWEEN 1 AND 7, where: QSTESTCD BETWEEN 'QLQ29' AND 'QLQ30'}
  - {must: QSSTRESN BETWEEN 0 AND 100, where: QSTESTCD = 'VAS'}
