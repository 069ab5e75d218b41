"""What the library's types do not hold: times, decimals, and large integers beside fractions."""

import datetime
from decimal import Decimal
from fractions import Fraction

import numpy as np
import pandas as pd
import polars as pl
import pyarrow as pa
import pytest

import synhull
from support import BIG, DIRECTIONS, cloud, grid

X, Y = grid().T
DAYS = np.datetime64("2024-03-01") + X
# Not whole microseconds, and beyond 2**53.
INSTANTS = np.datetime64("2024-03-01", "ns") + X * 1_000_001
SPANS = X.astype("m8[s]")
ZONES = [datetime.timezone(datetime.timedelta(hours=hours)) for hours in range(-11, 12)]
# Each is X after a shift and a scale.
AXES = {
    "days": DAYS,
    "nanoseconds": INSTANTS,
    "big-endian": INSTANTS.astype(">M8[ns]"),
    "durations": SPANS,
    "numpy scalars": list(INSTANTS),
    "dates": DAYS.tolist(),
    "datetimes": DAYS.astype("M8[s]").tolist(),
    "many zones": [
        day.replace(tzinfo=datetime.UTC).astimezone(ZONES[row % 23])
        for row, day in enumerate(X.astype("M8[h]").tolist())
    ],
    "timedeltas": SPANS.tolist(),
    "times of day": [datetime.time(hour) for hour in X],
    "pandas": pd.Series(INSTANTS),
    "pandas zone": pd.Series(INSTANTS).dt.tz_localize("Asia/Tokyo"),
    "pandas index": pd.DatetimeIndex(INSTANTS),
    "pandas timestamps": pd.Series(INSTANTS).tolist(),
    "pandas timedeltas": pd.Series(X.astype("m8[ns]")).tolist(),
    "pandas periods": pd.Series(DAYS).dt.to_period("D"),
    "pandas arrow": pd.Series(INSTANTS, dtype="timestamp[ns][pyarrow]"),
    "polars dates": pl.Series(DAYS),
    "polars zone": pl.Series(INSTANTS).dt.replace_time_zone("UTC"),
    "polars durations": pl.Series(X.astype("m8[ms]")),
    "polars decimals": pl.Series([Decimal(int(x)) / 10 for x in X]),
    "arrow": pa.array(INSTANTS),
    "arrow dates": pa.chunked_array([DAYS]),
    "decimals": [Decimal(int(x)) / 10 for x in X],
    "fractions": [Fraction(int(x), 3) for x in X],
    "large": X + BIG + 1,
    "unsigned": X.astype("u8") + np.uint64(2**64 - 99),
    "huge": [10**30 + int(x) for x in X],
}


@pytest.mark.parametrize("form", AXES)
def test_an_axis_counts_only_by_its_shape(form):
    x, y = AXES[form], Y / 4
    for minimize in DIRECTIONS:
        for call in (synhull.maxima, synhull.pareto_ranks):
            assert call(x, y, minimize=minimize).tolist() == call(X, Y, minimize=minimize).tolist()
    assert synhull.maxima(y, x, convex=True).tolist() == synhull.maxima(Y, X, convex=True).tolist()
    for call in (synhull.convex_hull, synhull.convex_layers, synhull.crowding_distances):
        np.testing.assert_allclose(call(x, y), call(X, Y))
    np.testing.assert_equal(
        tuple(synhull.maxima_batch(x, y=y, groups=Y % 3)), tuple(synhull.maxima_batch(grid(), groups=Y % 3))
    )


@pytest.mark.parametrize(
    "form", ["nanoseconds", "durations", "dates", "pandas timestamps", "decimals", "large"]
)
def test_pairs_and_sets_of_them(form):
    pairs = list(zip(AXES[form], (Y / 4).tolist(), strict=True))
    assert synhull.convex_hull(pairs).tolist() == synhull.convex_hull(X, Y).tolist()
    np.testing.assert_equal(
        synhull.maxima_batch([pairs[:99], [], pairs[99:]]),
        synhull.maxima_batch([grid()[:99], [], grid()[99:]]),
    )


def test_times_in_different_units_meet_exactly():
    far, near = np.array(["2500-01-01"], "M8[D]"), np.array(["2024-01-01T00:00:00.000000001"], "M8[ns]")
    assert synhull.merge_maxima([{"x": near, "y": [1]}, {"x": far, "y": [1]}]).tolist() == [1]


def test_months_differ_in_length():
    assert synhull.convex_hull(np.array(["2023-01", "2023-02", "2023-03"], "M8[M]"), [0, 1, 2]).tolist() == [
        0,
        1,
        2,
    ]


WITH_NAT = np.array(["2024-01-03", "NaT", "2024-01-01", "2024-01-02"], "M8[ns]")


@pytest.mark.parametrize(
    "dates",
    [
        WITH_NAT,
        list(WITH_NAT),
        WITH_NAT - WITH_NAT[0],
        WITH_NAT.astype("M8[D]").tolist(),
        pd.Series(WITH_NAT),
        pd.Series(WITH_NAT).dt.tz_localize("UTC"),
        pd.Series(WITH_NAT).tolist(),
        pl.Series(WITH_NAT),
        pa.array(WITH_NAT),
        [Decimal("0.3"), Decimal("NaN"), Decimal("0.1"), Decimal("0.2")],
    ],
)
def test_nat_is_null(dates):
    scores, options = [0.9, 0.99, 0.1, 0.7], {"minimize": (True, False)}
    with pytest.raises(ValueError, match=r"point 1 has a null.*skip_nan=True"):
        synhull.maxima(dates, scores, **options)
    assert synhull.maxima(dates, scores, skip_nan=True, **options).tolist() == [2, 3, 0]
    assert synhull.pareto_ranks(dates, scores, skip_nan=True, **options).tolist() == [0, -1, 0, 0]


def test_a_front_needs_only_order():
    rng = np.random.default_rng(0)
    x, y = rng.integers(-(2**63), 2**63, 300), np.append(cloud(296)[:, 0] ** 9, [-0.0, 0.0, np.inf, -np.inf])
    expected = synhull.pareto_ranks(
        np.unique(x, return_inverse=True)[1], np.unique(y, return_inverse=True)[1]
    )
    for columns in [(x, y), (x.astype("M8[ns]"), y), (x.tolist(), list(map(Decimal, y))), (x, y.astype("g"))]:
        assert synhull.pareto_ranks(*columns).tolist() == expected.tolist()
    assert synhull.maxima([Decimal("0.1"), 0.1, Fraction(1, 10)], [0, 0, 0]).tolist() == [1]
    with pytest.raises(ValueError, match="point 2 has a null or NaN"):
        synhull.maxima(x[:3], [0.5, 0.25, np.nan])


def test_a_hull_scales_the_fractions_if_the_integers_cannot_be():
    x = np.array([-BIG, 1, BIG + 2, 1])
    assert synhull.convex_hull(x, [0.0, 0.125, 0.25, 0.375], keep_collinear=True).tolist() == [0, 1, 2, 3]
    assert synhull.convex_hull(x - [0, 1, 0, 0], [0.0, 0.125, 0.25, 0.375]).tolist() == [0, 2, 3]


def test_one_column_holds_one_kind():
    now = datetime.datetime(2024, 1, 1)
    for other, words in [
        (now.replace(tzinfo=datetime.UTC), "time zone"),
        (now - now, "durations"),
        (3, "other"),
    ]:
        with pytest.raises(TypeError, match=f"mixes.*{words}"):
            synhull.maxima([now, other], [0, 1])
