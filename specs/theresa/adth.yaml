dataset: ADTH
label: Tumor History Analysis Dataset
class: BDS
sap: "6.4.1, 6.4.2, 6.5"
keys: [USUBJID, PARAMCD, RECNUM, ITEMNUM]
from:
  - from: FA
    where: FASPID IS NOT NULL AND FATESTCD <> 'THLINE' AND FASTRESC IS NOT NULL # the repeating forms of history
    take:
      - USUBJID
      - {RECNUM: integer(FASPID), THSCOPE: FASCAT, SRCDOM: DOMAIN, SRCSEQ: FASEQ}
      - PARAMCD: regexp_replace(FATESTCD, '\d$', '')
        ITEMNUM: integer(regexp_extract(FATESTCD, '\d$'))
        AVAL: FASTRESN
        AVALC: if(FASTRESN IS NULL, FASTRESC)
  - from: PR
    where: PRCAT LIKE 'PRIOR %' AND PRTRT <> 'NOT REPORTED'
    take:
      - USUBJID
      - {RECNUM: integer(PRSPID), THSCOPE: PRINDC, SRCDOM: DOMAIN, SRCSEQ: PRSEQ, AVALC: PRTRT}
      - PARAMCD: {value: PRCAT, recode: {PRIOR SURGERY: SURGTECH, PRIOR ABLATION: ABLTECH, PRIOR THERAPY: THREGIM}}
  - from: CM
    where: CMCAT = 'PRIOR THERAPY' AND CMTRT <> 'NOT REPORTED'
    take:
      - USUBJID
      - {RECNUM: integer(CMSPID), THSCOPE: CMINDC, SRCDOM: DOMAIN, SRCSEQ: CMSEQ, AVALC: CMTRT, PARAMCD: 'THREGIM'}
steps:
  - use: safety_set
  - set:
      sap: "6.4.2"
      when: PARAMCD = 'COMP'
      PARAMCD: 'COMPTYPE'
      AVALC:
        value: text(ITEMNUM)
        recode:
          1: INTRA-ABDOMINAL INFECTION
          2: WOUND INFECTION
          3: STEATOHEPATITIS
          4: SINUSOIDAL DILATATION
          5: OTHER
  - lookup: {from: ADSL, take: TUMTYPE}
  - set:
      sap: "6.4, 6.5"
      when: PARAMCD LIKE 'NOD%' OR PARAMCD LIKE 'ABL%' # these forms do not ask for the disease
      THSCOPE: if(TUMTYPE = 'HCC', 'HCC', 'METASTATIC')
  - set: {AVISITN: 0, AVISIT: 'Screening'}
variables:
  RECNUM: Line of the Form
  ITEMNUM: Item within the Line
  THSCOPE: Disease Concerned
parameters:
  NODSIZE: Largest Diameter of Nodule (mm)
  NODSEG: Liver Segment of Nodule
  SURGTECH: Technique of Prior Surgery
  RESNUM: Number of Metastases Resected
  RESSEG: Liver Segment Resected
  RESRES: Result of Resection
  RESCOMP: Any Complication of Resection
  COMPTYPE: Complication of Resection
  ABLTECH: Technique of Prior Ablation
  ABLNUM: Number of Nodules Ablated
  ABLRES: Result of Prior Ablation
  ABLSIZE: Size of Ablated Nodule (mm)
  ABLSEG: Liver Segment of Ablated Nodule
  THINTENT: Intent of Prior Therapy
  THMODE: Modality of Prior Therapy
  THREGIM: Drug, Regimen or Technique of Prior Therapy
  THCYCLES: Number of Cycles of Prior Therapy
  THRESP: Response to Prior Therapy
