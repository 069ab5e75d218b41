"""Hulls and fronts of Dask arrays and DataFrames. Needs the extra `synhull[dask]`.

Each chunk is solved where it lies, and the results meet in a tree of merges, so that only they travel.
"""

import contextlib
import functools
from collections.abc import Callable, Mapping
from dataclasses import dataclass, replace
from typing import Any, Unpack

import numpy as np

try:
    import dask.array as da
    import dask.dataframe as dd
    import pandas as pd
    from dask.base import tokenize
    from dask.delayed import Delayed, delayed
except ImportError as error:
    raise ImportError('synhull.dask needs Dask: pip install "synhull[dask]"') from error

from . import _merge, _solve
from ._axes import as_objects, join
from ._errors import blamed_point, renamed, warn
from ._input import coordinates
from ._library import Array, Indices
from ._numbers import in_one_scalar
from ._options import Options, hull_keywords, maxima_keywords
from ._pairing import UNORDERED, aligned, is_unordered
from ._types import HullKeywords, MaximaKeywords

__all__ = ["convex_hull", "maxima"]

# Results are small, so a task costs the scheduler more than its merge costs a worker.
_PARTS_PER_MERGE = 16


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


@dataclass(frozen=True)
class _Fault:
    """An unusable point. It travels like a result, since only the last merge knows its row."""

    message: str
    chunk: int
    # Counted from the first row of its `_Partial`.
    row: int
    label: str | None


@dataclass(frozen=True)
class _Partial:
    """The result for consecutive rows. Its indices count from the first, so no size is needed beforehand."""

    indices: Array
    x: Array
    y: Array
    rows: int
    chunks: int = 1
    fault: _Fault | None = None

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
    columns = [data] if y is None else [data, y]
    # Dask fuses a map over chunks with the tasks that make them, so no chunk is a result that could move.
    if all(isinstance(column, da.Array) for column in columns):
        level = _map_blocks(problem, columns)
    elif all(isinstance(column, dd.DataFrame | dd.Series) for column in columns):
        level = _map_partitions(problem, columns)
    else:
        raise TypeError(
            "synhull.dask takes a Dask array or DataFrame, or x and y as two Dask arrays or two Dask Series: "
            "for data in memory, use synhull itself"
        )
    if any(map(is_unordered, columns)):
        warn(UNORDERED)
    merge = delayed(functools.partial(_merge_partials, problem), name=f"merge-{tokenize(problem)}", pure=True)
    while len(level) > 1:
        starts = range(0, len(level), _PARTS_PER_MERGE)
        level = [merge(*level[start : start + _PARTS_PER_MERGE]) for start in starts]
    finish = functools.partial(
        _finish, whole, data.numblocks[0] if isinstance(data, da.Array) else data.npartitions
    )
    result: Delayed = delayed(finish, name=f"finish-{tokenize(whole)}", pure=True)(level[0])
    return result


def _map_blocks(problem: _Problem, arrays: list[Any]) -> list[Delayed]:
    if len(arrays) == 2:
        arrays = [array[:, 0] if array.shape[1:] == (1,) else array for array in arrays]
    shapes = [array.shape for array in arrays]
    if len(arrays) == 1 and shapes[0][1:] == (2,):
        arrays = [arrays[0].rechunk({1: 2})]
    elif len(arrays) == 1 or any(len(shape) != 1 for shape in shapes):
        raise ValueError(f"pass one array of shape (n, 2), or x and y of shape (n,), not of shapes {shapes}")
    elif not np.isnan(shapes).any():
        if shapes[0] != shapes[1]:
            raise ValueError(f"x and y must be equally long, not of shapes {shapes}")
        arrays[1] = arrays[1].rechunk(arrays[0].chunks)
    count, rank = _common_count(arrays), arrays[0].ndim
    solve = functools.partial(_solve_block, problem)
    chunks, meta = ((1,) * count, (1,))[:rank], np.empty((0,) * rank, object)
    return list(da.map_blocks(solve, *arrays, chunks=chunks, dtype=object, meta=meta).to_delayed().flat)


def _map_partitions(problem: _Problem, columns: list[Any]) -> list[Delayed]:
    if len(columns) == 2:
        columns = [each.iloc[:, 0] if each.shape[1:] == (1,) else each for each in columns]
    if [column.ndim for column in columns] != [1, 1] and (len(columns), columns[0].shape[1:]) != (1, (2,)):
        raise ValueError("choose two columns, as with frame[['x', 'y']] or frame.x, frame.y")
    _common_count(columns)
    solve = functools.partial(_solve_partition, problem)
    solved = columns[0].map_partitions(solve, *columns[1:], meta=(None, object), enforce_metadata=False)
    return list(solved.to_delayed())


def _common_count(columns: list[Any]) -> int:
    counts = {column.npartitions for column in columns}
    if len(counts) > 1:
        raise ValueError("x and y are in different numbers of chunks: take both from one array or DataFrame")
    return int(counts.pop())


def _solve_block(problem: _Problem, points: Array, y: Array | None = None, block_id: Any = None) -> Array:
    return np.full((1,) * points.ndim, _solve_chunk(problem, block_id[0], points, y))


def _solve_partition(problem: _Problem, points: Any, y: Any = None, partition_info: Any = None) -> Any:
    return pd.Series([_solve_chunk(problem, partition_info["number"], points, aligned(y, points))])


def _solve_chunk(problem: _Problem, number: int, points: Any, y: Any) -> _Partial:
    fault = None
    try:
        rows = problem.solve(points, y, **problem.options)
    except ValueError as error:
        if (row := blamed_point(str(error))) is None:
            raise
        label = repr(points.index[row : row + 1].tolist()[0]) if hasattr(points, "iloc") else None
        rows, fault = np.empty(0, np.intp), _Fault(str(error), number, row, label)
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
    partials = [_unboxed(result) for result in results]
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
    whole = _unboxed(result)
    if whole.fault:
        raise ValueError(_describe(whole.fault, has_callers_chunks=whole.chunks == chunks))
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


def _describe(fault: _Fault, has_callers_chunks: bool) -> str:
    """Dask may fuse the files that it reads into fewer chunks, whose numbers would then mislead."""
    place = f"row {fault.row} of all, counting from 0" + (
        f", whose index is {fault.label}" if fault.label else ""
    )
    if has_callers_chunks:
        return f"in chunk {fault.chunk}, {fault.message} (it is {place})"
    return renamed(fault.message, lambda _: f"the point in {place},")


def _unboxed(result: Any) -> _Partial:
    """A chunk's result comes as the one element of an array or a Series."""
    partial: _Partial = result if isinstance(result, _Partial) else result.item()
    return partial
