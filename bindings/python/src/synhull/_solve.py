"""The hull, the front and the ranks of one set of points."""

from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from ._input import PointsLike, packed_struct, read
from ._library import SIZE_POINTER, SIZES, Indices, check, ffi, lib
from ._options import Method, Minimize, Options, hull_options, maxima_options

# Untouched capacity costs only address space, but a system may refuse as much as a mapped file would ask.
_FIRST_CAPACITY = 2**27
# Up to here, copying the result costs less than the general way of reading points.
_FEW_POINTS = 2**14


def convex_hull(
    points: PointsLike,
    y: ArrayLike | None = None,
    *,
    clockwise: bool = False,
    keep_collinear: bool = False,
    upper: bool = False,
    lower: bool = False,
    skip_nan: bool = False,
    method: Method = "auto",
    threads: int = 1,
) -> Indices:
    """The indices of the hull's corners: counter-clockwise from the least (x, y), the ring not closed.

    Among equal points the lowest index stands for all. Collinear points give their two ends.

    Args:
        points: An (n, 2) array, a list of pairs or a frame of two columns; or x alone, if `y` is given.
        y: The y of each point.
        clockwise: Go the other way round, from the same start.
        keep_collinear: Also list each distinct point that lies on an edge.
        upper: List the upper chain alone, in ascending x.
        lower: List the lower chain alone, in ascending x.
        skip_nan: Leave out points with a NaN or a null, which otherwise raise ValueError.
        method: "auto" is the fastest. "synergistic", "order", "structure" and "sort" give the same answer.
        threads: The most threads to use.
    """
    options = hull_options(clockwise, keep_collinear, upper, lower, skip_nan, method, threads)
    return _solve(lib.synhull_hull, points, y, options)


def maxima(
    points: PointsLike,
    y: ArrayLike | None = None,
    *,
    minimize: Minimize = False,
    keep_duplicates: bool = False,
    skip_nan: bool = False,
    method: Method = "auto",
    threads: int = 1,
) -> Indices:
    """The indices of the Pareto front, in ascending x: the points that no other point dominates.

    The arguments are as for `convex_hull`, but for these.

    Args:
        minimize: Whether less is better: one bool for both axes, or a pair for x and y.
        keep_duplicates: List every copy of a maximal point, not only the first.
    """
    options = maxima_options(minimize, keep_duplicates, skip_nan, method, threads)
    return _solve(lib.synhull_maxima, points, y, options)


def pareto_ranks(
    points: PointsLike, y: ArrayLike | None = None, *, minimize: Minimize = False, skip_nan: bool = False
) -> Indices:
    """Each point's rank: 0 on the front, 1 on the front of the rest, and so on.

    Equal points share a rank, and one that is masked or skipped gets -1. The arguments are as for `maxima`.
    """
    options = maxima_options(minimize, skip_nan=skip_nan)
    given = read(points, y, skip_nan)
    ranks = np.empty(len(given.x), np.intp)
    check(lib.synhull_pareto_ranks(given.struct, options.struct, ffi.from_buffer(SIZES, ranks)), given.rows)
    return given.spread(ranks, -1)


def collect(function: Any, arguments: tuple[Any, ...], rows: Indices | None, lengths: Any = None) -> Indices:
    """Calls a function that takes points first and lists indices. The last of `lengths` gets how many."""
    capacity = min(arguments[0].count, _FIRST_CAPACITY)
    lengths, last = (ffi.new(SIZE_POINTER), 0) if lengths is None else (lengths, len(lengths) - 1)
    while True:
        indices = np.empty(capacity, np.intp)
        status = function(*arguments, ffi.from_buffer(SIZES, indices), capacity, lengths)
        if status != lib.SYNHULL_ERROR_CAPACITY:
            break
        capacity = lengths[last]
    check(status, rows)
    indices.resize(lengths[last], refcheck=False)
    return indices if rows is None else rows[indices]


def _solve(function: Any, points: Any, y: Any, options: Options) -> Indices:
    struct = packed_struct(points, y)
    if struct is None or len(points) > _FEW_POINTS:
        given = read(points, y, options.skip_nan)
        return collect(function, (given.struct, options.struct), given.rows)
    # On few points the time goes to Python, so this way takes the fewest steps.
    count, length = len(points), ffi.new(SIZE_POINTER)
    indices = np.empty(count, np.intp)
    if status := function(struct, options.struct, ffi.from_buffer(SIZES, indices), count, length):
        check(status)
    return indices[: length[0]].copy()
