sources:
  randomization:
    like: form
    file: randomization.csv
    keys: [_SITE, _SUBJECT]
    columns:
      DSSTDTC: Randomization Date
      _GROUP: {column: Assigned Group, codelist: TREATMENT}
  screen_failure:
    like: form
    file: screen_failure.csv
    keys: [_SITE, _SUBJECT]
    columns:
      DSSTDTC: Screen Failure Date
      DSTERM: {column: Reason, case: upper}
  exit:
    like: form
    file: exit.csv
    keys: [_SITE, _SUBJECT, DSSCAT]
    columns:
      DSSCAT: {column: Stage, codelist: STAGE}
      DSSTDTC: Exit Date
      DSTERM: {column: Reason for Exit, case: upper}

dataset: DS
keys: [USUBJID, DSSTDTC, DSCAT, DSSCAT, DSDECOD]
from:
  - from: raw.demographics
    take: [USUBJID, {DSSTDTC: RFICDTC, DSTERM: 'INFORMED CONSENT OBTAINED', DSCAT: 'PROTOCOL MILESTONE'}]
  - from: raw.randomization
    take: [USUBJID, DSSTDTC, {DSTERM: 'RANDOMIZED', DSCAT: 'PROTOCOL MILESTONE'}]
  - from: raw.screen_failure
    take: [USUBJID, DSSTDTC, DSTERM, {DSDECOD: 'SCREEN FAILURE', DSCAT: 'DISPOSITION EVENT'}]
  - from: raw.exit
    take:
      - [USUBJID, DSSTDTC, DSTERM, DSSCAT]
      - DSCAT: 'DISPOSITION EVENT'
        DSDECOD:
          value: DSTERM
          recode:
            COMPLETED MONTH 12: COMPLETED
            SHAM SUBJECT CROSSED OVER EXABLATE ARM AT MONTH 3: COMPLETED
            SHAM SUBJECT COMPLETED MONTH 3 WITHOUT CROSSOVER: COMPLETED
            WITHDREW CONSENT: WITHDRAWAL BY SUBJECT
            LOST TO FOLLOW-UP: LOST TO FOLLOW-UP
            INVESTIGATOR DECISION: PHYSICIAN DECISION
            ALTERNATIVE TREATMENT: OTHER
steps:
  - set: {when: DSCAT = 'PROTOCOL MILESTONE', DSDECOD: DSTERM}
