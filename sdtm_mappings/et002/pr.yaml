sources:
  sonications:
    like: treatment_form
    file: sonications.csv
    keys: [_SITE, _SUBJECT, _STAGE, _NUMBER]
    columns:
      _NUMBER: {column: Sonication Number, type: integer}
      _SECONDS: {column: "Sonication Duration [sec]", type: float}
      PRDOSE: Energy [J]

dataset: PR
keys: [USUBJID, VISITNUM, PRSPID]
from: raw.sonications
steps:
  - lookup: {from: raw.treatment, by: [USUBJID, VISITNUM], take: {PRSTDTC: _DTC}, unmatched: stop}
  - sequence: [VISITNUM, _NUMBER]
  - set:
      PRSPID: text(_NUMBER)
      PRTRT: 'SONICATION'
      PRDUR: "'PT' || _SECONDS || 'S'"
      PRDOSU: if(PRDOSE IS NOT NULL, 'Joule')
