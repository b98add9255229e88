sources:
  imaging:
    like: visit_form
    file: THERESA_CRD.xlsx
    sheet: Imagen
    columns:
      _DTC: FECHA
      OCCUR: {column: REALIZADA, codelist: NY, label: Occurrence Indicator}
      MRI: {column: RM, codelist: NY, label: Magnetic Resonance Imaging}
      CT: {column: TC, codelist: NY, label: Computed Tomography}
      USCON: {column: ECO_CON, codelist: NY, label: Ultrasound with Contrast}
      USNOCON: {column: ECO_SIN, codelist: NY, label: Ultrasound without Contrast}
      DAMAGE: {column: LESION_VITAL, codelist: NY, label: Damage to Vital Structures}
      DAMVESS: {column: LESION_VASOS, label: Major Vessels Damaged}
      DAMORG: {column: LESION_ORGANOS, label: Organs Damaged}

dataset: FA
keys: [USUBJID, FAOBJ, VISITNUM, FASPID, FALNKID, FATESTCD]
from:
  # Screening. FASPID is the --SPID of the treatment in PR or CM, and FASCAT the disease that it treated.
  - from: raw.patients
    take: [USUBJID, _TUMTYPE, _LIVRES, _MHANY]
    steps:
      - unpivot: {columns: [_TUMTYPE, _LIVRES, _MHANY], name: FATESTCD, label: FATEST, value: FAORRES}
      - set: {FAOBJ: {value: FATESTCD, recode: {TUMTYPE: CANCER, LIVRES: LIVER, MHANY: MEDICAL HISTORY}}}
  - from: raw.metastases
    steps: [{use: answers, with: {about: 'CANCER', columns: [DIAGSTG, PR*, ADJ*, MET*, NMETSITE, LIVONLY]}}]
  - from: raw.hcc
    steps: [{use: answers, with: {about: 'CANCER', columns: [DIAGSTG, PR*, BCLC]}}]
  - from: raw.nodules # one that was not measured still counts
    steps: [{use: answers, with: {about: 'LIVER NODULE', columns: NOD*, empty: keep}}]
  - from: raw.prior_surgeries
    steps: [{use: answers, with: {about: 'PRIOR SURGERY', columns: [RES*, COMP*]}}]
  - from: raw.prior_ablations
    steps: [{use: answers, with: {about: 'PRIOR ABLATION', columns: ABL*}}]
  - from: raw.prior_therapies
    steps: [{use: answers, with: {about: 'PRIOR THERAPY', columns: TH*}}]

  # At visits
  - from: raw.imaging
    steps: [{use: answers, with: {about: 'IMAGING', columns: [OCCUR, MRI, CT, USCON, USNOCON, DAM*]}}]
  - from: raw.visits
    steps: [{use: answers, with: {about: 'HISTOTRIPSY', columns: RETRT}}]
  - from: raw.ablations
    steps:
      - use: answers
        with: {about: 'TUMOR ABLATION', columns: [COMPLETE, NCREAS, AMPLITUD, PAV, DIAMD, DEPTH, NEAR*, CONT*]}
steps:
  - set: {when: VISITNUM IS NULL, VISITNUM: 0, VISIT: 'SCREENING', EPOCH: 'SCREENING'}
  - use: free_text
    with: {name: FAORRES}
  - set:
      FASPID: _LINE
      FALNKID: _LINK
      FASCAT: _SCOPE
      FADTC: _DTC
      _UNIT:
        cases:
          mm: FATESTCD LIKE '%SIZE%' OR FATESTCD IN ('CONTX', 'CONTY', 'CONTZ', 'DIAMD')
          cm: FATESTCD = 'DEPTH'
          mL: FATESTCD = 'PAV'
          "%": FATESTCD IN ('LIVRES', 'AMPLITUD')
      FAORRESU: if(FAORRES IS NOT NULL, _UNIT)
      _NUMERIC: _UNIT IS NOT NULL OR FATESTCD IN ('NMETSITE', 'RESNUM', 'ABLNUM', 'THLINE', 'THCYCLES')
      FASTRESC: FAORRES
      FASTRESN: if(_NUMERIC, number(FAORRES))
      FASTRESU: FAORRESU
      FASTAT: if(FAORRES IS NULL, 'NOT DONE')

blocks:
  answers:
    defaults: {empty: drop}
    steps:
      - unpivot: {columns: $columns, name: FATESTCD, label: FATEST, value: FAORRES, empty: $empty}
      - set: {FAOBJ: $about}
