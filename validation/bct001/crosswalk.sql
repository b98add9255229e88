-- Gives the results the labels of expected/results.csv.
WITH named AS (
  SELECT * REPLACE (
    CASE METHOD WHEN 'log_rank' THEN 'TTE_LOGRANK' WHEN 'screen' THEN 'COV_SCREEN' WHEN 'selection' THEN 'COV_STEPS'
      ELSE ANALYSIS END AS ANALYSIS),
    CASE
      WHEN METHOD = 'selection' THEN BY1 || '|' || LEVEL
      WHEN ANALYSIS = 'SLP_SUB' THEN BY1 || '|' || "EACH" || '|' || BY2
      WHEN ANALYSIS IN ('EG_CHG', 'EG_CRIT', 'PE_SHIFT')
        THEN BY1 || if(BY2 LIKE 'Hour%', '|Transplant|' || BY2, '|' || BY2 || '|')
      ELSE concat_ws('|', BY1, nullif(BY2, ''))
    END AS by_values,
    coalesce(nullif(concat_ws('|', nullif(TERM1, ''), nullif(TERM2, '')), ''), 'ANY') AS terms,
    CASE WHEN STAT = 'p_greater' THEN 'one-sided' ELSE nullif(CONFIDENCE, '') END AS suffix,
    if(STAT = 'p_greater', 'p', STAT) AS statistic
  FROM ard
)

-- Summaries, counts and tests
SELECT ANALYSIS, VARIABLE, by_values AS "BY", if(ANALYSIS = 'DISP_SCREEN', 'Total', "GROUP") AS "GROUP",
  CASE WHEN METHOD NOT IN ('rank_sum', 'fisher') THEN LEVEL ELSE coalesce(suffix, '') END AS LEVEL,
  statistic AS STAT, VALUE
FROM named
WHERE METHOD IN ('frequency', 'proportion', 'rank_sum', 'fisher', 'kolmogorov_smirnov', 'kaplan_meier', 'survival',
  'log_rank') OR (METHOD = 'summary' AND ANALYSIS <> 'SLP_KS')

UNION ALL
SELECT ANALYSIS, VARIABLE, by_values, "GROUP", '', 'median', VALUE
FROM named WHERE METHOD = 'time_percentile' AND LEVEL = '50' AND STAT = 'estimate'

-- Incidences
UNION ALL
SELECT ANALYSIS,
  CASE ANALYSIS WHEN 'AE_OVERALL' THEN 'TRTEMFL' WHEN 'AE_MAXSEV' THEN 'ATOXGR' ELSE left(ANALYSIS, 2) || 'DECOD' END,
  '', "GROUP",
  CASE VARIABLE WHEN 'AESER' THEN 'SERIOUS' WHEN 'RELFL' THEN 'RELATED' WHEN 'WDRAWFL' THEN 'WITHDRAWAL'
    WHEN 'FATALFL' THEN 'DEATH' ELSE concat_ws('|', terms, nullif(LEVEL, '')) END,
  STAT, VALUE
FROM named WHERE METHOD = 'incidence'

-- Models: contrasts, means and covariates
UNION ALL
SELECT ANALYSIS, VARIABLE, by_values, TERM2, concat_ws('|', 'Post-Pre', suffix), statistic, VALUE
FROM named WHERE METHOD = 'difference'

UNION ALL
SELECT ANALYSIS, VARIABLE, by_values, split_part(LEVEL, ', ', 1), concat_ws('|', split_part(LEVEL, ', ', 2), suffix),
  statistic, VALUE
FROM named WHERE METHOD = 'ls_mean'

UNION ALL
SELECT ANALYSIS, VARIABLE, by_values, '', TERM1, STAT, VALUE
FROM named WHERE METHOD IN ('screen', 'selection') OR (METHOD = 'coefficient' AND ANALYSIS = 'COV_FINAL')
