sources:
  vitals:
    file: vitals.csv
    date: DD/MM/YYYY
    missing: [ND]
    columns: {_SUBJECT: Subject, VISITNUM: Week, VSDTC: Date, SYSBP: Systolic, DIABP: Diastolic}

dataset: VS
keys: [USUBJID, VSTESTCD, VISITNUM]
from: raw.vitals
steps:
  - unpivot: {columns: [SYSBP, DIABP], name: VSTESTCD, value: VSORRES}
  - set:
      USUBJID: "'BP01-' || _SUBJECT"
      VISIT: "'Week ' || VISITNUM"
      VSTEST: {value: VSTESTCD, recode: {SYSBP: Systolic Blood Pressure, DIABP: Diastolic Blood Pressure}}
      VSORRESU: 'mmHg'
      VSSTRESC: VSORRES
      VSSTRESN: number(VSORRES)
      VSSTRESU: VSORRESU
