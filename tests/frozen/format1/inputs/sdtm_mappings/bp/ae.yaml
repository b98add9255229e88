sources:
  events:
    file: events.csv
    date: DD/MM/YYYY
    columns:
      _SUBJECT: Subject
      AETERM: Event
      AESTDTC: {column: Onset, unknown: UN}
      AEENDTC: {column: End, unknown: UN}
      AESEV: {column: Severity, codelist: AESEV}
      AEREPORT: Reported by

codelists:
  AESEV: {terms: [MILD, MODERATE, SEVERE], ignore: case}

dataset: AE
keys: [USUBJID, AETERM]
from: raw.events
supplemental: [AEREPORT]
steps:
  - set: {USUBJID: "'BP01-' || _SUBJECT", AEDECOD: AETERM}
