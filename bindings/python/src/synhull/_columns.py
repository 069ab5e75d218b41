"""From any library's array or column to numpy's, with its missing values marked and nothing rounded."""

import itertools
from collections.abc import Iterable, Mapping, Sequence
from decimal import Decimal
from typing import Any, NamedTuple

import numpy as np

from ._library import Array
from ._numbers import DENSE_INTEGERS

_ARRAY_PROTOCOLS = ("__array__", "__array_interface__", "__array_struct__")
_NULL_METHODS = (("isna", "dropna"), ("is_null", "drop_nulls"), ("is_null", "drop_null"))


class Values(NamedTuple):
    """An array, and where it has no values. Masked ones are always left out, and nulls count as NaN."""

    data: Array
    masked: Array | None = None
    null: Array | None = None

    def at(self, key: Any) -> "Values":
        return Values(self.data[key], *(flags if flags is None else flags[key] for flags in self[1:]))

    def flattened(self) -> "Values":
        return Values(self.data.reshape(-1), *(each if each is None else each.ravel() for each in self[1:]))


def values(given: Any) -> Values:
    """Of any shape. The first case that fits is taken."""
    if type(given) is np.ndarray:
        return _of_array(given, given)
    if isinstance(given, list | tuple):
        return _of_list(given)
    if isinstance(given, np.ma.MaskedArray):
        has_mask = given.dtype.names is None and given.mask is not np.ma.nomask
        return values(np.asarray(given))._replace(masked=np.asarray(given.mask) if has_mask else None)
    if any(hasattr(given, name) for name in _ARRAY_PROTOCOLS):
        return _of_typed_column(given) or _of_array(_array(given), given)
    if hasattr(given, "__dlpack__"):
        return values(_from_dlpack(given))
    if isinstance(given, set | frozenset):
        raise TypeError(f"points cannot be a {type(given).__name__}, which has no order: pass list(points)")
    is_iterable = isinstance(given, Iterable) or (hasattr(given, "__getitem__") and hasattr(given, "__len__"))
    if is_iterable and not isinstance(given, str | Mapping) and not _is_buffer(given):
        return _of_list(list(given))
    return values(np.asarray(given))


def type_of(column: Any) -> Any:
    """Its dtype, which Arrow calls its type, or None."""
    return getattr(column, "dtype", getattr(column, "type", None))


def ordered_words(column: Any) -> tuple[str, ...] | None:
    """The categories from the least, if they are words with an order of their own."""
    column = in_arrow(column)
    kind = type_of(column)
    if not getattr(kind, "ordered", type(kind).__name__ == "Enum"):
        return None
    whole = column.combine_chunks() if hasattr(column, "chunks") else column
    words = tuple(to_list(kind.categories if hasattr(kind, "categories") else whole.dictionary))
    return words if any(isinstance(word, str) for word in words) else None


def objects_in(given: Any) -> Sequence[Any]:
    """The items of a list, a tuple or a column of objects. Anything else has none."""
    if isinstance(given, list | tuple):
        return given
    dtype = getattr(given, "dtype", None)
    return np.asarray(given).ravel().tolist() if isinstance(dtype, np.dtype) and dtype.kind == "O" else ()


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
    if data.ndim and _any_is(kinds, (list, tuple, np.ndarray)):
        # A column's own lists keep integers beside a null, and numpy's arrays keep nanoseconds.
        holds_times = getattr(getattr(data.flat[0], "dtype", None), "kind", "O") in "mM"
        return _of_list(to_list(source) if data.ndim == 1 and not holds_times else data.tolist())
    return _of_objects(data, kinds)


def _of_objects(data: Array, kinds: set[type]) -> Values:
    if kinds <= {int, str}:
        return Values(data)
    return Values(data, null=np.fromiter(map(is_null, data.flat), bool, data.size).reshape(data.shape))


def _of_list(items: Sequence[Any]) -> Values:
    kinds = _kinds_within(items)
    if _any_is(kinds, np.ma.MaskedArray):
        return _of_masked_list(items)
    if any(hasattr(kind, "as_py") for kind in kinds):
        return _of_list(without_arrow(items))
    try:
        data = np.asarray(items)
    except ValueError as error:
        if not any(map(is_null, items)):
            raise ValueError("the points differ in length: give each exactly an x and a y") from error
        return _of_list([(None, None) if is_null(item) else item for item in items])
    if (not kinds <= {float, tuple, list} and _may_be_rounded(data)) or _mixes_units(data, items):
        data = np.array(items, object)
    return _of_objects(data, set(map(type, data.flat))) if data.dtype == object else _of_array(data, data)


def without_arrow(item: Any) -> Any:
    if isinstance(item, list | tuple):
        return [without_arrow(part) for part in item]
    return item.as_py() if hasattr(item, "as_py") else item


def _mixes_units(data: Array, items: Sequence[Any]) -> bool:
    """numpy brings times to the finest unit among them, in which others may overflow."""
    if data.dtype.kind not in "mM":
        return False
    rows = (item if isinstance(item, list | tuple) else [item] for item in items)
    return len({getattr(value, "dtype", None) for row in rows for value in row}) > 1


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


def _of_typed_column(column: Any) -> Values | None:
    """A pandas, polars or Arrow column of which its own conversion to numpy would lose something."""
    if isinstance(getattr(column, "dtype", None), np.dtype):
        return None
    column = in_arrow(column)
    kind = str(type_of(column))
    if kind.startswith(("Int128", "UInt128", "run_end")) or "_view" in kind:
        return _of_list(to_list(column))
    if kind.startswith("dictionary"):
        return values(column.cast(column.type.value_type))
    if kind in ("Time", "time64[ns]"):
        counts = values(column.cast(int if kind == "Time" else "int64"))
        if (counts.data % 1000).any():
            return counts._replace(data=counts.data.view("m8[ns]"))
    count = getattr(column, "null_count", True) if len(getattr(column, "shape", ())) < 2 else 0
    for find, drop in _NULL_METHODS if (count() if callable(count) else count) else ():
        if hasattr(column, drop) and (null := np.asarray(getattr(column, find)())).any():
            present = values(getattr(column, drop)())
            if present.data.ndim != 1:
                return _of_list(to_list(column))
            data = np.zeros(len(null), present.data.dtype)
            data[~null] = present.data
            return Values(data, null=null)
    return None


def in_arrow(column: Any) -> Any:
    """What a pandas column wraps, if that is Arrow's."""
    is_wrapped = hasattr(getattr(column, "dtype", None), "pyarrow_dtype")
    return getattr(column, "array", column).__arrow_array__() if is_wrapped else column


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
    convert = getattr(column, "to_list", None) or getattr(column, "to_pylist", None)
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
