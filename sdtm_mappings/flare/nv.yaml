sources:
  mri:
    like: visit_form
    columns:
      _STATUS: mri_complete
      NVDTC: mri_date
      _MRNONE: {column: mri_find___0, codelist: NY, label: No Finding}
      _MREDEMA: {column: mri_find___1, codelist: NY, label: Edema}
      _MRHEMOR: {column: mri_find___2, codelist: NY, label: Hemorrhage}
      _MRINFARC: {column: mri_find___3, codelist: NY, label: Infarction}
      _MRCOLLAT: {column: mri_find___4, codelist: NY, label: Collateral Damage}

dataset: NV
keys: [USUBJID, NVTESTCD, VISITNUM]
from: raw.mri
steps:
  - unpivot: {columns: _MR*, name: NVTESTCD, label: NVTEST, value: NVORRES}
  - set: {NVSTRESC: NVORRES, NVLOC: 'BRAIN', NVMETHOD: 'MRI'}
  - use: epoch
    with: {dtc: NVDTC}
