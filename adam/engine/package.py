"""A build as the eCTD's m5 tree, with drafts of the reviewer's guides."""

from __future__ import annotations

import re
import shutil
import tempfile
from pathlib import Path, PurePosixPath
from typing import Any

from adam.faults import stop
from adam.formats import manifest
from adam.report import templates
from adam.spec import study as specs
from adam.standards.files import FOLDER as STANDARDS
from adam.submission.define import STYLESHEET

_FOLDERS = {"sdtm": "tabulations/sdtm", "adam": "analysis/adam/datasets"}
_PROGRAMS = "analysis/adam/programs"
_GUIDES = {
    "sdtm": ("csdrg.html", "Study Data Reviewer's Guide"),
    "adam": ("adrg.html", "Analysis Data Reviewer's Guide"),
}


def package(build: Path, out: Path) -> Path:
    """Returns the study's folder under m5/datasets. It appears whole, and replaces nothing."""
    facts = manifest.verified(build)
    if "xpt" not in facts["formats"][:1] or facts["only"]:
        raise stop(
            f"{build} is not a whole build in XPT.", "Build it again, without --only, and with xpt among --formats."
        )
    study = out / "m5" / "datasets" / (_plain(facts["study"])[:32] or "study")
    if study.exists() or out.resolve().is_relative_to(build.resolve()):
        raise stop(f"{study} exists already, or is inside the build.", "Choose another --out, or remove it.")
    try:
        study.parent.mkdir(parents=True, exist_ok=True)
        with tempfile.TemporaryDirectory(dir=study.parent, prefix=".adam-") as scratch:
            _fill(Path(scratch) / "study", build, facts)
            (Path(scratch) / "study").rename(study)
    except OSError as error:
        raise stop(f"{study} cannot be written: {error.strerror}.", "Check the disk and the permissions.") from None
    return study


def _plain(name: str) -> str:
    """The eCTD allows only lower-case letters, digits and hyphens."""
    return re.sub(r"[^a-z0-9]+", "-", name.lower()).strip("-")


def _fill(study: Path, build: Path, facts: dict[str, Any]) -> None:
    programs = _programs(build, facts)
    (study / _PROGRAMS).mkdir(parents=True)
    for name, (source, _) in programs.items():
        shutil.copyfile(source, study / _PROGRAMS / name)
    rulings = specs.load(build / "inputs" / "specs" / facts["name"] / specs.STUDY_FILE).rulings
    for level, folder in _FOLDERS.items():
        datasets = {name: each for name, each in facts["datasets"].items() if each["level"] == level}
        if not datasets:
            continue
        (study / folder).mkdir(parents=True)
        for name in [*(f"{name.lower()}.xpt" for name in datasets), "define.xml", STYLESHEET]:
            shutil.copyfile(build / level / name, study / folder / name)
        page = (
            templates()
            .get_template("guide.html")
            .render(
                build=facts,
                level=level,
                title=_GUIDES[level][1],
                datasets=datasets,
                rulings=rulings,
                findings=[each for each in facts["findings"] if _level_of(each, facts) == level],
                programs={name: said for name, (_, said) in programs.items()} if level == "adam" else {},
            )
        )
        (study / folder / _GUIDES[level][0]).write_bytes(page.encode())


def _level_of(finding: dict[str, Any], facts: dict[str, Any]) -> str:
    """A rule of ADaM belongs in ADaM's guide even where it points at a domain."""
    dataset = facts["datasets"].get(finding["dataset"])
    return "adam" if finding["rule"].startswith("AD") else str(dataset["level"]) if dataset else "sdtm"


def _programs(build: Path, facts: dict[str, Any]) -> dict[str, tuple[Path, str]]:
    """As .txt, which the agencies ask for; each with its file, and its place in the study."""
    sources = {name.removeprefix("inputs/"): build / name for name in facts["specs"]}
    text = "".join(path.read_text("utf-8", "replace") for path in sources.values())
    used = set(re.findall(r"use: *(\w+)", text))
    for path in sorted(STANDARDS.glob("blocks/*.yaml")):
        if used & set(re.findall(r"^  (\w+):", path.read_text("utf-8"), re.MULTILINE)):
            sources[f"library/{path.name}"] = path
    programs: dict[str, tuple[Path, str]] = {}
    for place, path in sources.items():
        prefix = {"sdtm_mappings": "sdtm-", "library": "library-"}.get(place.partition("/")[0], "")
        stem = prefix + _plain(PurePosixPath(place).name.removesuffix(".yaml"))[:48]
        name = f"{stem}-{len(programs)}.txt" if f"{stem}.txt" in programs else f"{stem}.txt"
        programs[name] = path, place
    return programs
