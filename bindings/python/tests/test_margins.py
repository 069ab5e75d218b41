"""A point against a hull."""

import cv2
import numpy as np
import pandas as pd
import pytest
import shapely

import exact
from support import BIG, cloud
from synhull import Hull

TRIANGLE = [(0, 0), (4, 0), (0, 3)]


def test_a_triangle():
    hull, probes = Hull(TRIANGLE), [(1, 1), (2, 0), (7, -4)]
    assert hull.signed_distance(probes).tolist() == [-1, 0, 5]
    assert hull.nearest(probes).tolist() == [[1, 1], [2, 0], [4, 0]]
    for lone in [(7, -4)], (7, -4), [np.array([7.0, -4])], [{"y": -4, "x": 7}], [shapely.Point(7, -4)]:
        assert (hull.signed_distance(*lone), hull.nearest(*lone).tolist()) == (5, [4, 0])
        assert type(hull.signed_distance(*lone)) is float
    assert hull.nearest([7, 1], [-4, 1]).tolist() == [[4, 0], [1, 1]]


@pytest.mark.parametrize("clockwise", [False, True])
def test_margins_agree_with_shapely_and_opencv(clockwise):
    hull, probes = Hull(cloud(), clockwise=clockwise), cloud(1000, seed=1) * 3
    polygon, points = shapely.geometry.shape(hull), shapely.points(probes)
    expected = shapely.distance(polygon.exterior, points) * np.where(polygon.contains(points), -1, 1)
    np.testing.assert_allclose(hull.signed_distance(probes), expected, rtol=1e-9)
    feet = shapely.get_coordinates(shapely.shortest_line(polygon, points))[::2]
    np.testing.assert_allclose(hull.nearest(probes), feet, atol=1e-12)
    theirs = [-cv2.pointPolygonTest(hull.points.astype("f4"), probe, True) for probe in probes.tolist()]
    np.testing.assert_allclose(hull.signed_distance(probes), theirs, atol=1e-5)


def test_hard_points_agree_with_fractions():
    for points, probes in exact.hard_pairs(300):
        hull, ring, case = (
            Hull(points),
            exact.hull(exact.rational(points)),
            (points.tolist(), probes.tolist()),
        )
        found = zip(exact.rational(probes), hull.signed_distance(probes), hull.nearest(probes), strict=True)
        for probe, distance, nearest in found:
            assert distance == pytest.approx(exact.signed_distance(ring, probe), rel=2**-48, abs=0), case
            if distance <= 0:
                assert exact.rational([nearest]) == [probe], case
            else:
                expected = np.array(exact.nearest_on_boundary(ring, probe), float)
                assert (abs(nearest - expected) <= 8 * np.spacing(abs(expected).clip(hull.diameter))).all(), (
                    case
                )


def test_odd_points_and_hulls():
    hull, probes = Hull(TRIANGLE, skip_nan=True), [(np.nan, 0), (None, 0), (-2, 1)]
    np.testing.assert_equal(hull.signed_distance(probes), [np.nan, np.nan, 2])
    np.testing.assert_equal(hull.nearest(probes), [(np.nan, np.nan), (np.nan, np.nan), (0, 1)])
    for probe in probes[:2]:
        np.testing.assert_equal(hull.nearest(probe), [np.nan, np.nan])
    assert (hull.signed_distance([]).shape, hull.nearest([]).shape) == ((0,), (0, 2))
    assert Hull().signed_distance((0, 0)) == np.inf
    assert np.isnan(Hull().nearest((0, 0))).all()
    far = Hull(np.add(TRIANGLE, BIG))
    assert far.signed_distance(np.add([(1, 1), (7, -4)], BIG)).tolist() == [-1, 5]
    assert far.nearest((BIG + 1, 0)).tolist() == [BIG, BIG]


@pytest.mark.parametrize("name", ["signed_distance", "nearest"])
def test_queries_are_read_as_for_distance(name):
    frame = pd.DataFrame(TRIANGLE, columns=["a", "b"])
    query = getattr(Hull(frame), name)
    with pytest.raises(ValueError, match=r"point 1 has a NaN.*Hull\(..., skip_nan=True\)"):
        query([(0, 0), (np.nan, 0)])
    with pytest.raises(TypeError, match="a query takes Points"):
        query(shapely.box(0, 0, 1, 1))
    with pytest.warns(UserWarning, match="paired by position"):
        query(frame[["b", "a"]])
    np.testing.assert_equal(query({"b": -4, "a": 7}), query(7, -4))
