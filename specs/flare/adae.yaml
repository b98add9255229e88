dataset: ADAE
label: Adverse Events Analysis Dataset
class: OCCDS
keys: [USUBJID, AESEQ]
from: AE
take:
  - [USUBJID, AESEQ, AESPID, AETERM, AEBODSYS, AEDECOD, AESTDTC, AEENDTC, AEOUT]
  - [AESEV, AESER, AEREL, AERLDEV, AERLPRC, AERELNST, AEUNANT]
  - [AELLT, AELLTCD, AEPTCD, AEHLT, AEHLTCD, AEHLGT, AEHLGTCD, AEBDSYCD, AESOC, AESOCCD] # required, even if empty
steps:
  - lookup:
      from: ADSL@treated
      take: [ENRLFL, SAFFL, TRTSDT, PROCDT, PH2EDT, PH3EDT, PH4EDT, LSTFUDT, {TRTP: TRT01P, TRTA: TRT01A}]
      unmatched: stop

  # Partial dates (rulings 4 and 5). The bounds hold even outside the known month or year.
  - impute: {name: ASTDT, value: AESTDTC, day: first, month: 07-01, sap: "15.1"}
  - impute: {name: AENDT, value: AEENDTC, day: first, month: 07-01, sap: "15.1"}
  - set: {when: ASTDTF IS NOT NULL, ASTDT: "least(greatest(ASTDT, PROCDT), LSTFUDT, date(AEENDTC))", sap: "15.1"}
  - set: {when: AENDTF IS NOT NULL, AENDT: "greatest(least(greatest(AENDT, PROCDT), LSTFUDT), ASTDT)", sap: "15.1"}
  - set:
      ASTDY: study_day(ASTDT, TRTSDT)
      AENDY: study_day(AENDT, TRTSDT)
      ADURN: AENDT - ASTDT + 1
      ADURU: if(ADURN IS NOT NULL, 'DAYS')

  # Phases (ruling 6)
  - lookup: {from: PR, where: PRCAT = 'STUDY PROCEDURE', take: {_BEGUN: datetime(PRSTDTC)}}
  - set:
      sap: 11.1.1
      APHASE:
        cases:
          BASELINE: PROCDT IS NULL OR ASTDT < PROCDT OR datetime(AESTDTC) < _BEGUN
          OPERATIVE: ASTDT <= PH2EDT
          YEAR 1: ASTDT <= PH3EDT
          YEAR 2: ASTDT <= PH4EDT
      TRTEMFL: flag(SAFFL = 'Y' AND APHASE <> 'BASELINE')
  - use: first_occurrences
    sap: 11.1.1
    with: {where: TRTEMFL = 'Y', order: [ASTDT, AESEQ]}

  # The latest final review prevails, answer by answer (ruling 7)
  - lookup:
      from: _REVIEWS
      sap: "15.3"
      by: [USUBJID, {FASPID: AESPID}]
      where: _STATUS = 'FINAL'
      last: FADTC
      take: [CECSEV, CECSER, CECRLDEV, CECRLPRC, CECCAUSE, CECUNANT, {CECFL: flag(count(*) > 0)}]
  - set:
      sap: "15.3"
      ASEV: coalesce(CECSEV, AESEV)
      ASER: coalesce(CECSER, AESER)
      ARELDEV: coalesce(CECRLDEV, AERLDEV)
      ARELPRC: coalesce(CECRLPRC, AERLPRC)
      AUNANT: coalesce(CECUNANT, AEUNANT)

  # Relationship and sets of events (ruling 8)
  - lookup:
      from: RELATIONSHIPS
      sap: 11.1.1
      where: AREL IN (this.ARELDEV, this.ARELPRC)
      last: ARELN
      take: [AREL, ARELN, RELGR1]
  - set:
      sap: 11.1.1
      ACAUSE: if(RELGR1 = 'UNRELATED', coalesce(CECCAUSE, AERELNST, 'UNKNOWN'))
      ADEFL: flag(RELGR1 = 'RELATED')
      SADEFL: flag(ADEFL = 'Y' AND ASER = 'Y')
      UADEFL: flag(ADEFL = 'Y' AND AUNANT = 'Y')
      USADEFL: flag(SADEFL = 'Y' AND UADEFL = 'Y')
drop: [PROCDT, LSTFUDT, PH2EDT, PH3EDT, PH4EDT]

variables:
  CECFL: Final CEC Review Flag
  CECSEV: CEC Severity
  CECSER: CEC Serious Event
  CECRLDEV: CEC Relationship to Device
  CECRLPRC: CEC Relationship to Procedure
  CECCAUSE: CEC Cause If Unrelated
  CECUNANT: CEC Unanticipated
  ASER: Analysis Serious Event
  ARELDEV: Analysis Relationship to Device
  ARELPRC: Analysis Relationship to Procedure
  AUNANT: Analysis Unanticipated
  ACAUSE: Analysis Cause If Unrelated
  ADEFL: Adverse Device Effect Flag
  SADEFL: Serious ADE Flag
  UADEFL: Unanticipated ADE Flag
  USADEFL: Unanticipated Serious ADE Flag

tables:
  RELATIONSHIPS:
    sap: 11.1.1
    columns: [ARELN, AREL, RELGR1]
    rows:
      - [1, NOT RELATED, UNRELATED]
      - [2, UNLIKELY, UNRELATED]
      - [3, POSSIBLE, RELATED]
      - [4, PROBABLE, RELATED]
      - [5, DEFINITE, RELATED]
---
dataset: _REVIEWS # a row for each review of an event
from: FA
where: FACAT = 'CEC REVIEW'
steps:
  - summarize:
      by: [USUBJID, FASPID, FADTC]
      take:
        _STATUS: only(FASTRESC) FILTER (WHERE FATESTCD = 'STATUS')
        CECSEV: only(FASTRESC) FILTER (WHERE FATESTCD = 'SEV')
        CECSER: only(FASTRESC) FILTER (WHERE FATESTCD = 'SER')
        CECRLDEV: only(FASTRESC) FILTER (WHERE FATESTCD = 'RLDEV')
        CECRLPRC: only(FASTRESC) FILTER (WHERE FATESTCD = 'RLPRC')
        CECCAUSE: only(FASTRESC) FILTER (WHERE FATESTCD = 'CAUSE')
        CECUNANT: only(FASTRESC) FILTER (WHERE FATESTCD = 'UNANT')
