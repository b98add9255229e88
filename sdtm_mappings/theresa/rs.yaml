sources:
  child_pugh:
    like: undated_form
    file: THERESA_CRD.xlsx
    sheet: Child-Pugh
    columns:
      _ASCITES: {column: ASCITIS, codelist: ASCITES, label: Ascites}
      _ENCEPH: {column: ENCEFALOPATIA, codelist: ENCEPH, label: Encephalopathy}

codelists:
  ASCITES: {terms: {ABSENT: Ausente, CONTROLLABLE: Controlable, REFRACTORY: Refractaria}}
  ENCEPH: {terms: {ABSENT: Ausente, MINIMAL: Mínima, SEVERE: Grave}}

dataset: RS
keys: [USUBJID, RSCAT, VISITNUM, RSTESTCD]
from:
  - from: raw.child_pugh
    steps:
      - unpivot: {columns: [_ASCITES, _ENCEPH], name: RSTESTCD, label: RSTEST, value: RSORRES, empty: keep}
      - set:
          sap: "6.9"
          RSCAT: 'CHILD-PUGH CLASSIFICATION'
          RSSTRESN: {value: RSORRES, recode: {ABSENT: 1, CONTROLLABLE: 2, MINIMAL: 2, REFRACTORY: 3, SEVERE: 3}}
  - from: raw.examination
    steps:
      - unpivot: {columns: _ECOG, name: RSTESTCD, label: RSTEST, value: RSORRES}
      - set: {RSCAT: 'ECOG', RSSTRESN: number(RSORRES)}
  - from: raw.patients
    take: [USUBJID, _ASA, {RSCAT: 'ASA', VISITNUM: 0, VISIT: 'SCREENING', EPOCH: 'SCREENING'}]
    steps:
      - unpivot: {columns: _ASA, name: RSTESTCD, label: RSTEST, value: RSORRES}
steps:
  - set:
      RSSTRESC: coalesce(text(RSSTRESN), RSORRES)
      RSSTAT: if(RSORRES IS NULL, 'NOT DONE')
      RSDTC: _DTC
