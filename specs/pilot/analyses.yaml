# The three displays that the R Consortium's submission pilots re-create from the study report.
populations:
  itt: {label: Intent-to-treat population, where: ITTFL = 'Y'}
  efficacy: {label: Efficacy population, where: EFFFL = 'Y'}
  safety: {label: Safety population, where: SAFFL = 'Y'}

orders:
  TRT*: [Placebo, Xanomeline Low Dose, Xanomeline High Dose]

analyses:
  DEMOG:
    from: ADSL
    population: itt
    group: TRT01P
    summary: [AGE, HEIGHTBL, WEIGHTBL, BMIBL, MMSETOT]
    frequency: [AGEGR1, RACE]

  ADAS:
    from: ADADAS
    population: efficacy
    where: PARAMCD = 'ACTOT' AND AVISIT = 'Week 24' AND ANL01FL = 'Y'
    group: TRTP
    summary: [BASE, AVAL, CHG]
  ADAS_DOSE:
    like: ADAS
    label: Dose response in ADAS-Cog (11) at Week 24
    purpose: primary
    linear_model: {response: CHG, terms: [TRTPN, SITEGR1, BASE]}
  ADAS_PAIRS:
    like: ADAS
    label: Pairwise comparisons of ADAS-Cog (11) at Week 24
    linear_model: {response: CHG, terms: [TRTP, SITEGR1, BASE], reference: {TRTP: Placebo}, compare: TRTP}

  DERM:
    from: ADTTE
    population: safety
    group: TRT01A
    kaplan_meier: [0, 20, 40, 60, 80, 100, 120, 140, 160, 180, 200]

displays:
  Table 14-2.01:
    title: Summary of demographic and baseline characteristics
    show: DEMOG
    lines:
      Mean (SD): "{mean:2} ({sd:2})"
      Median: "{median:2}"
      Min, Max: "{min}, {max}"
      n (%): "{count} ({pct}%)"

  Table 14-3.01:
    title: "Primary endpoint: ADAS-Cog (11), change from baseline to Week 24, LOCF"
    labels: {BASE: Baseline, AVAL: Week 24, CHG: Change from baseline}
    decimals: 0
    show:
      - ADAS
      - {analysis: ADAS_DOSE, where: TERM1 = 'TRTPN', label: "Dose response [1]", lines: {p-value: "{type3.p}"}}
      - analysis: ADAS_PAIRS
        label: "Pairwise comparisons [2]"
        lines:
          Difference (SE): "{difference.estimate} ({se})"
          CI: "({difference.lcl}, {ucl})"
          p-value: "{difference.p}"
    footnotes:
      - "[1] ANCOVA with dose as a number, site group and baseline."
      - "[2] ANCOVA with treatment, site group and baseline, not adjusted for multiple comparisons."

  Figure 14-1:
    title: Time to first dermatologic event
    plot: kaplan_meier
    show: DERM
    x_label: Days
