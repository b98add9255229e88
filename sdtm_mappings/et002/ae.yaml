sources:
  adverse_events:
    like: form
    file: adverse_events.csv
    keys: [_SITE, _SUBJECT, AESPID]
    columns:
      AESPID: AE Number
      AETERM: {column: Adverse Event, case: upper}
      AEBODSYS: Body System
      AEDECOD: Preferred Term
      AESTDTC: {column: Onset Date, unknown: UN}
      AEENDTC: {column: Resolution Date, unknown: UN}
      AEOUT: {column: Outcome, codelist: OUT}
      AESEV: {column: Severity, codelist: AESEV}
      AESER: {column: Serious, codelist: NY}
      AEREL: {column: Relation to Treatment, codelist: AEREL}

codelists:
  OUT: {terms: {RECOVERED/RESOLVED: Resolved, NOT RECOVERED/NOT RESOLVED: Ongoing}}
  AESEV: {terms: [MILD, MODERATE, SEVERE], ignore: case}
  AEREL: {terms: [UNRELATED, POSSIBLE, PROBABLE, DEFINITE], ignore: case}

dataset: AE
keys: [USUBJID, AESPID]
from: raw.adverse_events
steps:
  - sequence: integer(AESPID)
  - lookup: {from: DM, take: {_EXPOSURE: RFXSTDTC}}
  - set:
      AETRTEM:
        label: Treatment Emergent Flag
        value: yn(_EXPOSURE IS NOT NULL AND AESTDTC >= left(_EXPOSURE, length(AESTDTC)))
        comment: By the onset as collected. ADAE.TRTEMFL uses the imputed onset, and can differ.
supplemental: [AETRTEM]
