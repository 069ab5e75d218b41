"""A table of measures, with a row for each hull or each pair, whose columns are computed on first use."""

from collections.abc import Iterator, Mapping, Sequence
from typing import Any, ClassVar, TypeAlias

import numpy as np

from ._corners import restored, stored
from ._errors import check
from ._library import DOUBLES, SIZES, Array, Floats, ffi, lib
from ._options import Options, hull_options
from ._sets import Sets
from ._windows import Windows

# For each measure, the names of its values along each of its axes.
Axes: TypeAlias = Mapping[str, tuple[tuple[str, ...], ...]]
# Some rows of the table, the corners that they need, and what the C function takes after those.
Block: TypeAlias = tuple[slice, Sets, tuple[Any, ...]]

XY = ("x", "y")


def number_of(measure: str) -> int:
    return int(getattr(lib, f"SYNHULL_{measure.upper()}"))


class Figures:
    _AXES: ClassVar[Axes]
    _FUNCTION: ClassVar[Any]

    def __init__(self, _hulls: Sets | Windows, _options: Options) -> None:
        self.labels = _hulls.labels if isinstance(_hulls, Sets) else None
        self._hulls, self._options = _hulls, _options
        self._known: dict[str, Array] = {}

    def __len__(self) -> int:
        raise NotImplementedError

    def __getstate__(self) -> dict[str, Any]:
        return stored(self._hulls, self._options) | {"labels": self.labels}

    def __setstate__(self, state: dict[str, Any]) -> None:
        Figures.__init__(self, *restored(state))
        self.labels = state["labels"]

    def _blocks(self) -> Iterator[Block]:
        raise NotImplementedError

    def _flat_columns(self, names: Sequence[str]) -> dict[str, Array]:
        for name in set(names) - self._AXES.keys():
            raise ValueError(f"{name!r} is no measure: choose from {', '.join(self._AXES)}")
        self._compute(*names)
        columns = {}
        for name in names:
            for place in np.ndindex(self._known[name].shape[1:]):
                suffixes = (axis[at] for axis, at in zip(self._AXES[name], place, strict=True))
                columns["_".join([name, *suffixes])] = self._known[name][:, *place]
        return columns

    def _array(self, name: str) -> Array:
        self._compute(name)
        return self._known[name]

    def _compute(self, *names: str) -> None:
        if names := tuple(name for name in names if name not in self._known):
            fresh = self._measured(names)
            for values in fresh.values():
                values.flags.writeable = False
            self._known = fresh | self._known

    def _measured(self, names: Sequence[str]) -> dict[str, Array]:
        """In one pass."""
        fresh: dict[str, Floats] = {
            name: np.empty((len(self), *map(len, self._AXES[name]))) for name in names
        }
        trusting = hull_options(threads=self._options.struct.threads).with_flag(lib.SYNHULL_TRUST_INPUT)
        for rows, hulls, more in self._blocks():
            columns = [(number_of(name), ffi.from_buffer(DOUBLES, fresh[name][rows])) for name in fresh]
            sets = hulls.given.struct, ffi.from_buffer(SIZES, hulls.bounds), len(hulls.bounds) - 1
            check(self._FUNCTION(*sets, *more, trusting.struct, columns, len(columns)))
        return fresh
