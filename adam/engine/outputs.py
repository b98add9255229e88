"""Everything that a build writes beside its manifest."""

from __future__ import annotations

import datetime as dt
import shutil
from collections.abc import Callable, Sequence
from concurrent.futures import Future, ThreadPoolExecutor
from dataclasses import dataclass
from pathlib import Path

from adam import formats
from adam.spec.finished import Finished
from adam.spec.study import Level, Study
from adam.submission import define, workbook
from adam.submission.load_sas import load_sas
from adam.submission.metadata import Metadata, describe


@dataclass(frozen=True)
class Outputs:
    folder: Path
    study: Study
    datasets: Sequence[Finished]
    endings: Sequence[str]
    moment: dt.datetime

    def write(self, built: dict[str, Finished], pool: ThreadPoolExecutor, on_start: Callable[[str], None]) -> tuple[dict[Level, Metadata], dict[str, bytes], list[Future[object]]]:
        """The metadata and define.xml of each level; and the work that goes on in the pool meanwhile."""
        levels = dict.fromkeys(each.level for each in self.datasets)
        metadata = {level: describe(self.study, level, self.datasets, built) for level in levels}
        defines, pending = {}, list[Future[object]]()
        for level in levels:
            folder = self.folder / level
            folder.mkdir()
            defines[str(level)] = xml = define.define_xml(metadata[level], self.endings[0], self.moment)
            (folder / "define.xml").write_bytes(xml)
            shutil.copyfile(define.from_defineutils(f"definehtml/{define.STYLESHEET}"), folder / define.STYLESHEET)
            # The stylesheet is slow, and runs outside Python's lock.
            pending.append(pool.submit(_render, xml, folder / "define.html"))
        for each in self.datasets:
            on_start(f"writing {each.name}")
            for ending in self.endings:
                path = self.folder / each.level / (each.name.lower() + ending)
                formats.write(path, each.name, each.label, each.table, self.moment)
        for level in levels:
            workbook.write(self.folder / f"{level}_specs.xlsx", metadata[level], self.moment)
        if ".xpt" in self.endings:
            (self.folder / "load.sas").write_bytes(load_sas(self.datasets).encode())
        for name, data in self.study.files.items():
            (self.folder / "inputs" / name).parent.mkdir(parents=True, exist_ok=True)
            (self.folder / "inputs" / name).write_bytes(data)
        return metadata, defines, pending


def _render(xml: bytes, path: Path) -> object:
    return path.write_bytes(define.rendered(xml))
