"""The one reader: from points as people hold them to `synhull_points`.

`opened` computes what is lazy, `located` finds x and y, and `Coordinates.points` drops what is missing and
brings the rest to a type that the library reads.
"""

import functools
from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple

import numpy as np

from . import _geometries
from ._axes import Need, in_one_type
from ._columns import NULL, Values, objects_in, of_list, ordered_words, values
from ._errors import warn
from ._geometries import Shapes
from ._library import Array, Indices
from ._options import Options
from ._pairing import Meaning, settled, warn_unless_aligned
from ._points import Points
from ._tables import Table, named_column, names_in, table

_PLAIN = (np.ndarray, list, tuple)
_PLAIN_ITEMS = {*_PLAIN, float, int, np.float64, np.int64}


class Coordinates(NamedTuple):
    """Two columns of one length, or the two values of a lone point."""

    x: Values
    y: Values
    is_lone: bool = False
    meaning: Meaning = Meaning()

    def points(self, options: Options) -> Points:
        x, y, _, _ = self
        rows = kept_rows((x, y), "coordinate", options)
        xs, ys = (x.data, y.data) if rows is None else (x.data[rows], y.data[rows])
        if isinstance(found := in_one_type(xs, ys, options.need), list):
            return Points(found[0], found[1], rows, len(x.data))
        is_nan = np.zeros(len(x.data), bool)
        is_nan[slice(None) if rows is None else rows] = found
        return Coordinates(x.with_gaps(is_nan), y).points(options)


def kept_rows(columns: Sequence[Values], noun: str, options: Options) -> Indices | None:
    """Those with no gap in any column, or None for all."""
    each = [column.gaps for column in columns if column.gaps is not None]
    if not each or not (gaps := functools.reduce(np.bitwise_or, each)).any():
        return None
    if not options.skip_nan and (is_null := gaps == NULL).any():
        raise ValueError(f"point {is_null.argmax()} has a null or NaN {noun}: {options.nan_cure}")
    return np.flatnonzero(np.logical_not(gaps))


def read(points: Any, y: Any, options: Options) -> Points:
    return coordinates(points, y, options).points(options)


def coordinates(
    points: Any, y: Any, options: Options, allow_lone: bool = False, is_query: bool = False
) -> Coordinates:
    """Plain arguments take short cuts. What any others mean has met what is known."""
    if type(points) in _PLAIN and type(y) in _PLAIN:
        return _apart(Table((), [points, y]), options, allow_lone)
    if y is None and type(points) is np.ndarray and points.dtype.kind not in "OV":
        return _together(values(points), points, options, allow_lone)
    if y is None and type(points) in (list, tuple) and (kinds := set(map(type, points))) <= _PLAIN_ITEMS:
        return _together(of_list(points, kinds), points, options, allow_lone)
    (given,) = opened(points, y, options)
    # An answer for each vertex of a line or a polygon would pass for its own.
    if is_query and isinstance(given, Shapes) and given.has_extent:
        raise TypeError("a query takes Points: for each vertex, pass shapely.get_coordinates(points)")
    return located(given, options, allow_lone)


def opened(points: Any, y: Any, options: Options, *keys: Any) -> list[Any]:
    """The points and the keys, settled together. x and y apart become a Table, and geometries Shapes."""
    if y is not None:
        pair = Table((), [points, y])
    elif isinstance(points, Mapping) and not _geometries.geojson(points):
        pair = Table(tuple(points), list(points.values())).pair(options.known.names)
    else:
        meta = points._meta if hasattr(type(points), "divisions") else None
        if meta is not None and not _geometries.find(meta) and (wide := table(meta)):
            # Before all of it is computed in vain.
            wide.pair(())
        points, *others = settled([points, *keys], options.on_unordered)
        return [_geometries.find(points) or points, *others]
    x, y, *others = settled([*pair.columns, *keys], options.on_unordered)
    return [Table(pair.names, [x, y]), *others]


def located(given: Any, options: Options, allow_lone: bool = False) -> Coordinates:
    """For points that are `opened`."""
    if isinstance(given, Table):
        found = _apart(given, options, allow_lone)
    elif isinstance(given, Shapes):
        is_lone = allow_lone and given.is_lone and not given.has_extent
        found = Coordinates(*given.as_one_set().axes(), is_lone, Meaning(crs=given.crs))
    elif named := table(given, options.known.names):
        found = _apart(named.pair(options.known.names), options, allow_lone)
        found = found if named.is_frame else _with_names(found, given, options)
    else:
        found = _with_names(_together(values(given), given, options, allow_lone), given, options)
    return Coordinates(found.x, found.y, found.is_lone, options.known.meet(found.meaning))


def column(given: Any) -> Values:
    found = values(given)
    return found.at(np.s_[:, 0]) if found.data.shape[1:] == (1,) else found


def _apart(pair: Table, options: Options, allow_lone: bool) -> Coordinates:
    x, y = pair.columns
    if type(x) in _PLAIN and type(y) in _PLAIN:
        xs, ys, meaning = column(x), column(y), Meaning((pair.names,) if pair.names else ())
    else:
        (x_name, x), (y_name, y) = map(named_column, pair.columns)
        names = pair.names or (() if x_name is None or y_name is None else (x_name, y_name))
        meaning = Meaning((names,) if names else (), words=(ordered_words(x), ordered_words(y)))
        xs, ys = _axis(x, meaning.words[0], options), _axis(y, meaning.words[1], options)
    if allow_lone and xs.data.ndim == ys.data.ndim == 0:
        return Coordinates(xs.at(np.newaxis), ys.at(np.newaxis), True, meaning)
    if xs.data.ndim != 1 or xs.data.shape != ys.data.shape:
        raise ValueError(
            f"x and y must be one-dimensional and equally long, not of shapes {xs.data.shape} and "
            f"{ys.data.shape}: pass two columns, or one (n, 2) array, and options by keyword"
        )
    if type(y) not in _PLAIN and not pair.is_frame:
        warn_unless_aligned(x, y, ("x", "y"))
    return Coordinates(xs, ys, False, meaning)


def _axis(given: Any, words: tuple[str, ...] | None, options: Options) -> Values:
    if not words:
        return column(given)
    if options.need != Need.ORDER:
        raise TypeError("this call needs numbers, and categories have only an order: give each a number")
    found, places = column(given), {word: place for place, word in enumerate(words)}
    return found._replace(data=np.array([places.get(word, 0) for word in found.data], np.int64))


def _with_names(found: Coordinates, given: Any, options: Options) -> Coordinates:
    """For points that were read by position, and have names of their own."""
    is_one_row = found.is_lone or hasattr(type(given), "levels") or hasattr(type(given), "indexes")
    rows = [given] if is_one_row else objects_in(given)
    kinds = {kind for kind in set(map(type, rows)) if hasattr(kind, "_fields") or hasattr(kind, "to_numpy")}
    if not kinds:
        return found
    each = (names for row in rows if type(row) in kinds for names in names_in(row))
    meaning = found.meaning.meet(Meaning(tuple(dict.fromkeys(each))))
    if hasattr(rows[0], "iloc") and meaning.names and meaning.names[0] not in options.known.names:
        if meaning.names[0][::-1] in options.known.names:
            return Coordinates(found.y, found.x, found.is_lone)
        # As a mapping, it would go by these names.
        Meaning((("x", "y"),)).meet(meaning)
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
    return Coordinates(*found.axes(), is_lone)


def _cure(data: Array, given: Any, options: Options) -> str:
    if data.ndim == 1:
        apart = "x and y as two arguments" if options.takes_y_second else "np.column_stack([x, y])"
        return f"pass {apart}, or a list of (x, y) pairs"
    if data.ndim > 2:
        return "pass one set of points, or use a batch function for many"
    is_image = data.dtype == np.uint8 or (
        len(data) > 4 and data.dtype.kind in "iuf" and np.isin(data, (0, 1)).all()
    )
    if data.size and (data.dtype == bool or (is_image and data.shape[1] > 4)):
        return "for the pixels of a mask, with x across and y down, pass np.argwhere(points)[:, ::-1]"
    if (rows := objects_in(given)) and (names := names_in(rows[0])):
        return f"choose two of {list(names[0])}, as with [(p.x, p.y) for p in points]"
    two, but = ("1:3", ", without the first if it is an index") if _has_index(data, rows) else (":2", "")
    is_matrix = isinstance(given, np.ndarray) and given.ndim == 2
    code = f"points[:, {two}]" if is_matrix else f"[list(p)[{two}] for p in points]"
    choose = f"choose two columns{but}, as with {code}"
    if len(data) == 2:
        rows_apart = f"if its rows are x and y, pass {_transposed(given, options)}"
        return f"{rows_apart}; otherwise {choose}" if data.shape[1] > 2 else rows_apart
    return choose if data.shape[1] > 2 else "give each point an x and a y"


def _has_index(data: Array, rows: Sequence[Any]) -> bool:
    """As from itertuples: the first column numbers the rows, or has distinct labels of a type of its own."""
    if len(data) < 2 or data.shape[1] < 3:
        return False
    if set(map(type, rows)) == {tuple} and not isinstance(rows[0][0], type(rows[0][1]) | float):
        return len({str(row[0]) for row in rows}) == len(rows)
    return data.dtype.kind in "iuf" and np.array_equal(np.sort(data[:, 0]), np.arange(len(data)))


def _transposed(given: Any, options: Options) -> str:
    if isinstance(given, np.ndarray):
        return "*points or points.T" if options.takes_y_second else "points.T"
    return "*points" if options.takes_y_second else "np.transpose(points)"
