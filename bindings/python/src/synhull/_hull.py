"""A convex hull that grows, and answers questions."""

from collections.abc import Sequence
from typing import Any, overload

import numpy as np
from numpy.typing import NDArray

from ._errors import check
from ._handle import functions_of
from ._library import DOUBLE_POINTER, DOUBLES, SIZE_POINTER, Floats, ffi, lib
from ._live import Live, public
from ._measures import NUMBERS, SHAPES, Measured
from ._options import hull_options
from ._svg import draw
from ._types import ColumnLike, PointsLike

_OUTSIDE: int = lib.SYNHULL_OUTSIDE


@public
class Hull(Live, Measured[float]):
    """The hull of a stream of points: always what `convex_hull` would give on all of them.

    It keeps only its corners. The arguments are as for `convex_hull`. Reading a measure takes O(h).
    """

    # Pickles name the class by this.
    __module__ = "synhull"
    _C = functions_of("hull")
    _OPTIONS = hull_options
    _OWN_KEYWORD = "clockwise"

    def __init__(
        self,
        points: PointsLike = (),
        y: ColumnLike | None = None,
        *,
        clockwise: bool = False,
        skip_nan: bool = False,
        threads: int | None = 1,
    ) -> None:
        self._start(bool(clockwise), skip_nan, threads, points, y)

    @overload
    def contains(self, points: float, y: float) -> bool: ...
    @overload
    def contains(self, points: Sequence[float]) -> bool: ...  # type: ignore[overload-overlap]
    @overload
    def contains(self, points: PointsLike, y: ColumnLike | None = None) -> NDArray[np.bool_]: ...
    def contains(self, points: Any, y: Any = None) -> bool | NDArray[np.bool_]:
        """Whether each point is inside or on the boundary, exactly: an array, or a bool for a lone (x, y)."""
        return self._locate(points, y) != _OUTSIDE

    @overload
    def distance(self, points: float, y: float) -> float: ...
    @overload
    def distance(self, points: Sequence[float]) -> float: ...  # type: ignore[overload-overlap]
    @overload
    def distance(self, points: PointsLike, y: ColumnLike | None = None) -> Floats: ...
    def distance(self, points: Any, y: Any = None) -> float | Floats:
        """Each point's distance from the hull, in O(log h): 0 inside and on the boundary.

        An empty hull gives infinity, and a skipped point NaN. A lone (x, y) gives a float.
        """
        return self._figures(self._C.distances, points, y, np.nan)

    def extreme(self, direction: ColumnLike) -> int:
        """The position in the stream of the corner furthest in a direction; of several, the least (x, y)."""
        if not len(self):
            raise ValueError("an empty hull has no extreme point")
        self._warn_if_unordered()
        position = ffi.new("uint64_t *")
        self._ask_at(self._C.extreme, direction, "direction", ffi.NULL, position)
        return int(position[0])

    @property
    def equations(self) -> Floats:
        """As scipy's: a row (a, b, c) for the edge from each corner to the next.

        (a, b) is the outward unit normal, and a x + b y + c is at most 0 inside. Two corners have two edges,
        which do not enclose them, and fewer have none.
        """
        with self._lock:
            equations, length = np.empty((len(self), 3)), ffi.new(SIZE_POINTER)
            self._handle.call(self._C.equations, ffi.from_buffer(DOUBLES, equations), len(equations), length)
        return equations[: length[0]]

    @property
    def diameter_ends(self) -> tuple[int, int]:
        """The positions in the stream of two corners that are a diameter apart."""
        if not len(self):
            raise ValueError("an empty hull has no diameter")
        measures = ffi.new("synhull_measures *")
        with self._lock:
            self._handle.call(self._C.measure, measures)
            first, second = self.indices[list(measures.diameter_ends)]
        return int(first), int(second)

    @property
    def __geo_interface__(self) -> dict[str, Any]:
        """GeoJSON: a counter-clockwise Polygon, or a LineString or Point if the hull is no more."""
        corners = [tuple(corner) for corner in self.points.tolist()]
        if len(corners) == 1:
            return {"type": "Point", "coordinates": corners[0]}
        if len(corners) == 2:
            return {"type": "LineString", "coordinates": corners}
        ring = corners + corners[:1]
        rings = [ring[::-1] if self._keywords["clockwise"] else ring]
        return {"type": "Polygon", "coordinates": rings if corners else []}

    def _repr_svg_(self) -> str:
        return draw(self.points, f"Hull: {len(self):,} of {self.seen:,} points", lambda corners: corners)

    def _figure(self, name: str) -> float:
        figure = ffi.new(DOUBLE_POINTER)
        with self._lock:
            if status := self._C.measure_columns(self._handle.pointer, [(NUMBERS[name], figure)], 1):
                check(status)
        return figure[0]  # type: ignore[no-any-return]

    def _array(self, name: str) -> Floats:
        values = np.empty(SHAPES[name])
        with self._lock:
            self._handle.call(self._C.measure_columns, [(NUMBERS[name], ffi.from_buffer(DOUBLES, values))], 1)
        return values
