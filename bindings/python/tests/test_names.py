"""What a column's name and type say is kept, wherever two things meet."""

import collections
import pickle

import geopandas as gpd
import numpy as np
import pandas as pd
import polars as pl
import pyarrow as pa
import pytest
import shapely
import xarray as xr

import synhull
from synhull import Front, Hull, hypervolume, maxima, maxima_batch, measure_hulls

OFFERS = pd.DataFrame({"price": [10, 30], "q": [4, 9]})
CHEAP = {"minimize": (True, False)}
TRIANGLE = [(0, 0), (20, 0), (0, 3)]
SWAPPED = r"\['q', 'price'\] meet \['price', 'q'\]"
GRADES = ["low", "mid", "high"]
RATED = ["mid", "high", None, "low", "mid"]
Swapped = collections.namedtuple("Swapped", "q price")


@pytest.mark.parametrize(
    "later",
    [
        {"q": 9, "price": 30},
        [{"q": 9, "price": 30}],
        pd.Series({"q": 9, "price": 30}),
        OFFERS[["q", "price"]][1:].to_records(index=False),
        pl.DataFrame({"q": [9], "price": [30]}).to_struct(),
        pa.array([{"q": 9, "price": 30}]),
    ],
)
def test_fields_go_by_the_names_that_an_object_has_met(later):
    front = Front({"price": 10, "q": 4}, **CHEAP)
    for each in (front, pickle.loads(pickle.dumps(front))):
        assert np.all(each.hypervolume_gains(later, reference={"q": 0, "price": 40}) == 50)
        each.add(later)
        assert each.points.tolist() == [[10, 4], [30, 9]]


@pytest.mark.parametrize(
    "later",
    [
        [OFFERS[["q", "price"]]],
        [pl.from_pandas(OFFERS[["q", "price"]])],
        [pa.table(OFFERS[["q", "price"]])],
        [OFFERS.q, OFFERS.price],
        [list(OFFERS[["q", "price"]].itertuples(index=False))],
    ],
)
def test_columns_in_another_order_keep_their_places_with_a_warning(later):
    for method in ("dominates", "add"):
        front = Front(OFFERS, **CHEAP)
        with pytest.warns(UserWarning, match=SWAPPED) as caught:
            getattr(front, method)(*later)
        assert len(caught) == 1
    assert front.points.tolist() == [[4, 10], [9, 30]]


def test_a_reference_meets_its_points():
    for reference in (
        {"q": 0, "price": 40},
        pd.Series({"q": 0, "price": 40}),
        pd.DataFrame({"price": [40], "q": [0]}),
    ):
        assert hypervolume(OFFERS, reference=reference, **CHEAP) == 170
        assert Front(OFFERS, **CHEAP).hypervolume(reference) == 170
    with pytest.warns(UserWarning, match=SWAPPED):
        hypervolume(OFFERS, reference=collections.namedtuple("Point", "q price")(0, 40))


def test_sets_parts_objects_and_directions_meet():
    parts = [{"price": [10], "q": [4]}, {"q": [9], "price": [30]}]
    assert synhull.merge_maxima(parts, **CHEAP).tolist() == [0, 1]
    for call in (
        lambda: maxima_batch([OFFERS, OFFERS[["q", "price"]]]),
        lambda: Front(OFFERS).absorb(Front(OFFERS[["q", "price"]])),
        lambda: maxima(OFFERS[["q", "price"]], minimize=pd.Series({"price": True, "q": False})),
        lambda: Front(OFFERS[["q", "price"]], minimize=pd.Series({"price": True, "q": False})),
    ):
        with pytest.warns(UserWarning, match=SWAPPED):
            call()


def test_a_series_of_y_and_x():
    point = pd.Series({"y": 0.5, "x": 9})
    assert Hull(pd.DataFrame(TRIANGLE, columns=["x", "y"])).contains(point)
    with pytest.warns(UserWarning, match=r"\['y', 'x'\] meet \['x', 'y'\]"):
        assert not Hull(TRIANGLE).contains(point)
    pixels = pd.DataFrame(TRIANGLE, columns=["y", "x"])
    assert Hull(pixels).contains(pixels.iloc[1])
    assert Hull(pixels).contains({"x": 0, "y": 20})


def test_a_failed_add_leaves_no_names():
    front = Front(**CHEAP)
    with pytest.raises(ValueError, match="NaN"):
        front.add({"q": np.nan, "price": 1})
    front.add({"price": 10, "q": 4})
    assert front.points.tolist() == [[10, 4]]


def test_reference_systems_are_compared():
    corners = gpd.GeoSeries(shapely.points(TRIANGLE), crs=4326)
    hull = Hull(corners)
    assert hull.contains(corners).all()
    for call in (
        hull.contains,
        pickle.loads(pickle.dumps(hull)).add,
        lambda other: measure_hulls([corners, other]),
    ):
        with pytest.warns(UserWarning, match="EPSG:3857 meet others in EPSG:4326"):
            call(corners.to_crs(3857))


@pytest.mark.parametrize(
    "grades",
    [
        pd.Series(pd.Categorical(RATED, GRADES, ordered=True)),
        pd.Categorical(RATED, GRADES, ordered=True),
        pl.Series(RATED, dtype=pl.Enum(GRADES)),
        pa.array(pd.Categorical(RATED, GRADES, ordered=True)),
        pa.chunked_array([pa.array(pd.Categorical(RATED, GRADES, ordered=True))]),
    ],
)
def test_ordered_words_are_an_axis_of_a_front(grades):
    prices = [5, 9, 0, 1, 6]
    assert maxima(prices, grades, skip_nan=True, **CHEAP).tolist() == [3, 0, 1]
    for call in (Front, synhull.convex_hull):
        with pytest.raises(TypeError, match="only an order"):
            call(prices, grades, skip_nan=True)


def test_parts_must_share_their_categories():
    parts = [
        {"x": [at], "y": pd.Categorical(["mid"], order, ordered=True)}
        for at, order in enumerate([GRADES, GRADES[::-1]])
    ]
    assert synhull.merge_maxima([parts[0]] * 2).tolist() == [0]
    with pytest.raises(ValueError, match="in part 1, the categories differ"):
        synhull.merge_maxima(parts)


@pytest.mark.parametrize(
    "kind", [pl.Time, pl.Datetime("ns"), pl.Datetime("ns", "Asia/Tokyo"), pl.Duration("ns")]
)
def test_times_keep_their_nanoseconds(kind):
    times = pl.Series("t", [1001, 1002, 1003]).cast(kind)
    frame = pl.DataFrame({"t": times, "u": times.reverse()})
    for arguments in ([times, [3, 2, 1]], [times.to_arrow(), [3, 2, 1]], [frame], [frame.to_struct()]):
        assert maxima(*arguments).tolist() == [0, 1, 2]
    assert len(set(measure_hulls(TRIANGLE, groups=times).labels)) == 3


def test_lists_of_times_keep_their_nanoseconds():
    assert maxima(pl.Series([[1, 2], [2, 1]]).cast(pl.List(pl.Datetime("ns")))).tolist() == [0, 1]


def test_add_point_leaves_its_names():
    front = Front(**CHEAP)
    front.add_point({"price": 10, "q": 4}, None)
    front.add({"q": 9, "price": 30})
    assert front.points.tolist() == [[10, 4], [30, 9]]


@pytest.mark.parametrize("first", [pd.DataFrame([[1, 1]]), {"cost": 1, "stars": 1}])
def test_names_that_come_after_other_names_are_kept_too(first):
    front = Front(first, **CHEAP)
    front.add({"price": 10, "q": 4})
    for each in (pickle.loads(pickle.dumps(front)), front):
        each.add({"q": 9, "price": 30})
        assert each.points.tolist() == [[1, 1], [10, 4], [30, 9]]


def test_a_pickle_with_one_pair_of_names():
    front = Front.__new__(Front)
    front.__setstate__(Front([(10, 4)], **CHEAP).__getstate__() | {"names": ("price", "q")})
    front.add({"q": 9, "price": 30})
    assert front.points.tolist() == [[10, 4], [30, 9]]


@pytest.mark.parametrize(
    "later",
    [
        [[(99, 0), Swapped(9, 30)]],
        [[{"price": 99, "q": 0}, Swapped(9, 30)]],
        [[{"price": 99, "q": 0}, pd.Series({"q": 9, "price": 30})]],
        [xr.DataArray([9, 30], {"axis": ["q", "price"]}, ["axis"])],
        [xr.DataArray([[9, 30]], {"axis": ["q", "price"]}, ["row", "axis"])],
        [pd.MultiIndex.from_frame(OFFERS[["q", "price"]][1:])],
        [OFFERS[["q"]][1:], OFFERS[["price"]][1:]],
    ],
)
def test_whatever_is_read_by_position_shows_its_names(later):
    front = Front(OFFERS, **CHEAP)
    with pytest.warns(UserWarning, match=SWAPPED) as caught:
        front.add(*later)
    assert len(caught) == 1
    assert front.points.tolist() == [[9, 30]]


def test_a_series_may_be_named_zero():
    frame = pd.DataFrame(TRIANGLE)
    with pytest.warns(UserWarning, match=r"\[1, 0\] meet \[0, 1\]"):
        Hull(frame[0], frame[1]).add(frame[1], frame[0])


def test_lone_records_go_by_name():
    first, second = OFFERS.to_records(index=False)[0], OFFERS[["q", "price"]].to_records(index=False)[1]
    assert Front([first, second], **CHEAP).points.tolist() == [[10, 4], [30, 9]]
    assert Front(OFFERS, **CHEAP).locate(pa.scalar({"q": 9, "price": 30})) == synhull.Location.BOUNDARY


def test_bins_and_tables_of_one_column_have_an_order():
    grades = pd.DataFrame({"grade": pd.Categorical(["low", "high", "mid"], GRADES, ordered=True)})
    for y in (grades, pl.from_pandas(grades).cast(pl.Enum(GRADES)), pd.cut([1, 9, 5], 3)):
        assert maxima([1, 5, 9], y, **CHEAP).tolist() == [0, 1]


@pytest.mark.parametrize("kind", [pl.Time, pl.Datetime("ns"), pl.Duration("ns")])
def test_pairs_of_times_keep_their_nanoseconds_beside_a_null(kind):
    for pairs in (pl.List(kind), pl.Array(kind, 2)):
        assert maxima(pl.Series([None, [1, 2], [2, 1]]).cast(pairs), skip_nan=True).tolist() == [1, 2]
