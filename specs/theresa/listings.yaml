displays:
  Listing 16.2.1:
    title: Deaths
    sap: "14"
    from: ADSL
    population: safety
    where: DTHFL = 'Y'
    columns: {
      SUBJID: Patient, AGE: Age, SEX: Sex, TRTSDT: First procedure, TRTEDT: Last procedure, DTHDT: Death,
      DTHCAUS: Cause, DTHAE: Related to an adverse event}
  Listing 16.2.4:
    title: Drugs for post-procedure pain and for metastatic disease
    sap: "13"
    from: ADCM
    population: safety
    where: ANL01FL = 'Y' OR ANL02FL = 'Y'
    columns: {
      CMINDC: Indication, SUBJID: Patient, CMTRT: Reported drug, CMDECOD: Substance, CMDOSTXT: Dose, CMSTDTC: Start,
      CMENDTC: End, CMENRTPT: Status}
    order: [CMINDC desc, SUBJID, ASTDT, CMSEQ]
  Listing 16.2.6:
    title: Technical success by patient
    sap: "15.1"
    from: ADSL
    population: full
    steps: [{lookup: {from: ADEFF, where: PARAMCD LIKE 'TS%', pivot: {PARAMCD: AVAL}, take: [TSINIT, TSNUM, TSPCT]}}]
    columns: {
      SUBJID: Patient, TUMTYPE: Type of tumor, NPROC: Procedures, TSINIT: Tumors started, TSNUM: Tumors with success,
      TSPCT: Success (%)}
    decimals: {TSPCT: 1}
    footnotes: ["A patient's percent is the tumors with success at 24 hours out of those started, over all procedures."]
  Listing 16.2.7:
    title: Serious adverse events
    sap: "12.4"
    from: ADAE
    population: safety
    where: AESER = 'Y'
    columns: {
      SUBJID: Patient, AEDECOD: Term, AESTDTC: Start, ASTDY: Day, AEENDTC: End, AETOXGR: Grade, AESHOSP: Hospital,
      ADEFL: Device effect, AEREL: Relation to device, AERLPRC: Relation to procedure, AEOUT: Outcome}
    order: [SUBJID, ASTDT, AESEQ]
    footnotes: [Day 1 is the day of the first procedure.]
