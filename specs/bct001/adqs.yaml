dataset: ADQS
label: ALSFRS-R Analysis Dataset
class: BDS
keys: [USUBJID, PARAMCD, VISITNUM]
from: QS
where: QSCAT = 'ALSFRS-R' AND QSTESTCD NOT IN ('QSALL', 'ALSGTUBE')
take:
  - [USUBJID, VISITNUM]
  - {PARAMCD: QSTESTCD, PARAM: QSTEST, AVAL: QSSTRESN, _DTC: QSDTC, SRCDOM: DOMAIN, SRCSEQ: QSSEQ}
steps:
  - lookup: {from: QS, by: [USUBJID, VISITNUM], where: QSTESTCD = 'ALSGTUBE', take: {_GASTROSTOMY: QSSTRESC}}
  - use: alsfrs_r # ruling 16
    sap: "7.2, 10.2"
    with: {gastrostomy: _GASTROSTOMY = 'Y', keep: _DTC}
  - filter: AVAL IS NOT NULL OR SRCSEQ IS NULL # a score keeps its row without a value; an item does not
  - use: randomised
  - use: timing
  - use: baseline_and_visit_flag
