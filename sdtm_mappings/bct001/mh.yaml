sources:
  mh:
    like: log
    file: mh.xpt
    columns:
      MHTERM: {column: MHTERM, case: upper}
      MHBODSYS: MHTERM_SOC
      MHDECOD: MHTERM_PT
      MHSTDTC: {column: MHSTDAT_RAW, unknown: [UN, UNK, UNKN]}
      _ONGOING: {column: MHONGO, codelist: NY}
  alshx:
    like: visit_form
    file: alshx.xpt
    keys: [_SUBJECT]
    columns:
      _ONSET: {column: ONSETDAT_RAW, date: DD MON YYYY, unknown: [UN, UNK]}
      _DIAGNOSIS: {column: DIAGDAT_RAW, date: DD MON YYYY, unknown: [UN, UNK]}
      _ONSETLOC: {column: ONSETLOC, case: upper, label: Site of Onset}
      _ESCORIAL: {column: ESCORIAL, case: upper, label: El Escorial Criteria}

dataset: MH
keys: [USUBJID, MHSEQ]
from:
  - from: raw.mh
    steps:
      - set: {MHCAT: 'GENERAL', MHSPID: text(_LINE)}
  - from: raw.alshx
    take:
      - [USUBJID, _ONSET, _DIAGNOSIS]
      - {MHCAT: 'PRIMARY DIAGNOSIS', MHTERM: 'AMYOTROPHIC LATERAL SCLEROSIS', _ONGOING: 'Y'}
    steps:
      - unpivot: {columns: [_ONSET, _DIAGNOSIS], name: MHEVDTYP, value: MHSTDTC, empty: keep}
steps:
  - set: {when: _ONGOING IS NOT NULL, MHENRTPT: "if(_ONGOING = 'Y', 'ONGOING', 'BEFORE')", MHENTPT: 'SCREENING'}
  - sequence: [MHCAT, _LINE, MHEVDTYP]
