dataset: ADVS
label: Vital Signs Analysis Dataset
class: BDS
sap: "6.7.1, 6.7.2, 7.3, 8.1, 8.2, 9.1, 9.2, 10.1, 10.2, 11.1, 11.2"
keys: [USUBJID, PARAMCD, APERIOD, AVISITN]
from: VS
take:
  - [USUBJID, VSSEQ, VISITNUM]
  - {PARAMCD: VSTESTCD, PARAM: VSTEST || ' (' || VSSTRESU || ')', AVAL: VSSTRESN, ADT: date(VSDTC)}
steps:
  - use: safety_set
  - use: period_and_visit
  - use: visit_and_day
  - baseline: {where: AVISITN = 0, add: [BASE, CHG], change: AVISITN > 0, sap: "15.2"} # ruling 6
drop: [VISITNUM]
