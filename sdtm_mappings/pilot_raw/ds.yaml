sources:
  ds:
    like: form
    file: ds_raw.csv
    date: MM-DD-YYYY
    columns:
      VISIT: {column: INSTANCE, case: upper}
      _TERM: {column: IT.DSTERM, case: upper}
      _DECOD: {column: IT.DSDECOD, case: upper}
      _OTHER: {column: OTHERSP, case: upper}
      _DTC: DSDTCOL
      _TIME: {column: DSTMCOL, time: hh:mm}
      DSSTDTC: IT.DSSTDAT
      _DEATHDTC: {column: DEATHDT, date: MM/DD/YYYY}

dataset: DS
keys: [USUBJID, DSSTDTC, DSCAT, DSDECOD]
from: raw.ds
steps:
  - set:
      DSTERM: coalesce(_OTHER, _TERM)
      DSDECOD: coalesce(_OTHER, _DECOD)
      DSCAT:
        cases: {OTHER EVENT: _OTHER IS NOT NULL, PROTOCOL MILESTONE: DSDECOD = 'RANDOMIZED'}
        otherwise: DISPOSITION EVENT
      DSDTC: dtc(_DTC, _TIME)
  - use: visit_numbers
  - checkpoint: mapped # DM reads it here, since the study days that follow need DM
drop: [VISITDY]
