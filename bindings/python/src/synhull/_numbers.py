"""Conversions between kinds of number that never round."""

import numbers
from collections.abc import Sequence
from decimal import Decimal
from fractions import Fraction
from typing import Any

import numpy as np

from ._library import Array, lib

FLOAT64, INT64 = np.dtype(np.float64), np.dtype(np.int64)
SCALARS: dict[np.dtype[Any], int] = {
    FLOAT64: lib.SYNHULL_F64,
    np.dtype(np.float32): lib.SYNHULL_F32,
    np.dtype(np.int32): lib.SYNHULL_I32,
    INT64: lib.SYNHULL_I64,
}
# Every integer of a smaller magnitude is a double.
DENSE_INTEGERS = 2**53
_AS_FLOATS = "np.asanyarray(a).astype(float), where a is the points, or each column of a table"
ROUNDING_CURE = f"accept rounding with {_AS_FLOATS}"
INEXACT = (
    "this call needs the coordinates themselves, and neither float64 nor int64 holds them all exactly, as "
    f"with Decimal('0.1'), or integers beyond 2**53 beside fractions: {ROUNDING_CURE}"
)
_PARSING_CURE = f"parse dates with np.asarray(a, 'M8[us]'), and numbers with {_AS_FLOATS}"
_CURES = {"c": "pass .real and .imag as x and y", "V": "pass two of the fields as x and y"}


def exactly(values: Array, dtype: np.dtype[Any]) -> Array | None:
    """The values as float64 or int64, or None if that would change one."""
    if values.dtype == dtype:
        return values
    if values.dtype == object:
        return _objects_exactly(values, dtype)
    # Casts out of range are undefined, so a round trip alone proves nothing.
    if values.size and dtype == INT64 and not _within(values, np.iinfo(INT64)):
        return None
    with np.errstate(over="ignore", under="ignore"):
        converted = values.astype(dtype)
    if not values.size or (values.dtype.itemsize < 8 and (dtype == FLOAT64 or values.dtype.kind != "f")):
        return converted
    if values.dtype.kind in "iu" and dtype == FLOAT64:
        if int(values.min()) >= -DENSE_INTEGERS and int(values.max()) <= DENSE_INTEGERS:
            return converted
        if not _within(converted, np.iinfo(values.dtype)):
            return None
    return converted if np.array_equal(converted.astype(values.dtype), values, equal_nan=True) else None


def in_one_scalar(arrays: Sequence[Array]) -> list[Array] | None:
    """The arrays in one type that the library reads, if one holds them. Nothing is copied needlessly."""
    dtypes = {array.dtype for array in arrays if array.size} or {array.dtype for array in arrays}
    if len(dtypes) == 1 and dtypes <= SCALARS.keys():
        (dtype,) = dtypes
        return [array if array.dtype == dtype else np.empty(array.shape, dtype) for array in arrays]
    for dtype in dtypes:
        if dtype.kind not in "biufO":
            cure = _CURES.get(dtype.kind, _PARSING_CURE)
            raise TypeError(f"coordinates must be real numbers, not {dtype}: {cure}")
    are_integers = all(dtype.kind in "biu" for dtype in dtypes)
    for dtype in (INT64, FLOAT64) if are_integers else (FLOAT64, INT64):
        each = (exactly(array, dtype) if array.size else np.empty(array.shape, dtype) for array in arrays)
        if len(converted := [array for array in each if array is not None]) == len(arrays):
            return converted
    return None


def _within(values: Array, limits: "np.iinfo[Any]") -> bool:
    least, greatest = values.min(), values.max()
    is_finite = bool(np.isfinite(least) and np.isfinite(greatest))
    return is_finite and limits.min <= int(least) and int(greatest) <= limits.max


def python_numbers(values: Array) -> list[Any]:
    """Python compares its own numbers exactly, where numpy's would round first."""
    given = list(values.flat)
    for kind in (kinds := set(map(type, given))):
        if kind is np.timedelta64 or not issubclass(kind, numbers.Real | Decimal | np.bool_):
            cure = _PARSING_CURE if kind is str else "convert them first"
            raise TypeError(f"coordinates must be real numbers, not {kind.__name__}: {cure}")
    return [*map(_python_number, given)] if any(issubclass(kind, np.generic) for kind in kinds) else given


def _python_number(value: Any) -> Any:
    if isinstance(value, np.longdouble):
        return Fraction(*value.as_integer_ratio()) if np.isfinite(value) else float(value)
    return value.item() if isinstance(value, np.generic) else value


def _objects_exactly(values: Array, dtype: np.dtype[Any]) -> Array | None:
    given = python_numbers(values)
    try:
        converted = np.array([int(value) if dtype == INT64 else float(value) for value in given], dtype)
    except (OverflowError, ValueError):
        return None
    are_same = all(new == old or new != new for new, old in zip(converted.tolist(), given, strict=True))
    return converted.reshape(values.shape) if are_same else None
