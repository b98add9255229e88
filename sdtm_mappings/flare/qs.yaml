sources:
  qolie31:
    like: visit_form
    columns:
      _STATUS: qolie31_complete
      _DONE: {column: qol_done, codelist: NY}
      QSDTC: qol_date
      # The number that was marked, not a score
      _QOL01: {column: qol_1, label: QOLIE-31 Item 1}
      _QOL02.._QOL13: {column: qol_<n>, label: QOLIE-31 Item <n>, codelist: ONE_TO_6}
      _QOL14: {column: qol_14, label: QOLIE-31 Item 14, codelist: ONE_TO_5}
      _QOL15: {column: qol_15, label: QOLIE-31 Item 15, codelist: ONE_TO_4}
      _QOL16.._QOL18: {column: qol_<n>, label: QOLIE-31 Item <n>, codelist: ONE_TO_6}
      _QOL19.._QOL20: {column: qol_<n>, label: QOLIE-31 Item <n>, codelist: ONE_TO_5}
      _QOL21: {column: qol_21, label: QOLIE-31 Item 21, codelist: ONE_TO_4}
      _QOL22: {column: qol_22, label: QOLIE-31 Item 22, codelist: ONE_TO_3}
      _QOL23.._QOL24: {column: qol_<n>, label: QOLIE-31 Item <n>, codelist: ONE_TO_4}
      _QOL25.._QOL30: {column: qol_<n>, label: QOLIE-31 Item <n>, codelist: ONE_TO_5}
      _QOL31: {column: qol_31, label: QOLIE-31 Item 31}
    steps:
      - check: {must: _DONE IS NOT NULL, severity: warning, message: "Without qol_done, the form is left out."}
  functional:
    like: visit_form
    columns:
      _STATUS: functional_complete
      _EMPLOY: {column: fa_employ, codelist: EMPLOYMENT, label: Employment}
      _EDUC: {column: fa_educ, codelist: EDUCATION, label: Education}
      _DRIVE: {column: fa_drive, codelist: DRIVING, label: Driving}
      _LIVING: {column: fa_living, codelist: LIVING, label: Living Arrangement}
  satisfaction:
    like: visit_form
    columns:
      _STATUS: satisfaction_complete
      _SATISF: {column: sat_result, codelist: SATISFACTION, label: Satisfaction with Result}
  pain:
    like: visit_form
    columns:
      _STATUS: pain_complete
      _PAINVAS: {column: vas_pain, label: Surgical Pain}

codelists:
  ONE_TO_3: {terms: [1, 2, 3]}
  ONE_TO_4: {terms: [1, 2, 3, 4]}
  ONE_TO_5: {terms: [1, 2, 3, 4, 5]}
  ONE_TO_6: {terms: [1, 2, 3, 4, 5, 6]}
  EMPLOYMENT: {terms: {FULL TIME: "1", PART TIME: "2", STUDENT: "3", UNEMPLOYED: "4", DISABLED: "5"}}
  EDUCATION: {terms: {LESS THAN HIGH SCHOOL: "1", HIGH SCHOOL: "2", SOME COLLEGE: "3", COLLEGE DEGREE: "4"}}
  DRIVING: {terms: {NOT DRIVING: "0", DRIVING: "1"}}
  LIVING: {terms: {ALONE: "1", WITH FAMILY OR PARTNER: "2", ASSISTED: "3"}}
  SATISFACTION: {terms: {VERY SATISFIED: "1", SATISFIED: "2", NEUTRAL: "3", DISSATISFIED: "4", VERY DISSATISFIED: "5"}}

dataset: QS
keys: [USUBJID, QSCAT, VISITNUM, QSTESTCD]
from:
  - from: raw.qolie31
    where: _DONE = 'Y'
    steps:
      - unpivot: {columns: _QOL*, name: QSTESTCD, label: QSTEST, value: QSORRES, empty: keep}
      - set: {QSCAT: 'QOLIE-31'}
  - from: raw.qolie31
    where: _DONE = 'N'
    take: [USUBJID, VISITNUM, VISIT, {QSCAT: 'QOLIE-31', QSTESTCD: 'QSALL', QSTEST: 'Questionnaire'}]
  - from: raw.functional
    steps: [{use: answers, with: {category: 'FUNCTIONAL STATUS', columns: [_EMPLOY, _EDUC, _DRIVE, _LIVING]}}]
  - from: raw.satisfaction
    steps: [{use: answers, with: {category: 'SATISFACTION', columns: _SATISF}}]
  - from: raw.pain
    steps: [{use: answers, with: {category: 'PAIN VAS', columns: _PAINVAS}}]
steps:
  - set:
      QSSTAT: if(QSORRES IS NULL, 'NOT DONE')
      QSORRESU: if(QSCAT = 'PAIN VAS', 'mm')
      QSSTRESC: QSORRES
      QSSTRESN: if(QSCAT IN ('QOLIE-31', 'PAIN VAS'), number(QSORRES))
      QSSTRESU: QSORRESU
  - use: epoch
    with: {dtc: QSDTC}
  - use: last_before_exposure
    with: {name: QSLOBXFL, test: QSTESTCD, result: QSORRES}

blocks:
  answers:
    - unpivot: {columns: $columns, name: QSTESTCD, label: QSTEST, value: QSORRES}
    - set: {QSCAT: $category, QSDTC: _VISITDTC}
