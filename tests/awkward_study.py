"""A small study with every type, and with text that XML, HTML, Excel or SAS could take for their own."""

from harness import write_study

MARKUP = """<b>"A" & 'B'</b> 5%; &x"""
FORMULA = "=1+1"
RICH = "<r>a & b</r>"
BELL = "ring\x07ring"
NOTES = [MARKUP, FORMULA, RICH, "Añó, 5 µg"]
QUOTED = "'" + MARKUP.replace("'", "''") + "'"

SETTINGS = f"title: {QUOTED}\ndata_date: 2022-02-03\n"
MAPPING = """\
sources:
  dm: {file: dm.csv, columns: [SUBJID, AGE, SEX, RFSTDTC, NOTE]}
  vs: {file: vs.csv, columns: [SUBJID, VSTESTCD, VSTEST, VSORRES, VISITNUM, VSDTC]}
dataset: DM
keys: USUBJID
from: raw.dm
steps:
  - set: {USUBJID: "'S1-' || SUBJID", SITEID: '1', COUNTRY: 'USA', AGEU: 'YEARS', RACE: 'MARTIAN'}
  - set: {ARMCD: 'A', ARM: 'Active', ACTARMCD: 'A', ACTARM: 'Active'}
variables: {NOTE: Note, RACE: {codelist: RACE}}
supplemental: NOTE
codelists: {RACE: {terms: [WHITE, MARTIAN]}}
---
dataset: VS
keys: [USUBJID, VSTESTCD, VISITNUM]
from: raw.vs
steps: [set: {USUBJID: "'S1-' || SUBJID", VSSTRESC: VSORRES, VSSTRESN: number(VSORRES)}]
drop: SUBJID
---
tables:
  TRIAL: {columns: [TSSEQ, TSPARMCD, TSPARM, {TSVAL: text}], rows: [[1, SSTDTC, Study Start Date, 2021-03-14]]}
dataset: TS
keys: TSPARMCD
from: TRIAL
"""
SPEC = f"""\
rulings: {{7: {{sap: "4.2", text: {QUOTED}}}}}
accepted: {{SD0088 DM.RFENDTC: {QUOTED}}}
dataset: ADSL
comment: "ring\\aring"
keys: USUBJID
from: DM
take: [USUBJID, SUBJID, SITEID, AGE, AGEU, SEX, RACE, ARM, RFSTDTC, {{TRT01P: ARM, SAFFL: 'Y'}}]
steps:
  - qualifiers: {{from: DM, take: NOTE}}
  - set:
      TRTSDTM: datetime(RFSTDTC)
      TRTSDT: date(RFSTDTC)
      TRTSTM: time(RFSTDTC)
      THIRD: {{value: AGE / 3, label: "{FORMULA}", sap: "9.1"}}
      SAID: {{cases: {{{QUOTED}: AGE < 40, "{FORMULA}": AGE >= 40}}, label: {QUOTED}}}
variables:
  NOTE: "{RICH}"
  RACE: {{codelist: RACE}}
  AGE: {{comment: As on the day of consent.}}
---
dataset: ADVS
label: {QUOTED}
class: BDS
keys: [USUBJID, PARAMCD, AVISITN]
from: VS
take: [USUBJID, VSSEQ, {{PARAMCD: VSTESTCD, PARAM: VSTEST, AVAL: VSSTRESN, AVISITN: VISITNUM}}]
steps:
  - lookup: {{from: ADSL, take: {{TRTP: TRT01P}}}}
  - set: {{AVISIT: "'Week ' || AVISITN"}}
  - set: {{when: PARAMCD = 'WEIGHT', AVAL: AVAL * 0.5}}
"""
_CELLS = ['"' + note.replace('"', '""') + '"' for note in NOTES]
RAW = {
    "dm.csv": "SUBJID,AGE,SEX,RFSTDTC,NOTE\n"
    f"01,34,F,2021-03-14T02:30:15,{_CELLS[0]}\n02,40,M,1959-12-31T23:59,{_CELLS[1]}\n"
    f"03,,F,,{_CELLS[2]}\n04,71,M,2021-04-01,{_CELLS[3]}\n05,0,F,2021-04,\n",
    "vs.csv": "SUBJID,VSTESTCD,VSTEST,VSORRES,VISITNUM,VSDTC\n"
    "01,WEIGHT,Weight,140.25,2,2021-03-28\n01,WEIGHT,Weight,,12,2021-06-06\n02,PULSE,Pulse Rate,61,2,2021-03-29\n",
}


def write(root):
    return write_study(root, SPEC, MAPPING, RAW, SETTINGS)
