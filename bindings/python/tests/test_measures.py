import pickle
import tracemalloc

import cv2
import numpy as np
import pandas as pd
import polars as pl
import pytest
import shapely
from scipy.spatial import ConvexHull

import exact
import synhull
from support import BIG, PACKAGE, cloud, grid
from synhull import Hull, measure_hulls

NAMES = [name for name, member in vars(synhull._measures.Measured).items() if isinstance(member, property)]
STACK = cloud(3000).reshape(300, 10, 2) * 10 + 500


def test_measures_agree_with_shapely():
    found, hulls = measure_hulls(STACK), shapely.convex_hull(shapely.multipoints(STACK))
    envelopes, circles = shapely.oriented_envelope(hulls), shapely.minimum_bounding_circle(hulls)
    np.testing.assert_allclose(found.area, shapely.area(hulls))
    np.testing.assert_allclose(found.perimeter, shapely.length(hulls))
    np.testing.assert_allclose(found.centroid, shapely.get_coordinates(shapely.centroid(hulls)))
    np.testing.assert_allclose(found.rectangle_area, shapely.area(envelopes))
    np.testing.assert_allclose(found.rectangle_area, shapely.area(shapely.polygons(found.rectangle)))
    np.testing.assert_allclose(found.circle_radius, shapely.minimum_bounding_radius(hulls))
    np.testing.assert_allclose(found.circle_center, shapely.get_coordinates(shapely.centroid(circles)))
    across = np.einsum("gnk,gk->gn", STACK, found.width_direction)
    np.testing.assert_allclose(found.width, np.ptp(across, axis=1))


def test_rectangles_and_circles_agree_with_opencv():
    contours = list(STACK.astype("f4")[:, :, None])
    found = measure_hulls(contours)
    sides = [cv2.minAreaRect(contour)[1] for contour in contours]
    np.testing.assert_allclose(found.rectangle_area, np.prod(sides, axis=1), rtol=1e-4)
    radii = [cv2.minEnclosingCircle(contour)[1] for contour in contours]
    np.testing.assert_allclose(found.circle_radius, radii, rtol=1e-3)
    along = np.column_stack([np.cos(found.rectangle_angle), np.sin(found.rectangle_angle)])
    extents = [
        np.ptp(np.einsum("gnk,gk->gn", STACK, way), axis=1) for way in (along, along[:, ::-1] * (-1, 1))
    ]
    np.testing.assert_allclose(found.rectangle_sides.T, extents, rtol=1e-4)


def test_reported_cases():
    x, y = (
        [1187.5005, 1310.9678, 1472.0121, 1490.8005, 1375.3855],
        [987.1543, 1099.8071, 1083.7139, 954.9678, 893.277],
    )
    assert Hull(x, y).circle_radius == 155.0705391785776
    far = [(226857.5805, 476871.3455), (226857.751, 476871.3455), (226857.641, 476871.268)]
    assert measure_hulls([far]).centroid.tolist() == [[226857.6575, 476871.3196666667]]


@pytest.mark.parametrize("shift", [0, BIG])
def test_a_hull_has_the_same_names_and_figures(shift):
    sets = [grid(count) + shift for count in (0, 1, 2, 3, 30)] + [np.array([(0, 0), (1, 1), (3, 3)]) + shift]
    found = measure_hulls(sets)
    assert (len(found), found.labels, len(NAMES)) == (6, None, 12)
    for name in NAMES:
        np.testing.assert_equal(getattr(found, name), [getattr(Hull(points), name) for points in sets])
    assert np.isnan([found.centroid[0], found.circle_center[0]]).all()
    assert (found.area[-1], found.width[-1], found.rectangle_angle[-1]) == (0, 0, np.pi / 4)


def test_measures_are_computed_once_and_from_the_points_as_they_were():
    points = STACK.copy()
    found = measure_hulls(points, threads=2)
    points[:] = np.nan
    assert found._known == {}
    assert found.area is found.area
    assert list(found._known) == ["area"]
    np.testing.assert_equal(found.to_dict(), measure_hulls(STACK).to_dict())


@pytest.mark.parametrize("call", [measure_hulls, synhull.convex_hull_batch])
def test_a_stack_is_not_copied(call):
    stack = cloud(400_000).reshape(20, -1, 2)
    tracemalloc.start()
    call(stack)
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    room_for_the_result = stack.nbytes // 2
    assert peak - room_for_the_result < stack.nbytes // 20


def test_measures_go_into_a_frame():
    found = measure_hulls([(0, 0), (4, 0), (9, 9), (0, 3)], groups=list("bbab"))
    table = pd.DataFrame(found.to_dict()).set_index("label")
    assert table.shape == (2, 23)
    assert table.loc["b", ["area", "circle_center_y", "rectangle_1_x", "rectangle_sides_short"]].tolist() == [
        6,
        1.5,
        4,
        3,
    ]
    assert pl.DataFrame(found.to_dict("width", "centroid")).columns == [
        "label",
        "width",
        "centroid_x",
        "centroid_y",
    ]
    with pytest.raises(ValueError, match="'radius' is no measure: choose from area"):
        found.to_dict("radius")


def test_measures_pickle():
    found = measure_hulls(grid() + BIG, groups=np.arange(300) % 7)
    np.testing.assert_equal(pickle.loads(pickle.dumps(found)).to_dict(), found.to_dict())
    stored = synhull.HullMeasures.__new__(synhull.HullMeasures)
    corners = {"x": np.array([0.0, 4, 0]), "y": np.array([0.0, 0, 3]), "ends": np.array([0, 3])}
    stored.__setstate__({"format": 1, **corners, "labels": None, "threads": 1})
    assert stored.area.tolist() == [6]


@pytest.mark.parametrize("shift", [0, 10**9, BIG])
def test_the_second_moments_of_a_triangle(shift):
    triangle = np.add([(0, 0), (6, 0), (0, 6)], shift)
    assert Hull(triangle).second_moments.tolist() == [36, 36, -18]
    found = measure_hulls([triangle, triangle[:2], triangle[:1], triangle[:0]])
    assert found.second_moments.tolist() == [[36, 36, -18], *[[0, 0, 0]] * 3]
    assert list(found.to_dict("second_moments")) == [f"second_moments_{axes}" for axes in ("xx", "yy", "xy")]


def test_second_moments_agree_with_opencv():
    contours = STACK.astype("f4")
    theirs = [cv2.moments(cv2.convexHull(contour)) for contour in contours]
    expected = [[each[name] for name in ("mu20", "mu02", "mu11")] for each in theirs]
    np.testing.assert_allclose(measure_hulls(contours).second_moments, expected, atol=1e-3)


def test_second_moments_agree_with_fractions():
    for _, points in exact.hard_pairs(300):
        xx, yy, _ = expected = np.array(exact.second_moments(exact.hull(exact.rational(points))), float)
        errors = abs(Hull(points).second_moments - expected)
        assert (errors <= 2**-44 * np.array([xx, yy, np.sqrt(xx * yy)])).all(), points.tolist()


def test_earlier_pickles_give_second_moments():
    measures, hull = pickle.loads((PACKAGE / "tests/measures_0.2.0.pickle").read_bytes())
    assert (measures.labels.tolist(), measures.area.tolist()) == (["a", "b"], [0, 18])
    assert measures.second_moments.tolist() == [[0, 0, 0], [36, 36, -18]]
    assert (hull.second_moments.tolist(), hull.indices.tolist()) == ([36, 36, -18], [0, 1, 2])


def test_an_attribute_may_be_called_second_moments():
    hull = Hull(grid())
    hull.second_moments = "the caller's own"
    assert pickle.loads(pickle.dumps(hull)).second_moments == "the caller's own"


def test_distances_agree_with_shapely():
    hull, probes = Hull(cloud()), cloud(1000, seed=1) * 3
    expected = shapely.distance(shapely.geometry.shape(hull), shapely.points(probes))
    np.testing.assert_allclose(hull.distance(probes), expected, rtol=1e-10)
    assert [hull.distance(*probe) for probe in probes[:9]] == pytest.approx(expected[:9])


def test_distances_of_odd_points():
    hull = Hull([(0, 0), (4, 0), (0, 3)], skip_nan=True)
    assert (hull.distance((7, 4)), hull.distance(1, 1), Hull().distance((0, 0))) == (5, 0, np.inf)
    np.testing.assert_equal(hull.distance([(np.nan, 0), (None, 0), (-2, 1)]), [np.nan, np.nan, 2])
    assert Hull([(BIG, 0), (BIG + 1, 0)]).distance((BIG + 4, 4)) == 5


@pytest.mark.parametrize("clockwise", [False, True])
def test_equations_agree_with_scipy(clockwise):
    hull = Hull(cloud(), clockwise=clockwise)
    ours, theirs = hull.equations, ConvexHull(cloud()).equations
    np.testing.assert_allclose(ours[ours[:, 0].argsort()], theirs[theirs[:, 0].argsort()])
    for ends in (hull.points, np.roll(hull.points, -1, axis=0)):
        np.testing.assert_allclose((ours[:, :2] * ends).sum(axis=1), -ours[:, 2])
    assert [len(Hull(cloud(count)).equations) for count in range(4)] == [0, 0, 2, 3]
