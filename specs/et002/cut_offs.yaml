# The plan has no interim analysis (section 9) and so no rule for a cut. These rules follow from the forms.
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
  SV: {steps: [use: visit_date], date: "coalesce(SVSTDTC, _VISIT_DATE)"}
  VS: {steps: [use: visit_date], date: "coalesce(VSDTC, _VISIT_DATE)"}
  RS: # the core lab scores a video some time after the visit
    steps:
      - qualifiers: {from: RS, take: {_REVIEWED: REVDTC}}
    date: greatest(RSDTC, _REVIEWED)
