dataset: ADDV
label: Protocol Deviations Analysis Dataset
class: OCCDS
sap: "12.5"
keys: [USUBJID, DVSEQ]
from: DV
take: [USUBJID, DVSEQ, DVSPID, DVTERM, DVCAT, DVSTDTC, {ASTDT: date(DVSTDTC)}]
steps:
  - qualifiers: {from: DV, take: DVEXCL}
  - lookup: {from: ADSL@treated, take: [ENRLFL, SAFFL, {TRTP: TRT01P}], unmatched: stop}
