"""Runs a function on each chunk of Dask collections, where it lies, and tells where a bad point was."""

import functools
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Any, TypeAlias

import dask.array as da
import dask.dataframe as dd
import numpy as np
import pandas as pd
from dask.delayed import Delayed

from ._errors import blamed_point, renamed
from ._library import Array
from ._pairing import aligned

# Results are small, so a task costs the scheduler more than its merge costs a worker.
PARTS_PER_MERGE = 16

# Takes a chunk's number, its points, its y or None, and its part of each key.
Solve: TypeAlias = Callable[..., Any]


@dataclass(frozen=True)
class Fault:
    """An unusable point. It travels like a result, since only a task that sees all chunks knows its row."""

    message: str
    chunk: int
    # Counted from the first row of the result that carries it.
    row: int
    label: str | None

    @classmethod
    def of(cls, error: ValueError, chunk: int, points: Any) -> "Fault":
        """Raises an error that is about no point."""
        if (row := blamed_point(str(error))) is None:
            raise error
        label = repr(points.index[row : row + 1].tolist()[0]) if hasattr(points, "iloc") else None
        return cls(str(error), chunk, row, label)

    def describe(self, has_callers_chunks: bool) -> str:
        """Dask may fuse the files that it reads into fewer chunks, whose numbers would then mislead."""
        place = f"row {self.row} of all, counting from 0"
        place += f", whose index is {self.label}" if self.label else ""
        if has_callers_chunks:
            return f"in chunk {self.chunk}, {self.message} (it is {place})"
        return renamed(self.message, lambda _: f"the point in {place},")


def map_chunks(solve: Solve, data: Any, y: Any, keys: Sequence[Any] = ()) -> list[Delayed]:
    """Each result is to be `unboxed`."""
    columns = [data] if y is None else [data, y]
    # Dask fuses a map over chunks with the tasks that make them, so no chunk is a result that could move.
    if all(isinstance(column, da.Array) for column in columns):
        return _map_blocks(solve, columns, keys)
    if all(isinstance(column, dd.DataFrame | dd.Series) for column in columns):
        return _map_partitions(solve, columns, keys)
    raise TypeError(
        "synhull.dask takes a Dask array or DataFrame, or x and y as two Dask arrays or two Dask Series: "
        "for data in memory, use synhull itself"
    )


def chunks_of(data: Any) -> int:
    return int(data.numblocks[0] if isinstance(data, da.Array) else data.npartitions)


def unboxed(result: Any) -> Any:
    """A chunk's result comes as the one element of an array or a Series."""
    return result.item() if isinstance(result, np.ndarray | pd.Series) else result


def _map_blocks(solve: Solve, arrays: list[Any], keys: Sequence[Any]) -> list[Delayed]:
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
    count, rank = _common_count(arrays, "x and y"), arrays[0].ndim
    keys = [_in_the_blocks_of(arrays[0], key) for key in keys]
    _common_count([arrays[0], *keys], "points and groups")
    solve = functools.partial(_solve_block, solve, len(arrays) == 2)
    chunks, meta = ((1,) * count, (1,))[:rank], np.empty((0,) * rank, object)
    solved = da.map_blocks(solve, *arrays, *keys, chunks=chunks, dtype=object, meta=meta)
    return list(solved.to_delayed().flat)


def _in_the_blocks_of(points: Any, key: Any) -> Any:
    if not isinstance(key, da.Array):
        raise TypeError(
            f"the points are a Dask array, and groups a {_kind(key)}: give it as a Dask array too"
        )
    are_known = not np.isnan([points.shape[0], *key.shape]).any()
    if key.ndim != 1 or (are_known and len(key) != len(points)):
        raise ValueError(
            f"groups must be one label a point, not of shape {key.shape}: give every point its label"
        )
    key = key.rechunk(points.chunks[:1]) if are_known else key
    # Blocks are matched by their last axes.
    return key[:, None] if points.ndim == 2 else key


def _map_partitions(solve: Solve, columns: list[Any], keys: Sequence[Any]) -> list[Delayed]:
    if len(columns) == 2:
        columns = [each.iloc[:, 0] if each.shape[1:] == (1,) else each for each in columns]
    if [column.ndim for column in columns] != [1, 1] and (len(columns), columns[0].shape[1:]) != (1, (2,)):
        raise ValueError("choose two columns, as with frame[['x', 'y']] or frame.x, frame.y")
    for key in keys:
        if not isinstance(key, dd.DataFrame | dd.Series | dd.Index):
            raise TypeError(
                f"groups is a {_kind(key)}: pass a column of the Dask frame, such as frame['label']"
            )
    _common_count(columns, "x and y")
    _common_count([columns[0], *keys], "points and groups")
    solve = functools.partial(_solve_partition, solve, len(columns) == 2)
    others = [*columns[1:], *(key.to_series() if isinstance(key, dd.Index) else key for key in keys)]
    solved = columns[0].map_partitions(solve, *others, meta=(None, object), enforce_metadata=False)
    return list(solved.to_delayed())


def _kind(given: Any) -> str:
    return f"{type(given).__module__.partition('.')[0]} {type(given).__name__}".removeprefix("builtins ")


def _common_count(columns: list[Any], names: str) -> int:
    counts = {column.npartitions for column in columns}
    if len(counts) > 1:
        raise ValueError(f"{names} are in different numbers of chunks: take both from one array or DataFrame")
    return int(counts.pop())


def _solve_block(solve: Solve, has_y: bool, points: Array, *others: Array, block_id: Any = None) -> Array:
    return np.full((1,) * points.ndim, solve(block_id[0], points, *(others if has_y else (None, *others))))


def _solve_partition(solve: Solve, has_y: bool, points: Any, *others: Any, partition_info: Any = None) -> Any:
    others = tuple(aligned(other, points) for other in others)
    return pd.Series([solve(partition_info["number"], points, *(others if has_y else (None, *others)))])
