dataset: ADSL
keys: [USUBJID]
from: DM
take: [STUDYID, USUBJID, SUBJID, SITEID, AGE, AGEU, SEX, RACE, ARM, {RFICDT: date(RFICDTC), _BIRTH: date(BRTHDTC)}]
steps:
  # Enrolment
  - lookup:
      from: XE
      sap: "10.1"
      last: [XEDTC, VISITNUM] # ruling 16
      take: {_EVALUATION: VISITNUM}
  - lookup:
      from: XE
      when: _EVALUATION IS NOT NULL
      by: [USUBJID, {VISITNUM: _EVALUATION}]
      take:
        ELIGFL:
          label: Eligible at Last Evaluation Flag
          value: yn(count_if(XESTRESC <> if(XECAT = 'INCLUSION', 'Y', 'N')) = 0)
  - lookup: {from: DS, where: DSDECOD = 'SCREEN FAILURE', take: {SFREAS: DSTERM}}
  - lookup: {from: DS, where: DSDECOD = 'RANDOMIZED', take: {RANDDT: date(DSSTDTC)}}

  # The two stages
  - use: stage
    each:
      - {stage: 'MAIN', visit: 3, exit: _EXIT1, exit_date: _EXITDT1, ended: _ENDED1, sonicated: _SONICATED1}
      - {stage: 'CROSSOVER', visit: 203, exit: _EXIT2, exit_date: _EXITDT2, ended: _ENDED2, sonicated: _SONICATED2}
  - set:
      RANDFL: yn(ARM IS NOT NULL)
      TRT01P: ARM
      TRT02P: {cases: {ExAblate: _EXIT1 = 'SHAM SUBJECT CROSSED OVER EXABLATE ARM AT MONTH 3'}, sap: "10.7"}
      SAFFL: {value: yn(RANDFL = 'Y' AND _SONICATED1), sap: "5.1"}
      XOVFL: {value: yn(_SONICATED2), label: Crossover Population Flag, sap: "5.3"}
  - lookup:
      from: EX
      when: SAFFL = 'Y'
      where: VISITNUM = 3
      take:
        TRT01A: EXTRT
        TR01SDT: date(EXSTDTC)
        TRTSIDE: {value: EXLAT, recode: {LEFT: RIGHT, RIGHT: LEFT}, label: Treated Side of the Body, sap: "8"}
  - lookup: {from: EX, when: XOVFL = 'Y', where: VISITNUM = 203, take: {TRT02A: EXTRT, TR02SDT: date(EXSTDTC)}}
  - set:
      TR01EDT: TR01SDT
      TR02EDT: TR02SDT
      TRTSDT: TR01SDT
      TRTEDT: coalesce(TR02SDT, TR01SDT)
  - lookup:
      from: SC
      sap: "8"
      where: SCTESTCD = 'HANDDOM' AND VISIT = 'BASELINE' AND SCEVAL <> 'TREMOR CORE LAB'
      take: {HAND: {value: SCSTRESC, label: Handedness}}
  - checkpoint: treated

  # Efficacy populations (rulings 3 and 4)
  - lookup:
      from: ADQS@observed
      sap: "10.2"
      where: AVISITN = 2 AND APERIOD = 1
      pivot: {PARAMCD: AVAL}
      take: {BLCRST: CRSTCON, BLQUEST: QTOTAL, BLCRSTC: CRSTC}
  - lookup:
      from: ADQS@observed
      where: PARAMCD = 'CRSTCON' AND APERIOD = 1 AND AVAL IS NOT NULL
      take: {_FOLLOWED: count_if(AVISITN BETWEEN 6 AND 9) > 0, _MONTH3: count_if(AVISITN = 7) > 0}
  - lookup: {from: _VIOLATIONS, take: {_VIOLATION: count(*) > 0}}
  - set:
      SAFREAS:
        label: Reason Not in Safety Population
        cases: {NOT RANDOMIZED: RANDFL = 'N', NO SONICATION: SAFFL = 'N'}
      ITTREAS:
        label: Reason Not in ITT Population
        cases: {NOT IN SAFETY: SAFFL = 'N', NO VALID BASELINE: BLCRST IS NULL, NO POST-BASELINE: NOT _FOLLOWED}
      ITTFL: {value: yn(ITTREAS IS NULL), sap: 5.2.1}
      PPREAS:
        label: Reason Not in Per-Protocol Population
        cases: {NOT IN ITT: ITTFL = 'N', NO MONTH 3 DATA: NOT _MONTH3, MAJOR VIOLATION: _VIOLATION}
      PPROTFL: {value: yn(PPREAS IS NULL), sap: 5.2.2}
  - set:
      when: XOVFL = 'N'
      XOVREAS:
        label: Reason Not in Crossover Population
        cases:
          NOT RANDOMIZED: RANDFL = 'N'
          RANDOMIZED TO EXABLATE: TRT01P = 'ExAblate'
          DID NOT CROSS OVER: TRT02P IS NULL
        otherwise: NO SONICATION
  - checkpoint: populations

  # Baseline characteristics
  - lookup: {from: VS, where: VSTESTCD = 'HEIGHT', take: {HEIGHTBL: {value: VSSTRESN, label: Baseline Height (cm)}}}
  - lookup: {from: VS, where: VSTESTCD = 'WEIGHT', take: {WEIGHTBL: {value: VSSTRESN, label: Baseline Weight (kg)}}}
  - set:
      sap: "8"
      AAGE: (RFICDT - _BIRTH + 1) / 365.25
      BMIBL: {value: "WEIGHTBL / power(HEIGHTBL / 100, 2)", label: Baseline BMI (kg/m2)}
  - use: years_from
    each:
      - {event: 'SYMPTOMS', date: ETSYMDT, years: ETSYMYR}
      - {event: 'DIAGNOSIS', date: ETDIADT, years: ETDIAYR}
      - {event: 'THERAPY', date: ETTHRDT, years: ETTHRYR}
  - lookup:
      from: FA
      sap: "10.2"
      where: VISITNUM <= 2
      pivot: {FATESTCD: FASTRESC}
      take: [FAMHIST, NEUROLEP, REFRACT, MRIAVM, MRIANEUR, MRIHEMOR, CTCALC, CTIMPL, CTSKULL, DVTHIST, DVTACUTE]

  # Covariate groups (ruling 21)
  - set:
      where: ITTFL = 'Y'
      sap: 10.6.5
      SITEGR1: if(count(*) OVER (PARTITION BY SITEID) < 10, 'Pooled', SITEID)
  - use: thirds_of_range
    each: [{name: AGEGR1, of: AAGE}, {name: BLCRGR1, of: BLCRST}]

  # Disposition
  - use: end_of_stage
    sap: "10.1"
    each:
      - {period: 1, planned: TRT01P, ended: _ENDED1, exit: _EXIT1, status: EOP01STT, reason: DCP01RS, last: LSTVIS01}
      - {period: 2, planned: TRT02P, ended: _ENDED2, exit: _EXIT2, status: EOP02STT, reason: DCP02RS, last: LSTVIS02}
  - lookup: {from: SV, take: {_LAST_VISIT: max(date(SVSTDTC))}}
  - set:
      when: RANDFL = 'Y'
      sap: "10.1"
      EOSSTT: if(TRT02P IS NULL, EOP01STT, EOP02STT)
      DCSREAS: if(TRT02P IS NULL, DCP01RS, DCP02RS)
      EOSDT: if(TRT02P IS NULL, _EXITDT1, _EXITDT2)
      M3STT:
        label: Status at Month 3
        cases: {COMPLETED: "LSTVIS01 IN ('Month 3', 'Month 6', 'Month 12')", ONGOING: EOP01STT = 'ONGOING'}
        otherwise: DISCONTINUED
      LSTCONDT: {value: "greatest(_LAST_VISIT, _EXITDT1, _EXITDT2)", label: Date of Last Contact}
  - lookup: {from: ADAE, when: SAFFL = 'Y', where: APERIOD = 1, take: {NAE01: count(*)}, sap: "10.5"}
  - lookup: {from: ADAE, when: XOVFL = 'Y', where: APERIOD = 2, take: {NAE02: count(*)}, sap: "10.5"}

variables:
  SFREAS: Reason for Screen Failure
  FAMHIST: Family History of ET
  NEUROLEP: Etiology Due to Neuroleptic Drug
  REFRACT: Medication Refractory
  MRIAVM: MRI Arteriovenous Malformation
  MRIANEUR: MRI Aneurysm
  MRIHEMOR: MRI Recent Hemorrhage
  CTCALC: CT Calcifications in Treated Area
  CTIMPL: CT Implants in Skull or Brain
  CTSKULL: CT Skull Suitable for Treatment
  DVTHIST: History of DVT or Systemic Thrombosis
  DVTACUTE: Acute Thrombosis in Lower Extremities
  BLCRST: Baseline Treated-Side CRST Subscore
  BLQUEST: Baseline QUEST Total Score
  BLCRSTC: Baseline CRST Part C Score
  BLCRGR1: Baseline CRST Subscore Group 1
  ETSYMDT: Date of Initial ET Symptoms
  ETSYMYR: Time from Initial ET Symptoms (years)
  ETDIADT: Date of Initial ET Diagnosis
  ETDIAYR: Time from Initial ET Diagnosis (years)
  ETTHRDT: Date of First ET Medical Therapy
  ETTHRYR: Time from First ET Therapy (years)
  LSTVIS01: Last Scheduled Visit Done in Period 01
  LSTVIS02: Last Scheduled Visit Done in Period 02
  NAE01: Number of Adverse Events in Period 01
  NAE02: Number of Adverse Events in Period 02

blocks:
  stage:
    - lookup: {from: DS, where: DSSCAT = $stage, take: {$exit: DSTERM, $exit_date: date(DSSTDTC), $ended: DSDECOD}}
    - lookup: {from: FA, where: VISITNUM = $visit AND FATESTCD = 'NSONIC', take: {_COUNT: FASTRESN}, replace: true}
    - lookup:
        from: PR
        where: VISITNUM = $visit AND PRDUR IS NOT NULL AND PRDUR <> 'PT0S'
        take: {_FIRED: count(*)}
        replace: true
    - set: {$sonicated: "coalesce(_COUNT, 0) >= 1 OR _FIRED > 0", sap: "5.1"}

  years_from: # ruling 14
    - lookup: {from: MH, where: MHEVDTYP = $event, take: {_DTC: MHSTDTC}, replace: true}
    - impute: {name: $date, value: _DTC, day: 15, month: 07-01, sap: "8"}
    - set: {$years: (RFICDT - $date + 1) / 365.25, sap: "8"}

  thirds_of_range:
    - set:
        where: ITTFL = 'Y'
        sap: 10.6.5
        _THIRDS: round(3 * ($of - min($of) OVER ()) / (max($of) OVER () - min($of) OVER ()), 8)
        $name: {cases: {Low: _THIRDS < 1, Middle: _THIRDS < 2, High: _THIRDS >= 2}}

  end_of_stage:
    - set:
        when: $planned IS NOT NULL
        $status: {cases: {ONGOING: $ended IS NULL, COMPLETED: $ended = 'COMPLETED'}, otherwise: DISCONTINUED}
        $reason: if($status = 'DISCONTINUED', $exit)
    - lookup:
        from: _VISITS_DONE
        when: $planned IS NOT NULL
        where: APERIOD = $period
        last: AVISITN
        take: {$last: AVISIT}
---
dataset: _VIOLATIONS
from: DV
steps:
  - qualifiers: {from: DV, take: [DVSTAGE, DVAFFECT]}
  - filter: DVSTAGE = 'MAIN' AND DVCAT = 'MAJOR' AND DVAFFECT = 'Y'
---
dataset: _VISITS_DONE
from: SV
where: SVOCCUR = 'Y'
steps:
  - use: period_and_visit
  - use: visit_name
