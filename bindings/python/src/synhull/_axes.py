"""Brings x and y to one type that the library reads, changing each axis no more than the call can bear."""

import enum
import math
from collections.abc import Sequence
from fractions import Fraction

import numpy as np

from . import _times
from ._columns import Values
from ._library import Array
from ._numbers import DENSE_INTEGERS, FLOAT64, INEXACT, ROUNDING_CURE, exactly, in_one_scalar, python_numbers

_SIGN = np.uint64(2**63)
# Beyond this, no common factor could bring an axis of fractions back to 64 bits in any likely data.
_MOST_DENOMINATOR_BITS = 4096


class Need(enum.IntEnum):
    """What an answer depends on."""

    # Each axis's own order: fronts and ranks.
    ORDER = enum.auto()
    # Each axis up to a shift and a scale: hulls, layers and crowding.
    SHAPE = enum.auto()
    # The numbers: measures, and objects that keep their points.
    VALUES = enum.auto()


def in_one_type(x: Array, y: Array, need: Need) -> list[Array] | Array:
    """For two columns with no nulls. Where NaNs are in the way, it gives their mask."""
    (xs, x_kind), (ys, y_kind) = _times.as_counts(x), _times.as_counts(y)
    kind = x_kind or y_kind
    cure = _times.cure(x if x_kind else y, kind) if kind else ROUNDING_CURE
    if kind and need == Need.VALUES and len(x):
        raise TypeError(f"this call needs numbers, and {kind} have no unit of length: {cure}")
    if unchanged := in_one_scalar([xs, ys]):
        return unchanged
    # A NaN stops its column from joining one of integers, and has no place in an order.
    is_nan: Array = (xs != xs) | (ys != ys)
    if is_nan.any():
        return is_nan
    if need == Need.VALUES:
        raise ValueError(INEXACT)
    if need == Need.ORDER:
        return [order_codes(xs), order_codes(ys)]
    x_steps, y_steps = _steps(xs), _steps(ys)
    x_doubles, y_doubles = _as_doubles(xs, x_steps), _as_doubles(ys, y_steps)
    if x_doubles is not None and y_doubles is not None:
        return [x_doubles, y_doubles]
    if x_steps is not None and y_steps is not None:
        return [order_codes(x_steps), order_codes(y_steps)]
    raise ValueError(
        "no shift or scale of an axis holds these coordinates exactly, since "
        f"{'x' if x_doubles is None else 'y'} has too many digits for float64 and "
        f"{'x' if x_steps is None else 'y'} for int64: {cure}"
    )


def join(columns: Sequence[Array]) -> Array:
    """The columns end to end, exactly."""
    columns = [column for column in columns if column.size] or columns[:1]
    if len({column.dtype for column in columns}) > 1:
        are_numbers = all(column.dtype.kind in "biuf" for column in columns)
        columns = (in_one_scalar(columns) if are_numbers else None) or [
            as_objects(column) for column in columns
        ]
    return np.concatenate(columns)


def joined(parts: Sequence[Values]) -> Values:
    data = join([part.data for part in parts] or [np.empty(0)])
    if all(part.gaps is None for part in parts):
        return Values(data)
    gaps = [np.zeros(len(part.data), bool) if part.gaps is None else part.gaps for part in parts]
    return Values(data, np.concatenate(gaps))


def as_objects(column: Array) -> Array:
    # Cast to objects, times in nanoseconds would become bare integers.
    return np.fromiter(column, object, len(column)) if column.dtype.kind in "mM" else column.astype(object)


def order_codes(column: Array) -> Array:
    """Integers of 64 bits in the order of these numbers, which have no NaN."""
    if column.dtype.kind == "u":
        return (column.astype(np.uint64) ^ _SIGN).view(np.int64)
    if column.dtype.kind in "bi":
        return column.astype(np.int64, copy=False)
    if column.dtype.kind == "f" and column.itemsize <= 8:
        bits = (column.astype(FLOAT64) + 0.0).view(np.int64)
        return np.where(bits < 0, bits ^ np.iinfo(np.int64).max, bits)
    return sorted_codes(python_numbers(column))


def sorted_codes(items: Sequence[object]) -> Array:
    """For each item, how many different ones are less. Only the different ones are sorted."""
    codes = {item: code for code, item in enumerate(sorted(set(items)))}  # type: ignore[type-var]
    return np.fromiter(map(codes.__getitem__, items), np.int64, len(items))


def _as_doubles(column: Array, steps: Array | None) -> Array | None:
    if steps is not None and steps.max() <= DENSE_INTEGERS:
        return steps.astype(FLOAT64)
    return exactly(column, FLOAT64)


def _steps(column: Array) -> Array | None:
    """How many of their greatest common step the values lie above the least, if 64 bits hold that."""
    if column.dtype.kind == "f" and column.itemsize <= 8:
        return _steps_of_doubles(column.astype(FLOAT64))
    if column.dtype.kind not in "biu":
        return _steps_of_fractions(column)
    codes = order_codes(column)
    above = (codes - codes.min()).view(np.uint64)
    steps: Array = above // max(np.gcd.reduce(above), np.uint64(1))
    return steps


def _steps_of_doubles(column: Array) -> Array | None:
    if not np.isfinite(column).all():
        return None
    fractions, exponents = np.frexp(column[column != 0])
    digits = np.ldexp(fractions, 53).astype(np.int64)
    finest = (exponents + np.frexp(digits & -digits)[1] - 54).min(initial=1024)
    if exponents.max(initial=-1074) - finest > 63:
        return None
    return _steps(np.ldexp(column, -finest).astype(np.int64))


def _steps_of_fractions(column: Array) -> Array | None:
    try:
        fractions = [Fraction(value) for value in python_numbers(column)]
    except OverflowError:
        return None
    denominator = 1
    for each in {fraction.denominator for fraction in fractions}:
        if (denominator := math.lcm(denominator, each)).bit_length() > _MOST_DENOMINATOR_BITS:
            return None
    counts = [fraction.numerator * (denominator // fraction.denominator) for fraction in fractions]
    least = min(counts)
    step = math.gcd(*(count - least for count in counts)) or 1
    if (max(counts) - least) // step >= 2**64:
        return None
    return np.array([(count - least) // step for count in counts], np.uint64)
