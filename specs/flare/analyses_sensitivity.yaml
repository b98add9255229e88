# Whether the results hold across treatment factors, subgroups and sites, and under other assumptions (ruling 27).
blocks:
  five_treated: # ruling 19; no two of these variables share a value
    - lookup:
        from: ADSL
        by: []
        where: SAFFL = 'Y' AND this.EACH IN (AGEGR1, RACEGR1, SEX, RATEGR1, DURGR1, VNSGR1)
        take: {_TREATED: count(*)}
    - filter: EACH IS NOT NULL AND _TREATED >= 5

analyses:
  SUB_ADE:
    sap: "13"
    from: ADSL
    population: treated
    each: [AGEGR1, RACEGR1, SEX, RATEGR1, DURGR1, VNSGR1]
    steps: [use: five_treated]
    by: [EACH]
    proportion: [ANYADEFL]
  SUB_RCI:
    like: SUB_ADE
    from: ADNP
    where: PARCAT1 = 'CORE' AND AVISIT = 'Month 12'
    by: [EACH, PARAMCD]
    proportion: {variables: [CHGCAT1], level: DETERIORATED}
  SUB_CLASS: {like: SUB_ADE, from: ADEFF, where: PARAMCD = 'ENGEL' AND AVISIT = 'Month 24', frequency: [AVALCAT1]}
  SUB_RATE:
    like: SUB_ADE
    from: ADEFF
    population: diary
    where: PARAMCD = 'SZRATE' AND DTYPE IS NULL AND AVISIT = 'Month 1-24'
    summary: [PCHG]
  SUB_KM: {like: SUB_ADE, from: ADTTE, where: PARAMCD = 'TTAAS', kaplan_meier: [672]}
  SUB_QOL:
    like: SUB_ADE
    from: ADQS
    where: PARAMCD = 'QOLTOT' AND DTYPE IS NULL AND AVISIT = 'Month 24'
    summary: [CHG]

  # Treatment factors have no smallest size
  FACTOR_ADE: {like: SUB_ADE, sap: "14", each: [PROCGR1, MRIGR1, TRAJGR1, VOLGR1], steps: []}
  FACTOR_RCI: {like: SUB_RCI, sap: "14", each: [PROCGR1, MRIGR1, TRAJGR1, VOLGR1], steps: []}
  FACTOR_CLASS: {like: SUB_CLASS, sap: "14", each: [PROCGR1, MRIGR1, TRAJGR1, VOLGR1], steps: []}
  FACTOR_RATE: {like: SUB_RATE, sap: "14", each: [PROCGR1, MRIGR1, TRAJGR1, VOLGR1], steps: []}
  FACTOR_KM: {like: SUB_KM, sap: "14", each: [PROCGR1, MRIGR1, TRAJGR1, VOLGR1], steps: []}
  FACTOR_QOL: {like: SUB_QOL, sap: "14", each: [PROCGR1, MRIGR1, TRAJGR1, VOLGR1], steps: []}

  # Sites, each alone and then with the small ones pooled (ruling 24)
  SITE_ADE: {like: SUB_ADE, sap: "19", each: [SITEID], steps: []}
  SITE_RCI: {like: SUB_RCI, sap: "19", each: [SITEID], steps: [], proportion: [CRIT1FL]}
  SITE_RATE: {like: SUB_RATE, sap: "19", each: [SITEID], steps: []}
  SITE_QOL: {like: SUB_QOL, sap: "19", each: [SITEID], steps: []}
  POOL_ADE:
    sap: "19"
    from: ADSL
    population: treated
    group: SITEGR1
    proportion: [ANYADEFL]
    association: {variables: [ANYADEFL], tests: [chi_square]}
  POOL_RCI:
    like: NP_TTEST
    sap: "19"
    group: SITEGR1
    proportion: [CRIT1FL]
    association: {variables: [CRIT1FL], tests: [chi_square]}
  POOL_RATE:
    sap: "19"
    from: ADEFF
    population: treated
    where: PARAMCD = 'SZRATE' AND DTYPE IS NULL AND AVISIT = 'Month 1-24'
    steps: [set: {LOGTIME: ln(NDAYS / 28)}]
    generalized_model: {family: poisson, response: NEVENT, offset: LOGTIME, terms: [BASE, SITEGR1]}
  POOL_QOL:
    like: POOL_ADE
    from: ADQS
    where: PARAMCD = 'QOLTOT' AND DTYPE IS NULL AND AVISIT = 'Month 24'
    summary: [CHG]
    k_sample: {variables: [CHG], tests: [anova]}

  # Missing data (rulings 20, 21 and 28)
  WC_RATE: {like: SZ_ALL, sap: "17", where: PARAMCD = 'SZRATE' AND ANL04FL = 'Y'}
  WC_RESP: {like: SZ_RESP, sap: "17", where: PARAMCD = 'RESP50' AND ANL04FL = 'Y'}
  WC_QOL: {like: QOL_SUMMARY, sap: "17", where: PARAMCD = 'QOLTOT' AND ANL04FL = 'Y'}
  WC_QOL_RESP: {like: WC_QOL, where: PARAMCD = 'QOLRESP' AND ANL04FL = 'Y', proportion: [AVALC]}
  MI_QOL:
    like: QOL_TTEST
    sap: "17"
    where: PARAMCD = 'QOLTOT' AND ABLFL = 'Y'
    steps: # a row for each visit, held or not
      - join: {from: QOLIE_VISITS, by: [], replace: true}
      - lookup: {from: ADQS, by: [USUBJID, PARAMCD, AVISITN], where: DTYPE IS NULL, take: CHG, replace: true}
    imputation: {variable: CHG, predictors: [BASE], visit: AVISITN, times: 50, seed: 2820740}

  # Changes of AEDs, and of other epilepsy treatment (rulings 22 and 23)
  AED_GROUP:
    like: SZ_ALL
    sap: "18.1"
    where: PARAMCD = 'SZRATE' AND AEDGR1 IS NOT NULL
    group: AEDGR1
    summary: [PCHG]
  AED_GROUP_QOL: {like: QOL_TTEST, sap: "18.1", steps: [filter: AEDGR1 IS NOT NULL], group: AEDGR1, summary: [CHG]}
  AED_GROUP_RCI:
    like: NP_TTEST
    sap: "18.1"
    steps: [filter: AEDGR1 IS NOT NULL]
    group: AEDGR1
    proportion: {variables: [CHGCAT1], level: DETERIORATED}
  AED_GROUP_CLASS:
    like: CLASS
    sap: "18.1"
    where: PARAMCD = 'ENGEL' AND AVISIT <> 'Early Withdrawal' AND AEDGR1 IS NOT NULL
    by: [AVISIT]
    group: AEDGR1
    proportion: {variables: [AVALCAT1], level: I}
  AED_CENSOR: {like: QOL_TTEST, sap: "18.1", steps: [filter: ANL02FL = 'Y'], summary: [CHG]}
  OTHER_CENSOR_QOL: {like: AED_CENSOR, steps: [filter: ANL03FL = 'Y']}
  AED_CENSOR_RATE: {like: SZ_ALL, sap: "18.1", where: PARAMCD = 'SZRATE' AND ANL02FL = 'Y', summary: [PCHG]}
  OTHER_CENSOR: {like: AED_CENSOR_RATE, where: PARAMCD = 'SZRATE' AND ANL03FL = 'Y'}
  CENSOR_RCI: {like: NP_RCI, sap: "18.1", each: [ANL02FL, ANL03FL], steps: [filter: EACH = 'Y' AND PARCAT1 = 'CORE']}
  CENSOR_CLASS:
    like: CLASS
    sap: "18.1"
    each: [ANL02FL, ANL03FL]
    where: PARAMCD = 'ENGEL' AND AVISIT <> 'Early Withdrawal' AND EACH = 'Y'
    by: [AVISIT]
    frequency: [AVALCAT1]
