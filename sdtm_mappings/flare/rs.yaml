sources:
  surgical_outcome:
    like: visit_form
    columns:
      _STATUS: surgical_outcome_complete
      _ENGEL: {column: so_engel, codelist: ENGEL, label: Engel Class}
      _ILAE: {column: so_ilae, codelist: ILAE, label: ILAE Class}

codelists:
  ENGEL:
    terms:
      IA: "1"
      IB: "2"
      IC: "3"
      IIA: "4"
      IIB: "5"
      IIC: "6"
      IID: "7"
      IIIA: "8"
      IIIB: "9"
      IVA: "10"
      IVB: "11"
      IVC: "12"
  ILAE: {terms: {1A: "1", "1": "2", "2": "3", "3": "4", "4": "5", "5": "6", "6": "7"}} # class: code

dataset: RS
keys: [USUBJID, RSTESTCD, VISITNUM]
from: raw.surgical_outcome
steps:
  - unpivot: {columns: [_ENGEL, _ILAE], name: RSTESTCD, label: RSTEST, value: RSORRES}
  - set:
      RSCAT: 'SURGICAL OUTCOME'
      RSSTRESC: RSORRES
      RSSTRESN: if(is_number(RSORRES), number(RSORRES))
      RSDTC: _VISITDTC
  - use: epoch
    with: {dtc: RSDTC}
