dataset: ADSL
keys: [USUBJID]
from: DM
take: [STUDYID, USUBJID, SUBJID, SITEID, AGE, AGEU, SEX, RACE, ARM, ACTARM, DTHFL]
steps:
  # Enrolment and populations (rulings 2 and 3)
  - lookup: {from: DM, take: {RFICDT: date(RFICDTC), DTHDT: date(DTHDTC)}, sap: "6.2, 14"}
  - lookup:
      from: DS
      sap: "6.1"
      where: DSDECOD = 'SCREEN FAILURE' AND DSTERM <> DSDECOD
      take: {SFREAS: DSTERM}
  - lookup:
      from: ADTU@sets
      sap: "5.1, 5.2, 5.3, 5.4, 7"
      where: FASRFL = 'Y'
      take:
        SAFFL: yn(count(*) > 0)
        FASFL: yn(count(*) > 0)
        TPFL: yn(count(TPRFL) > 0)
        NRETRT: if(count(*) > 0, count_if(RETREAT = 'Y'))
  - set: {ENRLFL: yn(ARM IS NOT NULL), TRT01P: ARM, sap: "6.1"}

  # End of study
  - lookup:
      from: DS
      sap: "14"
      where: DSCAT = 'DISPOSITION EVENT' AND DSDECOD <> 'SCREEN FAILURE'
      take: {EOSDT: date(DSSTDTC), _EXIT: DSDECOD}
  - set:
      sap: "14"
      EOSSTT: {cases: {COMPLETED: _EXIT = 'COMPLETED', DISCONTINUED: _EXIT IS NOT NULL, ONGOING: ENRLFL = 'Y'}}
      DCSREAS: if(_EXIT NOT IN ('COMPLETED', 'OTHER'), _EXIT) # OTHER stands in DS where no reason was given
  - lookup: {from: DD, pivot: {DDTESTCD: DDSTRESC}, take: {DTHCAUS: PRCDTH, DTHAE: AERELDTH}, sap: "14"}
  - lookup: {from: SV, where: SVPRESP = 'Y', take: {LSTVISDT: max(date(SVSTDTC))}}

  # Procedures (ruling 4)
  - lookup:
      from: _PERIODS
      sap: "7"
      when: SAFFL = 'Y'
      take: {NPROC: count(*), TRTSDT: min(APERSDT), TRTSDTM: min(APERSDTM), TRTEDT: max(APERSDT)}
  - use: period
    sap: "7.1"
    each:
      - {n: 1, treatment: TRT01A, start: AP01SDT, end: AP01EDT, first: TR01SDT, last: TR01EDT}
      - {n: 2, treatment: TRT02A, start: AP02SDT, end: AP02EDT, first: TR02SDT, last: TR02EDT}
      - {n: 3, treatment: TRT03A, start: AP03SDT, end: AP03EDT, first: TR03SDT, last: TR03EDT}
  - set: {TRT02P: TRT02A, TRT03P: TRT03A}

  # Baseline characteristics
  - lookup:
      from: VS
      sap: "6.7.1"
      where: VISIT = 'SCREENING'
      pivot: {VSTESTCD: VSSTRESN}
      take: {HEIGHTBL: HEIGHT, WEIGHTBL: WEIGHT}
  - set: {BMIBL: "WEIGHTBL / power(HEIGHTBL / 100, 2)", sap: "6.7.1"}
  - lookup: {from: RS, where: RSTESTCD = 'ASA', take: {ASA: RSSTRESC}, sap: "6.11"}
  - lookup: {from: FA, where: FATESTCD = 'LIVRES', take: {LIVRES: FASTRESN}, sap: "6.10"}
  - lookup: {from: FA, where: FATESTCD = 'MHANY', take: {MHANY: FASTRESC}, sap: "6.6"}

  # Tumor history
  - lookup:
      from: FA
      sap: "6.3, 6.4.1, 6.4.2, 6.5"
      where: FAOBJ = 'CANCER'
      pivot: {FATESTCD: FASTRESC}
      take:
        - [TUMTYPE, DIAGSTG, PRSURG, PRABL, BCLC, PRCHEMO, PRINTART]
        - [PRIMLOC, ADJPRIM, METPRES, METSTG, {NMETSITE: number(NMETSITE)}, LIVONLY, PRRESECT, ADJMET, METTRT]
  - lookup: # ruling 25
      from: FA
      sap: "6.4.2"
      when: LIVONLY = 'N'
      where: FAOBJ = 'CANCER' AND FASTRESC = 'Y'
      take:
        METLUNG: yn(count_if(FATESTCD = 'METLUNG') > 0)
        METBRAIN: yn(count_if(FATESTCD = 'METBRAIN') > 0)
        METBONE: yn(count_if(FATESTCD = 'METBONE') > 0)
        METOTHER: yn(count_if(FATESTCD = 'METOTHER') > 0)
  - use: diagnosis
    sap: "6.4.1, 6.4.2, 6.5"
    each:
      - {category: 'PRIMARY DIAGNOSIS', has_form: _HAS_HISTORY, date: DIAGDT, flag: DIAGDTF, months: DIAGDUR}
      - {category: 'METASTATIC DIAGNOSIS', has_form: _HAS_METASTASES, date: METDT, flag: METDTF, months: METDUR}
  - lookup: {from: FA, when: _HAS_HISTORY, where: FATESTCD = 'NODSIZE', take: {NNODULE: count(*)}, sap: "6.4.2, 6.5"}
  - lookup:
      from: FA
      sap: "6.4.2"
      when: _HAS_METASTASES
      where: FATESTCD = 'THLINE'
      take: {NLINES: count(DISTINCT FASTRESN)}

variables:
  SFREAS: Reason for Screen Failure
  TPFL: Technical Performance Population Flag
  NRETRT: Number of Re-treated Tumors
  NPROC: Number of Ablation Procedures
  LSTVISDT: Date of Last Visit
  DTHAE: Death Related to an Adverse Event
  HEIGHTBL: Baseline Height (cm)
  WEIGHTBL: Baseline Weight (kg)
  BMIBL: Baseline BMI (kg/m2)
  ASA: ASA Anesthetic Risk
  LIVRES: Liver Volume Reserve (%)
  MHANY: Any Relevant Medical Condition
  TUMTYPE: Type of Liver Tumor
  DIAGSTG: Stage at Diagnosis
  PRSURG: Prior Surgery of the Tumor
  PRABL: Prior Liver Ablation
  BCLC: Barcelona Clinic Liver Cancer Stage
  PRIMLOC: Location of Primary Tumor
  METPRES: Presentation of Metastatic Disease
  NMETSITE: Number of Metastatic Sites
  LIVONLY: Liver-Only Metastases
  METSTG: Stage of Metastatic Disease
  METLUNG: Lung Metastases
  METBRAIN: Brain Metastases
  METBONE: Bone Metastases
  METOTHER: Other Extrahepatic Metastases
  PRRESECT: Prior Liver Resection
  ADJPRIM: (Neo)adjuvant Therapy for Primary Tumor
  ADJMET: (Neo)adjuvant Therapy for Metastases
  METTRT: Any Treatment for Metastatic Disease
  PRCHEMO: Prior Chemotherapy
  PRINTART: Prior Intra-arterial Treatment
  DIAGDT: Date of Diagnosis
  DIAGDTF: Date of Diagnosis Imput. Flag
  DIAGDUR: Time from Diagnosis (months)
  METDT: Date of Metastatic Diagnosis
  METDTF: Date of Metastatic Diagnosis Imput. Flag
  METDUR: Time from Metastatic Diagnosis (months)
  NNODULE: Number of Liver Nodules
  NLINES: Lines of Therapy for Metastatic Disease

blocks:
  period:
    - lookup:
        from: _PERIODS
        where: APERIOD = $n
        take: {$treatment: EXTRT, $start: APERSDT, $end: _NEXT - 1, $first: APERSDT, $last: APERSDT}
    - set: {when: $start IS NOT NULL AND $end IS NULL, $end: EOSDT}

  diagnosis: # ruling 12
    - lookup: {from: MH, where: MHCAT = $category, take: {$has_form: count(*) > 0, _DTC: MHSTDTC}, replace: true}
    - impute: {name: $date, flag: $flag, value: _DTC, day: 15, month: 07-01}
    - set: {when: $flag IS NOT NULL, $date: "least($date, RFICDT)"}
    - set: {$months: (RFICDT - $date) / 30.4375}
