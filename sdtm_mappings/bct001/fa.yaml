dataset: FA
keys: [USUBJID, FATESTCD]
from: raw.alshx
steps:
  - unpivot: {columns: [_ONSETLOC, _ESCORIAL], name: FATESTCD, label: FATEST, value: FAORRES}
  - lookup: {from: raw.sv, by: [USUBJID, VISITNUM], take: {FADTC: SVSTDTC}}
  - set: {FAOBJ: 'AMYOTROPHIC LATERAL SCLEROSIS', FASTRESC: FAORRES}
