"""Each coordinate meets its own partner and its own label, however they are held."""

import dask.dataframe as dd
import numpy as np
import pandas as pd
import polars as pl
import pyarrow as pa
import pytest
import shapely
import xarray as xr

import synhull.dask
from support import cloud
from synhull import Hull, convex_hull_batch, maxima, measure_hulls

FRAME = pd.DataFrame(cloud(400), columns=["x", "y"]).assign(k=np.arange(400) * 7 % 11)
TRIANGLE = [(0, 0), (4, 0), (0, 3)]


@pytest.mark.parametrize("null", [np.nan, None, pd.NA])
@pytest.mark.parametrize("container", [list, iter, pd.Series])
def test_a_null_within_a_label_makes_it_null(container, null):
    for labels in ([(null, 1), ("a", 1), ("a", 1)], [null, ("a", 1), ("a", 1)], [null, "a", "a"]):
        with pytest.raises(ValueError, match="point 0 has a null or NaN label"):
            measure_hulls(TRIANGLE, groups=container(labels))
        assert measure_hulls(TRIANGLE, groups=container(labels), skip_nan=True).diameter.tolist() == [5]


@pytest.mark.parametrize("container", [pd.Series, pd.Index, pl.Series, pa.array])
def test_labels_keep_their_time_zone(container):
    days = pd.to_datetime(["2024-01-02", "2024-01-01", "2024-01-02"]).tz_localize("Asia/Tokyo")
    labels = measure_hulls(TRIANGLE, groups=container(days)).labels
    assert [label.isoformat() for label in labels] == [day.isoformat() for day in days[1:]]


def test_a_geometry_gives_its_label_to_all_its_points():
    boxes = [shapely.box(0, 0, 1, 1), shapely.box(9, 9, 11, 11), None, shapely.box(2, 0, 3, 1)]
    assert measure_hulls(boxes, groups=list("baab")).area.tolist() == [4, 3]
    indices, ends = convex_hull_batch(boxes, groups=list("baab"))
    assert shapely.get_coordinates(boxes)[indices[ends[1] :]].tolist() == [[0, 0], [3, 0], [3, 1], [0, 1]]


def test_queries_answer_for_each_row_or_not_at_all():
    hull, line = Hull(TRIANGLE), shapely.LineString([(-5, 1), (10, 1)])
    assert hull.contains([shapely.Point(1, 1), shapely.Polygon(), shapely.Point(9, 9)]).tolist() == [1, 0, 0]
    for query in (hull.distance, hull.contains):
        with pytest.raises(TypeError, match="get_coordinates"):
            query(line)
        assert len(query(shapely.get_coordinates(line))) == 2


def test_fields_go_by_name():
    records = [{"lon": 0, "lat": 0}, {"lat": 0, "lon": 4}, {"lon": 0, "lat": 3}]
    struct = pl.DataFrame(TRIANGLE, ["x", "y"], orient="row").select(pl.struct("y", "x")).to_series()
    for points in (records, struct, [(0, 0), {"y": 0, "x": 4}, (0, 3)]):
        assert Hull(points).points.tolist() == [[0, 0], [4, 0], [0, 3]]


def test_columns_of_unusual_types():
    days, instants = np.array(["9999-12-31", "2020-01-01"], "M8[D]"), np.array([1, 1], "M8[ns]")
    assert maxima(zip(days, instants, strict=True)).tolist() == [0]
    assert maxima(pl.Series([2**100, 2**100 + 1], dtype=pl.Int128), [2, 1]).tolist() == [0, 1]
    assert maxima(zip(pa.array([1, 2]), pa.array([2, 1]), strict=True)).tolist() == [0, 1]
    assert measure_hulls(pa.array([TRIANGLE, TRIANGLE[:1]])).area.tolist() == [6, 0]
    assert measure_hulls(TRIANGLE, iter([0, 3])).area.tolist() == [6]


def test_groups_are_held_to_whichever_column_has_an_index():
    for points, y in [({"x": FRAME.x, "y": FRAME.y}, None), (FRAME.x.to_numpy(), FRAME.y)]:
        with pytest.warns(UserWarning, match="groups differ in their index"):
            measure_hulls(points, y=y, groups=FRAME.k[::-1])


def test_chunked_xarray_is_paired_by_position_like_any_other():
    x, y = (
        xr.DataArray(values, {"at": at}).chunk(2)
        for values, at in [([1, 2, 3], [0, 1, 2]), ([3, 2, 1], [2, 1, 0])]
    )
    with pytest.warns(UserWarning, match="differ in their index"):
        assert maxima(x, y).tolist() == [0, 1, 2]


def test_a_shuffled_dask_frame():
    lazy = dd.from_pandas(FRAME, 8).shuffle("k")
    right = measure_hulls(FRAME[["x", "y"]], groups=FRAME.k).area
    np.testing.assert_equal(measure_hulls({"x": lazy.x, "y": lazy.y}, groups=lazy.k).area, right)
    for call in (Hull, synhull.dask.convex_hull):
        with pytest.warns(UserWarning, match="comes from a shuffle"):
            call(lazy.x.values, lazy.y.values)
    assert Hull(lazy[["x", "y"]].values).area == Hull(lazy.x, lazy.y).area == Hull(FRAME.x, FRAME.y).area
    with pytest.raises(TypeError, match="y=y"):
        convex_hull_batch(lazy.x, lazy.y)


def test_dask_takes_tables_of_one_column():
    lazy, right = dd.from_pandas(FRAME, 8), maxima(FRAME.x, FRAME.y).tolist()
    for x, y in [(lazy[["x"]], lazy[["y"]]), (lazy[["x"]].values, lazy[["y"]].values)]:
        assert synhull.dask.maxima(x, y).compute()[0].tolist() == right


def test_a_measure_cannot_be_changed_under_its_owner():
    with pytest.raises(ValueError, match="read-only"):
        measure_hulls([TRIANGLE]).area[0] = 0
