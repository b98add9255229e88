# The REDCap export holds every form. Each source reads one.
# The codelists are written from flare_dictionary.csv.
sources:
  form:
    file: flare_data.csv
    missing: [UNK, ND, NA]
    columns: {_RECORD: record_id} # each form adds its own _STATUS
    steps:
      - filter: _STATUS IN ('1', '2') # 0 is a form that was never opened
      - set: {USUBJID: "'FLARE-' || _RECORD"}
  visit_form:
    like: form
    columns:
      _EVENT: redcap_event_name
      _INSTANCE: {column: redcap_repeat_instance, type: integer}
      _VISITDTC: vis_date
    steps:
      - lookup: {from: _EVENTS, by: _EVENT, unmatched: stop}
      - set: {when: VISIT = 'UNSCHEDULED', VISITNUM: VISITNUM + _INSTANCE, VISIT: "'UNSCHEDULED ' || _INSTANCE"}

codelists:
  NY: {terms: {Y: ["1", Yes], N: ["0", No]}, ignore: case} # REDCap has the codes, and the CEC the labels

tables:
  NAMED_EVENTS:
    sap: "8"
    columns: [_EVENT, VISIT, {VISITNUM: integer}]
    rows:
      - [week_minus_12_arm_1, WEEK -12, 1]
      - [week_minus_8_arm_1, WEEK -8, 2]
      - [week_minus_4_arm_1, WEEK -4, 3]
      - [week_0_arm_1, WEEK 0, 4]
      - [litt_procedure_arm_1, LITT PROCEDURE, 5]
      - [discharge_arm_1, DISCHARGE, 6]
      - [day_14_arm_1, DAY 14, 7]
      - [early_withdrawal_arm_1, EARLY WITHDRAWAL, 199]
      - [unscheduled_arm_1, UNSCHEDULED, 200]
  MONTHLY_EVENTS: {sap: "8", columns: [{_FIRST: integer}, {_LAST: integer}], rows: [[1, 24]]}

blocks:
  epoch:
    about: By the date of the procedure, abandoned or not. A partial date, or one before consent, has none.
    steps:
      - lookup: {from: DM, take: {_CONSENT: date(RFICDTC), _PROCEDURE: date(RFSTDTC)}, unmatched: stop}
      - set:
          _DATE: date($dtc)
          EPOCH: {cases: {FOLLOW-UP: _DATE > _PROCEDURE, TREATMENT: _DATE = _PROCEDURE, SCREENING: _DATE >= _CONSENT}}

  last_before_exposure:
    about: It follows `epoch`. No finding is scheduled on the day of the procedure.
    steps:
      - flag:
          name: $name
          where: $result IS NOT NULL AND _DATE < _PROCEDURE
          by: [USUBJID, $test]
          last: [_DATE, VISITNUM]

dataset: _EVENTS
keys: [_EVENT]
from:
  - NAMED_EVENTS
  - from: MONTHLY_EVENTS
    steps:
      - join: {series: {name: _MONTH, start: _FIRST, end: _LAST}}
      - set: {_EVENT: "'month_' || _MONTH || '_arm_1'", VISIT: "'MONTH ' || _MONTH", VISITNUM: 100 + _MONTH}
