sources:
  medical_history:
    like: form
    columns:
      _STATUS: medical_history_complete
      MHSPID: redcap_repeat_instance
      MHTERM: {column: mh_term, case: upper}
      MHBODSYS: mh_soc
      MHDECOD: mh_pt
      MHSTDTC: {column: mh_year, date: YYYY}
      _ONGOING: {column: mh_ongoing, codelist: NY}
  epilepsy_history:
    like: visit_form
    columns:
      _STATUS: epilepsy_history_complete
      _YEAR: {column: eh_dx_year, type: integer}
      _MONTH_OF_YEAR: {column: eh_dx_month, type: integer}
      # These two go to FA.
      _ONSETLAT: {column: eh_side, codelist: SIDE, label: Side of Onset}
      _VNS: {column: eh_vns, codelist: VNS, label: Vagus Nerve Stimulation}

codelists:
  SIDE: {terms: {LEFT: "1", RIGHT: "2"}}
  VNS: {terms: {NEVER: "0", PRIOR: "1", CURRENT: "2"}}

dataset: MH
keys: [USUBJID, MHCAT, MHSPID]
from:
  - from: raw.medical_history
    steps:
      - set: {MHCAT: 'GENERAL', MHTERM: "coalesce(compbl(MHTERM), upper(MHDECOD), 'UNKNOWN')"}
      - set: {when: _ONGOING IS NOT NULL, MHENRTPT: "if(_ONGOING = 'Y', 'ONGOING', 'BEFORE')", MHENTPT: 'WEEK -12'}
  - from: raw.epilepsy_history
    take:
      - USUBJID
      - {MHCAT: 'PRIMARY DIAGNOSIS', MHTERM: 'EPILEPSY', MHEVDTYP: 'DIAGNOSIS', MHENRTPT: 'ONGOING'}
      - {MHENTPT: 'WEEK -12', MHSTDTC: "dtc(_YEAR, _MONTH_OF_YEAR, NULL)"}
