"""Many sets of points in one call."""

import itertools
from typing import Any, Unpack, cast, overload

import numpy as np

from ._library import SIZES, Array, Indices, ffi, lib
from ._options import Options, hull_keywords, maxima_keywords
from ._sets import Sets, by_offsets, levels, naming_the_set, read_sets, read_windows
from ._solve import collect
from ._types import ColumnLike, HullKeywords, MaximaKeywords, Offsets, PointsLike, Ragged
from ._windows import Windows


class Grouped(tuple[Indices, Indices]):
    """The pair `(indices, index_offsets)`, which also has the sets' `labels`, in ascending order."""

    __module__ = "synhull"

    labels: Array


@overload
def convex_hull_batch(points: PointsLike, **options: Unpack[HullKeywords]) -> list[Indices]: ...
@overload
def convex_hull_batch(
    points: PointsLike, offsets: Offsets, *, y: ColumnLike | None = None, **options: Unpack[HullKeywords]
) -> Ragged: ...
@overload
def convex_hull_batch(
    points: PointsLike, *, groups: ColumnLike, y: ColumnLike | None = None, **options: Unpack[HullKeywords]
) -> Grouped: ...
def convex_hull_batch(
    points: Any, offsets: Any = None, *, groups: Any = None, y: Any = None, **options: Unpack[HullKeywords]
) -> list[Indices] | Ragged:
    """The hull of each of many sets, with the options of `convex_hull`.

    Given a list of sets, a (g, n, 2) array or an array of geometries, returns a list: for each set, what
    `convex_hull` would. An overlapping view, such as of sliding windows, is never copied whole.

    Given `offsets`, set g is `points[offsets[g]:offsets[g + 1]]`. Returns `(indices, index_offsets)`, where
    its hull is `indices[index_offsets[g]:index_offsets[g + 1]]`, as indices into `points`. The tuple of
    offsets from `shapely.to_ragged_array` makes one set of each geometry.

    Given `groups`, one label a point in any order, returns the same pair for the sets in the order of their
    labels, which it has as `.labels`.
    """
    chosen = hull_keywords("convex_hull_batch", options)
    return _batch(lib.synhull_hull_batch, read_sets(points, offsets, groups, y, chosen), chosen)


@overload
def maxima_batch(points: PointsLike, **options: Unpack[MaximaKeywords]) -> list[Indices]: ...
@overload
def maxima_batch(
    points: PointsLike, offsets: Offsets, *, y: ColumnLike | None = None, **options: Unpack[MaximaKeywords]
) -> Ragged: ...
@overload
def maxima_batch(
    points: PointsLike, *, groups: ColumnLike, y: ColumnLike | None = None, **options: Unpack[MaximaKeywords]
) -> Grouped: ...
def maxima_batch(
    points: Any, offsets: Any = None, *, groups: Any = None, y: Any = None, **options: Unpack[MaximaKeywords]
) -> list[Indices] | Ragged:
    """The front of each of many sets, with the options of `maxima`, in the manner of `convex_hull_batch`."""
    chosen = maxima_keywords("maxima_batch", options)
    return _batch(lib.synhull_maxima_batch, read_sets(points, offsets, groups, y, chosen), chosen)


def convex_hull_chains(
    points: PointsLike,
    offsets: Offsets | None = None,
    *,
    groups: ColumnLike | None = None,
    y: ColumnLike | None = None,
    **options: Unpack[HullKeywords],
) -> Indices:
    """One hull of polygonal chains that the caller vouches are simple, such as the rings of valid polygons.

    With `method="synergistic"`, each chain takes linear time, and if one touches or crosses itself the
    answer may be wrong or a ValueError. The offsets or groups are as for `convex_hull_batch`, but the offsets
    of shapely make one chain of each ring or line.
    """
    chosen = hull_keywords("convex_hull_chains", options)
    if offsets is None and groups is None:
        raise TypeError("convex_hull_chains() needs offsets or groups=: for one set, use convex_hull")
    if groups is None:
        sets = by_offsets(points, levels(offsets)[:1], y, chosen)
        return sets.given.to_rows(collect(lib.synhull_hull_chains, _arguments(sets, chosen), sets.given.rows))
    # In the caller's order, so that the lowest row stands for equal points of different chains.
    given = cast(Sets, read_sets(points, offsets, groups, y, chosen)).given
    given = given.take(np.argsort(given.to_rows(np.arange(len(given.x))), kind="stable"))
    return given.to_rows(collect(lib.synhull_hull, (given.struct, chosen.struct), given.rows))


def solve_sets(function: Any, sets: Sets, options: Options) -> Ragged:
    """The indices are into `sets.given`."""
    ends = np.zeros(len(sets.bounds), np.intp)
    with naming_the_set(sets.starts, numbers=sets.numbers):
        lengths = ffi.from_buffer(SIZES, ends)
        return collect(function, _arguments(sets, options), sets.given.rows, lengths), ends


def _batch(function: Any, sets: Sets | Windows, options: Options) -> list[Indices] | Ragged:
    if isinstance(sets, Windows):
        blocks = (read_windows(sets, rows, options) for rows in sets.blocks(len(sets), options))
        return [indices for block in blocks for indices in _batch(function, block, options)]
    indices, ends = solve_sets(function, sets, options)
    indices = sets.given.to_rows(indices)
    if sets.starts is not None:
        indices -= np.repeat(sets.starts[:-1], np.diff(ends))
        return [indices[start:end] for start, end in itertools.pairwise(ends.tolist())]
    if sets.labels is None:
        return indices, ends
    grouped = Grouped((indices, ends))
    grouped.labels = sets.labels
    return grouped


def _arguments(sets: Sets, options: Options) -> tuple[Any, ...]:
    return sets.given.struct, ffi.from_buffer(SIZES, sets.bounds), len(sets.bounds) - 1, options.struct
