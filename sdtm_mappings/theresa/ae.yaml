sources:
  adverse_events:
    like: workbook
    file: THERESA_CRD.xlsx
    sheet: AA
    keys: [_PATIENT, AESPID]
    columns:
      AESPID: N
      AETERM: {column: TERMINO, required: false}
      AEBODSYS: SOC
      AEDECOD: {column: PT, required: false} # coding may lag behind a cut
      AESTDTC: {column: F_INICIO, unknown: [UN, UNK]}
      _TIME: {column: H_INICIO, time: hh:mm}
      AEENDTC: {column: F_FIN, unknown: [UN, UNK]}
      _ONGOING: {column: CONTINUA, codelist: NY}
      AECAT: {column: TIPO, codelist: AECAT}
      AETOXGR: {column: GRADO, codelist: GRADE}
      AESER: {column: GRAVE, codelist: NY}
      _CRITERION: {column: CRITERIO, codelist: CRITERION}
      RELDEV: {column: REL_DISP, codelist: NY, label: Any Relationship to Device}
      AEREL: {column: REL_DISP_GRADO, codelist: DEGREE} # the device is the study treatment
      RELPRC: {column: REL_PROC, codelist: NY, label: Any Relationship to Procedure}
      AERLPRC: {column: REL_PROC_GRADO, codelist: DEGREE}
      AEOUT: {column: DESENLACE, codelist: OUT}

codelists:
  AECAT: {terms: {ADVERSE EVENT: AA, ADVERSE DEVICE EFFECT: EAD}}
  GRADE: {terms: {1: GI, 2: GII, 3: GIII, 4: GIV, 5: GV}}
  CRITERION: {terms: {HOSPITALIZATION: Hospitalización, DEATH: Muerte}}
  OUT: {terms: {RECOVERED/RESOLVED: Recuperado, NOT RECOVERED/NOT RESOLVED: No recuperado, FATAL: Mortal}}
  DEGREE:
    terms:
      UNLIKELY RELATED: Improbable
      POSSIBLY RELATED: Posiblemente relacionado
      PROBABLY RELATED: Probablemente relacionado
      RELATED: Relacionado

dataset: AE
keys: [USUBJID, AESPID]
from: raw.adverse_events
steps:
  - use: free_text
    with: {name: AETERM}
  - sequence: integer(AESPID)
  - set:
      AESTDTC: dtc(AESTDTC, _TIME)
      AESOC: AEBODSYS
      AESHOSP: if(AESER = 'Y', yn(_CRITERION = 'HOSPITALIZATION'))
      AESDTH: if(AESER = 'Y', yn(_CRITERION = 'DEATH'))
  - set: {when: _ONGOING = 'Y', AEENRTPT: 'ONGOING', AEENTPT: 'LAST CONTACT'}
  - use: epoch
    with: {date: AESTDTC}
  - lookup: {from: DM, take: {_EXPOSURE: RFXSTDTC}}
  - set:
      AETRTEM:
        label: Treatment Emergent Flag
        value: yn(_EXPOSURE IS NOT NULL AND AESTDTC >= left(_EXPOSURE, length(AESTDTC)))
        comment: By the onset as collected. ADAE.TRTEMFL uses the imputed onset, and can differ.
supplemental: [RELDEV, RELPRC, AETRTEM]
