"""From one label a point to the rows of each group."""

import functools
from typing import Any

import numpy as np

from ._axes import as_objects, order_codes, sorted_codes
from ._columns import Values, is_null, objects_in, shape_of, to_list, type_of
from ._errors import check
from ._input import column, kept_rows
from ._library import SIZE_POINTER, SIZES, Array, Indices, ffi, lib
from ._options import Options
from ._tables import named_column, table

_SHAPE_CURES = ["pass the column itself", "give every point its label", "for many keys, pass list(zip(a, b))"]


def keys_in(groups: Any) -> list[Any]:
    """The columns that make up the labels."""
    items = groups if isinstance(groups, list | tuple) else ()
    if items and all(len(shape := shape_of(item)) == 1 and shape != (1,) for item in items):
        return list(items)
    if isinstance(groups, np.ndarray) and groups.ndim == 2 and groups.shape[1]:
        return list(groups.T)
    return named.columns if (named := table(groups)) else [groups]


def group(groups: Any, keys: list[Any], count: int, options: Options) -> tuple[Indices, Indices, Array]:
    """The rows in the order of their labels, where each label's start among those, and the labels."""
    parts = [_labels(key, count) for key in keys]
    kept = kept_rows(parts, "label", options)
    each = [_codes(part.data if kept is None else part.data[kept]) for part in parts]
    codes = np.require(functools.reduce(_paired_codes, each), np.int64, ["C", "A"])
    rows, bounds = np.empty(len(codes), np.intp), np.empty(len(codes) + 1, np.intp)
    length = ffi.new(SIZE_POINTER)
    outputs = ffi.from_buffer(SIZES, rows), ffi.from_buffer(SIZES, bounds), len(bounds), length
    check(lib.synhull_group(ffi.from_buffer("int64_t[]", codes), len(codes), *outputs))
    rows, bounds = rows if kept is None else kept[rows], bounds[: length[0]].copy()
    firsts = rows[bounds[:-1]]
    is_list_of_records = isinstance(groups, list | tuple) and groups and isinstance(groups[0], np.void)
    if (isinstance(groups, np.ndarray) and groups.dtype.names) or is_list_of_records:
        return rows, bounds, np.asarray(groups)[firsts]
    labels = [_in_their_zone(key, firsts) or part.data[firsts] for key, part in zip(keys, parts, strict=True)]
    if len(keys) == 1:
        return rows, bounds, np.asarray(labels[0], getattr(labels[0], "dtype", object))
    tuples = zip(*(each if isinstance(each, list) else as_objects(each) for each in labels), strict=True)
    return rows, bounds, np.fromiter(tuples, object, len(firsts))


def _in_their_zone(times: Any, rows: Indices) -> list[Any]:
    """Empty unless they have one. numpy's own times have none, and Python's no nanoseconds."""
    kind = type_of(times)
    if all(getattr(kind, name, None) is None for name in ("tz", "time_zone")):
        return []
    chosen = times.take(rows) if hasattr(times, "take") else times.gather(rows)
    is_fine = getattr(kind, "time_unit", None) == "ns" and any(chosen.cast(int) % 1000)
    return to_list(chosen.to_arrow() if is_fine else chosen)


def _labels(key: Any, count: int) -> Values:
    items = objects_in(key) if not isinstance(key, tuple) else ()
    if isinstance(next((label for label in items if not is_null(label)), None), tuple):
        # Tuples are labels here, and not rows of coordinates.
        found = Values(np.fromiter(items, object, len(items)), np.array([*map(_holds_null, items)]))
    elif (found := column(named_column(key)[1])).data.dtype.kind == "U" and isinstance(key, list | tuple):
        # Beside strings, numpy would turn NaN and numbers to strings too.
        found = column(np.array(key, object)) if set(map(type, key)) - {str, np.str_} else found
    if (shape := found.data.shape) != (count,):
        cure = _SHAPE_CURES[min(len(shape), 2)]
        raise ValueError(f"groups must be one label for each of {count} points, not of shape {shape}: {cure}")
    return found.with_gaps(np.isnan(found.data)) if found.data.dtype.kind == "f" else found


def _holds_null(label: Any) -> bool:
    return any(map(_holds_null, label)) if isinstance(label, tuple) else is_null(label)


def _codes(labels: Array) -> Array:
    if labels.dtype.kind in "biuf":
        return order_codes(labels)
    if labels.dtype.kind in "mM":
        return labels.astype(np.int64)
    try:
        return sorted_codes(labels.tolist())
    except TypeError as error:
        kinds = sorted({type(label).__name__ for label in labels})
        code = f"[str(g) if type(g).__name__ in {kinds} and g == g else None for g in groups]"
        cure = (
            "give each of their parts one type" if "tuple" in kinds else f"give them one type, as with {code}"
        )
        raise TypeError(f"the labels cannot be sorted ({error}): {cure}") from None


def _paired_codes(first: Array, second: Array) -> Array:
    first, second = (np.unique(codes, return_inverse=True)[1].astype(np.int64) for codes in (first, second))
    return first * (second.max(initial=0) + 1) + second  # type: ignore[no-any-return]
