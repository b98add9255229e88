sources:
  examination:
    like: undated_form
    file: THERESA_CRD.xlsx
    sheet: Exploracion
    columns:
      _EXAM: {column: EXPLORACION, codelist: FINDING}
      _ECG: {column: ECG, codelist: FINDING}
      _ECOG: {column: ECOG, codelist: ECOG, label: ECOG Performance Status}

codelists:
  FINDING: {terms: {NORMAL: Normal, ABNORMAL NCS: Anormal NCS, ABNORMAL CS: Anormal CS}}
  ECOG: {terms: [0, 1, 2, 3, 4]}

dataset: PE
keys: [USUBJID, PETESTCD, VISITNUM]
from: raw.examination
take:
  - [USUBJID, VISITNUM, VISIT, EPOCH]
  - {PETESTCD: 'PHYSEXAM', PETEST: 'Physical Examination', PEORRES: _EXAM, PESTRESC: _EXAM, PEDTC: _DTC}
  - PESTAT: if(_EXAM IS NULL, 'NOT DONE')
