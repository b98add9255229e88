dataset: ADMH
label: Medical History Analysis Dataset
class: OCCDS
sap: "9.3"
keys: [USUBJID, MHSEQ]
from: MH
where: MHCAT = 'GENERAL'
take: [USUBJID, MHSEQ, MHSPID, MHTERM, MHDECOD, MHBODSYS, MHSTDTC, MHENRTPT]
steps:
  - use: randomised
