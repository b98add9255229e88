dataset: ADCP
label: Child-Pugh Analysis Dataset
class: BDS
keys: [USUBJID, PARAMCD, APERIOD, AVISITN]
from: RS
where: RSCAT = 'CHILD-PUGH CLASSIFICATION'
take: [USUBJID, VISITNUM, {PARAMCD: RSTESTCD, AVAL: RSSTRESN, ADT: date(RSDTC)}]
steps:
  - use: period_and_visit

  # Each form takes the laboratory results of its own visit (ruling 16)
  - checkpoint: forms
  - stack:
      sap: "6.9"
      from: ADLB
      where: PARAMCD IN ('BILI', 'ALB', 'INR') AND ANL01FL = 'Y'
      take: [USUBJID, PARAMCD, APERIOD, AVISITN, {AVAL: "round(AVAL, 8)", _DRAWN: ADT}] # ruling 14
      steps:
        - filter: _DRAWN = max(_DRAWN) OVER (PARTITION BY USUBJID, PARAMCD, APERIOD, AVISITN) # if repeated
        - lookup:
            from: ADCP@forms
            by: [USUBJID, APERIOD, AVISITN]
            where: PARAMCD = 'ASCITES'
            take: ADT
            unmatched: drop
  - use: child_pugh
    sap: "6.9, 8.5, 9.6, 10.6, 11.6"
    with: {by: [USUBJID, APERIOD, AVISITN], keep: ADT}
  - filter: PARAMCD = 'CPSCORE' OR (PARAMCD LIKE 'CP%' AND AVAL IS NOT NULL)

  - use: safety_set
  - use: visit_and_day
  - baseline: {where: AVISITN = 0, add: [BASE, CHG, BASECAT1], change: AVISITN > 0, sap: "15.2"} # ruling 6
  - use: shift # ruling 22
    with: {from: BASECAT1, to: AVALCAT1, when: AVISITN > 0}
drop: [VISITNUM]
