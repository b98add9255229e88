sources:
  dm:
    like: form
    file: dm.xpt
    columns:
      SITEID: SiteNumber
      RFICDTC: ICDAT
      BRTHDTC: {column: BRTHDAT_RAW, unknown: [UN, UNK]}
      SEX: {column: SEX, codelist: SEX}
      ETHNIC: {column: ETHNIC, case: upper}
      RACE: {column: RACE, case: upper}
  kits:
    file: randomisation.csv
    keys: [_KIT]
    columns:
      _KIT: Number
      _TREATMENT: {column: Treatment, codelist: TREATMENT}

codelists:
  SEX: {terms: {M: Male, F: Female}}
  TREATMENT: {terms: [MSC-NTF, Placebo]}

dataset: DM
keys: [USUBJID]
from: raw.dm
steps:
  - lookup: {from: raw.rand, take: {ARM: _TREATMENT}}
  - lookup:
      from: raw.tx
      where: ECOCCUR = 'Y'
      take:
        ACTARM: min(_TREATMENT) # both routes use one kit
        PROTVER: {value: min(_VERSION), label: Protocol Version at Transplant}
        RFXSTDTC: min(ECSTDTC)
        RFXENDTC: max(ECSTDTC)
  - lookup: {from: raw.ds, take: [_STATUS, DTHDTC, {RFPENDTC: DSSTDTC}]}
  - lookup: {from: raw.sv, where: VISITNUM = 1, take: {DMDTC: SVSTDTC}}
  - impute: {name: _BIRTH, value: BRTHDTC, day: 15, month: 07-01, flag: _IMPUTED, sap: "9.2"} # ruling 7
  - set:
      SUBJID: _SUBJECT
      RFSTDTC: RFXSTDTC
      RFENDTC: if(ARM IS NOT NULL, RFPENDTC)
      DTHFL: flag(DTHDTC IS NOT NULL)
      AGE: {value: "age(_BIRTH, date(DMDTC))", sap: "9.2"}
      AGEU: 'YEARS'
      ARMCD: upper(ARM)
      ACTARMCD: upper(ACTARM)
      ARMNRS:
        cases:
          SCREEN FAILURE: ARM IS NULL AND _STATUS = 'SCREEN FAILURE'
          NOT ASSIGNED: ARM IS NULL
          ASSIGNED, NOT TREATED: ACTARM IS NULL
      COUNTRY: {value: 'USA', sap: "3.1"}
supplemental: [PROTVER]
