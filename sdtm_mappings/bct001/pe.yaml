sources:
  pe:
    like: visit_form
    file: pe.xpt
    columns:
      PETPT: {column: PETPT, case: upper}
      _DTC: PEDAT_RAW
      _TIME: {column: PETIM, time: hh:mm}
      PEGEN: {column: GENAPP, codelist: EXAMINATION, label: General Appearance}
      PELUNG: {column: LUNGS, codelist: EXAMINATION, label: Lungs}
      PESKIN: {column: SKIN, codelist: EXAMINATION, label: Skin}
  neuro:
    like: visit_form
    file: neuro.xpt
    columns:
      _DTC: NEDAT_RAW
      _TIME: {column: NETIM, time: hh:mm}
      NECRAN: {column: CRANIAL, codelist: EXAMINATION, label: Cranial Nerves}
      NEMOTOR: {column: MOTOR, codelist: EXAMINATION, label: Motor System}
      NESENS: {column: SENSORY, codelist: EXAMINATION, label: Sensory System}

codelists:
  EXAMINATION: {terms: [NORMAL, ABNORMAL NCS, ABNORMAL CS], ignore: case}

dataset: PE
keys: [USUBJID, PESEQ]
from:
  - from: raw.pe
    steps:
      - set: {PECAT: 'PHYSICAL', PESPID: text(_LINE)}
      - {use: time_point, with: {name: PETPT, number: PETPTNUM}}
      - unpivot: {columns: [PEGEN, PELUNG, PESKIN], name: PETESTCD, label: PETEST, value: PEORRES, empty: keep}
  - from: raw.neuro
    steps:
      - set: {PECAT: 'NEUROLOGICAL'}
      - unpivot: {columns: NE*, name: PETESTCD, label: PETEST, value: PEORRES, empty: keep}
steps:
  - set:
      PESTRESC: split_part(PEORRES, ' ', 1)
      PECLSIG: {cases: {Y: PEORRES = 'ABNORMAL CS', N: PEORRES = 'ABNORMAL NCS'}}
      PESTAT: if(PEORRES IS NULL, 'NOT DONE')
      PEDTC: dtc(_DTC, _TIME)
  - {use: epoch, with: {dtc: PEDTC}}
  - sequence: [PETESTCD, VISITNUM, _LINE]
