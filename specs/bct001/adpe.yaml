dataset: ADPE
label: Examinations Analysis Dataset
class: BDS
keys: [USUBJID, PARAMCD, SRCSEQ]
from: PE
where: PESTRESC IS NOT NULL
take:
  - [USUBJID, VISITNUM, PETPT, PETPTNUM]
  - {PARAMCD: PETESTCD, PARAM: PETEST, PARCAT1: PECAT, AVALC: PESTRESC, _DTC: PEDTC, SRCDOM: DOMAIN, SRCSEQ: PESEQ}
steps:
  - use: randomised
  - {use: timing, with: {point: PETPT, hour: PETPTNUM}}
  - set: {when: "ATPTN IN (40, 42)", ATPT: 'Hour 40/42', ATPTN: 40, sap: 10.1.3}
  - {use: baseline_and_visit_flag, with: {value: AVALC, add: BASEC}}
  - use: shift
    sap: 10.1.3
    with: {from: BASEC, to: AVALC, when: APHASE = 'POST-TRANSPLANT'}
