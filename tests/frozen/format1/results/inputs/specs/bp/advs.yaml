dataset: ADVS
label: Vital Signs Analysis Dataset
class: BDS
keys: [USUBJID, PARAMCD, AVISITN]
from: VS
take: [USUBJID, VSSEQ, {PARAMCD: VSTESTCD, AVAL: VSSTRESN, ADT: date(VSDTC), AVISIT: VISIT, AVISITN: VISITNUM}]
parameters:
  SYSBP: Systolic Blood Pressure (mmHg)
  DIABP: Diastolic Blood Pressure (mmHg)
steps:
  - lookup: {from: ADSL@dosed, take: [TRTSDT, {TRTP: TRT01P}]}
  - set:
      ADY: study_day(ADT, TRTSDT)
  - baseline: {where: ADT <= TRTSDT, last: ADT, change: ADT > TRTSDT, sap: "6.1"}
  - locf: {to: WEEKS}
  - flag: {name: ANL01FL, by: [USUBJID, PARAMCD, AVISITN], last: ADT}

tables:
  WEEKS: {columns: [AVISITN, AVISIT, AWLO, AWTARGET, AWHI], rows: [[0, Week 0, ~, 1, 1], [8, Week 8, 2, 57, 70]]}
