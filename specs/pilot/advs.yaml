dataset: ADVS
label: Vital Signs Analysis Dataset
class: BDS
keys: [USUBJID, PARAMCD, AVISITN, VSSEQ]
from: VS
take:
  - USUBJID
  - VSSEQ
  - VISIT
  - VISITNUM
  - PARAMCD: VSTESTCD
    ADT: date(VSDTC)
    ADY: VSDY
    ATPT: VSTPT
    ATPTN: VSTPTNUM
    BASETYPE: VSTPT
    AVAL: VSSTRESN
    _BLFL: VSBLFL
parameters:
  SYSBP: {PARAMN: 1, PARAM: Systolic Blood Pressure (mmHg)}
  DIABP: {PARAMN: 2, PARAM: Diastolic Blood Pressure (mmHg)}
  PULSE: {PARAMN: 3, PARAM: Pulse Rate (beats/min)}
  WEIGHT: {PARAMN: 4, PARAM: Weight (kg)}
  HEIGHT: {PARAMN: 5, PARAM: Height (cm)}
  TEMP: {PARAMN: 6, PARAM: Temperature (C)}
steps:
  - use: subject
    with: {also: [SITEID, SAFFL, {TRTP: TRT01P}, {TRTPN: TRT01PN}, {TRTA: TRT01A}, {TRTAN: TRT01AN}]}
  - use: scheduled_visits
    with: {baseline: 'BASELINE'}
  - set: {ANL01FL: flag(AVISIT IS NOT NULL)}
  - baseline: {where: _BLFL = 'Y', empty: keep}
  - copy: # even if its value is missing
      where: AVISITN BETWEEN 4 AND 26
      by: [USUBJID, PARAMCD, ATPT]
      last: AVISITN
      set: {AVISITN: 99, AVISIT: 'End of Treatment'}
