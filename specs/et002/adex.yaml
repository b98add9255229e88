dataset: ADEX
label: Treatment Procedure Analysis Dataset
class: BDS
keys: [USUBJID, PARAMCD, APERIOD]
from: FA
where: FAOBJ = 'THALAMOTOMY'
take: [USUBJID, VISITNUM, {PARAMCD: FATESTCD, ADT: date(FADTC), AVAL: FASTRESN, _TEXT: FASTRESC}]
steps:
  - use: treated_periods_only
  - set: {when: "PARAMCD IN ('SCANIN', 'SCANOUT', 'SONSTART', 'SONEND')", AVAL: (time(_TEXT) - time('00:00')) / 60}
  - compute:
      sap: "8"
      by: [USUBJID, APERIOD]
      keep: ADT
      inputs: [SCANIN, SCANOUT, SONSTART, SONEND, TARGSI, TARGRL, TARGAP]
      parameters:
        SCANTIME: SCANOUT - SCANIN
        SONTIME: SONEND - SONSTART
        TARGSIZE: 4 / 3 * pi() * (TARGSI * TARGRL * TARGAP / 2) # as written: four times the ellipsoid (ruling 15)
  - filter:
      sap: "10.3"
      where: >-
        PARAMCD NOT IN ('SCANIN', 'SCANOUT', 'SONSTART', 'SONEND', 'TARGSI', 'TARGRL', 'TARGAP', 'MALFUNC', 'TERMREAS')
  - set: {AVALC: "if(AVAL IS NULL, _TEXT)"}
drop: [VISITNUM, AVISITN]

parameters:
  SCANTIME: Time Inside Scanner (min)
  SONTIME: Sonication Treatment Time (min)
  TARGSIZE: Target Size (cm3)
  MINENRG: Minimal Energy (J)
  MAXENRG: Maximal Energy (J)
  NSONIC: Number of Performed Sonications
  HEADCOND: Head Condition
  SCARS: Scars or Lesions on Head
  OFFMED: Off Medication for 12 Hours
  INTMR: Interrupted over 30 Minutes by the MR System
  INTEXA: Interrupted over 30 Minutes by the ExAblate System
  TERMEARL: Terminated Prior to Completion
