sources:
  end_of_study:
    like: workbook
    file: THERESA_CRD.xlsx
    sheet: Fin estudio
    keys: [_PATIENT]
    columns:
      _DTC: FECHA
      _COMPLETED: {column: COMPLETADO, codelist: NY}
      _REASON: {column: MOTIVO, codelist: REASON}
      _DEATH_DTC: F_EXITUS
      _PRCDTH: {column: CAUSA_EXITUS, label: Primary Cause of Death}
      _AERELDTH: {column: EXITUS_POR_AA, codelist: NY, label: Death Related to an Adverse Event}

codelists:
  REASON:
    terms:
      WITHDRAWAL BY SUBJECT: Retirada del consentimiento
      LOST TO FOLLOW-UP: Pérdida de seguimiento
      PROGRESSIVE DISEASE: Progresión de la enfermedad
      DEATH: Exitus

dataset: DS
keys: [USUBJID, DSCAT, DSDECOD]
from:
  - from: raw.patients
    take: [USUBJID, {DSCAT: 'PROTOCOL MILESTONE', DSDECOD: 'INFORMED CONSENT OBTAINED', DSSTDTC: RFICDTC}]
  - from: raw.patients # the CRF does not date a screen failure
    where: _ELIGIBLE = 'N'
    take: [USUBJID, {DSCAT: 'DISPOSITION EVENT', DSDECOD: 'SCREEN FAILURE', DSTERM: _FAILURE}]
  - from: raw.end_of_study
    take:
      - USUBJID
      - DSCAT: 'DISPOSITION EVENT'
        DSDECOD: if(_COMPLETED = 'Y', 'COMPLETED', coalesce(_REASON, 'OTHER'))
        DSSTDTC: _DTC
steps:
  - set: {DSTERM: "coalesce(DSTERM, DSDECOD)"}
  - use: free_text
    with: {name: DSTERM}
  - use: epoch
    with: {date: DSSTDTC, when: DSCAT = 'DISPOSITION EVENT'}
  - set: {when: DSDECOD = 'SCREEN FAILURE', EPOCH: 'SCREENING'}
  - sequence: [DSCAT desc, DSSTDTC]
