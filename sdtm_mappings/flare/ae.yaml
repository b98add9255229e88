sources:
  adverse_event:
    like: form
    columns:
      _STATUS: adverse_event_complete
      AESPID: redcap_repeat_instance
      AETERM: {column: ae_term, case: upper}
      AEBODSYS: ae_soc
      AEDECOD: {column: ae_pt, required: false}
      _YEAR: {column: ae_onset_year, type: integer}
      _MONTH: {column: ae_onset_month, type: integer}
      _DAY: {column: ae_onset_day, type: integer}
      _TIME: {column: ae_onset_time, time: hh:mm}
      _END_YEAR: {column: ae_end_year, type: integer}
      _END_MONTH: {column: ae_end_month, type: integer}
      _END_DAY: {column: ae_end_day, type: integer}
      AEOUT: {column: ae_outcome, codelist: OUT}
      AESEV: {column: ae_severity, codelist: AESEV}
      AESER: {column: ae_serious, codelist: NY}
      AESDTH: {column: ae_criteria___1, codelist: NY}
      AESLIFE: {column: ae_criteria___2, codelist: NY}
      AESHOSP: {column: ae_criteria___3, codelist: NY}
      AESDISAB: {column: ae_criteria___4, codelist: NY}
      AESINTV: {column: ae_criteria___5, codelist: NY}
      AERLDEV: {column: ae_rel_device, codelist: RELATIONSHIP}
      AERLPRC: {column: ae_rel_proc, codelist: RELATIONSHIP}
      AERELNST: {column: ae_cause, codelist: CAUSE}
      AEUNANT: {column: ae_unanticipated, codelist: NY}

codelists: # REDCap has the codes, and the CEC the labels
  OUT: {terms: {RECOVERED/RESOLVED: "1", NOT RECOVERED/NOT RESOLVED: "2", FATAL: "3"}}
  AESEV: {terms: {MILD: ["1", Mild], MODERATE: ["2", Moderate], SEVERE: ["3", Severe]}, ignore: case}
  RELATIONSHIP:
    ignore: [case, blanks]
    terms:
      NOT RELATED: ["1", Not related]
      UNLIKELY: ["2", Unlikely]
      POSSIBLE: ["3", Possible]
      PROBABLE: ["4", Probable]
      DEFINITE: ["5", Definite]
  CAUSE:
    ignore: [case, blanks]
    terms:
      NEW ILLNESS OR INJURY: ["1", New illness or injury]
      PRE-EXISTING CONDITION: ["2", Pre-existing condition]
      EPILEPSY MEDICATION: ["3", Epilepsy medication]
      NON-EPILEPSY MEDICATION: ["4", Non-epilepsy medication]
      ANESTHESIA: ["5", Anesthesia]
      OTHER: ["6", Other]
      UNKNOWN: ["7", Unknown]

dataset: AE
keys: [USUBJID, AESPID]
from: raw.adverse_event
steps:
  - sequence: integer(AESPID)
  - lookup: {from: DM, take: {_EXPOSURE: RFXSTDTC}}
  - set:
      AESPID: text(integer(AESPID))
      AETERM: coalesce(compbl(AETERM), upper(AEDECOD), 'UNKNOWN')
      AESTDTC: dtc(dtc(_YEAR, _MONTH, _DAY), if(_DAY IS NOT NULL, _TIME))
      AEENDTC: dtc(_END_YEAR, _END_MONTH, _END_DAY)
      AETRTEM:
        label: Treatment Emergent Flag
        value: yn(_EXPOSURE IS NOT NULL AND AESTDTC >= left(_EXPOSURE, length(AESTDTC)))
        comment: By the onset as collected. ADAE.TRTEMFL uses the imputed onset, and can differ.
  - set: {when: AEOUT = 'NOT RECOVERED/NOT RESOLVED', AEENRTPT: 'ONGOING', AEENTPT: 'LAST CONTACT'}
  - use: epoch
    with: {dtc: AESTDTC}
supplemental: [AETRTEM]
