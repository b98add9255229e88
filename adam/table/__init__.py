"""Tables in memory: the six types, columns with their attributes, groups and orders."""

from adam.table import trace
from adam.table.column import Attributes, Column
from adam.table.table import Table, stack
from adam.table.types import Indices, Mask, Type

__all__ = ["Attributes", "Column", "Indices", "Mask", "Table", "Type", "stack", "trace"]
