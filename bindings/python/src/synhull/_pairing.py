"""Makes sure that the columns of one call belong together row by row."""

import sys
from typing import Any

from ._errors import warn


def computed(arguments: dict[str, Any]) -> dict[str, Any]:
    """With what is lazy computed, and in one go: a shuffle gives its rows in another order each time."""
    if sum(map(_is_lazy_frame, arguments.values())) > 1:
        raise TypeError(
            "each LazyFrame may give its rows in another order: collect one frame, and pass its columns"
        )
    arguments = {name: each.collect() if _is_lazy_frame(each) else each for name, each in arguments.items()}
    dask = sys.modules.get("dask")
    lazy = [name for name, each in arguments.items() if dask and dask.is_dask_collection(each)]
    if dask and lazy:
        warn_if_shuffled_apart([arguments[name] for name in lazy])
        first, *others = dask.compute(*(arguments[name] for name in lazy))
        arguments |= zip(lazy, [first, *(aligned(other, first) for other in others)], strict=True)
    return arguments


def warn_if_shuffled_apart(collections: list[Any]) -> None:
    """Each array made from a frame repeats the frame's shuffles, and keeps no index to be paired by."""
    arrays = [each for each in collections if hasattr(each, "numblocks")]
    if len(collections) > 1 and any("shuffle" in str(key) for each in arrays for key in each.dask):
        warn(
            "a Dask array comes from a shuffle, so its rows may not match the other argument's: pass the "
            "Series themselves, or one array such as frame[['x', 'y']].values"
        )


def aligned(column: Any, other: Any) -> Any:
    """A computed Dask Series in the row order of another."""
    index, wanted = _index(column), _index(other)
    if index is None or wanted is None or hasattr(column, "dims") or index.equals(wanted):
        return column
    if len(index) == len(wanted) and index.is_unique and wanted.is_unique and index.isin(wanted).all():
        return column.reindex_like(other)
    raise ValueError(
        "two Dask Series differ in their index, so their rows cannot be paired: take both from one frame, "
        "as from dd.concat([x, y], axis=1); if position is meant, pass x.compute().to_numpy() and y likewise"
    )


def warn_unless_aligned(first: Any, second: Any, names: tuple[str, str]) -> None:
    index, other = _index(first), _index(second)
    if index is not None and other is not None and len(index) == len(other) and not index.equals(other):
        reindex = "reindex_like({})" if hasattr(second, "dims") else "reindex({}.index)"
        by_label = f"pass {names[1]}.{reindex.format(names[0])}" if other.is_unique else "join them first"
        warn(
            f"{names[0]} and {names[1]} differ in their index, but are paired by position: to pair them by "
            f"label, {by_label}; if position is meant, pass {names[1]}.to_numpy()"
        )


def has_index(column: Any) -> bool:
    return _index(column) is not None


def _index(column: Any) -> Any:
    """The row labels of pandas or xarray, if there are any."""
    if hasattr(column, "dims") and hasattr(column, "indexes"):
        return column.indexes.get(next(iter(column.dims), None))
    index = getattr(column, "index", None)
    return index if hasattr(index, "equals") else None


def _is_lazy_frame(given: Any) -> bool:
    return type(given).__name__ == "LazyFrame"
