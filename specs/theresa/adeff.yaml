dataset: ADEFF
label: Efficacy Analysis Dataset
class: BDS
keys: [USUBJID, PARAMCD, APERIOD, TUMNUM, AVISITN]
from: TR
where: TRGRPID = 'ABLATION ZONE'
take: [USUBJID, TRSEQ, VISITNUM, {_LINK: TRLNKID, PARAMCD: TRTESTCD, AVAL: TRSTRESN, _ANSWER: TRSTRESC}]
steps:
  - use: period_and_visit
  - use: tumor_number
    with: {link: _LINK}
  - filter: PARAMCD LIKE 'AZ%' OR (PARAMCD = 'LTP' AND AVISITN > 2)

  # Every started tumor has a row for technical success, imaged or not
  - stack:
      sap: "8.6, 15.1"
      parts:
        from: ADTU
        take: [USUBJID, APERIOD, TUMNUM, {_LINK: TULNKID, PARAMCD: 'TECHSUC', AVISITN: 2, VISITNUM: 10 * APERIOD + 2}]
        steps:
          - lookup:
              from: TR
              by: [USUBJID, VISITNUM, {TRLNKID: _LINK, TRTESTCD: PARAMCD}]
              take: [TRSEQ, {_ANSWER: TRSTRESC}]
  - lookup:
      from: ADTU
      sap: "5.1, 5.3"
      by: [USUBJID, APERIOD, TUMNUM]
      where: FASRFL = 'Y'
      take: [FASRFL, TPRFL]
      unmatched: drop
  - lookup:
      from: FA
      by: [USUBJID, VISITNUM]
      where: FAOBJ = 'IMAGING'
      take:
        ADT: max(date(FADTC))
        _MRI: count_if(FATESTCD = 'MRI' AND FASTRESC = 'Y') > 0
  - set:
      sap: "8.6, 9.7, 10.7, 11.7"
      when: PARAMCD = 'TECHSUC' OR (PARAMCD = 'LTP' AND _MRI) # ruling 11
      AVAL: {value: _ANSWER, recode: {Y: 1, N: 0, NOT EVALUABLE: ~}}

  # The ablation zone (rulings 8 and 9)
  - compute:
      sap: "8.6, 9.7, 10.7, 11.7"
      where: PARAMCD LIKE 'AZ%'
      by: [USUBJID, APERIOD, TUMNUM, AVISITN]
      keep: ADT
      inputs: [AZX, AZY, AZZ]
      parameters: {AZVOL: pi() / 6 * AZX * AZY * AZZ / 1000}
  - filter: AVAL IS NOT NULL OR PARAMCD NOT IN ('AZX', 'AZY', 'AZZ', 'AZD')
  - set: {when: PARAMCD LIKE 'AZ%', BASETYPE: "'ABLATION ' || APERIOD || ' TUMOR ' || TUMNUM"}
  - baseline: {when: PARAMCD LIKE 'AZ%', where: AVISITN = 2, change: AVISITN > 2, sap: "15.2"}
  - compute:
      sap: "15.2"
      where: PARAMCD = 'AZVOL' AND AVISITN > 2
      by: [USUBJID, APERIOD, TUMNUM, AVISITN]
      keep: ADT
      parameters: {INVOL: 100 * (BASE - AVAL) / BASE}

  # Over all visits (rulings 10 and 11). The highest of 1 and 0 is Y if any is, else N if any is.
  - compute:
      sap: "15.2"
      by: [USUBJID, APERIOD, TUMNUM]
      set: {AVISITN: 90}
      parameters:
        LTPANY: max(AVAL) FILTER (WHERE PARAMCD = 'LTP')
  - compute:
      sap: "15.1, 15.2"
      by: USUBJID
      set: {AVISITN: 90}
      parameters:
        LTPPAT: max(AVAL) FILTER (WHERE PARAMCD = 'LTPANY')
        TSINIT: count_if(PARAMCD = 'TECHSUC')
        TSNUM: count_if(PARAMCD = 'TECHSUC' AND AVAL = 1)
        TSPCT: 100 * TSNUM / TSINIT

  - set: {when: PARAMCD = 'TECHSUC' OR PARAMCD LIKE 'LTP%', AVALC: {cases: {Y: AVAL = 1, N: AVAL = 0}}}
  - use: safety_set
  - use: visit_and_day
  - sequence: [PARAMCD, APERIOD, TUMNUM, AVISITN]
parameters:
  AZX: Ablation Zone X Axis (mm)
  AZY: Ablation Zone Y Axis (mm)
  AZZ: Ablation Zone Z Axis (mm)
  AZD: Ablation Zone Diameter D (mm)
  AZVOL: Ablation Zone Volume (mL)
  INVOL: Involution of Ablation Zone (%)
  TECHSUC: Technical Success
  LTP: Local Tumor Progression by MRI
  LTPANY: Local Progression of the Tumor at Any Visit
  LTPPAT: Local Progression of Any Tumor at Any Visit
  TSINIT: Number of Tumors Started
  TSNUM: Number of Tumors with Technical Success
  TSPCT: Technical Success per Patient (%)
drop: [VISITNUM]
