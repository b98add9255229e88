sources:
  tx:
    like: visit_form
    file: tx.xpt
    keys: [_SUBJECT, ECROUTE]
    columns:
      _VERSION: {column: PROTVER, case: upper}
      ECROUTE: {column: TXROUTE, codelist: ROUTE}
      ECOCCUR: {column: TXYN, codelist: NY}
      _DTC: TXDAT
      _TIME: {column: TXTIM, time: hh:mm}
      ECDOSE: TXNINJ
      ECLOT: TXKIT
    steps:
      - set: {ECSTDTC: "dtc(_DTC, _TIME)"}
      - lookup: {from: raw.kits, by: {_KIT: ECLOT}, when: ECOCCUR = 'Y', unmatched: stop}

codelists:
  ROUTE: {terms: {INTRAMUSCULAR: IM, INTRATHECAL: IT}}

dataset: EC # blinded, and with the routes that were not given
sap: "4"
keys: [USUBJID, ECROUTE]
from: raw.tx
steps:
  - set:
      ECTRT: 'MSC-NTF OR PLACEBO'
      ECPRESP: 'Y'
      EPOCH: 'TREATMENT'
      ECDOSU: if(ECDOSE IS NOT NULL, 'INJECTION')
      ECDOSFRM: 'INJECTION'
      ECENDTC: {value: ECSTDTC, comment: Only the start was recorded.}
---
dataset: EX
sap: "4"
keys: [USUBJID, EXSTDTC, EXROUTE]
from: raw.tx
where: ECOCCUR = 'Y'
take:
  - [USUBJID, VISITNUM, VISIT]
  - {EXTRT: _TREATMENT, EXLOT: ECLOT, EXROUTE: ECROUTE, EXSTDTC: ECSTDTC, EXENDTC: ECSTDTC, EPOCH: 'TREATMENT'}
  - {EXDOSE: ECDOSE, EXDOSU: "if(ECDOSE IS NOT NULL, 'INJECTION')", EXDOSFRM: 'INJECTION'}
