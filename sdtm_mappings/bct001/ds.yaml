sources:
  rand:
    like: form
    file: rand.xpt
    columns: {DSSTDTC: RANDDAT, _KIT: RANDNO}
    steps:
      - lookup: {from: raw.kits, by: _KIT, unmatched: stop}
  ds:
    like: form
    file: ds.xpt
    columns:
      _STATUS: {column: DSSTAT, codelist: STATUS}
      _REASON: {column: DSREAS, case: upper}
      DSSTDTC: DSDAT
      DTHDTC: DTHDAT_RAW

codelists:
  STATUS: {terms: [COMPLETED, DISCONTINUED, SCREEN FAILURE], ignore: case}

dataset: DS
keys: [USUBJID, DSSTDTC, DSDECOD, VISITNUM]
from:
  - from: raw.dm
    take: [USUBJID, {DSSTDTC: RFICDTC, DSTERM: 'INFORMED CONSENT OBTAINED'}]
  - from: raw.ie
    where: _ELIGIBLE = 'Y'
    take: [USUBJID, VISITNUM, VISIT, {DSSTDTC: IEDTC, DSTERM: 'ELIGIBILITY CRITERIA MET'}]
  - from: raw.rand
    take: [USUBJID, DSSTDTC, {DSREFID: _KIT, DSTERM: 'RANDOMIZED'}]
  - from: raw.ds
    take: [USUBJID, DSSTDTC, _STATUS, {DSTERM: "coalesce(_REASON, _STATUS)"}]
steps:
  - set:
      DSCAT: if(_STATUS IS NULL, 'PROTOCOL MILESTONE', 'DISPOSITION EVENT')
      DSDECOD: coalesce(_STATUS, DSTERM)
  - set:
      when: _STATUS = 'DISCONTINUED'
      DSDECOD: # the form has no fixed list of reasons
        cases:
          ADVERSE EVENT: DSTERM = 'ADVERSE EVENT'
          DEATH: DSTERM = 'DEATH'
          LOST TO FOLLOW-UP: DSTERM = 'LOST TO FOLLOW-UP'
          PHYSICIAN DECISION: DSTERM = 'PHYSICIAN DECISION'
          WITHDRAWAL BY SUBJECT: DSTERM IN ('WITHDRAWAL BY SUBJECT', 'CONSENT WITHDRAWN')
        otherwise: OTHER
  - {use: epoch, with: {dtc: DSSTDTC}}
