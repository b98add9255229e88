-- The results under the labels of expected/results.csv.
SELECT
  CASE ANALYSIS
    WHEN 'AE_NUM_XO' THEN 'AE_NUM'
    WHEN 'TX_COURSE' THEN 'TX_PROC'
    WHEN 'VIS_BASE' THEN 'VIS_ITT'
    ELSE replace(ANALYSIS, '_LATE', '')
  END AS ANALYSIS,
  CASE
    WHEN ANALYSIS = 'AE_SEV' THEN 'AESEV'
    WHEN ANALYSIS = 'AE_REL' THEN 'AEREL'
    WHEN ANALYSIS = 'AE_TIME' THEN 'RESCAT'
    WHEN ANALYSIS = 'BL_MH' THEN 'MHDECOD'
    WHEN METHOD = 'incidence' THEN 'AEDECOD'
    WHEN ANALYSIS = 'HIER' THEN 'AVAL'
    ELSE VARIABLE
  END AS VARIABLE,
  CASE
    WHEN ANALYSIS IN ('COV_MAIN', 'COV_INT') THEN BY1 || '|' || "EACH"
    WHEN ANALYSIS = 'COV_DESC' THEN "EACH" || '|' || BY2
    WHEN ANALYSIS = 'COV_SE2' THEN "EACH" || '|' || BY1
    WHEN ANALYSIS = 'XO_SIDES' THEN BY1
    ELSE concat_ws('|', nullif(BY1, ''), nullif(BY2, ''))
  END AS "BY",
  CASE
    WHEN ANALYSIS IN ('BLIND_XO', 'XO_DESC', 'XO_WITHIN') THEN BY3
    WHEN ANALYSIS = 'XO_SIDES' THEN BY2
    ELSE "GROUP"
  END AS "GROUP",
  CASE
    WHEN METHOD = 'incidence' THEN concat_ws('|', if(TERM1 = '', 'ANY', TERM1), nullif(TERM2, ''), nullif(LEVEL, ''))
    WHEN ANALYSIS = 'PE_MI' OR METHOD = 'time_percentile' THEN ''
    WHEN METHOD = 't' THEN 'T-TEST'
    WHEN METHOD = 'rank_sum' THEN 'WILCOXON'
    WHEN METHOD IN ('signed_rank', 'shapiro_wilk', 'chosen', 'fisher', 'log_rank') THEN upper(replace(METHOD, '_', '-'))
    WHEN METHOD IN ('type3', 'difference') THEN replace(replace(TERM1, 'EACH', 'COV'), 'TRTP', 'TRT')
    ELSE LEVEL
  END AS LEVEL,
  CASE WHEN METHOD = 'time_percentile' THEN 'median' WHEN STAT = 'passed' THEN 'estimate' ELSE STAT END AS STAT,
  VALUE
FROM ard
WHERE METHOD NOT IN ('population', 'curve', 'model', 'coefficient', 'ls_mean')
  AND (METHOD <> 'time_percentile' OR (LEVEL = '50' AND STAT = 'estimate'))
  AND (METHOD <> 'difference' OR STAT IN ('estimate', 'se', 'lcl', 'ucl'))
  AND (ANALYSIS <> 'COV_DESC' OR BY1 = 'CRSTIMP')
