sources:
  form:
    missing: [ND, Not Done]
    date: DD MON YYYY
    keys: [_SUBJECT]
    columns: {_SUBJECT: Subject}
    steps:
      - set: {USUBJID: "'BCT001-' || _SUBJECT"}
  log:
    like: form
    keys: [_SUBJECT, _LINE]
    columns: {_LINE: {column: RecordPosition, type: integer}}
  visit_form:
    like: form
    keys: [_SUBJECT, _INSTANCE, _LINE]
    columns: {_FOLDER: Folder, _INSTANCE: InstanceName, _LINE: {column: RecordPosition, type: integer}}
    steps:
      - lookup: {from: FOLDERS, by: _FOLDER}
      - set:
          when: _FOLDER = 'UNS'
          VISITNUM: VISITNUM + integer(regexp_extract(_INSTANCE, '\d+'))
          VISIT: concat_ws(' ', VISIT, VISITNUM - 100)

codelists:
  NY: {terms: {Y: Yes, N: No}}

tables:
  FOLDERS:
    sap: "3.3"
    columns: [_FOLDER, {VISITNUM: integer}, VISIT]
    rows:
      - [SCR, 1, VISIT 1 SCREENING]
      - [V2, 2, VISIT 2 ENROLLMENT]
      - [V3, 3, VISIT 3]
      - [V4, 4, VISIT 4 BMA]
      - [V5, 5, VISIT 5 TRANSPLANT]
      - [V6, 6, VISIT 6]
      - [V7, 7, VISIT 7]
      - [V8, 8, VISIT 8]
      - [PC1, 9, PHONE CALL 1]
      - [V9, 10, VISIT 9]
      - [PC2, 11, PHONE CALL 2]
      - [V10, 12, VISIT 10 EOS]
      - [ET, 99, EARLY TERMINATION]
      - [UNS, 100, UNSCHEDULED] # the nth is 100 + n

blocks:
  time_point:
    about: Numbers a time point by its hour, or the first hour of its span.
    steps:
      - set: {$number: "if($name = 'PRE-DOSE', 0, integer(regexp_extract($name, '^\\d+')))"}

  epoch:
    about: By the day, since the treatment is a single transplant. A partial date has no epoch.
    steps:
      - lookup: {from: DM, take: {_DOSED: datetime(RFXSTDTC)}, unmatched: stop}
      - set:
          _DAYS: date($dtc) - date(_DOSED)
          EPOCH: {cases: {FOLLOW-UP: _DAYS > 0, TREATMENT: _DAYS = 0, SCREENING: date($dtc) IS NOT NULL}}

  epoch_and_last_before:
    about: Also flags each test's last result before the transplant (ruling 4).
    defaults: {hour: 0}
    steps:
      - use: epoch
        with: {dtc: $dtc}
      - set:
          _PRE_DOSE: VISITNUM = 5 AND coalesce($hour, 0) = 0
          _BEFORE: coalesce(datetime($dtc) < _DOSED, _DAYS < 0 OR (_DAYS = 0 AND _PRE_DOSE))
      - flag:
          name: $flag
          where: _BEFORE AND $result IS NOT NULL
          by: [USUBJID, $test]
          last: [$dtc, VISITNUM, $then]
