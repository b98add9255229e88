dataset: ADSL
keys: [USUBJID]
from: DM
take:
  - [STUDYID, USUBJID, SUBJID, SITEID, AGE, AGEU, SEX, RACE, ETHNIC, ARM, ACTARM, DTHFL]
  - {RFICDT: date(RFICDTC), DTHDT: date(DTHDTC)}
steps:
  # Treatment and populations (rulings 1 and 2)
  - lookup:
      from: SV
      sap: "8.2"
      where: VISITNUM = 1
      take: {SCRDT: {value: date(SVSTDTC), label: Date of Screening Visit}}
  - lookup: {from: DS, where: DSDECOD = 'RANDOMIZED', take: {RANDDT: date(DSSTDTC)}, sap: "3.2"}
  - lookup: {from: EX, take: {TRTSDTM: min(datetime(EXSTDTC)), TRTEDT: max(date(EXENDTC))}, sap: "4"}
  - qualifiers: {from: DM, take: PROTVER}
  - set:
      TRTSDT: date(TRTSDTM)
      TRT01P: {value: ARM, sap: "6.2"}
      TRT01A: {value: ACTARM, sap: "6.1"}
      FASFL: {value: yn(ARM IS NOT NULL), sap: "6.2"}
      SAFFL: {value: yn(FASFL = 'Y' AND TRTSDT IS NOT NULL), sap: "6.1"}
  - checkpoint: treated

  # Disposition
  - lookup:
      from: DS
      sap: "9.1"
      where: DSCAT = 'DISPOSITION EVENT'
      take: {EOSDT: date(DSSTDTC), _OUTCOME: DSDECOD, _REASON: DSTERM}
  - lookup: {from: SV, take: {_LAST_VISIT: max(date(SVSTDTC))}}
  - set:
      sap: "9.1"
      SCRFFL: yn(_OUTCOME = 'SCREEN FAILURE')
      SCRFREAS: if(SCRFFL = 'Y', _REASON)
      EOSSTT: {cases: {ONGOING: _OUTCOME IS NULL, COMPLETED: _OUTCOME = 'COMPLETED'}, otherwise: DISCONTINUED}
      DCSREAS: if(EOSSTT = 'DISCONTINUED', if(SCRFFL = 'Y', 'SCREEN FAILURE', _REASON))
      LSTCONDT: coalesce(EOSDT, greatest(_LAST_VISIT, TRTSDT))
      MFASFL: {value: yn(SAFFL = 'Y' AND LSTCONDT - TRTSDT >= 84), sap: "6.3"}
  - lookup: {from: DV, take: {DVFL: yn(count(*) > 0)}, sap: "9.1"}
  - lookup: {from: SUPPDV, where: QNAM = 'DVIMP' AND QVAL = 'Y', take: {DVIMPFL: yn(count(*) > 0)}, sap: "9.1"}

  # History of ALS (ruling 7)
  - lookup: {from: FA, where: FATESTCD = 'ESCORIAL', take: {ELESCOR: FASTRESC}, sap: "8.2, 9.2"}
  - use: months_before_screening
    sap: "9.2"
    each:
      - {event: 'ONSET', date: ONSETDT, months: ONSETMO}
      - {event: 'DIAGNOSIS', date: DIAGDT, months: DIAGMO}

  # Baseline values, covariates and subgroups (rulings 5, 27 and 28)
  - lookup:
      from: VS
      sap: "9.2"
      where: VSTESTCD = 'HEIGHT' AND VISITNUM = 1
      last: [VSDTC, VSSEQ]
      take: {HEIGHTBL: VSSTRESN / 100}
  - lookup:
      from: ADVS
      sap: "8.2, 10.2.2"
      where: ABLFL = 'Y' AND BASETYPE = 'LAST'
      pivot: {PARAMCD: AVAL}
      take: {WEIGHTBL: WEIGHT, SYSBPBL: SYSBP, DIABPBL: DIABP}
  - lookup:
      from: ADEFF
      sap: "8.2, 10.2.1"
      where: ABLFL = 'Y'
      take:
        SVCBL: only(AVAL) FILTER (WHERE PARAMCD = 'SVCPP' AND BASETYPE = 'LAST')
        TOTBL: only(AVAL) FILTER (WHERE PARAMCD = 'ALSTOT' AND BASETYPE = 'LAST')
        MOTBL: only(AVAL) FILTER (WHERE PARAMCD = 'ALSMOT' AND BASETYPE = 'LAST')
        _TOTSCR: only(AVAL) FILTER (WHERE PARAMCD = 'ALSTOT' AND BASETYPE = 'SCREENING')
        _MOTSCR: only(AVAL) FILTER (WHERE PARAMCD = 'ALSMOT' AND BASETYPE = 'SCREENING')
  - set:
      sap: 10.2.1
      SVCGR1: {cases: {">=70": SVCBL >= 70, "<70": SVCBL < 70}}
      TOTGR1: {cases: {"<-2": TOTBL - _TOTSCR < -2, ">=-2": TOTBL - _TOTSCR >= -2}}
      MOTGR1: {cases: {"<-1": MOTBL - _MOTSCR < -1, ">=-1": MOTBL - _MOTSCR >= -1}}
  - set: {BMIBL: "WEIGHTBL / power(HEIGHTBL, 2)", sap: 10.2.2}

variables:
  SCRFFL: Screen Failure Flag
  SCRFREAS: Reason for Screen Failure
  LSTCONDT: Date of Last Contact
  MFASFL: Modified Full Analysis Set Flag
  DVFL: Any Protocol Deviation Flag
  DVIMPFL: Important Protocol Deviation Flag
  ELESCOR: El Escorial Criteria
  ONSETDT: Date of First ALS Symptom
  ONSETMO: Time Since First ALS Symptom (months)
  DIAGDT: Date of ALS Diagnosis
  DIAGMO: Time Since ALS Diagnosis (months)
  HEIGHTBL: Height at Screening (m)
  WEIGHTBL: Baseline Weight (kg)
  BMIBL: Baseline BMI (kg/m2)
  SYSBPBL: Baseline Systolic Blood Pressure (mmHg)
  DIABPBL: Baseline Diastolic Blood Pressure (mmHg)
  SVCBL: Baseline SVC (% of Normal)
  TOTBL: Baseline ALSFRS-R Total Score
  MOTBL: Baseline ALSFRS-R Motor Score
  SVCGR1: Baseline SVC Group 1
  TOTGR1: Total Score Change to Baseline Group 1
  MOTGR1: Motor Score Change to Baseline Group 1

blocks:
  months_before_screening:
    - lookup: {from: MH, where: MHEVDTYP = $event, take: {_DTC: MHSTDTC}, replace: true}
    - impute: {name: $date, value: _DTC, day: 15, month: 07-01}
    - set: {$months: (SCRDT - $date) / 30.4375}
