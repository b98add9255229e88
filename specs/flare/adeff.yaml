dataset: ADEFF
label: Seizure Outcomes Analysis Dataset
class: BDS
keys: [USUBJID, PARAMCD, AVISITN, DTYPE]
from:
  - from: _DIARY_TOTALS
    steps:
      - unpivot: {columns: [_SZRATE, _AASRATE, _DISRATE, _RESCRATE], name: PARAMCD, value: NEVENT}
      - set: {AVAL: 28 * NEVENT / NDAYS, sap: "11.1.3, 12.4"}
      - stack: {from: _DIARY_TOTALS, steps: [{set: {PARAMCD: 'SZFREE84', AVAL: 84 * _FREE_DAYS / NDAYS, sap: 11.1.3}}]}
      - stack: {from: _DIARY_TOTALS, steps: [{set: {PARAMCD: 'LONGFREE', AVAL: _LONGEST, sap: 11.1.3}}]}
      - set: {ANL01FL: {value: flag(_ENOUGH), comment: Enough diary days in this period.}, sap: 11.1.3}
  - from: _WORST_RATES
    take: [USUBJID, AVISIT, AVISITN, ASTDT, AENDT, AVAL, _ROLE, {PARAMCD: 'SZRATE', DTYPE: 'WC'}]
steps:
  - baseline: {where: AVISIT = 'Baseline', change: AVISIT <> 'Baseline', sap: 11.1.3}

  # Responders, by quarter; a missing response is none (ruling 20)
  - copy:
      sap: 11.1.3
      where: PARAMCD = 'SZRATE' AND DTYPE IS NULL AND _MONTHS = 3 AND PCHG IS NOT NULL
      set:
        PARAMCD: 'RESP50'
        AVAL: if(round(PCHG, 8) <= -50, 1, 0)
        NEVENT: NULL
        BASE: NULL
        CHG: NULL
        PCHG: NULL
  - stack:
      from: _PERIODS
      where: _EXITED AND _MONTHS = 3
      take: [USUBJID, AVISIT, AVISITN, ASTDT, AENDT, {PARAMCD: 'RESP50', DTYPE: 'WC', AVAL: 0}]
  - filter:
      sap: "17"
      where: PARAMCD <> 'RESP50' OR DTYPE IS NULL OR count(*) OVER (PARTITION BY USUBJID, PARAMCD, AVISITN) = 1
  - set: {when: PARAMCD = 'RESP50', AVALC: yn(AVAL = 1)}
  - use: worst_case_flag
    with:
      where: PARAMCD = 'RESP50' OR (PARAMCD = 'SZRATE' AND _ROLE IN ('PRIMARY', 'WHOLE'))

  # Engel and ILAE classes, as collected (ruling 12)
  - stack:
      from: RS
      take: [USUBJID, RSSEQ, VISIT, VISITNUM, {PARAMCD: RSTESTCD, ADT: date(RSDTC), AVALC: RSSTRESC}]
      steps:
        - use: analysis_visit
        - set: {AVALCAT1: "regexp_replace(AVALC, '[A-D]$', '')", sap: "11.1.3, Appendix B"}
        - set: {_BEFORE: "if(AVISITN <= 12, AVISITN - 3, AVISITN - 6)"} # Early Withdrawal, 99, finds no visit
        - lookup: {by: [USUBJID, PARAMCD, {AVISITN: _BEFORE}], take: {PREVCAT1: AVALCAT1}, sap: 11.1.3}

  - use: subject
    with: {also: [DIARYFL, SITEGR1, AGEGR1, RACEGR1, SEX, RATEGR1, DURGR1, VNSGR1, PROCGR1, MRIGR1]}
  - filter: SAFFL = 'Y'
  - use: treatment_changes
    with: {date: "coalesce(ADT, AENDT)"}

parameters:
  SZRATE: Seizures per 28 Days
  AASRATE: Seizures with Altered Awareness per 28 Days
  DISRATE: Disabling Seizures per 28 Days
  RESCRATE: Uses of Rescue Medication per 28 Days
  SZFREE84: Seizure-Free Days per 84 Days
  LONGFREE: Longest Seizure-Free Interval (days)
  RESP50: Seizure Rate Reduced by 50% or More
  ENGEL: Engel Class
  ILAE: ILAE Class
variables:
  NEVENT: Number of Events
  PREVCAT1: Category 1 at the Previous Visit
---
# The days that a subject lacks take the rate of whoever did worst on those days (rulings 20 and 21).
dataset: _WORST_RATES
keys: [USUBJID, AVISITN]
from: _PERIODS
where: _EXITED AND _ROLE IN ('PRIMARY', 'WHOLE')
take: [USUBJID, AVISITN, _DAY0, ASTDT, AENDT]
steps:
  - join: {series: {name: POSTDAY, start: ASTDT - _DAY0, end: AENDT - _DAY0}, unmatched: drop}
  - lookup: {from: ADDIARY, by: [USUBJID, POSTDAY], take: {_OWN: NSEIZ}}
  - filter: _OWN IS NULL
  - join: {from: ADDIARY, by: POSTDAY, take: [NSEIZ, {_DONOR: USUBJID}], unmatched: drop}
  - summarize: {by: [USUBJID, AVISITN, _DONOR], take: {_PER_DAY: mean(NSEIZ)}, sap: "17"}
  - summarize: {by: [USUBJID, AVISITN], take: {_WORST: max(_PER_DAY)}, sap: "17"}
  - lookup: {from: _PERIODS, by: [USUBJID, AVISITN], take: [AVISIT, ASTDT, AENDT, _ROLE, {_DAYS: 28 * _MONTHS}]}
  - lookup: {from: _DIARY_TOTALS, by: [USUBJID, AVISITN], take: {_SEIZURES: _SZRATE, _COMPLETED: NDAYS}}
  - set:
      sap: "17"
      AVAL: 28 * (coalesce(_SEIZURES, 0) + _WORST * (_DAYS - coalesce(_COMPLETED, 0))) / _DAYS
