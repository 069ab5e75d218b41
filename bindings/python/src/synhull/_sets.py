"""Reads many sets of points: by offsets, by labels, or one after another."""

import contextlib
import itertools
import numbers
from collections.abc import Iterator, Mapping
from operator import length_hint
from typing import Any, NamedTuple

import numpy as np

from . import _geometries
from ._axes import joined
from ._columns import MASKED, NULL, Values, may_be_rounded, shape_of, to_list, values
from ._errors import renamed, warn
from ._geometries import Shapes
from ._groups import group, keys_in
from ._input import Coordinates, coordinates, kept_rows, located, opened
from ._library import Array, Indices
from ._numbers import SCALARS
from ._options import Options
from ._pairing import Meaning, index_of, settled, warn_unless_aligned
from ._points import Points
from ._strided import overlapping
from ._tables import Table, table
from ._windows import Windows

_HOW_TO_DIVIDE = "pass offsets, or groups= with one label a point"


class Sets(NamedTuple):
    """Set g is the points from `bounds[g]` to before `bounds[g + 1]`."""

    given: Points
    bounds: Indices
    # Of sets that were given one after another: the row at which each starts among them all.
    starts: Indices | None = None
    labels: Array | None = None
    # Of a block of windows: the caller's number for each.
    numbers: Indices | None = None


def count_of(sets: Sets | Windows) -> int:
    return len(sets) if isinstance(sets, Windows) else len(sets.bounds) - 1


def read_sets(points: Any, offsets: Any, groups: Any, y: Any, options: Options) -> Sets | Windows:
    options = options._replace(takes_y_second=False)
    if offsets is not None and groups is not None:
        raise TypeError("offsets and groups= both say which points make a set: pass only one, and y as y=y")
    if groups is not None:
        return by_labels(points, groups, y, options)
    if offsets is not None:
        return by_offsets(points, levels(offsets), y, options)
    if y is not None:
        x, y = settled([points, y], warn)
        xs, ys = _matrix(x), _matrix(y)
        if xs.data.ndim != 2 or xs.data.shape[1] == 1 or xs.data.shape != ys.data.shape:
            raise TypeError(f"x and y are one set, unless both are of one shape (g, n): {_HOW_TO_DIVIDE}")
        warn_unless_aligned(x, y, ("x", "y"))
        return _in_rows(xs, ys, options)
    return _one_after_another(points, options)


def read_windows(windows: Windows, rows: slice | Indices, options: Options) -> Sets:
    """A copy of some of them, end to end."""
    numbers = np.arange(rows.start, rows.stop) if isinstance(rows, slice) else rows
    return _end_to_end(windows.xs.at(rows), windows.ys.at(rows), options, numbers)


def by_offsets(points: Any, levels: tuple[Any, ...], y: Any, options: Options) -> Sets:
    """Each level of offsets groups the one before. With none, each point is a set, as shapely has it."""
    if y is None and levels and len(shape := shape_of(levels[0])) == 2 and shape == shape_of(points):
        raise TypeError("the second argument is the offsets: give y by keyword, as in (x, y=y)")
    if y is None and _is_one_column(points):
        raise TypeError(
            "the points are one column, and the second argument is the offsets: give y by keyword, as in "
            "(x, offsets, y=y) or (x, y=y, groups=labels)"
        )
    found = coordinates(points, y, options._replace(takes_y_second=False, on_unordered=warn))
    count = len(found.x.data)
    if not levels and found.x.data.dtype.kind == "f":
        found = found._replace(
            x=found.x.with_gaps(MASKED * (np.isnan(found.x.data) & np.isnan(found.y.data)))
        )
    given = found.points(options)
    bounds = _checked(levels[0], count) if levels else np.arange(count + 1)
    for level in levels[1:]:
        bounds = bounds[_checked(level, len(bounds) - 1)]
    if (left_out := count - (bounds[-1] - bounds[0])) > 0:
        warn(
            f"the offsets run from {bounds[0]} to {bounds[-1]}, which leaves out {left_out} of {count} "
            f"points: start them at 0 and end them at {count}, or for one label a point pass groups= instead"
        )
    return Sets(given, _among(given, bounds))


def by_labels(points: Any, groups: Any, y: Any, options: Options) -> Sets:
    # Columns that stand apart may each be lazy, and a table is so as a whole.
    are_apart = isinstance(groups, Mapping | list | tuple)
    source, *keys = opened(points, y, options, *(keys_in(groups) if are_apart else [groups]))
    keys = keys if are_apart else keys_in(keys[0])
    given = located(source, options).points(options)
    if isinstance(source, Shapes) and source.has_extent and len(source.starts) - 1 == length_hint(keys[0]):
        # The label of a line or a polygon goes to each of its points.
        members, bounds, labels = group(groups, keys, len(source.starts) - 1, options)
        rows, ends = rows_of(members, source.starts)
        bounds = ends[bounds]
    else:
        rows, bounds, labels = group(groups, keys, given.count, options)
    name, holder = "points", source.holder if isinstance(source, Shapes) else source
    if isinstance(source, Table):
        x, y = source.columns
        name, holder = ("y", y) if index_of(x) is None else ("x", x)
    for key in keys:
        warn_unless_aligned(holder, key, (name, "groups"))
    if given.rows is not None:
        places = given.spread(np.arange(len(given.rows)), -1)[rows]
        rows, bounds = places[places >= 0], np.searchsorted(np.flatnonzero(places >= 0), bounds)
    return Sets(given.take(rows), bounds, labels=labels)


def rows_of(members: Indices, bounds: Indices) -> tuple[Indices, Indices]:
    """The rows of those sets, laid end to end in that order, and the bounds of each among them."""
    sizes = np.diff(bounds)[members]
    ends = np.append(0, np.cumsum(sizes))
    return np.arange(ends[-1]) + np.repeat(bounds[members] - ends[:-1], sizes), ends


def levels(offsets: Any) -> tuple[Any, ...]:
    return offsets if isinstance(offsets, tuple) and (not offsets or np.ndim(offsets[0])) else (offsets,)


def read_parts(parts: Any, options: Options) -> list[Points]:
    """Each apart, and all in one type."""
    # Nulls are read as skipped, so that the error below does not advise skip_nan, which merges refuse.
    options = options._replace(skip_nan=True, takes_y_second=False)
    for number, part in enumerate(each := _each(parts, options, "part")):
        if kept_rows(part[:2], "coordinate", options) is not None:
            raise ValueError(f"part {number} has masked or missing points: remove them first")
    dtypes = {column.data.dtype for part in each for column in part[:2]}
    if len(dtypes) <= 1 and dtypes <= SCALARS.keys():
        return [Points(part.x.data, part.y.data) for part in each]
    starts, found = _joined(each)
    with naming_the_set(starts, "part"):
        whole = found.points(options._replace(skip_nan=False, nan_cure="remove it first"))
    return [Points(whole.x[start:end], whole.y[start:end]) for start, end in itertools.pairwise(starts)]


@contextlib.contextmanager
def naming_the_set(
    starts: Indices | None, noun: str = "set", numbers: Indices | None = None
) -> Iterator[None]:
    """Puts an error in the terms of a caller who never saw the sets joined."""
    try:
        yield
    except ValueError as error:
        if starts is None:
            raise

        def name(row: int) -> str:
            number = np.searchsorted(starts, row, side="right") - 1
            return f"in {noun} {number if numbers is None else numbers[number]}, point {row - starts[number]}"

        raise ValueError(renamed(str(error), name)) from None


def _one_after_another(sets: Any, options: Options) -> Sets | Windows:
    if hasattr(type(sets), "get_group"):
        raise TypeError("a GroupBy is no list of sets: pass the frame itself, and its key column as groups=")
    if not hasattr(type(sets), "divisions") or sets.ndim == 1:
        (sets,) = settled([sets], warn)
    if shapes := _geometries.find(sets):
        return _between(shapes.starts, Coordinates(*shapes.coordinates.axes()), options)
    if hasattr(sets, "columns"):
        raise TypeError(f"a frame is one set of points: {_HOW_TO_DIVIDE}")
    if isinstance(sets, Mapping) and not all(isinstance(key, tuple) for key in sets):
        cure = f"pass list(sets.values()); or, if it is x and y, {_HOW_TO_DIVIDE}"
        raise TypeError(f"a mapping is no list of sets: {cure}")
    if (stacked := _stacked(sets)) is not None:
        return _in_rows(*stacked.axes(), options)
    if _are_alike(sets := to_list(sets) if hasattr(sets, "to_pylist") else list(sets)):
        found = coordinates(np.concatenate(sets), None, options)
        return _between(_starts(list(map(len, sets))), found, options)
    return _between(*_joined(_each(sets, options, "set")), options)


def _matrix(given: Any) -> Values:
    found = values(given)
    if hasattr(given, "columns") and may_be_rounded(found.data) and (named := table(given)):
        # A frame's own conversion rounds integers beside floats.
        places = np.arange(found.data.size).reshape(found.data.shape, order="F")
        return joined([*map(values, named.columns)]).at(places)
    return found


def _in_rows(xs: Values, ys: Values, options: Options) -> Sets | Windows:
    return Windows(xs, ys) if overlapping(xs.data) or overlapping(ys.data) else _end_to_end(xs, ys, options)


def _end_to_end(xs: Values, ys: Values, options: Options, numbers: Indices | None = None) -> Sets:
    starts = np.arange(len(xs.data) + 1) * xs.data.shape[1]
    return _between(starts, Coordinates(xs.flattened(), ys.flattened()), options, numbers)


def _between(starts: Indices, found: Coordinates, options: Options, numbers: Indices | None = None) -> Sets:
    with naming_the_set(starts, numbers=numbers):
        given = found.points(options)
    return Sets(given, _among(given, starts), starts, numbers=numbers)


def _stacked(sets: Any) -> Values | None:
    """A (g, n, 2) array. Its columns are read in place if they are evenly spaced."""
    shape = getattr(sets, "shape", None)
    if shape is None and (hasattr(sets, "to_pylist") or not hasattr(sets, "__dlpack__")):
        return None
    if shape is not None and len(shape) == 2 and shape[0] and shape[1] == 2 and _holds_numbers(sets):
        raise ValueError(f"an array of shape {tuple(shape)} is one set of points: {_HOW_TO_DIVIDE}")
    found = values(sets) if shape is None or len(shape) == 3 else None
    return found if found is not None and found.data.shape[2:] == (2,) else None


def _are_alike(sets: list[Any]) -> bool:
    """Whether they are plain arrays that can be joined as they are."""
    if set(map(type, sets)) != {np.ndarray}:
        return False
    (dtype, shape), *others = {(each.dtype, each.shape[1:]) for each in sets}
    return not others and dtype in SCALARS and shape in ((2,), (1, 2))


def _is_one_column(given: Any) -> bool:
    if isinstance(given, list | tuple):
        return bool(given) and isinstance(given[0], numbers.Number)
    return len(shape := shape_of(given)) == 1 and shape != (0,) and _holds_numbers(given)


def _holds_numbers(given: Any) -> bool:
    dtype = getattr(given, "dtype", None)
    return dtype is not None and (
        getattr(dtype, "kind", "O") in "biufmM" or getattr(dtype, "is_numeric", bool)()
    )


def _each(sets: Any, options: Options, noun: str) -> list[Coordinates]:
    each = []
    for number, points in enumerate(sets):
        try:
            each.append(found := coordinates(() if points is None else points, None, options))
            if noun == "part" and number and found.meaning.words != options.known.words:
                raise ValueError("the categories differ from the first part's: give all the same ones")
        except (TypeError, ValueError) as error:
            raise type(error)(f"in {noun} {number}, {error}") from None
        if found.meaning != Meaning():
            options = options._replace(known=found.meaning)
    return each


def _joined(each: list[Coordinates]) -> tuple[Indices, Coordinates]:
    xs, ys = [found.x for found in each], [found.y for found in each]
    return _starts([len(x.data) for x in xs]), Coordinates(joined(xs), joined(ys))


def _starts(sizes: list[int]) -> Indices:
    return np.cumsum([0, *sizes], dtype=np.intp)


def _among(given: Points, bounds: Indices) -> Indices:
    """From the caller's rows to the points that remain."""
    return bounds if given.rows is None else np.searchsorted(given.rows, bounds)


def _checked(level: Any, count: int) -> Indices:
    offsets, gaps = values(level)
    cure = "for one label a point, pass groups= instead"
    if gaps is not None and (gaps & NULL).any():
        raise TypeError(f"an offset is missing: give one for each set and one for the end; or {cure}")
    if offsets.ndim != 1 or not offsets.size or offsets.dtype.kind not in "iu":
        raise TypeError(
            f"offsets must be integers that say where each set starts, then where the last ends: {cure}"
        )
    if offsets[0] < 0 or int(offsets[-1]) > count or (offsets[1:] < offsets[:-1]).any():
        raise ValueError(f"offsets must lie between 0 and {count}, and must not decrease: {cure}")
    return np.require(offsets, np.intp, ["C", "A"])
