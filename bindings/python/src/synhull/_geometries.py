"""The points of shapely's geometries. It is never imported: whoever holds a geometry has done that."""

import sys
from typing import Any

import numpy as np

from ._columns import Values, is_null
from ._library import Array, Indices


def find(given: Any) -> Any:
    """The one geometry, or the array of geometries and None, that this is or holds; otherwise None."""
    if (shapely := sys.modules.get("shapely")) is None or isinstance(given, shapely.Geometry):
        return given if shapely else None
    if getattr(given, "active_geometry_name", None) is not None and hasattr(given, "columns"):
        given = given.geometry
    is_declared = getattr(dtype := getattr(given, "dtype", None), "name", None) == "geometry"
    if not (
        isinstance(given, list | tuple) or is_declared or (isinstance(dtype, np.dtype) and dtype.kind == "O")
    ):
        return None
    items = given if isinstance(given, list | tuple) else np.asarray(given).reshape(-1)
    if not is_declared and not isinstance(
        next((item for item in items if not is_null(item)), None), shapely.Geometry
    ):
        return None
    geometries = np.fromiter(items, object, len(items))
    for row in np.flatnonzero(~shapely.is_geometry(geometries)):
        if not is_null(geometries[row]):
            raise TypeError(
                f"item {row} is a {type(geometries[row]).__name__} among geometries: give only one kind"
            )
        geometries[row] = None
    return geometries


def has_extent(geometries: Any) -> bool:
    """Whether any is more than a Point."""
    shapely = sys.modules["shapely"]
    return bool(
        np.any((shapely.get_type_id(geometries) > shapely.GeometryType.POINT) & ~shapely.is_empty(geometries))
    )


def as_one_set(geometries: Any) -> Values:
    """A lone Point is a lone pair. Points keep their rows, and those that are None or empty are masked."""
    shapely = sys.modules["shapely"]
    if has_extent(geometries):
        return Values(shapely.get_coordinates(geometries))
    coordinates, rows = shapely.get_coordinates(np.reshape(geometries, -1), return_index=True)
    shape = (*np.shape(geometries), 2)
    data, masked = np.zeros((np.size(geometries), 2)), np.ones((np.size(geometries), 2), bool)
    data[rows], masked[rows] = coordinates, False
    return Values(data.reshape(shape), masked.reshape(shape))


def as_sets(geometries: Any) -> tuple[Array, Indices]:
    """The coordinates of all, and where those of each geometry start."""
    shapely = sys.modules["shapely"]
    sizes = shapely.get_num_coordinates(np.reshape(geometries, -1))
    return shapely.get_coordinates(geometries), np.cumsum(np.append(0, sizes), dtype=np.intp)
