"""The one reader: from points as people hold them to `synhull_points`.

`coordinates` finds x and y, `Coordinates.present` drops what is missing, and `Present.points` brings the
rest to a type that the library reads.
"""

import contextlib
from typing import Any, NamedTuple

import numpy as np

from . import _geometries
from ._axes import Axes, Need
from ._columns import Values, either, objects_in, ordered_words, values
from ._errors import warn
from ._library import Array, Indices
from ._options import Options
from ._pairing import Meaning, settled, warn_unless_aligned
from ._points import Points
from ._tables import Table, names_in, table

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
    meaning: Meaning = Meaning()

    def present(self, options: Options) -> Present:
        x, y, _, _ = self
        whole = Present(x.data, y.data, None, len(x.data))
        return whole.without(either(x.masked, y.masked), either(x.null, y.null), options)

    def points(self, options: Options) -> Points:
        return self.present(options).points(options)


def read(points: Any, y: Any, options: Options) -> Points:
    return coordinates(points, y, options).points(options)


def queries(points: Any, y: Any, options: Options) -> Coordinates:
    """An answer for each vertex of a line or a polygon would pass for its own."""
    if type(points) is not np.ndarray or type(y) not in _PLAIN or points.dtype.kind == "O":
        points, y = settled([points, y], needs_rows=True)
        points = (shapes := _geometries.find(points)) or points
        if shapes and shapes.has_extent:
            raise TypeError("a query takes Points: for each vertex, pass shapely.get_coordinates(points)")
    return coordinates(points, y, options, allow_lone=True)


def coordinates(points: Any, y: Any, options: Options, allow_lone: bool = False) -> Coordinates:
    """The first case that fits is taken. What they mean has met what is known."""
    if type(points) is np.ndarray and points.dtype.kind not in "OV" and type(y) in _PLAIN:
        if y is None:
            return _together(values(points), points, options, allow_lone)
        return _apart(Table((), [points, y]), options, allow_lone)
    if (
        y is None
        and type(points) in (list, tuple)
        and points
        and type(points[0]) in (tuple, list, float, int)
    ):
        # Records may yet follow the pairs, and then the general way reads them.
        with contextlib.suppress(ValueError):
            return _together(values(points), points, options, allow_lone)
    if type(points) not in _PLAIN or type(y) not in _PLAIN:
        if y is None and hasattr(type(points), "divisions") and (wide := table(points._meta)):
            # Before all of it is computed in vain.
            wide.pair(None)
        points, y = settled([points, y], options.needs_rows)
    if y is not None:
        names = tuple(getattr(each, "name", None) or None for each in (points, y))
        found = _apart(Table(() if None in names else names, [points, y]), options, allow_lone)
    elif shapes := _geometries.find(points):
        is_lone = allow_lone and shapes.is_lone and not shapes.has_extent
        both = shapes.as_one_set()
        found = Coordinates(both.at(np.s_[:, 0]), both.at(np.s_[:, 1]), is_lone, Meaning(crs=shapes.crs))
    elif named := table(points, options.known.names):
        named = named.pair(options.known.names)
        found = _apart(
            named._replace(columns=settled(named.columns, options.needs_rows)), options, allow_lone
        )
    else:
        found = _with_names(_together(values(points), points, options, allow_lone), points, options.known)
    return found._replace(meaning=options.known.meet(found.meaning))


def column(given: Any) -> Values:
    """Also takes a table of one column."""
    named = table(given) if hasattr(given, "columns") else None
    found = values(named.columns[0] if named and len(named.columns) == 1 else given)
    return found.at(np.s_[:, 0]) if found.data.shape[1:] == (1,) else found


def _apart(pair: Table, options: Options, allow_lone: bool) -> Coordinates:
    x, y = pair.columns
    if type(x) in _PLAIN and type(y) in _PLAIN:
        xs, ys, meaning = column(x), column(y), Meaning(pair.names or None)
    else:
        meaning = Meaning(pair.names or None, words=(ordered_words(x), ordered_words(y)))
        xs, ys = _axis(x, meaning.words[0], options), _axis(y, meaning.words[1], options)
    if allow_lone and xs.data.ndim == ys.data.ndim == 0:
        return Coordinates(xs.at(np.newaxis), ys.at(np.newaxis), True, meaning)
    if xs.data.ndim != 1 or xs.data.shape != ys.data.shape:
        raise ValueError(
            f"x and y must be one-dimensional and equally long, not of shapes {xs.data.shape} and "
            f"{ys.data.shape}: pass two columns, or one (n, 2) array, and options by keyword"
        )
    if type(y) not in _PLAIN:
        warn_unless_aligned(x, y, ("x", "y"))
    return Coordinates(xs, ys, False, meaning)


def _axis(given: Any, words: tuple[str, ...] | None, options: Options) -> Values:
    if words and options.need != Need.ORDER:
        raise TypeError("this call needs numbers, and categories have only an order: give each a number")
    found, places = column(given), {word: place for place, word in enumerate(words or ())}
    return found._replace(data=np.array([places.get(w, 0) for w in found.data], np.int64)) if words else found


def _with_names(found: Coordinates, given: Any, known: Meaning) -> Coordinates:
    """For points that are rows with names of their own."""
    rows, meaning = [given] if found.is_lone else objects_in(given), Meaning()
    for names in dict.fromkeys(map(names_in, rows)) if rows and names_in(rows[0]) else ():
        meaning = meaning.meet(Meaning(names))
    if meaning.names and hasattr(rows[0], "iloc"):
        if meaning.names[::-1] == known.names:
            return Coordinates(found.y, found.x, found.is_lone)
        if known.names is None:
            # As a mapping, it would go by these names.
            Meaning(("x", "y")).meet(meaning)
    return found._replace(meaning=meaning)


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
        raise ValueError(f"points must have shape (n, 2), not {shape}: {_cure(found.data, given, options)}")
    elif type(given) is tuple and len(given) == 2 and all(hasattr(each, "__array__") for each in given):
        warn(
            "a tuple of two arrays of two is read as two points: if they are x and y, as from np.nonzero, "
            f"pass {_transposed(given, options)}; if they are points, pass list(points)"
        )
    return Coordinates(found.at(np.s_[:, 0]), found.at(np.s_[:, 1]), is_lone)


def _cure(data: Array, given: Any, options: Options) -> str:
    if data.ndim == 1:
        apart = "x and y as two arguments" if options.takes_y_second else "np.column_stack([x, y])"
        return f"pass {apart}, or a list of (x, y) pairs"
    if data.ndim > 2:
        return "pass one set of points, or use a batch function for many"
    if data.size and (data.dtype == bool or (data.dtype == np.uint8 and data.shape[1] > 4)):
        return "for the pixels of a mask, with x across and y down, pass np.argwhere(points)[:, ::-1]"
    if (rows := objects_in(given)) and (names := names_in(rows[0])):
        return f"choose two of {list(names)}, as with [(p.x, p.y) for p in points]"
    whole = "points" if isinstance(given, np.ndarray) and given.ndim == 2 else "np.array(list(points))"
    is_numbered = len(data) > 1 and data[:, :1].ravel().tolist() == list(range(len(data)))
    choose = f"choose two columns, as with {whole}[:, {'1:3' if is_numbered else ':2'}]"
    if len(data) == 2:
        rows_apart = f"if its rows are x and y, pass {_transposed(given, options)}"
        return f"{rows_apart}; otherwise {choose}" if data.shape[1] > 2 else rows_apart
    return choose if data.shape[1] > 2 else "give each point an x and a y"


def _transposed(given: Any, options: Options) -> str:
    if isinstance(given, np.ndarray):
        return "*points or points.T" if options.takes_y_second else "points.T"
    return "*points" if options.takes_y_second else "np.transpose(points)"
