"""Every refusal and warning names its cause, and each cure that it names works."""

import datetime
import re
from decimal import Decimal

import numpy as np
import pandas as pd
import polars as pl
import pyarrow as pa
import pytest
import xarray as xr

import synhull
from support import BIG, cloud, grid
from synhull import Front, Hull, convex_hull, convex_hull_batch, maxima, maxima_batch, measure_hulls

POINTS = grid(9)
X, Y = POINTS.T
HULL = convex_hull(POINTS).tolist()
WIDE = {"x": X, "y": Y, "z": X}
DATES = np.array(["2024-01-01", "NaT", "2024-01-05", "2024-01-02"], "M8[ns]")


def advised(call, pattern):
    """The code that the refusal of a call advises."""
    with pytest.raises((TypeError, ValueError)) as refusal:
        call()
    return re.search(pattern, str(refusal.value))[1]


@pytest.mark.parametrize(
    ("points", "pattern"),
    [
        (np.column_stack([X, Y, X]), r"as with (.*)"),
        (np.column_stack([X, Y, X]).tolist(), r"as with (.*)"),
        (pd.Series(list(zip(X, Y, X, strict=True))), r"as with (.*)"),
        (pd.DataFrame(WIDE).to_dict("records"), r"as with (.*)"),
        (POINTS.T, r"pass (\*points)"),
        (POINTS.T, r"or (points\.T)"),
        ((X, Y), r"pass (\*points);"),
        (pd.DataFrame(WIDE), r"as with (.*)"),
        (pl.DataFrame(WIDE), r"as with (.*)"),
        (pl.LazyFrame(WIDE), r"as with (.*)"),
        (pa.table(WIDE), r"as with (.*)"),
        (WIDE, r"as with (.*)"),
        (pd.DataFrame(WIDE).to_records(index=False), r"as with (.*)"),
        (xr.Dataset(pd.DataFrame(WIDE)), r"as with (.*)"),
        (POINTS.astype(str), r"numbers with (np.*), where"),
        (POINTS.astype(str).tolist(), r"numbers with (np.*), where"),
        (pd.DataFrame(POINTS.astype(str)), r"numbers with (np.*), where"),
    ],
)
@pytest.mark.parametrize("call", [convex_hull, lambda *points: Hull(*points).indices])
def test_advised_code_works(call, points, pattern):
    cure = advised(lambda: call(points), pattern)
    assert (
        eval(
            f"call({cure})", {"call": call, "points": points, "frame": points, "a": points, "np": np}
        ).tolist()
        == HULL
    )


def test_a_batch_is_advised_what_a_batch_takes():
    for points in ((X, Y), POINTS.T):
        cure = advised(lambda points=points: convex_hull_batch(points, [0, 9]), r"pass (\S*);")
        assert convex_hull_batch(eval(cure), [0, 9])[0].tolist() == HULL
    cure = advised(lambda: convex_hull_batch([X]), r"pass (np.*\))\,")
    assert convex_hull_batch([eval(cure, {"np": np, "x": X, "y": Y})])[0].tolist() == HULL


@pytest.mark.parametrize("column", [np.array, pd.Series, pl.Series, list])
@pytest.mark.parametrize("pattern", [r"as in (\(.*?\))", r"or (\(.*\))"])
def test_a_batch_of_two_columns(column, pattern):
    names = {"x": column(X), "y": column(Y), "offsets": [0, 9], "labels": [1] * 9, "batch": convex_hull_batch}
    cure = advised(lambda: convex_hull_batch(names["x"], names["y"]), pattern)
    assert eval(f"batch{cure}", names)[0].tolist() == HULL


@pytest.mark.parametrize(
    ("call", "words"),
    [
        (lambda: measure_hulls(POINTS), "one set of points: pass offsets, or groups="),
        (lambda: maxima_batch(pd.DataFrame(POINTS)), "one set of points: pass offsets, or groups="),
        (lambda: maxima_batch(X, y=Y), "pass offsets, or groups="),
        (lambda: maxima_batch({"a": POINTS}), r"list\(sets.values\(\)\)"),
        (lambda: maxima_batch(POINTS, X), "groups="),
        (lambda: maxima_batch(POINTS, X.astype(str)), "groups="),
        (lambda: maxima_batch(POINTS, [0, 9], groups=X), "only one"),
        (lambda: maxima_batch(X, Y, groups=X), "y=y"),
        (lambda: maxima_batch(pd.DataFrame(WIDE).groupby("z")[["x", "y"]]), "groups="),
        (lambda: maxima_batch(POINTS, pa.array([0, None, 9])), "offset is missing"),
        (lambda: maxima(*(pl.LazyFrame(WIDE).select(axis) for axis in "xy")), "collect one frame"),
        (lambda: maxima([{"a": 0, "b": 0}, {"a": 0, "c": 0}]), "point 1 has the fields"),
        (lambda: maxima_batch(POINTS, groups="name"), "pass the column itself"),
        (lambda: maxima_batch(POINTS, groups=POINTS[..., None, None]), r"list\(zip\(a, b\)\)"),
        (lambda: maxima_batch(POINTS, groups=[*range(8), "a"]), r"one type, as with \[str\(g\) if"),
        (lambda: synhull.merge_hulls([[(0, np.nan)]]), "remove it first"),
        (lambda: Hull().add_point(X, Y), "use add"),
    ],
)
def test_refusals_of_batches_and_objects(call, words):
    with pytest.raises((TypeError, ValueError), match=words):
        call()


@pytest.mark.parametrize(
    "points", [[(Decimal("0.1"), 0), (1, 1)], [(BIG + 1, 0.5), (0, 0)], [(10**30 + 1, 0), (0, 1)]]
)
def test_measures_need_the_numbers_themselves(points):
    cure = advised(lambda: Hull(points), "neither float64 nor int64 holds them.*rounding with (.*), where")
    assert len(Hull(eval(cure, {"np": np, "a": points}))) == 2
    assert len(Hull(*(eval(cure, {"np": np, "a": column}) for column in zip(*points, strict=True)))) == 2


def test_a_hull_that_no_scaling_holds():
    points = [(0, 1e-30), (1, 0.1), (BIG + 1, 1e30)]
    cure = advised(
        lambda: convex_hull(points), "x has too many digits for float64 and y for int64.* with (.*), where"
    )
    assert len(convex_hull(eval(cure, {"np": np, "a": points}))) == 3
    t, y = np.array([0, 1, BIG + 1], "M8[ns]"), [1e-30, 0.1, 1e30]
    cure = advised(lambda: convex_hull(t, y), "too many digits.*to seconds with (.*)")
    assert len(convex_hull(eval(cure, {"np": np, "t": t}), y)) == 3


@pytest.mark.parametrize(
    "t",
    [
        DATES,
        DATES - DATES[0],
        DATES.astype("M8[s]").tolist(),
        pd.Series(DATES).dt.tz_localize("UTC"),
        pl.Series(DATES),
        pa.array(DATES),
        pd.Series(DATES).tolist(),
        pd.Series(DATES).dt.date,
        pd.Series(DATES).dt.to_period("D"),
        *(kind([datetime.time(1), None, datetime.time(5), datetime.time(2)]) for kind in (list, pl.Series)),
        [None if day is None else day - datetime.date(2024, 1, 1) for day in DATES.astype("M8[D]").tolist()],
    ],
)
def test_the_cure_for_times_keeps_nat_out(t):
    y, options = [1, 9, 3, 2], {"minimize": (True, False), "skip_nan": True}
    cure = advised(lambda: Front(t, y, **options), "have no unit.* with (.*)")
    assert Front(eval(cure, {"np": np, "pd": pd, "t": t}), y, **options).indices.tolist() == [0, 3, 2]


@pytest.mark.parametrize("nan", [(np.nan, 0), [(np.nan, 0)], np.array([(np.nan, 0)]), [(None, 0)]])
@pytest.mark.parametrize("shift", [0, BIG + 1])
@pytest.mark.parametrize(
    ("kind", "method"), [(Hull, "contains"), (Hull, "distance"), (Hull, "add"), (Front, "dominates")]
)
def test_an_object_takes_skip_nan_when_it_is_made(kind, method, shift, nan):
    cure = advised(lambda: getattr(kind(POINTS + shift), method)(nan), r"point 0 has a .*create it as (.*\))")
    made = eval(cure.replace("...", "POINTS + shift"))
    getattr(made, method)(nan)
    assert len(made) == len(kind(POINTS))


@pytest.mark.parametrize(
    ("name", "call"),
    [
        ("convex_hull_batch", lambda: convex_hull_batch([], minimize=True)),
        ("analyze_maxima", lambda: synhull.analyze_maxima([], upper=True)),
        ("merge_hulls", lambda: synhull.merge_hulls([], need=1)),
        ("Hull.add", lambda: Hull().add([], skip_nan=True)),
        ("Front.locate", lambda: Front().locate()),
    ],
)
def test_errors_name_what_was_called(name, call):
    with pytest.raises(TypeError, match=rf"^{name}\(\)"):
        call()


def test_series_are_paired_by_position_with_a_warning():
    frame = pd.DataFrame({"item": list("abbccc"), "stars": [5, 3, 3, 1, 1, 1]})
    counts, means = frame.item.value_counts(), frame.groupby("item").stars.mean()
    for x, y in [
        (counts, means),
        (counts.to_xarray(), means.to_xarray()),
        (counts.to_frame(), means.to_frame()),
    ]:
        with pytest.warns(UserWarning, match="differ in their index") as caught:
            assert maxima(x, y).tolist() == [0]
        assert caught[0].filename == __file__
        by_label, by_position = re.findall(r"pass (y\S*?\))", str(caught[0].message))
        assert maxima(x, eval(by_label)).tolist() == [2, 1, 0]
        assert maxima(x, eval(by_position)).tolist() == [0]
    for call in (
        Hull,
        synhull.pareto_ranks,
        lambda x, y: maxima({"x": x, "y": y}),
        lambda x, y: maxima_batch(x, [0, 3], y=y),
    ):
        with pytest.warns(UserWarning, match="index"):
            call(counts, means)


@pytest.mark.parametrize("is_apart", [False, True])
def test_groups_are_paired_by_position_with_a_warning(is_apart):
    frame, labels = pd.DataFrame(cloud(9)), pd.Series(X)
    names = {"x": frame[0], "points": frame, "groups": labels.sort_values()}
    arguments = {"points": frame[0], "y": frame[1]} if is_apart else {"points": frame}
    with pytest.warns(UserWarning, match="groups differ in their index") as caught:
        measure_hulls(**arguments, groups=names["groups"])
    cured = eval(re.search(r"pass (\S*);", str(caught[0].message))[1], names)
    np.testing.assert_equal(
        measure_hulls(**arguments, groups=cured).area, measure_hulls(frame, groups=X).area
    )


def test_the_pixels_of_a_mask():
    mask = np.zeros((9, 9), bool)
    mask[1, 7] = mask[5, 2] = True
    points = np.nonzero(mask)
    with pytest.warns(UserWarning, match=r"np.nonzero, pass \*points.*list\(points\)"):
        assert Hull(points).points.tolist() == Hull(list(points)).points.tolist() == [[1, 5], [7, 2]]
    assert Hull(*points).points.tolist() == [[1, 7], [5, 2]]
    for pixels in (0, 1, 3):
        with pytest.raises(ValueError, match=r"pass \*points(?!.*\.T)"):
            convex_hull(np.nonzero(np.eye(pixels)))
