dataset: ADLB
label: Laboratory Analysis Dataset
class: BDS
sap: "6.8, 8.4, 9.5, 10.5, 11.5"
keys: [USUBJID, PARAMCD, ADT]
from: LB
take:
  - [USUBJID, LBSEQ, VISITNUM]
  - PARAMCD: LBTESTCD
    PARAM: LBTEST || ' (' || LBSTRESU || ')'
    PARCAT1: LBCAT
    ADT: date(LBDTC)
    AVAL: coalesce(LBSTRESN, number(substr(LBSTRESC, 2))) # <x and >x count as x (ruling 14)
    ANRLO: LBSTNRLO
    ANRHI: LBSTNRHI
steps:
  - set: # the study's codes, where CDISC's differ
      when: PARAMCD IN ('INTLK6', 'CA15_3AG', 'CA19_9AG')
      PARAMCD: {value: PARAMCD, recode: {INTLK6: IL6, CA15_3AG: CA153, CA19_9AG: CA199}}
  - use: safety_set
  - use: period_and_visit

  # Unscheduled samples (ruling 15)
  - set: {when: AVISITN = 99 AND ADT < TRTSDT, AVISITN: 0, sap: "6.8"}
  - use: period_of_date
    with: {date: ADT, when: AVISITN = 99}
  - use: visit_and_day

  - use: reference_range # rulings 14 and 22
    with: {value: "round(AVAL, 8)", low: "round(ANRLO, 8)", high: "round(ANRHI, 8)"}
  - baseline: # ruling 6
      sap: "15.2"
      where: AVISITN = 0
      last: ADT
      add: [BASE, CHG, PCHG, BNRIND]
      change: AVISITN > 0
  - set: {ANL01FL: flag(ABLFL = 'Y' OR AVISITN BETWEEN 2 AND 5), sap: "15.2"}
drop: [VISITNUM]
