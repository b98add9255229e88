# `choose` takes the t-test or the rank test by Shapiro-Wilk's p (ruling 20).
analyses:
  # Confirmatory endpoints
  PE_ITT:
    label: "Primary endpoint: percent improvement in the treated-side CRST subscore at Month 3"
    sap: 10.6.2
    from: ADEFF
    population: itt
    where: PARAMCD = 'CRSTIMP' AND AVISIT = 'Month 3' AND ANL02FL = 'Y'
    group: TRT01P
    summary: [AVAL]
    two_sample: {variables: [AVAL], reference: Sham, choose: 0.05}
  SE1_ITT:
    like: PE_ITT
    label: "Secondary endpoint 1: improvement in the QUEST total score at Month 3"
    sap: 10.6.3
    where: PARAMCD = 'QUESTIMP' AND AVISIT = 'Month 3' AND ANL02FL = 'Y'
  SE2_ITT:
    like: SE1_ITT
    label: "Secondary endpoint 2: percent improvement in the treated-side CRST subscore at Month 12"
    population: itt_exablate
    where: PARAMCD = 'CRSTIMP' AND AVISIT = 'Month 12' AND ANL02FL = 'Y'
    summary: [AVAL]
    one_sample: {variables: [AVAL], choose: 0.05}
  SE3_ITT:
    like: SE1_ITT
    label: "Secondary endpoint 3: percent improvement in CRST Part C at Month 3"
    where: PARAMCD = 'PARTCIMP' AND AVISIT = 'Month 3' AND ANL02FL = 'Y'
  HIER:
    label: Hierarchical testing of the confirmatory endpoints
    sap: 10.6.1
    from: RESULTS
    where: ANALYSIS IN ('PE_ITT', 'SE1_ITT', 'SE2_ITT', 'SE3_ITT')
    steps:
      - summarize:
          by: ANALYSIS
          take:
            P: only(VALUE) FILTER (WHERE METHOD = 'chosen' AND STAT = 'p')
            EFFECT: only(VALUE) FILTER (WHERE METHOD = 't' AND STAT = 'estimate')
      - set:
          ENDPOINT: split_part(ANALYSIS, '_', 1) # the names sort in the order of testing
          _MET: if(P < 0.05 AND EFFECT > 0, 1, 0) # ruling 27
          PASSED: min(_MET) OVER (ORDER BY ENDPOINT)
    values: {level: ENDPOINT, statistics: {effect: EFFECT, p: P, passed: PASSED}}

  # The same on observed values, per protocol
  PE_PP:
    sap: 10.6.4
    from: ADEFF
    population: pp
    where: PARAMCD = 'CRSTIMP' AND AVISIT = 'Month 3' AND APERIOD = 1 AND ANL01FL = 'Y'
    group: TRT01P
    summary: [AVAL]
    two_sample: {variables: [AVAL], reference: Sham, choose: 0.05}
  SE1_PP: {like: PE_PP, where: PARAMCD = 'QUESTIMP' AND AVISIT = 'Month 3' AND APERIOD = 1 AND ANL01FL = 'Y'}
  SE2_PP:
    like: PE_PP
    population: pp_exablate
    where: PARAMCD = 'CRSTIMP' AND AVISIT = 'Month 12' AND APERIOD = 1 AND ANL01FL = 'Y'
    summary: [AVAL]
    one_sample: {variables: [AVAL], choose: 0.05}
  SE3_PP: {like: PE_PP, where: PARAMCD = 'PARTCIMP' AND AVISIT = 'Month 3' AND APERIOD = 1 AND ANL01FL = 'Y'}

  # Sensitivity of the primary endpoint (rulings 22 and 28)
  PE_WC: {like: PE_PP, sap: 10.6.6, population: itt, where: ANL03FL = 'Y'}
  PE_BC: {like: PE_WC, where: ANL04FL = 'Y'}
  PE_MI:
    sap: 10.6.6
    from: ADSL
    population: itt
    steps:
      - lookup:
          from: ADEFF
          where: PARAMCD = 'CRSTIMP' AND AVISIT = 'Month 3' AND APERIOD = 1 AND ANL01FL = 'Y'
          take: AVAL
    group: TRT01P
    imputation: {predictors: [TRT01P, AAGE, SEX, BLCRST], times: 10, seed: 20140210}
    two_sample: {variables: [AVAL], reference: Sham, tests: [t]}
  PE_MI_EACH:
    like: PE_MI
    imputation: {predictors: [TRT01P, AAGE, SEX, BLCRST], times: 10, seed: 20140210, pool: false}
    summary: [AVAL]
    two_sample: {variables: [AVAL], reference: Sham, choose: 0.05}

  # Covariates (ruling 21)
  COV_NONE:
    sap: 10.6.5
    from: ADEFF
    population: itt
    where: AVISIT = 'Month 3' AND ANL02FL = 'Y'
    by: [PARAMCD]
    linear_model: {response: AVAL, terms: [TRTP], reference: {TRTP: Sham}, compare: TRTP}
  COV_MAIN:
    like: COV_NONE
    each: [AAGE, BLCRST, SEX, SITEGR1]
    linear_model: {response: AVAL, terms: [EACH, TRTP], reference: {TRTP: Sham}, compare: TRTP}
  COV_INT: {like: COV_MAIN, linear_model: {response: AVAL, terms: [EACH, TRTP, EACH*TRTP]}}
  COV_DESC:
    like: COV_NONE
    each: [AGEGR1, BLCRGR1, SEX, SITEGR1]
    by: [PARAMCD, EACH]
    group: TRT01P
    summary: [AVAL]
  COV_SE2:
    like: COV_DESC
    population: itt_exablate
    where: AVISIT = 'Month 12' AND ANL02FL = 'Y'
    by: [EACH]
    summary: [AVAL]
    one_sample: {variables: [AVAL], choose: 0.05}

  # Additional endpoints by visit (rulings 23 and 29). _LATE is Months 6 and 12 of the ExAblate group.
  VIS_BASE:
    sap: 10.6.4
    from: _ADDITIONAL
    population: itt
    where: AVISIT = 'Baseline'
    by: [PARAMCD, AVISIT]
    group: TRT01P
    summary: [AVAL]
  VIS_ITT: {like: VIS_BASE, where: APERIOD = 1 AND AVISIT <> 'Baseline', summary: [AVAL, CHG, PCHG]}
  VIS_MEANS: {like: VIS_BASE, where: APERIOD = 1 AND DRAWN = 'Y'}
  VIS_BETWEEN:
    like: VIS_BASE
    where: APERIOD = 1 AND AVISIT IN ('Month 1', 'Month 3')
    two_sample: {variables: [CHG], reference: Sham, choose: 0.05}
  VIS_WITHIN: {like: VIS_BETWEEN, one_sample: {variables: [CHG], choose: 0.05}}
  VIS_WITHIN_LATE: {like: VIS_WITHIN, population: itt_late, where: "APERIOD = 1 AND AVISIT IN ('Month 6', 'Month 12')"}
  VIS_SIDES: {like: VIS_WITHIN, from: _SIDES, by: [AVISIT]}
  VIS_SIDES_LATE: {like: VIS_WITHIN_LATE, from: _SIDES, by: [AVISIT]}

  VIS_BASE_PP: {like: VIS_BASE, population: pp}
  VIS_PP: {like: VIS_BETWEEN, population: pp, summary: [AVAL, CHG, PCHG]}
  VIS_PP_LATE: {like: VIS_WITHIN_LATE, population: pp_late, summary: [AVAL, CHG, PCHG]}
  VIS_MEANS_PP: {like: VIS_MEANS, population: pp}
  VIS_BETWEEN_PP: {like: VIS_BETWEEN, population: pp}
  VIS_WITHIN_PP: {like: VIS_WITHIN, population: pp}
  VIS_WITHIN_PP_LATE: {like: VIS_WITHIN_LATE, population: pp_late}
  VIS_SIDES_PP: {like: VIS_SIDES, population: pp}
  VIS_SIDES_PP_LATE: {like: VIS_SIDES_LATE, population: pp_late}

  # Crossover population: Sham is its Main stage, and ExAblate its Crossover stage (rulings 23 and 29).
  # The stages have different visits, so TRTP is a by-variable, and a group only for the figures.
  XO_DESC:
    sap: "10.7"
    from: ADEFF
    population: crossover
    where: ANL01FL = 'Y'
    by: [PARAMCD, AVISIT, TRTP]
    summary: [AVAL]
  XO_DESC_MEANS: {like: XO_DESC, by: [PARAMCD, AVISIT], group: TRTP}
  XO_PAIRED:
    like: XO_DESC
    steps: [{use: between_stages, with: {value: AVAL}}]
    by: [PARAMCD, AVISIT]
    one_sample: {variables: [AVAL], choose: 0.05}
  XO_BASE: {like: XO_DESC, from: _ADDITIONAL, where: AVISIT = 'Baseline', steps: [use: baseline_in_both_stages]}
  XO_VIS: {like: XO_DESC, from: _ADDITIONAL, where: AVISIT <> 'Baseline', summary: [AVAL, CHG, PCHG]}
  XO_MEANS: {like: XO_BASE, where: DRAWN = 'Y', by: [PARAMCD, AVISIT], group: TRTP}
  XO_WITHIN: {like: XO_VIS, one_sample: {variables: [CHG], choose: 0.05}}
  XO_BETWEEN: {like: XO_WITHIN, steps: [{use: between_stages, with: {value: CHG}}, set: {TRTP: 'ExAblate - Sham'}]}
  XO_SIDES: {like: XO_WITHIN, from: _SIDES, by: [AVISIT, TRTP]}

blocks:
  baseline_in_both_stages: # ruling 2
    - copy: {where: AVISIT = 'Baseline', set: {TRTP: 'ExAblate'}}
  between_stages:
    - lookup: {by: [USUBJID, PARAMCD, AVISIT], where: APERIOD = 1, take: {_SHAM: $value}}
    - set: {$value: $value - _SHAM}
    - filter: APERIOD = 2 AND $value IS NOT NULL
---
dataset: _ADDITIONAL
sap: 6.2.3
from: ADQS
where: >-
  ANL01FL = 'Y' AND (regexp_matches(PARAMCD, '^(TASK|SV|CR(1[6-9]|2))') OR PARAMCD IN ('CRSTCON', 'CRSTIPS', 'TOTC',
  'CRSTALL', 'QQOL', 'QHOURS', 'QCOMM', 'QWORK', 'QHOBBY', 'QPHYS', 'QPSYCH', 'QTOTAL'))
steps:
  - set:
      DRAWN: >- # ruling 29
        flag(PARAMCD IN ('CRSTCON', 'CRSTIPS', 'TOTC', 'CRSTALL', 'QQOL', 'QHOURS', 'QTOTAL')
        AND (TRTP = 'ExAblate' OR AVISIT NOT IN ('Month 6', 'Month 12')))
---
dataset: _SIDES # the treated side's change less the other side's
sap: "10.6.4, 10.7"
from: _ADDITIONAL
where: PARAMCD = 'CRSTCON'
steps:
  - lookup: {from: _ADDITIONAL, by: [USUBJID, APERIOD, AVISIT], where: PARAMCD = 'CRSTIPS', take: {_OTHER: CHG}}
  - set: {CHG: CHG - _OTHER}
