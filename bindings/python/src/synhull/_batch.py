"""Many sets of points in one call."""

import itertools
from collections.abc import Iterable
from typing import Any, TypeAlias, Unpack, overload

import numpy as np
from numpy.typing import ArrayLike

from ._input import Points, PointsLike, read, read_each
from ._library import SIZES, Indices, ffi, lib
from ._options import HullKeywords, MaximaKeywords, Options, hull_options, maxima_options
from ._solve import collect

Offsets: TypeAlias = ArrayLike | tuple[ArrayLike, ...]
Ragged: TypeAlias = tuple[Indices, Indices]


@overload
def convex_hull_batch(points: Iterable[PointsLike], **options: Unpack[HullKeywords]) -> list[Indices]: ...
@overload
def convex_hull_batch(
    points: PointsLike, offsets: Offsets, *, y: ArrayLike | None = None, **options: Unpack[HullKeywords]
) -> Ragged: ...
def convex_hull_batch(
    points: Any, offsets: Any = None, *, y: Any = None, **options: Unpack[HullKeywords]
) -> list[Indices] | Ragged:
    """The hull of each of many sets, with the options of `convex_hull`.

    Given a list of sets, returns a list: for each, what `convex_hull` would.

    Given `offsets`, set g is `points[offsets[g]:offsets[g + 1]]`. Returns `(indices, index_offsets)`, where
    its hull is `indices[index_offsets[g]:index_offsets[g + 1]]`, as indices into `points`. The tuple of
    offsets from `shapely.to_ragged_array` makes one set of each geometry.
    """
    return _batch(lib.synhull_hull_batch, points, offsets, y, hull_options(**options))


@overload
def maxima_batch(points: Iterable[PointsLike], **options: Unpack[MaximaKeywords]) -> list[Indices]: ...
@overload
def maxima_batch(
    points: PointsLike, offsets: Offsets, *, y: ArrayLike | None = None, **options: Unpack[MaximaKeywords]
) -> Ragged: ...
def maxima_batch(
    points: Any, offsets: Any = None, *, y: Any = None, **options: Unpack[MaximaKeywords]
) -> list[Indices] | Ragged:
    """The front of each of many sets, with the options of `maxima`, in the manner of `convex_hull_batch`."""
    return _batch(lib.synhull_maxima_batch, points, offsets, y, maxima_options(**options))


def convex_hull_chains(
    points: PointsLike, offsets: Offsets, *, y: ArrayLike | None = None, **options: Unpack[HullKeywords]
) -> Indices:
    """One hull of polygonal chains that the caller vouches are simple, such as the rings of valid polygons.

    Each chain takes linear time. If one touches or crosses itself, the answer may be wrong or a ValueError.
    The offsets are as for `convex_hull_batch`, but those of shapely make one chain of each ring or line.
    """
    chosen = hull_options(**options)
    given = read(points, y, chosen.skip_nan)
    bounds = _bounds(_levels(offsets)[:1], given)
    return collect(lib.synhull_hull_chains, _arguments(given, bounds, chosen), given.rows)


def _batch(function: Any, points: Any, offsets: Any, y: Any, options: Options) -> list[Indices] | Ragged:
    if offsets is not None:
        given = read(points, y, options.skip_nan)
        return _solve_sets(function, given, _bounds(_levels(offsets), given), options)
    if y is not None:
        raise TypeError("y can be given apart only with offsets")
    # Bad options fail here, so that no set is blamed for them.
    _solve_sets(function, read((), None, False), np.zeros(1, np.intp), options)
    sets = read_each(points, options.skip_nan, "set")
    if not sets:
        return []
    joined = Points(np.concatenate([each.x for each in sets]), np.concatenate([each.y for each in sets]))
    bounds = np.cumsum([0] + [len(each.x) for each in sets], dtype=np.intp)
    try:
        indices, ends = _solve_sets(function, joined, bounds, options)
    except ValueError as error:
        raise _blame_a_set(function, sets, options) or error from None
    indices -= np.repeat(bounds[:-1], np.diff(ends))
    spans = itertools.pairwise(ends.tolist())
    return [each.to_rows(indices[start:end]) for each, (start, end) in zip(sets, spans, strict=True)]


def _blame_a_set(function: Any, sets: list[Points], options: Options) -> ValueError | None:
    """The error in the caller's terms, who never saw the sets joined."""
    for number, each in enumerate(sets):
        try:
            _solve_sets(function, each, np.array([0, len(each.x)], np.intp), options)
        except ValueError as error:
            return ValueError(f"in set {number}, {error}")
    return None


def _solve_sets(function: Any, given: Points, bounds: Indices, options: Options) -> Ragged:
    ends = np.zeros(len(bounds), np.intp)
    return collect(
        function, _arguments(given, bounds, options), given.rows, ffi.from_buffer(SIZES, ends)
    ), ends


def _arguments(given: Points, bounds: Indices, options: Options) -> tuple[Any, ...]:
    return given.struct, ffi.from_buffer(SIZES, bounds), len(bounds) - 1, options.struct


def _levels(offsets: Any) -> tuple[Any, ...]:
    return offsets if isinstance(offsets, tuple) and offsets and np.ndim(offsets[0]) else (offsets,)


def _bounds(levels: tuple[Any, ...], given: Points) -> Indices:
    """Where each set starts among the points that remain. Each level of offsets groups the one before."""
    bounds = _checked(levels[0], given.count)
    for level in levels[1:]:
        bounds = bounds[_checked(level, len(bounds) - 1)]
    return bounds if given.rows is None else np.searchsorted(given.rows, bounds)


def _checked(level: Any, count: int) -> Indices:
    offsets = np.asarray(level)
    if offsets.ndim != 1 or not offsets.size or offsets.dtype.kind not in "iu":
        raise TypeError("offsets must be a list of integers: where each set starts, then where the last ends")
    if offsets[0] < 0 or int(offsets[-1]) > count or (offsets[1:] < offsets[:-1]).any():
        raise ValueError(f"offsets must lie between 0 and {count}, and must not decrease")
    return np.require(offsets, np.intp, ["C", "A"])
