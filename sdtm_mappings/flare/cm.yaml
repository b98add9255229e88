sources:
  medication:
    like: form
    columns:
      _STATUS: medication_complete
      CMSPID: redcap_repeat_instance
      CMTRT: {column: cm_name, case: upper}
      CMDECOD: cm_generic
      CMCAT: {column: cm_class, codelist: CMCAT}
      CMDOSE: cm_dose
      CMDOSU: {column: cm_unit, codelist: DOSE_UNIT}
      CMDOSFRQ: {column: cm_freq, codelist: FREQUENCY}
      _YEAR: {column: cm_start_year, type: integer}
      _MONTH: {column: cm_start_month, type: integer}
      _DAY: {column: cm_start_day, type: integer}
      _ONGOING: {column: cm_ongoing, codelist: NY}
      CMENDTC: cm_stop

codelists:
  CMCAT: {terms: {MAINTENANCE AED: "1", RESCUE: "2", NON-EPILEPSY: "3"}}
  DOSE_UNIT: {terms: {mg: "1", g: "2"}}
  FREQUENCY: {terms: {QD: "1", BID: "2", TID: "3", QHS: "4", PRN: "5"}}

dataset: CM
keys: [USUBJID, CMSPID]
from: raw.medication
steps:
  - sequence: integer(CMSPID)
  - set:
      CMTRT: coalesce(compbl(CMTRT), CMDECOD, 'UNKNOWN')
      CMSTDTC: dtc(_YEAR, _MONTH, _DAY)
  - set: {when: _ONGOING = 'Y', CMENRTPT: 'ONGOING', CMENTPT: 'LAST CONTACT'}
  - use: epoch
    with: {dtc: CMSTDTC}
