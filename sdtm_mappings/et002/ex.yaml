sources:
  treatment:
    like: treatment_form
    file: treatment.csv
    keys: [_SITE, _SUBJECT, _STAGE]
    columns:
      _DTC: Treatment Date
      EXTRT: {column: Treatment Delivered, codelist: TREATMENT}
      EXLAT: {column: Side of Brain being treated, codelist: SIDE}
      # The rest are findings about the procedure, and go to FA.
      HEADCOND: {column: Head Condition, codelist: NORMAL}
      SCARS: {column: Scars or Lesions on Head, codelist: NY}
      OFFMED: {column: Off Medication for 12 Hours, codelist: NY}
      SCANIN: {column: Time In Scanner, time: hh:mm}
      SCANOUT: {column: Time Out of Scanner, time: hh:mm}
      SONSTART: {column: Sonication Start Time, time: hh:mm}
      SONEND: {column: Sonication End Time, time: hh:mm}
      TARGSI: Target SI [cm]
      TARGRL: Target RL [cm]
      TARGAP: Target AP [cm]
      MINENRG: Minimal Energy [J]
      MAXENRG: Maximal Energy [J]
      NSONIC: Number of Performed Sonications
      INTMR: {column: "Interrupted >30 min [MR System]", codelist: NY}
      INTEXA: {column: "Interrupted >30 min [ExAblate System]", codelist: NY}
      MALFUNC: Device Malfunction Description
      TERMEARL: {column: Terminated Prior to Completion, codelist: NY}
      TERMREAS: Termination Reason

dataset: EX
keys: [USUBJID, VISITNUM]
from: raw.treatment
take: [USUBJID, VISITNUM, VISIT, EXTRT, EXLAT, {EXLOC: 'THALAMUS', EXSTDTC: _DTC, EXENDTC: _DTC}]
