populations:
  safety: {label: Safety population, where: SAFFL = 'Y'}

analyses:
  BP:
    from: ADVS
    population: safety
    where: AVISITN = 8
    by: PARAMCD
    group: TRT01P
    summary: [BASE, CHG]
    two_sample: {variables: CHG, reference: Placebo, tests: t}
  AE: {from: ADAE, population: safety, where: TRTEMFL = 'Y', group: TRT01P, incidence: [AEDECOD]}
  TTAE: {from: ADTTE, population: safety, group: TRT01P, kaplan_meier: {at: 30}}

displays:
  Table 14.2.1: {title: Change in blood pressure at week 8, show: BP}
