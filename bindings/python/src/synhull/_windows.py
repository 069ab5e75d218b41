"""Sets that share their points. The library takes sets end to end, so these are copied a block at a time."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

import numpy as np

from ._columns import Values
from ._numbers import in_one_scalar
from ._options import Options
from ._strided import Strided, compact, overlapping

# For each thread: a megabyte of doubles, which is still in the cache when it is solved.
_POINTS_PER_BLOCK = 2**16
# The copy is made on one thread, so larger blocks would only take memory.
_MOST_THREADS = 8


@dataclass(frozen=True)
class Windows:
    """Set g is row g of two matrices, of which at least one is an overlapping view."""

    xs: Values
    ys: Values

    def __len__(self) -> int:
        return len(self.xs.data)

    def blocks(self, count: int, options: Options) -> Iterator[slice]:
        """Divides `count` rows, each of which needs a window's points."""
        step = max(1, _POINTS_PER_BLOCK // self.xs.data.shape[1]) * min(options.struct.threads, _MOST_THREADS)
        return (slice(start, min(start + step, count)) for start in range(0, count, step))

    def are_surely_usable(self, options: Options) -> bool:
        """Whether the values under them show that no hull will fail, without a look at each window."""
        x, y = overlapping(self.xs.data), overlapping(self.ys.data)
        if not x or not y or self.xs.gaps is not None or self.ys.gaps is not None:
            return False
        runs = in_one_scalar([x.run, y.run])
        return runs is not None and not any(
            (np.isinf(run) if options.skip_nan else ~np.isfinite(run)).any() for run in runs
        )

    def stored(self) -> list[Any]:
        """A copy, as plain data: the fields of a `Strided` for x, its gaps, y and its gaps."""
        return [None if array is None else tuple(compact(array)) for array in (*self.xs, *self.ys)]

    @classmethod
    def restored(cls, stored: list[Any]) -> "Windows":
        arrays: list[Any] = [fields and Strided(*fields).view() for fields in stored]
        return cls(Values(*arrays[:2]), Values(*arrays[2:]))
