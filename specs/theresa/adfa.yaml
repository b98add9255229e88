dataset: ADFA
label: Categorical Findings Analysis Dataset
class: BDS
sap: "6.7.3, 6.7.5, 6.12, 8, 8.3, 8.6, 9, 9.3, 9.7, 10, 10.3, 10.7, 11, 11.3, 11.7"
keys: [USUBJID, PARAMCD, APERIOD, AVISITN]
from:
  - from: PE
    take: [USUBJID, VISITNUM, {PARAMCD: 'PEINTP', AVALC: PESTRESC, ADT: date(PEDTC), SRCDOM: DOMAIN, SRCSEQ: PESEQ}]
  - from: EG
    take: [USUBJID, VISITNUM, {PARAMCD: 'ECGINTP', AVALC: EGSTRESC, ADT: date(EGDTC), SRCDOM: DOMAIN, SRCSEQ: EGSEQ}]
  - from: FA
    where: FATESTCD IN ('RETRT', 'MRI', 'CT', 'USCON', 'USNOCON', 'DAMAGE', 'DAMVESS', 'DAMORG')
    take: [USUBJID, VISITNUM, {PARAMCD: FATESTCD, AVALC: FASTRESC, ADT: date(FADTC), SRCDOM: DOMAIN, SRCSEQ: FASEQ}]
steps:
  - filter: AVALC IS NOT NULL
  - use: safety_set
  - use: period_and_visit
  - use: visit_and_day
parameters:
  PEINTP: Physical Examination Result
  ECGINTP: ECG Result
  RETRT: Re-treatment Decided
  MRI: Magnetic Resonance Imaging
  CT: Computed Tomography
  USCON: Ultrasound with Contrast
  USNOCON: Ultrasound without Contrast
  DAMAGE: Damage to Vital Structures
  DAMVESS: Major Vessels Damaged
  DAMORG: Organs Damaged
drop: [VISITNUM]
