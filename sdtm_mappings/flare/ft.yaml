sources:
  neuropsych:
    like: visit_form
    missing: [] # a code in place of a score makes a NOT DONE row; an empty cell is a test that was not due
    columns:
      _STATUS: neuropsych_complete
      _DONE: {column: np_done, codelist: NY, missing: [UNK, ND, NA]}
      FTDTC: {column: np_date, missing: [UNK, ND, NA]}
      FTPRIOR: {column: np_prior, codelist: NY, missing: [UNK, ND, NA], label: Earlier Clinical Testing Used}
      FTFORM: {column: np_form, codelist: BATTERY_FORM, missing: [UNK, ND, NA], label: Supplementary Battery Form}
      WAISFSIQ: np_wais_fsiq
      RAVEN: np_raven
      RAVLTTOT: np_ravlt_total
      WHOTOT: np_whoucla_total
      RAVLTDEL: np_ravlt_delay
      WHODEL: np_whoucla_delay
      BNT60: np_bnt60
      PSBNT: np_psbnt
      COWAT: np_cowat
      ANIMALS: np_animals
      TMTA: np_tmt_a
      CTT1: np_ctt_1
      TMTB: np_tmt_b
      CTT2: np_ctt_2
      PEGDOM: np_peg_dom
      PEGNDOM: np_peg_nondom
      LOGMEM: np_logmem
      AUDNAM: np_audnam
      VISNAM: np_visnam
      VERBFLU: np_verbflu
  reliability:
    file: reliability.csv
    keys: [_MEASURE, _VERSION]
    columns:
      _MEASURE: test
      _VERSION: {column: version, case: upper}
      _R: {column: r, type: float}

codelists:
  BATTERY_FORM: {terms: {FORM 1: "1", FORM 2: "2", FORM 3: "3"}}

tables:
  BATTERY:
    sap: Appendix A
    columns: [FTTESTCD, FTTEST, FTCAT, _UNIT, _MEASURE] # _MEASURE is its name in reliability.csv
    rows:
      - [WAISFSIQ, WAIS-IV Full Scale IQ, CORE, ~, iq]
      - [RAVEN, Raven's Matrices Standard Score, CORE, ~, iq]
      - [RAVLTTOT, RAVLT Trials 1-5, CORE, ~, avlt_total]
      - [WHOTOT, WHO-UCLA AVLT Trials 1-5, CORE, ~, avlt_total]
      - [RAVLTDEL, RAVLT Delayed Recall, CORE, ~, avlt_delay]
      - [WHODEL, WHO-UCLA AVLT Delayed Recall, CORE, ~, avlt_delay]
      - [BNT60, BNT-60 Number Correct, CORE, ~, naming]
      - [PSBNT, Ponton-Satz BNT Number Correct, CORE, ~, naming]
      - [COWAT, COWAT Words, CORE, ~, cowat]
      - [ANIMALS, Animal Naming Words, CORE, ~, animals]
      - [TMTA, Trail Making Part A, CORE, s, trails_a]
      - [CTT1, Color Trails Part 1, CORE, s, trails_a]
      - [TMTB, Trail Making Part B, CORE, s, trails_b]
      - [CTT2, Color Trails Part 2, CORE, s, trails_b]
      - [PEGDOM, Grooved Pegboard Dominant Hand, CORE, s, pegs_dominant]
      - [PEGNDOM, Grooved Pegboard Other Hand, CORE, s, pegs_other]
      - [LOGMEM, Logical Memory Units, SUPPLEMENTARY, ~, logical_memory]
      - [AUDNAM, Auditory Naming Number Correct, SUPPLEMENTARY, ~, auditory_naming]
      - [VISNAM, Visual Naming Number Correct, SUPPLEMENTARY, ~, visual_naming]
      - [VERBFLU, Verbal Fluency Words, SUPPLEMENTARY, ~, verbal_fluency]
      - [FTALL, Functional Tests, ALL TESTS, ~, ~]

dataset: FT
keys: [USUBJID, FTTESTCD, VISITNUM]
from:
  - from: raw.neuropsych
    steps:
      - unpivot:
          name: FTTESTCD
          value: FTORRES
          columns:
            - [WAISFSIQ, RAVEN, RAVLTTOT, WHOTOT, RAVLTDEL, WHODEL, BNT60, PSBNT, COWAT, ANIMALS]
            - [TMTA, CTT1, TMTB, CTT2, PEGDOM, PEGNDOM, LOGMEM, AUDNAM, VISNAM, VERBFLU]
  - {from: raw.neuropsych, where: _DONE = 'N', take: [USUBJID, VISITNUM, VISIT, {FTTESTCD: 'FTALL'}]}
steps:
  - lookup: {from: BATTERY, by: FTTESTCD}
  - set:
      FTORRES: if(FTORRES NOT IN ('UNK', 'ND', 'NA'), FTORRES)
      FTORRESU: if(FTORRES IS NOT NULL, _UNIT)
      FTSTAT: if(FTORRES IS NULL, 'NOT DONE')
      FTSTRESC: FTORRES
      FTSTRESN: number(FTORRES)
      FTSTRESU: FTORRESU
  - use: epoch
    with: {dtc: FTDTC}
  - use: last_before_exposure
    with: {name: FTLOBXFL, test: FTTESTCD, result: FTORRES}

  # The reliabilities are not subject data, but reach ADaM only as qualifiers of the scores.
  - lookup: {from: raw.demographics, take: _LANGUAGE}
  - lookup:
      from: raw.reliability
      by: [_MEASURE, {_VERSION: 'POOLED'}]
      take: {FTRPOOL: {value: _R, label: "Test-Retest Reliability, Pooled"}}
  - lookup:
      from: raw.reliability
      by: [_MEASURE, {_VERSION: _LANGUAGE}]
      take: {FTRLANG: {value: _R, label: "Test-Retest Reliability, Own Language"}}
supplemental: [FTPRIOR, FTFORM, FTRPOOL, FTRLANG]
