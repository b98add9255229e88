sources:
  ie:
    like: visit_form
    file: ie.xpt
    columns:
      _ELIGIBLE: {column: IEYN, codelist: NY} # a Yes is a milestone in DS
      IETESTCD: IECRIT
    steps:
      - lookup: {from: raw.sv, by: [USUBJID, VISITNUM], take: {IEDTC: SVSTDTC}}

dataset: IE
sap: "9.5"
keys: [USUBJID, VISITNUM, IETESTCD]
from: raw.ie
where: IETESTCD IS NOT NULL
steps:
  - set:
      IECAT: {value: "left(IETESTCD, 2)", recode: {IN: INCLUSION, EX: EXCLUSION}}
      IETEST: propcase(IECAT) || ' Criterion ' || substr(IETESTCD, 3)
      IEORRES: yn(IECAT = 'EXCLUSION')
      IESTRESC: IEORRES
      EPOCH: 'SCREENING'
