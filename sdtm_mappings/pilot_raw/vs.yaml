sources:
  vs:
    like: form
    file: vs_raw.csv
    date: DD-MON-YYYY
    columns:
      VISIT: {column: INSTANCE, case: upper}
      VSDTC: VTLD
      VSTPT: {column: TMPTC, case: upper}
      VSPOS: SUBPOS
      VSLOC: IT.TEMP_LOC
      HEIGHT: {column: IT.HEIGHT_VSORRES, label: Height}
      WEIGHT: {column: IT.WEIGHT, label: Weight}
      TEMP: {column: IT.TEMP, label: Temperature}
      SYSBP: {column: SYS_BP, label: Systolic Blood Pressure}
      DIABP: {column: DIA_BP, label: Diastolic Blood Pressure}
      PULSE: {label: Pulse Rate}

tables:
  TIME_POINTS:
    columns: [VSTPT, VSTPTNUM, VSELTM]
    rows:
      - [AFTER LYING DOWN FOR 5 MINUTES, 815, PT5M]
      - [AFTER STANDING FOR 1 MINUTE, 816, PT1M]
      - [AFTER STANDING FOR 3 MINUTES, 817, PT3M]
  UNITS: # the standard result is (the result + offset) x factor
    columns: [VSORRESU, VSSTRESU, {_OFFSET: float}, {_FACTOR: float}]
    rows:
      - [mmHg, mmHg, 0, 1]
      - [BEATS/MIN, BEATS/MIN, 0, 1]
      - [cm, cm, 0, 1]
      - [IN, cm, 0, 2.54]
      - [kg, kg, 0, 1]
      - [LB, kg, 0, 0.4536] # quirk: a pound is 0.45359237 kg
      - [C, C, 0, 1]
      - [F, C, -32, 0.5555555555555556]

dataset: VS
keys: [USUBJID, VSTESTCD, VISITNUM, VSTPTNUM]
from: raw.vs
steps:
  - set: {_NOT_DONE: "VSTPT IS NOT NULL AND coalesce(SYSBP, DIABP, PULSE) IS NULL"}
  - unpivot:
      columns: [HEIGHT, WEIGHT, TEMP, SYSBP, DIABP, PULSE]
      name: VSTESTCD
      label: VSTEST
      value: VSORRES
      empty: keep
  - filter: VSORRES IS NOT NULL OR (_NOT_DONE AND VSTESTCD IN ('SYSBP', 'DIABP', 'PULSE'))
  - set:
      _RESULT: number(VSORRES)
      VSSTAT: if(VSORRES IS NULL, 'NOT DONE')
      VSLOC: if(VSTESTCD = 'TEMP', VSLOC)
      VSBLFL: flag(VISIT = 'BASELINE')
      VSTPTREF: "'PATIENT ' || VSPOS"
  - set:
      when: VSORRES IS NOT NULL
      VSORRESU: # quirk: units were not collected, so the size of the result tells them
        cases:
          mmHg: VSTESTCD IN ('SYSBP', 'DIABP')
          BEATS/MIN: VSTESTCD = 'PULSE'
          cm: VSTESTCD = 'HEIGHT' AND _RESULT > 100
          IN: VSTESTCD = 'HEIGHT'
          kg: VSTESTCD = 'WEIGHT' AND _RESULT < 60
          LB: VSTESTCD = 'WEIGHT'
          C: VSTESTCD = 'TEMP' AND _RESULT < 50
          F: VSTESTCD = 'TEMP'
  - lookup: {from: UNITS, by: VSORRESU}
  - lookup: {from: TIME_POINTS, by: VSTPT}
  - use: visit_numbers
  - set:
      VSSTRESN: round((_RESULT + _OFFSET) * _FACTOR, 2)
      VSSTRESC: text(VSSTRESN)
