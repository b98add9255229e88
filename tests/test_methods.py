"""What define.xml says of a variable: expressions in English, each step's account, and origins."""

import pytest
from harness import write_study

from adam import sql
from adam.engine.inputs import Folder
from adam.engine.run import Run
from adam.spec import study as specs
from adam.submission.metadata import describe

VALUES = {
    "(A - B) * 2 / (C + 1)": "(A - B) x 2 / (C + 1)",
    "A - (B - C)": "A - (B - C)",
    "if(TRUE, A)": "A",
    "if(A > 1, B)": "B if A is more than 1; otherwise missing",
    "if(A, if(B, 1, 2), 3)": "(1 if B holds; otherwise 2) if A holds; otherwise 3",
    "A > 1": "whether A is more than 1",
    "flag(A OR NULL > TRTSDT)": '"Y" if A holds; otherwise blank',
    "coalesce(A, B)": "A, or B if that is missing",
    "coalesce(A, NULL, B, C)": "the first of A, B and C that is not missing",
    "integer(right(A, 2))": "(the last 2 characters of A) as a whole number",
    "right(text(A), 1)": "the last character of (A as text)",
    "max(date(SVSTDTC))": "the latest date of SVSTDTC",
    "least(ADT, TRTEDT)": "the earliest of ADT and TRTEDT",
    "count(DISTINCT A)": "the number of distinct values of A",
    "sum(A) OVER (PARTITION BY B)": "the sum of A among the records with the same B",
    "sum(A) OVER (ORDER BY C)": "the sum of A overall, up to this one in order of C",
    "replace(A, '-', '')": 'A without "-"',
}
CONDITIONS = {
    "A BETWEEN 1 AND 3 OR B": "A is between 1 and 3 inclusive or B holds",
    "A NOT BETWEEN 1 AND 3": "A is not between 1 and 3 inclusive",
    "A IN ('', 'LOCF')": 'A is either missing or "LOCF"',
    "A NOT IN (1, 2)": "A is neither 1 nor 2",
    "A IN (1, 2, 3)": "A is one of 1, 2 or 3",
    "NOT _X": "_X does not hold",
    "A AND (B OR C)": "A holds and (B holds or C holds)",
    "A AND NOT (B AND C)": "A holds and (B does not hold or C does not hold)",
    "NOT ADT < TRTSDT": "ADT is on or after TRTSDT",
    "coalesce(A < 1, TRUE)": "(A is less than 1, or that is unknown)",
    "NOT coalesce(A < 1, FALSE)": "(A is at least 1, or that is unknown)",
    "NOT coalesce(A < 1, TRUE)": "A is at least 1",
    "if(A = 1, B = 2, C = 3)": "(B is 2 if A is 1; otherwise C is 3)",
    "count_if(A = 7) > 0 AND B": "(there is a record where A is 7) and B holds",
    "count(*) = 0": "there is no record",
    "count_if(A = 7) > 1": "(the number of records where A is 7) is more than 1",
    "A NOT LIKE 'X%'": 'A does not start with "X"',
}


@pytest.mark.parametrize(("expression", "text"), VALUES.items())
def test_a_value_in_english(expression, text):
    assert sql.english(sql.parse(expression)) == text


@pytest.mark.parametrize(("expression", "text"), CONDITIONS.items())
def test_a_condition_in_english(expression, text):
    assert sql.condition(sql.parse(expression)) == text


RAW = {
    "dm.csv": "SUBJID,AGE,RFSTDTC\n1,34,2021-03-01\n",
    "ae.csv": "SUBJID,AETERM,AESTDTC,ALERT,SEEN\n1,RASH,2021-04,Y,N\n",
    "vs.csv": "SUBJID,VISITNUM,SYSBP,DIABP\n1,1,120,80\n1,2,130,85\n",
}
MAPPING = """\
sources:
  dm: {file: dm.csv, columns: [SUBJID, AGE, RFSTDTC]}
  ae: {file: ae.csv, columns: [SUBJID, AETERM, AESTDTC, ALERT, SEEN]}
  vs: {file: vs.csv, columns: [SUBJID, VISITNUM, SYSBP, DIABP]}
---
dataset: DM
keys: USUBJID
from: raw.dm
steps: [set: {USUBJID: "'S1-' || SUBJID", SITEID: "'1'", SEX: "'F'", COUNTRY: "'USA'"}]
---
dataset: AE
keys: [USUBJID, AETERM]
from: raw.ae
steps: [set: {USUBJID: "'S1-' || SUBJID", AEDECOD: AETERM}]
variables: {ALERT: Alerted, SEEN: Seen}
supplemental: [ALERT, SEEN]
drop: SUBJID
---
dataset: VS
keys: [USUBJID, VSTESTCD, VISITNUM]
from: raw.vs
steps:
  - set: {USUBJID: "'S1-' || SUBJID"}
  - unpivot: {columns: [SYSBP, DIABP], name: VSTESTCD, value: VSORRES}
  - set: {VSTEST: VSTESTCD, VSSTRESN: number(VSORRES)}
drop: SUBJID
"""
SPEC = """\
dataset: ADSL
keys: USUBJID
from: DM
take: [USUBJID, AGE, {TRTSDT: date(RFSTDTC)}]
steps:
  - checkpoint: treated
  - lookup: {from: AE, take: {_ANY: count(*) > 0}}
  - set: {sap: "5.1", SAFFL: yn(_ANY)}
  - lookup: {from: VS, where: VISITNUM = 1, pivot: {VSTESTCD: VSSTRESN}, take: {SBP: SYSBP}}
  - lookup: {from: ADVS@observed, where: PARAMCD = 'SYSBP', last: AVISITN, take: {LASTSBP: AVAL}}
  - set: {AAGE: AGE + 1}
  - set: {AAGE: AAGE * 2}
  - set: {when: AGE > 90, AAGE: 90}
variables: {SBP: Systolic, LASTSBP: Last Systolic}
---
dataset: ADAE
label: Events
class: OCCDS
keys: [USUBJID, AESEQ]
from: AE
steps:
  - lookup: {from: ADSL@treated, take: TRTSDT}
  - qualifiers: {from: AE, take: ALERT}
  - impute: {name: ASTDT, value: AESTDTC, day: first, month: 07-01, not_before: TRTSDT}
  - use: treatment_emergent
    with: {end: ~, undated: FALSE}
  - flag: {name: AOCCFL, where: TRTEMFL = 'Y', first: [ASTDT, AESEQ]}
  - sequence: ASTDT
---
dataset: ADVS
label: Vital Signs
class: BDS
keys: [USUBJID, PARAMCD, AVISITN, DTYPE]
from: VS
take: [USUBJID, {PARAMCD: VSTESTCD, PARAM: VSTEST, AVAL: VSSTRESN, ADY: integer(VISITNUM)}]
steps:
  - window: WINDOWS
  - compute:
      by: [USUBJID, AVISITN]
      parameters:
        PULSEP: {label: Pulse Pressure, value: SYSBP - DIABP, sap: "7"}
        MEANBP: {label: Mean, value: mean(AVAL), items: [SYSBP, DIABP], need: 2}
      inputs: [SYSBP, DIABP]
  - checkpoint: observed
  - locf: {to: LATER}
  - copy: {where: PARAMCD = 'DIABP', last: AVISITN, set: {AVISITN: 99}}
  - filter: AVISITN > 0
  - baseline: {where: AVISITN = 1, change: AVISITN > 1}
tables:
  WINDOWS: {columns: [AVISITN, AWLO, AWHI], rows: [[1, ~, 1], [2, 2, 9]]}
  LATER: {columns: [AVISITN], rows: [3]}
---
dataset: _DAYS
from: ADSL
take: [USUBJID, {LAST: integer(AGE)}]
steps:
  - join: {series: {name: DAY, start: 1, end: LAST}}
  - summarize: {by: USUBJID, take: {DAYS: count(*)}}
---
dataset: ADTTE
label: Times
class: BDS
keys: [USUBJID, PARAMCD]
from: ADSL
take: [USUBJID, TRTSDT]
steps:
  - lookup: {from: _DAYS, take: DAYS}
  - time_to_event:
      parameter: {TTAE: Time to Event}
      start: TRTSDT
      events: [{from: ADAE, by: USUBJID, date: ASTDT, describe: EVENT}]
      censor: [{date: TRTSDT + 30, describe: END}]
variables: {DAYS: Days}
"""
ORIGINS = {
    "DM.AGE": ("Collected", 'The column "AGE" of dm.csv.'),
    "DM.SEX": ("Assigned", '"F".'),
    "VS.VSTESTCD": ("Assigned", "The name of the variable that gives VSORRES: SYSBP or DIABP."),
    "VS.VSORRES": ("Collected", 'The column "SYSBP" of vs.csv or the column "DIABP" of vs.csv.'),
    "SUPPAE.QVAL.SEEN": ("Collected", 'The column "SEEN" of ae.csv.'),
    "ADAE.AETERM": ("Predecessor", "AE.AETERM"),
    "ADAE.USUBJID": ("Predecessor", "AE.USUBJID"),
    "ADAE.TRTSDT": ("Predecessor", "ADSL.TRTSDT"),
    "ADVS.AVAL.SYSBP": ("Predecessor", "VS.VSSTRESN"),
}
METHODS = {
    "ADSL.TRTSDT": "On the records of DM: the date of RFSTDTC.",
    "ADSL.SAFFL": """
        "Y" if _ANY holds; otherwise "N".
        [_ANY] Whether there is a record of AE with the same USUBJID.
        (SAP 5.1)""",
    "ADSL.SBP": 'VSSTRESN from the record of VS with the same USUBJID where VSTESTCD is "SYSBP" and VISITNUM is 1.',
    "ADSL.LASTSBP": "AVAL from the last record of ADVS (after step 2 of its comment) with the same USUBJID "
    'where PARAMCD is "SYSBP", in order of AVISITN.',
    "ADSL.AAGE": """
        AGE + 1.
        At a later step: AAGE x 2.
        Then, where AGE is more than 90: 90.""",
    "ADAE.ALERT": "The qualifier ALERT, from SUPPAE.",
    "ADAE.ASTDT": "The date of AESTDTC. If only the day is unknown, the first day of the month is used. "
    "If the month is unknown, 1 July is used. Otherwise an incomplete date gives missing. "
    "An imputed value before TRTSDT is moved to it, if the known parts allow.",
    "ADAE.ASTDTF": '"M" if the month and day of ASTDT were imputed; "D" if the day alone of ASTDT was imputed; '
    "otherwise blank.",
    "ADAE.TRTEMFL": """
        "Y" if _BY_START holds; otherwise blank.
        [_BY_START] _STARTS_AFTER.
        [_STARTS_AFTER] Whether ASTDT is on or after TRTSDT.""",
    "ADAE.AOCCFL": 'For each USUBJID, "Y" on the first record where TRTEMFL is "Y", in order of ASTDT, then AESEQ; '
    "otherwise blank.",
    "ADAE.ASEQ": "1, 2, 3 and so on for each USUBJID, in order of ASTDT.",
    "ADVS.AVISITN": """
        AVISITN of the window in WINDOWS where ADY is between AWLO and AWHI inclusive (a missing limit is open).
        On a record that is carried forward: AVISITN of the visit in LATER that it fills.
        On the copy of the last record where PARAMCD is "DIABP", in order of AVISITN, for each USUBJID: 99.
        [WINDOWS] A table of AVISITN, AWLO and AWHI: 1, missing, 1; 2, 2, 9.
        [LATER] A table of AVISITN: 3.""",
    "ADVS.PARAMCD": """
        On the records of VS: VSTESTCD.
        On a computed record: "PULSEP" or "MEANBP".""",
    "ADVS.AVAL": """
        On the records of VS: VSSTRESN.
        For each computed parameter, see its value-level method.""",
    "ADVS.AVAL.PULSEP": "For each USUBJID and AVISITN: SYSBP - DIABP. (SAP 7)",
    "ADVS.AVAL.MEANBP": 'For each USUBJID and AVISITN: over the items where PARAMCD is either "SYSBP" or "DIABP", '
    "the mean of AVAL. Missing if the number of items answered is less than 2.",
    "ADVS.BASE": 'AVAL of the record where ABLFL is "Y", for each subject and parameter (and BASETYPE, if any).',
    "ADVS.CHG": "AVAL - BASE if AVISITN is more than 1; otherwise missing.",
    "ADTTE.ADT": 'For TTAE: the date of the earliest event: ASTDT in ADAE with the same USUBJID ("EVENT"). '
    'Without one, it is censored at the latest TRTSDT + 30 ("END").',
    "ADTTE.CNSR": "For TTAE: 0 for an event; 1 if censored.",
}


@pytest.fixture(scope="module")
def datasets(tmp_path_factory):
    study = specs.load(write_study(tmp_path_factory.mktemp("study"), SPEC, MAPPING, RAW))
    study.faults.raise_any()
    run = Run(study, raw=Folder(study.raw_folder, study.root / "copies", "--raw"))
    run.build(study.datasets)
    assert not run.faults, "\n".join(map(str, run.faults))
    levels = (describe(study, level, list(run.finished.values()), run.finished) for level in ("sdtm", "adam"))
    return {each.name: each for level in levels for each in level.datasets}


def origin_of(datasets, path):
    dataset, name, *value = path.split(".")
    [variable] = (each for each in datasets[dataset].variables if each.name == name)
    return next(each for each in variable.values if [each.where[1]] == value).origin if value else variable.origin


def lines(text):
    return [line.strip() for line in text.strip().splitlines()]


@pytest.mark.parametrize("path", ORIGINS)
def test_an_origin(datasets, path):
    origin = origin_of(datasets, path)
    assert (origin.type, origin.text) == ORIGINS[path]


@pytest.mark.parametrize("path", METHODS)
def test_a_method(datasets, path):
    origin = origin_of(datasets, path)
    assert (origin.type, lines(origin.text)) == ("Derived", lines(METHODS[path]))


def test_a_work_table_is_explained_in_the_order_of_its_steps(datasets):
    assert lines(origin_of(datasets, "ADTTE.DAYS").text) == [
        "DAYS from the record of the work table _DAYS with the same USUBJID.",
        "[_DAYS.DAYS] For each USUBJID: the number of records.",
        "[_DAYS] Start with the records of ADSL. Each record is repeated for each DAY from 1 to LAST. "
        "For each USUBJID, the records are reduced to one.",
        "[_DAYS.LAST] On the records of ADSL: AGE as a whole number.",
    ]


def test_the_comment_of_a_dataset_numbers_the_steps_that_made_its_records(datasets):
    assert lines(datasets["ADVS"].comment) == [
        "1. Start with the records of VS.",
        "2. For each USUBJID and AVISITN, records of PULSEP and MEANBP are computed.",
        "3. For each USUBJID and PARAMCD, a visit in LATER that has no value gets a copy of the last earlier record "
        "with a value.",
        '4. A copy, with a new AVISITN, is added of the last record where PARAMCD is "DIABP", in order of AVISITN, '
        "for each USUBJID.",
        "5. Records are kept only where AVISITN is more than 0.",
    ]


def test_the_expressions_are_in_the_order_that_they_ran(datasets):
    assert origin_of(datasets, "ADSL.SAFFL").expression == "_ANY = count(*) > 0\nSAFFL = yn(_ANY)"
