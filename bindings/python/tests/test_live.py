import copy
import os
import pickle
import pickletools
from concurrent.futures import ThreadPoolExecutor
from fractions import Fraction
from xml.etree import ElementTree

import moocore
import numpy as np
import pytest
import shapely
from scipy.spatial.distance import pdist

import synhull
from support import BIG, DIRECTIONS, cloud, grid
from synhull import Front, Hull, Location

TRIANGLE = [(0, 0), (4, 0), (0, 4)]
HUGE = [(0, 0), (BIG + 1, 0), (0, 4)]
KINDS = [
    (Hull, synhull.convex_hull, {}),
    (Hull, synhull.convex_hull, {"clockwise": True}),
    (Front, synhull.maxima, {}),
    (Front, synhull.maxima, {"minimize": (True, False)}),
]
# Written by version 0.1.0. Every later version must open these bytes.
STORED = (
    b"\x80\x04\x95\x15\x01\x00\x00\x00\x00\x00\x00\x8c\x07synhull\x94\x8c\x04Hull\x94\x93\x94)\x81\x94}"
    b"\x94(\x8c\x06format\x94K\x01\x8c\x07options\x94}\x94(\x8c\tclockwise\x94\x88\x8c\x08skip_nan\x94"
    b"\x89\x8c\x07threads\x94K\x01u\x8c\x06scalar\x94\x8c\x05int64\x94\x8c\x01x\x94]\x94(K\x00K\x00\x8a"
    b"\x08\x01\x00\x00\x00\x00\x00\x00\x10e\x8c\x01y\x94]\x94(K\x00K\x04K\x00e\x8c\x07indices\x94]\x94("
    b"K\x00K\x02K\x01e\x8c\x04seen\x94K\x03ubh\x00\x8c\x05Front\x94\x93\x94)\x81\x94}\x94(h\x05K\x01h"
    b"\x06}\x94(\x8c\x08minimize\x94\x88\x89\x86\x94h\t\x88h\nK\x01uh\x0b\x8c\x07float64\x94h\r]\x94G?"
    b"\xe0\x00\x00\x00\x00\x00\x00ah\x0f]\x94G@\x00\x00\x00\x00\x00\x00\x00ah\x11]\x94K\x01ah\x13K\x03u"
    b"b\x86\x94."
)


@pytest.mark.parametrize(("kind", "solve", "options"), KINDS)
@pytest.mark.parametrize("points", [cloud(), grid(), grid() + BIG, np.ma.masked_greater(grid(), 9)])
def test_a_stream_gives_the_answer_of_one_call(kind, solve, options, points):
    live = kind(points[:5], **options)
    live.add(points[5:50, 0], points[5:50, 1])
    live = pickle.loads(pickle.dumps(live))
    live.add(points[50])
    live.absorb(kind(points[51:200], **options))
    for row in range(200, len(points)):
        assert live.add_point(points[row, 0], points[row, 1]) == (row in live.indices)
    expected = solve(points, **options)
    assert (live.indices.tolist(), live.points.tolist()) == (expected.tolist(), points[expected].tolist())
    assert (len(live), live.seen) == (len(expected), len(points))


def test_hull_queries_agree_with_shapely():
    points, probes = cloud(), cloud(seed=1) * 2
    hull, polygon = Hull(points), shapely.MultiPoint(points).convex_hull
    assert shapely.geometry.shape(hull).equals(polygon)
    assert (hull.area, hull.perimeter) == pytest.approx((polygon.area, polygon.length))
    assert hull.width == pytest.approx(min(map(depth_over_edge(hull.points), range(len(hull)))))
    assert hull.rectangle_area == pytest.approx(polygon.oriented_envelope.area)
    assert shapely.Polygon(hull.rectangle).hausdorff_distance(polygon.oriented_envelope) < 1e-9
    assert hull.diameter == pytest.approx(pdist(points).max())
    assert pdist(points[list(hull.diameter_ends)])[0] == pdist(points).max()
    assert hull.extreme((1, 2)) == (points @ (1, 2)).argmax()
    np.testing.assert_equal(hull.contains(probes), shapely.intersects_xy(polygon, probes))


def depth_over_edge(ring):
    def depth(edge):
        x, y = ring[edge] - ring[edge - 1]
        return np.ptp(ring @ (-y, x)) / np.hypot(x, y)

    return depth


@pytest.mark.parametrize("minimize", DIRECTIONS)
def test_front_queries_agree_with_moocore(minimize):
    points, probes = grid(20), grid(seed=1)
    signs = np.where(np.broadcast_to(minimize, 2), 1, -1)
    front, reference = Front(points, minimize=minimize), signs * 12.5
    expected = moocore.hypervolume(points, ref=reference, maximise=(signs < 0).tolist())
    assert front.hypervolume(reference) == pytest.approx(expected)
    gains = (probes[:, None] - points) * signs
    np.testing.assert_equal(front.dominates(probes), ((gains >= 0).all(2) & (gains > 0).any(2)).any(1))


def test_integers_meet_floats():
    hull = Hull(TRIANGLE)
    assert hull.locate([(0.5, 0.5), (1.5, 2.5), (2.5, 2.5)]).tolist() == [2, 1, 0]
    assert hull.locate(2, 2) is Location.BOUNDARY
    assert (hull.contains((2, 2)), hull.contains(BIG + 1, 0)) == (True, False)
    hull.add([(2.5, 2.5)])
    assert (hull.area, hull.points.dtype) == (10, float)


def test_a_hull_changes_its_type_only_when_it_must():
    hull = Hull(TRIANGLE, skip_nan=True)
    hull.add([(BIG + 1, 0)])
    assert hull.points.tolist() == [list(point) for point in HUGE]
    assert hull.contains(np.array([(1.0, 1.0), (np.nan, 1.0), (-1.0, 1.0)])).tolist() == [True, False, False]
    assert not hull.add_point(np.nan, 0.0)
    hull.add([(2 * BIG, 0)])
    hull.add([(-0.5, 0.0)])
    assert (hull.points.tolist(), hull.indices.tolist()) == ([[-0.5, 0], [2 * BIG, 0], [0, 4]], [6, 5, 2])


@pytest.mark.parametrize(
    ("points", "more", "words"),
    [
        (HUGE, [(0.5, 9)], "exactly.*astype"),
        ([(0.5, 9)], HUGE, "exactly.*astype"),
        (HUGE, [(9, 9), (np.nan, 0)], "point 1 has a NaN.*skip_nan"),
        (TRIANGLE, [(9, 9), (np.nan, 0)], "point 1 has a NaN.*skip_nan"),
        (TRIANGLE, np.ma.array([(9, 9), (np.nan, 0)], mask=[(1, 1), (0, 0)]), "point 1 has a NaN"),
    ],
)
def test_a_refusal_changes_nothing(points, more, words):
    hull = Hull(points)
    before = pickle.dumps(hull)
    for call in (hull.add, hull.contains):
        with pytest.raises(ValueError, match=words):
            call(more)
    assert pickle.dumps(hull) == before


def test_absorb_takes_only_its_like():
    front = Front(TRIANGLE)
    with pytest.raises(TypeError, match="another front"):
        front.absorb(Hull(TRIANGLE))
    with pytest.raises(ValueError, match="same minimize"):
        front.absorb(Front(minimize=True))
    front.absorb(front)
    assert (front.indices.tolist(), front.seen) == ([2, 1], 6)


def test_empty_objects():
    hull, front = pickle.loads(pickle.dumps((Hull([]), Front())))
    assert (hull.points.shape, hull.area, hull.contains((0, 0))) == ((0, 2), 0, False)
    assert (front.hypervolume((0, 0)), front.dominates([]).shape) == (0, (0,))
    with pytest.raises(ValueError, match="empty"):
        hull.extreme((1, 0))


def test_stored_pickles_open():
    hull, front = pickle.loads(STORED)
    assert (hull.points.tolist(), hull.indices.tolist()) == ([[0, 0], [0, 4], [BIG + 1, 0]], [0, 2, 1])
    front.add([(np.nan, 0), (0.25, 1)])
    assert (front.points.tolist(), front.indices.tolist()) == ([[0.25, 1], [0.5, 2]], [4, 1])


def test_pickles_name_only_the_public_classes():
    operations = pickletools.genops(pickle.dumps([Hull(HUGE), Front(cloud(), minimize=np.True_)], protocol=2))
    names = {argument for operation, argument, _ in operations if operation.name == "GLOBAL"}
    assert names == {"synhull Hull", "synhull Front"}
    with pytest.raises(ValueError, match="format 2"):
        Hull().__setstate__({"format": 2})


def test_a_copy_is_independent():
    hull = Hull(TRIANGLE)
    copy.copy(hull).add((9, 9))
    assert len(hull) == 3


class Named(Hull):
    def __init__(self, name, points):
        super().__init__(points)
        self.name, self.itself = name, self


class Slotted(Front):
    __slots__ = ("name",)


@pytest.mark.parametrize(
    "duplicate", [copy.copy, copy.deepcopy, lambda live: pickle.loads(pickle.dumps(live))]
)
def test_a_subclass_keeps_its_attributes(duplicate):
    named, slotted = Named(["a"], TRIANGLE), Slotted(TRIANGLE)
    slotted.name = ["a"]
    for live in (named, slotted):
        twin = duplicate(live)
        twin.add((9, 9))
        assert (type(twin), twin.name, twin.seen, live.seen) == (type(live), ["a"], 4, 3)
        assert (twin.name is live.name) == (duplicate is copy.copy)


@pytest.mark.parametrize("kind", [int, np.int64, np.float32, bool, Fraction])
def test_one_point_of_any_number_type(kind):
    hull = Hull(TRIANGLE)
    assert (hull.contains(kind(1), kind(1)), hull.add_point(kind(1), kind(1))) == (True, False)
    assert hull.locate(np.array([kind(0), kind(1)])) is Location.BOUNDARY
    assert hull.add_point(2**53 + 1, kind(1))
    assert (hull.points[2].tolist(), hull.contains([2**53 + 2, 1])) == ([2**53 + 1, 1], False)


def test_threads_may_share_an_object():
    hull, chunks = Hull(), [cloud(20_000, seed) for seed in range(40)]
    with ThreadPoolExecutor(4) as pool:
        assert all(pool.map(lambda chunk: hull.add(chunk) or hull.contains(chunk).all(), chunks))
    np.testing.assert_equal(hull.points, Hull(np.concatenate(chunks)).points)


@pytest.mark.parametrize(
    ("count", "text"),
    [
        (0, "POLYGON EMPTY"),
        (1, "POINT (0 0)"),
        (2, "LINESTRING (0 0, 4 0)"),
        (3, "POLYGON ((0 0, 4 0, 0 4, 0 0))"),
    ],
)
def test_geo_interface(count, text):
    assert shapely.geometry.shape(Hull(TRIANGLE[:count], clockwise=True)).wkt == text


@pytest.mark.parametrize("kind", [Hull, Front])
@pytest.mark.parametrize("points", [[], [(1, 1)], cloud(), HUGE, [(-1e308, 1e308), (1e308, -1e308)]])
def test_pictures_show_each_member_within_the_frame(kind, points):
    live = kind(points)
    dots = ElementTree.fromstring(live._repr_svg_()).findall("{*}circle")
    assert len(dots) == len(live)
    assert all(0 < float(dot.get(axis)) < 240 for dot in dots for axis in ("cx", "cy"))


def test_pictures_have_ranges_and_a_caption():
    def texts(live):
        return {text.text for text in ElementTree.fromstring(live._repr_svg_()).findall("{*}text")}

    assert texts(Hull([(-1, 2), (3.5, 7), (0, 3.5)])) == {"-1", "3.5", "2", "7", "Hull: 3 of 3 points"}
    far = Front([(1, 476871.25), (2, 476871.375), (3, 0)], minimize=(True, False))
    assert texts(far) == {"1", "2", "476871.2", "476871.4", "Front (min x, max y): 2 of 3 points"}
    assert {str(BIG), str(BIG + 1)} < texts(Hull([(BIG, 0), (BIG + 1, 1)]))


def test_pictures_stay_small():
    x = np.arange(100_000.0)
    assert len(Hull(x, x * x)._repr_svg_()) < 100_000


@pytest.mark.filterwarnings("ignore:.*fork.*:DeprecationWarning")
def test_a_forked_child_has_its_own_copy():
    hull = Hull([(0, 0), (4, 0), (0, 3)])
    if not (child := os.fork()):
        os._exit(int(hull.area) if hull.add_point(4, 3) else 0)
    assert os.waitstatus_to_exitcode(os.waitpid(child, 0)[1]) == 12
    assert hull.area == 6
