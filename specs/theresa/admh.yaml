dataset: ADMH
label: Medical History Analysis Dataset
class: OCCDS
sap: "6.6"
keys: [USUBJID, MHSEQ]
from: MH
take: [USUBJID, MHSEQ, MHSPID, MHCAT, MHTERM, MHBODSYS, MHDECOD, MHENRTPT]
steps:
  - qualifiers: {from: MH, take: [MHTREAT], sap: "6.6"}
  - filter: MHCAT = 'GENERAL'
  - use: safety_set
  - set: {MHONGO: {value: MHENRTPT, recode: {ONGOING: Y, BEFORE: N}}, sap: "6.6"}
variables:
  MHONGO: Condition Continues
  MHTREAT: Condition Is Treated
