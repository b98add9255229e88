# The plan has no interim analysis (section 12) and so no rule for a cut. These rules follow from the forms.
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
  EC: {steps: [use: visit_date], date: "coalesce(ECSTDTC, _VISIT_DATE)"}
  QS: {steps: [use: visit_date], date: "coalesce(QSDTC, _VISIT_DATE)"}
  RE: {steps: [use: visit_date], date: "coalesce(REDTC, _VISIT_DATE)"}
  SV: {steps: [use: visit_date], date: "coalesce(SVSTDTC, _VISIT_DATE)"}
  SUPPAE: # a new severity dates from its change
    steps:
      - set: {_CHANGED: "max(QVAL) FILTER (WHERE QNAM = 'AECHDTC') OVER (PARTITION BY USUBJID, IDVARVAL)"}
    date: if(QNAM = 'AECHSEV', _CHANGED)
  SUPPDM: # the protocol's version is recorded at the transplant
    steps:
      - lookup: {from: DM, take: {_TRANSPLANT: RFXSTDTC}}
    date: if(QNAM = 'PROTVER', _TRANSPLANT)
