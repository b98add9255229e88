-- The results under the names of expected/results.csv.
WITH placed AS (
    SELECT *,
        CASE
            WHEN ANALYSIS IN ('HIST_NUM', 'HIST_CAT') THEN "GROUP"
            WHEN ANALYSIS IN ('AE_SEV', 'AE_DEVICE', 'AE_PROC') THEN TERM2
            WHEN ANALYSIS = 'CM_DRUG' THEN TERM1
            -- Without the kind of laboratory test
            WHEN BYVARS LIKE 'PARCAT1 %' THEN rtrim(concat_ws('|', BY2, BY3, BY4), '|')
            -- Expected for the first procedure alone
            WHEN ANALYSIS IN ('CP_NUM', 'CP_VALID', 'ECOG_CAT') AND BY1 = '1' THEN BY2
            WHEN ANALYSIS IN ('QLQ_NUM', 'VS_NUM', 'FA_CAT') AND BY2 = '1' THEN BY1 || '|' || BY3
            WHEN ANALYSIS = 'CP_CAT' AND BY1 = '1' AND BY2 = 'Screening' THEN '|Screening'
            ELSE rtrim(concat_ws('|', BY1, BY2, BY3), '|')
        END AS "BY",
        ANALYSIS IN ('AE_WORST', 'AE_SEV', 'AE_DEVICE', 'AE_PROC') AS graded
    FROM ard
    WHERE METHOD NOT IN ('population', 'curve', 'huynh_feldt')
        AND (METHOD <> 'time_percentile' OR (LEVEL = '50' AND STAT = 'estimate'))
)
SELECT
    ANALYSIS,
    if(graded, 'AETOXGR', VARIABLE) AS VARIABLE,
    "BY",
    '' AS "GROUP",
    CASE
        WHEN graded OR METHOD = 'frequency' THEN coalesce(nullif(LEVEL, ''), 'Missing')
        WHEN ANALYSIS = 'CM_DRUG' THEN TERM2
        WHEN TERM1 <> '' THEN rtrim(TERM1 || '|' || TERM2, '|')
        WHEN METHOD = 'repeated_anova' THEN 'AVISIT'
        WHEN METHOD = 'greenhouse_geisser' THEN 'Greenhouse-Geisser'
        WHEN METHOD = 't' THEN 'Paired t'
        WHEN METHOD = 'signed_rank' THEN 'Signed-rank'
        WHEN METHOD = 'shapiro_wilk' THEN 'Shapiro-Wilk'
        WHEN METHOD = 'chosen' THEN 'Chosen'
        WHEN METHOD = 'time_percentile' THEN ''
        ELSE LEVEL
    END AS LEVEL,
    if(METHOD = 'time_percentile', 'median', STAT) AS STAT,
    VALUE
FROM placed
