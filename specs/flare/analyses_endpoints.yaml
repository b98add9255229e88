# Neuropsychology, seizures and quality of life. Early Withdrawal is no scheduled visit, and is left out (ruling 11).
blocks:
  main_periods: # those of the diary rule (ruling 15), between baseline and the whole follow-up
    - filter: >-
        AVISIT IN ('Baseline', 'Month 1-3', 'Month 4-6', 'Month 7-9', 'Month 10-12', 'Month 13-18', 'Month 19-24',
        'Month 1-24')
  quarters:
    - filter: AVISIT = 'Baseline' OR AENDT - ASTDT + 1 = 84
  later_value:
    - lookup:
        from: $dataset
        by: [USUBJID, PARAMCD]
        where: AVISIT = $visit AND DTYPE IS NULL
        take: {LATER: $variable}

analyses:
  NP_SUMMARY:
    label: Primary safety endpoint, neuropsychological scores
    sap: 11.1.2
    from: ADNP
    population: treated
    where: AVISIT <> 'Early Withdrawal'
    by: [PARAMCD, AVISIT]
    summary: [AVAL, CHG]
  NP_LANG: {like: NP_SUMMARY, where: PARCAT1 = 'CORE' AND AVISIT <> 'Early Withdrawal', group: LANGUAGE}
  NP_TTEST:
    like: NP_SUMMARY
    sap: "11.1.2, 12.6"
    where: PARCAT1 = 'CORE' AND AVISIT = 'Month 12'
    by: [PARAMCD]
    one_sample: {variables: [CHG], tests: [t]}
  NP_RCI:
    like: NP_SUMMARY
    label: Primary safety endpoint, reliable neuropsychological change
    where: AVISIT NOT IN ('Baseline', 'Early Withdrawal')
    frequency: {variables: [CHGCAT1], levels: [IMPROVED, UNCHANGED, DETERIORATED], missing: false}
  NP_RCI_PP: {like: NP_RCI, sap: "10, 11.1.2", population: per_protocol}
  NP_RCI_LANG:
    like: NP_TTEST
    sap: 11.1.2
    group: LANGUAGE
    frequency: {variables: [LANGCAT], levels: [IMPROVED, UNCHANGED, DETERIORATED], missing: false}

  CLASS:
    label: Secondary endpoint, Engel and ILAE classes
    sap: "11.1.3, Appendix B"
    from: ADEFF
    population: treated
    where: PARAMCD IN ('ENGEL', 'ILAE') AND AVISIT <> 'Early Withdrawal'
    by: [PARAMCD, AVISIT]
    frequency: [AVALCAT1, AVALC]
  CLASS_PP: {like: CLASS, sap: "10, 11.1.3", population: per_protocol, frequency: [AVALCAT1]}
  ENGEL_SHIFT:
    like: CLASS
    where: PARAMCD = 'ENGEL' AND PREVCAT1 IS NOT NULL
    by: [PARAMCD, AVISIT, PREVCAT1]
    frequency: {variables: [AVALCAT1], levels: [I, II, III, IV]}
  ILAE_SHIFT:
    like: ENGEL_SHIFT
    where: PARAMCD = 'ILAE' AND PREVCAT1 IS NOT NULL
    frequency: {variables: [AVALCAT1], levels: ["1", "2", "3", "4", "5", "6"]}

  SZ_PRIMARY:
    label: Secondary endpoint, seizure frequency
    sap: "11.1.3, 12.4"
    from: ADEFF
    population: diary
    where: PARAMCD = 'SZRATE' AND DTYPE IS NULL
    steps: [use: main_periods]
    by: [AVISIT]
    summary: [AVAL, CHG, PCHG]
  SZ_TYPES: {like: SZ_PRIMARY, where: "PARAMCD IN ('AASRATE', 'DISRATE', 'RESCRATE')", by: [PARAMCD, AVISIT]}
  SZ_ALL: {like: SZ_PRIMARY, population: treated}
  SZ_PP:
    like: SZ_PRIMARY
    sap: "10, 11.1.3"
    population: per_protocol
    where: PARAMCD = 'SZRATE' AND ANL01FL = 'Y'
  SZ_SIGNRANK:
    like: SZ_TYPES
    sap: "11.1.3, 12.6"
    where: PARAMCD IN ('SZRATE', 'RESCRATE') AND DTYPE IS NULL AND AVISIT <> 'Baseline'
    one_sample: {variables: [CHG], tests: [signed_rank]}
  SZ_RESP: {like: SZ_ALL, where: PARAMCD = 'RESP50' AND ANL01FL = 'Y', steps: [], proportion: [AVALC]}
  SZ_FREE:
    like: SZ_ALL
    where: PARAMCD = 'SZFREE84'
    steps:
      - use: quarters
      - set: {FREEPCT: {value: 100 * AVAL / 84, label: Percent of completed diary days}}
    summary: [AVAL, PCHG, FREEPCT]
  SZ_LONGEST:
    like: SZ_ALL
    where: PARAMCD = 'LONGFREE' AND AVISIT NOT IN ('Month 7-12', 'Month 13-18', 'Month 19-24', 'Month 13-24')
    steps: []
    summary: [AVAL, CHG]
  KM:
    label: Secondary endpoint, freedom from seizures and from rescue medication
    sap: "11.1.3, 17, 18.1"
    from: ADTTE
    population: treated
    by: [PARAMCD]
    kaplan_meier: [0, 84, 168, 252, 336, 420, 504, 588, 672]
  KM_PP: {like: KM, sap: "10, 11.1.3", population: per_protocol, where: PARAMCD = 'TTAAS'}

  QOL_SUMMARY:
    label: Secondary endpoint, QOLIE-31
    sap: 11.1.4
    from: ADQS
    population: treated
    where: >-
      PARAMCD IN ('QOLTOT', 'QOLSW', 'QOLOQ', 'QOLEW', 'QOLEF', 'QOLCF', 'QOLME', 'QOLSF') AND DTYPE IS NULL
      AND AVISIT <> 'Early Withdrawal'
    by: [PARAMCD, AVISIT]
    summary: [AVAL, CHG]
  QOL_PP:
    like: QOL_SUMMARY
    sap: "10, 11.1.4"
    population: per_protocol
    where: PARAMCD = 'QOLTOT' AND DTYPE IS NULL AND AVISIT <> 'Early Withdrawal'
  QOL_TTEST:
    like: QOL_SUMMARY
    sap: "11.1.4, 12.6"
    where: PARAMCD = 'QOLTOT' AND DTYPE IS NULL AND AVISIT NOT IN ('Baseline', 'Early Withdrawal')
    by: [AVISIT]
    one_sample: {variables: [CHG], tests: [t]}
  QOL_RESP:
    like: QOL_SUMMARY
    where: PARAMCD = 'QOLRESP' AND DTYPE IS NULL AND AVISIT <> 'Early Withdrawal'
    by: [AVISIT]
    proportion: [AVALC]
  QOL_GEE: # ruling 25
    like: QOL_TTEST
    label: Secondary endpoint, QOLIE-31 over time
    sap: 11.1.4
    by: []
    generalized_model:
      family: normal
      response: AVAL
      terms: [BASE, AVISIT]
      means: [AVISIT]
      repeated: {within: AVISIT, correlation: ar1}
  FUNCTION:
    like: QOL_SUMMARY
    where: PARCAT1 IN ('FUNCTIONAL STATUS', 'SATISFACTION') AND AVISIT <> 'Early Withdrawal'
    frequency: [AVALC]

  # Early against late (ruling 26)
  SZ_CORR:
    like: SZ_PRIMARY
    sap: "12.7"
    where: PARAMCD = 'SZRATE' AND DTYPE IS NULL AND AVISIT IN ('Month 1-3', 'Month 4-6', 'Month 7-12')
    steps: [{use: later_value, with: {dataset: ADEFF, visit: 'Month 13-24', variable: AVAL}}]
    correlation: {variables: [AVAL], with: LATER}
  QOL_CORR:
    like: QOL_TTEST
    sap: "12.7"
    where: PARAMCD = 'QOLTOT' AND DTYPE IS NULL AND AVISIT IN ('Month 6', 'Month 12', 'Month 18')
    steps: [{use: later_value, with: {dataset: ADQS, visit: 'Month 24', variable: CHG}}]
    correlation: {variables: [CHG], with: LATER}
  CLASS_LATER:
    like: CLASS
    sap: "12.7"
    where: PARAMCD = 'ENGEL' AND AVISIT IN ('Month 6', 'Month 12')
    steps: [{use: later_value, with: {dataset: ADEFF, visit: 'Month 24', variable: AVALCAT1}}]
    by: [AVISIT, AVALCAT1]
    frequency: [LATER]
