"""The tree from a value, or from a variable, back to the inputs; and how it is shown."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import asdict, dataclass, field
from typing import Any

_MOST_SHOWN = 40  # of the values that one step read


@dataclass
class Node:
    """A version of a variable, on one row if there are `keys` and a `value`; or an input's cell, if it has a `file`.

    A `condition` did not go into the value, but chose it. A `repeated` node has its inputs elsewhere in the tree.
    """

    table: str
    variable: str | None
    value: str | None = None
    keys: dict[str, str | None] = field(default_factory=dict)
    method: str | None = None
    expression: str | None = None
    spec: str | None = None
    used_at: list[str] = field(default_factory=list)
    sap: str | None = None
    file: str | None = None
    row: int | None = None
    column: str | None = None
    condition: bool = False
    repeated: bool = False
    inputs: list[Node] = field(default_factory=list)
    more: int = 0  # inputs that are left out

    def walk(self) -> Iterator[Node]:
        yield self
        for each in self.inputs:
            yield from each.walk()


@dataclass
class Explanation:
    """`tree` starts at what was asked for. Printed, it is the text that `adam explain` shows."""

    tree: Node
    of_value: bool

    @property
    def sources(self) -> list[Node]:
        """The input cells that it comes from; for a variable, the columns."""
        return list({(n.file, n.row, n.column): n for n in self.tree.walk() if n.file}.values())

    def to_dict(self) -> dict[str, Any]:
        cells = [{key: getattr(each, key) for key in ("file", "row", "column", "value")} for each in self.sources]
        return {"tree": asdict(self.tree), "sources": cells}

    def __str__(self) -> str:
        return "\n".join(self._lines(self.tree, {}, "", ""))

    __repr__ = __str__

    def _lines(self, node: Node, above: dict[str, str | None], first: str, rest: str) -> Iterator[str]:
        """A chain of single inputs is not indented, since most of a tree is such chains."""
        inputs = node.inputs[:_MOST_SHOWN]
        more = node.more + len(node.inputs) - len(inputs)
        yield first + self._heading(node, above)
        if not (node.repeated or node.file):
            place = ", used at ".join(filter(None, [node.spec, *node.used_at]))
            notes = [node.method, "; ".join(filter(None, [place, node.sap and f"SAP {node.sap}"]))]
            yield from (f"{rest}{'│' if inputs else ' '}   {note}" for note in notes if note)
        keys = above | node.keys
        if len(inputs) == 1 and not more:
            yield from self._lines(inputs[0], keys, rest, rest)
            return
        for number, each in enumerate(inputs, 1):
            last = number == len(inputs) and not more
            yield from self._lines(each, keys, rest + ("└─ " if last else "├─ "), rest + ("   " if last else "│  "))
        if more:
            yield f"{rest}└─ ... and {more:,} more"

    def _heading(self, node: Node, above: dict[str, str | None]) -> str:
        if node.file:
            name = ", ".join(filter(None, [node.file, f"row {node.row}" * bool(node.row), node.column]))
        else:
            name = (
                f"{node.table}.{node.variable}"
                if node.variable
                else f"{'a' if node.keys else 'its'} row of {node.table}"
            )
        value = f" = {_quoted(node.value)}" if self.of_value and node.variable else ""
        keys = ", ".join(f"{key}={_quoted(text)}" for key, text in node.keys.items() if above.get(key) != text)
        return (
            "chosen by " * node.condition + name + value + f"  [{keys}]" * bool(keys) + "  (see above)" * node.repeated
        )


def _quoted(text: str | None) -> str:
    return "(missing)" if text is None else text if text.isprintable() else repr(text)
