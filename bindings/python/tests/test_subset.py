import itertools

import moocore
import numpy as np
import pandas as pd
import pytest

from support import BIG, DIRECTIONS, grid
from synhull import hypervolume, hypervolume_subset

FRONT = [(0, 4), (2, 2), (4, 0)]
LEAST = {"reference": (8, 8), "minimize": True}


def test_the_best_two_are_not_the_greedy_two():
    assert hypervolume_subset(FRONT, 2, **LEAST).tolist() == [0, 2]
    assert (hypervolume(FRONT[::2], **LEAST), hypervolume(FRONT[:2], **LEAST)) == (48, 44)
    assert [hypervolume_subset(FRONT, k, **LEAST).tolist() for k in (0, 1, 10**30)] == [[], [1], [0, 1, 2]]
    assert hypervolume_subset([], 2, **LEAST).shape == (0,)


@pytest.mark.parametrize("minimize", DIRECTIONS)
def test_no_other_subset_is_better(minimize):
    options = {"reference": np.where(np.broadcast_to(minimize, 2), 11, 1), "minimize": minimize}
    for seed, k in itertools.product(range(15), range(1, 5)):
        points = grid(9, seed)
        best = max(hypervolume(np.array(some), **options) for some in itertools.combinations(points, k))
        chosen = points[hypervolume_subset(points, k, **options)]
        assert len(chosen) <= k
        assert hypervolume(chosen, **options) == best
        assert (np.diff(chosen[:, 0]) > 0).all()


def test_it_is_no_worse_than_dropping_the_least_contributor():
    x = np.random.default_rng(0).random(300)
    points = kept = np.column_stack([x, (1 - np.sqrt(x)) ** 2])
    while len(kept) > 20:
        kept = np.delete(kept, moocore.hv_contributions(kept, ref=(1, 1)).argmin(), axis=0)
    chosen = points[hypervolume_subset(points, 20, reference=(1, 1), minimize=True)]
    assert moocore.hypervolume(chosen, ref=(1, 1)) >= moocore.hypervolume(kept, ref=(1, 1))


def test_points_as_people_hold_them():
    x, y = np.transpose(FRONT)
    assert hypervolume_subset(x, np.int8(2), y=y, **LEAST, threads=2).tolist() == [0, 2]
    assert hypervolume_subset(np.array(FRONT, "f4"), 2, **LEAST).tolist() == [0, 2]
    assert hypervolume_subset([(None, 0), *FRONT], 2, **LEAST, skip_nan=True).tolist() == [1, 3]
    assert hypervolume_subset(np.add(FRONT, BIG), 2, reference=(BIG + 8,) * 2, minimize=True).tolist() == [
        0,
        2,
    ]
    frame = pd.DataFrame(FRONT, columns=["a", "b"])
    assert hypervolume_subset(frame, 2, reference={"b": 8, "a": 3}, minimize=True).tolist() == [0, 1]


@pytest.mark.parametrize(
    ("points", "k", "error", "words"),
    [
        (FRONT, -1, ValueError, "0 or more"),
        (FRONT, 2.0, TypeError, "not a float"),
        ([0, 2, 4], [4, 2, 0], TypeError, "give y by keyword"),
        (np.array([(0, 0), (np.nan, 0)]), 1, ValueError, "point 1 has a NaN"),
    ],
)
def test_refusals(points, k, error, words):
    with pytest.raises(error, match=words):
        hypervolume_subset(points, k, **LEAST)
