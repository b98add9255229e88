dataset: ADTU
label: Targeted Tumor Analysis Dataset
class: OTHER
structure: One record per subject per procedure per targeted tumor
keys: [USUBJID, APERIOD, TUMNUM]
from: TU
take: [USUBJID, TUSEQ, TULNKID, VISITNUM]
steps:
  - use: period_and_visit
  - use: tumor_number
    with: {link: TULNKID}
  - qualifiers: {from: TU, take: [RETREAT, SEGMENT], sap: "6.12, 7"}

  # Analysis sets (ruling 3)
  - lookup:
      from: PR
      sap: "5.1, 7.2"
      by: [USUBJID, {PRLNKID: TULNKID}]
      take:
        FASRFL: flag(PROCCUR = 'Y')
        ABLDUR: 60 * number(regexp_extract(PRDUR, '\d+')) + number(regexp_extract(split_part(PRDUR, 'H', 2), '\d+'))
  - lookup:
      from: TR
      sap: "5.3"
      when: FASRFL = 'Y'
      by: [USUBJID, {TRLNKID: TULNKID, VISITNUM: VISITNUM + 1}] # at 24 hours
      where: TRTESTCD = 'TECHSUC'
      take: {TPRFL: "flag(TRSTRESC IN ('Y', 'N'))"}
  - checkpoint: sets
  - use: safety_set

  # The tumor, and its ablation
  - lookup:
      from: TR
      sap: "6.12"
      by: [USUBJID, {TRLNKID: TULNKID}]
      pivot: {TRTESTCD: TRSTRESN}
      take: [TUMX, TUMY, TUMZ, EXPVOL]
  - set: {TUMVOL: pi() / 6 * TUMX * TUMY * TUMZ / 1000, sap: "6.12"} # ruling 9
  - lookup:
      from: FA
      sap: "7.2"
      by: [USUBJID, {FALNKID: TULNKID}]
      pivot: {FATESTCD: FASTRESC}
      take: [COMPLETE, NCREAS, NEARVIT, CONTVIT]
  - lookup:
      from: FA
      sap: "7.2"
      by: [USUBJID, {FALNKID: TULNKID}]
      pivot: {FATESTCD: FASTRESN}
      take: [AMPLITUD, CONTX, CONTY, CONTZ, PAV, DIAMD, DEPTH]
  - use: structure
    sap: "7.2"
    each:
      - {any: NEARVIT, name: NEARVESS, test: 'NEARVESS'}
      - {any: NEARVIT, name: NEARGALL, test: 'NEARGALL'}
      - {any: NEARVIT, name: NEARBILE, test: 'NEARBILE'}
      - {any: NEARVIT, name: NEAROTH, test: 'NEAROTH'}
      - {any: CONTVIT, name: CONTVESS, test: 'CONTVESS'}
      - {any: CONTVIT, name: CONTGALL, test: 'CONTGALL'}
      - {any: CONTVIT, name: CONTOTH, test: 'CONTOTH'}
variables:
  TPRFL: Technical Performance Record-Level Flag
  RETREAT: Ablated in an Earlier Procedure
  SEGMENT: Liver Segment
  ABLDUR: Treatment Time (min)
  TUMX: Tumor X Axis (mm)
  TUMY: Tumor Y Axis (mm)
  TUMZ: Tumor Z Axis (mm)
  EXPVOL: Expected Ablation Volume (mL)
  TUMVOL: Tumor Volume (mL)
  COMPLETE: Ablation Completed
  NCREAS: Reason Not Started or Not Completed
  AMPLITUD: Mean Amplitude (%)
  CONTX: Outer Contour X Axis (mm)
  CONTY: Outer Contour Y Axis (mm)
  CONTZ: Outer Contour Z Axis (mm)
  PAV: Planned Ablation Volume (mL)
  DIAMD: Diameter D (mm)
  DEPTH: Depth from the Skin (cm)
  NEARVIT: Near a Vital Structure
  CONTVIT: Contains a Vital Structure
  NEARVESS: Near Blood Vessels
  NEARGALL: Near the Gallbladder
  NEARBILE: Near Bile Ducts
  NEAROTH: Near Another Structure
  CONTVESS: Contains Blood Vessels
  CONTGALL: Contains the Gallbladder
  CONTOTH: Contains Another Structure
drop: [VISITNUM, AVISITN]

blocks:
  structure: # ruling 25
    - lookup:
        from: FA
        when: $any = 'Y'
        by: [USUBJID, {FALNKID: TULNKID}]
        where: FATESTCD = $test AND FASTRESC = 'Y'
        take: {$name: yn(count(*) > 0)}
