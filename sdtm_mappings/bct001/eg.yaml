sources:
  ecg:
    like: visit_form
    file: ecg.xpt
    columns:
      EGTPT: {column: EGTPT, case: upper}
      _DTC: EGDAT
      _TIME: {column: EGTIM, time: hh:mm}
      _EGHRMN: {column: VRATE, label: ECG Mean Heart Rate}
      _QTAG: {column: QTINT, label: "QT Interval, Aggregate"}

dataset: EG
keys: [USUBJID, EGSEQ]
from: raw.ecg
steps:
  - set: {EGSPID: text(_LINE), EGDTC: "dtc(_DTC, _TIME)"}
  - {use: time_point, with: {name: EGTPT, number: EGTPTNUM}}
  - unpivot: {columns: [_EGHRMN, _QTAG], name: EGTESTCD, label: EGTEST, value: EGORRES, empty: keep}
  - set:
      EGORRESU: if(EGORRES IS NOT NULL, if(EGTESTCD = 'QTAG', 'ms', 'beats/min'))
      EGSTRESC: EGORRES
      EGSTRESN: number(EGORRES)
      EGSTRESU: EGORRESU
      EGSTAT: if(EGORRES IS NULL, 'NOT DONE')
  - use: epoch_and_last_before
    with: {flag: EGLOBXFL, test: EGTESTCD, result: EGORRES, dtc: EGDTC, hour: EGTPTNUM, then: _LINE}
  - sequence: [EGTESTCD, VISITNUM, _LINE]
