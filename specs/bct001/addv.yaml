dataset: ADDV
label: Protocol Deviations Analysis Dataset
class: OCCDS
keys: [USUBJID, DVSEQ]
from: DV
take: [USUBJID, DVSEQ, DVSPID, DVTERM, DVDECOD, {ASTDT: date(DVSTDTC)}]
steps:
  - qualifiers: {from: DV, take: DVIMP}
  - use: randomised
  - set: {IMPFL: {value: flag(DVIMP = 'Y'), label: Important Deviation Flag}, sap: "9.7"}
drop: [DVIMP]
