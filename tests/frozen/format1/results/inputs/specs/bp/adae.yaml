dataset: ADAE
label: Adverse Events Analysis Dataset
class: OCCDS
keys: [USUBJID, AESEQ]
from: AE
take: [USUBJID, AESEQ, AETERM, AEDECOD, AESEV, AESTDTC, AEENDTC]
steps:
  - qualifiers: {from: AE, take: [AEREPORT]}
  - lookup: {from: ADSL, take: [TRTSDT]}
  - impute: {name: AENDT, value: AEENDTC, day: last, month: last}
  - impute: {name: ASTDT, value: AESTDTC, day: first, month: first, not_before: TRTSDT}
  - use: treatment_emergent
---
dataset: ADTTE
label: Time to Event Analysis Dataset
class: BDS
keys: [USUBJID, PARAMCD]
from: ADSL
take: [USUBJID, TRTSDT, TRTEDT]
steps:
  - time_to_event:
      parameter: {TTAE: Time to First Adverse Event (days)}
      start: TRTSDT
      events:
        - {from: ADAE, where: TRTEMFL = 'Y', date: ASTDT, sequence: AESEQ, describe: ADVERSE EVENT}
      censor:
        - {date: TRTEDT, describe: LAST DOSE}
