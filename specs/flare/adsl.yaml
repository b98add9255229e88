dataset: ADSL
keys: [USUBJID]
from: DM
take:
  - [STUDYID, USUBJID, SUBJID, SITEID, AGE, AGEU, SEX, RACE, ETHNIC, ARM, ACTARM]
  - {RFICDT: date(RFICDTC), DTHDT: date(DTHDTC)}
steps:
  # Treatment and visits
  - qualifiers: {from: DM, take: {_ELIGIBLE: IEMET, _TREATABLE: TCMET}}
  - lookup: {from: PR, where: PRCAT = 'STUDY PROCEDURE', take: {PROCDT: date(PRSTDTC)}}
  - lookup: {from: EX, take: {TRT01A: EXTRT, TRTSDT: date(EXSTDTC), TRTSDTM: datetime(EXSTDTC), TRTEDT: date(EXSTDTC)}}
  - lookup:
      from: SV
      take:
        BLSDT: date(only(SVSTDTC) FILTER (WHERE VISIT = 'WEEK -12'))
        BLEDT: date(only(SVSTDTC) FILTER (WHERE VISIT = 'WEEK 0')) - 1
        _MONTH12: date(only(SVSTDTC) FILTER (WHERE VISIT = 'MONTH 12'))
        _MONTH24: date(only(SVSTDTC) FILTER (WHERE VISIT = 'MONTH 24'))
        _LAST_VISIT: date(max(SVSTDTC))
  - set:
      sap: "10, 12.2" # ruling 2
      TRT01P: 'LITT'
      ENRLFL: 'Y'
      ELIGFL: yn(_ELIGIBLE = 'Y')
      TRTELFL: yn(_TREATABLE = 'Y')
      SAFFL: yn(TRT01A IS NOT NULL)
      COMPLFL: yn(_MONTH24 IS NOT NULL)
  - set: # a missed visit counts at the close of its window (rulings 1 and 6)
      when: PROCDT IS NOT NULL
      sap: 11.1.1
      PH2EDT: PROCDT + 30
      PH3EDT: coalesce(_MONTH12, PROCDT + 12 * 28 + 7)
      PH4EDT: coalesce(_MONTH24, PROCDT + 24 * 28 + 14)

  # Exit
  - lookup: {from: _EXITS, take: {EOSDT: date(DSSTDTC), _REASON: DSTERM, _CONTACT: date(CONTDTC), _LEFT: count(*) > 0}}
  - set:
      sap: "12.2"
      EOSSTT: {cases: {ONGOING: NOT _LEFT, COMPLETED: _REASON = 'COMPLETED'}, otherwise: DISCONTINUED}
      DCSREAS: if(EOSSTT = 'DISCONTINUED', _REASON)
      LSTFUDT: {value: "greatest(RFICDT, PROCDT, _LAST_VISIT, _CONTACT)", sap: "15.1"}
      FUMONTHS: {value: (LSTFUDT - TRTSDT) / 28, sap: "12.3"}
  - checkpoint: treated

  # Per-protocol Set (ruling 3)
  - lookup:
      from: IE
      take:
        _DIAGNOSIS: count_if(IETESTCD = 'INCL01') > 0
        _CONSENT: count_if(IETESTCD = 'INCL02') > 0
        _FREQUENCY: count_if(IETESTCD = 'INCL03') > 0
  - lookup: {from: ADDV, where: DVEXCL = 'Y', take: {_REVIEW: count(*) > 0}}
  - set:
      when: SAFFL = 'Y'
      sap: "10"
      PPEXRSN:
        cases:
          MTLE DIAGNOSIS: _DIAGNOSIS
          CONSENT: _CONSENT
          SEIZURE FREQUENCY: _FREQUENCY
          TREATMENT CRITERIA: _TREATABLE = 'N'
          DEVIATION REVIEW: _REVIEW
  - set: {PPROTFL: yn(SAFFL = 'Y' AND PPEXRSN IS NULL), sap: "10"}

  # Diary (ruling 15)
  - lookup:
      from: _DIARY_TOTALS
      sap: 11.1.3
      take:
        DIARYFL: yn(count_if(_ROLE = 'PRIMARY' AND _ENOUGH) = 6)
        BLSZRATE: min(28 * _SZRATE / NDAYS) FILTER (WHERE AVISIT = 'Baseline')

  # Subgroups
  - lookup: {from: SC, where: SCTESTCD = 'TESTLANG', take: {LANGUAGE: SCSTRESC}}
  - lookup: {from: MH, where: MHCAT = 'PRIMARY DIAGNOSIS', take: {_DIAGNOSED: MHSTDTC}}
  - lookup: {from: FA, where: FATESTCD = 'VNS', take: {_VNS: FASTRESC}}
  - impute: {name: EPIDT, value: _DIAGNOSED, day: first, month: 07-01, sap: "15.1"} # ruling 4
  - set:
      sap: "13"
      EPIYEARS: (RFICDT - EPIDT) / 365.25
      RACEGR1: {cases: {WHITE: RACE = 'WHITE', NON-WHITE: "RACE NOT IN ('NOT REPORTED', '')"}}
      VNSGR1: {value: _VNS, recode: {NEVER: NO VNS, PRIOR: VNS, CURRENT: VNS}}
      SITEGR1: {value: "if(count_if(SAFFL = 'Y') OVER (PARTITION BY SITEID) < 5, 'SMALL', SITEID)", sap: "19"}
  - use: tertiles
    each:
      - {name: AGEGR1, of: AGE, prefix: 'AGE T'}
      - {name: RATEGR1, of: BLSZRATE, prefix: 'RATE T'}
      - {name: DURGR1, of: EPIYEARS, prefix: 'DUR T'}

  # Treatment factors
  - lookup:
      from: FA
      when: SAFFL = 'Y'
      where: FACAT = 'STUDY PROCEDURE'
      sap: "14"
      take:
        PROCGR1: only(FASTRESC) FILTER (WHERE FATESTCD = 'ABLATION')
        ABLVOL: only(FASTRESN) FILTER (WHERE FATESTCD = 'ABLVOL')
        TRAJLEN: only(FASTRESN) FILTER (WHERE FATESTCD = 'TRAJLEN')
  - use: tertiles # ruling 27
    each:
      - {name: VOLGR1, of: ABLVOL, prefix: 'VOL T'}
      - {name: TRAJGR1, of: TRAJLEN, prefix: 'TRAJ T'}
  - lookup:
      from: NV
      when: SAFFL = 'Y'
      where: VISIT = 'DISCHARGE' AND NVSTRESC = 'Y'
      sap: "14"
      take:
        MRIGR1: {cases: {ABNORMAL: count_if(NVTESTCD <> 'MRNONE') > 0, NORMAL: count(*) > 0}}

  # Changes of other treatment (ruling 22), and device effects
  - lookup:
      from: _REGIMENS
      when: SAFFL = 'Y'
      where: _CHANGE <> 'NO CHANGE'
      sap: "18.1"
      take: {AEDCHDT: min(_FROM)}
  - lookup: {from: _OTHER_TREATMENTS, when: SAFFL = 'Y', take: {OTHCHDT: min(date(PRSTDTC))}, sap: "18.1"}
  - lookup: {from: ADAE, where: ADEFL = 'Y', take: {ANYADEFL: yn(count(*) > 0)}, sap: "13, 19"}

variables:
  PROCDT: Date of Procedure, Even If Abandoned
  BLSDT: Baseline Period Start Date
  BLEDT: Baseline Period End Date
  ELIGFL: Eligibility Criteria Met Flag
  TRTELFL: Treatment Criteria Met Flag
  LSTFUDT: Date of Last Follow-up
  FUMONTHS: Follow-up (28-day months)
  PPEXRSN: Reason Not in Per-Protocol Set
  DIARYFL: Diary Completers Population Flag
  BLSZRATE: Baseline Seizures per 28 Days
  LANGUAGE: Language of Testing
  EPIDT: Date of Epilepsy Diagnosis
  EPIDTF: Date of Diagnosis Imputation Flag
  EPIYEARS: Time Since Diagnosis (years)
  VNSGR1: Vagus Nerve Stimulation Group 1
  RATEGR1: Baseline Seizure Rate Group 1
  DURGR1: Time Since Diagnosis Group 1
  PROCGR1: Ablation Completeness Group 1
  ABLVOL: Ablation Volume (cm3)
  TRAJLEN: Trajectory Length (mm)
  VOLGR1: Ablation Volume Group 1
  TRAJGR1: Trajectory Length Group 1
  MRIGR1: Discharge MRI Group 1
  AEDCHDT: Date of First AED Regimen Change
  OTHCHDT: Date of First Other Epilepsy Treatment
  ANYADEFL: Any Adverse Device Effect Flag

blocks:
  tertiles: # ties share the lowest rank, so a value equal to a cut is in the lower group (ruling 19)
    - set:
        where: SAFFL = 'Y' AND $of IS NOT NULL
        sap: "13"
        _PLACE: rank() OVER (ORDER BY round($of, 8))
        _THIRD: count(*) OVER () / 3
        $name: $prefix || CASE WHEN _PLACE <= ceil(_THIRD) THEN 1 WHEN _PLACE <= ceil(2 * _THIRD) THEN 2 ELSE 3 END
---
dataset: _EXITS
from: DS
steps:
  - qualifiers: {from: DS, take: CONTDTC}
  - filter: DSCAT = 'DISPOSITION EVENT'
---
dataset: _OTHER_TREATMENTS
from: PR
steps:
  - qualifiers: {from: PR, take: PRCLSIG}
  - filter: PRCLSIG = 'Y'
