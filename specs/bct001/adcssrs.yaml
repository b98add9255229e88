dataset: ADCSSRS
label: C-SSRS Analysis Dataset
class: BDS
keys: [USUBJID, PARAMCD, BASETYPE, AVISITN, VISITNUM]
from: QS
where: QSCAT = 'C-SSRS'
take:
  - [USUBJID, VISITNUM]
  - {PARAMCD: QSTESTCD, PARAM: QSTEST, AVAL: QSSTRESN, _DTC: QSDTC, SRCDOM: DOMAIN, SRCSEQ: QSSEQ}
steps:
  - {use: cssrs, with: {keep: _DTC}, sap: "11"}
  - filter: AVAL IS NOT NULL OR SRCSEQ IS NULL # a score keeps its row without a value; an item does not
  - use: randomised
  - use: timing

  # The worst of each period (ruling 29)
  - set: {when: AVISIT = 'Screening', APHASE: 'SCREENING', sap: "11"}
  - use: cssrs_worst
    sap: "11"
    with:
      set:
        AVISIT: upper(left(APHASE, 1)) || lower(substr(APHASE, 2)) || ' Period'
        AVISITN: {value: APHASE, recode: {SCREENING: 301, PRE-TRANSPLANT: 302, POST-TRANSPLANT: 303}}
  - set:
      when: PARAMCD IN ('MXIDEA', 'MXBEHAV', 'MXANY')
      sap: "11"
      CRIT1: 'Any yes in the period'
      CRIT1FL: yn(AVAL > 0)

  # Shifts to the next period. BASETYPE names the earlier one, so the pre-transplant period has a row in each.
  - set: {when: PARAMCD = 'MXSCORE', BASETYPE: "if(APHASE = 'SCREENING', 'SCREENING', 'PRE-TRANSPLANT')"}
  - copy: {where: PARAMCD = 'MXSCORE' AND APHASE = 'PRE-TRANSPLANT', set: {BASETYPE: 'SCREENING'}}
  - baseline: {when: PARAMCD = 'MXSCORE', where: APHASE = BASETYPE, add: BASE, sap: "11"}
  - {use: shift, with: {from: BASE, to: AVAL, when: APHASE <> BASETYPE}, sap: "11"}
drop: [ADTM]
