sources:
  examinations:
    like: visit_form
    columns:
      _STATUS: examinations_complete
      _PHYSEXAM: {column: ex_physical, codelist: EXAMINATION, label: Physical Examination}
      _NEURO: {column: ex_neuro, codelist: EXAMINATION, label: Neurological Examination}
      _VISFIELD: {column: ex_fields, codelist: EXAMINATION, label: Formal Visual Fields}
      _PREGNANCY: {column: ex_pregnancy, codelist: PREGNANCY} # goes to LB

codelists:
  EXAMINATION: {terms: {NORMAL: "0", "ABNORMAL, NOT SIGNIFICANT": "1", "ABNORMAL, SIGNIFICANT": "2"}}
  PREGNANCY: {terms: {NEGATIVE: "0", POSITIVE: "1"}}

dataset: PE
keys: [USUBJID, PETESTCD, VISITNUM]
from: raw.examinations
steps:
  - unpivot: {columns: [_PHYSEXAM, _NEURO, _VISFIELD], name: PETESTCD, label: PETEST, value: PEORRES}
  - set: {PESTRESC: PEORRES, PEDTC: _VISITDTC}
  - use: epoch
    with: {dtc: PEDTC}
