"""The points of GeoJSON and of shapely's geometries. Whoever holds one of those has imported shapely."""

import numbers
import sys
from collections.abc import Iterable, Mapping
from typing import Any, NamedTuple

import numpy as np

from ._columns import MASKED, Values, is_null, objects_in, values
from ._library import Indices

_CONTENTS = ("features", "geometry", "geometries", "coordinates")


class Shapes(NamedTuple):
    """Geometry g has the `coordinates` from `starts[g]` to before `starts[g + 1]`."""

    coordinates: Values
    starts: Indices
    # Whether any is more than a Point.
    has_extent: bool
    is_lone: bool
    crs: Any
    # What they came in, which may have an index.
    holder: Any

    def as_one_set(self) -> Values:
        """Points keep their rows, and those that are None or empty are masked."""
        is_empty = np.diff(self.starts) == 0
        if self.has_extent or not is_empty.any():
            return self.coordinates
        rows = np.minimum(self.starts[:-1], self.starts[-1] - 1)
        found = self.coordinates.at(rows) if self.starts[-1] else Values(np.zeros((len(rows), 2)))
        return found.with_gaps(MASKED * np.column_stack([is_empty] * 2))


def find(given: Any) -> Shapes | None:
    """The geometries that this is or holds, if any."""
    if getattr(given, "active_geometry_name", None) is not None and hasattr(given, "columns"):
        given = given.geometry
    is_declared = getattr(getattr(given, "dtype", None), "name", None) == "geometry"
    items = np.asarray(given).tolist() if is_declared else objects_in(given) or [given]
    first = next((item for item in items if not is_null(item)), None)
    shapely = sys.modules.get("shapely")
    if shapely and (is_declared or isinstance(first, shapely.Geometry)):
        geometries = np.fromiter(items, object, len(items))
        for row in np.flatnonzero(~shapely.is_geometry(geometries)):
            geometries[row] = _absent(geometries[row], int(row))
        sizes, kinds = shapely.get_num_coordinates(geometries), shapely.get_type_id(geometries)
        found, has_extent = Values(shapely.get_coordinates(geometries)), ((kinds > 0) & (sizes > 0)).any()
    elif (whole := geojson(first)) is not None:
        items = whole.get("features", items) if first is given else items
        each = [_positions(geojson(item) or _absent(item, row)) for row, item in enumerate(items)]
        sizes, positions = np.array([*map(len, each)], np.intp), [pair for some in each for pair in some]
        found, has_extent = values(positions or np.empty((0, 2))), (sizes > 1).any()
    else:
        return None
    is_lone, starts = len(items) == 1 and items[0] is given, np.cumsum(np.append(0, sizes), dtype=np.intp)
    return Shapes(found, starts, bool(has_extent), is_lone, given.crs if is_declared else None, given)


def chains_in(given: Any) -> int:
    """How many lines and rings the geometries have, holes included."""
    if getattr(given, "active_geometry_name", None) is not None and hasattr(given, "columns"):
        given = given.geometry
    if (shapely := sys.modules.get("shapely")) and isinstance(given, shapely.Geometry):
        if hasattr(given, "geoms"):
            return sum(map(chains_in, given.geoms))
        return int(shapely.get_num_interior_rings(given) + (shapely.get_num_coordinates(given) > 1))
    if whole := geojson(given):
        return chains_in(next(whole[key] for key in _CONTENTS if key in whole))
    if not isinstance(given, Iterable) or not (items := list(given)):
        return 0
    is_position = isinstance(items[0], Iterable) and isinstance(next(iter(items[0]), None), numbers.Number)
    return 1 if is_position else sum(map(chains_in, items))


def _absent(item: Any, row: int) -> Any:
    if not is_null(item):
        raise TypeError(f"item {row} is a {type(item).__name__} among geometries: give only one kind")


def geojson(item: Any) -> Mapping[str, Any] | None:
    item = item if isinstance(item, Iterable) else getattr(item, "__geo_interface__", None)
    is_typed = isinstance(item, Mapping) and isinstance(item.get("type"), str)
    return item if is_typed and any(key in item for key in _CONTENTS) else None


def _positions(item: Any) -> list[Any]:
    """Z is left out."""
    if isinstance(item, Mapping):
        return _positions(next((item[key] for key in _CONTENTS if key in item), None))
    if item is None or not len(item):
        return []
    if hasattr(item[0], "__len__") and not isinstance(item[0], str):
        return [position for part in item for position in _positions(part)]
    if len(item) < 2:
        raise ValueError(f"a GeoJSON position is only {item}: give each an x and a y")
    return [list(item[:2])]
