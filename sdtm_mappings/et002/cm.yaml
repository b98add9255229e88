sources:
  medications:
    like: form
    file: medications.csv
    keys: [_SITE, _SUBJECT, CMSPID]
    columns:
      CMSPID: Line
      CMTRT: {column: Medication, case: upper}
      CMINDC: {column: Indication, case: upper}
      CMDOSTOT: Daily Dose [mg]
      CMSTDTC: {column: Start Date, unknown: UN}
      CMENDTC: Stop Date
      _ONGOING: {column: Ongoing, codelist: NY}

dataset: CM
keys: [USUBJID, CMSPID]
from: raw.medications
steps:
  - set: {CMDOSU: "if(CMDOSTOT IS NOT NULL, 'mg')"}
  - set: {when: _ONGOING = 'Y', CMENRTPT: 'ONGOING', CMENTPT: 'LAST CONTACT'}
