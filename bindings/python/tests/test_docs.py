import numpy as np
import pytest
from scipy.spatial import ConvexHull

import synhull
from support import PACKAGE, REPOSITORY, cloud, examples, promised_output

PAGES = [PACKAGE / "README.md", REPOSITORY / "README.md", REPOSITORY / "docs/dask.md"]
PAGES += sorted(REPOSITORY.glob("docs/python*.md"))


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_examples_print_what_they_say(page, capsys):
    assert examples(page)
    names = {}
    for example in examples(page):
        exec(example, names)
        assert capsys.readouterr().out.splitlines() == promised_output(example)


def test_the_table_for_scipys_users():
    points = cloud()
    theirs, hull = ConvexHull(points), synhull.Hull(points)
    start = theirs.vertices.tolist().index(hull.indices[0])
    assert (hull.area, hull.perimeter) == pytest.approx((theirs.volume, theirs.area))
    assert np.array_equal(hull.points, theirs.points[np.roll(theirs.vertices, -start)])
    edges = np.column_stack([hull.indices, np.roll(hull.indices, -1)])
    assert set(map(frozenset, edges)) == set(map(frozenset, theirs.simplices))
