tables:
  TRIAL:
    columns: [TSPARMCD, TSPARM, {TSVAL: text}]
    rows:
      - [SSTDTC, Study Start Date, ~]
      - [TITLE, Trial Title, Transplantation of autologous MSC-NTF cells against placebo in ALS]
      - [SPONSOR, Clinical Study Sponsor, "BrainStorm Cell Therapeutics, Ltd."]
      - [INDIC, Trial Disease/Condition Indication, Amyotrophic lateral sclerosis]
      - [TRT, Investigational Therapy or Treatment, MSC-NTF]
      - [STYPE, Study Type, INTERVENTIONAL]
      - [TPHASE, Trial Phase Classification, PHASE II TRIAL]
      - [INTMODEL, Intervention Model, PARALLEL]
      - [RANDOM, Trial is Randomized, Y]
      - [TBLIND, Trial Blinding Schema, DOUBLE BLIND]
      - [TCNTRL, Control Type, PLACEBO]
      - [NARMS, Planned Number of Arms, 2]
      - [PLANSUB, Planned Number of Subjects, 48]

dataset: TS
sap: "3.1"
keys: [TSPARMCD]
from: TRIAL
steps:
  - lookup: {from: DM, take: {_FIRST_CONSENT: min(RFICDTC)}}
  - set: {TSSEQ: 1, TSVAL: "if(TSPARMCD = 'SSTDTC', _FIRST_CONSENT, TSVAL)"}
