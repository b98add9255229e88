dataset: ADSV
label: Visit Attendance Analysis Dataset
class: BDS
keys: [USUBJID, PARAMCD, AVISITN]
from: ADSL
where: SAFFL = 'Y'
take: [USUBJID, SAFFL, PPROTFL, TRTSDT, {TRTP: TRT01P, TRTA: TRT01A, _END: "coalesce(EOSDT, LSTFUDT)"}]
steps:
  - join: {from: SCHEDULE}
  - join: {series: {name: _MONTH, start: _FIRST, end: _LAST}}
  - set:
      sap: "8, 12.3"
      AVISIT: if(_MONTH = 0, 'Day 14', 'Month ' || _MONTH)
      AVISITN: if(_MONTH = 0, 0.5, _MONTH)
      _TARGET: TRTSDT + round(28 * AVISITN)
  - lookup: {from: SV, by: [USUBJID, {VISIT: upper(AVISIT)}], take: {ADT: date(SVSTDTC)}}
  - filter: {where: ADT IS NOT NULL OR _TARGET + _WINDOW <= _END, sap: "17"} # attended, or due
  - set:
      sap: "12.2, 17"
      PARAMCD: 'ATTEND'
      ADY: study_day(ADT, TRTSDT)
      AVALC: yn(ADT IS NOT NULL)
      CRIT1: 'Attended within the window'
      CRIT1FL: yn(abs(ADT - _TARGET) <= _WINDOW)
parameters:
  ATTEND: Visit Attended

tables:
  SCHEDULE: # runs of months with their window in days (ruling 1); month 0 stands for Day 14
    sap: "8"
    columns: [{_FIRST: integer}, {_LAST: integer}, {_WINDOW: integer}]
    rows:
      - [0, 1, 4]
      - [2, 17, 7]
      - [18, 18, 14]
      - [19, 23, 7]
      - [24, 24, 14]
