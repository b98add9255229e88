dataset: ADSLOPE
label: Slopes Analysis Dataset
class: BDS
keys: [USUBJID, PARAMCD, AVISITN]
from: ADSL
where: FASFL = 'Y'
take: [USUBJID, FASFL, SAFFL, {TRTP: TRT01P}]
parameters:
  TOTSLP: ALSFRS-R Total Score Slope (per month)
  MOTSLP: ALSFRS-R Motor Score Slope (per month)
  SVCSLP: SVC Slope (% of Normal per month)
  TOTPCT: Change in ALSFRS-R Total Score Slope (%)
  MOTPCT: Change in ALSFRS-R Motor Score Slope (%)
  SVCPCT: Change in SVC Slope (%)
  ANDPCT: Smaller of the Changes in Total Score and SVC Slopes (%)
  ORPCT: Larger of the Changes in Total Score and SVC Slopes (%)
steps:
  # A row for each endpoint and span. SVC is not measured at week 12 (ruling 19).
  - join: {from: ENDPOINTS}
  - join: {from: SPANS, where: this.PARAMCD <> 'SVCSLP' OR AVISITN <> 112, sap: "2.2, 10.2"}

  # The regression of each subject's values on months (rulings 18 and 20)
  - lookup:
      from: _SLOPE_POINTS
      sap: "10.2"
      by: [USUBJID, AVISITN, {PARAMCD: _ENDPOINT}]
      take:
        NOBS: count(*)
        _SLOPE: regr_slope(AVAL, _MONTHS)
        _SXX: regr_sxx(AVAL, _MONTHS)
        _SYY: regr_syy(AVAL, _MONTHS)
  - set: {AVAL: "if(round(_SLOPE, 8) = 0, 0, _SLOPE)", sap: "10.2"}
  - set:
      when: NOBS >= 3
      sap: "10.2"
      _RESIDUAL: _SYY - _SLOPE * _SLOPE * _SXX
      SLOPESE: if(round(_RESIDUAL, 8) = 0, 0, sqrt(_RESIDUAL / (NOBS - 2) / _SXX))
      SLOPEP: 2 * probt(-abs(AVAL) / SLOPESE, NOBS - 2) # missing where the error is 0
  - baseline: {where: AVISITN = 0, add: [BASE, CHG], change: AVISITN > 0, sap: "10.2"}

  # Percent change in slope, and responders (ruling 21)
  - compute:
      sap: "10.2"
      where: AVISITN > 0
      by: [USUBJID, AVISITN]
      keep: [FASFL, SAFFL, TRTP, AVISIT]
      parameters:
        TOTPCT: {items: [TOTSLP], value: 100 * only(CHG) / abs(only(BASE))}
        MOTPCT: {items: [MOTSLP], value: 100 * only(CHG) / abs(only(BASE))}
        SVCPCT: {items: [SVCSLP], value: 100 * only(CHG) / abs(only(BASE)), when: AVISITN <> 112}
        _BOTH: TOTPCT IS NOT NULL AND SVCPCT IS NOT NULL
        ANDPCT: {value: "if(_BOTH, least(TOTPCT, SVCPCT))", when: AVISITN <> 112}
        ORPCT: {value: "if(_BOTH, greatest(TOTPCT, SVCPCT))", when: AVISITN <> 112}
  - use: responder
    sap: "10.2"
    each:
      - {criterion: CRIT1, flag: CRIT1FL, percent: 10}
      - {criterion: CRIT2, flag: CRIT2FL, percent: 15}
      - {criterion: CRIT3, flag: CRIT3FL, percent: 20}
      - {criterion: CRIT4, flag: CRIT4FL, percent: 25}
      - {criterion: CRIT5, flag: CRIT5FL, percent: 30}

  - lookup:
      from: ADSL
      sap: "10.2.1, 10.2.2"
      take: [SVCGR1, TOTGR1, MOTGR1, ONSETMO, SYSBPBL, DIABPBL, WEIGHTBL, BMIBL, SVCBL]

variables:
  NOBS: Number of Points in the Regression
  SLOPESE: Standard Error of the Slope
  SLOPEP: Two-Sided P-Value of the Slope

tables:
  ENDPOINTS:
    columns: [PARAMCD, _ENDPOINT]
    rows: [[TOTSLP, ALSTOT], [MOTSLP, ALSMOT], [SVCSLP, SVCPP]]
  SPANS:
    columns: [AVISITN, AVISIT, {_WEEK: integer}]
    rows:
      - [0, Pre-transplant, ~]
      - [108, Through Week 8, 8]
      - [112, Through Week 12, 12]
      - [116, Through Week 16, 16]
      - [124, Through Week 24, 24]

blocks:
  responder:
    - set:
        when: PARAMCD LIKE '%PCT' AND AVAL IS NOT NULL
        $criterion: concat('Slope improved by at least ', $percent, '%')
        $flag: yn(round(AVAL, 8) >= $percent)
---
dataset: _SLOPE_POINTS # each value, once for every span that uses it (ruling 18)
from: ADEFF
where: BASETYPE = 'LAST' AND AVAL IS NOT NULL
take: [USUBJID, SAFFL, TRTSDT, PARAMCD, APHASE, ADT, ADY, AVAL, {_VISIT: AVISITN}]
steps:
  - lookup: {from: ADSL, take: SCRDT}
  - join: {from: SPANS}
  - set:
      sap: "10.2"
      _PRE: AVISITN = 0 AND APHASE = 'PRE-TRANSPLANT'
      _SCHEDULED: _VISIT BETWEEN 5 AND AVISITN # from the Transplant visit on
      _UNSCHEDULED: _VISIT IN (198, 199) AND APHASE = 'POST-TRANSPLANT' AND ADY <= 7 * _WEEK + 1
      _MONTHS: (ADT - if(_PRE, SCRDT, TRTSDT)) / 30.4375
  - filter: _PRE OR (SAFFL = 'Y' AND (_SCHEDULED OR _UNSCHEDULED))
