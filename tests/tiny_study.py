"""A study of two subjects."""

MAPPING = """\
sources: {dm: {file: dm.csv, columns: [SUBJID, AGE, RFSTDTC]}}
dataset: DM
keys: USUBJID
from: raw.dm
steps: [set: {USUBJID: "'S1-' || SUBJID", SITEID: '1', SEX: 'F', COUNTRY: 'USA'}]
"""
SPEC = """\
dataset: ADSL
keys: USUBJID
from: DM
take: [USUBJID, AGE, {TRTSDTM: datetime(RFSTDTC)}]
checks: [AGE < 120]
"""
RAW = "SUBJID,AGE,RFSTDTC\n2,40,2021-03-14T02:30\n1,34,\n"
