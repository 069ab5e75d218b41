import itertools
import pickle
from concurrent.futures import ThreadPoolExecutor

import cv2
import geopandas as gpd
import numpy as np
import pandas as pd
import polars as pl
import pytest
import shapely

import exact
import synhull
from support import BIG, cloud, rotated_boxes
from synhull import Hull, measure_pairs

SQUARE = [(0, 0), (2, 0), (2, 2), (0, 2)]
BOX = [(1, 0.5), (4, 0.5), (4, 1.5), (1, 1.5)]
BOXES = rotated_boxes(200)
PAIRS = np.random.default_rng(0).integers(200, size=(1000, 2))
NAMES = ["intersects", "overlap_area", "gap", "gap_direction"]


def rows(found):
    return [getattr(found, name).tolist() for name in NAMES]


def test_a_square_and_a_box():
    found = measure_pairs([SQUARE, BOX], pairs=[(0, 1), (1, 0)])
    assert rows(found) == [[True, True], [1, 1], [-1, -1], [[1, 0], [-1, 0]]]
    assert (found.intersects.dtype, len(found)) == (bool, 2)
    assert repr(found) == "<PairMeasures of 2 pairs among 2 sets>"
    assert Hull(SQUARE).intersection(Hull(BOX)).tolist() == [[1, 0.5], [2, 0.5], [2, 1.5], [1, 1.5]]


def test_empty_and_flat_sets():
    found = measure_pairs([[], [(2, 1)], [(5, 6), (9, 6)], SQUARE], pairs=[(0, 3), (1, 1), (3, 1), (3, 2)])
    directions = [(np.nan, np.nan), (0, 1), (1, 0), (0.6, 0.8)]
    assert rows(found)[:3] == [[False, True, True, False], [0] * 4, [np.inf, 0, 0, 5]]
    np.testing.assert_allclose(found.gap_direction, directions)
    for sets in ([], BOXES):
        assert measure_pairs(sets, pairs=[]).gap_direction.shape == (0, 2)


def test_pairs_agree_with_shapely():
    found, (first, second) = measure_pairs(BOXES, pairs=PAIRS), shapely.polygons(BOXES)[PAIRS.T]
    assert 0.5 < found.intersects.mean() < 1
    assert np.array_equal(found.intersects, shapely.intersects(first, second))
    np.testing.assert_allclose(found.overlap_area, shapely.area(shapely.intersection(first, second)))
    np.testing.assert_allclose(found.gap.clip(0), shapely.distance(first, second))
    pushed = BOXES[PAIRS[:, 1]] + ((0.25 - found.gap)[:, None] * found.gap_direction)[:, None]
    np.testing.assert_allclose(shapely.distance(first, shapely.polygons(pushed)), 0.25)
    for i, j in PAIRS[:100]:
        theirs = shapely.intersection(*shapely.polygons(BOXES[[i, j]]))
        np.testing.assert_allclose(Hull(BOXES[i]).intersection(Hull(BOXES[j])), Hull(theirs).points)


def test_overlaps_agree_with_opencv():
    boxes, pairs = BOXES.astype("f4"), PAIRS[PAIRS[:, 0] != PAIRS[:, 1]]
    theirs = [cv2.intersectConvexConvex(boxes[i], boxes[j])[0] for i, j in pairs]
    np.testing.assert_allclose(measure_pairs(boxes, pairs=pairs).overlap_area, theirs, atol=1e-4)


@pytest.mark.parametrize("seed", range(3))
def test_hard_pairs_agree_with_fractions(seed):
    for first, second in exact.hard_pairs(200, seed):
        case = first.tolist(), second.tolist()
        a, b = (exact.hull(exact.rational(points)) for points in case)
        shared, gap = exact.shared(a, b), exact.gap(a, b)
        found = measure_pairs([first, second], pairs=[(0, 1), (1, 0)])
        assert found.intersects.tolist() == [bool(shared)] * 2, case
        assert found.overlap_area == pytest.approx(float(exact.area(shared)), rel=2**-40, abs=0), case
        assert found.gap == pytest.approx(gap, rel=2**-48, abs=0), case
        # Along that direction, their shadows are the gap apart.
        (way,) = exact.rational(found.gap_direction[:1])
        shadows = [[x * way[0] + y * way[1] for x, y in ring] for ring in (a, b)]
        assert float(min(shadows[1]) - max(shadows[0])) == pytest.approx(gap, abs=1e-12), case
        corners, slack = (
            exact.rational(Hull(first).intersection(Hull(second))),
            16 * np.spacing(abs(first).max() + 30),
        )
        assert bool(corners) == bool(shared), case
        for ring, other in ((corners, shared), (shared, corners)):
            assert all(exact.signed_distance(other, corner) <= slack for corner in ring), case


def test_sets_come_as_for_any_batch():
    expected, points = rows(measure_pairs(BOXES, pairs=PAIRS)), BOXES.reshape(-1, 2)
    labels, order = np.repeat(np.arange(200) * 3, 4), np.random.default_rng(0).permutation(800)
    holed = np.concatenate([BOXES, np.full((200, 1, 2), np.nan)], axis=1)
    for found in (
        measure_pairs(list(BOXES), pairs=PAIRS, threads=2),
        measure_pairs(points, np.arange(201) * 4, pairs=PAIRS),
        measure_pairs(BOXES[..., 0], y=BOXES[..., 1], pairs=PAIRS),
        measure_pairs(points[order], groups=labels[order], pairs=PAIRS),
        measure_pairs(gpd.GeoSeries(shapely.polygons(BOXES)), pairs=PAIRS),
        measure_pairs(holed, pairs=PAIRS, skip_nan=True),
    ):
        assert rows(found) == expected
    with pytest.raises(ValueError, match=r"^in set 0, point 4 has a NaN"):
        measure_pairs(holed, pairs=PAIRS)
    far = np.array([SQUARE, SQUARE]) + np.array([BIG, BIG + 1])[:, None, None]
    assert measure_pairs(far, pairs=[(0, 1)]).overlap_area.tolist() == [1]


@pytest.mark.parametrize(
    "pairs",
    [
        itertools.combinations(range(3), 2),
        np.transpose(np.triu_indices(3, 1)),
        np.array([(0, 1), (0, 2), (1, 2)], ">u2"),
        np.array([(0, 1), (0, 2), (1, 2)], object),
        pd.DataFrame({"i": pd.array([0, 0, 1], "Int64"), "j": np.array([1, 2, 2], "u8")}),
        pl.DataFrame({"i": [0, 0, 1], "j": [1, 2, 2]}),
        pd.Series([(0, 1), (0, 2), (1, 2)]),
    ],
)
def test_pairs_as_people_hold_them(pairs):
    found = measure_pairs(BOXES, pairs=pairs)
    assert found.pairs.tolist() == [[0, 1], [0, 2], [1, 2]]
    assert rows(found) == rows(measure_pairs(BOXES, pairs=found.pairs.tolist()))


@pytest.mark.parametrize(
    ("pairs", "error", "words"),
    [
        ([(0, 1), (0, -1)], ValueError, "pair 1 names set -1, but there are 200 sets"),
        ([(200, 0)], ValueError, "pair 0 names set 200"),
        ([(0, 2**70)], ValueError, f"names set {2**70}"),
        (np.array([(0, 2**63)], "u8"), ValueError, f"names set {2**63}"),
        ([(0.0, 1.0)], TypeError, "integers, not float"),
        ([("a", "b")], TypeError, "integers, not str"),
        (np.eye(2, dtype=bool), TypeError, "argwhere"),
        ((0, 1), ValueError, r"pass \[pair\]"),
        (np.triu_indices(3, 1), ValueError, r"np.transpose\(pairs\)"),
        ([(0, 1, 2)], ValueError, r"shape \(m, 2\), not \(1, 3\)"),
        (None, ValueError, r"shape \(m, 2\)"),
        ([(0, 1), (2,)], ValueError, "pairs differ in length"),
        ([(0, 1), (2, None)], ValueError, "pair 1 has a masked or missing"),
        (np.ma.masked_equal([(0, 1)], 1), ValueError, "pair 0 has a masked"),
        ({(0, 1)}, TypeError, r"sorted\(pairs\)"),
    ],
)
def test_bad_pairs_fail_at_the_call(pairs, error, words):
    with pytest.raises(error, match=words):
        measure_pairs(BOXES, pairs=pairs)


def test_pairs_that_are_likely_mistakes():
    with pytest.warns(UserWarning, match="read as two pairs"):
        measure_pairs(BOXES, pairs=np.nonzero([[0, 1], [1, 0]]))
    with pytest.raises(TypeError, match="in the order of their labels"):
        measure_pairs(SQUARE, groups=list("abab"), pairs=[("a", "b")])


def test_columns_are_computed_once_and_from_the_input_as_it_was():
    boxes, pairs = BOXES.copy(), PAIRS.copy()
    found = measure_pairs(boxes, pairs=pairs)
    boxes[:], pairs[:] = np.nan, -1
    assert found._known == {}
    assert found.gap is found.gap
    assert set(found._known) == {"gap", "gap_direction"}
    assert rows(found) == rows(measure_pairs(BOXES, pairs=PAIRS))
    assert not any(getattr(found, name).flags.writeable for name in [*NAMES, "pairs"])


def test_pairs_go_into_a_frame_and_a_pickle():
    found = measure_pairs(SQUARE + BOX, groups=list("bbbbaaaa"), pairs=[(1, 0)])
    for each in (found, pickle.loads(pickle.dumps(found))):
        assert pd.DataFrame(each.to_dict()).to_dict("records") == [
            {"first": 1, "second": 0, "first_label": "b", "second_label": "a", "intersects": True}
            | {"overlap_area": 1, "gap": -1, "gap_direction_x": 1, "gap_direction_y": 0}
        ]
    assert list(measure_pairs(BOXES, pairs=PAIRS).to_dict("gap")) == ["first", "second", "gap"]
    with pytest.raises(ValueError, match="'area' is no measure: choose from intersects"):
        found.to_dict("area")


def test_a_stored_pickle_opens():
    stored = synhull.PairMeasures.__new__(synhull.PairMeasures)
    x, y = np.transpose(SQUARE + BOX)
    state = {"x": x, "y": y, "ends": np.array([0, 4, 8]), "pairs": np.array([(0, 1)], "i4")}
    stored.__setstate__({"format": 1, **state, "labels": None, "threads": 1})
    assert stored.gap.tolist() == [-1]


def test_intersections_of_odd_hulls():
    square = Hull(SQUARE)
    assert square.intersection(square).tolist() == square.points.tolist()
    assert square.intersection(Hull(np.add(SQUARE, 2))).tolist() == [[2, 2]]
    assert square.intersection(Hull(np.add(SQUARE, (2, 1)))).tolist() == [[2, 1], [2, 2]]
    for first, second in ((square, Hull()), (Hull(), square), (square, Hull([(9, 9)]))):
        assert first.intersection(second).shape == (0, 2)
    backwards = Hull(BOX, clockwise=True)
    assert backwards.intersection(square).tolist() == [[1, 0.5], [1, 1.5], [2, 1.5], [2, 0.5]]
    assert square.intersection(backwards).tolist() == [[1, 0.5], [2, 0.5], [2, 1.5], [1, 1.5]]
    for other in (BOX, synhull.Front(BOX)):
        with pytest.raises(TypeError, match=r"only another hull.*Hull\(other\)"):
            square.intersection(other)


def test_integers_meet_doubles_exactly_or_not_at_all():
    square, long = Hull(SQUARE), Hull([(1, 1), (BIG + 1, 1)])
    before = pickle.dumps((square, long))
    assert square.intersection(long).tolist() == long.intersection(square).tolist() == [[1, 1], [2, 1]]
    assert pickle.dumps((square, long)) == before
    with pytest.raises(ValueError, match="neither float64 nor int64"):
        long.intersection(Hull(BOX))


def test_intersections_compare_names_and_reference_systems():
    frame, shapes = pd.DataFrame(SQUARE, columns=["a", "b"]), gpd.GeoSeries(shapely.points(SQUARE), crs=4326)
    with pytest.warns(UserWarning, match=r"\['b', 'a'\] meet \['a', 'b'\]"):
        Hull(frame).intersection(Hull(frame[["b", "a"]]))
    with pytest.warns(UserWarning, match="to_crs"):
        Hull(shapes).intersection(Hull(shapes.to_crs(3857)))


def test_two_hulls_may_meet_each_other_on_threads():
    hulls = Hull(cloud()), Hull(cloud(seed=1))

    def grow_and_meet(turn):
        hulls[turn % 2].add(cloud(20, turn) * (1 + turn / 50))
        return len(hulls[turn % 2].intersection(hulls[1 - turn % 2]))

    with ThreadPoolExecutor(4) as pool:
        assert min(pool.map(grow_and_meet, range(400))) > 2
