tables:
  CRITERIA:
    columns: [IETESTCD, IETEST]
    rows:
      - [INCL01, Unilateral MTLE confirmed]
      - [INCL02, Able to consent]
      - [INCL03, 3 or more complex partial seizures a month]
      - [INCL04, Stable AED regimen]
      - [INCL05, Candidate for resection]
      - [INCL06, No exclusion criterion applies]

dataset: IE
keys: [USUBJID, IETESTCD]
from: raw.enrollment
take: [USUBJID, VISITNUM, VISIT, _INCL01.._INCL06]
steps:
  - unpivot: {columns: _INCL*, name: IETESTCD, value: _FAILED}
  - filter: _FAILED = 'Y'
  - lookup: {from: CRITERIA, by: IETESTCD}
  - set: {IECAT: 'INCLUSION', IEORRES: 'N', IESTRESC: 'N', EPOCH: 'SCREENING'}
