"""The measures of hulls: their names, and those of many sets in one call."""

from collections.abc import Callable, Iterator
from typing import Any, Generic, Self, TypeVar, overload

from ._corners import corners_of, measuring_options, read_hulls
from ._figures import XY, Axes, Block, Figures, number_of
from ._library import Array, Floats, lib
from ._sets import Sets, count_of, read_windows
from ._types import ColumnLike, Offsets, PointsLike

Figure = TypeVar("Figure")

_AXES: Axes = {
    "area": (),
    "perimeter": (),
    "centroid": (XY,),
    "diameter": (),
    "width": (),
    "width_direction": (XY,),
    "rectangle": (("0", "1", "2", "3"), XY),
    "rectangle_area": (),
    "rectangle_sides": (("long", "short"),),
    "rectangle_angle": (),
    "circle_center": (XY,),
    "circle_radius": (),
    "second_moments": (("xx", "yy", "xy"),),
}
SHAPES = {name: tuple(map(len, axes)) for name, axes in _AXES.items()}
NUMBERS = {name: number_of(name) for name in _AXES}
# Programs store these columns and count on them, so a table has any other only if it is named.
_IN_A_TABLE = tuple(name for name in _AXES if name != "second_moments")


class _YieldingProperty:
    """A property that gives way to an attribute of its name, which a subclass or its pickle may have."""

    def __init__(self, read: Callable[[Any], Floats]) -> None:
        self._read, self.__doc__ = read, read.__doc__

    @overload
    def __get__(self, instance: None, owner: type | None = None) -> Self: ...
    @overload
    def __get__(self, instance: object, owner: type | None = None) -> Floats: ...
    def __get__(self, instance: object, owner: type | None = None) -> Self | Floats:
        return self if instance is None else self._read(instance)


class Measured(Generic[Figure]):
    """The measures of one hull, or of many with one row each."""

    def _figure(self, name: str) -> Figure:
        raise NotImplementedError

    def _array(self, name: str) -> Floats:
        raise NotImplementedError

    @property
    def area(self) -> Figure:
        """The area enclosed."""
        return self._figure("area")

    @property
    def perimeter(self) -> Figure:
        """The length of the boundary. For two points, twice their distance."""
        return self._figure("perimeter")

    @property
    def centroid(self) -> Floats:
        """The (x, y) of the area's centre of mass. For two points their middle, and for none NaN."""
        return self._array("centroid")

    @property
    def diameter(self) -> Figure:
        """The greatest distance between two points."""
        return self._figure("diameter")

    @property
    def width(self) -> Figure:
        """The least distance between two parallel lines that enclose the hull."""
        return self._figure("width")

    @property
    def width_direction(self) -> Floats:
        """The unit vector across those lines that points up, or else to the right."""
        return self._array("width_direction")

    @property
    def rectangle(self) -> Floats:
        """The (4, 2) corners of the enclosing rectangle of least area, counter-clockwise.

        Its first side runs along an edge: of those that tie, the first counter-clockwise from the least
        (x, y).
        """
        return self._array("rectangle")

    @property
    def rectangle_area(self) -> Figure:
        """The area of that rectangle."""
        return self._figure("rectangle_area")

    @property
    def rectangle_sides(self) -> Floats:
        """Its longer side and its shorter."""
        return self._array("rectangle_sides")

    @property
    def rectangle_angle(self) -> Figure:
        """The radians from the x axis to its longer side, or to a square's first, from -pi/2 to pi/2."""
        return self._figure("rectangle_angle")

    @property
    def circle_center(self) -> Floats:
        """The (x, y) of the centre of the smallest enclosing circle. For no points, NaN."""
        return self._array("circle_center")

    @property
    def circle_radius(self) -> Figure:
        """The radius of that circle."""
        return self._figure("circle_radius")

    @_YieldingProperty
    def second_moments(self) -> Floats:
        """The integrals of x x, y y and x y over the area, with x and y counted from the centroid.

        The sum of the first two is the moment of inertia at a density of 1. A flat hull gives zeros.
        """
        return self._array("second_moments")


class HullMeasures(Figures, Measured[Floats]):
    """What `measure_hulls` returns: one row a set in each measure, which is computed on first use.

    It holds a copy of the hulls' corners, or of the points under overlapping windows, so later changes to the
    points do not reach it.

    Attributes:
        labels: The sets' labels in ascending order, if `groups` was given; otherwise None.
    """

    __module__ = "synhull"
    _AXES = _AXES
    _FUNCTION = lib.synhull_measure_hulls

    def to_dict(self, *names: str) -> dict[str, Array]:
        """Flat columns for a DataFrame: "label" if there are labels, and the measures named.

        With none named, it has all but `second_moments`. A measure of several values has a column for each,
        such as "centroid_x" and "rectangle_sides_long".
        """
        columns = self._flat_columns(names or _IN_A_TABLE)
        return columns if self.labels is None else {"label": self.labels} | columns

    def __len__(self) -> int:
        return count_of(self._hulls)

    def __repr__(self) -> str:
        return f"<HullMeasures of {len(self)} sets>"

    def _figure(self, name: str) -> Floats:
        return self._array(name)

    def _blocks(self) -> Iterator[Block]:
        if isinstance(self._hulls, Sets):
            yield slice(None), self._hulls, ()
            return
        for rows in self._hulls.blocks(len(self), self._options):
            yield rows, corners_of(read_windows(self._hulls, rows, self._options), self._options), ()


def measure_hulls(
    points: PointsLike,
    offsets: Offsets | None = None,
    *,
    groups: ColumnLike | None = None,
    y: ColumnLike | None = None,
    skip_nan: bool = False,
    threads: int | None = 1,
) -> HullMeasures:
    """The area, rectangle, circle and other measures of the hull of each of many sets.

    The sets are given as for `convex_hull_batch`. `pd.DataFrame(measures.to_dict())` makes a table of them.
    Overlapping windows take memory by the points under them, and are solved again for each measure: to get
    several in one pass, name them to `to_dict`.
    """
    options = measuring_options(skip_nan, threads)
    return HullMeasures(read_hulls(points, offsets, groups, y, options), options)
