dataset: ADCM
label: Medications Analysis Dataset
class: OCCDS
keys: [USUBJID, CMSEQ]
from: CM
take: [USUBJID, CMSEQ, CMSPID, CMTRT, CMDECOD, CMCLAS, CMINDC, CMSTDTC, CMENDTC, CMENRTPT]
steps:
  - {use: randomised, with: {also: SCRDT}}
  - impute: {name: ASTDT, value: CMSTDTC, day: first, month: first, sap: "9.4"} # ruling 8
  - impute: {name: AENDT, value: CMENDTC, day: last, month: last, sap: "9.4"}
  - set:
      sap: "9.4"
      ACAT1: # ruling 9
        cases:
          CONCOMITANT: AENDT IS NULL OR AENDT >= SCRDT
          PRIOR: SCRDT - AENDT <= 30
          PRIOR ALS: SCRDT - AENDT > 30 AND CMINDC IN ('ALS', 'AMYOTROPHIC LATERAL SCLEROSIS')
  - set:
      when: ACAT1 = 'CONCOMITANT'
      sap: "9.4"
      ACAT2: {cases: {PRE-TRANSPLANT ONLY: AENDT < TRTSDT, POST-TRANSPLANT ONLY: ASTDT >= TRTSDT}} # ruling 10
