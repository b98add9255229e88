sources:
  ec:
    like: form
    file: ec_raw.csv
    date: DD-MON-YYYY
    columns:
      VISIT: {column: VISITNAME, case: upper}
      EXTRT: DRUGAD
      EXDOSE: IT.ECDSTXT
      EXDOSU: {column: IT.ECDOSU, codelist: UNIT}
      EXDOSFRM: {column: DOSFM, case: upper}
      EXDOSFRQ: {column: DOSFRQ, codelist: FREQ}
      EXROUTE: {column: IT.ECROUTE, case: upper}
      EXSTDTC: IT.ECSTDAT
      EXENDTC: IT.ECENDAT

codelists:
  UNIT: {terms: {mg: Milligram}}
  FREQ: {terms: {QD: Daily}}

dataset: EX
keys: [USUBJID, EXSTDTC]
from: raw.ec
steps:
  - use: visit_numbers
