"""SAS datasets and version 8 transport files, through pyreadstat."""

from __future__ import annotations

from pathlib import Path

import numpy as np
import pyarrow as pa
import pyreadstat

from adam.faults import stop
from adam.formats.layout import Contents, Layout, undecodable
from adam.formats.sas_values import from_numbers
from adam.table import Attributes, Column
from adam.table.types import normalize


def read(path: Path, layout: Layout) -> Contents:
    reader = pyreadstat.read_xport if path.suffix.lower() == ".xpt" else pyreadstat.read_sas7bdat
    try:
        data, meta = reader(str(path), encoding=layout.encoding, disable_datetime_conversion=True, output_format="dict")
    except UnicodeError:
        raise undecodable(layout.encoding, "Some of it") from None
    except (pyreadstat.ReadstatError, pyreadstat.PyreadstatError) as error:
        raise stop(f"It is not a readable SAS file: {error}.", "Export it again, or state its `encoding`.") from None
    columns = []
    for name, values in data.items():
        format_ = meta.original_variable_types.get(name)
        format_ = None if format_ in ("", "NULL") else format_
        if meta.readstat_variable_types[name] == "string":
            array = normalize(pa.array(values, pa.string(), from_pandas=True))
        else:
            array = from_numbers(np.array(values, np.float64), format_)
        columns.append((name, Column(array, Attributes(meta.column_names_to_labels.get(name), format_))))
    return Contents(columns, label=meta.file_label, lengths=meta.variable_storage_width)
