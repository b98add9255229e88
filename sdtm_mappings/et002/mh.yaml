sources:
  medical_history:
    like: form
    file: medical_history.csv
    keys: [_SITE, _SUBJECT, MHSPID]
    columns:
      MHSPID: Line
      MHCAT: {column: Category, case: upper}
      MHTERM: {column: Condition, case: upper}
      MHBODSYS: Body System
      MHDECOD: Preferred Term
      MHSTDTC: {column: Start Date, unknown: UN}
      _ONGOING: {column: Ongoing, codelist: NY}
  et_history:
    like: form
    file: et_history.csv
    keys: [_SITE, _SUBJECT]
    columns:
      _SYMPTOMS: {column: Approximate Date of Initial ET Symptoms, date: MM/DD/YYYY, unknown: UN}
      _DIAGNOSIS: {column: Date of Initial ET Diagnosis, date: MM/DD/YYYY, unknown: UN}
      _THERAPY: {column: Date of First ET Medical Therapy, date: MM/DD/YYYY, unknown: UN}
      FAMHIST: {column: Family History of ET, codelist: NYU}
      RELDEG1: Number of First-Degree Relatives
      RELDEG2: Number of Second-Degree Relatives
      NEUROLEP: {column: Etiology Due to Neuroleptic Drug Exposure, label: Neuroleptic Etiology, codelist: NY}
      REFRACT: {column: Medication Refractory, codelist: NY}

dataset: MH
keys: [USUBJID, MHCAT, MHEVDTYP, MHSPID]
from:
  - raw.medical_history
  - from: raw.et_history
    take: [USUBJID, _SYMPTOMS, _DIAGNOSIS, _THERAPY, {MHCAT: 'PRIMARY DIAGNOSIS', MHTERM: 'ESSENTIAL TREMOR'}]
    steps:
      - unpivot: {columns: [_SYMPTOMS, _DIAGNOSIS, _THERAPY], name: MHEVDTYP, value: MHSTDTC, empty: keep}
steps:
  - set: {when: _ONGOING IS NOT NULL, MHENRTPT: "if(_ONGOING = 'Y', 'ONGOING', 'BEFORE')", MHENTPT: 'SCREENING'}
