"""The DuckDB connection, shut off from files, the network and extensions."""

from __future__ import annotations

import threading
import time
from collections.abc import Iterator, Mapping
from contextlib import contextmanager

import duckdb
import pyarrow as pa

from adam import limits
from adam.faults import stop

_SEALED: dict[str, str | bool | int | float | list[str]] = {
    "enable_external_access": False,
    "autoinstall_known_extensions": False,
    "autoload_known_extensions": False,
    "python_enable_replacements": False,
    "temp_directory": "",
    "default_null_order": "nulls_first_on_asc_last_on_desc",
}
_SMALLER = "Check its joins, ranges and recursion; or say it in steps."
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
    with _reported(), connect(threads=1, memory_limit=f"{limits.QUERY_BYTES}B") as connection:
        for name, table in tables.items():
            connection.register(name, table)
        started, timer = time.monotonic(), threading.Timer(limits.QUERY_SECONDS, connection.interrupt)
        timer.start()
        try:
            return _within_limits(connection.sql(text).to_arrow_reader(2048))
        except (duckdb.Error, OSError) as error:  # on its way through Arrow, an error becomes an OSError
            if time.monotonic() - started < limits.QUERY_SECONDS:
                raise duckdb.Error(str(error)) from None
            raise stop(f"The query took more than {limits.QUERY_SECONDS} s, which is the limit.", _SMALLER) from None
        finally:
            timer.cancel()


def _within_limits(reader: pa.RecordBatchReader) -> pa.Table:
    batches, rows, size = [], 0, 0
    for batch in reader:
        batches.append(batch)
        rows, size = rows + len(batch), size + batch.nbytes
        if rows > limits.ROWS or size > limits.QUERY_BYTES:
            message = f"The query makes more than {limits.ROWS:,} rows or {limits.QUERY_BYTES:,} bytes, the limits."
            raise stop(message, _SMALLER)
    return pa.Table.from_batches(batches, reader.schema)


@contextmanager
def _reported() -> Iterator[None]:
    try:
        yield
    except duckdb.Error as error:
        reason = str(error).split("\n\nLINE")[0].strip()
        raise stop(f"DuckDB cannot evaluate it: {reason}", "Correct the expression, or the data it reads.") from None
