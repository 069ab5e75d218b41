"""From any library's array or column to numpy's, with its missing values marked and nothing rounded."""

import itertools
from collections.abc import Callable, Iterable, Mapping, Sequence
from decimal import Decimal
from typing import Any, NamedTuple

import numpy as np

from ._library import Array
from ._numbers import DENSE_INTEGERS
from ._strided import overlapping

_ARRAY_PROTOCOLS = ("__array__", "__array_interface__", "__array_struct__")
_NULL_METHODS = (("isna", "dropna"), ("is_null", "drop_nulls"), ("is_null", "drop_null"))
# The bits of a gap. A null counts as NaN, and is also what True means. What is masked is always left out.
NULL, MASKED = np.uint8(1), np.uint8(2)


class Values(NamedTuple):
    """An array, and the gaps where it has no values."""

    data: Array
    gaps: Array | None = None

    def at(self, key: Any) -> "Values":
        return Values(self.data[key], None if self.gaps is None else self.gaps[key])

    def flattened(self) -> "Values":
        return Values(self.data.reshape(-1), None if self.gaps is None else self.gaps.ravel())

    def axes(self) -> tuple["Values", "Values"]:
        return self.at((..., 0)), self.at((..., 1))

    def with_gaps(self, more: Array) -> "Values":
        return Values(self.data, more if self.gaps is None else self.gaps | more)


def values(given: Any) -> Values:
    """Of any shape. The first case that fits is taken."""
    if type(given) is np.ndarray:
        return _of_array(given, given)
    if isinstance(given, list | tuple):
        return of_list(given)
    if isinstance(given, np.ma.MaskedArray):
        found, has_mask = values(np.asarray(given)), not given.dtype.names and given.mask is not np.ma.nomask
        return found.with_gaps(MASKED * np.asarray(given.mask)) if has_mask else found
    if any(hasattr(given, name) for name in _ARRAY_PROTOCOLS):
        return _of_typed_column(given) or _of_array(_array(given), given)
    if hasattr(given, "__dlpack__"):
        return values(_from_dlpack(given))
    if isinstance(given, set | frozenset):
        raise TypeError(f"points cannot be a {type(given).__name__}, which has no order: pass list(points)")
    is_iterable = isinstance(given, Iterable) or (hasattr(given, "__getitem__") and hasattr(given, "__len__"))
    if is_iterable and not isinstance(given, str | Mapping) and not _is_buffer(given):
        return of_list(list(given))
    return values(np.asarray(without_arrow(given)))


def type_of(column: Any) -> Any:
    """Its dtype, which Arrow calls its type, or None."""
    return getattr(column, "dtype", getattr(column, "type", None))


def shape_of(given: Any) -> tuple[int | None, ...]:
    """A length that is lazy is None."""
    return tuple(length if isinstance(length, int) else None for length in getattr(given, "shape", ()))


def ordered_words(column: Any) -> tuple[str, ...] | None:
    """The categories from the least, if they are words or bins with an order of their own."""
    column = in_arrow(column)
    kind = type_of(column)
    if not getattr(kind, "ordered", type(kind).__name__ == "Enum"):
        return None
    whole = column.combine_chunks() if hasattr(column, "chunks") else column
    words = tuple(to_list(kind.categories if hasattr(kind, "categories") else whole.dictionary))
    return words if any(isinstance(word, str) or hasattr(word, "closed") for word in words) else None


def objects_in(given: Any) -> Sequence[Any]:
    """The items of a list, a tuple or a column of objects. Anything else has none."""
    if isinstance(given, list | tuple):
        return given
    dtype = getattr(given, "dtype", None)
    return np.asarray(given).ravel().tolist() if isinstance(dtype, np.dtype) and dtype.kind == "O" else ()


def is_null(value: Any) -> bool:
    if isinstance(value, float | np.floating | np.datetime64 | np.timedelta64):
        return bool(value != value)
    if isinstance(value, Decimal):
        return value.is_nan()
    return value is None or type(value).__name__ in ("NAType", "NaTType")


def _of_array(data: Array, source: Any) -> Values:
    if data.dtype.kind in "mM":
        shared = overlapping(data)
        return Values(data, shared._replace(run=np.isnat(shared.run)).view() if shared else np.isnat(data))
    if data.ndim == 2 and data is not source and hasattr(source, "to_list") and may_be_rounded(data):
        # A polars column of pairs turns integers to floats beside a null.
        return of_list(source.to_list())
    if data.dtype != object and not hasattr(data.dtype, "na_object"):
        return Values(data)
    kinds = set(map(type, data.flat))
    if data.ndim and _any_is(kinds, (list, tuple, np.ndarray)):
        # A column's own lists keep integers beside a null, and numpy's arrays keep nanoseconds.
        holds_times = getattr(getattr(data.flat[0], "dtype", None), "kind", "O") in "mM"
        return of_list(to_list(source) if data.ndim == 1 and not holds_times else data.tolist())
    return _of_objects(data, kinds)


def _of_objects(data: Array, kinds: set[type]) -> Values:
    if kinds <= {int, str}:
        return Values(data)
    return Values(data, np.fromiter(map(is_null, data.flat), bool, data.size).reshape(data.shape))


def of_list(items: Sequence[Any], own_kinds: set[type] | None = None) -> Values:
    kinds = _kinds_within(items, own_kinds or set(map(type, items)))
    if _any_is(kinds, np.ma.MaskedArray):
        masks = of_list(_mapped(lambda item: None if is_null(item) else np.ma.getmaskarray(item), items))
        bare = _mapped(lambda item: np.asarray(item)[()] if np.ma.isMaskedArray(item) else item, items)
        return of_list(bare).with_gaps(MASKED * masks.data.astype(bool))
    if any(hasattr(kind, "as_py") for kind in kinds):
        return of_list(_mapped(without_arrow, items))
    try:
        data = np.asarray(items)
    except ValueError as error:
        if not any(map(is_null, items)):
            raise ValueError("the points differ in length: give each exactly an x and a y") from error
        return of_list([(None, None) if is_null(item) else item for item in items])
    if (not kinds <= {float, tuple, list} and may_be_rounded(data)) or _mixes_units(data, items):
        data = np.array(items, object)
    return _of_objects(data, set(map(type, data.flat))) if data.dtype == object else _of_array(data, data)


def _mapped(change: Callable[[Any], Any], item: Any) -> Any:
    return [_mapped(change, part) for part in item] if isinstance(item, list | tuple) else change(item)


def without_arrow(item: Any) -> Any:
    return item.as_py() if hasattr(item, "as_py") else item


def _mixes_units(data: Array, items: Sequence[Any]) -> bool:
    """numpy brings times to the finest unit among them, in which others may overflow."""
    if data.dtype.kind not in "mM":
        return False
    rows = (item if isinstance(item, list | tuple) else [item] for item in items)
    return len({getattr(value, "dtype", None) for row in rows for value in row}) > 1


def _kinds_within(items: Sequence[Any], kinds: set[type], depth: int = 2) -> set[type]:
    """The items' own kinds, and those in the lists among them."""
    if not depth or not _any_is(kinds, (list, tuple)):
        return kinds
    rows = items if kinds <= {list, tuple} else (item for item in items if isinstance(item, list | tuple))
    within = list(itertools.chain.from_iterable(rows))
    return kinds | _kinds_within(within, set(map(type, within)), depth - 1)


def _of_typed_column(column: Any) -> Values | None:
    """A pandas, polars or Arrow column of which its own conversion to numpy would lose something."""
    if isinstance(getattr(column, "dtype", None), np.dtype):
        return None
    column = in_arrow(column)
    kind = str(type_of(column))
    if kind.startswith(("Int128", "UInt128", "run_end")) or "_view" in kind:
        return of_list(to_list(column))
    if kind.startswith("dictionary"):
        return values(column.cast(column.type.value_type))
    if kind in ("Time", "time64[ns]") or kind.startswith(("List(Time)", "Array(Time,")):
        counts = values(column.to_physical() if "Time" in kind else column.cast("int64"))
        if counts.data.dtype == np.int64 and (counts.data % 1000).any():
            return counts._replace(data=counts.data.view("m8[ns]"))
    count = getattr(column, "null_count", True) if len(getattr(column, "shape", ())) < 2 else 0
    for find, drop in _NULL_METHODS if (count() if callable(count) else count) else ():
        if hasattr(column, drop) and (null := np.asarray(getattr(column, find)())).any():
            present = values(getattr(column, drop)())
            data = np.zeros((len(null), *present.data.shape[1:]), present.data.dtype)
            data[~null] = present.data
            gaps = np.broadcast_to(null, data.T.shape).T.copy()
            if present.gaps is not None:
                gaps[~null] = present.gaps
            return Values(data, gaps)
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


def may_be_rounded(data: Array) -> bool:
    return data.dtype.kind == "f" and bool((np.abs(data) >= np.float64(DENSE_INTEGERS)).any())


def _any_is(kinds: set[type], bases: Any) -> bool:
    return any(issubclass(kind, bases) for kind in kinds)


def _is_buffer(given: Any) -> bool:
    try:
        memoryview(given)
    except TypeError:
        return False
    return True
