"""Anything with columns is read alike: as points, as labels, and while it is still lazy."""

import copy
import re

import dask.array as da
import dask.dataframe as dd
import duckdb
import numpy as np
import pandas as pd
import polars as pl
import pyarrow as pa
import pytest
import shapely

import synhull.dask
from support import cloud
from synhull import Hull, convex_hull, convex_hull_batch, hypervolume, maxima, measure_hulls

FRAME = pd.DataFrame(cloud(60), columns=["x", "y"]).assign(k=np.arange(60) % 7)
HULL = convex_hull(FRAME.x, FRAME.y).tolist()
KEYS = pd.DataFrame({"a": ["b", "a", None, "a", "b", "a"], "b": [1.0, 2.0, 2.0, np.nan, 1.0, 1.0]})
TABLES = [
    lambda frame: frame,
    pl.from_pandas,
    lambda frame: pl.from_pandas(frame).lazy(),
    lambda frame: pl.from_pandas(frame).to_struct(),
    pa.table,
    lambda frame: pa.table(frame).to_reader(),
    lambda frame: pa.table(frame).to_batches()[0],
    lambda frame: pa.table(frame).to_struct_array(),
    lambda frame: pd.Series(pd.arrays.ArrowExtensionArray(pa.table(frame).to_struct_array())),
    duckdb.from_df,
    lambda frame: list(frame.to_records(index=False)),
    lambda frame: dd.from_pandas(frame, 2),
    lambda frame: frame.to_records(index=False),
    lambda frame: frame.to_dict("series"),
    lambda frame: frame.to_dict("records"),
]
UNORDERED = [
    lambda: dd.from_pandas(FRAME, 4).merge(dd.from_pandas(FRAME[["k"]][:7], 3), on="k")[["x", "y"]],
    lambda: dd.from_pandas(FRAME, 4).shuffle("k")[["x", "y"]].values,
    lambda: pl.from_pandas(FRAME).lazy().group_by("x").agg(pl.col("y").max()),
    lambda: pl.from_pandas(FRAME).lazy().unique().select("x", "y"),
    lambda: duckdb.from_df(FRAME).aggregate("x, max(y)", "x"),
]


@pytest.mark.parametrize("table", TABLES)
def test_any_table_holds_points(table):
    assert convex_hull(table(FRAME[["x", "y"]])).tolist() == HULL
    assert Hull(FRAME.x, FRAME.y).contains(table(FRAME[["x", "y"]])).all()
    assert hypervolume([(3, 4)], reference=table(pd.DataFrame({"x": [1], "y": [1]}))) == 6
    with pytest.raises(ValueError, match=r"3 (columns|fields): choose two"):
        convex_hull(table(FRAME))


@pytest.mark.parametrize(
    "table", [*TABLES, lambda frame: [frame.a, frame.b], pd.DataFrame.to_numpy, pd.MultiIndex.from_frame]
)
def test_any_table_holds_labels(table):
    with pytest.raises(ValueError, match="point 2 has a null or NaN label"):
        convex_hull_batch(cloud(6), groups=table(KEYS))
    indices, ends = found = convex_hull_batch(cloud(6), groups=table(KEYS), skip_nan=True)
    assert [sorted(each) for each in np.split(indices, ends[1:-1])] == [[5], [1], [0, 4]]
    assert found.labels.tolist() == [("a", 1), ("a", 2), ("b", 1)]


@pytest.mark.parametrize(
    "labels",
    [
        pa.array(["b", None, "a"]).dictionary_encode(null_encoding="encode"),
        pa.array(["b", None, "a"]).dictionary_encode(),
        pa.array(["b", None, "a"], pa.string_view()),
        pa.chunked_array([["b", None], ["a"]], pa.large_string()),
        pa.RunEndEncodedArray.from_arrays([1, 2, 3], ["b", None, "a"]),
        pd.Series(
            pd.arrays.ArrowExtensionArray(
                pa.array(["b", None, "a"]).dictionary_encode(null_encoding="encode")
            )
        ),
    ],
)
def test_arrows_encodings(labels):
    assert measure_hulls(cloud(3), groups=labels, skip_nan=True).labels.tolist() == ["a", "b"]


def test_a_null_in_a_dictionary_of_numbers():
    x = pa.array([2**60, None, 2**60 + 1]).dictionary_encode(null_encoding="encode")
    assert maxima(x, [2, 9, 1], skip_nan=True).tolist() == [0, 2]


@pytest.mark.parametrize("lazy", UNORDERED)
def test_positions_in_an_unordered_input_get_a_warning(lazy):
    hull = Hull(lazy())
    assert hull.area == measure_hulls([lazy()]).area[0] == Hull(FRAME.x, FRAME.y).area
    assert hypervolume(lazy(), reference=(-9, -9)) == hypervolume(FRAME.x, FRAME.y, reference=(-9, -9))
    for call in (
        lambda: convex_hull(lazy()),
        lambda: synhull.pareto_ranks(lazy()),
        lambda: hull.indices,
        lambda: hull.extreme((1, 0)),
        lambda: hull.contains(lazy()),
        lambda: measure_hulls(lazy(), [0, 30, 60]),
        lambda: measure_hulls(lazy(), groups=np.arange(60) % 2),
        lambda: synhull.hypervolume_contributions(lazy(), reference=(0, 0)),
    ):
        with pytest.warns(UserWarning, match=r"another order each time.*collect\(\)"):
            call()


def test_synhull_dask_warns_too():
    with pytest.warns(UserWarning, match="another order"):
        synhull.dask.convex_hull(UNORDERED[0]())


def test_lazy_input_that_keeps_its_order_gets_none():
    x, y = (da.from_array(FRAME[axis].to_numpy(), 16)[np.arange(60)[::-1]] for axis in "xy")
    assert (59 - convex_hull(x, y)).tolist() == HULL
    grouped = (
        pl.from_pandas(FRAME).lazy().group_by("x", maintain_order=True).agg(pl.col("y").max().alias("JOIN"))
    )
    assert convex_hull(grouped).tolist() == HULL


def test_x_and_y_of_many_sets():
    sets = cloud(60).reshape(12, 5, 2)
    np.testing.assert_equal(measure_hulls(sets[..., 0], y=sets[..., 1]).area, measure_hulls(sets).area)
    with pytest.raises(TypeError, match="y=y"):
        measure_hulls(sets[..., 0], sets[..., 1])


def test_geojson():
    shapes = [shapely.box(0, 0, 2, 1), None, shapely.LineString([(0, 0, 9), (3, 4, 9), (3, 0, 9)])]
    features = [{"type": "Feature", "geometry": each and each.__geo_interface__} for each in shapes]
    collection = {"type": "FeatureCollection", "features": features}
    for given in (features, collection, [each["geometry"] for each in features]):
        assert measure_hulls(given).area.tolist() == [2, 0, 6]
        assert convex_hull(given).tolist() == convex_hull(shapes).tolist()
        assert measure_hulls(given, groups=[1, 0, 0]).area.tolist() == [6, 2]
    hull = Hull(shapes[0])
    assert Hull(hull).area == Hull(hull.__geo_interface__).area == measure_hulls([hull, Hull()]).area[0] == 2
    assert hull.contains({"type": "Point", "coordinates": [1, 1]}) is True
    with pytest.raises(TypeError, match="takes Points"):
        hull.contains(collection)


def cure_for(call):
    with pytest.raises((TypeError, ValueError)) as refusal:
        call()
    return re.search(r"(?:as with|down, pass) (.*)", str(refusal.value))[1]


@pytest.mark.parametrize("null", [np.nan, None, pd.NA])
def test_the_cure_for_mixed_labels_keeps_nulls(null):
    groups = [1, "a", null, 2.5]
    cure = cure_for(lambda: measure_hulls(cloud(4), groups=groups, skip_nan=True))
    assert measure_hulls(cloud(4), groups=eval(cure, {"groups": groups}), skip_nan=True).labels.tolist() == [
        "1",
        "2.5",
        "a",
    ]


@pytest.mark.parametrize("name", ["Row", None])
def test_the_cure_for_itertuples_leaves_the_index_out(name):
    points = list(FRAME[["x", "y"]].itertuples(name=name))
    assert (
        convex_hull(eval(cure_for(lambda: convex_hull(iter(points))), {"np": np, "points": points})).tolist()
        == HULL
    )


def test_the_cure_for_a_mask():
    points = np.zeros((5, 9), bool)
    points[1, 7] = points[4, 2] = True
    assert Hull(eval(cure_for(lambda: Hull(points)), {"np": np, "points": points})).points.tolist() == [
        [2, 4],
        [7, 1],
    ]


def test_columns_may_have_any_names():
    for names in (["dims", "divisions"], ["dtype", "type"], ["type", "coordinates"], ["a", "a"]):
        assert convex_hull(FRAME[["x", "y"]].set_axis(names, axis=1)).tolist() == HULL


def test_a_lone_geometry_takes_one_label():
    assert measure_hulls(shapely.box(0, 0, 2, 1), groups=["a"]).area.tolist() == [2]


def test_synhull_dask_refuses_ordered_words():
    frame = pd.DataFrame({"x": [1, 2], "y": pd.Categorical(["low", "high"], ["low", "high"], ordered=True)})
    with pytest.raises(TypeError, match="give each category a number"):
        synhull.dask.maxima(dd.from_pandas(frame, 2)).compute()


@pytest.mark.parametrize(
    "query",
    [
        "select x, y from t order by k",
        "select x, y from t order by k limit 9",
        "select a.x, b.y from t a, t b",
    ],
)
def test_duckdb_gives_ties_and_products_no_fixed_order(query):
    with pytest.warns(UserWarning, match="another order"):
        convex_hull(duckdb.from_df(FRAME).query("t", query))


def test_a_copy_knows_that_its_rows_had_no_order():
    with pytest.warns(UserWarning, match="another order"):
        assert len(copy.copy(Hull(UNORDERED[3]())).indices) == len(HULL)


@pytest.mark.parametrize(
    "call",
    [
        lambda x, y: Hull().add(x, y),
        lambda x, y: Hull().add({"x": x, "y": y}),
        lambda x, y: convex_hull({"x": x, "y": y}),
        lambda x, y: Hull().contains({"x": x, "y": y}),
        lambda x, y: convex_hull_batch({"x": x, "y": y}, groups=np.zeros(60)),
    ],
)
def test_a_plan_is_inspected_once(call, monkeypatch):
    lazy, inspected = dd.from_pandas(FRAME, 4).shuffle("k"), []
    monkeypatch.setattr("synhull._pairing.is_unordered", lambda given: inspected.append(given) or True)
    with pytest.warns(UserWarning, match="another order") as caught:
        call(lazy.x.values, lazy.y.values)
    assert len(inspected) == len(caught) == 1


def test_geometries_with_labels_are_looked_for_once(monkeypatch):
    find, searched = synhull._geometries.find, []
    monkeypatch.setattr("synhull._geometries.find", lambda given: searched.append(given) or find(given))
    measure_hulls(FRAME[["x", "y"]], groups=FRAME.k)
    assert len(searched) == 1


def test_a_list_of_lazy_keys():
    lazy = dd.from_pandas(FRAME, 4)
    found = measure_hulls(lazy[["x", "y"]], groups=[lazy.k, lazy.k % 2])
    assert found.labels.tolist() == [(k, k % 2) for k in range(7)]


def test_a_null_deep_within_a_label():
    labels = [(1, (float("nan"), 1)), (1, (float("nan"), 1)), (1, (2, 1))]
    assert measure_hulls(cloud(3), groups=labels, skip_nan=True).labels.tolist() == [(1, (2, 1))]


@pytest.mark.skipif(not hasattr(np.dtypes, "StringDType"), reason="needs numpy 2")
@pytest.mark.parametrize("null", [None, np.nan])
def test_numpys_strings_may_have_nulls(null):
    labels = np.array(["b", null, "a"], np.dtypes.StringDType(na_object=null))
    assert measure_hulls(cloud(3), groups=labels, skip_nan=True).labels.tolist() == ["a", "b"]


@pytest.mark.parametrize("table", [pd.DataFrame, pl.DataFrame, pa.table])
def test_frames_of_x_and_y_are_not_rounded(table):
    x, y = table({"a": [2**60, 1], "b": [2**60 + 1, 2], "c": [0.5, 3.0]}), [[2, 1, 0], [3, 2, 1]]
    assert [each.tolist() for each in synhull.maxima_batch(x, y=y)] == [[0, 1], [0, 1, 2]]


def test_frames_of_x_and_y_are_held_to_one_index():
    x = pd.DataFrame(cloud(6).reshape(3, 4))
    with pytest.warns(UserWarning, match="differ in their index"):
        measure_hulls(x, y=x[::-1])


@pytest.mark.parametrize(
    "index", [np.arange(60)[::-1], np.arange(60) * 3 + 7, [f"r{at}" for at in range(60)]]
)
def test_the_cure_for_itertuples_leaves_any_index_out(index):
    points = list(FRAME[["x", "y"]].set_axis(index).itertuples(name=None))
    assert convex_hull(eval(cure_for(lambda: convex_hull(points)), {"points": points})).tolist() == HULL


def test_the_cure_for_wide_rows_rounds_nothing():
    points = [(2**60, 2, 0.5), (2**60 + 1, 1, 0.5)]
    assert maxima(eval(cure_for(lambda: maxima(points)), {"points": points})).tolist() == [0, 1]


@pytest.mark.parametrize("dtype", [int, float])
def test_the_cure_for_a_mask_of_numbers(dtype):
    assert "argwhere" in cure_for(lambda: Hull(np.eye(6, dtype=dtype)))


@pytest.mark.parametrize(("position", "words"), [([1], "an x and a y"), (["1", "2"], "real numbers")])
def test_faulty_geojson(position, words):
    with pytest.raises((TypeError, ValueError), match=words):
        Hull({"type": "LineString", "coordinates": [position, position]})
