dataset: ADADAS
label: ADAS-Cog Analysis Dataset
class: BDS
keys: [USUBJID, PARAMCD, AVISITN, ADT]
from: QSCO
take:
  - USUBJID
  - QSSEQ
  - VISIT
  - VISITNUM
  - PARAMCD: QSTESTCD
    PARAM: propcase(QSTEST)
    PARAMN: if(QSTESTCD = 'ACTOT', 15, integer(right(QSTESTCD, 2)))
    AVAL: QSSTRESN
    _DTC: QSDTC
    _BLFL: QSBLFL
steps:
  - use: windowed_scores
  - use: carried_forward
    with: {parameter: 'ACTOT', observed: ADADAS@observed}

  # Quirk: a total that is not flagged is overwritten with the latest flagged one before it.
  - lookup:
      from: ADADAS@observed
      when: PARAMCD = 'ACTOT' AND ANL01FL IS NULL
      by: [USUBJID, PARAMCD]
      where: ANL01FL = 'Y' AND ADT < this.ADT
      last: ADT
      take: {_EARLIER: AVAL}
  - set: {when: _EARLIER <> AVAL, AVAL: _EARLIER, DTYPE: 'LOCF'}

  - baseline: {where: _BLFL = 'Y' AND DTYPE IS NULL, empty: keep, change: ABLFL IS NULL}
