dataset: ADSL
keys: [USUBJID]
from: DM
where: ARM <> 'Screen Failure' AND ARM IS NOT NULL # at a cut-off, some are still in screening
take: [STUDYID, USUBJID, SUBJID, SITEID, ARM, AGE, AGEU, RACE, SEX, ETHNIC, DTHFL, RFSTDTC, RFENDTC, {_ARMCD: ARMCD}]
steps:
  # Demographics
  - set:
      _SMALLEST_ARM: >-
        least(count_if(ARM = 'Placebo') OVER (PARTITION BY SITEID),
              count_if(ARM = 'Xanomeline Low Dose') OVER (PARTITION BY SITEID),
              count_if(ARM = 'Xanomeline High Dose') OVER (PARTITION BY SITEID))
      SITEGR1: {value: "if(_SMALLEST_ARM < 3, '900', SITEID)", sap: "7.1"}
      AGEGR1N: {cases: {1: AGE < 65, 2: AGE <= 80, 3: AGE > 80}}
      AGEGR1: {value: AGEGR1N, recode: {1: <65, 2: 65-80, 3: ">80"}}
      RACEN:
        label: Race (N)
        type: integer
        value: RACE
        recode: {WHITE: 1, BLACK OR AFRICAN AMERICAN: 2, AMERICAN INDIAN OR ALASKA NATIVE: 6, ASIAN: 7}
      RFENDT: {value: date(RFENDTC), label: Date of Discontinuation/Completion}

  # Disposition
  - lookup:
      from: DS
      where: DSCAT = 'DISPOSITION EVENT'
      take: {_DECOD: DSDECOD, _TERM: DSTERM, _VISITNUM: VISITNUM, _LEFTDT: date(DSSTDTC)}
  - set:
      VISNUMEN: {value: "if(_VISITNUM = 13, 12, _VISITNUM)", label: End of Trt Visit (Vis 12 or Early Term.)}
      DCDECOD:
        label: Standardized Disposition Term
        value: if(_DECOD = 'PROTOCOL DEVIATION', 'PROTOCOL VIOLATION', _DECOD)
      EOSSTT: {cases: {ONGOING: DCDECOD IS NULL, COMPLETED: DCDECOD = 'COMPLETED'}, otherwise: DISCONTINUED}
      DCSREAS:
        value: if(_TERM = 'PROTOCOL ENTRY CRITERIA NOT MET', _TERM, DCDECOD)
        recode:
          COMPLETED: ~
          ADVERSE EVENT: Adverse Event
          DEATH: Death
          LACK OF EFFICACY: Lack of Efficacy
          LOST TO FOLLOW-UP: Lost to Follow-up
          PHYSICIAN DECISION: Physician Decision
          PROTOCOL ENTRY CRITERIA NOT MET: I/E Not Met
          PROTOCOL VIOLATION: Protocol Violation
          STUDY TERMINATED BY SPONSOR: Sponsor Decision
          WITHDRAWAL BY SUBJECT: Withdrew Consent
      DISCONFL: {value: flag(EOSSTT = 'DISCONTINUED'), label: Did the Subject Discontinue the Study?}
      DSRAEFL: {value: flag(DCDECOD = 'ADVERSE EVENT'), label: Discontinued due to AE?}

  # Treatment
  - use: visit_date
    each:
      - {name: VISIT1DT, visit: 1}
      - {name: TRTSDT, visit: 3}
      - {name: _WEEK2, visit: 4}
      - {name: _WEEK8, visit: 8}
      - {name: _WEEK16, visit: 10}
      - {name: _WEEK24, visit: 12}
  - lookup: {from: EX, last: EXSTDTC, take: {_LASTDOSE: date(EXENDTC)}}
  - set:
      TRT01P: ARM
      TRT01PN: {value: ARM, recode: {Placebo: 0, Xanomeline Low Dose: 54, Xanomeline High Dose: 81}}
      TRT01A: TRT01P # quirk: DM.ACTARM differs for 12 subjects
      TRT01AN: TRT01PN
      TRTEDT: coalesce(_LASTDOSE, _LEFTDT)
      TRTDURD: TRTEDT - TRTSDT + 1
      # The high dose is 54 mg a day through Week 2, 81 mg through Week 24, and then 54 mg again.
      _DAYS_AT_81: least(_WEEK24, TRTEDT) - least(_WEEK2, TRTEDT)
      CUMDOSE:
        label: Cumulative Dose (as planned)
        value: if(TRT01PN = 81, 81 * _DAYS_AT_81 + 54 * (TRTDURD - _DAYS_AT_81), TRT01PN * TRTDURD)
      AVGDD: {value: "round(CUMDOSE / TRTDURD, 1)", label: Avg Daily Dose (as planned)}

  # Populations
  - lookup: {from: QSCO, where: VISITNUM > 3, take: {_ADAS: count(*)}}
  - lookup: {from: QSGI, where: VISITNUM > 3, take: {_CIBIC: count(*)}}
  - set:
      ITTFL: yn(_ARMCD IS NOT NULL)
      SAFFL: yn(ITTFL = 'Y' AND TRTSDT IS NOT NULL)
      EFFFL: {value: yn(SAFFL = 'Y' AND _ADAS > 0 AND _CIBIC > 0), label: Efficacy Population Flag}
      COMP8FL: {value: "yn(coalesce(RFENDT, _WEEK8) >= _WEEK8)", label: Completers of Week 8 Population Flag}
      COMP16FL: {value: "yn(coalesce(RFENDT, _WEEK16) >= _WEEK16)", label: Completers of Week 16 Population Flag}
      COMP24FL: {value: "yn(coalesce(RFENDT, _WEEK24) >= _WEEK24)", label: Completers of Week 24 Population Flag}

  # Baseline characteristics
  - lookup: {from: VS, where: VSTESTCD = 'HEIGHT' AND VISITNUM = 1, take: {_HEIGHT: VSSTRESN}}
  - lookup: {from: VS, where: VSTESTCD = 'WEIGHT' AND VISITNUM = 3, take: {_WEIGHT: VSSTRESN}}
  - lookup: {from: SC, where: SCTESTCD = 'EDULEVEL', take: {EDUCLVL: SCSTRESN}}
  - lookup: {from: MH, where: MHCAT = 'PRIMARY DIAGNOSIS', take: {DISONSDT: date(MHSTDTC)}}
  - lookup: {from: QSMM, take: {MMSETOT: sum(number(QSORRES))}}
  - set:
      HEIGHTBL: {value: "round(_HEIGHT, 1)", label: Baseline Height (cm)}
      WEIGHTBL: {value: "round(_WEIGHT, 1)", label: Baseline Weight (kg)}
      BMIBL: {value: "round(WEIGHTBL / power(HEIGHTBL / 100, 2), 1)", label: Baseline BMI (kg/m^2)}
      BMIBLGR1:
        label: Pooled Baseline BMI Group 1
        cases: {">=30": BMIBL >= 30, 25-<30: BMIBL >= 25}
        otherwise: <25 # quirk: a missing BMI too
      DURDIS: {value: "round((VISIT1DT - DISONSDT + 1) / 30.4375, 1)", label: Duration of Disease (Months)}
      DURDSGR1: {cases: {<12: DURDIS < 12, ">=12": DURDIS >= 12}, label: Pooled Disease Duration Group 1}

variables:
  VISIT1DT: Date of Visit 1
  EDUCLVL: Years of Education
  DISONSDT: Date of Onset of Disease
  MMSETOT: MMSE Total

blocks:
  visit_date:
    - lookup: {from: SV, where: VISITNUM = $visit, take: {$name: date(SVSTDTC)}}
