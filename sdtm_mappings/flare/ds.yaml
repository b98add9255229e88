sources:
  study_exit:
    like: form
    columns:
      _STATUS: study_exit_complete
      DSSTDTC: ds_date
      DSTERM: {column: ds_reason, codelist: EXIT}
      CONTDTC: {column: ds_contact, label: Date of Last Contact}
      DTHDTC: ds_death

codelists:
  EXIT:
    terms:
      COMPLETED: "1"
      SCREEN FAILURE: "2"
      TREATMENT CRITERIA NOT MET: "3"
      WITHDRAWAL BY SUBJECT: "4"
      LOST TO FOLLOW-UP: "5"
      PHYSICIAN DECISION: "6"
      DEATH: "7"

dataset: DS
keys: [USUBJID, DSSTDTC, DSCAT]
from:
  - from: raw.enrollment
    take: [USUBJID, {DSSTDTC: RFICDTC, DSTERM: 'INFORMED CONSENT OBTAINED', DSCAT: 'PROTOCOL MILESTONE'}]
  - from: raw.study_exit
    take: [USUBJID, DSSTDTC, DSTERM, CONTDTC, {DSCAT: 'DISPOSITION EVENT', DSSCAT: 'STUDY PARTICIPATION'}]
steps:
  - sequence: [DSCAT desc]
  - set: {DSDECOD: "if(DSTERM = 'TREATMENT CRITERIA NOT MET', 'FAILURE TO MEET CONTINUATION CRITERIA', DSTERM)"}
  - use: epoch
    with: {dtc: DSSTDTC}
supplemental: [CONTDTC]
variables:
  DSTERM: {required: false}
  DSDECOD: {required: false}
