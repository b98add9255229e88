# The plan allows analyses of accumulating data (section 16), and has no rule for a cut. These follow from the forms.
blocks:
  visit_date:
    about: >-
      For a record without a date of its own. A missed visit has none either, and counts as known by the next planned
      visit that took place, or else by the subject's last disposition record.
    steps:
      - lookup: {from: SV, by: [USUBJID, VISITNUM], take: {_VISITED: min(SVSTDTC)}}
      - lookup: {from: SV, where: SVPRESP = 'Y' AND VISITNUM > this.VISITNUM, take: {_NEXT: min(SVSTDTC)}}
      - lookup: {from: DS, take: {_LAST: max(DSSTDTC)}}
      - set: {_VISIT_DATE: "if(VISITNUM IS NOT NULL, coalesce(_VISITED, _NEXT, _LAST))"}

cut_offs:
  FT: {steps: [use: visit_date], date: "coalesce(FTDTC, _VISIT_DATE)"}
  IE: {steps: [use: visit_date], date: _VISIT_DATE}
  QS: {steps: [use: visit_date], date: "coalesce(QSDTC, _VISIT_DATE)"}
  SV: {steps: [use: visit_date], date: "coalesce(SVSTDTC, _VISIT_DATE)"}
  SUPPDM: # the treatment criteria are judged at Week 0
    steps:
      - lookup: {from: SV, where: VISIT = 'WEEK 0', take: {_JUDGED: min(SVSTDTC)}}
      - lookup: {from: DM, take: [{_STARTED: RFSTDTC, _LEFT: RFPENDTC}]}
    date: if(QNAM = 'TCMET', coalesce(_JUDGED, _STARTED, _LEFT))
