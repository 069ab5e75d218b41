"""The measures of pairs of hulls: whether they meet, what they share, and how far apart they are."""

from collections.abc import Iterator, Sequence
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ._columns import values
from ._corners import corners_of, joined_corners, measuring_options, read_hulls
from ._errors import warn
from ._figures import XY, Axes, Block, Figures
from ._library import SIZES, Array, Floats, Indices, ffi, lib
from ._options import Options
from ._pairing import settled
from ._sets import Sets, count_of, read_windows
from ._tables import table
from ._types import ColumnLike, Offsets, PointsLike
from ._windows import Windows

_AXES: Axes = {"intersects": (), "overlap_area": (), "gap": (), "gap_direction": (XY,)}
_GAP = ("gap", "gap_direction")
# A cloud's hull has fewer corners than this, so only windows on an outline are solved more than once.
_MOST_CORNERS_PER_ROW = 24


class PairMeasures(Figures):
    """What `measure_pairs` returns: one row a pair in each measure, which is computed on first use.

    It holds a copy of the pairs and of the hulls' corners, so later changes to the input do not reach it.

    Attributes:
        labels: The sets' labels in ascending order, if `groups` was given; otherwise None.
    """

    __module__ = "synhull"
    _AXES = _AXES
    _FUNCTION = lib.synhull_measure_pairs

    def __init__(self, _hulls: Sets | Windows, _options: Options, _pairs: Indices) -> None:
        super().__init__(_hulls, _options)
        self._pairs = _pairs
        _pairs.flags.writeable = False

    @property
    def pairs(self) -> Indices:
        """The (m, 2) numbers of the sets."""
        return self._pairs

    @property
    def intersects(self) -> NDArray[np.bool_]:
        """Whether the two hulls share a point, exactly. Touching counts."""
        return self._array("intersects")

    @property
    def overlap_area(self) -> Floats:
        """The area that they share."""
        return self._array("overlap_area")

    @property
    def gap(self) -> Floats:
        """The distance between them or, if they overlap, minus the shortest push that leaves them touching.

        Its sign is exact. It is infinite if one of them is empty.
        """
        return self._array("gap")

    @property
    def gap_direction(self) -> Floats:
        """The unit (x, y) along which moving the second hull widens the gap fastest. NaN if one is empty."""
        return self._array("gap_direction")

    def to_dict(self, *names: str) -> dict[str, Array]:
        """Flat columns for a DataFrame: the measures named, or else all, after "first" and "second".

        Those two are the sets' numbers. If there are labels, "first_label" and "second_label" follow them.
        """
        columns: dict[str, Array] = {"first": self._pairs[:, 0], "second": self._pairs[:, 1]}
        if self.labels is not None:
            columns |= {f"{side}_label": self.labels[numbers] for side, numbers in columns.items()}
        return columns | self._flat_columns(names or tuple(_AXES))

    def __len__(self) -> int:
        return len(self._pairs)

    def __repr__(self) -> str:
        return f"<PairMeasures of {len(self)} pairs among {count_of(self._hulls)} sets>"

    def __getstate__(self) -> dict[str, Any]:
        return super().__getstate__() | {"pairs": self._pairs}

    def __setstate__(self, state: dict[str, Any]) -> None:
        super().__setstate__(state)
        self._pairs = _read_pairs(state["pairs"], count_of(self._hulls))
        self._pairs.flags.writeable = False

    def _measured(self, names: Sequence[str]) -> dict[str, Array]:
        # One search finds both.
        fresh = super()._measured([*names, *_GAP] if set(names).intersection(_GAP) else names)
        if "intersects" in fresh:
            fresh["intersects"] = fresh["intersects"] != 0
        return fresh

    def _blocks(self) -> Iterator[Block]:
        if isinstance(self._hulls, Sets):
            yield slice(None), self._hulls, (ffi.from_buffer(SIZES, self._pairs), len(self))
            return
        for rows in self._hulls.blocks(len(self), self._options):
            numbers, places = np.unique(self._pairs[rows].ravel(), return_inverse=True)
            hulls = corners_of(read_windows(self._hulls, numbers, self._options), self._options)
            yield rows, hulls, (ffi.from_buffer(SIZES, places), len(places) // 2)


def measure_pairs(
    sets: PointsLike,
    offsets: Offsets | None = None,
    *,
    pairs: ColumnLike,
    groups: ColumnLike | None = None,
    y: ColumnLike | None = None,
    skip_nan: bool = False,
    threads: int | None = 1,
) -> PairMeasures:
    """Whether the hulls of pairs of sets intersect, the area that they share, and the gap between them.

    The sets are given as for `measure_hulls`. Each is solved once, and a pair then takes time in proportion
    to its corners. `pd.DataFrame(measures.to_dict())` makes a table.

    Args:
        pairs: An (m, 2) array, list or frame of the sets' numbers, from 0. With `groups`, the sets are
            numbered in the order of their labels.
    """
    options = measuring_options(skip_nan, threads)
    hulls = read_hulls(sets, offsets, groups, y, options)
    numbers = _read_pairs(pairs, count_of(hulls), are_labelled=groups is not None)
    if isinstance(hulls, Windows):
        hulls = joined_corners(hulls, _MOST_CORNERS_PER_ROW * max(len(hulls), len(numbers)), options) or hulls
    return PairMeasures(hulls, options, numbers)


def _read_pairs(pairs: Any, count: int, are_labelled: bool = False) -> Indices:
    """A copy, in which each number is below `count`."""
    numbers = pairs if type(pairs) is np.ndarray and pairs.dtype.kind in "iu" else _as_array(pairs)
    if numbers.shape in ((0,), (0, 2)):
        return np.empty((0, 2), np.intp)
    if numbers.shape[1:] != (2,):
        raise ValueError(f"pairs must have shape (m, 2), not {numbers.shape}: {_shape_cure(numbers.shape)}")
    for_labels = "sets are numbered in the order of their labels, so pass np.searchsorted(labels, pairs)"
    if numbers.dtype.kind not in "iu" and not all(map(_is_integer, numbers.flat)):
        kind = type(next(each for each in numbers.flat if not _is_integer(each))).__name__
        cure = "for a mask, pass np.argwhere(mask)" if "bool" in kind else "convert them with .astype(int)"
        raise TypeError(f"pairs must be integers, not {kind}: {for_labels if are_labelled else cure}")
    if numbers.min() < 0 or int(numbers.max()) >= count:
        row, side = np.argwhere((numbers < 0) | (numbers >= count))[0]
        raise ValueError(
            f"pair {row} names set {numbers[row, side]}, but there are {count} sets: "
            + (for_labels if are_labelled else "number them from 0")
        )
    return np.array(numbers, np.intp, order="C")


def _as_array(pairs: Any) -> Array:
    if isinstance(pairs, set | frozenset):
        raise TypeError(f"pairs cannot be a {type(pairs).__name__}, which has no order: pass sorted(pairs)")
    (pairs,) = settled([pairs], warn)
    try:
        named = table(pairs)
        parts = [values(each) for each in (named.columns if named else [pairs])]
    except ValueError:
        raise ValueError("the pairs differ in length: give each exactly two numbers") from None
    for gaps in (part.gaps for part in parts if part.gaps is not None and part.gaps.ndim and part.gaps.any()):
        raise ValueError(f"pair {np.argwhere(gaps)[0, 0]} has a masked or missing number: remove it first")
    if not named:
        if type(pairs) is tuple and parts[0].data.shape == (2, 2) and hasattr(pairs[0], "__array__"):
            warn(
                "a tuple of two arrays of two is read as two pairs: if they are firsts and seconds, as from "
                "np.nonzero, pass np.transpose(pairs); if they are pairs, pass list(pairs)"
            )
        return parts[0].data
    # numpy would turn signed beside unsigned to floats.
    are_alike = len({part.data.dtype for part in parts}) == 1
    return np.column_stack([part.data if are_alike else part.data.astype(object) for part in parts])


def _is_integer(value: Any) -> bool:
    return isinstance(value, int | np.integer) and not isinstance(value, bool | np.timedelta64)


def _shape_cure(shape: tuple[int, ...]) -> str:
    if shape == (2,):
        return "for one pair, pass [pair]"
    if len(shape) == 2 and shape[0] == 2:
        return "if its rows are firsts and seconds, as from np.triu_indices, pass np.transpose(pairs)"
    return "give the numbers of two sets in each row"
