sources:
  examination:
    like: visit_form
    file: examination.csv
    columns:
      PEDTC: Examination Date
      _PHYSEXAM: {column: Physical Exam, codelist: NORMAL}
      _NEURO: {column: Neurological Status, codelist: NORMAL}

dataset: PE
keys: [USUBJID, PETESTCD, VISITNUM]
from: raw.examination
steps:
  - unpivot: {columns: [_PHYSEXAM, _NEURO], name: PETESTCD, label: PETEST, value: PEORRES, empty: keep}
  - set: {PESTRESC: PEORRES, PESTAT: "if(PEORRES IS NULL, 'NOT DONE')"}
