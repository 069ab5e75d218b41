"""From one label a point to the rows of each group."""

from typing import Any

import numpy as np

from ._axes import order_codes, sorted_codes
from ._columns import either, is_null, to_list
from ._errors import check
from ._input import column
from ._library import SIZE_POINTER, SIZES, Array, Indices, ffi, lib
from ._options import Options


def group(groups: Any, count: int, options: Options) -> tuple[Indices, Indices, Array]:
    """The rows in the order of their labels, where each label's start among those, and the labels."""
    labels, masked, null = _labels(groups)
    if labels.shape != (count,):
        cure = (
            "for keys of several columns, pass list(zip(a, b))"
            if labels.ndim > 1
            else "give every point its label"
            if labels.ndim
            else "pass the column itself"
        )
        raise ValueError(
            f"groups must be one label for each of the {count} points, not of shape {labels.shape}: {cure}"
        )
    if labels.dtype.kind == "f":
        null = either(null, np.isnan(labels))
    if null is not None and not options.skip_nan:
        for row in np.flatnonzero(null if masked is None else null & ~masked)[:1]:
            raise ValueError(f"point {row} has a null or NaN label: {options.nan_cure}")
    absent = either(masked, null)
    kept = np.flatnonzero(~absent) if absent is not None and absent.any() else None
    codes = np.require(_codes(labels if kept is None else labels[kept]), np.int64, ["C", "A"])
    rows, bounds, length = (
        np.empty(len(codes), np.intp),
        np.empty(len(codes) + 1, np.intp),
        ffi.new(SIZE_POINTER),
    )
    outputs = ffi.from_buffer(SIZES, rows), ffi.from_buffer(SIZES, bounds), len(bounds), length
    check(lib.synhull_group(ffi.from_buffer("int64_t[]", codes), len(codes), *outputs))
    rows, bounds = rows if kept is None else kept[rows], bounds[: length[0]].copy()
    firsts = rows[bounds[:-1]]
    return rows, bounds, _in_their_zone(groups, firsts) if _has_zone(groups) else labels[firsts]


def _has_zone(groups: Any) -> bool:
    kind = getattr(groups, "dtype", getattr(groups, "type", None))
    return any(getattr(kind, name, None) is not None for name in ("tz", "time_zone"))


def _in_their_zone(times: Any, rows: Indices) -> Array:
    """numpy's own times have none."""
    return np.array(to_list(times.take(rows) if hasattr(times, "take") else times.gather(rows)), object)


def _labels(groups: Any) -> tuple[Array, Array | None, Array | None]:
    # Tuples are labels here, and not rows of coordinates.
    are_objects = isinstance(groups, list) or getattr(groups, "dtype", None) == np.dtype(object)
    if are_objects and isinstance(next((label for label in groups if not is_null(label)), None), tuple):
        null = [any(map(is_null, label)) if isinstance(label, tuple) else is_null(label) for label in groups]
        return np.fromiter(groups, object, len(groups)), None, np.array(null)
    found = column(groups)
    if (
        isinstance(groups, list | tuple)
        and found.data.dtype.kind == "U"
        and set(map(type, groups)) - {str, np.str_}
    ):
        # Beside strings, numpy would turn NaN and numbers to strings too.
        return column(np.array(groups, object))
    return found


def _codes(labels: Array) -> Array:
    if labels.dtype.kind in "biuf":
        return order_codes(labels)
    if labels.dtype.kind in "mM":
        return labels.astype(np.int64)
    try:
        return sorted_codes(labels.tolist())
    except TypeError as error:
        raise TypeError(
            f"the labels cannot be sorted ({error}): give them one type, as with [*map(str, groups)]"
        ) from None
