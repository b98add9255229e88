sources:
  eligibility:
    like: form
    file: eligibility.csv
    keys: [_SITE, _SUBJECT, _VISIT]
    columns:
      _VISIT: Visit
      XEDTC: Evaluation Date
      INCL01..INCL08: {column: Inclusion <n>, codelist: NY}
      EXCL01..EXCL10: {column: Exclusion <n>, codelist: NY}
    steps:
      - use: visit
        with: {stage: 'MAIN'}

# IE holds only the criteria that were not met, and the plan tabulates every answer.
dataset: XE
label: Eligibility Evaluations
class: FINDINGS
keys: [USUBJID, VISITNUM, XETESTCD]
from: raw.eligibility
steps:
  - unpivot: {columns: [INCL*, EXCL*], name: XETESTCD, label: XETEST, value: XEORRES, empty: keep}
  - set:
      XECAT: if(XETESTCD LIKE 'INCL%', 'INCLUSION', 'EXCLUSION')
      XESTRESC: XEORRES
      XESTAT: if(XEORRES IS NULL, 'NOT DONE')
---
dataset: IE
keys: [USUBJID, VISITNUM, IETESTCD]
from: XE
where: XESTRESC = if(XECAT = 'INCLUSION', 'N', 'Y')
take:
  - [USUBJID, VISITNUM, VISIT]
  - {IETESTCD: XETESTCD, IETEST: XETEST, IECAT: XECAT, IEORRES: XEORRES, IESTRESC: XESTRESC, IEDTC: XEDTC}
