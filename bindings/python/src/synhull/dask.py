"""Hulls and fronts of Dask arrays and DataFrames. Needs the extra `synhull[dask]`.

Each chunk is solved where it lies, and the results meet in a tree of merges, so that only they travel.
"""

import functools
from collections.abc import Callable, Mapping
from dataclasses import dataclass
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
from ._input import read
from ._library import Array, Indices
from ._numbers import in_one_scalar
from ._options import HullKeywords, MaximaKeywords

__all__ = ["convex_hull", "maxima"]

# Results are small, so a task costs the scheduler more than its merge costs a worker.
_PARTS_PER_MERGE = 16


def convex_hull(data: Any, y: Any = None, **options: Unpack[HullKeywords]) -> Delayed:
    """A lazy value whose `.compute()` gives `(indices, points)`: the hull's row numbers, and those rows.

    Args:
        data: An (n, 2) Dask array or a Dask DataFrame of two columns; or x alone, if `y` is given.
            The sizes of its chunks need not be known.
        y: A Dask array or Series, in the same chunks as x.
        options: Those of `synhull.convex_hull`, whose indices on the whole of the data these are.
    """
    return _reduce(_Problem(_solve.convex_hull, _merge.merge_hulls, options), data, y)


def maxima(data: Any, y: Any = None, **options: Unpack[MaximaKeywords]) -> Delayed:
    """The Pareto front, with the options of `synhull.maxima`, in the manner of `convex_hull` here."""
    return _reduce(_Problem(_solve.maxima, _merge.merge_maxima, options), data, y)


@dataclass(frozen=True)
class _Partial:
    """The result for consecutive rows. Its indices count from the first, so no size is needed beforehand."""

    indices: Array
    points: Array
    rows: int

    def __sizeof__(self) -> int:
        """Dask weighs a result by this, to choose where a merge runs and to account for memory."""
        return object.__sizeof__(self) + self.indices.nbytes + self.points.nbytes


@dataclass(frozen=True)
class _Problem:
    solve: Callable[..., Indices]
    merge: Callable[..., Indices]
    options: Mapping[str, Any]


def _reduce(problem: _Problem, data: Any, y: Any) -> Delayed:
    # Bad options should fail now, and not on a worker.
    problem.solve([], **problem.options)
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
    merge = delayed(functools.partial(_merge_partials, problem), name=f"merge-{tokenize(problem)}", pure=True)
    while len(level) > 1:
        starts = range(0, len(level), _PARTS_PER_MERGE)
        level = [merge(*level[start : start + _PARTS_PER_MERGE]) for start in starts]
    result: Delayed = delayed(_finish, pure=True)(level[0])
    return result


def _map_blocks(problem: _Problem, arrays: list[Any]) -> list[Delayed]:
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
    return pd.Series([_solve_chunk(problem, partition_info["number"], points, y)])


def _solve_chunk(problem: _Problem, number: int, points: Any, y: Any) -> _Partial:
    try:
        rows = problem.solve(points, y, **problem.options)
    except (TypeError, ValueError) as error:
        raise type(error)(f"in chunk {number}, {error}") from None
    members = read(_take(points, rows), None if y is None else _take(y, rows), skip_nan=False)
    return _Partial(rows.astype(np.int64), np.column_stack([members.x, members.y]), len(points))


def _take(chunk: Any, rows: Indices) -> Any:
    return getattr(chunk, "iloc", chunk)[rows]


def _merge_partials(problem: _Problem, *results: Any) -> _Partial:
    partials = [_unboxed(result) for result in results]
    starts = np.cumsum([0] + [partial.rows for partial in partials], dtype=np.int64)
    indices = np.concatenate(
        [each.indices + start for each, start in zip(partials, starts[:-1], strict=True)]
    )
    parts = in_one_scalar([partial.points for partial in partials])
    points = np.concatenate(parts)
    if problem.options.get("keep_collinear") or problem.options.get("keep_duplicates"):
        # Quick Union takes only strict hulls and fronts.
        found = problem.solve(points, **problem.options)
    else:
        found = problem.merge(parts, **{**problem.options, "skip_nan": False, "method": "synergistic"})
    return _Partial(indices[found], points[found], int(starts[-1]))


def _finish(result: Any) -> tuple[Array, Array]:
    whole = _unboxed(result)
    return whole.indices, whole.points


def _unboxed(result: Any) -> _Partial:
    """A chunk's result comes as the one element of an array or a Series."""
    partial: _Partial = result if isinstance(result, _Partial) else result.item()
    return partial
