"""How hard an input is, in the measures of Barbay and Ochoa."""

from dataclasses import dataclass
from typing import Any, Unpack

import numpy as np

from ._errors import check
from ._input import read
from ._library import SIZES, Indices, ffi, lib
from ._options import Options, hull_keywords, maxima_keywords
from ._types import ColumnLike, HullKeywords, MaximaKeywords, PointsLike


@dataclass(frozen=True, kw_only=True, eq=False)
class Analysis:
    """The measures of one input.

    Attributes:
        points: n, the number of points, not counting those skipped.
        output: h, the length of the result.
        runs: For a front, the fewest smooth runs. For a hull, the simple chains that the input is cut into.
            With `own_runs=True`, here and below, those that the method "synergistic" cuts.
        beta: A certificate's beta for Quick Union on the runs' own results.
        delta: Its delta.
        comparisons: The comparisons and turn tests that the method makes; for "auto", "synergistic".
        entropy: The entropy of the runs' sizes, in bits.
        boundaries: Where each run starts, then where the last ends.
    """

    __module__ = "synhull"

    points: int
    output: int
    runs: int
    beta: int
    delta: int
    comparisons: int
    entropy: float
    boundaries: Indices


def analyze_hull(
    points: PointsLike,
    y: ColumnLike | None = None,
    *,
    own_runs: bool = False,
    **options: Unpack[HullKeywords],
) -> Analysis:
    """Measures how hard the points are for `convex_hull` with these options. Far slower than solving."""
    return _analyze(lib.synhull_analyze_hull, points, y, hull_keywords("analyze_hull", options), own_runs)


def analyze_maxima(
    points: PointsLike,
    y: ColumnLike | None = None,
    *,
    own_runs: bool = False,
    **options: Unpack[MaximaKeywords],
) -> Analysis:
    """Measures how hard the points are for `maxima` with these options. Far slower than solving."""
    return _analyze(
        lib.synhull_analyze_maxima, points, y, maxima_keywords("analyze_maxima", options), own_runs
    )


def _analyze(function: Any, points: Any, y: Any, options: Options, own_runs: bool) -> Analysis:
    options = options.with_flag(lib.SYNHULL_OWN_RUNS, own_runs)
    given = read(points, y, options)
    found, boundaries = ffi.new("synhull_analysis *"), np.zeros(len(given.x) + 1, np.intp)
    output = ffi.from_buffer(SIZES, boundaries)
    check(function(given.struct, options.struct, found, output, len(output)), given.rows)
    boundaries = boundaries[: found.runs + 1].copy()
    if given.rows is not None:
        boundaries = np.append(given.rows, given.count)[boundaries]
    return Analysis(**{field: getattr(found, field) for field in dir(found)}, boundaries=boundaries)
