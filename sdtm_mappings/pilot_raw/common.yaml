sources:
  form:
    columns: {STUDYID: STUDY, _PATNUM: PATNUM}
    steps:
      - set: {USUBJID: "'01-' || _PATNUM"}

codelists:
  NY: {terms: {Y: Yes, N: No}}

tables:
  VISITS:
    columns: [VISIT, VISITNUM, VISITDY]
    rows:
      - [SCREENING 1, 1, -7]
      - [SCREENING 2, 2, -1]
      - [BASELINE, 3, 1]
      - [AMBUL ECG PLACEMENT, 3.5, 13]
      - [WEEK 2, 4, 14]
      - [WEEK 4, 5, 28]
      - [AMBUL ECG REMOVAL, 6, 30]
      - [WEEK 6, 7, 42]
      - [WEEK 8, 8, 56]
      - [WEEK 12, 9, 84]
      - [WEEK 16, 10, 112]
      - [WEEK 20, 11, 140]
      - [WEEK 24, 12, 168]
      - [WEEK 26, 13, 182]
      - [RETRIEVAL, 201, 168]

blocks:
  visit_numbers:
    - lookup: {from: VISITS, by: VISIT, when: VISIT NOT LIKE 'UNSCHEDULED %'}
    - set: {when: VISIT LIKE 'UNSCHEDULED %', VISITNUM: "number(split_part(VISIT, ' ', 2))"}
