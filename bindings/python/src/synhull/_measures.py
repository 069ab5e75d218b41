"""The measures of hulls: their names, and those of many sets in one call."""

from typing import Any, Generic, TypeVar

import numpy as np

from ._axes import Need
from ._batch import solve_sets
from ._errors import check
from ._library import DOUBLES, SIZES, Array, Floats, Indices, ffi, lib
from ._options import hull_options
from ._points import Points
from ._sets import read_sets
from ._types import ColumnLike, Offsets, PointsLike

Figure = TypeVar("Figure")

_XY = ("x", "y")
# For each measure, the names of its values along each of its axes.
_AXES: dict[str, tuple[tuple[str, ...], ...]] = {
    "area": (),
    "perimeter": (),
    "centroid": (_XY,),
    "diameter": (),
    "width": (),
    "width_direction": (_XY,),
    "rectangle": (("0", "1", "2", "3"), _XY),
    "rectangle_area": (),
    "rectangle_sides": (("long", "short"),),
    "rectangle_angle": (),
    "circle_center": (_XY,),
    "circle_radius": (),
}
SHAPES = {name: tuple(map(len, axes)) for name, axes in _AXES.items()}
NUMBERS: dict[str, int] = {name: getattr(lib, f"SYNHULL_{name.upper()}") for name in _AXES}
_PICKLE_FORMAT = 1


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


class HullMeasures(Measured[Floats]):
    """What `measure_hulls` returns: one row a set in each measure, which is computed on first use.

    It holds a copy of the hulls' corners, so later changes to the points do not reach it.

    Attributes:
        labels: The sets' labels in ascending order, if `groups` was given; otherwise None.
    """

    __module__ = "synhull"

    def __init__(
        self, _x: Array, _y: Array, _ends: Indices, _labels: Array | None, _threads: int | None
    ) -> None:
        self.labels = _labels
        self._corners, self._ends, self._threads = Points(_x, _y), _ends, _threads
        self._known: dict[str, Floats] = {}

    def to_dict(self, *names: str) -> dict[str, Array]:
        """Flat columns for a DataFrame: the measures named, or else all, after "label" if there are labels.

        A measure of several values has a column for each, such as "centroid_x" and "rectangle_sides_long".
        """
        for name in set(names) - _AXES.keys():
            raise ValueError(f"{name!r} is no measure: choose from {', '.join(_AXES)}")
        self._compute(*(names := names or tuple(_AXES)))
        columns = {} if self.labels is None else {"label": self.labels}
        for name in names:
            for place in np.ndindex(SHAPES[name]):
                suffixes = (axis[at] for axis, at in zip(_AXES[name], place, strict=True))
                columns["_".join([name, *suffixes])] = self._known[name][:, *place]
        return columns

    def __len__(self) -> int:
        return len(self._ends) - 1

    def __repr__(self) -> str:
        return f"<HullMeasures of {len(self)} sets>"

    def __getstate__(self) -> dict[str, Any]:
        """Stored data: every later version must read this format."""
        corners = {"x": self._corners.x, "y": self._corners.y, "ends": self._ends}
        return {"format": _PICKLE_FORMAT, **corners, "labels": self.labels, "threads": self._threads}

    def __setstate__(self, state: dict[str, Any]) -> None:
        if state["format"] != _PICKLE_FORMAT:
            raise ValueError(f"this pickle has format {state['format']}: open it with a later synhull")
        x, y = (np.asarray(state[axis], state["x"].dtype.name).reshape(len(state["x"])) for axis in _XY)
        HullMeasures.__init__(self, x, y, np.array(state["ends"], np.intp), state["labels"], state["threads"])

    def _array(self, name: str) -> Floats:
        self._compute(name)
        return self._known[name]

    _figure = _array

    def _compute(self, *names: str) -> None:
        if fresh := {name: np.empty((len(self), *SHAPES[name])) for name in names if name not in self._known}:
            columns = [(NUMBERS[name], ffi.from_buffer(DOUBLES, values)) for name, values in fresh.items()]
            options = hull_options(threads=self._threads).with_flag(lib.SYNHULL_TRUST_INPUT)
            sets = ffi.from_buffer(SIZES, self._ends), len(self)
            check(
                lib.synhull_measure_hulls(self._corners.struct, *sets, options.struct, columns, len(columns))
            )
            for values in fresh.values():
                values.flags.writeable = False
            self._known |= fresh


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
    """
    options = hull_options(skip_nan=skip_nan, threads=threads, need=Need.VALUES)
    sets = read_sets(points, offsets, groups, y, options._replace(on_unordered=None))
    corners, ends = solve_sets(lib.synhull_hull_batch, sets, options)
    return HullMeasures(sets.given.x[corners], sets.given.y[corners], ends, sets.labels, threads)
