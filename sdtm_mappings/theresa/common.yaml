sources:
  workbook:
    missing: [ND, N/A]
    date: DD/MM/YYYY
    columns: {_PATIENT: Paciente}
    steps:
      - set: {USUBJID: "'THERESA-' || _PATIENT"}
  visit_form:
    like: workbook
    keys: [_PATIENT, _ABLATION, _VISIT]
    columns:
      _ABLATION: {column: ABLACION, type: integer}
      _VISIT: {column: VISITA, codelist: VISIT}
    steps:
      - use: visit
  undated_form: # it takes the date of its visit
    like: visit_form
    steps:
      - lookup: {from: raw.visits, by: [USUBJID, VISITNUM], take: _DTC}
  tumor_form:
    like: workbook
    keys: [_PATIENT, _ABLATION, _TUMOR]
    columns:
      _ABLATION: {column: ABLACION, type: integer}
      _TUMOR: {column: TUMOR, type: integer}
    steps:
      - set: {_LINK: "'A' || _ABLATION || '-T' || _TUMOR"}

codelists:
  NY: {terms: {Y: Sí, N: No}, ignore: [case, accents]}
  TICK: {terms: {Y: X}, ignore: case}
  SEGMENT: {terms: [II, III, IV, V, VI, VII, VIII]}
  VISIT: # as the CRF and the laboratory write it
    terms:
      SCREENING: [Selección, SEL]
      PROCEDURE: V1 Ablación
      24 HOURS: [V2 24 horas, 24H]
      1 WEEK: [V3 1 semana, 1S]
      1 MONTH: [V4 1 mes, 1M]
      2 MONTHS: [V5 2 meses, 2M]
      UNSCHEDULED: NP

tables:
  CRF_VISITS:
    columns: [_VISIT, {_NUMBER: integer}, EPOCH]
    rows:
      - [SCREENING, 0, SCREENING]
      - [PROCEDURE, 1, TREATMENT]
      - [24 HOURS, 2, FOLLOW-UP]
      - [1 WEEK, 3, FOLLOW-UP]
      - [1 MONTH, 4, FOLLOW-UP]
      - [2 MONTHS, 5, FOLLOW-UP]
      - [UNSCHEDULED, 100, ~]

blocks:
  visit:
    about: Visits 1 to 5 repeat with each procedure, which gives the tens, so 23 is ABLATION 2 - 1 WEEK.
    defaults: {visit: _VISIT}
    steps:
      - lookup: {from: CRF_VISITS, by: {_VISIT: $visit}}
      - set:
          VISITNUM: 10 * coalesce(_ABLATION, 0) + _NUMBER
          VISIT: concat_ws(' - ', 'ABLATION ' || _ABLATION, $visit)

  free_text: # ruling 1
    - set: {$name: upper(strip_accents(compbl($name)))}

  epoch: # for a record without a planned visit; a partial date, or one before consent, has none
    defaults: {when: ~}
    steps:
      - set: {_DAY: date($date)}
      - lookup: {from: raw.procedures, where: date(_DTC) <= this._DAY, take: {_TREATED: max(date(_DTC))}}
      - lookup: {from: raw.patients, take: {_CONSENT: date(RFICDTC)}}
      - set:
          when: $when
          EPOCH: {cases: {TREATMENT: _DAY = _TREATED, FOLLOW-UP: _DAY > _TREATED, SCREENING: _DAY >= _CONSENT}}

  last_before_exposure:
    defaults: {before: VISITNUM = 0, order: VISITNUM}
    steps:
      - lookup: {from: DM, take: {_EXPOSED: date(RFXSTDTC)}}
      - flag:
          name: $name
          where: _EXPOSED IS NOT NULL AND $result IS NOT NULL AND $before
          by: [USUBJID, $test]
          last: $order
