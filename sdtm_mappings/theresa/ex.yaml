sources:
  procedures:
    like: workbook
    file: THERESA_CRD.xlsx
    sheet: Procedimiento
    keys: [_PATIENT, _ABLATION]
    columns:
      _ABLATION: {column: ABLACION, type: integer}
      _DTC: FECHA
      _START_TIME: {column: H_INICIO, time: hh:mm}
      _END_TIME: {column: H_FIN, time: hh:mm}
      _ANESTHESIA_START: {column: H_INI_ANEST, time: hh:mm}
      _ANESTHESIA_END: {column: H_FIN_ANEST, time: hh:mm}
      TESTPULS: {column: PULSO_PRUEBA, codelist: NY, label: Test Pulse Applied}
    steps:
      - use: visit
        with: {visit: 'PROCEDURE'}
      - set:
          _START: dtc(_DTC, _START_TIME)
          _END: dtc(_DTC, _END_TIME)

dataset: EX
keys: [USUBJID, VISITNUM]
from: raw.procedures
take:
  - [USUBJID, VISITNUM, VISIT, EPOCH, TESTPULS]
  - {EXTRT: 'HISTOTRIPSY', EXLOC: 'LIVER', EXSTDTC: _START, EXENDTC: _END}
supplemental: [TESTPULS]
