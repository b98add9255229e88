"""The DuckDB connection, shut off from files, the network and extensions."""

from __future__ import annotations

import threading
from collections.abc import Iterator, Mapping
from contextlib import contextmanager

import duckdb
import pyarrow as pa

from adam.faults import stop

_SEALED: dict[str, str | bool | int | float | list[str]] = {
    "enable_external_access": False,
    "autoinstall_known_extensions": False,
    "autoload_known_extensions": False,
    "python_enable_replacements": False,
    "temp_directory": "",
    "default_null_order": "nulls_first_on_asc_last_on_desc",
}
_local = threading.local()


def connect(optimize: bool = True, **settings: str | bool | int) -> duckdb.DuckDBPyConnection:
    connection = duckdb.connect(config=_SEALED | settings)
    if not optimize:
        connection.execute("PRAGMA disable_optimizer")
    connection.execute("SET enable_progress_bar = false; SET lock_configuration = true")
    return connection


def select(expressions: str, table: pa.Table, group_by: str | None = None) -> pa.Table:
    if not hasattr(_local, "connection"):
        _local.connection = connect(optimize=False)  # with one table and no filter, it only costs time
    with _reported():
        rows = _local.connection.from_arrow(table)
        return (rows.aggregate(expressions, group_by) if group_by else rows.project(expressions)).to_arrow_table()


def query(text: str, tables: Mapping[str, pa.Table]) -> pa.Table:
    """A spec's own query, on a connection of its own. One thread keeps the order of the rows."""
    with _reported(), connect(threads=1) as connection:
        for name, table in tables.items():
            connection.register(name, table)
        return connection.sql(text).to_arrow_table()


@contextmanager
def _reported() -> Iterator[None]:
    try:
        yield
    except duckdb.Error as error:
        reason = str(error).split("\n\nLINE")[0].strip()
        raise stop(f"DuckDB cannot evaluate it: {reason}", "Correct the expression, or the data it reads.") from None
