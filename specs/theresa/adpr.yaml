dataset: ADPR
label: Ablation Procedure Analysis Dataset
class: OTHER
structure: One record per subject per procedure
keys: [USUBJID, APERIOD]
from: EX
take: [USUBJID, EXSEQ, VISITNUM, {ASTDT: date(EXSTDTC), ASTDTM: datetime(EXSTDTC), AENDTM: datetime(EXENDTC)}]
steps:
  - use: safety_set
  - use: period_and_visit
  - qualifiers: {from: EX, take: [TESTPULS], sap: "7.2"}
  - set:
      sap: "7.2"
      ASTDY: study_day(ASTDT, TRTSDT)
      PROCDUR: (AENDTM - ASTDTM) / 60
  - lookup:
      from: PR
      sap: "7.2"
      by: [USUBJID, VISITNUM]
      where: PRCAT = 'ANESTHESIA'
      take: {ANESDUR: (datetime(PRENDTC) - datetime(PRSTDTC)) / 60}
  - lookup: {from: ADTU, by: [USUBJID, APERIOD], take: {NTARGET: count(*)}, sap: "6.12, 7"}
  - lookup:
      from: ADTU
      sap: "7.2"
      by: [USUBJID, APERIOD]
      where: FASRFL = 'Y'
      take:
        NINIT: count(*)
        TOTPAV: if(count(*) > 1 AND count(PAV) = count(*), sum(PAV)) # a partial sum would not be the total
variables:
  TESTPULS: Test Pulse Applied
  PROCDUR: Duration of Procedure (min)
  ANESDUR: Duration of Anesthesia (min)
  NTARGET: Number of Tumors Targeted
  NINIT: Number of Tumors Started
  TOTPAV: Total Planned Ablation Volume (mL)
drop: [VISITNUM, AVISITN]
