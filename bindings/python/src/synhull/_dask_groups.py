"""The measures of each label's hull, for labels that no one worker could hold.

Each chunk is reduced to a hull for each of its labels. A sample of those divides the labels into ranges, and
rounds of merges, each of which narrows a task's range, bring a label's hulls together. So the rows are in
the order that one machine gives.
"""

import functools
import itertools
import sys
from collections import UserDict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any

import dask.dataframe as dd
import numpy as np
import pandas as pd
from dask.base import tokenize
from dask.dataframe.dispatch import meta_nonempty

from ._axes import as_objects, join
from ._corners import corners_of, joined_points, measuring_options
from ._dask_chunks import PARTS_PER_MERGE, Fault, chunks_of, map_chunks, unboxed
from ._groups import group
from ._library import Array, Indices
from ._measures import HullMeasures
from ._options import Options
from ._points import Points
from ._sets import Sets, by_labels, rows_of

# With this many, a range is rarely twice the size that it should have.
_SAMPLES_PER_RANGE = 32


@dataclass(frozen=True)
class Request:
    names: tuple[str, ...]
    skip_nan: bool
    threads: int | None

    @property
    def options(self) -> Options:
        return measuring_options(self.skip_nan, self.threads)


@dataclass(frozen=True)
class _Hulls:
    """The corners for `labels[g]`, which ascend, are those from `ends[g]` to before `ends[g + 1]`."""

    labels: Array
    x: Array
    y: Array
    ends: Indices
    # Of a chunk.
    rows: int = 0
    fault: Fault | None = None

    @classmethod
    def of(cls, sets: Sets, options: Options) -> "_Hulls":
        assert sets.labels is not None
        corners = corners_of(sets, options)
        return cls(sets.labels, corners.given.x, corners.given.y, corners.bounds)

    def __sizeof__(self) -> int:
        """Dask weighs a result by this, to choose where a task runs and to account for memory."""
        arrays = self.labels, self.x, self.y, self.ends
        size = object.__sizeof__(self) + sum(array.nbytes for array in arrays)
        has_objects = self.labels.dtype == object and len(self.labels)
        return size + (len(self.labels) * sys.getsizeof(self.labels[0]) if has_objects else 0)


@dataclass(frozen=True)
class _Sample:
    labels: Array
    # How many corners and labels of its chunk each stands for.
    weight: float
    rows: int
    fault: Fault | None


def measure_groups(request: Request, data: Any, y: Any, keys: list[Any], ranges: int | None) -> Any:
    chunks = map_chunks(functools.partial(_solve_chunk, request), data, y, keys)
    meta = _meta(request, keys)
    ranges = ranges or len(chunks)
    graph = _Graph(chunks[0].__dask_graph__(), tokenize(request, ranges, [each.key for each in chunks]))
    size = _SAMPLES_PER_RANGE * -(-ranges // len(chunks))
    samples = [graph.add(_sample, (size, number), chunk.key) for number, chunk in enumerate(chunks)]
    cuts = graph.add(_cut, (ranges, chunks_of(data)), *samples)
    merged = _regroup(graph, request, [chunk.key for chunk in chunks], cuts, range(ranges))
    starts = graph.add(_starts, (), *(graph.add(_count, (), hulls) for hulls in merged))
    frames = [graph.add(_frame, (request, meta, at), hulls, cuts, starts) for at, hulls in enumerate(merged)]
    return dd.from_graph(graph, meta, (None,) * (ranges + 1), frames, "measure-hulls")


class _Graph(UserDict[Any, Any]):
    """Plain tasks, since each `delayed` call would copy the graph so far."""

    def __init__(self, tasks: Mapping[Any, Any], token: str) -> None:
        self.data, self.token = dict(tasks), token

    def __dask_tokenize__(self) -> str:
        """Otherwise Dask would hash every task."""
        return self.token

    def add(self, function: Any, constants: tuple[Any, ...], *inputs: Any) -> Any:
        key = (f"{function.__name__.strip('_')}-{self.token}", len(self))
        self[key] = (functools.partial(function, *constants), *inputs)
        return key


def _regroup(graph: _Graph, request: Request, parts: list[Any], cuts: Any, ranges: range) -> list[Any]:
    """The merged hulls of each of those ranges, from parts that have no others."""
    if len(parts) == len(ranges) == 1:
        return parts
    ways, merged = min(len(ranges), PARTS_PER_MERGE), []
    for start, stop in itertools.pairwise(len(ranges) * way // ways for way in range(ways + 1)):
        narrower = ranges[start:stop]
        # Apart from the merge, so that only the piece travels.
        pieces = parts if ways == 1 else [graph.add(_piece, (narrower,), part, cuts) for part in parts]
        batches = (pieces[at : at + PARTS_PER_MERGE] for at in range(0, len(pieces), PARTS_PER_MERGE))
        fewer = [graph.add(_merge, (request,), *batch) if batch[1:] else batch[0] for batch in batches]
        merged += _regroup(graph, request, fewer, cuts, narrower)
    return merged


def _meta(request: Request, keys: list[Any]) -> Any:
    """The frame with no rows, in the types that made-up labels give."""
    samples = [
        meta_nonempty(key._meta) if hasattr(key, "divisions") else np.zeros(2, key.dtype) for key in keys
    ]
    hulls = _solve_chunk(replace(request, skip_nan=True), 0, np.zeros((len(samples[0]), 2)), None, *samples)
    return _table(request, hulls)[:0]


def _solve_chunk(request: Request, number: int, points: Any, y: Any, *keys: Any) -> _Hulls:
    options = request.options
    # One key alone may be a frame of several.
    groups = keys[0] if len(keys) == 1 else dict(enumerate(keys))
    try:
        return replace(_Hulls.of(by_labels(points, groups, y, options), options), rows=len(points))
    except ValueError as error:
        none = np.empty(0)
        return _Hulls(none, none, none, np.zeros(1, np.intp), len(points), Fault.of(error, number, points))


def _sample(size: int, seed: int, result: Any) -> _Sample:
    hulls: _Hulls = unboxed(result)
    # At random, since chunks with the same labels would all pick the same few at even steps.
    loads = hulls.ends[1:] + np.arange(1, len(hulls.ends))
    total = len(hulls.x) + len(hulls.labels)
    places = np.random.default_rng(seed).integers(total, size=size) if total else loads
    return _Sample(
        hulls.labels[np.searchsorted(loads, places, "right")], total / size, hulls.rows, hulls.fault
    )


def _cut(ranges: int, callers_chunks: int, *samples: _Sample) -> Array:
    """The label at which each range starts, though the first takes all below. With no labels, none."""
    for sample, start in zip(samples, _starts(*(each.rows for each in samples)).tolist(), strict=False):
        if fault := sample.fault:
            raise ValueError(replace(fault, row=start + fault.row).describe(len(samples) == callers_chunks))
    labels = join([sample.labels for sample in samples])
    if not len(labels):
        return labels
    order = _grouped(labels)[0]
    loads = np.cumsum(np.concatenate([np.full(len(each.labels), each.weight) for each in samples])[order])
    cuts: Array = labels[order[np.searchsorted(loads, loads[-1] * np.arange(ranges) / ranges)]]
    return cuts


def _piece(ranges: range, result: Any, cuts: Array) -> _Hulls:
    hulls: _Hulls = unboxed(result)
    if not len(hulls.labels):
        return hulls
    start = _place(hulls.labels, cuts, ranges.start) if ranges.start else 0
    stop = _place(hulls.labels, cuts, ranges.stop) if ranges.stop < len(cuts) else len(hulls.labels)
    ends = hulls.ends[start : stop + 1]
    # Copies, so that the whole can be freed.
    x, y = (axis[ends[0] : ends[-1]].copy() for axis in (hulls.x, hulls.y))
    return _Hulls(hulls.labels[start:stop].copy(), x, y, ends - ends[0])


def _place(labels: Array, cuts: Array, number: int) -> int:
    cut = cuts[number : number + 1]
    if labels.dtype != cut.dtype:
        # numpy would compare integers with floats as floats.
        labels, cut = as_objects(labels), as_objects(cut)
    return int(np.searchsorted(labels, cut)[0])


def _merge(request: Request, *results: Any) -> _Hulls:
    parts: list[_Hulls] = [unboxed(result) for result in results]
    if len(filled := [part for part in parts if len(part.labels)]) < 2:
        return (filled or parts)[0]
    members, bounds, labels = _grouped(join([part.labels for part in filled]))
    sizes = np.concatenate([[0], *(np.diff(part.ends) for part in filled)])
    rows, ends = rows_of(members, np.cumsum(sizes))
    corners = joined_points([part.x for part in filled], [part.y for part in filled])
    return _Hulls.of(Sets(corners.take(rows), ends[bounds], labels=labels), request.options)


def _grouped(labels: Array) -> tuple[Indices, Indices, Array]:
    return group(labels, [labels], len(labels), measuring_options(False, 1))


def _count(result: Any) -> int:
    return len(unboxed(result).labels)


def _starts(*counts: int) -> Indices:
    return np.cumsum([0, *counts])


def _frame(request: Request, meta: Any, number: int, result: Any, cuts: Array, starts: Sequence[int]) -> Any:
    if not len(cuts):
        return meta
    frame = _table(request, unboxed(result))
    if not len(frame):
        # Its type has a say in the whole frame's, and `meta` cannot know that of unknown categories.
        frame["label"] = pd.DataFrame({"label": cuts[:1]})["label"][:0]
    return frame.set_axis(pd.RangeIndex(starts[number], starts[number + 1]))


def _table(request: Request, hulls: _Hulls) -> Any:
    # What has been sent or spilled may come back unaligned, which the library takes only of coordinates.
    ends = np.require(hulls.ends, np.intp, ["C", "A"])
    sets = Sets(Points(hulls.x, hulls.y), ends, labels=hulls.labels)
    return pd.DataFrame(HullMeasures(sets, request.options).to_dict(*request.names))
