dataset: ADBLIND
label: Blinding Assessment Analysis Dataset
class: BDS
sap: "10.4"
keys: [USUBJID, PARAMCD, APERIOD, AVISITN]
from: XB
take: [USUBJID, XBSEQ, VISITNUM, {PARAMCD: XBTESTCD, PARAM: XBTEST, ADT: date(XBDTC), AVALC: XBSTRESC}]
steps:
  - use: treated_periods_only
  - use: visit_name
drop: [VISITNUM]
