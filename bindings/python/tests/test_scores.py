import moocore
import numpy as np
import pytest

import synhull
from support import BIG, DIRECTIONS, cloud, grid


def peer_arguments(minimize):
    maximise = ~np.broadcast_to(minimize, 2)
    return {"ref": np.where(maximise, -12.5, 12.5), "maximise": maximise.tolist()}


@pytest.mark.parametrize("points", [cloud(), grid(), grid() + BIG])
def test_layers_agree_with_a_peeling_loop(points):
    layers, rows = synhull.convex_layers(points), np.arange(len(points))
    for layer in range(layers.max() + 1):
        boundary = points[rows][synhull.convex_hull(points[rows], keep_collinear=True)]
        is_on = (points[rows, None] == boundary).all(axis=2).any(axis=1)
        assert rows[is_on].tolist() == np.flatnonzero(layers == layer).tolist()
        rows = rows[~is_on]
    assert not len(rows)


@pytest.mark.parametrize("minimize", DIRECTIONS)
def test_crowding_distances_are_those_of_nsga2(minimize):
    points, expected = cloud(), np.zeros(300)
    ranks = moocore.pareto_rank(points, maximise=peer_arguments(minimize)["maximise"])
    for rank in set(ranks):
        for values in points.T:
            rows = np.flatnonzero(ranks == rank)[values[ranks == rank].argsort()]
            expected[rows[1:-1]] += (values[rows[2:]] - values[rows[:-2]]) / np.ptp(values[rows])
            expected[rows[[0, -1]]] = np.inf
    np.testing.assert_allclose(synhull.crowding_distances(points, minimize=minimize), expected)


@pytest.mark.parametrize("minimize", DIRECTIONS)
@pytest.mark.parametrize("points", [cloud(), cloud().astype("f4"), grid(20), grid(20).tolist()])
def test_volumes_agree_with_moocore(points, minimize):
    peer, floats = peer_arguments(minimize), np.array(points, float)
    ours, volume = {"reference": peer["ref"], "minimize": minimize}, moocore.hypervolume(floats, **peer)
    assert synhull.hypervolume(points, **ours) == pytest.approx(volume)
    contributions = synhull.hypervolume_contributions(points, **ours)
    np.testing.assert_allclose(contributions, moocore.hv_contributions(floats, **peer), atol=1e-12)
    front, candidates = synhull.Front(points, minimize=minimize), cloud(50, seed=1) * 4
    gains = [moocore.hypervolume(np.vstack([floats, each]), **peer) - volume for each in candidates]
    np.testing.assert_allclose(front.hypervolume_gains(candidates, reference=peer["ref"]), gains, atol=1e-12)
    assert front.hypervolume_gains(*candidates[0], reference=peer["ref"]) == pytest.approx(
        gains[0], abs=1e-12
    )


def test_a_reported_case():
    points = [(1, 0), (0.5, 0.5), (0, 1), (1.5, 0.75)]
    assert synhull.hypervolume_contributions(points, reference=(2, 2), minimize=True).tolist() == [
        0.5,
        0.25,
        0.5,
        0,
    ]


def test_a_reference_meets_the_points_exactly():
    assert synhull.hypervolume([(BIG + 3, 2)], reference=(BIG + 1, 0.0)) == 4
    assert synhull.hypervolume(np.array([(float(BIG), 2.0)]), reference=(BIG - 1, 0)) == 2
    assert synhull.Front([(BIG, 2)]).hypervolume_gains([(BIG + 1, 1)], reference=(BIG - 1, 0)).tolist() == [1]
    with pytest.raises(ValueError, match=r"with the reference.*exactly"):
        synhull.hypervolume([(BIG + 1, 2)], reference=(0.5, 0))
    for reference, words in [
        ((np.nan, 0), "has a NaN"),
        (0, "one x and one y"),
        ((0, 0, 0), "one x and one y"),
    ]:
        for points in ([(1, 1)], np.ones((1, 2))):
            with pytest.raises(ValueError, match=f"the reference.*{words}"):
                synhull.hypervolume(points, reference=reference)


@pytest.mark.parametrize("points", [np.array([(0, 1), (np.nan, 5), (1, 0)]), [(0, 1), (None, 5), (1, 0)]])
def test_skipped_points_keep_their_rows(points):
    assert synhull.convex_layers(points, skip_nan=True).tolist() == [0, -1, 0]
    np.testing.assert_equal(synhull.crowding_distances(points, skip_nan=True), [np.inf, np.nan, np.inf])
    assert synhull.hypervolume_contributions(points, reference=(-1, -1), skip_nan=True).tolist() == [1, 0, 1]
    assert synhull.Front(skip_nan=True).hypervolume_gains(points, reference=(-1, -1)).tolist() == [2, 0, 2]
    for call in (synhull.convex_layers, synhull.crowding_distances):
        with pytest.raises(ValueError, match="point 1 has a"):
            call(points)
        assert call([]).shape == (0,)


def test_the_efficient_frontier():
    risk, gain = [1, 2, 3, 4, 5, 2], [1, 4, 4.5, 6, 5, 4]
    options = {"minimize": (True, False), "convex": True}
    assert synhull.maxima(risk, gain, **options).tolist() == [0, 1, 3]
    assert synhull.maxima(risk, gain, keep_duplicates=True, **options).tolist() == [0, 1, 5, 3]
    assert synhull.maxima_batch(risk, [0, 6], y=gain, **options)[0].tolist() == [0, 1, 3]
    with pytest.raises(ValueError, match="CONVEX"):
        synhull.merge_maxima([[(0, 0)]], convex=True)
