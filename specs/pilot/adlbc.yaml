dataset: ADLBC
label: Blood Chemistry Analysis Dataset
class: BDS
keys: [USUBJID, PARAMCD, AVISITN, LBSEQ]
from: LBCH
where: VISITNUM NOT IN (6, 201)
take:
  - USUBJID
  - LBSEQ
  - VISIT
  - VISITNUM
  - LBSTRESN
  - LBNRIND
  - PARAMCD: if(LBTESTCD = 'UREAN', 'BUN', LBTESTCD)
    PARCAT1: 'CHEM'
    ADT: date(LBDTC)
    ADY: LBDY
    AVAL: LBSTRESN
    A1LO: LBSTNRLO
    A1HI: LBSTNRHI
steps:
  - use: subject
    with:
      also: [SUBJID, {TRTP: TRT01P}, {TRTPN: TRT01PN}, {TRTA: TRT01A}, {TRTAN: TRT01AN}, COMP24FL, DSRAEFL, SAFFL]
  - use: scheduled_visits
    with: {baseline: 'SCREENING 1'}
  - set:
      R2A1LO: AVAL / A1LO
      R2A1HI: AVAL / A1HI
      ALBTRVAL: {value: "greatest(1.5 * A1HI - AVAL, AVAL - 0.5 * A1LO)", label: Amount Threshold Range}
      ANRIND:
        cases: {L: AVAL < 0.5 * A1LO, H: AVAL > 1.5 * A1HI}
        otherwise: N # quirk: a missing value too
  - baseline: {where: AVISITN = 0, empty: keep, add: [BASE, BNRIND, CHG], change: ABLFL IS NULL}
  - lookup:
      by: [USUBJID, PARAMCD]
      where: ABLFL = 'Y'
      take:
        BR2A1LO: {value: R2A1LO, label: Base Ratio to Analysis Range 1 Lower Lim}
        BR2A1HI: {value: R2A1HI, label: Base Ratio to Analysis Range 1 Upper Lim}

  - set: {_ON_TREATMENT: AVISITN BETWEEN 2 AND 24}
  - flag:
      name: ANL01FL
      where: _ON_TREATMENT AND ALBTRVAL IS NOT NULL
      by: [USUBJID, PARAMCD]
      first: [ALBTRVAL desc, AVISITN]
  - flag:
      name: AENTMTFL
      label: Last Value in Treatment Visit
      where: _ON_TREATMENT
      by: [USUBJID, PARAMCD]
      last: AVISITN
  - copy: {where: AENTMTFL = 'Y', set: {AVISITN: 99, AVISIT: 'End of Treatment'}}

parameters:
  SODIUM: {PARAMN: 18, PARAM: Sodium (mmol/L)}
  K: {PARAMN: 19, PARAM: Potassium (mmol/L)}
  CL: {PARAMN: 20, PARAM: Chloride (mmol/L)}
  BILI: {PARAMN: 21, PARAM: Bilirubin (umol/L)}
  ALP: {PARAMN: 22, PARAM: Alkaline Phosphatase (U/L)}
  GGT: {PARAMN: 23, PARAM: Gamma Glutamyl Transferase (U/L)}
  ALT: {PARAMN: 24, PARAM: Alanine Aminotransferase (U/L)}
  AST: {PARAMN: 25, PARAM: Aspartate Aminotransferase (U/L)}
  BUN: {PARAMN: 26, PARAM: Blood Urea Nitrogen (mmol/L)}
  CREAT: {PARAMN: 27, PARAM: Creatinine (umol/L)}
  URATE: {PARAMN: 28, PARAM: Urate (umol/L)}
  PHOS: {PARAMN: 29, PARAM: Phosphate (mmol/L)}
  CA: {PARAMN: 30, PARAM: Calcium (mmol/L)}
  GLUC: {PARAMN: 31, PARAM: Glucose (mmol/L)}
  PROT: {PARAMN: 32, PARAM: Protein (g/L)}
  ALB: {PARAMN: 33, PARAM: Albumin (g/L)}
  CHOL: {PARAMN: 34, PARAM: Cholesterol (mmol/L)}
  CK: {PARAMN: 35, PARAM: Creatine Kinase (U/L)}
