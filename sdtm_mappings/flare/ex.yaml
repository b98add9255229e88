dataset: EX
keys: [USUBJID]
from: raw.procedure
where: _THERMAL = 'Y' # an abandoned procedure is in PR alone
take: [USUBJID, VISITNUM, VISIT, {EXTRT: 'LITT', EPOCH: 'TREATMENT', EXSTDTC: _START, EXENDTC: _END}]
