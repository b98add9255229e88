dataset: DD
keys: [USUBJID, DDTESTCD]
from: raw.end_of_study
steps:
  - unpivot: {columns: [_PRCDTH, _AERELDTH], name: DDTESTCD, label: DDTEST, value: DDORRES}
  - use: free_text
    with: {name: DDORRES}
  - set: {DDSTRESC: DDORRES, DDDTC: _DTC}
