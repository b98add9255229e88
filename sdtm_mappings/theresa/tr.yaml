sources:
  zones:
    like: tumor_form
    file: THERESA_CRD.xlsx
    sheet: Zona ablacion
    keys: [_PATIENT, _ABLATION, _TUMOR, _VISIT]
    columns:
      _VISIT: {column: VISITA, codelist: VISIT}
      _UNIT: {column: UNIDAD, codelist: LENGTH}
      AZX: {column: EJE_X, label: Ablation Zone X Axis}
      AZY: {column: EJE_Y, label: Ablation Zone Y Axis}
      AZZ: {column: EJE_Z, label: Ablation Zone Z Axis}
      AZD: {column: DIAM_D, label: Ablation Zone Diameter D}
      TECHSUC: {column: EXITO_TECNICO, codelist: ASSESSMENT, label: Technical Success}
      LTP: {column: PROGRESION, codelist: ASSESSMENT, label: Local Tumor Progression}
    steps:
      - use: visit
      - lookup: {from: raw.imaging, by: [USUBJID, VISITNUM], take: {TRDTC: _DTC}}

codelists:
  LENGTH: {terms: [mm, cm]}
  ASSESSMENT: {terms: {Y: Sí, N: No, NOT EVALUABLE: No evaluable}, ignore: [case, accents]}

dataset: TR
keys: [USUBJID, TRLNKID, VISITNUM, TRTESTCD]
from:
  - from: raw.targets
    steps:
      - unpivot: {columns: [_TUMX, _TUMY, _TUMZ, _EXPVOL], name: TRTESTCD, label: TRTEST, value: TRORRES, empty: keep}
      - set: {TRGRPID: 'TARGET', _UNIT: "if(TRTESTCD = 'EXPVOL', 'mL', 'mm')"}
  - from: raw.zones
    steps:
      - unpivot: {columns: [AZ*, TECHSUC, LTP], name: TRTESTCD, label: TRTEST, value: TRORRES, empty: keep}
      - set:
          TRGRPID: 'ABLATION ZONE'
          _ASKED: if(_VISIT = '24 HOURS', TRTESTCD <> 'LTP', TRTESTCD NOT IN ('AZD', 'TECHSUC'))
      - filter: _ASKED OR TRORRES IS NOT NULL
steps:
  - set:
      when: TRORRES IS NOT NULL AND TRTESTCD NOT IN ('TECHSUC', 'LTP')
      TRORRESU: _UNIT
      TRSTRESU: {value: _UNIT, recode: {mm: mm, cm: mm, mL: mL}}
      _FACTOR: {value: _UNIT, recode: {mm: 1, cm: 10, mL: 1}, type: integer}
      TRSTRESN: number(TRORRES) * _FACTOR
  - set:
      TRLNKID: _LINK
      TRSTRESC: coalesce(text(TRSTRESN), TRORRES)
      TRSTAT: if(TRORRES IS NULL, 'NOT DONE')
drop: [RETREAT, SEGMENT]
