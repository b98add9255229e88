dataset: ADCM
label: Concomitant Medications Analysis Dataset
class: OCCDS
sap: "13"
keys: [USUBJID, CMSEQ]
from: CM
where: CMCAT = 'GENERAL'
take: [USUBJID, CMSEQ, CMSPID, CMTRT, CMDECOD, CMINDC, CMDOSTXT, CMSTDTC, CMENDTC, CMENRTPT]
steps:
  - use: safety_set

  # Dates (ruling 13)
  - impute: {name: ASTDT, value: CMSTDTC, day: first, month: first}
  - use: end_date
    with: {text: CMENDTC}
  - set: {ASTDY: "study_day(ASTDT, TRTSDT)"}
  - use: period_of_date
    with: {date: ASTDT}

  - set:
      ANL01FL: {value: flag(CMINDC = 'POST-PROCEDURE PAIN'), sap: "13, 15.2", comment: Drugs for post-procedure pain.}
      ANL02FL: {value: flag(CMINDC = 'METASTATIC DISEASE'), sap: "13", comment: Drugs for metastatic disease.}
