dataset: ADDIARY
label: Seizure Diary Days Analysis Dataset
class: OTHER
structure: One row a treated subject and completed diary day
keys: [USUBJID, ADT]
from: FA
where: FACAT = 'DIARY' AND FASTAT IS NULL # completed days alone (ruling 14)
take: [USUBJID, FAOBJ, {ADT: date(FADTC), _COUNT: "coalesce(FASTRESN, 0)"}]
steps:
  - lookup: {from: DIARY_OBJECTS, by: FAOBJ}
  - summarize:
      sap: "11.1.3, 12.4"
      by: [USUBJID, ADT]
      take:
        NSEIZ: {value: sum(_COUNT * _SEIZURE), label: Seizures}
        NDISAB: {value: sum(_COUNT * _DISABLING), label: Disabling Seizures}
        NAWARE: {value: sum(_COUNT * _ALTERED), label: Seizures with Altered Awareness}
        NRESCUE: {value: sum(_COUNT * _RESCUE), label: Uses of Rescue Medication}
  - lookup: {from: ADSL@treated, where: SAFFL = 'Y', take: TRTSDT, unmatched: drop}
  - set:
      POSTDAY: {value: ADT - TRTSDT, label: Days Since the Procedure}
      SPELL: # a missing day does not end a spell (ruling 16)
        label: Seizure-Free Spell Number
        value: count_if(NSEIZ > 0) OVER (PARTITION BY USUBJID ORDER BY ADT)
        sap: 11.1.3
  - sequence: ADT

tables:
  DIARY_OBJECTS: # what each counts towards (ruling 14)
    sap: 11.1.3
    columns: [FAOBJ, {_SEIZURE: integer}, {_DISABLING: integer}, {_ALTERED: integer}, {_RESCUE: integer}]
    rows:
      - [AURA, 1, 0, 0, 0]
      - [AWARE MOTOR OR AUTONOMIC SEIZURE, 1, 1, 0, 0]
      - [IMPAIRED AWARENESS SEIZURE, 1, 1, 1, 0]
      - [BILATERAL CONVULSIVE SEIZURE, 1, 1, 1, 0]
      - [UNCLASSIFIED SEIZURE, 1, 0, 0, 0]
      - [RESCUE MEDICATION, 0, 0, 0, 1]
      - [SEIZURE, 0, 0, 0, 0] # the day's yes or no, which has no count
  PERIODS: # first and last month; a role marks those that the diary rule or the worst case reads
    sap: "11.1.3, 12.7"
    columns: [AVISITN, {_FIRST: integer}, {_LAST: integer}, _ROLE]
    rows:
      - [0, ~, ~, BASELINE]
      - [101, 1, 3, PRIMARY]
      - [102, 4, 6, PRIMARY]
      - [103, 7, 9, PRIMARY]
      - [104, 10, 12, PRIMARY]
      - [105, 13, 15, ~]
      - [106, 16, 18, ~]
      - [107, 19, 21, ~]
      - [108, 22, 24, ~]
      - [201, 7, 12, ~]
      - [202, 13, 18, PRIMARY]
      - [203, 19, 24, PRIMARY]
      - [204, 13, 24, ~]
      - [302, 1, 6, ~]
      - [303, 1, 9, ~]
      - [304, 1, 12, ~]
      - [305, 1, 15, ~]
      - [306, 1, 18, ~]
      - [307, 1, 21, ~]
      - [308, 1, 24, WHOLE]
---
dataset: _PERIODS # a row for each treated subject and diary period (ruling 13)
keys: [USUBJID, AVISITN]
from: ADSL@treated
where: SAFFL = 'Y'
take: [USUBJID, {_DAY0: TRTSDT, ASTDT: BLSDT, AENDT: BLEDT, AVISIT: 'Baseline', _EXITED: EOSSTT <> 'ONGOING'}]
steps:
  - join: {from: PERIODS}
  - set:
      when: _ROLE <> 'BASELINE'
      sap: "11.1.3, 12.3"
      AVISIT: concat('Month ', _FIRST, '-', _LAST)
      ASTDT: _DAY0 + 28 * (_FIRST - 1) + 1
      AENDT: _DAY0 + 28 * _LAST
      _MONTHS: _LAST - _FIRST + 1
---
dataset: _DIARY_TOTALS # a row for each period with a completed day; each count is named after its rate
keys: [USUBJID, AVISITN]
from: _PERIODS
take: [USUBJID, AVISITN, ASTDT, AENDT]
steps:
  - join:
      from: ADDIARY
      where: ADT >= this.ASTDT AND ADT <= this.AENDT
      take: [SPELL, NSEIZ, NDISAB, NAWARE, NRESCUE]
      unmatched: drop
  - set: {_SPELL_DAYS: "count_if(NSEIZ = 0) OVER (PARTITION BY USUBJID, AVISITN, SPELL)", sap: 11.1.3}
  - summarize:
      sap: "11.1.3, 12.4"
      by: [USUBJID, AVISITN]
      take:
        NDAYS: {value: count(*), label: Completed Diary Days}
        _SZRATE: sum(NSEIZ)
        _AASRATE: sum(NAWARE)
        _DISRATE: sum(NDISAB)
        _RESCRATE: sum(NRESCUE)
        _FREE_DAYS: count_if(NSEIZ = 0)
        _LONGEST: max(_SPELL_DAYS)
  - lookup: {from: _PERIODS, by: [USUBJID, AVISITN], take: [AVISIT, ASTDT, AENDT, _ROLE, _MONTHS]}
  - set: {_ENOUGH: _ROLE = 'BASELINE' OR NDAYS >= 70 * _MONTHS / 3, sap: 11.1.3} # ruling 15
