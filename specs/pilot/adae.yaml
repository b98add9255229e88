dataset: ADAE
label: Adverse Events Analysis Dataset
class: OCCDS
keys: [USUBJID, AESEQ]
from: AE
steps:
  - use: subject
    with: {also: [SITEID, {TRTA: TRT01A}, {TRTAN: TRT01AN}, SAFFL]}
  - impute: {name: ASTDT, value: AESTDTC, day: first} # a bare year stays missing
  - set:
      ASTDY: study_day(ASTDT, TRTSDT)
      AENDT: date(AEENDTC)
      AENDY: study_day(AENDT, TRTSDT)
      ADURN: if(ASTDTF IS NULL, AENDT - ASTDT + 1)
      ADURU: if(ADURN IS NOT NULL, 'DAY')
      TRTEMFL: flag(ASTDT >= TRTSDT)
      CQ01NAM:
        cases:
          DERMATOLOGIC EVENTS: >-
            regexp_matches(AEDECOD, 'APPLICATION|DERMATITIS|ERYTHEMA|BLISTER')
            OR (AEBODSYS = 'SKIN AND SUBCUTANEOUS TISSUE DISORDERS'
                AND AEDECOD NOT IN ('COLD SWEAT', 'HYPERHIDROSIS', 'ALOPECIA'))
  - use: first_occurrences
    with: {where: TRTEMFL = 'Y', order: [ASTDT, AESEQ]}
    each:
      - {}
      - {where: TRTEMFL = 'Y' AND AESER = 'Y', subject: AOCC02FL, system: AOCC03FL, term: AOCC04FL}
  - flag: {name: AOCC01FL, where: TRTEMFL = 'Y' AND CQ01NAM IS NOT NULL, first: [ASTDT, AESEQ]}

variables:
  AOCC01FL: 1st Occurrence 01 Flag for CQ01
  AOCC02FL: 1st Occurrence 02 Flag for Serious
  AOCC03FL: 1st Occurrence 03 Flag for Serious SOC
  AOCC04FL: 1st Occurrence 04 Flag for Serious PT
drop: [DOMAIN]
