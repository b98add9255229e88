sources:
  sv:
    like: visit_form
    file: sv.xpt
    columns:
      SVOCCUR: {column: VISYN, codelist: NY}
      SVSTDTC: VISDAT

dataset: SV
keys: [USUBJID, VISITNUM]
from: raw.sv
steps:
  - set:
      SVENDTC: SVSTDTC
      SVPRESP: flag(_FOLDER <> 'UNS')
      SVOCCUR: if(SVPRESP = 'Y', SVOCCUR)
