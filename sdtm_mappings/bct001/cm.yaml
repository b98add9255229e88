sources:
  cm:
    like: log
    file: cm.xpt
    columns:
      CMTRT: {column: CMTRT, case: upper}
      CMINDC: {column: CMINDC, case: upper}
      CMSTDTC: {column: CMSTDAT_RAW, unknown: [UN, UNK, UNKN]}
      CMENDTC: {column: CMENDAT_RAW, unknown: [UN, UNK, UNKN]}
      _ONGOING: {column: CMONGO, codelist: NY}
      CMPROD: {column: CMTRT_PRODUCT, label: Coded Drug Name}
      CMINGR: {column: CMTRT_INGR, label: Active Ingredients}
      CMATC1..CMATC4: {column: CMTRT_ATC<n>, label: ATC Level <n> Class}

dataset: CM
sap: "8.3"
keys: [USUBJID, CMSPID]
from: raw.cm
steps:
  - sequence: _LINE
  - set: {CMSPID: text(_LINE)}
  - set:
      sap: "9.4"
      CMCLAS: coalesce(CMATC4, CMATC3, CMATC2, CMATC1) # ruling 10
      CMDECOD: if(split_part(CMINGR, ';', 4) IS NULL, CMINGR, CMPROD) # over 3 ingredients, the drug's name
  - set: {when: _ONGOING = 'Y', CMENRTPT: 'ONGOING', CMENTPT: 'LAST CONTACT'}
  - {use: epoch, with: {dtc: CMSTDTC}}
supplemental: [CMPROD, CMINGR, CMATC*]
