"""One analysis, from its spec to its results."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace

import numpy as np
import pyarrow as pa

from adam import sql
from adam.analysis import imputation, results
from adam.analysis.method import Result, Stats, label
from adam.analysis.plan import Analysis, Plan
from adam.analysis.regression import NotEstimable
from adam.analysis.sample import Data, listed_for
from adam.analysis.selection import selected, with_each
from adam.analysis.strata import Division, weighted
from adam.faults import Fault, listed, located, stop, suggest
from adam.steps.base import Context
from adam.table import Table
from adam.table.convert import to_text

# A context in which a dataset is replaced by this table, and the named ones are built anew from it.
Swap = Callable[[str, Table, Sequence[str]], Context]


@dataclass(frozen=True)
class Placed:
    """A result, with its place in the analysis."""

    each: str | None
    by_variables: tuple[str, ...]
    by: tuple[str | None, ...]
    result: Result

    @property
    def key(self) -> tuple[str | None, ...]:
        """Its columns from EACH to LEVEL."""
        result, real = self.result, self.result.sample.data.real_name
        terms = [*result.terms, *[None] * (len(results.TERMS) - len(result.terms))]
        by = [*self.by, *[None] * (len(results.BY) - len(self.by))]
        variable = result.variable and real(result.variable)
        return (
            self.each,
            " ".join(self.by_variables) or None,
            *by,
            result.sample.group,
            result.method,
            variable,
            *terms,
            result.level,
        )


@dataclass(frozen=True)
class Work:
    name: str
    analysis: Analysis
    plan: Plan
    subjects: Table | None
    context: Context
    swap: Swap

    def carried_out(self) -> list[Placed]:
        turns: Sequence[str | None] = self.analysis.each or [None]
        with np.errstate(all="ignore"):  # what is not finite becomes NE
            return [placed for each in dict.fromkeys(turns) for placed in self._turn(each)]

    def _turn(self, each: str | None) -> list[Placed]:
        rows, imputing = self._rows(self.context, each), self.analysis.imputation
        if not len(rows) and not self.context.dry:
            self.context.warn(Fault("No rows meet its conditions.", "If some should, check the values that it names."))
        if imputing is None:
            return list(self._analysed(rows, each))
        if not imputing.pool and len(self.analysis.by) == len(results.BY):
            raise stop("Results that are not pooled need one more by-variable.", "Remove one from `by`.")
        try:
            runs = [list(self._analysed(table, each)) for table in self._imputed(imputing, rows, each)]
        except NotEstimable as reason:
            return _pooled([list(self._analysed(rows, each))], imputing.times, str(reason))
        if imputing.pool:
            return _pooled(runs, imputing.times)
        return [
            replace(placed, by_variables=(*placed.by_variables, imputation.NUMBER), by=(*placed.by, str(number)))
            for number, run in enumerate(runs, 1)
            for placed in run
        ]

    def _rows(self, context: Context, each: str | None) -> Table:
        analysis = self.analysis
        return selected(context.table(analysis.from_), self.subjects, analysis.where, analysis.steps, context, each)

    def _imputed(self, imputing: imputation.Imputation, rows: Table, each: str | None) -> Iterator[Table]:
        with located(imputing.place):
            if imputing.replace is None:
                if imputing.rebuild:
                    raise stop("Nothing is replaced, so nothing can be rebuilt.", "Name a dataset as `replace`.")
                yield from imputing.completed(rows, self.plan.orders, self.context)
            else:
                for table in imputing.completed(self.context.table(imputing.replace), self.plan.orders, self.context):
                    yield self._rows(self.swap(imputing.replace, table, imputing.rebuild), each)

    def _analysed(self, rows: Table, each: str | None) -> Iterator[Placed]:
        analysis, orders = self.analysis, self.plan.orders
        unit = analysis.unit or ["USUBJID"] * ("USUBJID" in rows and not analysis.weight)
        rows.require(
            [*analysis.by, *unit, *filter(None, [analysis.group, analysis.weight])], "the rows of this analysis"
        )
        data = Data(weighted(rows, analysis.weight) if analysis.weight else rows, orders, each, unit)
        subjects = None if self.subjects is None else Data(with_each(self.subjects, each), orders, each)
        division = Division(data, subjects, analysis.by, analysis.group, analysis.total)
        for method in analysis.methods:
            with located(method.place):
                method.check(rows)
                for variable, level in method.named_levels(analysis.group):
                    self._require_level(data, variable, level)
            division.check(method)
        for values, by in division.by_groups():
            sizes = [Result("population", group, None, Stats({"n": group.size})) for group in by.columns]
            for result in [*sizes, *(result for method in analysis.methods for result in method.run(by))]:
                yield Placed(each, tuple(analysis.by), values, result)

    def _require_level(self, data: Data, variable: str | None, level: str | None) -> None:
        """A misspelt value would give a count of 0, or NE, that looks like a finding."""
        if not variable or not level or self.context.dry or level in ("Y", *data.classes(variable).levels):
            return
        name, known = data.real_name(variable), set(data.classes(variable).levels)
        population = self.plan.populations.get(self.analysis.population or "")
        for table in map(self.context.table, [self.analysis.from_, *([population.from_] if population else [])]):
            known |= set(to_text(table[name].values.unique()).drop_null().to_pylist()) if name in table else set()
        if known and level not in (*known, *listed_for(name, self.plan.orders)):
            remedy = f"{suggest(level, known)} If it is right although no row has it, list it under `orders`."
            raise stop(f"{name} is never {level}.", remedy)

    def about(self, found: Sequence[Placed], datasets: Sequence[str]) -> results.About:
        analysis, population = self.analysis, self.plan.populations.get(self.analysis.population or "")
        tables = list({placed.each: placed.result.sample.data.table for placed in found}.values())
        labels = {n: c.attributes.label for table in tables for n, c in table.columns.items() if c.attributes.label}
        decodes = {}
        if tables and "PARAMCD" in tables[0] and "PARAM" in tables[0]:
            pairs = pa.table({name: tables[0][name].values for name in ("PARAMCD", "PARAM")}).drop_null()
            decodes["PARAMCD"] = dict(
                zip(*pairs.group_by(pairs.schema.names).aggregate([]).to_pydict().values(), strict=True)
            )
        unpooled = [imputation.NUMBER] * bool(analysis.imputation and not analysis.imputation.pool)
        variables = (name for method in analysis.methods for name in method.analysed)
        levels = {
            data.real_name(name): {level: at for at, level in enumerate(data.classes(name).levels)}
            for data in {placed.each: placed.result.sample.data for placed in found}.values()
            for name in {*analysis.by, *(p.result.variable for p in found if p.result.method == "frequency")}
            if name and name in data.table
        }
        return results.About(
            population=(population.label or analysis.population) if population else None,
            by=(*analysis.by, *unpooled),
            group=analysis.group,
            datasets=tuple(datasets),
            variables=tuple(
                dict.fromkeys(n for name in variables for n in (analysis.each if name == "EACH" else [name]))
            ),
            text=self.account(),
            levels=levels,
            total=analysis.total,
            labels={name: text for name, text in labels.items() if name != "EACH"} | {imputation.NUMBER: "Imputation"},
            decodes=decodes,
        )

    def account(self) -> str:
        analysis, population = self.analysis, self.plan.populations.get(self.analysis.population or "")
        said = f"It reads the records of {analysis.from_}"
        said += f" where {sql.condition(analysis.where.node)}" if analysis.where else ""
        said += (
            f", for the subjects where {sql.condition(population.where.node)}"
            if population and population.where
            else ""
        )
        said += ", and then takes the steps in its spec" * bool(analysis.steps)
        divided = [*analysis.by, *filter(None, [analysis.group])]
        said += f". By {listed(divided)}, it gives " if divided else ". It gives "
        said += "; and ".join(method.account() for method in analysis.methods) + "."
        said += f" EACH is in turn {listed(analysis.each)}." if analysis.each else ""
        return said + (f" {analysis.imputation.account()}" if analysis.imputation else "")


def _pooled(runs: Sequence[Sequence[Placed]], times: int, failure: str | None = None) -> list[Placed]:
    """Only N, and what has an estimate and an error, outlast the pooling."""
    fits = defaultdict(list)
    for placed in (placed for run in runs for placed in run if imputation.can_pool(placed.result)):
        fits[placed.key].append(placed.result.stats)
    if not fits and any(len(placed.result.sample) for placed in runs[0]):
        raise stop("None of its results has a standard error, so none can be pooled.", "Use a t test or a model.")
    found = []
    for placed in runs[0]:
        if placed.key in fits:
            stats = imputation.pooled(fits[placed.key], times)
            found.append(replace(placed, result=replace(placed.result, stats=replace(stats, why=failure or stats.why))))
        elif placed.result.method == "population":
            found.append(placed)
    return found


def numbers(placed: Placed, confidence: Sequence[float]) -> Iterator[tuple[str, str | None, float | None, str | None]]:
    """Its rows' STAT, CONFIDENCE, VALUE and NOTE."""
    stats = placed.result.stats
    found: list[tuple[str, str | None, float]] = [(name, None, value) for name, value in stats.values.items()]
    if stats.limits:
        for level in dict.fromkeys(confidence):
            with np.errstate(all="ignore"):
                lower, upper = stats.limits(1 - level / 100)
            found += [("lcl", label(level), lower), ("ucl", label(level), upper)]
    for name, at, value in found:
        if np.isfinite(value):
            yield name, at, float(value) + 0.0, stats.remarks.get(name)
        else:
            yield name, at, None, results.NOT_ESTIMABLE + (stats.why or "it is not defined for these values")


def tabulated(name: str, found: Sequence[Placed], confidence: Sequence[float]) -> pa.Table:
    keys = [placed.key for placed in found]
    if len(set(keys)) < len(keys):
        twice = next(placed for placed, key in zip(found, keys, strict=True) if keys.count(key) > 1)
        raise stop(f"It would give {twice.result.method} twice.", "Ask for it once, or make two analyses.")
    rows = [
        (name, *key, *number) for key, placed in zip(keys, found, strict=True) for number in numbers(placed, confidence)
    ]
    return pa.table(list(zip(*rows, strict=True)), schema=results.SCHEMA) if rows else results.SCHEMA.empty_table()
