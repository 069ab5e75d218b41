"""The one step from anything with columns to named columns: for points, records, labels and references."""

import contextlib
from collections.abc import Iterator, Mapping, Sequence
from typing import Any, NamedTuple, TypeAlias

import numpy as np

from ._columns import in_arrow, is_null, objects_in, type_of, without_arrow

# What has one of these is read without pyarrow, or is pyarrow's own.
_OWN_WAYS = ("iloc", "dtype", "dims", "get_columns", "to_pylist")
_NAME_HOLDERS = ("_fields", "names", "index")

Names: TypeAlias = tuple[Any, ...]


class Table(NamedTuple):
    names: Names
    columns: list[Any]
    # Code that chooses the columns x and y of such a table.
    choice: str = "{name: points[name] for name in ['x', 'y']}"
    # The order of a frame's columns is the caller's choice. That of fields is an accident.
    is_frame: bool = False

    def pair(self, known: tuple[Names, ...]) -> "Table":
        """Fields go by the names that are known, or as x and y if so named, or else in their order."""
        if len(self.names) != 2:
            holder, parts = ("the frame has", "columns") if self.is_frame else ("points have", "fields")
            raise ValueError(f"{holder} {len(self.names)} {parts}: choose two, as with {self.choice}")
        if self.is_frame or self.names in known or self.names[::-1] not in (*known, ("x", "y")):
            return self
        return Table(self.names[::-1], self.columns[::-1])


def table(given: Any, known: tuple[Names, ...] = ()) -> Table | None:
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
    columns = given.get_columns() if hasattr(given, "get_columns") else given.columns
    return Table(names, columns, "frame.select(['x', 'y'])", True)


def named_column(given: Any) -> tuple[Any, Any]:
    """A column's name, or None, and itself. It may be a table's only one."""
    if not hasattr(given, "columns"):
        name = getattr(given, "name", None)
        return None if isinstance(name, str) and not name else name, given
    named = table(given)
    return (named.names[0], named.columns[0]) if named and len(named.names) == 1 else (None, given)


def names_in(row: Any) -> tuple[Names, ...]:
    """Those, if any, of what is read by position: a named tuple, a Series, a MultiIndex or a DataArray."""
    if hasattr(type(row), "indexes"):
        names = row.indexes.get(row.dims[-1], ()) if row.dims else ()
    else:
        names = next((getattr(row, name) for name in _NAME_HOLDERS if hasattr(type(row), name)), ())
    is_named = hasattr(names, "__len__") and len(names) > 1 and all(isinstance(name, str) for name in names)
    return (tuple(names),) if is_named else ()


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


def _of_records(rows: Sequence[Any], known: tuple[Names, ...]) -> Table | None:
    """Each record may list its fields in another order."""
    if isinstance(rows[0], np.void) and (whole := np.asarray(rows)).dtype != object:
        return table(whole)
    kinds = set(map(type, rows))
    if not any(issubclass(kind, Mapping | np.void) for kind in kinds):
        return None
    rows = rows if kinds == {dict} else [*map(_plain_record, rows)]
    if (first := next((row for row in rows if isinstance(row, Mapping)), None)) is None:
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


def _plain_record(row: Any) -> Any:
    if isinstance(row, np.void) and row.dtype.names:
        return {name: row[name] for name in row.dtype.names}
    return without_arrow(row)
