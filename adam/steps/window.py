"""window: the analysis visit whose range of days holds each row."""

from __future__ import annotations

from pydantic import Field

from adam import sql
from adam.spec.fields import Expression, Formula, Reference
from adam.spec.variable import Definition
from adam.steps.base import Context, Step
from adam.steps.lookup import Lookup, copies
from adam.table import Table

_INSIDE = "this._WINDOW_DAY IS NOT NULL AND (AWLO IS NULL OR AWLO <= this._WINDOW_DAY)"
_INSIDE += " AND (AWHI IS NULL OR this._WINDOW_DAY <= AWHI)"


class Window(Step):
    """The table of windows has AWLO and AWHI, either of which may be empty, and any other variables to bring."""

    keeps_rows = True
    shorthand = "from"
    implies = ("AVISIT*", "AW*")

    from_: Reference = Field(alias="from")
    day: Expression = Formula.of("ADY")
    when: Expression | None = None

    def run(self, table: Table, context: Context) -> Table:
        windows = context.table(self.from_)
        take = copies([name for name in windows.names if name != "USUBJID"])
        if "AWTARGET" in windows:
            take["AWTDIFF"] = Definition(value=Formula.of("abs(this._WINDOW_DAY - AWTARGET)"))
        lookup = Lookup.model_construct(
            from_=self.from_, where=Formula.of(_INSIDE), take=take, when=self.when, replace=self.when is not None
        )
        table = table.with_columns({"_WINDOW_DAY": sql.evaluate(self.day.node, table)})
        return lookup.run(table, context).drop(["_WINDOW_DAY"])
