dataset: ADVS
label: Vital Signs Analysis Dataset
class: BDS
sap: 10.1.2
keys: [USUBJID, PARAMCD, BASETYPE, SRCSEQ]
from: VS
where: VSTESTCD <> 'HEIGHT' AND VSSTRESN IS NOT NULL
take:
  - [USUBJID, VISITNUM, VSTPT, VSTPTNUM]
  - {PARAMCD: "if(VSTESTCD = 'HR', 'PULSE', VSTESTCD)", PARAM: "concat(VSTEST, ' (', VSSTRESU, ')')"}
  - {AVAL: VSSTRESN, _DTC: VSDTC, SRCDOM: DOMAIN, SRCSEQ: VSSEQ}
steps:
  - use: randomised
  - {use: timing, with: {point: VSTPT, hour: VSTPTNUM}}
  - use: baseline_and_visit_flag
  - use: change_from_screening
