dataset: ADEFF
label: Efficacy Endpoints Analysis Dataset
class: BDS
keys: [USUBJID, PARAMCD, APERIOD, AVISITN, DTYPE]
from: ADQS
where: PARAMCD IN ('CRSTCON', 'QTOTAL', 'CRSTC') AND AVISITN BETWEEN 6 AND 9
take:
  - [USUBJID, TRTP, APERIOD, AVISITN, ADT, ADY, DTYPE]
  - PARAMCD: {value: PARAMCD, recode: {CRSTCON: CRSTIMP, QTOTAL: QUESTIMP, CRSTC: PARTCIMP}}
    AVAL: # the plan's QUEST endpoint is a fraction (ruling 9); a baseline of 0 gives none (ruling 10)
      value: if(PARAMCD = 'QTOTAL', 1, 100) * (BASE - AVAL) / BASE
      sap: "6.2.1, 6.2.2"
parameters:
  CRSTIMP: Improvement in Treated-Side CRST Subscore (%)
  QUESTIMP: Improvement in QUEST Total Score (fraction)
  PARTCIMP: Improvement in CRST Part C Score (%)
steps:
  - checkpoint: measured

  # The worst and best cases take the place of LOCF (ruling 22)
  - stack:
      from: ADSL
      where: ITTFL = 'Y'
      take: [USUBJID, {TRTP: TRT01P, PARAMCD: 'CRSTIMP', APERIOD: 1, AVISITN: 7}]
      steps:
        - lookup:
            from: ADEFF@measured
            by: [USUBJID, PARAMCD, APERIOD, AVISITN]
            where: DTYPE IS NULL
            take: {_PE: AVAL}
        - set:
            _LOW: percentile(_PE, 10) OVER (PARTITION BY TRTP)
            _HIGH: percentile(_PE, 90) OVER (PARTITION BY TRTP)
        - filter: _PE IS NULL
        - set:
            sap: 10.6.6
            WC: if(TRTP = 'ExAblate', _LOW, _HIGH)
            BC: if(TRTP = 'ExAblate', _HIGH, _LOW)
        - unpivot: {columns: [WC, BC], name: DTYPE, value: AVAL, empty: keep}

  - use: visit_name
  - lookup: {from: ADSL, take: [ITTFL, PPROTFL, XOVFL]}
  - set:
      _MAIN: ITTFL = 'Y' AND APERIOD = 1 AND AVAL IS NOT NULL
      _PRIMARY: _MAIN AND PARAMCD = 'CRSTIMP' AND AVISITN = 7
      _CONFIRMATORY: _MAIN AND (AVISITN = 7 OR (AVISITN = 9 AND PARAMCD = 'CRSTIMP' AND TRTP = 'ExAblate'))
      ANL01FL: {value: flag(AVAL IS NOT NULL AND DTYPE IS NULL), comment: Observed values.}
      ANL02FL: {value: "flag(_CONFIRMATORY AND DTYPE IN ('', 'LOCF'))", sap: "10.6.2, 10.6.3"}
      ANL03FL: {value: "flag(_PRIMARY AND DTYPE IN ('', 'WC'))", sap: 10.6.6}
      ANL04FL: {value: "flag(_PRIMARY AND DTYPE IN ('', 'BC'))", sap: 10.6.6}
