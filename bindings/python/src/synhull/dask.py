"""Hulls, fronts and measures of Dask arrays and DataFrames. Needs the extra `synhull[dask]`.

Each chunk is solved where it lies, and the results meet in a tree of merges, so that only they travel.
"""

import contextlib
import functools
import operator
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, replace
from typing import Any, Unpack

import numpy as np

try:
    import dask.array as da
    import dask.dataframe as dd
    from dask.base import tokenize
    from dask.delayed import Delayed, delayed
except ImportError as error:
    raise ImportError('synhull.dask needs Dask: pip install "synhull[dask]"') from error

from . import _merge, _solve
from ._axes import as_objects, join
from ._dask_chunks import PARTS_PER_MERGE, Fault, chunks_of, map_chunks, unboxed
from ._dask_groups import Request, measure_groups
from ._errors import renamed, warn
from ._input import coordinates
from ._library import Array, Indices
from ._numbers import in_one_scalar
from ._options import Options, hull_keywords, maxima_keywords
from ._pairing import UNORDERED, is_unordered
from ._types import HullKeywords, MaximaKeywords

__all__ = ["convex_hull", "maxima", "measure_hulls"]


def convex_hull(data: Any, y: Any = None, **options: Unpack[HullKeywords]) -> Delayed:
    """A lazy value whose `.compute()` gives `(indices, points)`: the hull's row numbers, and those rows.

    Args:
        data: An (n, 2) Dask array or a Dask DataFrame of two columns; or x alone, if `y` is given.
            The sizes of its chunks need not be known.
        y: A Dask array or Series, in the same chunks as x. A Series is paired with x by its index.
        options: Those of `synhull.convex_hull`, whose indices on the whole of the data these are.
    """
    return _reduce(_Problem(_solve.convex_hull, _merge.merge_hulls, hull_keywords, options), data, y)


def maxima(data: Any, y: Any = None, **options: Unpack[MaximaKeywords]) -> Delayed:
    """The Pareto front, with the options of `synhull.maxima`, in the manner of `convex_hull` here."""
    return _reduce(_Problem(_solve.maxima, _merge.merge_maxima, maxima_keywords, options), data, y)


def measure_hulls(
    points: Any,
    *,
    groups: Any,
    y: Any = None,
    measures: str | Iterable[str] = (),
    split_out: int | None = None,
    skip_nan: bool = False,
    threads: int | None = 1,
) -> dd.DataFrame:
    """A lazy frame with one row a label: `pd.DataFrame(synhull.measure_hulls(...).to_dict(*measures))`.

    Only hulls travel, and no worker need hold all the labels. The points are as for `convex_hull` here.

    Args:
        groups: One label a point, in the same chunks: a Dask Series for a DataFrame, and a Dask array for an
            array. A DataFrame or a list of such columns gives labels that are tuples.
        measures: The names of those to compute, as for `HullMeasures.to_dict`.
        split_out: The number of partitions of the result, by default that of the input. For few labels, 1
            needs the fewest tasks.
    """
    if split_out is not None and operator.index(split_out) < 1:
        raise ValueError(f"split_out is {split_out}: give the number of partitions, which is 1 or more")
    keys = list(groups) if isinstance(groups, list | tuple) and groups else [groups]
    if isinstance(groups, da.Array) and groups.ndim == 2:
        keys = [groups[:, at] for at in range(groups.shape[1])]
    request = Request((measures,) if isinstance(measures, str) else tuple(measures), skip_nan, threads)
    frame: dd.DataFrame = measure_groups(request, points, y, keys, split_out and operator.index(split_out))
    return frame


@dataclass(frozen=True)
class _Partial:
    """The result for consecutive rows. Its indices count from the first, so no size is needed beforehand."""

    indices: Array
    x: Array
    y: Array
    rows: int
    chunks: int = 1
    fault: Fault | None = None

    def __sizeof__(self) -> int:
        """Dask weighs a result by this, to choose where a merge runs and to account for memory."""
        return object.__sizeof__(self) + self.indices.nbytes + self.x.nbytes + self.y.nbytes


@dataclass(frozen=True)
class _Problem:
    solve: Callable[..., Indices]
    merge: Callable[..., Indices]
    read_keywords: Callable[[str, Mapping[str, Any]], Options]
    options: Mapping[str, Any]


def _reduce(problem: _Problem, data: Any, y: Any) -> Delayed:
    # Bad options should fail now, and not on a worker.
    problem.solve([], **problem.options)
    # Which members are convex is asked last, since one that is infinite may yet be dominated.
    whole, problem = (
        problem,
        replace(problem, options={k: v for k, v in problem.options.items() if k != "convex"}),
    )
    level = map_chunks(functools.partial(_solve_chunk, problem), data, y)
    if is_unordered(data) or is_unordered(y):
        warn(UNORDERED)
    merge = delayed(functools.partial(_merge_partials, problem), name=f"merge-{tokenize(problem)}", pure=True)
    while len(level) > 1:
        starts = range(0, len(level), PARTS_PER_MERGE)
        level = [merge(*level[start : start + PARTS_PER_MERGE]) for start in starts]
    finish = functools.partial(_finish, whole, chunks_of(data))
    result: Delayed = delayed(finish, name=f"finish-{tokenize(whole)}", pure=True)(level[0])
    return result


def _solve_chunk(problem: _Problem, number: int, points: Any, y: Any) -> _Partial:
    fault = None
    try:
        rows = problem.solve(points, y, **problem.options)
    except ValueError as error:
        rows, fault = np.empty(0, np.intp), Fault.of(error, number, points)
    options = problem.read_keywords(problem.solve.__name__, problem.options)
    members = coordinates(_take(points, rows), None if y is None else _take(y, rows), options)
    if any(members.meaning.words):
        raise TypeError("each chunk may have categories of its own: give each category a number")
    return _Partial(
        rows.astype(np.int64), members.x.data.copy(), members.y.data.copy(), len(points), fault=fault
    )


def _take(chunk: Any, rows: Indices) -> Any:
    return getattr(chunk, "iloc", chunk)[rows]


def _merge_partials(problem: _Problem, *results: Any) -> _Partial:
    partials: list[_Partial] = [unboxed(result) for result in results]
    *starts, rows = np.cumsum([0] + [partial.rows for partial in partials], dtype=np.int64).tolist()
    placed = list(zip(partials, starts, strict=True))
    fault = next(
        (replace(each.fault, row=start + each.fault.row) for each, start in placed if each.fault), None
    )
    indices = np.concatenate([each.indices + start for each, start in placed])
    x, y = join([partial.x for partial in partials]), join([partial.y for partial in partials])
    if problem.options.get("keep_collinear") or problem.options.get("keep_duplicates"):
        # Quick Union takes only strict hulls and fronts.
        found = problem.solve(x, y, **problem.options)
    else:
        parts = [{"x": partial.x, "y": partial.y} for partial in partials]
        found = problem.merge(parts, **{**problem.options, "skip_nan": False, "method": "synergistic"})
    return _Partial(indices[found], x[found], y[found], rows, sum(each.chunks for each in partials), fault)


def _finish(problem: _Problem, chunks: int, result: Any) -> tuple[Array, Array]:
    whole: _Partial = unboxed(result)
    if whole.fault:
        raise ValueError(whole.fault.describe(has_callers_chunks=whole.chunks == chunks))
    kept: Any = slice(None)
    if problem.options.get("convex"):
        try:
            kept = problem.solve(whole.x, whole.y, **problem.options)
        except ValueError as error:
            raise ValueError(renamed(str(error), lambda at: f"point {whole.indices[at]}")) from None
    columns = [whole.x[kept], whole.y[kept]]
    # Times are no numbers, and stay as they are.
    with contextlib.suppress(TypeError):
        columns = in_one_scalar(columns) or columns
    if columns[0].dtype != columns[1].dtype:
        columns = list(map(as_objects, columns))
    return whole.indices[kept], np.column_stack(columns)
