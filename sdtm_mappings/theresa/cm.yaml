sources:
  medications:
    like: workbook
    file: THERESA_CRD.xlsx
    sheet: Medicacion
    keys: [_PATIENT, CMSPID]
    columns:
      CMSPID: N
      CMTRT: FARMACO
      CMDECOD: PRINCIPIO
      CMDOSTXT: DOSIS
      CMINDC: {column: INDICACION, codelist: INDICATION}
      CMSTDTC: {column: F_INICIO, unknown: [UN, UNK]}
      CMENDTC: {column: F_FIN, unknown: [UN, UNK]}
      _ONGOING: {column: CONTINUA, codelist: NY}

codelists:
  INDICATION:
    terms:
      POST-PROCEDURE PAIN: Dolor post-procedimiento
      METASTATIC DISEASE: Enfermedad metastásica
      ADVERSE EVENT: Acontecimiento adverso
      MEDICAL HISTORY: Antecedente
      PROPHYLAXIS: Profilaxis

dataset: CM
keys: [USUBJID, CMCAT, CMSPID]
from:
  - from: raw.medications
    steps:
      - set: {CMCAT: 'GENERAL', CMDOSTXT: strip_accents(CMDOSTXT)}
      - set: {when: _ONGOING = 'Y', CMENRTPT: 'ONGOING', CMENTPT: 'LAST CONTACT'}
  - from: raw.prior_therapies
    where: NOT _IS_PROCEDURE
    take:
      - USUBJID
      - {CMCAT: 'PRIOR THERAPY', CMSPID: _LINE, CMTRT: "coalesce(_NAME, 'NOT REPORTED')", CMINDC: _SCOPE}
      - {CMSTRF: 'BEFORE', CMENRF: 'BEFORE'}
steps:
  - use: free_text
    with: {name: CMTRT}
  - sequence: [CMCAT, integer(CMSPID)]
  - use: epoch
    with: {date: CMSTDTC}
variables: {CMTRT: {required: false}}
