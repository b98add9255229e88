tables:
  TRIAL: # the plan gives no phase and no planned number of subjects
    columns: [TSPARMCD, TSPARM, {TSVAL: text}]
    rows:
      - [SSTDTC, Study Start Date, ~]
      - - TITLE
        - Trial Title
        - >-
          A Pivotal Study to Evaluate the Efficacy and Safety of ExAblate Transcranial MRgFUS Thalamotomy Treatment of
          Medication Refractory Essential Tremor Subjects
      - [REGID, Registry Identifier, NCT01827904]
      - [SPONSOR, Clinical Study Sponsor, InSightec]
      - [INDIC, Trial Disease/Condition Indication, Medication-refractory essential tremor]
      - [TRT, Investigational Therapy or Treatment, ExAblate]
      - [STYPE, Study Type, INTERVENTIONAL]
      - [RANDOM, Trial is Randomized, Y]
      - [TBLIND, Trial Blinding Schema, DOUBLE BLIND]
      - [TCNTRL, Control Type, SHAM]
      - [NARMS, Planned Number of Arms, 2]

dataset: TS
sap: "1, 2, 3"
keys: [TSPARMCD]
from: TRIAL
steps:
  - lookup: {from: DM, take: {_FIRST_CONSENT: min(RFICDTC)}}
  - set: {TSSEQ: 1, TSVAL: "if(TSPARMCD = 'SSTDTC', _FIRST_CONSENT, TSVAL)"}
