tables:
  SUMMARY:
    columns: [TSPARMCD, TSPARM, TSVAL]
    rows:
      - [TITLE, Trial Title, Feasibility of laser interstitial thermal therapy in medically refractory epilepsy (FLARE)]
      - [REGID, Registry Identifier, NCT02820740]
      - [STYPE, Study Type, INTERVENTIONAL]
      - [INDIC, Trial Disease/Condition Indication, Drug-refractory mesial temporal lobe epilepsy]
      - [TRT, Investigational Therapy or Treatment, Laser interstitial thermal therapy]
      - [INTTYPE, Intervention Type, DEVICE]
      - [INTMODEL, Intervention Model, SINGLE GROUP]
      - [NARMS, Planned Number of Arms, "1"]
      - [RANDOM, Trial is Randomized, N]
      - [TBLIND, Trial Blinding Schema, OPEN LABEL]
      - [TCNTRL, Control Type, NONE]
      - [PLANSUB, Planned Number of Subjects, "45"]
      - [FCNTRY, Planned Country of Investigational Sites, USA]
      - [OUTMSPRI, Primary Outcome Measure, Adverse events and neuropsychological changes]
      - [OUTMSSEC, Secondary Outcome Measure, Seizure outcomes and quality of life]
      - [SDTIGVER, SDTM IG Version, "3.4"]
      - [SSTDTC, Study Start Date, ~]

dataset: TS
sap: "6, 7, 9"
keys: [TSPARMCD, TSSEQ]
from: SUMMARY
steps:
  - lookup: {from: DM, by: [], take: {_FIRST_CONSENT: min(RFICDTC)}}
  - set: {when: TSPARMCD = 'SSTDTC', TSVAL: _FIRST_CONSENT}
  - set: {TSSEQ: 1}
