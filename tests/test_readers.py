"""A file as people save it gives the same table as the clean one."""

import datetime as dt
import io

import openpyxl
import pytest
from harness import assert_rows, run_study, write_study

from adam import AdamError

MAPPING = """\
sources:
  f:
    file: {file}
    {options}
    date: DD-MON-YYYY
    columns: {{SUBJID: Subject, AETERM: Término, VSSTRESN: Dose, AESTDTC: {{column: Start, unknown: UNK}}}}
dataset: _X
from: raw.f
"""
CLEAN = 'Subject,Término,Dose,Start\n007,"año, NA",2.5,15-MAR-2024\n7,None,0,UNK-MAR-2024\n'
ROWS = "SUBJID | AETERM | VSSTRESN | AESTDTC\n007 | año, NA | 2.5 | 2024-03-15\n7 | None | 0 | 2024-03"


def read(folder, data, options="", file="f.csv", saved_as=None):
    return run_study(write_study(folder, "", MAPPING.format(file=file, options=options), {saved_as or file: data}))[0]


@pytest.mark.parametrize(
    ("data", "options"),
    [
        (CLEAN.encode("utf-8-sig"), ""),
        (CLEAN.encode("utf-16"), ""),
        (CLEAN.encode("cp1252"), "encoding: windows-1252"),
        (CLEAN.replace("\n", "\r\n"), ""),
        (CLEAN.replace("\n", "\r"), ""),
        (CLEAN.rstrip(), ""),
        (CLEAN.replace(",", "\t").replace("\t NA", ", NA"), ""),
        (CLEAN.replace(",", ";").replace("; NA", ", NA").replace("2.5", "2,5"), 'decimal: ","'),
        (CLEAN.replace("Subject,", " SUBJECT ,").replace("2.5", " 2.5\u00a0"), ""),
        (f"Export of the study\n\n{CLEAN}\n,,,\n", ""),
        (CLEAN.replace("15-MAR-2024", "2024-03-15"), ""),
    ],
)
def test_a_variant_reads_as_the_clean_file(tmp_path, data, options):
    assert_rows(read(tmp_path, data, options), ROWS)


def test_the_case_of_a_files_name_does_not_matter(tmp_path):
    assert_rows(read(tmp_path, CLEAN, saved_as="F.CSV"), ROWS)


def test_an_unstated_code_page_is_not_guessed(tmp_path):
    with pytest.raises(AdamError, match=r"(?s)Byte 0xE9 in line 1 is not UTF-8.*encoding: windows-1252"):
        read(tmp_path, CLEAN.encode("cp1252"))


def test_types_are_not_guessed_from_the_first_rows(tmp_path):
    table = read(tmp_path, "Subject,Término,Dose,Start\n" + "1,F,10,\n" * 30_000 + "1,F,2.5,\n")
    assert (table["VSSTRESN"].values[-1].as_py(), table["AETERM"].values[0].as_py()) == (2.5, "F")


@pytest.mark.parametrize("epoch", [dt.datetime(1899, 12, 30), dt.datetime(1904, 1, 1)])
def test_a_workbook_mixes_real_dates_with_text(tmp_path, epoch):
    book, data = openpyxl.Workbook(), io.BytesIO()
    book.epoch = epoch
    sheet = book.create_sheet("Events")
    for row in [
        ["A title"],
        ["Subject", "Término", "Dose", "Start"],
        ["007", "año, NA", 2.5, dt.date(2024, 3, 15)],
        [],
    ]:
        sheet.append(row)
    sheet.append([7, "None", 0, "UNK-MAR-2024"])
    book.save(data)
    assert_rows(read(tmp_path, data.getvalue(), "sheet: events", "f.xlsx"), ROWS)
    with pytest.raises(AdamError, match="several sheets"):
        read(tmp_path, data.getvalue(), "", "f.xlsx")


@pytest.mark.parametrize("file", ["f.xlsx", "f.parquet", "f.xpt", "f.sas7bdat"])
def test_a_file_of_another_kind_gets_a_message(tmp_path, file):
    with pytest.raises(AdamError, match=f"{file}: raw.f: (It|This) is not a"):
        read(tmp_path, CLEAN, "", file)
