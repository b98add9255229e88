sources:
  diary:
    file: ediary.csv
    date: DDMONYYYY
    keys: [_PATIENT, FADTC]
    columns:
      _PATIENT: PatientNo
      FADTC: DiaryDate
      _COMPLETED: {column: Completed, codelist: DIARY_NY}
      _ANY: {column: AnySeizure, codelist: DIARY_NY}
      _TYPEA: TypeA
      _TYPEB: TypeB
      _TYPEC: TypeC
      _TYPED: TypeD
      _TYPEE: TypeE
      _RESCUE: RescueUses
    steps:
      - lookup: {from: raw.enrollment, by: _PATIENT, take: USUBJID, unmatched: stop}
  cec:
    file: cec.csv
    missing: [N/A, n/a]
    date: MM/DD/YYYY
    keys: [_SITE, _SUBJECT, _NUMBER, FADTC]
    columns:
      _SITE: Site
      _SUBJECT: Subject
      _NUMBER: {column: AE No., type: integer}
      _TERM: {column: Event, case: upper}
      FADTC: Meeting Date
      _STATUS: {column: Status, codelist: REVIEW_STATUS, label: Review Status}
      _SEV: {column: Severity, codelist: AESEV, label: Severity/Intensity}
      _SER: {column: Serious, codelist: NY, label: Serious Event}
      _RLDEV: {column: Device Relationship, codelist: RELATIONSHIP, label: Relationship to Device}
      _RLPRC: {column: Procedure Relationship, codelist: RELATIONSHIP, label: Relationship to Procedure}
      _CAUSE: {column: Cause, codelist: CAUSE, label: Cause If Unrelated}
      _UNANT: {column: Unanticipated, codelist: NY, label: Unanticipated}
  seizure_classification:
    like: visit_form
    columns:
      _STATUS: seizure_classification_complete
      _TYPEA: {column: sc_types___1, codelist: NY}
      _TYPEB: {column: sc_types___2, codelist: NY}
      _TYPEC: {column: sc_types___3, codelist: NY}
      _TYPED: {column: sc_types___4, codelist: NY}
      _TYPEE: {column: sc_types___5, codelist: NY}

codelists:
  DIARY_NY: {terms: [Y, N], ignore: case}
  REVIEW_STATUS: {terms: [FINAL, PENDING], ignore: case}

tables:
  OBJECTS:
    columns: [_COLUMN, FAOBJ]
    rows:
      - [TYPEA, AURA]
      - [TYPEB, AWARE MOTOR OR AUTONOMIC SEIZURE]
      - [TYPEC, IMPAIRED AWARENESS SEIZURE]
      - [TYPED, BILATERAL CONVULSIVE SEIZURE]
      - [TYPEE, UNCLASSIFIED SEIZURE]
      - [RESCUE, RESCUE MEDICATION]

dataset: FA
keys: [USUBJID, FACAT, FASPID, FADTC, VISITNUM, FAOBJ, FATESTCD]
from:
  # Each diary day says whether there was a seizure. What was entered on a day that was not completed is not data.
  - from: raw.diary
    take:
      - [USUBJID, FADTC]
      - {FACAT: 'DIARY', FAOBJ: 'SEIZURE', FATESTCD: 'OCCUR', FATEST: 'Occurrence Indicator'}
      - {FAORRES: "if(_COMPLETED = 'Y', _ANY)", FASTAT: "if(_COMPLETED <> 'Y', 'NOT DONE')"}
  - from: raw.diary
    where: _COMPLETED = 'Y'
    steps:
      - unpivot: {columns: [_TYPE*, _RESCUE], name: _COLUMN, value: FAORRES}
      - lookup: {from: OBJECTS, by: _COLUMN}
      - set: {FACAT: 'DIARY', FATESTCD: 'COUNT', FATEST: 'Number of Occasions', FASTRESN: integer(FAORRES)}

  - from: raw.seizure_classification
    steps:
      - unpivot: {columns: _TYPE*, name: _COLUMN, value: FAORRES}
      - lookup: {from: OBJECTS, by: _COLUMN}
      - set: {FACAT: 'SEIZURE CLASSIFICATION', FATESTCD: 'HABITUAL', FATEST: 'Habitual Type', FADTC: _VISITDTC}

  - from: raw.epilepsy_history
    steps:
      - unpivot: {columns: [_ONSETLAT, _VNS], name: FATESTCD, label: FATEST, value: FAORRES}
      - set: {FACAT: 'EPILEPSY HISTORY', FAOBJ: 'EPILEPSY', FADTC: _VISITDTC}

  - from: raw.procedure
    steps:
      - unpivot: {columns: [_THERMAL, _ABLATION, _TRAJLEN, _ABLVOL], name: FATESTCD, label: FATEST, value: FAORRES}
      - set: {FACAT: 'STUDY PROCEDURE', FAOBJ: 'LITT', FADTC: _DTC}
      - set: {when: FATESTCD = 'TRAJLEN', FAORRESU: 'mm', FASTRESU: 'mm', FASTRESN: number(FAORRES)}
      - set:
          when: FATESTCD = 'ABLVOL' AND _VOLUME_UNIT IS NOT NULL
          FAORRESU: _VOLUME_UNIT
          FASTRESU: 'mL'
          FASTRESN: number(FAORRES) / if(FAORRESU = 'uL', 1000, 1)

  - from: raw.cec
    steps:
      - unpivot:
          columns: [_STATUS, _SEV, _SER, _RLDEV, _RLPRC, _CAUSE, _UNANT]
          name: FATESTCD
          label: FATEST
          value: FAORRES
      - set:
          USUBJID: concat_ws('-', 'FLARE', _SITE, lpad(_SUBJECT, 3, '0'))
          FASPID: {value: text(_NUMBER), comment: The AESPID of the event that was reviewed.}
          FACAT: 'CEC REVIEW'
          FAOBJ: coalesce(_TERM, 'ADVERSE EVENT')
          FAEVAL: 'ADJUDICATION COMMITTEE'
steps:
  - set: {FASTRESC: "coalesce(text(FASTRESN), FAORRES)"}
  - use: epoch
    with: {dtc: FADTC}
