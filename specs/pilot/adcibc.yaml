dataset: ADCIBC
label: CIBIC+ Analysis Dataset
class: BDS
keys: [USUBJID, PARAMCD, AVISITN, ADT]
from: QSGI
take: [USUBJID, QSSEQ, VISIT, VISITNUM, {PARAMCD: 'CIBICVAL'}, {AVAL: QSSTRESN}, {_DTC: QSDTC}]
parameters:
  CIBICVAL: {PARAM: CIBIC Score, PARAMN: 1}
steps:
  - use: windowed_scores
  - use: carried_forward
    with: {parameter: 'CIBICVAL', observed: ADCIBC@observed}
  - set: {when: AVISITN = 24, AWHI: 220} # quirk: published, but never enforced
