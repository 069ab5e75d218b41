"""Where a contour leaves its hull."""

from typing import Any

import numpy as np

from ._axes import Need
from ._errors import check
from ._geometries import Shapes, chains_in
from ._input import located, opened, read
from ._library import SIZE_POINTER, ffi, lib
from ._options import Options, hull_options
from ._points import Points
from ._types import ColumnLike, PointsLike

_PLACES = ("start", "end", "deepest")
_DEFECT = np.dtype(
    (np.record, np.dtype([*((name, np.intp) for name in _PLACES), ("depth", "f8")], align=True))
)
_DEFECTS = ffi.typeof("synhull_defect[]")


def convexity_defects(
    ring: PointsLike, y: ColumnLike | None = None, *, skip_nan: bool = False, threads: int | None = 1
) -> np.recarray[Any, np.dtype[np.record]]:
    """Where a closed contour leaves its hull, as records of `start`, `end`, `deepest` and `depth`.

    There is one for each two corners that follow each other in the ring's order, with a point between them
    that is off their line, by ascending start. The first three fields are indices: of those corners, and of
    the first point that is furthest from their line. `depth` is its distance.

    Args:
        ring: The contour's points in order, in either winding, such as one of OpenCV's (n, 1, 2) contours.
            It may repeat its first point, and may touch itself. The rest is as for `convex_hull`.
    """
    options = hull_options(skip_nan=skip_nan, threads=threads, need=Need.VALUES)
    given = _read_ring(ring, y, options)
    room, length = np.empty(len(given.x) // 2, _DEFECT), ffi.new(SIZE_POINTER)
    output = ffi.from_buffer(_DEFECTS, room), len(room), length
    check(lib.synhull_convexity_defects(given.struct, options.struct, *output), given.rows)
    defects = room[: length[0]].copy()
    for name in _PLACES if given.rows is not None else ():
        defects[name] = given.to_rows(defects[name])
    return defects.view(np.recarray)


def _read_ring(ring: Any, y: Any, options: Options) -> Points:
    if type(ring) is np.ndarray and ring.dtype != object:
        return read(ring, y, options)
    (source,) = opened(ring, y, options)
    # Laid end to end, several would pass for one with defects of its own.
    if isinstance(source, Shapes) and source.has_extent and (count := chains_in(source.holder)) > 1:
        raise ValueError(f"a contour is one ring, and this has {count}: pass one, such as polygon.exterior")
    return located(source, options).points(options)
