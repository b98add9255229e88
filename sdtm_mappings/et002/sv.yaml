sources:
  visits:
    like: visit_form
    file: visits.csv
    columns:
      SVOCCUR: {column: Visit Done, codelist: NY}
      SVSTDTC: Visit Date
      SVREASOC: {column: Reason Not Done, case: upper}

dataset: SV
keys: [USUBJID, VISITNUM]
from: raw.visits
steps:
  - set:
      SVENDTC: SVSTDTC
      SVPRESP: flag(NOT _UNSCHEDULED)
      SVOCCUR: if(SVPRESP = 'Y', SVOCCUR)
