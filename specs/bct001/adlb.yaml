dataset: ADLB
label: Laboratory Analysis Dataset
class: BDS
keys: [USUBJID, PARAMCD, DTYPE, SRCSEQ]
from: LB
where: LBCAT <> 'PREGNANCY' AND LBSTRESC IS NOT NULL
take:
  - [USUBJID, VISITNUM, LBTESTCD, LBSTRESC, LBTPT, LBTPTNUM]
  - {PARCAT1: LBCAT, ANRLO: LBSTNRLO, ANRHI: LBSTNRHI, _DTC: LBDTC, SRCDOM: DOMAIN, SRCSEQ: LBSEQ}
  - ANRIND: {value: LBNRIND, sap: 10.1.4, comment: LB judges it in the reported unit (ruling 14).}
steps:
  - lookup: {from: ANALYTES, by: [PARCAT1, LBTESTCD], sap: 10.1.4}
  - set:
      sap: 10.1.4
      AVALC: if(PARAMCD IN ('UGLUC', 'UPROT', 'UBLOOD'), LBSTRESC)
      AVAL: if(AVALC IS NULL, number(regexp_replace(LBSTRESC, '^[<>]', ''))) # ruling 14
  - use: randomised
  - {use: timing, with: {point: LBTPT, hour: LBTPTNUM}}
  - {use: baseline_and_visit_flag, with: {value: LBSTRESC, add: [BASE, BASEC, BNRIND, CHG]}}
  - {use: shift, with: {when: APHASE = 'POST-TRANSPLANT'}, sap: 10.1.4}

  # Worst cases (ruling 15)
  - set:
      _DIPSTICK: {value: AVALC, type: integer, recode: {NEGATIVE: 0, TRACE: 1, 1+: 2, 2+: 3, 3+: 4}}
      _LEVEL: coalesce(round(AVAL, 8), _DIPSTICK)
  - use: worst_case
    sap: 10.1.4
    each:
      - {side: 'L', order: _LEVEL, type: 'MINIMUM', visit: 'Worst Case Low', number: 201}
      - {side: 'H', order: _LEVEL desc, type: 'MAXIMUM', visit: 'Worst Case High', number: 202}

tables:
  ANALYTES:
    columns: [PARCAT1, LBTESTCD, PARAMCD, PARAM, _WORST] # the worst cases wanted: low, high or both
    rows:
      - [HEMATOLOGY, HGB, HGB, Hemoglobin (g/L), L/H]
      - [HEMATOLOGY, HCT, HCT, Hematocrit (L/L), ~]
      - [HEMATOLOGY, WBC, WBC, Leukocytes (10^9/L), L/H]
      - [HEMATOLOGY, EOS, EOS, Eosinophils (10^9/L), H]
      - [HEMATOLOGY, PLAT, PLAT, Platelets (10^9/L), L/H]
      - [COAGULATION, PT, PT, Prothrombin Time (s), H]
      - [CHEMISTRY, SODIUM, SODIUM, Sodium (mmol/L), L/H]
      - [CHEMISTRY, GLUC, GLUC, Glucose (mmol/L), L/H]
      - [CHEMISTRY, CREAT, CREAT, Creatinine (umol/L), H]
      - [CHEMISTRY, BILI, BILI, Bilirubin (umol/L), H]
      - [CHEMISTRY, ALT, ALT, Alanine Aminotransferase (U/L), H]
      - [CHEMISTRY, HDL, HDL, HDL Cholesterol (mmol/L), L]
      - [URINALYSIS, SPGRAV, SPGRAV, Urine Specific Gravity, ~]
      - [URINALYSIS, GLUC, UGLUC, Urine Glucose, H]
      - [URINALYSIS, PROT, UPROT, Urine Protein, ~]
      - [URINALYSIS, OCCBLD, UBLOOD, Urine Blood, H]

blocks:
  worst_case:
    - copy:
        where: APHASE = 'POST-TRANSPLANT' AND contains(_WORST, $side) AND AVISITN < 200
        by: [USUBJID, PARAMCD]
        first: [$order, ADTM, SRCSEQ]
        set: {DTYPE: $type, AVISIT: $visit, AVISITN: $number, ATPT: NULL, ATPTN: NULL, ANL01FL: 'Y'}
