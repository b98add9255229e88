sources:
  vital_signs:
    like: undated_form
    file: THERESA_CRD.xlsx
    sheet: Constantes
    columns: {_HEIGHT: TALLA, _WEIGHT: PESO, _TEMP: TEMP, _PRESSURE: TA, _PULSE: FC, _RESP: FR}

tables:
  VS_TESTS:
    columns: [VSTESTCD, VSTEST, VSORRESU]
    rows:
      - [HEIGHT, Height, cm]
      - [WEIGHT, Weight, kg]
      - [TEMP, Temperature, C]
      - [SYSBP, Systolic Blood Pressure, mmHg]
      - [DIABP, Diastolic Blood Pressure, mmHg]
      - [PULSE, Pulse Rate, beats/min]
      - [RESP, Respiratory Rate, breaths/min]

dataset: VS
keys: [USUBJID, VSTESTCD, VISITNUM]
from: raw.vital_signs
steps:
  - set:
      _SYSBP: trim(split_part(_PRESSURE, '/', 1))
      _DIABP: trim(split_part(_PRESSURE, '/', 2))
  - unpivot: {columns: [_HEIGHT, _WEIGHT, _TEMP, _SYSBP, _DIABP, _PULSE, _RESP], name: VSTESTCD, value: VSORRES}
  - lookup: {from: VS_TESTS, by: VSTESTCD}
  - set: {VSSTRESC: VSORRES, VSSTRESN: number(VSORRES), VSSTRESU: VSORRESU, VSDTC: _DTC}
  - use: last_before_exposure
    with: {name: VSLOBXFL, test: VSTESTCD, result: VSORRES}
