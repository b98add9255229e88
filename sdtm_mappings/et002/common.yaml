sources:
  form:
    missing: [ND, N/A]
    date: MM/DD/YYYY
    columns:
      _SITE: {column: Site}
      _SUBJECT: {column: Subject ID}
    steps:
      - check: {must: _SITE IS NOT NULL AND _SUBJECT IS NOT NULL, message: A row has no site or no subject.}
      - set: {USUBJID: "concat_ws('-', 'ET002', _SITE, _SUBJECT)"}
  visit_form:
    like: form
    keys: [_SITE, _SUBJECT, _STAGE, _VISIT]
    columns:
      _STAGE: {column: Stage, codelist: STAGE}
      _VISIT: Visit
    steps:
      - use: visit
  treatment_form:
    like: form
    columns:
      _STAGE: {column: Stage, codelist: STAGE}
    steps:
      - use: visit
        with: {visit: 'Treatment'}

codelists:
  NY: {terms: {Y: Yes, N: No}}
  NYU: {terms: {Y: Yes, N: No, U: Unknown}}
  STAGE: {terms: [MAIN, CROSSOVER], ignore: case}
  SIDE: {terms: [RIGHT, LEFT], ignore: case}
  NORMAL: {terms: [NORMAL, ABNORMAL], ignore: case}
  TREATMENT: {terms: [ExAblate, Sham]}

tables:
  CRF_VISITS:
    sap: "4"
    columns: [_VISIT, VISIT, {VISITNUM: integer}]
    rows:
      - [Screening, SCREENING, 1]
      - [Baseline Assessment, BASELINE, 2]
      - [Treatment, TREATMENT, 3]
      - [1 Day, DAY 1, 4]
      - [1 Week, WEEK 1, 5]
      - [1 Month, MONTH 1, 6]
      - [3 Month, MONTH 3, 7]
      - [6 Month, MONTH 6, 8]
      - [12 Month, MONTH 12, 9]

blocks:
  visit:
    about: Unscheduled visit n is number 90 + n. The Crossover stage repeats the visits, with 200 added.
    defaults: {stage: _STAGE, visit: _VISIT}
    steps:
      - set: {_STAGE: $stage, _VISIT: $visit, _UNSCHEDULED: _VISIT LIKE 'Unscheduled %'}
      - check: {must: _STAGE IS NOT NULL AND _VISIT IS NOT NULL, message: A row has no stage or no visit.}
      - lookup: {from: CRF_VISITS, by: _VISIT, when: NOT _UNSCHEDULED}
      - set: {when: _UNSCHEDULED, VISIT: upper(_VISIT), VISITNUM: "90 + integer(split_part(_VISIT, ' ', 2))"}
      - set: {when: _STAGE = 'CROSSOVER', VISIT: "'CROSSOVER ' || VISIT", VISITNUM: 200 + VISITNUM}
