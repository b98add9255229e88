dataset: ADEFF
label: Efficacy Analysis Dataset
class: BDS
keys: [USUBJID, PARAMCD, BASETYPE, VISITNUM]
from: RE
where: RETESTCD = 'SVCPP'
take:
  - [STUDYID, USUBJID, VISITNUM]
  - {PARAMCD: RETESTCD, AVAL: RESTRESN, _TRIAL: REREPNUM, _DTC: REDTC, SRCDOM: DOMAIN, SRCSEQ: RESEQ}
parameters:
  SVCPP: Slow Vital Capacity (% of Normal)
steps:
  # SVC is the trial with the largest volume (ruling 17)
  - lookup:
      from: RE
      sap: "7.2, 10.2"
      by: [USUBJID, VISITNUM]
      where: RETESTCD = 'SVC'
      first: [RESTRESN desc, REREPNUM]
      take: {_BEST: REREPNUM}
  - filter: _TRIAL = _BEST
  - use: randomised
  - use: timing
  - use: baseline_and_visit_flag

  - stack: {from: ADQS, where: "PARAMCD IN ('ALSTOT', 'ALSMOT')"}
  - {use: change_from_screening, sap: "10.2"}
