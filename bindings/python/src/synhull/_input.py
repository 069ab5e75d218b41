"""From points as people hold them to `synhull_points`. Frames are known by their methods, never imported."""

from collections.abc import Sequence
from typing import Any, NamedTuple, TypeAlias

import numpy as np
from numpy.typing import ArrayLike

from ._library import SKIP_NAN_CURE, Array, Indices, ffi
from ._numbers import DENSE_INTEGERS, SCALARS, in_one_scalar

PointsLike: TypeAlias = ArrayLike | Sequence[Sequence[float]]

_STRUCT = ffi.typeof("synhull_points *")
_ADDRESS = ffi.typeof("void *")


class Points:
    """Two columns of one native type. If some points were left out, `rows` numbers those that remain."""

    __slots__ = ("count", "rows", "struct", "x", "y")

    def __init__(self, x: Array, y: Array, rows: Indices | None = None, count: int | None = None) -> None:
        # The library refuses the stride of 0 that a broadcast column has.
        self.x = x = x if x.strides[0] else x.copy()
        self.y = y = y if y.strides[0] else y.copy()
        self.rows = rows
        self.count = len(x) if count is None else count
        fields = (_address(x), _address(y), len(x), x.strides[0], y.strides[0], SCALARS[x.dtype])
        self.struct = ffi.new(_STRUCT, fields)

    def to_rows(self, indices: Indices) -> Indices:
        return indices if self.rows is None else self.rows[indices]

    def spread(self, values: Array, absent: int) -> Array:
        """One value for each of the caller's rows."""
        if self.rows is None:
            return values
        spread = np.full(self.count, absent, values.dtype)
        spread[self.rows] = values
        return spread

    def without_nan(self) -> "Points":
        kept = np.flatnonzero(~(np.isnan(self.x) | np.isnan(self.y)))
        return Points(self.x[kept], self.y[kept], self.to_rows(kept), self.count)


class _Values(NamedTuple):
    """An array, and where it has no values. Masked ones are always left out, and nulls count as NaN."""

    data: Array
    masked: Array | None = None
    null: Array | None = None

    def at(self, key: Any) -> "_Values":
        return _Values(self.data[key], *(flags if flags is None else flags[key] for flags in self[1:]))


def packed_struct(points: Any, y: Any) -> Any:
    """A short cut for plain, contiguous arrays, which the caller keeps alive. None for anything else."""
    if type(points) is not np.ndarray or not points.flags.c_contiguous:
        return None
    shape, scalar, size = points.shape, SCALARS.get(points.dtype), points.itemsize
    if scalar is None:
        return None
    if y is None and len(shape) == 2 and shape[1] == 2:
        start = ffi.from_buffer(points)
        return ffi.new(_STRUCT, (start, start + size, shape[0], 2 * size, 2 * size, scalar))
    is_column = type(y) is np.ndarray and y.ndim == 1 and y.flags.c_contiguous
    if is_column and y.shape == shape and y.dtype == points.dtype:
        return ffi.new(_STRUCT, (ffi.from_buffer(points), ffi.from_buffer(y), shape[0], size, size, scalar))
    return None


def read(points: Any, y: Any, skip_nan: bool) -> Points:
    return _read_columns(*_columns(points, y, allow_single=False)[0], skip_nan)


def read_one_or_many(points: Any, y: Any, skip_nan: bool) -> tuple[Points, bool]:
    """Also takes a lone point, and tells whether it was given one."""
    columns, is_single = _columns(points, y, allow_single=True)
    return _read_columns(*columns, skip_nan), is_single


def read_each(sets: Any, skip_nan: bool, noun: str) -> list[Points]:
    """Several sets of points, brought to one type."""
    each = []
    for number, points in enumerate(sets):
        try:
            each.append(read(points, None, skip_nan))
        except (TypeError, ValueError) as error:
            raise type(error)(f"in {noun} {number}, {error}") from None
    columns = in_one_scalar([column for points in each for column in (points.x, points.y)])
    return [
        points if x is points.x else Points(x, y, points.rows, points.count)
        for points, x, y in zip(each, columns[::2], columns[1::2], strict=True)
    ]


def _read_columns(x: _Values, y: _Values, skip_nan: bool) -> Points:
    count, masked, null = len(x.data), _either(x.masked, y.masked), _either(x.null, y.null)
    if null is not None and not skip_nan:
        offending = np.flatnonzero(null if masked is None else null & ~masked)
        if len(offending):
            raise ValueError(f"point {offending[0]} has a null or NaN coordinate: {SKIP_NAN_CURE}")
    absent = _either(masked, null)
    if skip_nan and x.data.dtype != y.data.dtype:
        # A NaN would stop its column from joining one of large integers.
        for floats in (column.data for column in (x, y) if column.data.dtype.kind == "f"):
            absent = _either(absent, np.isnan(floats))
    rows = np.flatnonzero(~absent) if absent is not None and absent.any() else None
    xs, ys = in_one_scalar([column.data if rows is None else column.data[rows] for column in (x, y)])
    return Points(xs, ys, rows, count)


def _columns(points: Any, y: Any, allow_single: bool) -> tuple[tuple[_Values, _Values], bool]:
    if y is None and hasattr(points, "columns") and hasattr(points, "shape"):
        points, y = _frame_columns(points)
    if y is not None:
        xs, ys = _values(points), _values(y)
        if allow_single and xs.data.ndim == ys.data.ndim == 0:
            return (xs.at(np.newaxis), ys.at(np.newaxis)), True
        if xs.data.ndim != 1 or xs.data.shape != ys.data.shape:
            raise ValueError(
                f"x and y must be one-dimensional and equally long, not of shapes {xs.data.shape} and "
                f"{ys.data.shape}: pass two columns, or one (n, 2) array, and options by keyword"
            )
        return (xs, ys), False
    values = _values(points)
    shape = values.data.shape
    is_single = allow_single and shape == (2,)
    if shape == (0,):
        return (values, values), False
    if is_single:
        values = values.at(np.newaxis)
    elif shape[1:] == (1, 2):
        values = values.at(np.s_[:, 0])
    elif not shape:
        raise TypeError(
            f"points cannot be a {type(points).__name__}: pass an array or a list of (x, y) pairs"
        )
    elif shape[1:] != (2,):
        raise ValueError(f"points must have shape (n, 2), not {shape}: {_cure_for(shape)}")
    return (values.at(np.s_[:, 0]), values.at(np.s_[:, 1])), is_single


def _cure_for(shape: tuple[int, ...]) -> str:
    if len(shape) == 1:
        return "pass x and y as two arguments, or a list of (x, y) pairs"
    if len(shape) > 2:
        return "pass one set of points, or use a batch function for many"
    choose = "choose two columns, as with points[:, :2]"
    return f"if the rows are x and y, pass points.T; otherwise {choose}" if shape[0] == 2 else choose


def _frame_columns(frame: Any) -> list[Any]:
    """Each column apart, since a frame's own conversion would round integers that stand beside floats."""
    if frame.shape[1] != 2:
        raise ValueError(f"the frame has {frame.shape[1]} columns: choose two, as with frame[['x', 'y']]")
    if hasattr(frame, "iloc"):
        return [frame.iloc[:, 0], frame.iloc[:, 1]]
    return list(frame.get_columns() if hasattr(frame, "get_columns") else frame.columns)


def _values(given: Any) -> _Values:
    is_list = isinstance(given, list | tuple)
    if is_list and given and isinstance(given[0], np.ma.MaskedArray):
        given = np.ma.stack(given)
    if isinstance(given, np.ma.MaskedArray):
        has_mask = given.dtype.names is None and given.mask is not np.ma.nomask
        return _values(given.data)._replace(masked=np.asarray(given.mask) if has_mask else None)
    if (nullable := _nullable(given)) is not None:
        return nullable
    try:
        data = np.asarray(given)
    except ValueError as error:
        raise ValueError("the points differ in length: give each exactly an x and a y") from error
    # Large integers may have been rounded beside floats, or beside nulls in a polars column of pairs.
    is_nested = data.ndim == 2 and hasattr(given, "to_list")
    is_inferred = is_list or is_nested or not hasattr(given, "__array__")
    if is_inferred and data.dtype.kind == "f" and (np.abs(data) >= np.float64(DENSE_INTEGERS)).any():
        data = np.array(given.to_list() if is_nested else given, object)
    if data.dtype != object:
        return _Values(data)
    null = np.fromiter(map(_is_null, data.flat), bool, data.size)
    return _Values(data, null=null.reshape(data.shape))


def _nullable(column: Any) -> _Values | None:
    """A pandas, polars or Arrow column with nulls, whose own conversion would turn integers to floats."""
    if isinstance(getattr(column, "dtype", None), np.dtype):
        return None
    for find, drop in (("isna", "dropna"), ("is_null", "drop_nulls"), ("is_null", "drop_null")):
        if hasattr(column, drop) and (null := np.asarray(getattr(column, find)())).any():
            present = np.asarray(getattr(column, drop)())
            if present.ndim != 1:
                raise TypeError("a column with nulls must hold numbers: pass x and y as two columns")
            data = np.zeros(len(null), present.dtype)
            data[~null] = present
            return _Values(data, null=null)
    return None


def _is_null(value: Any) -> bool:
    return value is None or type(value).__name__ == "NAType" or (isinstance(value, float) and value != value)


def _either(first: Array | None, second: Array | None) -> Array | None:
    return second if first is None else first if second is None else first | second


def _address(column: Array) -> Any:
    return ffi.cast(_ADDRESS, column.__array_interface__["data"][0])
