sources:
  subjects:
    file: subjects.csv
    date: DD/MM/YYYY
    columns:
      SITEID: Site
      SUBJID: Subject
      AGE: Age
      SEX: {column: Sex, codelist: SEX}
      RACE: {column: Race, case: upper}
      ARM: Group
      RFXSTDTC: First Dose
      RFXENDTC: Last Dose

codelists:
  SEX: {terms: {F: Female, M: Male}}

dataset: DM
keys: USUBJID
from: raw.subjects
steps:
  - set:
      USUBJID: "'BP01-' || SUBJID"
      AGEU: 'YEARS'
      COUNTRY: 'GBR'
      ARMCD: upper(ARM)
      ACTARM: ARM
      ACTARMCD: ARMCD
      RFSTDTC: RFXSTDTC
      RFENDTC: RFXENDTC
