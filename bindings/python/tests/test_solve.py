import importlib.metadata
import threading
import time

import moocore
import numpy as np
import pytest
import shapely
from scipy.spatial import ConvexHull

import synhull
from support import DIRECTIONS, cloud, grid

SQUARE = [(0, 0), (1, 0), (2, 0), (2, 2), (1, 3), (0, 2), (1, 1), (1, 3)]


@pytest.mark.parametrize("count", [3, 10, 1000, 100_000])
@pytest.mark.parametrize("method", ["auto", "synergistic", "order", "structure", "sort"])
def test_hulls_agree_with_scipy(count, method):
    points = cloud(count)
    expected = ConvexHull(points).vertices
    expected = np.roll(expected, -points[expected, 0].argmin())
    assert synhull.convex_hull(points, method=method, threads=2).tolist() == expected.tolist()


@pytest.mark.parametrize("minimize", DIRECTIONS)
@pytest.mark.parametrize("points", [cloud(), grid()])
def test_fronts_and_ranks_agree_with_moocore(points, minimize):
    maximise = (~np.broadcast_to(minimize, 2)).tolist()
    front = synhull.maxima(points, minimize=minimize, keep_duplicates=True)
    expected = moocore.is_nondominated(points, maximise=maximise, keep_weakly=True)
    assert sorted(front) == np.flatnonzero(expected).tolist()
    assert (np.diff(points[front, 0]) >= 0).all()
    ranks = moocore.pareto_rank(points, maximise=maximise)
    assert synhull.pareto_ranks(points, minimize=minimize).tolist() == ranks.tolist()


@pytest.mark.parametrize(
    ("options", "expected"),
    [
        ({}, [0, 2, 3, 4, 5]),
        ({"clockwise": True}, [0, 5, 4, 3, 2]),
        ({"keep_collinear": True}, [0, 1, 2, 3, 4, 5]),
        ({"upper": True}, [5, 4, 3]),
        ({"lower": True}, [0, 2]),
    ],
)
def test_hull_options(options, expected):
    assert synhull.convex_hull(SQUARE, **options).tolist() == expected


@pytest.mark.parametrize(
    ("options", "error", "words"),
    [
        ({"method": "quick"}, ValueError, "one of"),
        ({"method": "left_to_right"}, ValueError, "(?i)left"),
        ({"threads": -1}, ValueError, "positive"),
        ({"threads": 1.0}, TypeError, "integer"),
        ({"minimize": ("min", "max")}, TypeError, "pair of bools"),
        ({"minimize": (1, -1)}, TypeError, "pair of bools"),
        ({"minimize": (True,) * 3}, TypeError, "pair of bools"),
    ],
)
def test_bad_options(options, error, words):
    with pytest.raises(error, match=words):
        synhull.maxima(SQUARE, **options)


def test_a_result_longer_than_the_first_capacity(monkeypatch):
    points = cloud(50_000)
    expected, batch = synhull.convex_hull(points), synhull.convex_hull_batch(points, [0, 9, 50_000])
    monkeypatch.setattr("synhull._solve._FIRST_CAPACITY", 2)
    assert synhull.convex_hull(points).tolist() == expected.tolist()
    np.testing.assert_equal(synhull.convex_hull_batch(points, [0, 9, 50_000]), batch)


def test_other_threads_run_during_a_call():
    points, ticks = cloud(2_000_000), []
    options = synhull._options.hull_options(method="sort")
    span = []

    def solve(*arguments):
        span.append(len(ticks))
        status = synhull._library.lib.synhull_hull(*arguments)
        span.append(len(ticks))
        return status

    worker = threading.Thread(target=synhull._solve._solve, args=(solve, points, None, options))
    worker.start()
    while worker.is_alive():
        ticks.append(time.sleep(0.0005))
    assert span[1] - span[0] > 4


@pytest.mark.parametrize(
    ("batch", "solve"),
    [(synhull.convex_hull_batch, synhull.convex_hull), (synhull.maxima_batch, synhull.maxima)],
)
def test_batches_agree_with_single_calls(batch, solve):
    sets = [cloud(20), [], grid(40), np.ma.masked_greater(cloud(30), 1), [(1, 2)]]
    expected = [solve(points) for points in sets]
    np.testing.assert_equal(batch(sets), expected)
    joined = np.ma.concatenate([np.ma.reshape(points, (-1, 2)) for points in sets])
    offsets = np.cumsum([0, *map(len, sets)])
    indices, ends = batch(joined[:, 0], offsets, y=joined[:, 1])
    np.testing.assert_equal(np.split(indices, ends[1:-1]), list(map(np.add, expected, offsets)))
    assert batch([]) == []


def test_batches_and_chains_take_the_offsets_of_shapely():
    discs = shapely.buffer(shapely.points(cloud(12) * 10), 0.1)
    geometries = shapely.multipolygons(discs.reshape(4, 3))
    _, coordinates, offsets = shapely.to_ragged_array(geometries)
    indices, ends = synhull.convex_hull_batch(coordinates, offsets)
    hulls = [shapely.Polygon(coordinates[ring]) for ring in np.split(indices, ends[1:-1])]
    assert shapely.equals(hulls, shapely.convex_hull(geometries)).all()
    np.testing.assert_equal(
        synhull.convex_hull_chains(coordinates, offsets), synhull.convex_hull(coordinates)
    )


@pytest.mark.parametrize("offsets", [[0, 9], [-1, 2], [0, 3, 2], [0.0, 2.0], [], 3])
def test_bad_offsets(offsets):
    with pytest.raises((TypeError, ValueError), match="offsets must"):
        synhull.convex_hull_batch(SQUARE, offsets)


def test_a_batch_names_the_set_at_fault():
    with pytest.raises(ValueError, match="in set 1, point 2 has a NaN"):
        synhull.maxima_batch([SQUARE, [(0, 0), (1, 1), (np.nan, 2)]])
    with pytest.raises(ValueError, match=r"^the flags"):
        synhull.convex_hull_batch([SQUARE], upper=True, lower=True)


def test_analysis():
    stairs = [(0, 9), (1, 8), (2, 7), (0, 8), (1, 7), (2, 6)]
    analysis = synhull.analyze_maxima(stairs)
    assert (analysis.points, analysis.output) == (6, 3)
    assert analysis.boundaries[[0, -1]].tolist() == [0, 6]
    assert len(analysis.boundaries) == analysis.runs + 1
    masked = np.ma.masked_greater(cloud(), 1)
    analysis = synhull.analyze_hull(masked, upper=True)
    assert analysis.output == len(synhull.convex_hull(masked, upper=True))
    assert analysis.points == len(np.ma.compress_rows(masked))
    assert analysis.boundaries[-1] == len(masked)
    assert synhull.analyze_hull([]).runs == 0


def test_the_library_describes_itself():
    assert synhull.__version__ == importlib.metadata.version("synhull")
    assert synhull.simd_level() in {"avx512", "avx2", "neon", "scalar"}


def test_the_methods_own_runs():
    rising = [(0, 0), (1, 1), (2, 2)]
    assert synhull.analyze_maxima(rising).runs == 3
    assert synhull.analyze_maxima(rising, own_runs=True).boundaries.tolist() == [0, 3]
