import dataclasses

import numpy as np
import pytest

import synhull
from support import BIG, cloud, grid

HULLS = (synhull.convex_hull, synhull.merge_hulls, synhull.certify_hulls, synhull.check_hulls)
FRONTS = (synhull.maxima, synhull.merge_maxima, synhull.certify_maxima, synhull.check_maxima)


@pytest.mark.parametrize(
    ("functions", "options"),
    [
        (HULLS, {}),
        (HULLS, {"clockwise": True, "method": "synergistic"}),
        (HULLS, {"lower": True}),
        (FRONTS, {}),
        (FRONTS, {"minimize": (True, False)}),
    ],
)
def test_merges_and_their_certificates(functions, options):
    solve, merge, certify, check = functions
    sets = [cloud(seed=1), np.empty((0, 2)), grid() - 6, cloud(seed=2).astype("f4") * 2]
    parts = [points[solve(points, **options)] for points in sets]
    joined = np.concatenate(parts)
    expected = solve(joined, **options)
    assert merge(parts, **options).tolist() == expected.tolist()
    assert merge(iter(parts), trust_input=True, **options).tolist() == expected.tolist()

    certificate = certify(parts, **options)
    listed = [parts[part][start : start + length] for part, start, length in certificate.blocks]
    np.testing.assert_equal(np.concatenate(listed), joined[expected])
    assert certificate.beta > len(certificate.blocks)
    assert set(certificate.arguments["kind"]) <= set(synhull.ArgumentKind)
    check(parts, certificate, **options)
    with pytest.raises(synhull.CertificateError, match="fails at"):
        check(parts, dataclasses.replace(certificate, arguments=certificate.arguments[1:]), **options)
    with pytest.raises(TypeError, match="blocks must be an array"):
        check(parts, dataclasses.replace(certificate, blocks=np.zeros(3)), **options)


def test_no_parts():
    assert synhull.merge_hulls([]).tolist() == []
    certificate = synhull.certify_maxima([])
    assert len(certificate.blocks) == 0
    synhull.check_maxima([], certificate)


@pytest.mark.parametrize(
    ("part", "words"),
    [
        (cloud(), "part 1 is not in the form"),
        ([(np.nan, 0)], "point 0 of part 1 has a NaN coordinate: remove"),
        (np.ma.masked_all((1, 2)), "part 1 has masked"),
        ([(1, 0), (BIG**2 + 1, 0)], "exactly"),
        ([(1, 2, 3)], "in part 1, points must have shape"),
    ],
)
def test_bad_parts(part, words):
    with pytest.raises(ValueError, match=words):
        synhull.merge_hulls([[(0.5, 0.5)], part])
