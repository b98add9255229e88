dataset: LB
keys: [USUBJID, LBTESTCD, VISITNUM]
from: raw.examinations
where: _PREGNANCY IS NOT NULL
take:
  - [USUBJID, VISITNUM, VISIT]
  - {LBTESTCD: 'HCG', LBTEST: 'Choriogonadotropin Beta', LBCAT: 'PREGNANCY TEST', LBSPEC: 'SERUM'}
  - {LBORRES: _PREGNANCY, LBSTRESC: _PREGNANCY, LBDTC: _VISITDTC}
steps:
  - use: epoch
    with: {dtc: LBDTC}
  - use: last_before_exposure
    with: {name: LBLOBXFL, test: LBTESTCD, result: LBORRES}
