"""What a user's type checker sees."""

from mypy import api

USER = """
import os
from typing import assert_type

import numpy as np
from numpy.typing import NDArray

import synhull


def corners(points: synhull.PointsLike, method: synhull.Method) -> synhull.Indices:
    return synhull.convex_hull(points, method=method, threads=os.cpu_count())


points = np.zeros((3, 2))
hull, front = synhull.Hull(points, threads=os.cpu_count()), synhull.Front(zip([1], [2]))
assert_type(hull.contains((1, 2.5)), bool)
assert_type(hull.contains(1, 2), bool)
assert_type(hull.contains(points), NDArray[np.bool_])
assert_type(hull.contains([(1, 2)]), NDArray[np.bool_])
assert_type(hull.contains([1, 2], [3, 4]), NDArray[np.bool_])
assert_type(hull.locate((1, 2)), synhull.Location)
assert_type(front.locate(points), NDArray[np.uint8])
assert_type(hull.distance(points), synhull.Floats)
assert_type(hull.signed_distance((1, 2)), float)
assert_type(hull.signed_distance(points), synhull.Floats)
assert_type(hull.nearest(1, 2), synhull.Floats)
assert_type(hull.intersection(hull), synhull.Floats)
assert_type(hull.second_moments, synhull.Floats)
assert_type(synhull.measure_pairs([points], pairs=[(0, 0)]).intersects, NDArray[np.bool_])
assert_type(synhull.hypervolume_subset(points, np.int64(2), reference=(0, 0)), synhull.Indices)
print(synhull.convexity_defects(points).depth)
assert_type(hull.area, float)
assert_type(synhull.measure_hulls([points]).area, synhull.Floats)
assert_type(synhull.convex_hull_batch([points], threads=os.cpu_count()), list[synhull.Indices])
assert_type(synhull.maxima_batch(points, [0, 3]), synhull.Ragged)
assert_type(synhull.maxima_batch(points, groups="a b c".split()), synhull.Grouped)
"""


def test_a_users_code_passes_strict_mypy(tmp_path):
    report, _, status = api.run(["--strict", "--cache-dir", str(tmp_path), "-c", USER])
    assert status == 0, report
