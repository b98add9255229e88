sources:
  ae:
    like: log
    file: ae.xpt
    columns:
      AETERM: {column: AETERM, case: upper}
      AEBODSYS: AETERM_SOC
      AEDECOD: AETERM_PT
      _START: {column: AESTDAT_RAW, date: DD MON YYYY, unknown: [UN, UNK, UNKN]}
      _START_TIME: {column: AESTTIM, time: hh:mm}
      AEENDTC: {column: AEENDAT_RAW, unknown: [UN, UNK, UNKN]}
      AETOXGR: {column: AESEV, codelist: SEVERITY} # AESEV has no fourth level
      _CHANGE: {column: AECHDAT_RAW, date: DD MON YYYY}
      _CHANGE_TIME: {column: AECHTIM, time: hh:mm}
      AECHSEV: {column: AECHSEV, codelist: SEVERITY, label: Severity After Change}
      AESER: {column: AESER, codelist: NY}
      AEREL: {column: AEREL, codelist: AEREL}
      AEPROC: {column: AEPROC, codelist: AEPROC, label: Related Procedure}
      AEACN: {column: AEACN, codelist: ACN}
      AEOUT: {column: AEOUT, codelist: OUT}

codelists:
  SEVERITY: {terms: [MILD, MODERATE, SEVERE, POTENTIALLY LIFE-THREATENING], ignore: case}
  AEREL: {terms: [NOT RELATED, UNLIKELY, POSSIBLE, PROBABLE, DEFINITE], ignore: case}
  AEPROC: {terms: [NO, MARROW ASPIRATION, LUMBAR PUNCTURE, IM INJECTION], ignore: case}
  ACN: {terms: {DOSE NOT CHANGED: None, DRUG WITHDRAWN: Treatment withdrawn}}
  OUT: {terms: {RECOVERED/RESOLVED: Recovered, NOT RECOVERED/NOT RESOLVED: Not recovered, FATAL: Fatal}}

dataset: AE
sap: "8.3"
keys: [USUBJID, AESPID]
from: raw.ae
steps:
  - sequence: _LINE
  - set:
      AESPID: text(_LINE)
      AESOC: AEBODSYS
      AESTDTC: dtc(_START, _START_TIME)
      AECHDTC: {value: "dtc(_CHANGE, _CHANGE_TIME)", label: Date/Time of Change in Severity}
      AESDTH: flag(AEOUT = 'FATAL')
  - set:
      when: AEENDTC IS NULL AND AEOUT = 'NOT RECOVERED/NOT RESOLVED'
      AEENRTPT: 'ONGOING'
      AEENTPT: 'LAST CONTACT'
  - {use: epoch, with: {dtc: AESTDTC}}
  - checkpoint: collected
  - lookup:
      from: _EMERGENCE
      by: [USUBJID, AESEQ]
      take: {AETRTEM: {value: yn(TRTEMFL = 'Y'), label: Treatment Emergent Flag}}
supplemental: [AECHDTC, AECHSEV, AEPROC, AETRTEM]
---
dataset: _EMERGENCE # by ADAE's own block, so that the two cannot disagree
from: AE@collected
steps:
  - lookup: {from: DM, take: {RFICDT: date(RFICDTC), TRTSDT: date(RFXSTDTC), TRTSDTM: datetime(RFXSTDTC)}}
  - use: dates_and_emergence
