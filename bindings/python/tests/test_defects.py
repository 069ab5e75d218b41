import itertools
import math

import cv2
import geopandas as gpd
import numpy as np
import pandas as pd
import pytest
import shapely

import exact
from support import BIG
from synhull import convexity_defects

NOTCHED = [(0, 0), (6, 0), (6, 4), (4, 3), (3, 1), (2, 3), (0, 4)]


def test_a_notch():
    defects = convexity_defects(NOTCHED)
    assert [defects[name].tolist() for name in ("start", "end", "deepest", "depth")] == [[2], [6], [4], [3]]
    assert (len(defects), defects.depth.tolist(), defects[0].deepest) == (1, [3], 4)
    assert pd.DataFrame(defects).columns.tolist() == ["start", "end", "deepest", "depth"]
    assert convexity_defects(NOTCHED[::-1]).tolist() == [(0, 4, 2, 3)]
    assert convexity_defects(NOTCHED[4:] + NOTCHED[:4]).tolist() == [(5, 2, 0, 3)]


@pytest.mark.parametrize(
    "ring",
    [
        [np.array(NOTCHED, "i4")[:, None]],
        [np.add(NOTCHED, BIG)],
        np.transpose(NOTCHED),
        [NOTCHED + NOTCHED[:1]],
        [pd.DataFrame(NOTCHED)],
        [iter(NOTCHED)],
        [shapely.Polygon(NOTCHED)],
        [shapely.LinearRing(NOTCHED)],
        [shapely.points(NOTCHED)],
        [shapely.Polygon(NOTCHED).__geo_interface__],
    ],
)
def test_rings_as_people_hold_them(ring):
    assert convexity_defects(*ring).tolist() == [(2, 6, 4, 3)]


def test_skipped_points_keep_their_rows():
    for gap in (np.nan, None):
        ring = [(gap, 0), *NOTCHED]
        assert convexity_defects(ring, skip_nan=True).tolist() == [(3, 7, 5, 3)]
        with pytest.raises(ValueError, match=r"point 0 has a .*NaN"):
            convexity_defects(ring)


@pytest.mark.parametrize("ring", [[], [(1, 1)], [(0, 0), (1, 1), (2, 2)], [(0, 0), (1, 0), (2, 0), (0, 2)]])
def test_rings_with_no_defect(ring):
    assert convexity_defects(ring).depth.shape == (0,)


def test_several_rings_are_refused():
    box = shapely.box(0, 0, 9, 9)
    holed, two = box - shapely.box(1, 1, 2, 2), shapely.MultiPolygon([box, shapely.box(10, 0, 11, 1)])
    frame = gpd.GeoDataFrame(geometry=[box, box])
    for rings in (
        holed,
        two,
        [box, box],
        frame,
        frame.geometry,
        holed.__geo_interface__,
        frame.__geo_interface__,
    ):
        with pytest.raises(ValueError, match=r"one ring, and this has 2.*exterior"):
            convexity_defects(rings)


def test_defects_agree_with_opencv():
    random = np.random.default_rng(0)
    for _ in range(50):
        angles = np.linspace(0, 2 * np.pi, 30, endpoint=False)
        star = random.uniform(2000, 9000, (30, 1)) * np.column_stack([np.cos(angles), np.sin(angles)])
        contour = star.astype("i4")[:, None]
        theirs = cv2.convexityDefects(contour, cv2.convexHull(contour, returnPoints=False)).reshape(-1, 4)
        theirs, ours = theirs[theirs[:, 0].argsort()], convexity_defects(contour)
        assert [each[:3] for each in ours.tolist()] == list(map(tuple, theirs[:, :3].tolist()))
        np.testing.assert_allclose(ours.depth, theirs[:, 3] / 256, atol=1 / 256)


def defects_between(ring, corners):
    expected = []
    for start, end in exact.edges(sorted(corners)):
        between = [at % len(ring) for at in range(start + 1, end + len(ring) * (end <= start))]
        heights = [abs(exact.cross(ring[start], ring[end], ring[at])) for at in between]
        if any(heights):
            depth = max(heights) / math.sqrt(exact.squared(ring[start], ring[end]))
            expected.append((start, end, between[heights.index(max(heights))], pytest.approx(depth)))
    return expected


def keeps_the_hulls_order(visits):
    descents = sum(a > b for a, b in exact.edges(visits))
    return descents <= 1 or descents == len(visits) - 1


def test_contours_that_touch_themselves_agree_with_fractions():
    random, out_of_turn = np.random.default_rng(0), 0
    for _ in range(20):
        mask = (random.random((14, 14)) < 0.45).astype("u1")
        for contour in cv2.findContours(mask, cv2.RETR_LIST, cv2.CHAIN_APPROX_NONE)[0]:
            ring, found = exact.rational(contour[:, 0]), convexity_defects(contour).tolist()
            visits = [[at for at, point in enumerate(ring) if point == corner] for corner in exact.hull(ring)]
            choices = [list(each) for each in itertools.product(*visits)]
            if keeps_the_hulls_order(choices[0]):
                assert found == defects_between(ring, choices[0]), contour.tolist()
            else:
                out_of_turn += 1
                in_turn = filter(keeps_the_hulls_order, choices)
                assert found in [defects_between(ring, each) for each in in_turn], contour.tolist()
    assert out_of_turn > 0
