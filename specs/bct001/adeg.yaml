dataset: ADEG
label: ECG Analysis Dataset
class: BDS
keys: [USUBJID, PARAMCD, VISITNUM, EGSPID]
from: EG
where: EGSTRESN IS NOT NULL
take:
  - [USUBJID, VISITNUM, EGSPID, EGTPT, EGTPTNUM]
  - PARAMCD: {value: EGTESTCD, recode: {EGHRMN: HR, QTAG: QT}}
  - {AVAL: EGSTRESN, _DTC: EGDTC, SRCDOM: DOMAIN, SRCSEQ: EGSEQ}
parameters:
  HR: Heart Rate (beats/min)
  QT: QT Interval (ms)
  QTCF: QTcF Interval (ms)
steps:
  - compute:
      sap: 10.1.5
      by: [USUBJID, VISITNUM, EGSPID] # one tracing
      keep: [EGTPT, EGTPTNUM, _DTC]
      inputs: [HR, QT]
      empty: drop
      parameters:
        QTCF: QT / power(60 / HR, 1 / 3)
  - use: randomised
  - {use: timing, with: {point: EGTPT, hour: EGTPTNUM}}
  - {use: baseline_and_visit_flag, with: {order: [ADT, ADTM, VISITNUM, integer(EGSPID)]}}
  - set:
      when: PARAMCD = 'QTCF' AND APHASE = 'POST-TRANSPLANT'
      sap: 10.1.5
      CRIT1: 'QTcF > 450 ms'
      CRIT1FL: yn(round(AVAL, 8) > 450)
  - set:
      when: PARAMCD = 'QTCF' AND CHG IS NOT NULL
      sap: 10.1.5
      CRIT2: 'QTcF increase > 30 ms'
      CRIT2FL: yn(round(CHG, 8) > 30)
      CRIT3: 'QTcF increase > 60 ms'
      CRIT3FL: yn(round(CHG, 8) > 60)
