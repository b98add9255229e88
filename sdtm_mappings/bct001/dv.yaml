sources:
  dv:
    like: form
    file: dv.xpt
    keys: [_SUBJECT, _NUMBER]
    columns:
      _NUMBER: {column: DVNO, type: integer}
      DVSTDTC: DVDAT
      DVTERM: {column: DVCAT, case: upper}
      DVIMP: {column: DVIMP, label: Important Deviation}

dataset: DV
keys: [USUBJID, DVSPID]
from: raw.dv
steps:
  - sequence: _NUMBER
  - set: {DVSPID: text(_NUMBER), DVDECOD: DVTERM}
  - {use: epoch, with: {dtc: DVSTDTC}}
supplemental: [DVIMP]
