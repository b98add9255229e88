sources:
  enrollment:
    like: visit_form
    columns:
      _STATUS: enrollment_complete
      _GROUP: redcap_data_access_group
      RFICDTC: ic_date
      IEMET: {column: ie_met, codelist: NY, label: All Eligibility Criteria Met}
      _INCL01.._INCL06: {column: ie_fail___<n>, codelist: NY}
    steps:
      - set: {SITEID: "split_part(_RECORD, '-', 1)", SUBJID: "split_part(_RECORD, '-', 2)", _PATIENT: SITEID || SUBJID}
      - check: {must: "_GROUP = 'site_' || SITEID", severity: warning, message: The record is filed at another site.}
  demographics:
    like: form
    columns:
      _STATUS: demographics_complete
      BRTHDTC: dm_dob
      SEX: {column: dm_sex, codelist: SEX}
      ETHNIC: {column: dm_ethnic, codelist: ETHNIC}
      _LANGUAGE: {column: dm_language, codelist: LANGUAGE}
      _RACE1.._RACE5: {column: dm_race___<n>, type: integer}
      _RACE99: {column: dm_race___99, type: integer}
  treatment_criteria:
    like: form
    columns:
      _STATUS: treatment_criteria_complete
      TCMET: {column: tc_met, codelist: NY, label: Treatment Criteria Met}

codelists:
  SEX: {terms: {F: "1", M: "2"}}
  ETHNIC: {terms: {HISPANIC OR LATINO: "1", NOT HISPANIC OR LATINO: "2"}}
  LANGUAGE: {terms: {ENGLISH: "1", SPANISH: "2"}}
  RACE:
    terms:
      - AMERICAN INDIAN OR ALASKA NATIVE
      - ASIAN
      - BLACK OR AFRICAN AMERICAN
      - NATIVE HAWAIIAN OR OTHER PACIFIC ISLANDER
      - WHITE
      - NOT REPORTED
      - MULTIPLE

dataset: DM
keys: [USUBJID]
from: raw.enrollment
take: [USUBJID, SITEID, SUBJID, RFICDTC, IEMET]
steps:
  - lookup: {from: raw.demographics}
  - lookup: {from: raw.treatment_criteria, take: TCMET}
  - lookup: {from: raw.procedure, take: [_START, _END, _THERMAL, {RFSTDTC: _DTC, _BEGUN: count(*) > 0}]}
  - lookup: {from: raw.study_exit, take: [DTHDTC, {RFPENDTC: DSSTDTC, _EXIT: DSTERM}]}
  - set: {when: _BEGUN, ARMCD: 'LITT', ARM: 'LITT', RFENDTC: RFPENDTC}
  - set: {when: _THERMAL = 'Y', ACTARMCD: 'LITT', ACTARM: 'LITT', RFXSTDTC: _START, RFXENDTC: _END}
  - set:
      ARMNRS:
        cases:
          SCREEN FAILURE: ARM IS NULL AND _EXIT IN ('SCREEN FAILURE', 'TREATMENT CRITERIA NOT MET')
          NOT ASSIGNED: ARM IS NULL
          ASSIGNED, NOT TREATED: ACTARM IS NULL
      DTHFL: flag(_EXIT = 'DEATH' OR DTHDTC IS NOT NULL)
      AGE: age(date(BRTHDTC), date(RFICDTC))
      AGEU: if(AGE IS NOT NULL, 'YEARS')
      COUNTRY: {value: 'USA', sap: "9"}
      RACE:
        codelist: RACE
        cases:
          MULTIPLE: _RACE1 + _RACE2 + _RACE3 + _RACE4 + _RACE5 + _RACE99 > 1
          AMERICAN INDIAN OR ALASKA NATIVE: _RACE1 = 1
          ASIAN: _RACE2 = 1
          BLACK OR AFRICAN AMERICAN: _RACE3 = 1
          NATIVE HAWAIIAN OR OTHER PACIFIC ISLANDER: _RACE4 = 1
          WHITE: _RACE5 = 1
          NOT REPORTED: _RACE99 = 1
  - set:
      when: RACE = 'MULTIPLE'
      RACE1: {label: Race 1, cases: {AMERICAN INDIAN OR ALASKA NATIVE: _RACE1 = 1}}
      RACE2: {label: Race 2, cases: {ASIAN: _RACE2 = 1}}
      RACE3: {label: Race 3, cases: {BLACK OR AFRICAN AMERICAN: _RACE3 = 1}}
      RACE4: {label: Race 4, cases: {NATIVE HAWAIIAN OR OTHER PACIFIC ISLANDER: _RACE4 = 1}}
      RACE5: {label: Race 5, cases: {WHITE: _RACE5 = 1}}
supplemental: [IEMET, TCMET, RACE1..RACE5]
variables:
  SEX: {required: false}
