"""The one reader: from points as people hold them to `synhull_points`. No other library is imported.

`coordinates` finds x and y, `Coordinates.present` drops what is missing, and `Present.points` brings the
rest to a type that the library reads.
"""

from collections.abc import Iterator, Mapping
from typing import Any, NamedTuple

import numpy as np

from . import _geometries
from ._axes import Axes
from ._columns import Values, either, fields, values
from ._errors import warn
from ._library import Array, Indices
from ._options import Options
from ._pairing import computed, warn_unless_aligned
from ._points import Points

_PLAIN = (np.ndarray, list, tuple, type(None))


class Present(NamedTuple):
    """Two columns as they were given. If some points were left out, `rows` numbers those that remain."""

    x: Array
    y: Array
    rows: Indices | None
    total: int

    def points(self, options: Options) -> Points:
        axes = Axes(self.x, self.y, options.need)
        if (columns := axes.unchanged()) is not None:
            return Points(columns[0], columns[1], self.rows, self.total)
        # A NaN stops its column from joining one of integers, and has no place in an order.
        if (is_nan := (axes.x != axes.x) | (axes.y != axes.y)).any():
            return self.without(None, is_nan, options).points(options)
        x, y = axes.changed()
        return Points(x, y, self.rows, self.total)

    def without(self, masked: Array | None, null: Array | None, options: Options) -> "Present":
        if null is not None and not options.skip_nan:
            for at in np.flatnonzero(null if masked is None else null & ~masked)[:1]:
                row = at if self.rows is None else self.rows[at]
                raise ValueError(f"point {row} has a null or NaN coordinate: {options.nan_cure}")
        if (absent := either(masked, null)) is None or not absent.any():
            return self
        kept = np.flatnonzero(~absent)
        return Present(self.x[kept], self.y[kept], kept if self.rows is None else self.rows[kept], self.total)


class Coordinates(NamedTuple):
    """Two columns of one length, or the two values of a lone point."""

    x: Values
    y: Values
    is_lone: bool = False

    def present(self, options: Options) -> Present:
        x, y, _ = self
        whole = Present(x.data, y.data, None, len(x.data))
        return whole.without(either(x.masked, y.masked), either(x.null, y.null), options)


def read(points: Any, y: Any, options: Options) -> Points:
    return coordinates(points, y, options).present(options).points(options)


def read_one_or_many(points: Any, y: Any, options: Options) -> tuple[Points, bool]:
    """Also takes a lone point, and tells whether it was given one."""
    found = coordinates(points, y, options, allow_lone=True)
    return found.present(options).points(options), found.is_lone


def read_queries(points: Any, y: Any, options: Options) -> tuple[Points, bool]:
    """As `read_one_or_many`. An answer for each vertex of a line or a polygon would pass for its own."""
    points = list(points) if isinstance(points, Iterator) else points
    if (geometries := _geometries.find(points)) is not None and _geometries.has_extent(geometries):
        raise TypeError(
            "a query takes Points: to ask about each vertex, pass shapely.get_coordinates(points)"
        )
    return read_one_or_many(points, y, options)


def coordinates(points: Any, y: Any, options: Options, allow_lone: bool = False) -> Coordinates:
    """The first case that fits is taken."""
    if type(points) not in _PLAIN or type(y) not in _PLAIN:
        if y is None and hasattr(points, "npartitions") and is_frame(points):
            # Before all of it is computed in vain.
            _refuse_wide_frame(points)
        points, y = computed({"x": points, "y": y}).values()
    if y is not None:
        return _apart(points, y, allow_lone)
    if isinstance(points, Iterator):
        points = list(points)
    if (geometries := _geometries.find(points)) is not None:
        found = _geometries.as_one_set(geometries)
        return _together(
            found if allow_lone or found.data.ndim == 2 else found.at(np.newaxis), points, options, allow_lone
        )
    if isinstance(points, Mapping):
        x, y = computed(dict(zip("xy", fields(points), strict=True))).values()
        return _apart(x, y, allow_lone)
    if is_frame(points):
        _refuse_wide_frame(points)
        x, y = _frame_columns(points)
        return _apart(x, y, allow_lone)
    if isinstance(points, list | tuple) and points and isinstance(points[0], np.void):
        points = np.asarray(points)
    if isinstance(dtype := getattr(points, "dtype", None), np.dtype) and dtype.names:
        x, y = fields({name: points[name] for name in dtype.names})
        return _apart(x, y, allow_lone)
    return _together(values(points), points, options, allow_lone)


def column(given: Any) -> Values:
    """Also takes a table of one column."""
    if is_frame(given) and given.shape[1] == 1:
        (given,) = _frame_columns(given)
    found = values(given)
    return found.at(np.s_[:, 0]) if found.data.shape[1:] == (1,) else found


def is_frame(given: Any) -> bool:
    return type(given) not in _PLAIN and hasattr(given, "columns") and hasattr(given, "shape")


def _apart(x: Any, y: Any, allow_lone: bool) -> Coordinates:
    xs, ys = column(x), column(y)
    if allow_lone and xs.data.ndim == ys.data.ndim == 0:
        return Coordinates(xs.at(np.newaxis), ys.at(np.newaxis), is_lone=True)
    if xs.data.ndim != 1 or xs.data.shape != ys.data.shape:
        raise ValueError(
            f"x and y must be one-dimensional and equally long, not of shapes {xs.data.shape} and "
            f"{ys.data.shape}: pass two columns, or one (n, 2) array, and options by keyword"
        )
    if type(y) not in _PLAIN:
        warn_unless_aligned(x, y, ("x", "y"))
    return Coordinates(xs, ys)


def _together(found: Values, given: Any, options: Options, allow_lone: bool) -> Coordinates:
    shape = found.data.shape
    is_lone = allow_lone and shape == (2,)
    if shape == (0,):
        return Coordinates(found, found)
    if is_lone:
        found = found.at(np.newaxis)
    elif shape[1:] == (1, 2):
        found = found.at(np.s_[:, 0])
    elif not shape:
        raise TypeError(f"points cannot be a {type(given).__name__}: pass an array or a list of (x, y) pairs")
    elif shape[1:] != (2,):
        raise ValueError(f"points must have shape (n, 2), not {shape}: {_cure_for(shape, given, options)}")
    elif type(given) is tuple and len(given) == 2 and all(hasattr(each, "__array__") for each in given):
        warn(
            "a tuple of two arrays of two is read as two points: if they are x and y, as from np.nonzero, "
            f"pass {_transposed(given, options)}; if they are points, pass list(points)"
        )
    return Coordinates(found.at(np.s_[:, 0]), found.at(np.s_[:, 1]), is_lone)


def _cure_for(shape: tuple[int, ...], given: Any, options: Options) -> str:
    if len(shape) == 1:
        apart = "x and y as two arguments" if options.takes_y_second else "np.column_stack([x, y])"
        return f"pass {apart}, or a list of (x, y) pairs"
    if len(shape) > 2:
        return "pass one set of points, or use a batch function for many"
    is_array = isinstance(given, np.ndarray) and given.ndim == 2
    choose = f"choose two columns, as with {'points' if is_array else 'np.array(list(points))'}[:, :2]"
    if shape[0] == 2:
        rows = f"if its rows are x and y, pass {_transposed(given, options)}"
        return f"{rows}; otherwise {choose}" if shape[1] > 2 else rows
    return choose if shape[1] > 2 else "give each point an x and a y"


def _transposed(given: Any, options: Options) -> str:
    if isinstance(given, np.ndarray):
        return "*points or points.T" if options.takes_y_second else "points.T"
    return "*points" if options.takes_y_second else "np.transpose(points)"


def _refuse_wide_frame(given: Any) -> None:
    if given.shape[1] != 2:
        choose = "frame[['x', 'y']]" if hasattr(given, "iloc") else "frame.select(['x', 'y'])"
        raise ValueError(f"the frame has {given.shape[1]} columns: choose two, as with {choose}")


def _frame_columns(frame: Any) -> list[Any]:
    """Each column apart, since a frame's own conversion would round integers that stand beside floats."""
    if hasattr(frame, "iloc"):
        return [frame.iloc[:, number] for number in range(frame.shape[1])]
    return list(frame.get_columns() if hasattr(frame, "get_columns") else frame.columns)
