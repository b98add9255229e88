sources:
  visits:
    like: visit_form
    file: THERESA_CRD.xlsx
    sheet: Visitas
    columns:
      _DONE: {column: REALIZADA, codelist: NY}
      _DTC: FECHA
      RETRT: {column: RETRATAR, codelist: NY, label: Re-treatment Decided}

dataset: SV
keys: [USUBJID, VISITNUM]
from:
  - from: raw.visits
    take: [USUBJID, VISITNUM, VISIT, {SVPRESP: 'Y', SVOCCUR: _DONE, SVSTDTC: _DTC, SVENDTC: _DTC}]
  - from: raw.samples
    where: _VISIT = 'UNSCHEDULED'
    take: [USUBJID, VISITNUM, VISIT, {SVUPDES: 'LABORATORY SAMPLE', SVSTDTC: LBDTC, SVENDTC: LBDTC}]
