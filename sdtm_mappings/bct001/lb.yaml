sources:
  central_lab:
    file: central_lab.txt
    missing: [ND, Not Done]
    keys: [_SITE, _NUMBER, LBREFID, _PANEL, _TEST]
    columns: # SEX only repeats the demographics form
      _SITE: SITE
      _NUMBER: SCRNO
      LBREFID: ACCESSION
      _VISIT: VISIT
      _DATE: {column: COLL_DATE, date: YYYYMMDD}
      _TIME: {column: COLL_TIME, time: hhmm}
      _PANEL: PANEL
      _TEST: TEST
      LBORRES: RESULT
      _UNIT: UNIT
      LBORNRLO: REF_LOW
      LBORNRHI: REF_HIGH
      _COMMENT: COMMENT
  si_factors:
    file: lab_si_factors.txt
    keys: [_PANEL, _TEST, _UNIT]
    columns: {_PANEL: PANEL, _TEST: TEST, _UNIT: UNIT, _SI_UNIT: SI_UNIT, _FACTOR: {column: FACTOR, type: float}}
  preg:
    like: visit_form
    file: preg.xpt
    columns: {LBDTC: PGDAT, _RESULT: {column: PGRES, case: upper}}

tables:
  LAB_VISITS:
    columns: [_VISIT, _FOLDER, LBTPT, LBTPTNUM]
    rows:
      - [SCREEN, SCR, ~, ~]
      - [V3, V3, ~, ~]
      - [V5 PRE, V5, PRE-DOSE, 0]
      - [V5 16H, V5, 16 HR POST, 16]
      - [V5 42H, V5, 42 HR POST, 42]
      - [V7, V7, ~, ~]
      - [V8, V8, ~, ~]
      - [V9, V9, ~, ~]
      - [V10, V10, ~, ~]
      - [ET, ET, ~, ~]
      - [UNSCH, UNS, ~, ~]
  LAB_TESTS:
    columns: [_PANEL, _TEST, LBCAT, LBTESTCD, LBTEST]
    rows:
      - [HEM, HGB, HEMATOLOGY, HGB, Hemoglobin]
      - [HEM, HCT, HEMATOLOGY, HCT, Hematocrit]
      - [HEM, WBC, HEMATOLOGY, WBC, Leukocytes]
      - [HEM, EOSA, HEMATOLOGY, EOS, Eosinophils]
      - [HEM, PLT, HEMATOLOGY, PLAT, Platelets]
      - [COAG, PT, COAGULATION, PT, Prothrombin Time]
      - [CHEM, NA, CHEMISTRY, SODIUM, Sodium]
      - [CHEM, GLU, CHEMISTRY, GLUC, Glucose]
      - [CHEM, CREA, CHEMISTRY, CREAT, Creatinine]
      - [CHEM, TBIL, CHEMISTRY, BILI, Bilirubin]
      - [CHEM, ALT, CHEMISTRY, ALT, Alanine Aminotransferase]
      - [CHEM, HDL, CHEMISTRY, HDL, HDL Cholesterol]
      - [URIN, SG, URINALYSIS, SPGRAV, Specific Gravity]
      - [URIN, GLU, URINALYSIS, GLUC, Glucose]
      - [URIN, PRO, URINALYSIS, PROT, Protein]
      - [URIN, BLD, URINALYSIS, OCCBLD, Occult Blood]

dataset: LB
sap: "9.6, 10.1.4"
keys: [USUBJID, LBCAT, LBTESTCD, VISITNUM, LBDTC, LBREFID]
from: raw.central_lab
steps:
  - set:
      USUBJID: concat_ws('-', 'BCT001', lpad(_SITE, 2, '0'), lpad(_NUMBER, 3, '0'))
      LBDTC: dtc(_DATE, _TIME)
  - lookup: {from: LAB_TESTS, by: [_PANEL, _TEST]}
  - lookup: {from: LAB_VISITS, by: _VISIT}
  - lookup: {from: FOLDERS, by: _FOLDER}
  - lookup: # the laboratory does not number unscheduled visits, so the date finds the visit
      from: raw.sv
      when: _FOLDER = 'UNS'
      by: [USUBJID, _FOLDER, {SVSTDTC: _DATE}]
      first: VISITNUM
      take: {_VISITNUM: VISITNUM, _NAME: VISIT}
  - set: {when: _NAME IS NOT NULL, VISITNUM: _VISITNUM, VISIT: _NAME}

  # Results in SI units, and against their ranges in the reported unit (ruling 14)
  - lookup: {from: raw.si_factors, by: [_PANEL, _TEST, _UNIT], when: LBORRES IS NOT NULL, unmatched: stop}
  - set:
      when: _FACTOR IS NOT NULL
      sap: 10.1.4
      _SIGN: regexp_extract(LBORRES, '^[<>]')
      _VALUE: number(regexp_replace(LBORRES, '^[<>]', ''))
      _LOW: number(LBORNRLO)
      _HIGH: number(LBORNRHI)
      LBORRESU: CASE _UNIT WHEN 'K/uL' THEN '10^9/L' WHEN '/uL' THEN '10^6/L' WHEN 'sec' THEN 's' ELSE _UNIT END
      LBSTRESC: concat(_SIGN, _VALUE * _FACTOR)
      LBSTRESN: if(_SIGN IS NULL, _VALUE * _FACTOR)
      LBSTRESU: _SI_UNIT
      LBSTNRLO: _LOW * _FACTOR
      LBSTNRHI: _HIGH * _FACTOR
  - use: reference_range
    sap: 10.1.4
    with: {name: LBNRIND, value: _VALUE, low: _LOW, high: _HIGH, result: LBORRES}
  - set:
      when: _FACTOR IS NULL AND LBORRES IS NOT NULL # a dipstick
      sap: 10.1.4
      LBSTRESC: if(upper(LBORRES) = 'NEG', 'NEGATIVE', upper(LBORRES))
      LBSTNRC: upper(LBORNRHI)
      LBNRIND: if(LBSTRESC = 'NEGATIVE', 'NORMAL', 'HIGH')

  - stack:
      from: raw.preg
      take:
        - [USUBJID, VISITNUM, VISIT, LBDTC]
        - {LBCAT: 'PREGNANCY', LBTESTCD: 'HCG', LBTEST: 'Choriogonadotropin Beta'}
        - LBORRES: nullif(_RESULT, 'N/A')
          LBSTRESC: nullif(_RESULT, 'N/A')
          _COMMENT: if(_RESULT = 'N/A', 'Not of childbearing potential')
  - set: {LBSPEC: "if(LBCAT = 'URINALYSIS', 'URINE')"}
  - set: {when: LBORRES IS NULL, LBSTAT: 'NOT DONE', LBREASND: upper(_COMMENT)}
  - use: epoch_and_last_before
    with: {flag: LBLOBXFL, test: [LBCAT, LBTESTCD], result: LBORRES, dtc: LBDTC, hour: LBTPTNUM, then: LBREFID}
