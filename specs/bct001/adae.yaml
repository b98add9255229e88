dataset: ADAE
label: Adverse Events Analysis Dataset
class: OCCDS
keys: [USUBJID, AESEQ]
from: AE
take:
  - [USUBJID, AESEQ, AESPID, AETERM, AEDECOD, AEBODSYS, AETOXGR, AESER, AEREL, AEACN, AEOUT, AESTDTC, AEENDTC]
  - [AELLT, AELLTCD, AEPTCD, AEHLT, AEHLTCD, AEHLGT, AEHLGTCD, AEBDSYCD, AESOC, AESOCCD] # required, even if empty
steps:
  - qualifiers: {from: AE, take: [AECHDTC, AECHSEV, AEPROC]}
  - {use: randomised, with: {also: RFICDT}}
  - use: dates_and_emergence
  - set:
      sap: "13"
      ASTDY: study_day(ASTDT, TRTSDT)
      AENDY: study_day(AENDT, TRTSDT)

  # Severity and the categories of the tables (ruling 13)
  - set:
      sap: 10.1.1
      ATOXGR: if(_CHANGED > _FIRST, AECHSEV, coalesce(AETOXGR, 'SEVERE'))
      ATOXGRN: greatest(_FIRST, _CHANGED)
      RELGR1: if(AEREL IN ('NOT RELATED', 'UNLIKELY'), 'NOT RELATED', 'RELATED')
      PROCFL: {value: "flag(AEPROC NOT IN ('NO', ''))", label: Procedure-Related Flag}
      WDRAWFL: {value: flag(AEACN = 'DRUG WITHDRAWN'), label: Led to Treatment Withdrawal Flag}
      FATALFL: {value: flag(AEOUT = 'FATAL'), label: Led to Death Flag}
      EMERGDT: {value: "if(WORSFL = 'Y', date(AECHDTC), if(TRTEMFL = 'Y', ASTDT))", label: Date of Emergence}
  - use: first_occurrences # AESEQ follows the log's line numbers
    sap: 10.1.1
    each:
      - {where: TRTEMFL = 'Y', order: [EMERGDT, AESEQ]}
      - where: TRTEMFL = 'Y'
        order: [ATOXGRN desc, EMERGDT, AESEQ]
        subject: AOCCIFL
        system: AOCCSIFL
        term: AOCCPIFL

blocks:
  dates_and_emergence: # SUPPAE's AETRTEM uses it too
    # Partial dates (ruling 11): a start is put on the day of the transplant if it could be
    - impute: {name: AENDT, value: AEENDTC, day: last, month: last, sap: 10.1.1}
    - set: {_TRANSPLANT: "if(AENDT IS NULL OR AENDT >= TRTSDT, TRTSDT)", ASTDTM: datetime(AESTDTC)}
    - impute:
        name: ASTDT
        sap: 10.1.1
        value: AESTDTC
        day: first
        month: first
        year: first
        not_before: coalesce(_TRANSPLANT, if(AESTDTC IS NULL, RFICDT))

    # Emergent if it starts after the transplant, or gets worse after it (rulings 12 and 13)
    - lookup: {from: GRADES, by: {ATOXGR: "coalesce(AETOXGR, 'SEVERE')"}, take: {_FIRST: ATOXGRN}, sap: 10.1.1}
    - lookup: {from: GRADES, by: {ATOXGR: AECHSEV}, take: {_CHANGED: ATOXGRN}, sap: 10.1.1}
    - use: treatment_emergent
      sap: 10.1.1
      each:
        - {name: _STARTED, start_time: ASTDTM, dose_time: TRTSDTM, undated: FALSE}
        - {name: _MOVED, start: date(AECHDTC), start_time: datetime(AECHDTC), dose_time: TRTSDTM, undated: FALSE}
    - set:
        sap: 10.1.1
        PREFL: flag(_STARTED <> 'Y')
        WORSFL: {value: flag(PREFL = 'Y' AND _MOVED = 'Y' AND _CHANGED > _FIRST), label: Emergent by Worsening Flag}
        TRTEMFL: flag(_STARTED = 'Y' OR WORSFL = 'Y')

tables:
  GRADES:
    columns: [ATOXGR, ATOXGRN]
    rows: [[MILD, 1], [MODERATE, 2], [SEVERE, 3], [POTENTIALLY LIFE-THREATENING, 4]]
