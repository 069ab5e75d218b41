"""Batches on views whose sets overlap in memory."""

import pickle
import subprocess
import sys

import numpy as np
import pytest
from numpy.lib.stride_tricks import sliding_window_view

import synhull
from support import BIG, cloud, grid


def windows(points, size=100):
    return sliding_window_view(points, size, axis=0).transpose(0, 2, 1)


def parabola(count):
    return np.column_stack([np.arange(count), np.arange(count) ** 2.0])


def with_value(points, row, value):
    points[row, 1] = value
    return points


VIEWS = {
    "plain": windows(cloud(2000)),
    "all corners": windows(parabola(2000)),
    "ties": windows(grid(2000).astype("i2")),
    "large integers": windows(grid(2000) + BIG),
    "columns": windows(np.asfortranarray(cloud(2000))),
    "of a wide table": windows(cloud(4000).reshape(2000, 4)[:, 1::2]),
    "backwards in steps": windows(cloud(6000), 300)[::-3, ::-2, ::-1],
    "repeated": np.broadcast_to(cloud(100), (1500, 100, 2)),
    "a NaN that no window has": windows(with_value(cloud(6000), 1, np.nan), 300)[::2, ::3],
    "masked": np.ma.array(windows(cloud(2000)), mask=windows(cloud(2000, seed=1) > 1)),
}


def as_lists(results):
    return [each.tolist() for each in results]


@pytest.mark.parametrize("form", VIEWS)
def test_a_view_gives_what_its_copy_does(form):
    view, copy = VIEWS[form], VIEWS[form].copy()
    for batch in (synhull.convex_hull_batch, synhull.maxima_batch):
        assert as_lists(batch(view)) == as_lists(batch(copy))
    expected, found = synhull.measure_hulls(copy), synhull.measure_hulls(view, threads=2)
    for each in (
        found,
        pickle.loads(pickle.dumps(found)),
        synhull.measure_hulls(view[..., 0], y=copy[..., 1]),
    ):
        np.testing.assert_equal(each.to_dict("area", "rectangle"), expected.to_dict("area", "rectangle"))
    pairs = np.random.default_rng(0).integers(len(view), size=(1500, 2))
    expected, found = (synhull.measure_pairs(sets, pairs=pairs) for sets in (copy, view))
    for each in (found, pickle.loads(pickle.dumps(found))):
        np.testing.assert_equal(each.to_dict("intersects", "gap"), expected.to_dict("intersects", "gap"))


def test_windows_of_times():
    days = sliding_window_view(with_value(grid(2000).astype("M8[D]"), 1500, "NaT")[:, 1], 100)
    prices = sliding_window_view(cloud(2000)[:, 0], 100)
    found, expected = (
        synhull.maxima_batch(x, y=y, skip_nan=True) for x, y in [(days, prices), (days.copy(), prices.copy())]
    )
    assert as_lists(found) == as_lists(expected)
    with pytest.raises(TypeError, match="no unit of length"):
        synhull.measure_hulls(days, y=prices)


@pytest.mark.parametrize("call", [synhull.measure_hulls, synhull.convex_hull_batch])
def test_a_bad_point_fails_at_the_call_and_names_its_window(call):
    with pytest.raises(ValueError, match=r"^in set 1401, point 99 has a NaN"):
        call(windows(with_value(cloud(2000), 1500, np.nan)))
    with pytest.raises(ValueError, match=r"^in set 1401, point 99 .*infinit"):
        call(windows(with_value(cloud(2000), 1500, np.inf)), skip_nan=True)


def test_measures_are_from_the_points_as_they_were():
    points = with_value(cloud(2000), 1500, np.nan)
    expected = synhull.measure_hulls(windows(points).copy(), skip_nan=True).area
    found = synhull.measure_hulls(windows(points), skip_nan=True)
    points[:] = 0
    assert len(stored := pickle.dumps(found)) < 2 * points.nbytes
    assert found.area.tolist() == pickle.loads(stored).area.tolist() == expected.tolist()


def test_a_stored_pickle_opens():
    stored = synhull.HullMeasures.__new__(synhull.HullMeasures)
    x, y = ((np.array(run), 0, (1, 1), (2, 3)) for run in ([0.0, 4, 0, 8], [0.0, 0, 3, 3]))
    state = {"windows": [x, None, y, None], "skip_nan": False, "labels": None, "threads": 1}
    stored.__setstate__({"format": 2, **state})
    assert stored.area.tolist() == [6, 12]
    with pytest.raises(ValueError, match="format 3"):
        stored.__setstate__({"format": 3})


# In a process of its own, whose peak counts the library's memory too.
MEASURE_MEMORY = """
import re, sys
import numpy as np
from numpy.lib.stride_tricks import sliding_window_view
from synhull import *

def peak():
    with open("/proc/self/status") as status:
        return int(re.search(r"VmHWM:\\s*(\\d+)", status.read())[1]) / 1000

def windows(points):
    return sliding_window_view(points, 500, axis=0).transpose(0, 2, 1)

steps = np.arange(100_499.0)
cloud = windows(np.random.default_rng(0).random((len(steps), 2)))
outline = windows(np.column_stack([steps, steps**2]))
days = sliding_window_view(steps.astype("i8").astype("M8[D]"), 500)
pairs = np.arange(20_000).reshape(-1, 2)
before = peak()
eval(sys.argv[1])
print(peak() - before)
"""


@pytest.mark.skipif(sys.platform != "linux", reason="reads the peak from /proc")
@pytest.mark.parametrize(
    ("call", "most_megabytes"),
    [
        ("measure_hulls(cloud).area", 15),
        ("measure_hulls(outline).area", 15),
        ("measure_hulls(outline[..., 0], y=cloud[..., 1], skip_nan=True).area", 15),
        ("measure_pairs(outline, pairs=pairs).intersects", 25),
        # These keep corners, or a list of 100,000 arrays.
        ("measure_pairs(cloud, pairs=pairs).intersects", 90),
        ("convex_hull_batch(cloud)", 45),
        ("maxima_batch(outline)", 30),
        ("maxima_batch(days, y=cloud[..., 1])", 35),
    ],
)
def test_memory_goes_by_the_input(call, most_megabytes):
    """The input is 1.6 MB, and a copy of its windows 800 MB."""
    done = subprocess.run([sys.executable, "-c", MEASURE_MEMORY, call], check=True, stdout=subprocess.PIPE)
    assert float(done.stdout) < most_megabytes
