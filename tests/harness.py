"""Small studies on disk, and tables as text."""

import math
from pathlib import Path

import pytest

from adam.engine.inputs import Folder
from adam.engine.run import Run
from adam.faults import AdamError
from adam.spec import study as specs
from adam.table.convert import to_text

ROOT = Path(__file__).parent.parent
SHARED = ROOT.parent / "shared"


def shared(path):
    if not (SHARED / path).exists():
        pytest.skip(f"needs ../shared/{path}, which is not part of the project")
    return SHARED / path


def write_study(root, spec="", mapping="", raw=None, settings=""):
    """The path of its study.yaml."""
    files = {
        "specs/s/study.yaml": f"format: 1\nstudy: S1\n{settings}",
        "specs/s/spec.yaml": spec,
        "sdtm_mappings/s/mapping.yaml": mapping,
        **{f"data/s/{name}": text for name, text in (raw or {}).items()},
    }
    for name, content in files.items():
        (root / name).parent.mkdir(parents=True, exist_ok=True)
        (root / name).write_bytes(content if isinstance(content, bytes) else content.encode())
    return root / "specs/s/study.yaml"


def run_study(path, dataset=None, backwards=False, dry=False):
    """One table (by default the last), work tables too, and the warnings. `backwards` turns the inline rows round."""
    study = specs.load(path)
    study.faults.raise_any()
    if backwards:
        study.tables = {
            name: table.model_copy(update={"rows": table.rows[::-1]}) for name, table in study.tables.items()
        }
    raw = Folder(study.raw_folder, study.root / "copies", "--raw") if study.sources and not dry else None
    run = Run(study, dry=dry, raw=raw)
    run.build(study.datasets)
    if run.faults:
        raise AdamError(run.faults)
    return run.table(dataset or list(study.datasets)[-1])[0], run.warnings


def parse_table(text):
    """Names and rows, from lines of cells between bars."""
    lines = [line.strip() for line in text.strip().splitlines() if not line.strip().startswith("| ---")]
    markdown = lines[0].startswith("|")
    names, *rows = ([cell.strip() for cell in (line[1:-1] if markdown else line).split("|")] for line in lines)
    return names, rows


def _comparable(cell):
    try:
        number = float(cell)
    except ValueError:
        return cell
    return cell if (cell[:1] == "0" and cell[1:2].isdigit()) or not math.isfinite(number) else f"{number:.6g}"


def assert_rows(table, expected, ordered=False):
    names, rows = parse_table(expected)
    columns = [to_text(table[name].values).fill_null("").to_pylist() for name in names]
    got, want = ([[_comparable(cell) for cell in row] for row in each] for each in (zip(*columns, strict=True), rows))
    assert (got if ordered else sorted(got)) == (want if ordered else sorted(want))
