import datetime
import pickle

import geopandas as gpd
import numpy as np
import pandas as pd
import polars as pl
import pyarrow as pa
import pytest
import shapely

import synhull
from support import BIG, cloud, grid

BATCHES = [(synhull.convex_hull_batch, synhull.convex_hull), (synhull.maxima_batch, synhull.maxima)]
CODES = np.random.default_rng(0).integers(0, 20, 300)
LABELS = {
    "dense": CODES - 5,
    "sparse": CODES * 10**15,
    "sorted": np.sort(CODES),
    "unsigned": CODES.astype("u8") * 2**59,
    "bools": CODES > 5,
    "floats": (CODES - 5) / 4,
    "list": CODES.tolist(),
    "strings": CODES.astype(str),
    "dates": CODES.astype("M8[D]"),
    "tuples": list(zip(CODES.tolist(), "ab" * 150, strict=True)),
    "pandas strings": pd.Series(CODES.astype(str)),
    "categories": pd.Series(CODES, dtype="category"),
    "polars": pl.Series(CODES.astype(str), dtype=pl.Categorical),
    "arrow": pa.array(CODES),
    "python dates": [datetime.date(2000, 1, 1 + code) for code in CODES.tolist()],
}
SHAPES = [
    shapely.box(0, 0, 2, 1),
    None,
    shapely.Polygon(),
    shapely.LineString([(0, 0, 9), (3, 4, 9), (3, 0, 9)]),
]


def split(indices, ends):
    return [each.tolist() for each in np.split(indices, ends[1:-1])]


@pytest.mark.parametrize(("batch", "solve"), BATCHES)
@pytest.mark.parametrize("form", LABELS)
@pytest.mark.parametrize("points", [grid(), np.ma.masked_greater(grid(), 7)])
def test_groups_come_in_label_order_with_the_callers_rows(batch, solve, form, points):
    labels = LABELS[form]
    keys = labels if isinstance(labels, list) else np.asarray(labels).tolist()
    rows = [np.flatnonzero([key == label for key in keys]) for label in sorted(set(keys))]
    found = batch(points, groups=labels)
    assert split(*found) == [each[solve(points[each])].tolist() for each in rows]
    assert pickle.loads(pickle.dumps(found)).labels.tolist() == sorted(set(keys))
    measures = synhull.measure_hulls(points[:, 0], y=points[:, 1], groups=labels)
    assert measures.area.tolist() == [synhull.Hull(points[each]).area for each in rows]


@pytest.mark.parametrize(
    "labels", [[1, None, 1, 0], [1.0, np.nan, 1, 0], ["b", np.nan, "b", "a"], pl.Series([1, None, 1, 0])]
)
def test_a_missing_label_is_a_null(labels):
    with pytest.raises(ValueError, match=r"point 1 has a null or NaN label.*skip_nan"):
        synhull.maxima_batch(grid(4), groups=labels)
    points = [(0, 0), (9, 9), (1, 1), (np.nan, 0)]
    assert split(*synhull.maxima_batch(points, groups=labels, skip_nan=True)) == [[], [2]]


def test_groups_name_the_callers_row():
    with pytest.raises(ValueError, match=r"^point 0 has a NaN"):
        synhull.measure_hulls([(np.nan, 0), (1, 1)], groups=[5, 3])
    assert len(synhull.measure_hulls([], groups=[])) == 0


def test_chains_take_groups():
    assert synhull.convex_hull_chains(grid(), groups=CODES).tolist() == synhull.convex_hull(grid()).tolist()


@pytest.mark.parametrize(("batch", "solve"), BATCHES)
def test_sets_one_after_another(batch, solve):
    stack = grid().reshape(30, 10, 2)
    for sets in (
        stack,
        stack[::2, :7],
        np.ma.masked_greater(stack, 7),
        stack[:, :, None],
        stack[:, :0],
        stack[:0],
    ):
        expected = [solve(points).tolist() for points in sets]
        for form in (sets, list(sets), iter(sets)):
            assert [each.tolist() for each in batch(form)] == expected
    stack = np.where(np.arange(600).reshape(30, 10, 2) == 47, np.nan, stack)
    for form in (stack, list(stack), stack.tolist()):
        with pytest.raises(ValueError, match=r"^in set 2, point 3 has a NaN"):
            batch(form)


def test_sets_of_different_types_are_not_rounded():
    sets = [[(BIG + 1, 0), (BIG, 0)], [(0.5, 0.25), (0.75, 0.25)]]
    assert [each.tolist() for each in synhull.maxima_batch(sets)] == [[0], [1]]
    assert synhull.merge_maxima([[(0.5, 1)], [(BIG, 0.5)], [(BIG + 1, 0.5)]]).tolist() == [0, 2]


@pytest.mark.parametrize(
    "holder", [list, np.array, pd.Series, gpd.GeoSeries, lambda shapes: gpd.GeoDataFrame(geometry=shapes)]
)
def test_each_geometry_is_a_set(holder):
    assert synhull.measure_hulls(holder(SHAPES)).area.tolist() == [2, 0, 0, 6]
    assert [each.tolist() for each in synhull.convex_hull_batch(holder(SHAPES))] == [
        [3, 0, 1, 2],
        [],
        [],
        [0, 2, 1],
    ]
    coordinates = shapely.get_coordinates(SHAPES)
    assert synhull.convex_hull(holder(SHAPES)).tolist() == synhull.convex_hull(coordinates).tolist()


@pytest.mark.parametrize("holder", [list, np.array, gpd.GeoSeries])
def test_point_geometries_keep_their_rows(holder):
    points = holder([None, shapely.Point(0, 0, 7), shapely.Point(), shapely.Point(2, 2), shapely.Point(1, 1)])
    assert synhull.convex_hull(points).tolist() == [1, 3]
    assert synhull.Hull(SHAPES[0]).contains(points).tolist() == [False, True, False, False, True]
    assert split(*synhull.maxima_batch(points, groups=[0, 1, 1, 2, 1])) == [[], [4], [3]]


def test_a_lone_geometry():
    hull = synhull.Hull(shapely.MultiPolygon([SHAPES[0], shapely.box(0, 2, 2, 3)]))
    assert (hull.area, hull.contains(shapely.Point(1, 1.5)), hull.distance(shapely.Point(5, 7))) == (
        6,
        True,
        5,
    )
    assert [len(synhull.convex_hull(each)) for each in (shapely.Point(1, 1), shapely.Point(), SHAPES[2])] == [
        1,
        0,
        0,
    ]


def test_the_ragged_array_of_points():
    _, coordinates, offsets = shapely.to_ragged_array(
        [shapely.Point(0, 0), shapely.Point(), shapely.Point(1, 2)]
    )
    assert split(*synhull.convex_hull_batch(coordinates, offsets)) == [[0], [], [2]]
    assert synhull.convex_hull_chains(coordinates, offsets).tolist() == [0, 2]


@pytest.mark.parametrize("offsets", [[0, 0, 0, 1, 1, 1], np.cumsum([3, 3]), [0, 3], ([0, 3, 6], [0, 1])])
@pytest.mark.parametrize("call", [synhull.convex_hull_batch, synhull.maxima_batch, synhull.measure_hulls])
def test_offsets_that_leave_points_out_warn(call, offsets):
    with pytest.warns(UserWarning, match=r"leaves out \d of 6 points.*groups=") as caught:
        call(cloud(6), offsets)
    assert caught[0].filename == __file__


def test_offsets_that_leave_points_out_keep_their_result():
    with pytest.warns(UserWarning, match="groups="):
        assert synhull.convex_hull_chains([(9, 9), (0, 0), (1, 1)], [1, 3]).tolist() == [1, 2]
