"""A convex hull that grows, and answers questions."""

import operator
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from ._input import PointsLike
from ._library import Array, ffi
from ._live import Live, Location
from ._options import hull_options
from ._svg import draw


class Hull(Live):
    """The hull of a stream of points: always what `convex_hull` would give on all of them.

    It keeps only its corners. The arguments are as for `convex_hull`. The measures are 0 while it is empty.
    """

    # Pickles name the class by this.
    __module__ = "synhull"
    _KIND = "hull"
    _OPTIONS = hull_options

    def __init__(
        self,
        points: PointsLike = (),
        y: ArrayLike | None = None,
        *,
        clockwise: bool = False,
        skip_nan: bool = False,
        threads: int = 1,
    ) -> None:
        self._start(
            {"clockwise": bool(clockwise), "skip_nan": bool(skip_nan), "threads": operator.index(threads)}
        )
        self.add(points, y)

    def contains(self, points: PointsLike, y: ArrayLike | None = None) -> Any:
        """Whether each point is inside or on the boundary, exactly: an array, or a bool for a lone (x, y)."""
        return self.locate(points, y) != Location.OUTSIDE

    def extreme(self, direction: ArrayLike) -> int:
        """The position in the stream of the corner furthest in a direction; of several, the least (x, y)."""
        if not len(self):
            raise ValueError("an empty hull has no extreme point")
        position = ffi.new("uint64_t *")
        self._ask_at("extreme", direction, "direction", ffi.NULL, position)
        return int(position[0])

    @property
    def area(self) -> float:
        """The area enclosed."""
        return float(self._measures().area)

    @property
    def perimeter(self) -> float:
        """The length of the boundary. For two points, twice their distance."""
        return float(self._measures().perimeter)

    @property
    def diameter(self) -> float:
        """The greatest distance between two points."""
        return float(self._measures().diameter)

    @property
    def diameter_ends(self) -> tuple[int, int]:
        """The positions in the stream of two corners that are a diameter apart."""
        if not len(self):
            raise ValueError("an empty hull has no diameter")
        with self._lock:
            measures = self._measures()
            first, second = self.indices[list(measures.diameter_ends)]
        return int(first), int(second)

    @property
    def width(self) -> float:
        """The least distance between two parallel lines that enclose the hull."""
        return float(self._measures().width)

    @property
    def rectangle(self) -> Array:
        """The corners of the enclosing rectangle of least area, counter-clockwise, as a (4, 2) array."""
        measures = self._measures()
        return np.array([list(corner) for corner in measures.rectangle])

    @property
    def rectangle_area(self) -> float:
        """The area of that rectangle."""
        return float(self._measures().rectangle_area)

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
        return draw(self.points, repr(self), lambda corners: corners)

    def _measures(self) -> Any:
        measures = ffi.new("synhull_measures *")
        with self._lock:
            self._handle.call("measure", measures)
        return measures
