"""Makes sure that what meets in one call belongs together: row by row, and axis by axis."""

import re
import sys
from collections.abc import Callable
from typing import Any, NamedTuple

from ._errors import warn
from ._tables import Names, read_once

UNORDERED = (
    "a lazy input comes from a shuffle, a join, a grouping or a sort, so its rows may have another order "
    "each time, and their positions match nothing else: compute(), collect() or fetch it first, and pass and "
    "keep that"
)
# Dask's shuffles through a disk or between workers. Those by tasks, as its arrays use, keep one order.
_SHUFFLING_TASK = re.compile(r"diskshuffle|p2p.?shuffle|shuffle.?(p2p|transfer|barrier)|hash.?join")
# In the plans of polars and DuckDB. Only DuckDB's sorts put ties in another order each time.
_SHUFFLING_STEP = re.compile(
    r"(AGGREGATE|UNIQUE|JOIN|Join|GROUP_BY|Group By|WINDOW|Window|SAMPLE|Sample"
    r"|CROSS_PRODUCT|Cross Product|ORDER_BY|Order By|TOP_N|Top N"
    r"|\.(unique|sample|shuffle|value_counts)\()(?!.maintain_order: true)"
)
# Data has a few spellings of its axes, but each of a million sets may have names of its own.
_MOST_NAMES = 16


class Meaning(NamedTuple):
    """What the types of two columns say, beside their values."""

    # Each pair of names, in the order in which it first came.
    names: tuple[Names, ...] = ()
    crs: Any = None
    words: tuple[Any, Any] = (None, None)

    def meet(self, later: "Meaning") -> "Meaning":
        """Warns where they disagree, and returns what both say."""
        names = self.names
        for pair in (pair for pair in later.names if pair not in self.names):
            if (first := pair[::-1]) in names:
                warn(
                    f"{list(pair)} meet {list(first)}, and are paired by position: to pair them by name, "
                    f"give them in the order {list(first)}; if position is meant, pass plain arrays"
                )
            else:
                names = (*names, pair)[:_MOST_NAMES]
        if self.crs is not None and later.crs is not None and later.crs != self.crs:
            warn(
                f"geometries in {later.crs} meet others in {self.crs}, and are read as they stand: bring "
                "them to one system with .to_crs(); if that is meant, pass shapely.get_coordinates(points)"
            )
        return Meaning(names, later.crs if self.crs is None else self.crs, later.words)


def settled(arguments: list[Any], on_unordered: Callable[[str], None] | None) -> list[Any]:
    """With what is lazy computed, and in one go: a shuffle gives its rows in another order each time."""
    if sum(map(_is_lazy_frame, arguments)) > 1:
        raise TypeError("each LazyFrame may order its rows anew: collect one frame, and pass its columns")
    # Dask's Series are paired by their index.
    go_by_position = len(arguments) > 1 and not all(hasattr(type(each), "divisions") for each in arguments)
    if (on_unordered or go_by_position) and any(map(is_unordered, arguments)):
        for tell in filter(None, {on_unordered, warn if go_by_position else None}):
            tell(UNORDERED)
    if lazy := [at for at, each in enumerate(arguments) if _is_dask(each)]:
        first, *others = sys.modules["dask"].compute(*(arguments[at] for at in lazy))
        computed = dict(zip(lazy, [first, *(aligned(other, first) for other in others)], strict=True))
        arguments = [computed.get(at, each) for at, each in enumerate(arguments)]
    return [each.collect() if _is_lazy_frame(each) else read_once(each) for each in arguments]


def is_unordered(given: Any) -> bool:
    """Whether it is lazy, and has a step that may give its rows in another order each time."""
    if _is_dask(given):
        names = {str(key[0] if isinstance(key, tuple) else key) for key in given.__dask_graph__()}
        return any(map(_SHUFFLING_TASK.search, names))
    if _is_lazy_frame(given) or type(given).__name__ == "DuckDBPyRelation":
        return bool(_SHUFFLING_STEP.search(re.sub('".*?"', "", given.explain())))
    return False


def aligned(column: Any, other: Any) -> Any:
    """A computed Dask Series in the row order of another."""
    index, wanted = index_of(column), index_of(other)
    if index is None or wanted is None or hasattr(column, "dims") or index.equals(wanted):
        return column
    if len(index) == len(wanted) and index.is_unique and wanted.is_unique and index.isin(wanted).all():
        return column.reindex(wanted)
    raise ValueError(
        "two Dask Series differ in their index, so their rows cannot be paired: take both from one frame, "
        "as from dd.concat([x, y], axis=1); if position is meant, pass x.compute().to_numpy() and y likewise"
    )


def warn_unless_aligned(first: Any, second: Any, names: tuple[str, str]) -> None:
    index, other = index_of(first), index_of(second)
    if index is not None and other is not None and len(index) == len(other) and not index.equals(other):
        reindex = "reindex_like({})" if hasattr(second, "dims") else "reindex({}.index)"
        by_label = f"pass {names[1]}.{reindex.format(names[0])}" if other.is_unique else "join them first"
        warn(
            f"{names[0]} and {names[1]} differ in their index, but are paired by position: to pair them by "
            f"label, {by_label}; if position is meant, pass {names[1]}.to_numpy()"
        )


def index_of(column: Any) -> Any:
    """The row labels of pandas or xarray, if there are any."""
    if hasattr(column, "dims") and hasattr(column, "indexes"):
        return column.indexes.get(next(iter(column.dims), None))
    index = getattr(column, "index", None)
    return index if hasattr(index, "equals") else None


def _is_dask(given: Any) -> bool:
    return "dask" in sys.modules and bool(sys.modules["dask"].is_dask_collection(given))


def _is_lazy_frame(given: Any) -> bool:
    return type(given).__name__ == "LazyFrame"
