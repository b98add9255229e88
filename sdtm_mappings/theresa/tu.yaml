sources:
  targets:
    like: tumor_form
    file: THERESA_CRD.xlsx
    sheet: Tumores diana
    columns:
      RETREAT: {column: RETRATAMIENTO, codelist: NY, label: Ablated in an Earlier Procedure}
      SEGMENT: {column: SEGMENTO, codelist: SEGMENT, label: Liver Segment}
      _TUMX: {column: EJE_X, label: Tumor X Axis}
      _TUMY: {column: EJE_Y, label: Tumor Y Axis}
      _TUMZ: {column: EJE_Z, label: Tumor Z Axis}
      _EXPVOL: {column: VOL_ESPERADO, label: Expected Ablation Volume}
    steps:
      - use: visit # the form has no visit or date of its own
        with: {visit: 'PROCEDURE'}

dataset: TU
keys: [USUBJID, TULNKID]
from: raw.targets
take:
  - [USUBJID, VISITNUM, VISIT, EPOCH, RETREAT, SEGMENT]
  - {TULNKID: _LINK, TUTESTCD: 'TUMIDENT', TUTEST: 'Tumor Identification', TULOC: 'LIVER'}
  - {TUORRES: 'TARGET', TUSTRESC: 'TARGET'}
supplemental: [RETREAT, SEGMENT]
