"""One answer for each point of a set, the hypervolume of them all, and the few that keep most of it."""

import operator
from typing import Any, SupportsIndex

import numpy as np

from ._axes import Need
from ._errors import check
from ._input import coordinates, read
from ._library import DOUBLES, SIZE_POINTER, SIZES, Array, Floats, Indices, ffi, lib
from ._numbers import FLOAT64, INEXACT, INT64, exactly, in_one_scalar
from ._options import Options, hull_options, maxima_options
from ._points import Points, lone_doubles, packed_struct
from ._types import ColumnLike, Minimize, PointsLike


def pareto_ranks(
    points: PointsLike, y: ColumnLike | None = None, *, minimize: Minimize = False, skip_nan: bool = False
) -> Indices:
    """Each point's rank: 0 on the front, 1 on the front of the rest, and so on.

    Equal points share a rank, and one that is masked or skipped gets -1. The arguments are as for `maxima`.
    """
    return _for_each(lib.synhull_pareto_ranks, points, y, maxima_options(minimize, skip_nan=skip_nan), -1)


def convex_layers(points: PointsLike, y: ColumnLike | None = None, *, skip_nan: bool = False) -> Indices:
    """Each point's layer: 0 on the hull's boundary, 1 on the boundary of the rest, and so on.

    All points on a boundary share its layer, collinear and equal ones included. One that is masked or skipped
    gets -1. The arguments are as for `convex_hull`.
    """
    return _for_each(lib.synhull_convex_layers, points, y, hull_options(skip_nan=skip_nan), -1)


def crowding_distances(
    points: PointsLike, y: ColumnLike | None = None, *, minimize: Minimize = False, skip_nan: bool = False
) -> Floats:
    """NSGA-II's: the gap between a point's neighbours in its rank over the rank's range, summed for x and y.

    A rank's two ends get infinity. Of equal points the lowest index counts, and the others get 0. One that is
    masked or skipped gets NaN. The arguments are as for `maxima`.
    """
    options = maxima_options(minimize, skip_nan=skip_nan, need=Need.SHAPE)
    return _for_each(lib.synhull_crowding_distances, points, y, options, np.nan)


def hypervolume(
    points: PointsLike,
    y: ColumnLike | None = None,
    *,
    reference: ColumnLike,
    minimize: Minimize = False,
    skip_nan: bool = False,
    threads: int | None = 1,
) -> float:
    """The area that the points dominate and that is better than the reference (x, y) on both axes.

    The other arguments are as for `maxima`.
    """
    options = maxima_options(minimize, skip_nan=skip_nan, threads=threads, need=Need.VALUES)
    return _hypervolume(points, y, reference, options, wants_each=False)[0]


def hypervolume_contributions(
    points: PointsLike,
    y: ColumnLike | None = None,
    *,
    reference: ColumnLike,
    minimize: Minimize = False,
    skip_nan: bool = False,
    threads: int | None = 1,
) -> Floats:
    """For each point, what the front's `hypervolume` loses without it.

    That is 0 if it is dominated, has a copy or is skipped. A dominated point does not take its place.
    """
    options = maxima_options(minimize, skip_nan=skip_nan, threads=threads, need=Need.VALUES)
    return _hypervolume(points, y, reference, options, wants_each=True)[1]


def hypervolume_subset(
    points: PointsLike,
    k: SupportsIndex,
    *,
    y: ColumnLike | None = None,
    reference: ColumnLike,
    minimize: Minimize = False,
    skip_nan: bool = False,
    threads: int | None = 1,
) -> Indices:
    """The indices of at most k points whose `hypervolume` is greatest, exactly, in ascending x.

    Each of them adds to it, so there are fewer if fewer members of the front are better than the reference.
    Once the front of h members is found, this takes O(k h). With x and y apart, give `y=` by keyword.
    """
    try:
        most = operator.index(k)
    except TypeError:
        cure = "give y by keyword, as in (x, k, y=y)" if hasattr(k, "__len__") else "pass int(k)"
        raise TypeError(f"k must be an integer, not a {type(k).__name__}: {cure}") from None
    if most < 0:
        raise ValueError(f"k is {most}: give the most points to choose, which is 0 or more")
    options = maxima_options(minimize, skip_nan=skip_nan, threads=threads, need=Need.VALUES)
    struct, corner, given = _with_reference(points, y, reference, options._replace(takes_y_second=False))
    chosen, length = np.empty(min(most, struct.count), np.intp), ffi.new(SIZE_POINTER)
    output = ffi.from_buffer(SIZES, chosen), len(chosen), length
    if status := lib.synhull_hypervolume_subset(struct, options.struct, corner, *output):
        check(status, given.rows if given else None)
    chosen = chosen[: length[0]].copy()
    return given.to_rows(chosen) if given else chosen


def read_lone(point: Any, noun: str, options: Options) -> Points:
    """An argument that is one pair of numbers."""
    try:
        options = options._replace(skip_nan=True, on_unordered=None)
        given = coordinates(point, None, options, allow_lone=True).points(options)
        is_lone = given.count == 1
    except (TypeError, ValueError) as error:
        if np.shape(np.asarray(point, object)) in ((2,), (1, 2)):
            raise type(error)(f"in the {noun}, {error}") from None
        is_lone = False
    if not is_lone:
        raise ValueError(f"the {noun} must be one x and one y: give a pair of numbers")
    if not len((given := given.without_nan()).x):
        raise ValueError(f"the {noun} has a NaN or missing coordinate: give two numbers")
    return given


def _for_each(function: Any, points: Any, y: Any, options: Options, absent: float) -> Array:
    dtype, ctype = (np.intp, SIZES) if isinstance(absent, int) else (np.float64, DOUBLES)
    struct = packed_struct(points, y)
    given = None if struct else read(points, y, options)
    answers = np.empty(len(points if given is None else given.x), dtype)
    if status := function(given.struct if given else struct, options.struct, ffi.from_buffer(ctype, answers)):
        check(status, given.rows if given else None)
    return given.spread(answers, absent) if given else answers


def _hypervolume(
    points: Any, y: Any, reference: Any, options: Options, wants_each: bool
) -> tuple[float, Array]:
    struct, corner, given = _with_reference(points, y, reference, options, wants_each)
    volume, each = ffi.new(DOUBLES, 1), np.empty(struct.count if wants_each else 0)
    output = ffi.from_buffer(DOUBLES, each) if wants_each else ffi.NULL
    if status := lib.synhull_hypervolume(struct, options.struct, corner, volume, output):
        check(status, given.rows if given else None)
    return volume[0], given.spread(each, 0) if given and wants_each else each


def _with_reference(
    points: Any, y: Any, reference: Any, options: Options, needs_order: bool = True
) -> tuple[Any, Any, Points | None]:
    """Both as the library takes them, and what keeps the points alive unless they are the caller's own."""
    struct, pair = packed_struct(points, y), lone_doubles(reference, None)
    if struct and pair and struct.scalar != lib.SYNHULL_I64:
        return struct, ffi.new(DOUBLES, pair), None
    found = coordinates(points, y, options if needs_order else options._replace(on_unordered=None))
    lone = read_lone(reference, "reference", options._replace(known=options.known.meet(found.meaning)))
    given, met = _meet(found.points(options), lone)
    return given.struct, ffi.from_buffer(met), given


def _meet(given: Points, reference: Points) -> tuple[Points, Array]:
    """In types that go together. The points are copied only if the reference does not fit theirs."""
    pair = np.concatenate([reference.x, reference.y])
    if (converted := exactly(pair, INT64 if given.x.dtype == INT64 else FLOAT64)) is not None:
        return given, converted
    if (columns := in_one_scalar([given.x, given.y, pair])) is None:
        raise ValueError(f"with the reference, {INEXACT}")
    return Points(columns[0], columns[1], given.rows, given.count), columns[2]
