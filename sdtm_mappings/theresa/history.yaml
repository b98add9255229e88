# The forms of tumor history. A diagnosis goes to MH, a treatment to PR or CM, and the answers about them to FA.
sources:
  diagnosis:
    like: workbook
    keys: [_PATIENT]
    columns:
      _DIAGNOSIS_DTC: {column: F_DIAG, unknown: [UN, UNK]}
      DIAGSTG: {column: ESTADIO, codelist: STAGE, label: Stage at Diagnosis}
      PRSURG: {column: CIRUGIA, codelist: NY, label: Prior Surgery of the Tumor}
      PRABL: {column: ABLACION_PREV, codelist: NY, label: Prior Liver Ablation}
  metastases:
    like: diagnosis
    file: THERESA_CRD.xlsx
    sheet: Metastasis
    columns:
      PRIMLOC: {column: LOC_PRIM, codelist: PRIMLOC, label: Location of Primary Tumor}
      ADJPRIM: {column: ADYUV_PRIM, codelist: NY, label: (Neo)adjuvant Therapy for Primary Tumor}
      _METASTASIS_DTC: {column: F_DIAG_MET, unknown: [UN, UNK]}
      METSTG: {column: ESTADIO_MET, codelist: STAGE, label: Stage of Metastatic Disease}
      METPRES: {column: PRESENTACION, codelist: METPRES, label: Presentation of Metastatic Disease}
      NMETSITE: {column: N_LOCALIZ, label: Number of Metastatic Sites}
      LIVONLY: {column: SOLO_HIGADO, codelist: NY, label: Liver-Only Metastases}
      METLUNG: {column: EXT_PULMON, codelist: TICK, label: Lung Metastases}
      METBRAIN: {column: EXT_CEREBRO, codelist: TICK, label: Brain Metastases}
      METBONE: {column: EXT_HUESO, codelist: TICK, label: Bone Metastases}
      METOTHER: {column: EXT_OTRA, codelist: TICK, label: Other Extrahepatic Metastases}
      ADJMET: {column: ADYUV_MET, codelist: NY, label: (Neo)adjuvant Therapy for Metastases}
      PRRESECT: {column: RESECCION_PREV, codelist: NY, label: Prior Liver Resection}
      METTRT: {column: TTO_MET, codelist: NY, label: Any Treatment for Metastatic Disease}
  hcc:
    like: diagnosis
    file: THERESA_CRD.xlsx
    sheet: CHC
    columns:
      BCLC: {codelist: BCLC, label: Barcelona Clinic Liver Cancer Stage}
      PRCHEMO: {column: QUIMIO_PREV, codelist: NY, label: Prior Chemotherapy}
      PRINTART: {column: INTRAART_PREV, codelist: NY, label: Prior Intra-arterial Treatment}

  history_log:
    like: workbook
    keys: [_PATIENT, _LINE]
    columns: {_LINE: N}
  nodules:
    like: history_log
    file: THERESA_CRD.xlsx
    sheet: Nodulos
    columns:
      NODSIZE: {column: TAMAÑO, label: Largest Diameter of Nodule}
      NODSEG: {column: SEGMENTO, codelist: SEGMENT, label: Liver Segment of Nodule}
  prior_surgeries:
    like: history_log
    file: THERESA_CRD.xlsx
    sheet: Cirugias previas
    columns:
      _SCOPE: {column: AMBITO, codelist: SCOPE}
      _NAME: TECNICA
      RESNUM: {column: N_RESECADAS, label: Number of Metastases Resected}
      RESSEG: {column: SEGMENTO, codelist: SEGMENT, label: Liver Segment Resected}
      RESRES: {column: RESULTADO, codelist: MARGIN, label: Result of Resection}
      RESCOMP: {column: COMPLIC, codelist: NY, label: Any Complication of Resection}
      COMP1: {column: C_ABDOMINAL, codelist: TICK, label: Intra-abdominal Infection}
      COMP2: {column: C_HERIDA, codelist: TICK, label: Wound Infection}
      COMP3: {column: C_ESTEATO, codelist: TICK, label: Steatohepatitis}
      COMP4: {column: C_SINUSOIDAL, codelist: TICK, label: Sinusoidal Dilatation}
      COMP5: {column: C_OTRA, codelist: TICK, label: Other Complication}
  prior_ablations:
    like: history_log
    file: THERESA_CRD.xlsx
    sheet: Ablaciones previas
    columns:
      _NAME: TECNICA
      ABLNUM: {column: N_NODULOS, label: Number of Nodules Ablated}
      ABLSIZE1..ABLSIZE3: {column: TAM_<n>, label: Size of Ablated Nodule <n>}
      ABLSEG1..ABLSEG3: {column: SEG_<n>, codelist: SEGMENT, label: Liver Segment of Ablated Nodule <n>}
      ABLRES: {column: RESULTADO, codelist: ABLRES, label: Result of Ablation}
  prior_therapies:
    like: history_log
    file: THERESA_CRD.xlsx
    sheet: Terapias previas
    columns:
      _SCOPE: {column: AMBITO, codelist: SCOPE}
      _NAME: PAUTA
      THINTENT: {column: INTENCION, codelist: INTENT, label: Intent of Therapy}
      THMODE: {column: MODALIDAD, codelist: MODALITY, label: Modality of Therapy}
      THLINE: {column: LINEA, label: Line of Therapy}
      THCYCLES: {column: CICLOS, label: Number of Cycles}
      THRESP: {column: RESPUESTA, codelist: RESPONSE, label: Response to Therapy}
    steps:
      - set: {_IS_PROCEDURE: "THMODE IN ('RADIOTHERAPY', 'INTRA-ARTERIAL')"}

codelists:
  STAGE: {terms: [I, II, III, IV]}
  BCLC: {terms: [A, B, C]}
  PRIMLOC: {terms: {COLORECTAL: Colorrectal, BREAST: Mama, LUNG: Pulmón, PANCREAS: Páncreas}}
  METPRES: {terms: {SYNCHRONOUS: Sincrónica, METACHRONOUS: Metacrónica}}
  SCOPE: {terms: {PRIMARY: Tumor primario, METASTATIC: Metástasis, HCC: CHC}}
  MARGIN: {terms: [R0, R1]}
  ABLRES: {terms: {COMPLETE: Completa, INCOMPLETE: Incompleta}}
  INTENT: {terms: {NEOADJUVANT: Neoadyuvante, ADJUVANT: Adyuvante, PALLIATIVE: Paliativa}}
  RESPONSE: {terms: {CR: RC, PR: RP, SD: EE, PD: PE, NE: NE}}
  MODALITY:
    terms:
      CHEMOTHERAPY: Quimioterapia
      TARGETED THERAPY: Terapia dirigida
      RADIOTHERAPY: Radioterapia
      INTRA-ARTERIAL: Intraarterial
