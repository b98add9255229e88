dataset: ADAE
label: Adverse Events Analysis Dataset
class: OCCDS
keys: [USUBJID, AESEQ]
from: AE
drop: [DOMAIN]
steps:
  - lookup: {from: ADSL@treated, take: [SAFFL, XOVFL, TRTSDT, TR02SDT], unmatched: stop}

  # Partial dates (ruling 17)
  - impute: {name: ASTDT, value: AESTDTC, day: 15, month: 07-01, not_before: TRTSDT, sap: "8"}
  - impute: {name: AENDT, value: AEENDTC, day: 15, month: 07-01, sap: "8"}
  - set: {when: ASTDTF IS NOT NULL AND AENDTF IS NULL AND ASTDT > AENDT, ASTDT: AENDT}
  - set: {when: AENDTF IS NOT NULL AND AENDT < ASTDT, AENDT: ASTDT}

  # Stages and times (ruling 18)
  - set:
      sap: "10.5"
      ASTDY: study_day(ASTDT, TRTSDT)
      AENDY: study_day(AENDT, TRTSDT)
  - use: treatment_emergent
    sap: "10.5"
    with: {undated: FALSE}
  - set: {when: TRTEMFL = 'Y', APERIOD: "if(ASTDT >= TR02SDT, 2, 1)", sap: "10.5"}
  - lookup: {from: _PERIODS, by: [USUBJID, APERIOD], take: [TRTA, APERSDT]}
  - set:
      sap: "10.5"
      ONSDAYS: {value: ASTDT - APERSDT, label: Days from Treatment to Onset}
      ONSCAT:
        label: Time from Treatment to Onset
        cases: {0-30 DAYS: ONSDAYS <= 30, 31-90 DAYS: ONSDAYS <= 90, ">90 DAYS": ONSDAYS > 90}
      RESDAYS: {value: AENDT - ASTDT, label: Days from Onset to Resolution}
      RESCAT:
        label: Time from Onset to Resolution
        cases:
          UNRESOLVED: AENDT IS NULL
          0-30 DAYS: RESDAYS <= 30
          31-90 DAYS: RESDAYS <= 90
          ">90 DAYS": RESDAYS > 90
  - use: first_occurrences
    with: {where: TRTEMFL = 'Y', by: [USUBJID, APERIOD], order: [ASTDT, AESEQ]}
