sources:
  ae:
    like: form
    file: ae_raw.csv
    date: MM/DD/YYYY
    columns:
      - [AELLT, AEDECOD, AEPTCD, AEHLT, AEHLTCD, AEHLGT, AEHLGTCD, AEBODSYS, AEBDSYCD, AESOC, AELLTCD, AESOCCD]
      - AETERM: {column: IT.AETERM, case: upper}
        AESEV: {column: IT.AESEV, codelist: AESEV}
        AEREL: {column: IT.AEREL, codelist: AEREL}
        AEACN: {column: IT.AEACN, case: upper}
        AEOUT: {column: AEOUTCOME, case: upper}
        AESER: {column: IT.AESER, codelist: NY}
        AESCAN: {codelist: NY}
        AESCONG: {column: AESCNO, codelist: NY}
        AESDISAB: {column: AEDIS, codelist: NY}
        AESDTH: {column: IT.AESDTH, codelist: NY}
        AESHOSP: {column: IT.AESHOSP, codelist: NY}
        AESLIFE: {column: IT.AESLIFE, codelist: NY}
        AESOD: {codelist: NY}
        AEDTC: AEDTCOL
        AESTDTC: {column: IT.AESTDAT, date: [MM/DD/YYYY, YYYY]}
        AEENDTC: IT.AEENDAT

codelists:
  AESEV:
    terms: {MILD: Mild Adverse Event, MODERATE: Moderate Adverse Event, SEVERE: Severe Adverse Event}
  AEREL:
    terms: {NONE: Not Related, REMOTE: Remote, POSSIBLE: Possibly Related, PROBABLE: Probably Related}

dataset: AE
keys: [USUBJID, AESEQ]
from: raw.ae
steps:
  - sequence: {order: [AEDTC, AESTDTC, AETERM], ties: any} # the extract has no key: two rows are identical
drop: [AEDY]
