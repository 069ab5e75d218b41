"""The hull and the front of one set of points."""

from typing import Any

import numpy as np

from ._errors import check
from ._input import read
from ._library import SIZE_POINTER, SIZES, Indices, ffi, lib
from ._options import Options, hull_options, maxima_options
from ._points import packed_struct
from ._types import ColumnLike, Method, Minimize, PointsLike

# Untouched capacity costs only address space, but a system may refuse as much as a mapped file would ask.
_FIRST_CAPACITY = 2**27
# Up to here, copying the result costs less than the general way of reading points.
_FEW_POINTS = 2**14


def convex_hull(
    points: PointsLike,
    y: ColumnLike | None = None,
    *,
    clockwise: bool = False,
    keep_collinear: bool = False,
    upper: bool = False,
    lower: bool = False,
    skip_nan: bool = False,
    method: Method = "auto",
    threads: int | None = 1,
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
    y: ColumnLike | None = None,
    *,
    minimize: Minimize = False,
    keep_duplicates: bool = False,
    convex: bool = False,
    skip_nan: bool = False,
    method: Method = "auto",
    threads: int | None = 1,
) -> Indices:
    """The indices of the Pareto front, in ascending x: the points that no other point dominates.

    The arguments are as for `convex_hull`, but for these.

    Args:
        minimize: Whether less is better: one bool for both axes, or a pair for x and y.
        keep_duplicates: List every copy of a maximal point, not only the first.
        convex: List the efficient frontier: those members that are corners of the hull on its better side.
    """
    options = maxima_options(minimize, keep_duplicates, convex, skip_nan, method, threads)
    return _solve(lib.synhull_maxima, points, y, options)


def collect(function: Any, arguments: tuple[Any, ...], rows: Indices | None, lengths: Any = None) -> Indices:
    """Calls a function that takes points first and lists indices. The last of `lengths` gets how many.

    Errors name the points by `rows`.
    """
    capacity = min(arguments[0].count, _FIRST_CAPACITY)
    lengths, last = (ffi.new(SIZE_POINTER), 0) if lengths is None else (lengths, len(lengths) - 1)
    while True:
        indices = np.empty(capacity, np.intp)
        status = function(*arguments, ffi.from_buffer(SIZES, indices), capacity, lengths)
        if status != lib.SYNHULL_ERROR_CAPACITY:
            break
        capacity = lengths[last]
    check(status, rows)
    # A short result must not keep all that room alive.
    return indices[: lengths[last]] if 2 * lengths[last] > capacity else indices[: lengths[last]].copy()


def _solve(function: Any, points: Any, y: Any, options: Options) -> Indices:
    struct = packed_struct(points, y)
    if struct is None or len(points) > _FEW_POINTS:
        given = read(points, y, options)
        return given.to_rows(collect(function, (given.struct, options.struct), given.rows))
    # On few points the time goes to Python, so this way takes the fewest steps.
    count, length = len(points), ffi.new(SIZE_POINTER)
    indices = np.empty(count, np.intp)
    if status := function(struct, options.struct, ffi.from_buffer(SIZES, indices), count, length):
        check(status)
    return indices[: length[0]].copy()
