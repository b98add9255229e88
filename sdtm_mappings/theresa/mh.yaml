sources:
  conditions:
    like: workbook
    file: THERESA_CRD.xlsx
    sheet: Antecedentes
    keys: [_PATIENT, MHSPID]
    columns:
      MHSPID: N
      MHTERM: DESCRIPCION
      MHBODSYS: SOC
      MHDECOD: PT
      _ONGOING: {column: CONTINUA, codelist: NY}
      MHTREAT: {column: TRATADO, codelist: NY, label: Condition Is Treated}

dataset: MH
keys: [USUBJID, MHCAT, MHSPID, MHTERM]
from:
  - from: raw.conditions
    steps:
      - use: free_text
        with: {name: MHTERM}
      - set: {MHCAT: 'GENERAL'}
      - set: {when: _ONGOING IS NOT NULL, MHENRTPT: "if(_ONGOING = 'Y', 'ONGOING', 'BEFORE')", MHENTPT: 'SCREENING'}
  - from: raw.metastases
    take: [USUBJID, {MHCAT: 'PRIMARY DIAGNOSIS', MHTERM: 'PRIMARY TUMOR', MHSTDTC: _DIAGNOSIS_DTC}]
  - from: raw.metastases
    take: [USUBJID, {MHCAT: 'METASTATIC DIAGNOSIS', MHTERM: 'METASTATIC DISEASE', MHSTDTC: _METASTASIS_DTC}]
  - from: raw.hcc
    take: [USUBJID, {MHCAT: 'PRIMARY DIAGNOSIS', MHTERM: 'HEPATOCELLULAR CARCINOMA', MHSTDTC: _DIAGNOSIS_DTC}]
steps:
  - set: {when: MHCAT <> 'GENERAL', MHEVDTYP: 'DIAGNOSIS'}
  - sequence: [MHCAT, integer(MHSPID)]
variables: {MHTERM: {required: false}}
supplemental: [MHTREAT]
