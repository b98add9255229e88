sources:
  ablations:
    like: tumor_form
    file: THERESA_CRD.xlsx
    sheet: Tratamiento
    columns:
      _STARTED: {column: INICIADA, codelist: NY}
      _DURATION: DURACION
      # The rest are findings about the ablation, and go to FA.
      COMPLETE: {column: COMPLETADA, codelist: NY, label: Ablation Completed}
      NCREAS: {column: MOTIVO, label: Reason Not Started or Not Completed}
      AMPLITUD: {label: Mean Amplitude}
      CONTX: {column: CONT_X, label: Outer Contour X Axis}
      CONTY: {column: CONT_Y, label: Outer Contour Y Axis}
      CONTZ: {column: CONT_Z, label: Outer Contour Z Axis}
      DIAMD: {column: DIAM_D, label: Diameter D}
      PAV: {label: Planned Ablation Volume}
      DEPTH: {column: PROFUNDIDAD, label: Depth from the Skin}
      NEARVIT: {column: PROXIMO, codelist: NY, label: Near a Vital Structure}
      NEARVESS: {column: PROX_VASOS, codelist: TICK, label: Near Blood Vessels}
      NEARGALL: {column: PROX_VESICULA, codelist: TICK, label: Near the Gallbladder}
      NEARBILE: {column: PROX_BILIAR, codelist: TICK, label: Near Bile Ducts}
      NEAROTH: {column: PROX_OTRA, codelist: TICK, label: Near Another Structure}
      CONTVIT: {column: CONTIENE, codelist: NY, label: Contains a Vital Structure}
      CONTVESS: {column: CONT_VASOS, codelist: TICK, label: Contains Blood Vessels}
      CONTGALL: {column: CONT_VESICULA, codelist: TICK, label: Contains the Gallbladder}
      CONTOTH: {column: CONT_OTRA, codelist: TICK, label: Contains Another Structure}
    steps:
      - lookup: {from: raw.procedures, by: [USUBJID, _ABLATION], take: [VISITNUM, VISIT, EPOCH, _DTC], unmatched: stop}
      - check:
          where: _DURATION IS NOT NULL
          must: regexp_matches(_DURATION, '^\d+h \d+min$')
          message: A treatment time is not written as in 1h 14min.

dataset: PR
keys: [USUBJID, PRCAT, VISITNUM, PRSPID, PRLNKID]
from:
  - {from: raw.prior_surgeries, take: [USUBJID, _LINE, _NAME, {PRCAT: 'PRIOR SURGERY', PRINDC: _SCOPE}]}
  - {from: raw.prior_ablations, take: [USUBJID, _LINE, _NAME, {PRCAT: 'PRIOR ABLATION'}]}
  - from: raw.prior_therapies
    where: _IS_PROCEDURE
    take: [USUBJID, _LINE, _NAME, {PRCAT: 'PRIOR THERAPY', PRINDC: _SCOPE}]
  - from: raw.procedures
    take:
      - [USUBJID, VISITNUM, VISIT, EPOCH]
      - PRCAT: 'ANESTHESIA'
        PRTRT: 'ANESTHESIA'
        PRSTDTC: dtc(_DTC, _ANESTHESIA_START)
        PRENDTC: dtc(_DTC, _ANESTHESIA_END)
  - from: raw.ablations
    take:
      - [USUBJID, VISITNUM, VISIT, EPOCH]
      - PRCAT: 'TUMOR ABLATION'
        PRTRT: 'HISTOTRIPSY'
        PRLNKID: _LINK
        PRPRESP: 'Y'
        PROCCUR: _STARTED
        PRSTDTC: if(_STARTED = 'Y', _DTC)
        PRDUR: "'PT' || replace(replace(_DURATION, 'h ', 'H'), 'min', 'M')"
steps:
  - set:
      when: PRCAT LIKE 'PRIOR %'
      PRSPID: _LINE
      PRTRT: coalesce(_NAME, 'NOT REPORTED')
      PRSTRF: 'BEFORE'
      PRENRF: 'BEFORE'
  - use: free_text
    with: {name: PRTRT}
