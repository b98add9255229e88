sources:
  mri:
    like: visit_form
    file: mri.csv
    columns:
      FADTC: MRI Date
      MRIAVM: {column: Arteriovenous Malformation Requiring Treatment, label: AVM Requiring Treatment, codelist: NY}
      MRIANEUR: {column: Aneurysm Requiring Treatment, codelist: NY}
      MRIHEMOR: {column: Evidence of Recent Hemorrhage, codelist: NY}
  ct:
    like: form
    file: ct.csv
    keys: [_SITE, _SUBJECT]
    columns:
      FADTC: CT Date
      CTCALC: {column: Calcifications in Treated Area, codelist: NY}
      CTIMPL: {column: Implants in Skull or Brain, codelist: NY}
      CTSKULL: {column: Skull Suitable for Treatment, codelist: NY}
      DVTHIST: {column: History of DVT or Systemic Thrombosis, codelist: NY}
      DVTACUTE: {column: Acute Thrombosis in Lower Extremities, codelist: NY}
    steps:
      - use: visit
        with: {stage: 'MAIN', visit: 'Baseline Assessment'}

dataset: FA
keys: [USUBJID, FAOBJ, VISITNUM, FATESTCD]
from:
  - from: raw.et_history
    steps:
      - use: visit
        with: {stage: 'MAIN', visit: 'Screening'}
      - use: findings_about
        with: {object: 'ESSENTIAL TREMOR', columns: [FAMHIST, RELDEG*, NEUROLEP, REFRACT]}
  - from: raw.mri
    steps: [{use: findings_about, with: {object: 'MRI', columns: MRI*}}]
  - from: raw.ct
    steps: [{use: findings_about, with: {object: 'CT', columns: [CT*, DVT*]}}]
  - from: raw.treatment
    steps:
      - set: {FADTC: _DTC}
      - use: findings_about
        with:
          object: 'THALAMOTOMY'
          columns: [HEADCOND, SCARS, OFFMED, SCAN*, SON*, TARG*, M*ENRG, NSONIC, INT*, MALFUNC, TERM*]
steps:
  - set:
      FAORRESU: {cases: {cm: FATESTCD LIKE 'TARG%', Joule: FATESTCD LIKE '%ENRG'}}
      FASTRESC: FAORRES
      FASTRESN: if(FAORRESU IS NOT NULL OR FATESTCD IN ('NSONIC', 'RELDEG1', 'RELDEG2'), number(FAORRES))
      FASTRESU: FAORRESU
drop: [EXTRT, EXLAT]

blocks:
  findings_about:
    - unpivot: {columns: $columns, name: FATESTCD, label: FATEST, value: FAORRES}
    - set: {FAOBJ: $object}
