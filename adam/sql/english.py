"""An expression in plain English, for Define-XML's methods. Arithmetic stays as it is written."""

from __future__ import annotations

from collections.abc import Sequence

from adam.sql.tree import NULL, THIS, Call, Constant, Name, Node, Ordering, Window
from adam.table import Type

_PRECEDENCE = {"or": 1, "and": 2, "+": 4, "-": 4, "*": 5, "/": 5}
_RELATIONS = {
    "=": ("is", "is not"),
    "<>": ("is not", "is"),
    "<": ("is less than", "is not less than"),
    "<=": ("is at most", "is more than"),
    ">": ("is more than", "is not more than"),
    ">=": ("is at least", "is less than"),
    "like": ("has the pattern", "does not have the pattern"),
    "contains": ("contains", "does not contain"),
    "regexp_matches": ("matches the regular expression", "does not match the regular expression"),
}
_IN_TIME = {"<": "is before", "<=": "is on or before", ">": "is after", ">=": "is on or after"}
# By name, or by name and number of arguments. {all} is the list of them.
_PHRASES = {
    "coalesce": "the first of {all} that is not missing",
    "nullif": "{0}, or missing if that is {1}",
    "least": "the lowest of {all}",
    "greatest": "the highest of {all}",
    "yn": '"Y" if {0}; otherwise "N"',
    "flag": '"Y" if {0}; otherwise blank',
    "text": "{0} as text",
    "number": "{0} as a number",
    "integer": "{0} as a whole number",
    "is_number": "{0} is a number",
    "round": "{0}, rounded to {1} decimal places",
    "round1": "{0}, rounded to a whole number",
    "floor": "{0}, rounded down",
    "ceil": "{0}, rounded up",
    "abs": "the absolute value of {0}",
    "mod": "the remainder of {0} divided by {1}",
    "sqrt": "the square root of {0}",
    "power": "{0} to the power {1}",
    "pi": "pi",
    "probt": "the distribution function of t at {0}, on {1} degrees of freedom",
    "upper": "{0} in upper case",
    "lower": "{0} in lower case",
    "propcase": "{0} in title case",
    "trim": "{0} without outer blanks",
    "compbl": "{0} without stray blanks",
    "strip_accents": "{0} without accents",
    "length": "the length of {0}",
    "left": "the first {1} characters of {0}",
    "right": "the last {1} characters of {0}",
    "substr": "{2} characters of {0} from position {1}",
    "substr2": "{0} from position {1} on",
    "lpad": "{0} padded on the left with {2} to {1} characters",
    "replace": "{0} with {1} replaced by {2}",
    "split_part": "part {2} of {0} split at {1}",
    "concat": "{all} joined together",
    "regexp_extract": "the part of {0} that matches {1}",
    "regexp_replace": "{0} with each match of {1} replaced by {2}",
    "date": "the date of {0}",
    "date3": "the date with year {0}, month {1} and day {2}",
    "datetime": "the date and time of {0}",
    "datetime2": "{0} at the time {1}",
    "time": "the time of {0}",
    "dtc2": "the date {0} with the time {1}, in ISO 8601",
    "dtc3": "year {0}, month {1} and day {2} in ISO 8601",
    "year": "the year of {0}",
    "month": "the month of {0}",
    "day": "the day of the month of {0}",
    "add_months": "{0} moved by {1} months",
    "study_day": "the study day of {0}, counted from {1} with no day 0",
    "age": "the completed years from {0} to {1}",
    "count": "the number of values of {0}",
    "count_if": "the number of records where {0}",
    "only": "{0}",
    "sum": "the sum of {0}",
    "mean": "the mean of {0}",
    "sd": "the standard deviation of {0}",
    "min": "the lowest {0}",
    "max": "the highest {0}",
    "median": "the median of {0}",
    "percentile": "percentile {1} of {0}",
    "string_agg": "the values of {0} joined by {1}",
    "regr_slope": "the least-squares slope of {0} on {1}",
    "regr_intercept": "the least-squares intercept of {0} on {1}",
    "regr_sxx": "the sum of squares of {1} about its mean",
    "regr_syy": "the sum of squares of {0} about its mean",
    "corr": "the correlation of {0} with {1}",
    "answered": "the number of items answered for {0}",
    "row_number": "the position of the record",
    "rank": "the rank of the record",
    "dense_rank": "the rank of the record, without gaps,",
    "lag": "{0} of the record before",
    "lead": "{0} of the record after",
}


def listed(items: Sequence[str], last: str = "and") -> str:
    return f"{', '.join(items[:-1])} {last} {items[-1]}" if len(items) > 1 else "".join(items)


def in_order(order: Sequence[Ordering]) -> str:
    return ", then ".join(english(each.node) + " descending" * each.descending for each in order)


def english(node: Node) -> str:
    match node:
        case Name(name):
            return f"this record's {name.removeprefix(THIS)}" if name.startswith(THIS) else name
        case Constant(None):
            return "missing"
        case Constant(value, type_):
            return (
                f'"{value}"' if type_ is Type.TEXT else f"{value:.15g}" if type_ is Type.FLOAT else str(value).lower()
            )
        case Window(call, by, order):
            among = f"the records with the same {listed(list(map(english, by)))}" if by else "all records"
            return f"{english(call)} among {among}" + (f", in order of {in_order(order)}" if order else "")
    assert isinstance(node, Call)
    if node.function in _PRECEDENCE:
        return _chain(node)
    text = _condition(node, negated=False) or _call(node)
    return f"{text} where {_part(node.where)}" if node.where else text


def _part(node: Node) -> str:
    """As a part of something larger, in brackets wherever it could be misread."""
    text = english(node)
    loose = isinstance(node, Call) and (node.function in (*_PRECEDENCE, "case", "||") or node.where or "," in text)
    return f"({text})" if loose or isinstance(node, Window) else text


def _chain(node: Call) -> str:
    rank, parts = _PRECEDENCE[node.function], []
    for index, argument in enumerate(node.arguments):
        own = _PRECEDENCE.get(argument.function) if isinstance(argument, Call) else None
        if rank <= 2:  # English has no precedence of "and" over "or"
            plain = own == rank or (own is None and getattr(argument, "function", "") != "case")
        else:
            plain = not isinstance(argument, Call | Window) or (own or 0) > rank or (own == rank and index == 0)
            plain |= getattr(argument, "function", "") in ("pi", "negative")
        parts.append(english(argument) if plain else f"({english(argument)})")
    return f" {'x' if node.function == '*' else node.function} ".join(parts)


def _condition(node: Node, negated: bool) -> str | None:
    match node:
        case Call("not", (inner,)):
            return _condition(inner, not negated) or f"it is {'true' if negated else 'false'} that {_part(inner)}"
        case Call("is null", (value,)):
            return f"{_part(value)} is {'not ' * negated}missing"
        case Call("in", (value, *choices)):
            return f"{_part(value)} is {'none' if negated else 'one'} of {', '.join(map(_part, choices))}"
        case Call("like", (value, Constant(str(pattern)))) if "_" not in pattern and "%" not in pattern.strip("%"):
            shape = (pattern.startswith("%"), pattern.endswith("%"))
            verb = {(False, True): "start{} with", (True, False): "end{} with", (True, True): "contain{}"}.get(shape)
            if verb:
                said = f"does not {verb.format('')}" if negated else verb.format("s")
                return f'{_part(value)} {said} "{pattern.strip("%")}"'
    if isinstance(node, Call) and node.function in _RELATIONS:
        dated = any(isinstance(side, Name) and side.name.endswith(("DT", "DTM")) for side in node.arguments)
        relation = _IN_TIME.get(node.function) if dated and not negated else None
        left, right = node.arguments
        return f"{_part(left)} {relation or _RELATIONS[node.function][negated]} {_part(right)}"
    return None


def _call(node: Call) -> str:
    parts = list(map(_part, node.arguments))
    match node:
        case Call("case", (*branches, otherwise)):
            pairs = zip(branches[::2], branches[1::2], strict=True)
            said = [f"{_result(result)} if {english(test)}" for test, result in pairs]
            return "; else ".join(said) + f"; otherwise {_result(otherwise)}" * (otherwise != NULL)
        case Call("negative"):
            return f"-{parts[0]}"
        case Call("||", (left, _)):
            return f"{english(left) if getattr(left, 'function', '') == '||' else parts[0]} followed by {parts[1]}"
        case Call("concat_ws"):
            return f"{listed(parts[1:])} joined by {parts[0]}"
        case Call("count", (Constant(),)):
            return "the number of records"
        case Call("yn" | "flag" | "count_if", (test,)):
            parts = [english(test)]
        case Call("coalesce", (test, Constant(bool(default)))):
            return f"({english(test)}{', or that is unknown' * default})"
        case Call("min" | "max" as function, (value,)) if not isinstance(value, Name):
            parts = [f"value of {parts[0]}"]
            node = Call(function, node.arguments)
    phrase = _PHRASES.get(f"{node.function}{len(parts)}") or _PHRASES.get(node.function)
    text = phrase.format(*parts, all=listed(parts)) if phrase else f"{node.function}({', '.join(parts)})"
    return text.replace("values", "distinct values", 1) if node.distinct else text


def _result(node: Node) -> str:
    return _part(node) if getattr(node, "function", "") == "case" else english(node)
