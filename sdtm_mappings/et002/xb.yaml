sources:
  blinding:
    like: visit_form
    file: blinding.csv
    columns:
      XBDTC: Assessment Date
      PERSUBJ: {column: Subject Perception, codelist: PERCEPTION}
      PERSITE: {column: Site Assessor Perception, codelist: PERCEPTION}
      PERCORE: {column: Core Lab Reviewer Perception, codelist: PERCEPTION}

codelists:
  PERCEPTION: {terms: [EXABLATE, SHAM, DON'T KNOW], ignore: case}

dataset: XB
label: Blinding Assessments
class: FINDINGS
keys: [USUBJID, XBTESTCD, VISITNUM]
from: raw.blinding
steps:
  - unpivot: {columns: PER*, name: XBTESTCD, label: XBTEST, value: XBORRES}
  - set: {XBSTRESC: XBORRES}
