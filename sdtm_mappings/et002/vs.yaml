sources:
  vital_signs:
    like: treatment_form
    file: vital_signs.csv
    keys: [_SITE, _SUBJECT, _STAGE, VSTPT]
    columns:
      VSTPT: Time Point
      _DTC: Date
      _TIME: {column: Time, time: hh:mm}
      _SYSBP: {column: "Systolic BP [mmHg]", label: Systolic Blood Pressure}
      _DIABP: {column: "Diastolic BP [mmHg]", label: Diastolic Blood Pressure}
      _HR: {column: "Heart Rate [bpm]", label: Heart Rate}
      _OXYSAT: {column: "O₂ Saturation [%]", label: Oxygen Saturation}

tables:
  UNITS:
    columns: [VSORRESU, VSSTRESU, {_FACTOR: float}]
    rows:
      - [cm, cm, 1]
      - [in, cm, 2.54]
      - [kg, kg, 1]
      - [LB, kg, 0.45359237]
      - [mmHg, mmHg, 1]
      - [beats/min, beats/min, 1]
      - ["%", "%", 1]

dataset: VS
keys: [USUBJID, VSTESTCD, VISITNUM, VSTPTNUM]
from:
  - from: raw.vital_signs
    steps:
      - unpivot: {columns: [_SYSBP, _DIABP, _HR, _OXYSAT], name: VSTESTCD, label: VSTEST, value: VSORRES}
      - set:
          VSORRESU: {value: VSTESTCD, recode: {SYSBP: mmHg, DIABP: mmHg, HR: beats/min, OXYSAT: "%"}}
          VSTPTNUM: {value: VSTPT, recode: {Pre-Treatment: 1, During Treatment: 2, Post-Treatment: 3}}
          VSDTC: dtc(_DTC, _TIME)
  - from: raw.demographics
    take: [USUBJID, _HEIGHT, _HEIGHTU, _WEIGHT, _WEIGHTU]
    steps:
      - use: visit
        with: {stage: 'MAIN', visit: 'Screening'}
      - unpivot: {columns: [_HEIGHT, _WEIGHT], name: VSTESTCD, label: VSTEST, value: VSORRES}
      - set: {when: VSTESTCD = 'HEIGHT', VSORRESU: {value: _HEIGHTU, recode: {cm: cm, in: in}}}
      - set: {when: VSTESTCD = 'WEIGHT', VSORRESU: {value: _WEIGHTU, recode: {kg: kg, lb: LB}}}
steps:
  - lookup: {from: UNITS, by: VSORRESU, unmatched: stop}
  - set:
      VSSTRESN: number(VSORRES) * _FACTOR
      VSSTRESC: text(VSSTRESN)
      VSLOBXFL: flag(VISIT = 'SCREENING' OR (VISIT = 'TREATMENT' AND VSTPTNUM = 1))
