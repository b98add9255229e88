sources:
  crst:
    like: visit_form
    file: crst.csv
    keys: [_SITE, _SUBJECT, _STAGE, _VISIT, _ASSESSOR]
    columns:
      _DTC: Assessment Date
      _ASSESSOR: {column: Assessor, codelist: ASSESSOR}
      REVDTC: Core Lab Review Date
      _HAND: {column: Right or Left Handed, codelist: SIDE}
      CR01R: Item 1 Face [Rest]
      CR02R: Item 2 Tongue [Rest]
      CR02P: Item 2 Tongue [Posture]
      CR03A: Item 3 Voice [Action]
      CR04R: Item 4 Head [Rest]
      CR04P: Item 4 Head [Posture]
      CR05R: Item 5 RUE [Rest]
      CR05P: Item 5 RUE [Posture]
      CR05A: Item 5 RUE [Action]
      CR06R: Item 6 LUE [Rest]
      CR06P: Item 6 LUE [Posture]
      CR06A: Item 6 LUE [Action]
      CR07R: Item 7 Trunk [Rest]
      CR07P: Item 7 Trunk [Posture]
      CR08R: Item 8 RLE [Rest]
      CR08P: Item 8 RLE [Posture]
      CR08A: Item 8 RLE [Action]
      CR09R: Item 9 LLE [Rest]
      CR09P: Item 9 LLE [Posture]
      CR09A: Item 9 LLE [Action]
      CR10P: Item 10 Orthostatic [Posture]
      CR11RT: Item 11 Handwriting [Right]
      CR11LT: Item 11 Handwriting [Left]
      CR12RT: Item 12 Drawing A [Right]
      CR12LT: Item 12 Drawing A [Left]
      CR13RT: Item 13 Drawing B [Right]
      CR13LT: Item 13 Drawing B [Left]
      CR14RT: Item 14 Drawing C [Right]
      CR14LT: Item 14 Drawing C [Left]
      CR15RT: Item 15 Pouring [Right]
      CR15LT: Item 15 Pouring [Left]
      CR16: Item 16 Speaking
      CR17: Item 17 Eating
      CR18: Item 18 Drinking
      CR19: Item 19 Hygiene
      CR20: Item 20 Dressing
      CR21: Item 21 Writing
      CR22: Item 22 Working
      CR23: Item 23 Social

codelists:
  ASSESSOR: {terms: [TREMOR CORE LAB, BLINDED SITE ASSESSOR, UNBLINDED SITE ASSESSOR], ignore: case}

dataset: RS
keys: [USUBJID, VISITNUM, RSEVAL, RSTESTCD]
from: raw.crst
steps:
  - unpivot: {columns: CR*, name: RSTESTCD, label: RSTEST, value: RSORRES, empty: keep}
  - set:
      RSCAT: 'CRST'
      RSSCAT: {cases: {PART A: RSTESTCD < 'CR11', PART B: RSTESTCD < 'CR16'}, otherwise: PART C}
      RSEVAL: _ASSESSOR
      RSDTC: _DTC
      RSSTRESC: RSORRES
      RSSTRESN: integer(RSORRES)
      RSSTAT: if(RSORRES IS NULL, 'NOT DONE')
  - filter: RSORRES IS NOT NULL OR RSSCAT <> 'PART C' OR RSEVAL <> 'TREMOR CORE LAB' # a video does not show Part C
supplemental: [REVDTC]
checks:
  - RSSTRESN BETWEEN 0 AND 4
---
dataset: SC
keys: [USUBJID, SCTESTCD, VISITNUM, SCEVAL]
from: raw.crst
where: _HAND IS NOT NULL
take:
  - [USUBJID, VISITNUM, VISIT]
  - {SCTESTCD: 'HANDDOM', SCTEST: 'Dominant Hand', SCORRES: _HAND, SCSTRESC: _HAND, SCEVAL: _ASSESSOR, SCDTC: _DTC}
