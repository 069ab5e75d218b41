"""The one step from anything with columns to named columns: for points, records, labels and references."""

import contextlib
from collections.abc import Iterator, Mapping, Sequence
from typing import Any, NamedTuple

import numpy as np

from ._columns import in_arrow, is_null, objects_in, type_of, without_arrow

# What has one of these is read without pyarrow, or is pyarrow's own.
_OWN_WAYS = ("iloc", "dtype", "dims", "get_columns", "to_pylist")


class Table(NamedTuple):
    names: tuple[Any, ...]
    columns: list[Any]
    # Code that chooses the columns x and y of such a table.
    choice: str = "{name: points[name] for name in ['x', 'y']}"
    # The order of a frame's columns is the caller's choice. That of fields is an accident.
    is_frame: bool = False

    def pair(self, known: tuple[Any, ...] | None) -> "Table":
        """Fields go by the names that are known, or as x and y if so named, or else in their order."""
        if len(self.names) != 2:
            holder, parts = ("the frame has", "columns") if self.is_frame else ("points have", "fields")
            raise ValueError(f"{holder} {len(self.names)} {parts}: choose two, as with {self.choice}")
        if self.is_frame or self.names == known or self.names[::-1] not in (known, ("x", "y")):
            return self
        return Table(self.names[::-1], self.columns[::-1])


def table(given: Any, known: tuple[Any, ...] | None = None) -> Table | None:
    """Each column stays apart, since a table's own conversion would round integers beside floats."""
    if rows := objects_in(given):
        return _of_records(rows, known)
    if isinstance(given, Mapping):
        return Table(tuple(given), list(given.values()))
    given = in_arrow(given)
    kind = type_of(given)
    if isinstance(kind, np.dtype):
        return Table(kind.names, [given[name] for name in kind.names]) if kind.names else None
    if type(kind).__name__ == "Struct":
        return Table(tuple(given.struct.fields), given.struct.unnest().get_columns())
    if type(kind).__name__ == "StructType" and hasattr(given, "flatten"):
        return Table(tuple(field.name for field in kind), given.flatten())
    if not (hasattr(given, "shape") and hasattr(given, "columns")):
        return None
    names = tuple(getattr(given, "column_names", given.columns))
    if hasattr(given, "iloc"):
        return Table(names, [given.iloc[:, at] for at in range(len(names))], "frame[['x', 'y']]", True)
    return Table(
        names,
        [given[name] for name in names] if hasattr(given, "get_columns") else given.columns,
        "frame.select(['x', 'y'])",
        True,
    )


def names_in(row: Any) -> tuple[str, ...] | None:
    """Of a row that is read by position, such as a named tuple or a pandas Series."""
    names = row._fields if isinstance(row, tuple) and hasattr(row, "_fields") else getattr(row, "index", ())
    is_named = hasattr(names, "__len__") and len(names) > 1 and all(isinstance(name, str) for name in names)
    return tuple(names) if is_named else None


def read_once(given: Any) -> Any:
    """An iterator as a list, and a stream of Arrow's, such as a DuckDB relation, as pyarrow holds it."""
    if hasattr(type(given), "__arrow_c_stream__") and not any(hasattr(type(given), own) for own in _OWN_WAYS):
        with contextlib.suppress(ImportError):
            import pyarrow as pa

            column = pa.chunked_array(given)
            is_table = pa.types.is_struct(column.type)
            return pa.table(column.flatten(), [field.name for field in column.type]) if is_table else column
        if not hasattr(given, "__array__"):
            raise TypeError(f"a {type(given).__name__} is read through Arrow: pip install pyarrow")
    return list(given) if isinstance(given, Iterator) else given


def _of_records(rows: Sequence[Any], known: tuple[Any, ...] | None) -> Table | None:
    """Each record may list its fields in another order."""
    if isinstance(rows[0], np.void):
        return table(np.asarray(rows))
    kinds = [kind for kind in set(map(type, rows)) if issubclass(kind, Mapping)]
    rows = without_arrow(rows) if any(hasattr(kind, "as_py") for kind in kinds) else rows
    if not kinds or (first := next((row for row in rows if isinstance(row, Mapping)), None)) is None:
        return None
    # Plain pairs among the records keep their order.
    names = list(Table(tuple(first), []).pair(known).names if len(first) == 2 else first)
    absent = dict.fromkeys(names)
    rows = [
        row if isinstance(row, Mapping) else absent if is_null(row) else dict(zip(names, row, strict=True))
        for row in rows
    ]
    for at, row in enumerate(rows):
        if row.keys() != first.keys():
            raise ValueError(f"point {at} has the fields {list(row)}, not {names}: give all the same ones")
    columns = [[row[name] for row in rows] for name in names]
    return Table(tuple(names), columns, "[(p['x'], p['y']) for p in points]")
