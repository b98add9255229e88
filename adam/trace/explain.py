"""Follows one value, or one variable, back through a replayed build."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, field
from pathlib import Path

import numpy as np

from adam import sql
from adam.engine.cells import Cells
from adam.faults import Place, located, stop, suggest
from adam.formats import manifest
from adam.submission.methods import history, shown_name
from adam.table import Table, trace
from adam.table.convert import to_text
from adam.table.trace import Made
from adam.trace.explanation import Explanation, Node
from adam.trace.replay import Replay, cut_off_of, replay

_MOST_INPUTS = 1_000  # rows of one variable that one step read
_MOST_CONDITIONS = 3  # more rows than this that chose a value are its rivals, and say little

Cell = tuple[Made, int]


def explain(build: Path, target: str, where: str | None, allow_python: bool = False) -> Explanation:
    built = manifest.verified(build)
    dataset, _, variable = target.strip().upper().partition(".")
    if not variable:
        raise stop(f"{target} names no variable.", "Write it as DATASET.VARIABLE, such as ADSL.TRTSDT.")
    if dataset not in built["datasets"]:
        raise stop(f"{build} has no dataset {dataset}.", suggest(dataset, built["datasets"]))
    run = replay(build, built, [dataset], allow_python, cut_off_of(built))
    table = run.table(dataset)
    if variable not in table:
        raise stop(f"{dataset} has no variable {variable}.", suggest(variable, table.names))
    [published] = trace.nearest(table[variable].trace)
    if where is None:
        return Explanation(_Lineage(run).root(published), of_value=False)
    with located(Place("--where")):
        row = _the_row(table, dataset, where, built["datasets"][dataset]["keys"])
    return Explanation(_Values(run).root(published, row), of_value=True)


def _the_row(table: Table, dataset: str, where: str, keys: list[str]) -> int:
    node = sql.parse(where)
    for name in (name for name in node.names if name not in table):
        raise stop(f"{dataset} has no variable {name}.", suggest(name, table.names, "Text needs single quotes."))
    matches = sql.holds(node, table).mask
    if not matches.any():
        some_rows = table.evidence(~matches, node.names) if len(table) else None
        raise stop(f"No row of {dataset} matches.", "Check its values, and their case, against these rows.", some_rows)
    if matches.sum() > 1:
        open_keys = [key for key in keys if table.filter(matches).groups([key]).any()]
        remedy = f"Add to it until one is left: they differ in {sql.listed(open_keys)}."
        raise stop(f"{matches.sum():,} rows of {dataset} match.", remedy, table.evidence(matches, keys))
    return int(matches.argmax())


def _is_published(made: Made) -> bool:
    return bool(made.how.account.kind == "published")


def _node(made: Made, run: Replay) -> Node:
    if isinstance(made.how.maker, Cells):
        return Node(made.owner, made.name, file=run.file(made.how.maker), column=made.name)
    places, place = list[str](), run.place(made.how.place)
    while place:
        places, place = [*places, str(place)], place.used_at
    account = made.how.account
    node = Node(made.owner, shown_name(made) or None, method=account.text, expression=account.expression)
    node.spec, node.used_at, node.sap = next(iter(places), None), places[1:], made.how.sap
    return node


@dataclass
class _Lineage:
    run: Replay
    told: set[Made] = field(default_factory=set)

    def root(self, published: Made) -> Node:
        versions = [self.node(made) for made in self._versions(published)]
        return versions[0] if len(versions) == 1 else Node(published.owner, published.name, inputs=versions)

    def node(self, made: Made) -> Node:
        node = _node(made, self.run)
        node.repeated = made in self.told and not node.file
        self.told.add(made)
        if not node.repeated:
            read = self._versions(made.inputs) or self._versions(trace.combined(trace.nearest(made.inputs, True)))
            node.inputs = [self.node(each) for each in read]
        return node

    def _versions(self, of: trace.Trace) -> list[Made]:
        found = (self._versions(made.inputs) if _is_published(made) else [made] for made in history(of) if made.name)
        return list(dict.fromkeys(made for versions in found for made in versions))


@dataclass
class _Values:
    run: Replay
    told: set[Cell] = field(default_factory=set)

    def root(self, published: Made, row: int) -> Node:
        node = self.node(published, row, condition=False, deep=True)
        node.value = _text(published.table, published.name, row)
        return node

    def node(self, made: Made, row: int, condition: bool, deep: bool) -> Node:
        """A dataset's value is shown as the step that gave it, under the keys that its row has in the file."""
        keys, makers = _keys(made, row), list[Cell]()
        while _is_published(made) or (made.written is not None and not made.written[row]):
            if _is_published(made):
                makers += _row_makers(made.table.origin, row)
            if len(earlier := _cells(made.inputs if _is_published(made) else made.previous, row)) != 1:
                break
            [(made, row)] = earlier
        node = _node(made, self.run)
        node.condition, node.value = condition, _text(made.table, made.name, row)
        if node.file:
            node.row = int(made.how.maker.numbers[row]) or None
            return node
        node.keys, node.repeated = keys, (made, row) in self.told
        if _is_published(made):
            node.method = "No step gives this row a value."
        elif made.written is not None and not made.written[row]:
            node.method = f"This step leaves the row out. {node.method}"
        if deep and not node.repeated:
            self.told.add((made, row))
            self._add_inputs(node, made, row)
            node.inputs += [_node(maker, self.run) for maker, _ in makers if maker.owner == node.table]
        return node

    def _add_inputs(self, node: Node, made: Made, row: int) -> None:
        read: dict[tuple[Made, bool], set[int]] = {}
        for source, rows, control in trace.cells(made.inputs, np.array([row])):
            read.setdefault((source, control), set()).update(rows.tolist())
        values = {source: rows for (source, control), rows in read.items() if not control}
        for source, found in values.items():
            node.inputs += [self._input(source, each) for each in sorted(found)[:_MOST_INPUTS]]
            node.more += max(len(found) - _MOST_INPUTS, 0)
        for (source, control), found in read.items():
            others = sorted(found - values.get(source, set()))
            if control and source.name not in (None, "USUBJID") and (len(others) <= _MOST_CONDITIONS or not values):
                # What a reader cannot look up in a dataset is followed further; so is all that a constant rests on.
                deep = not values or str(source.name).startswith("_")
                node.inputs += [self.node(source, each, True, deep) for each in others[:_MOST_INPUTS]]

    def _input(self, made: Made, row: int) -> Node:
        if made.name:
            return self.node(made, row, condition=False, deep=True)
        # A count reads rows rather than values.
        cells = [each for each in _lineage(made, row) if isinstance(each[0].how.maker, Cells)]
        sources = [self.node(source, at, condition=False, deep=False) for source, at in cells]
        return Node(made.owner, None, keys=_keys(made, row), inputs=sources)


def _cells(of: trace.Trace, row: int) -> list[Cell]:
    found = trace.cells(of, np.array([row]))
    return list(dict.fromkeys((made, at) for made, rows, control in found if not control for at in rows.tolist()))


def _lineage(made: Made, row: int) -> Iterator[Cell]:
    """The row after each step that changed the rows, the latest first, for as long as it comes from one row."""
    earlier = [(made, row)]
    while len(earlier) == 1:
        yield earlier[0]
        earlier = _cells(earlier[0][0].inputs, earlier[0][1])


def _row_makers(origin: Made, row: int) -> list[Cell]:
    """The steps that made this row from others, such as by carrying one forward. It got a new identity at each."""
    steps = [each for each in _lineage(origin, row) if each[0].table.ids is not None]
    identities = [*(made.table.ids[at] for made, at in steps), None]
    changes = zip(steps, identities, identities[1:], strict=False)
    made = [step for step, own, earlier in changes if own != earlier and step[0].owner == origin.owner]
    return made[:1] if len(made) > 1 else []  # the earliest only says which table the dataset starts from


def _keys(made: Made, row: int) -> dict[str, str | None]:
    names = [name for name in made.table.identifiers if name not in ("STUDYID", made.name)]
    return {name: text for name in names if (text := _text(made.table, name, row)) is not None}


def _text(table: Table, name: str | None, row: int) -> str | None:
    return to_text(table[name].values.slice(row, 1))[0].as_py() if name else None
