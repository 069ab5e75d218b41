"""From any library's array or column to numpy's, with its missing values marked and nothing rounded."""

import itertools
from collections.abc import Iterable, Mapping, Sequence
from decimal import Decimal
from typing import Any, NamedTuple

import numpy as np

from ._library import Array
from ._numbers import DENSE_INTEGERS

_ARRAY_PROTOCOLS = ("__array__", "__array_interface__", "__array_struct__")


class Values(NamedTuple):
    """An array, and where it has no values. Masked ones are always left out, and nulls count as NaN."""

    data: Array
    masked: Array | None = None
    null: Array | None = None

    def at(self, key: Any) -> "Values":
        return Values(self.data[key], *(flags if flags is None else flags[key] for flags in self[1:]))

    def flattened(self) -> "Values":
        return Values(
            self.data.reshape(-1), *(flags if flags is None else flags.reshape(-1) for flags in self[1:])
        )


def values(given: Any) -> Values:
    """Of any shape. The first case that fits is taken."""
    if type(given) is np.ndarray:
        return _of_array(given, given)
    if isinstance(given, list | tuple):
        return _of_list(given)
    if isinstance(given, np.ma.MaskedArray):
        has_mask = given.dtype.names is None and given.mask is not np.ma.nomask
        return values(np.asarray(given))._replace(masked=np.asarray(given.mask) if has_mask else None)
    if _is_beyond_numpy(given):
        return _of_list(given.to_list())
    if any(hasattr(given, name) for name in _ARRAY_PROTOCOLS):
        return _with_nulls(given) or _of_array(_array(given), given)
    if hasattr(given, "__dlpack__"):
        return values(_from_dlpack(given))
    if isinstance(given, set | frozenset):
        raise TypeError(f"points cannot be a {type(given).__name__}, which has no order: pass list(points)")
    is_iterable = isinstance(given, Iterable) or (hasattr(given, "__getitem__") and hasattr(given, "__len__"))
    if is_iterable and not isinstance(given, str | Mapping) and not _is_buffer(given):
        return _of_list(list(given))
    return values(np.asarray(given))


def fields(record: Mapping[Any, Any], is_row: bool = False) -> list[Any]:
    """The two values of a mapping: x and y if those are their names, and otherwise in its order."""
    names = list(record)
    if len(names) != 2:
        choose = (
            "[(p['x'], p['y']) for p in points]" if is_row else "{name: points[name] for name in ['x', 'y']}"
        )
        raise ValueError(f"points have two fields, not {len(names)}: choose two, as with {choose}")
    return [record[name] for name in (names[::-1] if names == ["y", "x"] else names)]


def either(first: Array | None, second: Array | None) -> Array | None:
    return second if first is None else first if second is None else first | second


def is_null(value: Any) -> bool:
    if isinstance(value, float | np.floating | np.datetime64 | np.timedelta64):
        return bool(value != value)
    if isinstance(value, Decimal):
        return value.is_nan()
    return value is None or type(value).__name__ in ("NAType", "NaTType")


def _of_array(data: Array, source: Any) -> Values:
    if data.dtype.kind in "mM":
        return Values(data, null=np.isnat(data))
    if data.ndim == 2 and data is not source and hasattr(source, "to_list") and _may_be_rounded(data):
        # A polars column of pairs turns integers to floats beside a null.
        return _of_list(source.to_list())
    if data.dtype != object:
        return Values(data)
    kinds = set(map(type, data.flat))
    if data.ndim and _any_is(kinds, (list, tuple, np.ndarray, Mapping)):
        return _of_list(to_list(source) if data.ndim == 1 else data.tolist())
    return _of_objects(data, kinds)


def _of_objects(data: Array, kinds: set[type]) -> Values:
    if kinds <= {int, str}:
        return Values(data)
    return Values(data, null=np.fromiter(map(is_null, data.flat), bool, data.size).reshape(data.shape))


def _of_list(items: Sequence[Any]) -> Values:
    kinds = _kinds_within(items)
    if _any_is(kinds, np.ma.MaskedArray):
        return _of_masked_list(items)
    if _any_is(kinds, Mapping):
        items = _records_as_pairs(items)
    if any(hasattr(kind, "as_py") for kind in kinds):
        return _of_list(_without_arrow(items))
    try:
        data = np.asarray(items)
    except ValueError as error:
        if not any(map(is_null, items)):
            raise ValueError("the points differ in length: give each exactly an x and a y") from error
        return _of_list([(None, None) if is_null(item) else item for item in items])
    if (not kinds <= {float, tuple, list} and _may_be_rounded(data)) or _mixes_units(data, items):
        data = np.array(items, object)
    return _of_objects(data, set(map(type, data.flat))) if data.dtype == object else _of_array(data, data)


def _records_as_pairs(items: Sequence[Any]) -> list[Any]:
    """The first record says which field is x, for the others may list theirs in another order."""
    first = next((item for item in items if isinstance(item, Mapping)), None)
    if first is None:
        return list(items)
    names = fields({name: name for name in first}, is_row=True)
    for row, item in enumerate(items):
        if isinstance(item, Mapping) and item.keys() != first.keys():
            raise ValueError(f"point {row} has the fields {list(item)}, not {names}: give all the same two")
    return [[item[name] for name in names] if isinstance(item, Mapping) else item for item in items]


def _without_arrow(item: Any) -> Any:
    if isinstance(item, list | tuple):
        return [_without_arrow(part) for part in item]
    return item.as_py() if hasattr(item, "as_py") else item


def _mixes_units(data: Array, items: Sequence[Any]) -> bool:
    """numpy brings times to the finest unit among them, in which others may overflow."""
    if data.dtype.kind not in "mM":
        return False
    rows = (item if isinstance(item, list | tuple) else [item] for item in items)
    return len({getattr(value, "dtype", None) for row in rows for value in row}) > 1


def _is_beyond_numpy(column: Any) -> bool:
    """polars has 128-bit integers, and drops the names of a struct's fields when it converts one."""
    return type(getattr(column, "dtype", None)).__name__ in ("Int128", "UInt128", "Struct")


def _of_masked_list(items: Sequence[Any]) -> Values:
    def bare(item: Any) -> Any:
        if isinstance(item, list | tuple):
            return [bare(part) for part in item]
        return np.asarray(item)[()] if isinstance(item, np.ma.MaskedArray) else item

    def mark(item: Any, place: tuple[int, ...]) -> None:
        if isinstance(item, np.ma.MaskedArray):
            masked[place] = np.ma.getmaskarray(item)
        elif isinstance(item, list | tuple):
            for at, part in enumerate(item):
                mark(part, (*place, at))

    found = _of_list(bare(items))
    masked = np.zeros(found.data.shape, bool)
    mark(items, ())
    return found._replace(masked=masked)


def _kinds_within(items: Sequence[Any]) -> set[type]:
    """The types in lists of lists, three deep."""
    kinds: set[type] = set()
    for _ in range(3):
        kinds |= (found := set(map(type, items)))
        if not _any_is(found, (list, tuple)):
            break
        rows = items if found <= {list, tuple} else (item for item in items if isinstance(item, list | tuple))
        items = list(itertools.chain.from_iterable(rows))
    return kinds


def _with_nulls(column: Any) -> Values | None:
    """A pandas, polars or Arrow column with nulls, whose own conversion would turn integers to floats."""
    if isinstance(getattr(column, "dtype", None), np.dtype):
        return None
    for find, drop in (("isna", "dropna"), ("is_null", "drop_nulls"), ("is_null", "drop_null")):
        if hasattr(column, drop) and (null := np.asarray(getattr(column, find)())).any():
            present = values(getattr(column, drop)())
            if present.data.ndim != 1:
                return _of_list(to_list(column))
            data = np.zeros(len(null), present.data.dtype)
            data[~null] = present.data
            return Values(data, null=null)
    return None


def _array(column: Any) -> Array:
    # A pandas column with a time zone would become one object for each time.
    dtype = getattr(column, "dtype", None)
    return np.asarray(column, f"M8[{dtype.unit}]" if dtype is not None and hasattr(dtype, "tz") else None)


def _from_dlpack(tensor: Any) -> Array:
    try:
        return np.from_dlpack(tensor)
    except (BufferError, RuntimeError) as error:
        raise TypeError(
            f"numpy cannot read this {type(tensor).__name__} ({error}): copy it to the CPU"
        ) from error


def to_list(column: Any) -> list[Any]:
    convert = next(
        (getattr(column, name) for name in ("to_list", "to_pylist") if hasattr(column, name)), None
    )
    return list(convert() if convert else np.asarray(column))


def _may_be_rounded(data: Array) -> bool:
    return data.dtype.kind == "f" and bool((np.abs(data) >= np.float64(DENSE_INTEGERS)).any())


def _any_is(kinds: set[type], bases: Any) -> bool:
    return any(issubclass(kind, bases) for kind in kinds)


def _is_buffer(given: Any) -> bool:
    try:
        memoryview(given)
    except TypeError:
        return False
    return True
