sources:
  visit:
    like: visit_form
    columns:
      _STATUS: visit_complete
      _DONE: {column: vis_done, codelist: NY}
      _REASON: {column: vis_reason, case: upper}

dataset: SV
keys: [USUBJID, VISITNUM]
from:
  - {from: raw.visit, take: [USUBJID, VISITNUM, VISIT, _DONE, {SVSTDTC: _VISITDTC, _REASON: compbl(_REASON)}]}
  - {from: raw.procedure, take: [USUBJID, VISITNUM, VISIT, {SVSTDTC: _DTC}]}
steps:
  - check:
      must: _DONE = yn(SVSTDTC IS NOT NULL)
      where: _DONE IS NOT NULL
      severity: warning
      message: The answer and the date disagree on whether the visit took place; the date decides.
  - set: {SVENDTC: SVSTDTC, SVPRESP: flag(VISIT NOT LIKE 'UNSCHEDULED%')}
  - set: {when: SVPRESP = 'Y', SVOCCUR: yn(SVSTDTC IS NOT NULL), SVREASOC: _REASON}
  - set: {when: SVPRESP IS NULL, SVUPDES: _REASON}
