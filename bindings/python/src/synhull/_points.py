"""Points as the library reads them, and short cuts to that for the plainest arguments."""

from typing import Any

import numpy as np

from ._library import Array, Indices, ffi
from ._numbers import DENSE_INTEGERS, SCALARS

_STRUCT = ffi.typeof("synhull_points *")
_ADDRESS = ffi.typeof("void *")
_FLOATS = frozenset([float, np.float64, np.float32])
_INTEGERS = frozenset([int, np.int64, np.int32])


class Points:
    """Two columns of one native type. If they are not the caller's rows in order, `rows` numbers them."""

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

    def spread(self, values: Array, absent: float) -> Array:
        """One value for each of the caller's rows."""
        if self.rows is None:
            return values
        spread = np.full((self.count, *values.shape[1:]), absent, values.dtype)
        spread[self.rows] = values
        return spread

    def take(self, indices: Indices) -> "Points":
        return Points(self.x[indices], self.y[indices], self.to_rows(indices), self.count)

    def without_nan(self) -> "Points":
        return self.take(np.flatnonzero(~(np.isnan(self.x) | np.isnan(self.y))))


def packed_struct(points: Any, y: Any) -> Any:
    """For plain, contiguous arrays, which the caller keeps alive. None for anything else."""
    if type(points) is not np.ndarray or (scalar := SCALARS.get(points.dtype)) is None:
        return None
    shape, size = points.shape, points.itemsize
    try:
        if y is None:
            if len(shape) == 2 and shape[1] == 2:
                start = ffi.from_buffer(points)
                return ffi.new(_STRUCT, (start, start + size, shape[0], 2 * size, 2 * size, scalar))
        elif type(y) is np.ndarray and len(shape) == 1 and y.shape == shape and y.dtype == points.dtype:
            return ffi.new(
                _STRUCT, (ffi.from_buffer(points), ffi.from_buffer(y), shape[0], size, size, scalar)
            )
    except ValueError:
        # Asking first whether they are contiguous would cost every small call a tenth of its time.
        pass
    return None


def lone_doubles(x: Any, y: Any) -> tuple[float, float] | None:
    """For one point of plain numbers that doubles hold, in one argument or two. None for anything else."""
    if y is None:
        if type(x) is np.ndarray and x.shape == (2,) and x.dtype in SCALARS:
            x = x.tolist()
        if type(x) not in (tuple, list) or len(x) != 2:
            return None
        x, y = x
    for value in (x, y):
        kind = type(value)
        if kind not in _FLOATS and not (kind in _INTEGERS and -DENSE_INTEGERS <= value <= DENSE_INTEGERS):
            return None
    return x, y


def _address(column: Array) -> Any:
    return ffi.cast(_ADDRESS, column.__array_interface__["data"][0])
