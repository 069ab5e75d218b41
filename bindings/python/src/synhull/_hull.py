"""A convex hull that grows, and answers questions."""

from collections.abc import Sequence
from typing import Any, cast, overload

import numpy as np
from numpy.typing import NDArray

from ._errors import check
from ._handle import Handle, functions_of
from ._library import DOUBLE_POINTER, DOUBLES, SIZE_POINTER, Floats, ffi, lib
from ._live import Live, public
from ._measures import NUMBERS, SHAPES, Measured
from ._options import hull_options
from ._svg import draw
from ._types import ColumnLike, PointsLike

_OUTSIDE: int = lib.SYNHULL_OUTSIDE


def _signed_distances(hull: Any, points: Any, distances: Any) -> Any:
    return lib.synhull_live_hull_nearest(hull, points, distances, ffi.NULL)


def _nearest_points(hull: Any, points: Any, xy: Any) -> Any:
    return lib.synhull_live_hull_nearest(hull, points, ffi.NULL, xy)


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

    @overload
    def signed_distance(self, points: float, y: float) -> float: ...
    @overload
    def signed_distance(self, points: Sequence[float]) -> float: ...  # type: ignore[overload-overlap]
    @overload
    def signed_distance(self, points: PointsLike, y: ColumnLike | None = None) -> Floats: ...
    def signed_distance(self, points: Any, y: Any = None) -> float | Floats:
        """As `distance`, but inside it is minus the distance from the boundary. The sign is exact.

        A point outside takes O(log h), and one inside O(h).
        """
        return self._figures(_signed_distances, points, y, np.nan)

    def nearest(self, points: PointsLike | float, y: ColumnLike | None = None) -> Floats:
        """The hull's nearest point to each, in O(log h): the point itself if it is inside or on the boundary.

        The answer is an (n, 2) array of float64, or of shape (2,) for a lone (x, y). An empty hull and a
        skipped point give NaN.
        """
        return cast(Floats, self._figures(_nearest_points, points, y, np.nan, gives_xy=True))

    def intersection(self, other: "Hull") -> Floats:
        """The corners of what the two hulls share, as an (n, 2) array of float64, in time linear in theirs.

        They are rounded, and listed as this hull's are. Hulls that touch share one point, or a segment's two,
        and hulls that are apart none.
        """
        if not isinstance(other, Hull):
            raise TypeError(
                f"a hull intersects only another hull, not a {type(other).__name__}: pass Hull(other)"
            )
        # Through a copy, so that two locks are never held at once.
        with other._lock:
            members = other._handle.members()
        self._known.meet(other._known)
        with self._lock:
            handle, (members,) = self._handle.meet(members)
            copy = Handle(self._C, handle.dtype, handle.options)
            copy.add(members)
            corners, length = np.empty((len(self) + len(members.x), 2)), ffi.new(SIZE_POINTER)
            output = ffi.from_buffer(DOUBLES, corners), len(corners), length
            handle.call(self._C.intersection, copy.pointer, *output)
        return corners[: length[0]].copy()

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
