dataset: ADNP
label: Neuropsychology Analysis Dataset
class: BDS
keys: [USUBJID, PARAMCD, AVISITN]
from: FT
take: [USUBJID, FTSEQ, FTTESTCD, VISIT, VISITNUM, {PARCAT1: FTCAT, ADT: date(FTDTC), _SCORE: FTSTRESN}]
steps:
  - qualifiers: {from: FT, take: {_R_POOLED: number(FTRPOOL), _R_LANGUAGE: number(FTRLANG)}}
  - filter: _SCORE IS NOT NULL
  - lookup:
      from: MEASURES
      sap: "11.1.2, Appendix A"
      where: this.FTTESTCD IN (_ENGLISH, _SPANISH)
      take: [PARAMCD, PARAM, _BETTER]
      unmatched: stop
  - set: {AVAL: "if(FTTESTCD = 'PSBNT', 2, 1) * _SCORE", sap: 11.1.2} # 30 items against 60 (ruling 9)
  - use: analysis_visit
  - use: subject
    with: {also: [ENRLFL, SITEGR1, LANGUAGE]}
  - baseline: {where: AVISIT = 'Baseline', add: [BASE, CHG], change: AVISIT <> 'Baseline', sap: 11.1.2}

  - use: reliable_change
    each:
      - {index: RCI, category: CHGCAT1, r: _R_POOLED, by: PARAMCD}
      - {index: RCILANG, category: LANGCAT, r: _R_LANGUAGE, by: [PARAMCD, LANGUAGE]}
  - set:
      when: CHGCAT1 IS NOT NULL
      sap: "19"
      CRIT1: 'Change beyond the reliable change index'
      CRIT1FL: yn(CHGCAT1 <> 'UNCHANGED')
  - set: {DTYPE: NULL} # no row is imputed
  - use: treatment_changes
    with: {date: ADT}
drop: [DTYPE]
variables:
  RCI: Reliable Change Index, Pooled
  RCILANG: Reliable Change Index, Own Language
  LANGCAT: Change Category, Own Language

tables:
  MEASURES: # the two languages' tests count as one (ruling 9); _BETTER is the sign of an improvement
    sap: "11.1.2, Appendix A"
    columns: [PARAMCD, PARAM, _ENGLISH, _SPANISH, {_BETTER: integer}]
    rows:
      - [IQ, Intelligence (standard score), WAISFSIQ, RAVEN, 1]
      - [AVLTTOT, Word List Trials 1-5, RAVLTTOT, WHOTOT, 1]
      - [AVLTDEL, Word List Delayed Recall, RAVLTDEL, WHODEL, 1]
      - [BNT, Picture Naming (out of 60), BNT60, PSBNT, 1]
      - [COWAT, Letter Fluency, COWAT, COWAT, 1]
      - [ANIMALS, Animal Naming, ANIMALS, ANIMALS, 1]
      - [TRAILA, Trails Part 1 (s), TMTA, CTT1, -1]
      - [TRAILB, Trails Part 2 (s), TMTB, CTT2, -1]
      - [PEGDOM, Pegboard Dominant Hand (s), PEGDOM, PEGDOM, -1]
      - [PEGNDOM, Pegboard Other Hand (s), PEGNDOM, PEGNDOM, -1]
      - [LOGMEM, Logical Memory, LOGMEM, ~, 1]
      - [AUDNAM, Auditory Naming, AUDNAM, ~, 1]
      - [VISNAM, Visual Naming, VISNAM, ~, 1]
      - [VERBFLU, Verbal Fluency, VERBFLU, ~, 1]

blocks:
  reliable_change: # the SD is of every enrolled subject's baseline (ruling 10)
    - lookup: {by: $by, where: ABLFL = 'Y', take: {_SD: sd(AVAL)}, replace: true}
    - set:
        sap: 11.1.2
        $index: 1.96 * _SD * sqrt(2 * (1 - $r))
        _GAIN: round(_BETTER * CHG, 8)
        _LIMIT: round($index, 8)
        $category: {cases: {IMPROVED: _GAIN > _LIMIT, DETERIORATED: _GAIN < -_LIMIT, UNCHANGED: abs(_GAIN) <= _LIMIT}}
