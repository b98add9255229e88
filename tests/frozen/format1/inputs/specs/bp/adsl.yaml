dataset: ADSL
keys: USUBJID
from: DM
take: [USUBJID, SUBJID, SITEID, AGE, AGEU, SEX, RACE, ARM, {TRT01P: ARM, TRTSDT: date(RFXSTDTC), TRTEDT: date(RFXENDTC)}]
steps:
  - set: {SAFFL: yn(TRTSDT IS NOT NULL)}
  - checkpoint: dosed
  - lookup: {from: ADVS, where: PARAMCD = 'SYSBP' AND ABLFL = 'Y', take: {_SYSTOLIC: AVAL}}
  - set:
      AGEGR1: {cases: {"<65": AGE < 65, ">=65": AGE >= 65}}
      HIGHFL: {value: yn(_SYSTOLIC >= 155), label: High Baseline Pressure Flag}
checks: [TRTSDT <= TRTEDT]

rulings:
  1: {sap: "6.1", text: A reading on the day of the first dose is baseline.}

accepted:
  SD1115: The trial is made up, and has no summary.
