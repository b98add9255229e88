dataset: ADVS
label: Vital Signs Analysis Dataset
class: BDS
sap: "10.3"
keys: [USUBJID, PARAMCD, APERIOD, ATPTN]
from: VS
where: VSTPT IS NOT NULL
take:
  - [USUBJID, VSSEQ, VISITNUM]
  - PARAMCD: VSTESTCD
    PARAM: VSTEST || ' (' || VSSTRESU || ')'
    ATPT: VSTPT
    ATPTN: VSTPTNUM
    ADT: date(VSDTC)
    ADTM: datetime(VSDTC)
    AVAL: VSSTRESN
steps:
  - use: treated_periods_only
drop: [VISITNUM, AVISITN]
