sources:
  quest:
    like: visit_form
    file: quest.csv
    columns:
      QSDTC: Assessment Date
      QQOL: Overall Quality of Life [0-100]
      QHOURS: Waking Hours with Tremor [h]
      SVHEAD: {column: "Tremor Severity [Head]", codelist: TREMOR}
      SVVOICE: {column: "Tremor Severity [Voice]", codelist: TREMOR}
      SVARMR: {column: "Tremor Severity [Right Arm/Hand]", codelist: TREMOR}
      SVARML: {column: "Tremor Severity [Left Arm/Hand]", codelist: TREMOR}
      SVLEGR: {column: "Tremor Severity [Right Leg/Foot]", codelist: TREMOR}
      SVLEGL: {column: "Tremor Severity [Left Leg/Foot]", codelist: TREMOR}
      QU01..QU30: {column: Question <n>, label: QUEST Question <n>, codelist: QUEST, missing: ND} # N/A is an answer
  phq9:
    like: visit_form
    file: phq9.csv
    columns:
      QSDTC: Assessment Date
      PHQ01..PHQ09: {column: Item <n>, label: PHQ-9 Item <n>}

codelists:
  TREMOR: {terms: [NONE, MILD, MODERATE, MARKED, SEVERE], ignore: case}
  QUEST: {terms: [NEVER, RARELY, SOMETIMES, FREQUENTLY, ALWAYS, NO, YES, N/A], ignore: case}

dataset: QS
keys: [USUBJID, QSCAT, VISITNUM, QSTESTCD]
from:
  - from: raw.quest
    steps:
      - unpivot: {columns: [QQOL, QHOURS, SV*, QU*], name: QSTESTCD, label: QSTEST, value: QSORRES, empty: keep}
      - set: {QSCAT: 'QUEST'}
  - from: raw.phq9
    steps:
      - unpivot: {columns: PHQ*, name: QSTESTCD, label: QSTEST, value: QSORRES, empty: keep}
      - set: {QSCAT: 'PHQ-9'}
steps:
  - set:
      when: QSTESTCD LIKE 'SV%'
      QSSTRESN: {value: QSORRES, recode: {NONE: 0, MILD: 1, MODERATE: 2, MARKED: 3, SEVERE: 4}}
  - set:
      when: QSTESTCD LIKE 'QU%'
      sap: "6.2.2"
      QSSTRESN:
        value: QSORRES
        recode: {NEVER: 0, RARELY: 1, SOMETIMES: 2, FREQUENTLY: 3, ALWAYS: 4, NO: 0, YES: 4, N/A: ~}
  - set: {when: "QSCAT = 'PHQ-9' OR QSTESTCD IN ('QQOL', 'QHOURS')", QSSTRESN: number(QSORRES)}
  - set:
      QSSTRESC: coalesce(text(QSSTRESN), QSORRES)
      QSSTAT: if(QSORRES IS NULL, 'NOT DONE')
checks:
  - {must: "QSTESTCD IN ('QU04', 'QU05', 'QU07', 'QU08', 'QU14')", where: QSORRES = 'N/A', sap: "6.2.2"}
  - {must: "QSSTRESN IN (0, 4)", where: "QSTESTCD IN ('QU06', 'QU07', 'QU11', 'QU12')", sap: "6.2.2"}
  - {must: QSSTRESN BETWEEN 0 AND 3, where: QSCAT = 'PHQ-9'}
