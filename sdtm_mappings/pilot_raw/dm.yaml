sources:
  dm:
    like: form
    file: dm_raw.csv
    date: MM/DD/YYYY
    keys: [_PATNUM]
    columns:
      AGE: IT.AGE
      SEX: {column: IT.SEX, codelist: SEX}
      RACE: {column: IT.RACE, case: upper}
      ETHNIC: {column: IT.ETHNIC, case: upper}
      COUNTRY: COUNTRY
      ARMCD: PLANNED_ARMCD
      ARM: {column: PLANNED_ARM, codelist: ARM}
      ACTARMCD: ACTUAL_ARMCD
      ACTARM: {column: ACTUAL_ARM, codelist: ARM}
      DMDTC: COL_DT # IC_DT is not mapped: it was invented when these extracts were made

codelists:
  SEX: {terms: {F: Female, M: Male}}
  ARM:
    terms: [Placebo, {Xanomeline Low Dose: Xan Low}, {Xanomeline High Dose: Xan High}, Screen Failure]

dataset: DM
keys: [USUBJID]
from: raw.dm
steps:
  - set:
      SITEID: split_part(_PATNUM, '-', 1)
      SUBJID: split_part(_PATNUM, '-', 2)
      AGEU: 'YEARS'
      BRTHDTC: text(add_months(date(DMDTC), -12 * AGE)) # quirk: it was not collected
      ARMNRS: if(ARM = 'Screen Failure', 'SCREEN FAILURE')
  - lookup:
      from: raw.ec
      take: {RFSTDTC: min(EXSTDTC), RFXSTDTC: min(EXSTDTC), RFXENDTC: max(EXENDTC)}
  - lookup:
      from: DS@mapped
      when: ARMNRS IS NULL
      where: DSCAT = 'DISPOSITION EVENT'
      take: {RFENDTC: text(date(DSDTC))}
  - lookup: {from: raw.ds, take: {DTHDTC: max(_DEATHDTC)}}
  - set: {DTHFL: flag(DTHDTC IS NOT NULL)}
