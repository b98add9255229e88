dataset: EG
keys: [USUBJID, EGTESTCD, VISITNUM]
from: raw.examination
where: _ECG IS NOT NULL
take:
  - [USUBJID, VISITNUM, VISIT, EPOCH]
  - {EGTESTCD: 'INTP', EGTEST: 'Interpretation', EGORRES: _ECG, EGSTRESC: _ECG, EGDTC: _DTC}
steps:
  - use: last_before_exposure
    with: {name: EGLOBXFL, test: EGTESTCD, result: EGORRES}
