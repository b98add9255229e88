sources:
  patients:
    like: workbook
    file: THERESA_CRD.xlsx
    sheet: Pacientes
    keys: [_PATIENT]
    columns:
      RFICDTC: F_CONSENT
      BRTHDTC: {column: F_NAC, unknown: UN}
      SEX: {column: SEXO, codelist: SEX, required: false}
      RACE: {column: RAZA, codelist: RACE}
      _ELIGIBLE: {column: ELEGIBLE, codelist: NY}
      _FAILURE: MOTIVO_FALLO
      _TUMTYPE: {column: TIPO_TUMOR, codelist: TUMTYPE, label: Type of Liver Tumor}
      _MHANY: {column: ANTECEDENTES, codelist: NY, label: Any Relevant Medical Condition}
      _LIVRES: {column: RESERVA_HEP, label: Liver Volume Reserve}
      _ASA: {column: ASA, codelist: ASA, label: ASA Anesthetic Risk}

codelists:
  SEX: {terms: {M: Hombre, F: Mujer}}
  RACE: {terms: {WHITE: Caucásica, BLACK OR AFRICAN AMERICAN: Negra, ASIAN: Asiática, OTHER: Otra}}
  TUMTYPE: {terms: {LIVER METASTASES: Metástasis hepáticas, HCC: Carcinoma hepatocelular}}
  ASA: {terms: [I, II, III]}

dataset: DM
keys: [USUBJID]
from: raw.patients
steps:
  - lookup: {from: raw.procedures, take: {RFXSTDTC: min(_START), RFXENDTC: max(_END)}}
  - lookup: {from: raw.end_of_study, take: {RFPENDTC: _DTC, DTHDTC: _DEATH_DTC}}
  - impute: {name: _BIRTH, flag: _BIRTH_FLAG, value: BRTHDTC, day: 15, month: 07-01, sap: "6.2"} # ruling 12
  - set:
      SUBJID: _PATIENT
      SITEID: split_part(_PATIENT, '-', 1)
      COUNTRY: 'ESP'
      RFSTDTC: left(RFXSTDTC, 10)
      RFENDTC: if(RFSTDTC IS NOT NULL, RFPENDTC)
      DTHFL: flag(DTHDTC IS NOT NULL)
      AGE: {value: "age(_BIRTH, date(RFICDTC))", sap: "6.2"}
      AGEU: 'YEARS'
      ARM: if(_ELIGIBLE = 'Y', 'HISTOTRIPSY')
      ARMCD: ARM
      ACTARM: if(RFXSTDTC IS NOT NULL, 'HISTOTRIPSY')
      ACTARMCD: ACTARM
      ARMNRS:
        cases:
          SCREEN FAILURE: _ELIGIBLE = 'N'
          NOT ASSIGNED: ARM IS NULL
          ASSIGNED, NOT TREATED: ACTARM IS NULL
