dataset: ADQS
label: Quality of Life Analysis Dataset
class: BDS
keys: [USUBJID, PARAMCD, AVISITN, DTYPE]
from: QS
where: QSCAT IN ('QOLIE-31', 'FUNCTIONAL STATUS', 'SATISFACTION') AND QSTESTCD <> 'QSALL'
take:
  - [USUBJID, QSSEQ, VISIT, VISITNUM]
  - PARCAT1: QSCAT
    PARAMCD: QSTESTCD
    PARAM: QSTEST
    ADT: date(QSDTC)
    AVAL: QSSTRESN
    AVALC: if(QSCAT <> 'QOLIE-31', QSSTRESC)
steps:
  - use: analysis_visit

  # Scores for every questionnaire that was given (ruling 18); an item has a row only where it is answered
  - use: qolie31
    sap: 11.1.4
    with: {keep: [PARCAT1, VISIT, AVISIT, AVISITN, ADT]}
  - filter: QSSEQ IS NULL OR AVAL IS NOT NULL OR AVALC IS NOT NULL
  - checkpoint: observed

  - use: worst_case
    with: {parameter: 'QOLTOT', value: _LOWEST}
  - baseline: {where: AVISIT = 'Baseline', add: [BASE, CHG], change: AVISIT <> 'Baseline', sap: 11.1.4}

  # Responders
  - copy:
      sap: 11.1.4
      where: PARAMCD = 'QOLTOT' AND DTYPE IS NULL AND CHG IS NOT NULL
      set: {PARAMCD: 'QOLRESP', AVAL: "if(round(CHG, 8) >= 13, 1, 0)", BASE: NULL, CHG: NULL}
  - use: worst_case
    with: {parameter: 'QOLRESP', value: 0}
  - set: {when: PARAMCD = 'QOLRESP', AVALC: yn(AVAL = 1)}
  - use: worst_case_flag
    with: {where: "PARAMCD IN ('QOLTOT', 'QOLRESP') AND AVISITN IN (6, 12, 18, 24)"}

  - use: subject
    with: {also: [ENRLFL, SITEGR1, AGEGR1, RACEGR1, SEX, RATEGR1, DURGR1, VNSGR1]}
  - use: treatment_changes
    with: {date: ADT}

parameters:
  QOLTOT: QOLIE-31 Total Score
  QOLRESP: QOLIE-31 Total Score Raised by 13 or More

tables:
  QOLIE_VISITS:
    sap: "8"
    columns: [AVISITN, AVISIT]
    rows: [[6, Month 6], [12, Month 12], [18, Month 18], [24, Month 24]]

blocks:
  worst_case: # a row for each visit at which a treated subject who has left has no value (ruling 20)
    - stack:
        from: ADSL
        where: SAFFL = 'Y' AND EOSSTT <> 'ONGOING'
        take: [USUBJID, {PARCAT1: 'QOLIE-31', PARAMCD: $parameter, DTYPE: 'WC'}]
        steps:
          - join: {from: QOLIE_VISITS}
          - lookup: {from: ADQS@observed, by: [PARAMCD, AVISITN], take: {_LOWEST: min(AVAL)}}
          - set: {AVAL: $value, sap: "17"}
          - filter: AVAL IS NOT NULL
    - filter: DTYPE IS NULL OR count(AVAL) OVER (PARTITION BY USUBJID, PARAMCD, AVISITN) = 1
