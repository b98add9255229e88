# The plan has no rule for a cut. These rules follow from the forms, several of which have no date.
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
  FA: {steps: [use: visit_date], date: "coalesce(FADTC, _VISIT_DATE)"}
  PR: {steps: [use: visit_date], date: "coalesce(PRSTDTC, _VISIT_DATE)"}
  RS: {steps: [use: visit_date], date: "coalesce(RSDTC, _VISIT_DATE)"}
  SV: {steps: [use: visit_date], date: "coalesce(SVSTDTC, _VISIT_DATE)"}
  TR: {steps: [use: visit_date], date: "coalesce(TRDTC, _VISIT_DATE)"}
  TU: {steps: [use: visit_date], date: _VISIT_DATE}
