dataset: ADQS
label: Questionnaires Analysis Dataset
class: BDS
keys: [USUBJID, PARAMCD, APERIOD, AVISITN]
from:
  - from: QS
    take:
      - [USUBJID, QSSEQ, VISITNUM]
      - {PARAMCD: QSTESTCD, PARAM: QSTEST, AVAL: QSSTRESN, ADT: date(QSDTC)}
      - PARCAT1: if(QSCAT = 'PAIN', 'PAIN', 'QLQ-C30 ITEM')
    steps:
      - qualifiers: {from: QS, take: {_FILLED_IN: QSPERF}}
  - from: RS
    where: RSCAT = 'ECOG'
    take:
      - [USUBJID, RSSEQ, VISITNUM]
      - {PARAMCD: RSTESTCD, PARAM: RSTEST, PARCAT1: RSCAT, AVAL: RSSTRESN, ADT: date(RSDTC)}
steps:
  - use: qlq_c30 # ruling 17
    sap: "6.13, 10.8, 11.8"
    with: {where: _FILLED_IN = 'Y', keep: ADT, set: {PARCAT1: 'QLQ-C30 SCALE'}}
  - filter: AVAL IS NOT NULL OR PARCAT1 = 'QLQ-C30 SCALE'
  - use: safety_set
  - use: period_and_visit
  - use: visit_and_day

  # Pain has a baseline before each procedure, and the rest one at Screening (rulings 6 and 7)
  - set:
      sap: "6.7.4, 7.1, 8.7, 9.4, 9.8, 10.4, 11.4"
      BASETYPE: if(PARAMCD = 'VAS', 'ABLATION ' || APERIOD, 'SCREENING')
      _BASE_VISIT: if(PARAMCD = 'VAS', 1, 0)
  - baseline: {where: AVISITN = _BASE_VISIT, add: [BASE, CHG], change: AVISITN > _BASE_VISIT, sap: "15.2"}
parameters:
  VAS: Pain Visual Analogue Scale (mm)
drop: [VISITNUM]
