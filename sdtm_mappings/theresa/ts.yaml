tables:
  TRIAL:
    sap: "3"
    columns: [TSPARMCD, TSPARM, TSVAL]
    rows:
      - [TITLE, Trial Title, Technical performance and safety of VORTX Rx histotripsy for liver tumors (THERESA)]
      - [OBJPRIM, Trial Primary Objective, Acute technical performance in ablating primary and metastatic liver tumors]
      - [INDIC, Trial Disease/Condition Indication, Hepatocellular carcinoma or liver metastases]
      - [TRT, Investigational Therapy or Treatment, HISTOTRIPSY]
      - [STYPE, Study Type, INTERVENTIONAL]
      - [INTMODEL, Intervention Model, SINGLE GROUP]
      - [TBLIND, Trial Blinding Schema, OPEN LABEL]
      - [TCNTRL, Control Type, NONE]
      - [RANDOM, Trial is Randomized, N]
      - [NARMS, Planned Number of Arms, "1"]
      - [PLANSUB, Planned Number of Subjects, "10"]
      - [AGEMIN, Planned Minimum Age of Subjects, P18Y]
      - [SEXPOP, Sex of Participants, BOTH]
      - [FCNTRY, Planned Country of Investigational Sites, ESP]
      - [SSTDTC, Study Start Date, ~]

dataset: TS
keys: [TSPARMCD, TSSEQ]
from: TRIAL
steps:
  - lookup: {from: DM, when: TSPARMCD = 'SSTDTC', take: {TSVAL: min(RFICDTC)}, replace: true}
  - set: {TSSEQ: 1}
