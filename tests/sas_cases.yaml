# For each case that SAS printed: the analysis, and where each printed figure stands in its results.
# A figure's name is cut at its last dot. The first part is looked up in `at`, and the second in `as`.
as:
  est: estimate
  surv: estimate
  t: statistic
  z: statistic
  F: statistic
  chisq: statistic
  p_two: p
cases:
  quantile-def5:
    analysis: "summary: {variables: AVAL, percentiles: [25, 40]}"
    figures: {p25: percentile/25, p40: percentile/40}
  t-one-sample:
    analysis: "summary: SCORE, one_sample: {variables: SCORE, against: 30}"
    at: {"": t}
    figures: {mean: mean, sd: sd}
  t-paired:
    analysis: "steps: [{set: {D: BEFORE - AFTER}}], summary: D, one_sample: D"
    at: {"": t}
    figures: {mean: mean, sd: sd}
  t-two-sample:
    analysis: "group: GROUP, two_sample: {variables: GAIN, tests: [t, welch, folded_f]}"
    at: {pooled: t, satterthwaite: welch, folded: folded_f}
    figures: {diff: t/estimate}
  normality:
    analysis: >
      group: GROUP,
      normality: {variables: GAIN, tests: [shapiro_wilk, kolmogorov_smirnov, cramer_von_mises, anderson_darling]}
    figures:
      shapiro.W: treatment/shapiro_wilk/statistic
      shapiro.p: treatment/shapiro_wilk/p
      ks.D: treatment/kolmogorov_smirnov/statistic
      cvm.W2: treatment/cramer_von_mises/statistic
      ad.A2: treatment/anderson_darling/statistic
  ranksum-default:
    analysis: "group: GRP, two_sample: {variables: BW, reference: ns, tests: [rank_sum, hodges_lehmann]}, k_sample: BW"
    at: {"": rank_sum, hl: hodges_lehmann, kruskal: kruskal_wallis}
    figures: {S: sum, p_one: p_less, t_approx.p_two: p_t, hl.shift: estimate}
  ranksum-exact:
    analysis: "group: GRP, two_sample: {variables: BW, reference: ns, tests: [rank_sum, rank_sum_exact], continuity: false}"
    at: {"": rank_sum, exact: rank_sum_exact}
    figures: {p_one: rank_sum/p_less, t_approx.p_two: p_t, exact.p_one: rank_sum_exact/p_less}
  ranksum-equal-sizes:
    analysis: >
      steps: [{set: {G: "if(ARM = 'Placebo', 1, 2)"}}], group: G,
      two_sample: {variables: Y, tests: [rank_sum, rank_sum_exact], continuity: false}
    at: {"": rank_sum, exact: rank_sum_exact}
    figures: {S: sum, p_one: rank_sum/p_greater, t_approx.p_two: p_t, exact.p_one: rank_sum_exact/p_greater}
  signedrank-large:
    analysis: "steps: [{set: {D: TRT_B - TRT_A}}], one_sample: {variables: D, tests: [t, signed_rank, sign]}"
    at: {"": t, t: t, S: signed_rank, sign: sign}
    figures: {S: signed_rank/statistic, sign.M: sign/statistic}
  quantile-moments:
    analysis: >
      steps: [{set: {D: TRT_B - TRT_A}}],
      summary: {variables: D, also: [skewness, kurtosis], percentiles: [1, 5, 10, 25, 50, 75, 90, 99, 95]}
    at: {"": summary}
    figures:
      {p1: "1", p5: "5", p10: "10", p25: "25", p50: "50", p75: "75", p90: "90", p95: percentile/95, p99: "99"}
  signedrank-exact-ties:
    analysis: >
      steps: [{set: {D: POST - PRE}}], summary: {variables: D, also: iqr},
      one_sample: {variables: D, tests: [t, signed_rank, sign]}
    at: {"": summary, t: t, S: signed_rank, sign: sign}
    figures: {p50: median, t: t/statistic, S: signed_rank/statistic, sign.M: sign/statistic}
  fisher-chisq:
    analysis: >
      group: TREATMENT, weight: COUNT, association: {variables: OUTCOME, level: 0, tests:
      [chi_square, likelihood_ratio, yates, mantel_haenszel, fisher, odds_ratio, odds_ratio_exact, relative_risk]}
    at: {chisq: chi_square, lr: likelihood_ratio, yates: yates, mh: mantel_haenszel, or: odds_ratio, rr: relative_risk}
    figures:
      chisq: chi_square/statistic
      lr: likelihood_ratio/statistic
      yates: yates/statistic
      mh: mantel_haenszel/statistic
      fisher.left: p_less
      fisher.right: p_greater
      fisher.two: fisher/p
      or: odds_ratio/estimate
      or.exact_lcl: odds_ratio_exact/lcl
      or.exact_ucl: odds_ratio_exact/ucl
      rr: relative_risk/estimate
  clopper-pearson:
    analysis: "weight: COUNT, proportion: {variables: RESP, level: Yes, limits: [clopper_pearson, wald]}"
    at: {wald: wald, exact: proportion}
    figures: {p: proportion/pct, ase: se}
  binomial-exact:
    analysis: "weight: COUNT, proportion: {variables: RESULT, level: H, against: 50}"
    at: {exact: proportion}
    figures: {p: pct, exact.p_two: binomial_exact/p}
  anova-unbalanced:
    analysis: >
      linear_model: {response: Y, terms: [DRUG, DISEASE, DRUG*DISEASE], class: [DRUG, DISEASE], tests: [type1, type3]}
    at: {"": model, model: model}
    figures: {error.ss: error_ss, error.df: model/df2}
  ancova-lsmeans:
    analysis: "linear_model: {response: POST, terms: [DRUG, PRE], means: DRUG, compare: DRUG, tests: [type1, type3]}"
    at:
      {"": model, lsmean.A: ls_mean/A, lsmean.D: ls_mean/D, lsmean.F: ls_mean/F, diff.A-D: A - D, diff.A-F: A - F,
       diff.D-F: D - F, slope: coefficient/PRE}
    figures: {error.ss: error_ss, error.df: model/df2}
  km-quartiles:
    analysis: "where: AFB = 0, steps: [{set: {AVAL: YEARS, CNSR: 1 - EVENT}}], kaplan_meier: [1, 3, 5]"
    at:
      {t1: survival/1, t3: survival/3, t5: survival/5, q25: time_percentile/25, q50: time_percentile/50,
       q75: time_percentile/75}
  logrank:
    analysis: "group: AFB, steps: [{set: {AVAL: YEARS, CNSR: 1 - EVENT}}], kaplan_meier: {tests: [log_rank, gehan]}"
    at: {logrank: log_rank, wilcoxon: gehan}
  km-plateau:
    analysis: "steps: [{set: {AVAL: DAYS, CNSR: 1 - EVENT}}], kaplan_meier: [80, 100, 120]"
    at:
      {t80: survival/80, t100: survival/100, t120: survival/120, q25: time_percentile/25, q50: time_percentile/50,
       q75: time_percentile/75}
  poisson:
    analysis: "generalized_model: {family: poisson, response: NUMBER, terms: [TREAT, AGE], means: TREAT}"
    at:
      {intercept: Intercept, drug: coefficient/drug, age: coefficient/AGE, lsmean.drug: ls_mean/drug,
       lsmean.placebo: ls_mean/placebo}
  poisson-offset:
    analysis: >
      steps: [{set: {L: ln(PY)}}],
      generalized_model: {family: poisson, response: CASES, terms: [SMOKING, PERSONALITY, BP], offset: L}
    at: {"": model, intercept: Intercept, smoking: coefficient/SMOKING, personality: coefficient/PERSONALITY, bp: coefficient/BP}
  gee-independence:
    analysis: >
      generalized_model: {family: binomial, response: OUTCOME, terms: [TRTP, AVISITN, TRTP*AVISITN], class: AVISITN,
      reference: {TRTP: P, AVISITN: 1}, repeated: AVISITN, compare: {term: TRTP, within: AVISITN}}
    at:
      {intercept: Intercept, A: coefficient/TRTP, visit2: coefficient/2, visit3: coefficient/3, visit4: coefficient/4,
       A*visit2: "A, 2", A*visit3: "A, 3", A*visit4: "A, 4",
       or.visit1: ratio/1, or.visit2: ratio/2, or.visit3: ratio/3, or.visit4: ratio/4}
  gee-exchangeable:
    analysis: >
      unit: ID, generalized_model: {family: binomial, response: Y, terms: [MS, AGE, MS*AGE],
      repeated: {within: AGE, correlation: exchangeable}}
    at: {intercept: Intercept, ms: coefficient/MS, age: coefficient/AGE, ms*age: coefficient/MS*AGE}
    figures: {corr12: working_correlation}
  gee-unstructured:
    analysis: >
      unit: ID, generalized_model: {family: binomial, response: Y, terms: [MS, AGE, MS*AGE],
      repeated: {within: AGE, correlation: unstructured}}
    at: {intercept: Intercept, ms: coefficient/MS, age: coefficient/AGE, ms*age: coefficient/MS*AGE}
    figures: {corr12: "-2, -1", corr13: "-2, 0", corr14: "-2, 1", corr23: "-1, 0", corr24: "-1, 1", corr34: "0, 1"}
