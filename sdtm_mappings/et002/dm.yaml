sources:
  demographics:
    like: form
    file: demographics.csv
    keys: [_SITE, _SUBJECT]
    columns:
      RFICDTC: Date of Informed Consent
      BRTHDTC: Date of Birth
      SEX: {column: Gender, codelist: SEX}
      RACE: {column: Race, case: upper}
      _HEIGHT: {column: Height, label: Height}
      _HEIGHTU: Height Unit
      _WEIGHT: {column: Weight, label: Weight}
      _WEIGHTU: Weight Unit

codelists:
  SEX: {terms: {M: Male, F: Female}}

dataset: DM
keys: [USUBJID]
from: raw.demographics
steps:
  - lookup: {from: raw.randomization, take: {ARM: _GROUP}}
  - lookup: {from: raw.screen_failure, take: {_FAILED: count(*) > 0}}
  - lookup: {from: raw.treatment, where: _STAGE = 'MAIN', take: {ACTARM: EXTRT}}
  - lookup: {from: raw.treatment, take: {RFSTDTC: min(_DTC), RFXSTDTC: min(_DTC), RFXENDTC: max(_DTC)}}
  # An exit before the last treatment ends only the Main stage: the subject goes on in the Crossover stage
  - lookup:
      from: raw.exit
      where: this.RFXENDTC IS NULL OR date(DSSTDTC) >= date(this.RFXENDTC)
      take: {RFENDTC: max(DSSTDTC)}
  - set:
      SITEID: _SITE
      SUBJID: _SUBJECT
      AGE: age(date(BRTHDTC), date(RFICDTC))
      AGEU: 'YEARS'
      ARMCD: upper(ARM)
      ACTARMCD: upper(ACTARM)
      ARMNRS:
        cases:
          SCREEN FAILURE: ARM IS NULL AND _FAILED
          NOT ASSIGNED: ARM IS NULL
          ASSIGNED, NOT TREATED: ACTARM IS NULL
      COUNTRY: {value: 'USA', comment: The sites are synthetic and were given a country.}
