dataset: ADAE
label: Adverse Events Analysis Dataset
class: OCCDS
keys: [USUBJID, AESEQ] # AESEQ follows the line number, AESPID
from: AE
drop: [DOMAIN]
steps:
  - qualifiers: {from: AE, take: {_DEVICE: RELDEV, _PROCEDURE: RELPRC}}
  - lookup: {from: ADSL, take: [SAFFL, TRT01A, TRTSDT, TRTSDTM], unmatched: stop, sap: "5.2"} # ruling 2

  # Dates (ruling 13)
  - use: end_date
    with: {text: AEENDTC}
  - impute: {name: ASTDT, value: AESTDTC, day: first, month: first, not_before: "if(AENDT < TRTSDT, NULL, TRTSDT)"}
  - set:
      ASTDY: study_day(ASTDT, TRTSDT)
      AENDY: study_day(AENDT, TRTSDT)
  - use: treatment_emergent # ruling 22
    with: {start_time: time(AESTDTC), dose_time: time(TRTSDTM), undated: FALSE}
  - use: period_of_date
    with: {date: ASTDT, when: TRTEMFL = 'Y'}

  # Kinds of event (ruling 18)
  - set:
      ADEFL: {value: flag(AECAT = 'ADVERSE DEVICE EFFECT'), sap: "12.1"}
      SADEFL: {value: flag(ADEFL = 'Y' AND AESER = 'Y'), sap: "12.4"}
  - use: related
    each:
      - {name: RELDEVFL, answer: _DEVICE, degree: AEREL, sap: "12.2"}
      - {name: RELPRCFL, answer: _PROCEDURE, degree: AERLPRC, sap: "12.3"}

  # The first event, and the first at the highest grade; emergent or not
  - set: {AETOXGRN: integer(AETOXGR)}
  - flag: {name: AOCCFL, where: SAFFL = 'Y', first: [ASTDT, AESEQ], sap: "12.1"}
  - use: worst
    each:
      - {name: AOCCIFL, by: USUBJID, among: SAFFL = 'Y', sap: "12.1"}
      - {name: AOCCPIFL, by: [USUBJID, AEDECOD], among: SAFFL = 'Y', sap: "12.1"}
      - {name: AOCC01FL, by: [USUBJID, AEDECOD], among: SAFFL = 'Y' AND RELDEVFL = 'Y', sap: "12.2"}
      - {name: AOCC02FL, by: [USUBJID, AEDECOD], among: SAFFL = 'Y' AND RELPRCFL = 'Y', sap: "12.3"}

variables:
  ADEFL: Adverse Device Effect Flag
  SADEFL: Serious Adverse Device Effect Flag
  RELDEVFL: Related to Device Flag
  RELPRCFL: Related to Procedure Flag
  AOCC01FL: 1st Max Grade Device-Related in PT Flag
  AOCC02FL: 1st Max Grade Proc.-Related in PT Flag

blocks:
  related:
    - set:
        sap: $sap
        $name: flag($answer = 'Y' AND $degree IN ('POSSIBLY RELATED', 'PROBABLY RELATED', 'RELATED'))

  worst: # a missing grade ranks lowest
    - flag: {name: $name, where: $among, by: $by, first: [AETOXGRN desc, ASTDT, AESEQ], sap: $sap}
