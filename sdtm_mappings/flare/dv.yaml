sources:
  deviation:
    like: form
    columns:
      _STATUS: deviation_complete
      DVSPID: redcap_repeat_instance
      DVSTDTC: dv_date
      DVCAT: {column: dv_category, codelist: DVCAT}
      _TEXT: {column: dv_text, case: upper}
      DVEXCL: {column: dv_exclude, codelist: NY, label: Review Excludes from Per-Protocol Set}

codelists:
  DVCAT:
    terms:
      INFORMED CONSENT: "1"
      ELIGIBILITY: "2"
      VISIT COMPLIANCE: "3"
      ASSESSMENT NOT DONE: "4"
      PROCEDURE: "5"
      OTHER: "6"

dataset: DV
keys: [USUBJID, DVSPID]
from: raw.deviation
steps:
  - sequence: integer(DVSPID)
  - set: # a note can outrun the 200 bytes of a variable; 180 characters leave room for accents
      _TEXT: coalesce(compbl(_TEXT), DVCAT, 'UNKNOWN')
      DVTERM: left(_TEXT, 180)
      DVTERM1: {value: "trim(substr(_TEXT, 181, 180))", label: Protocol Deviation Term 1}
      DVTERM2: {value: "trim(substr(_TEXT, 361))", label: Protocol Deviation Term 2}
  - use: epoch
    with: {dtc: DVSTDTC}
supplemental: [DVEXCL, DVTERM1, DVTERM2]
