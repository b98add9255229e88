sources:
  bma:
    like: visit_form
    file: bma.xpt
    columns:
      PRSTDTC: BMADAT
      BMAVOL: {column: BMAVOL, type: float, label: Volume Aspirated (mL)}

dataset: PR
keys: [USUBJID, VISITNUM]
from: raw.bma
steps:
  - set: {PRTRT: 'BONE MARROW ASPIRATION', PRENDTC: PRSTDTC, EPOCH: 'SCREENING'}
supplemental: [BMAVOL]
