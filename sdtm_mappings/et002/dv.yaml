sources:
  deviations:
    like: form
    file: deviations.csv
    keys: [_SITE, _SUBJECT, DVSPID]
    columns:
      DVSPID: Deviation Number
      DVSTDTC: Deviation Date
      DVTERM: {column: Description, case: upper}
      DVCAT: {column: Classification, codelist: DVCAT}
      DVSTAGE: {column: Stage, codelist: STAGE}
      DVAFFECT: {column: Likely to Affect Outcome, codelist: NY}

codelists:
  DVCAT: {terms: [MAJOR, MINOR], ignore: case}

dataset: DV
keys: [USUBJID, DVSPID]
from: raw.deviations
supplemental: [DVSTAGE, DVAFFECT]
