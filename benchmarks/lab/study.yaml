# The lab job: adam build benchmarks/lab/study.yaml --sdtm DIR --out DIR
format: 1
study: CDISCPILOT01
---
dataset: ADSL
keys: USUBJID
from: DM
take: [STUDYID, USUBJID, {TRT01A: ACTARM}]
steps:
  - lookup: {from: EX, take: {TRTSDT: min(date(EXSTDTC))}}
---
dataset: ADLB
label: Laboratory Analysis Dataset
class: BDS
keys: [USUBJID, LBSEQ]
from: LB
steps:
  - lookup: {from: ADSL, take: [TRTSDT, TRT01A]}
  - set:
      PARAMCD: LBTESTCD
      PARAM: LBTEST
      AVAL: LBSTRESN
      ADT: date(LBDTC)
      ADY: study_day(ADT, TRTSDT)
  - {use: reference_range, with: {low: LBSTNRLO, high: LBSTNRHI}}
  - baseline: {where: ADT <= TRTSDT, last: [ADT, LBSEQ], add: [BASE, BNRIND, CHG, PCHG]}
  - use: shift
  - flag: {name: ANL01FL, by: [USUBJID, PARAMCD, VISITNUM], last: [ADT, LBSEQ]}
drop: PARAM # the job has none
