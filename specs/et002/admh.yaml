dataset: ADMH
label: Medical History Analysis Dataset
class: OCCDS
sap: "10.2"
keys: [USUBJID, MHSEQ]
from: MH
where: MHCAT <> 'PRIMARY DIAGNOSIS'
take: [USUBJID, MHSEQ, MHSPID, MHCAT, MHTERM, MHBODSYS, MHDECOD, MHSTDTC, MHENRTPT]
steps:
  - lookup: {from: ADSL, take: [SAFFL, TRT01A], unmatched: stop}
