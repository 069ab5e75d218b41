"""Views whose elements overlap in memory, such as sliding windows, by the run of values under them."""

import math
from typing import NamedTuple

import numpy as np
from numpy.lib.stride_tricks import as_strided

from ._library import Array

# A view of fewer elements costs less as a copy than in blocks.
_FEW_ELEMENTS = 2**16


class Strided(NamedTuple):
    """An array whose element (i, j) is `run[first + i * steps[0] + j * steps[1]]`."""

    run: Array
    first: int
    steps: tuple[int, ...]
    shape: tuple[int, ...]

    def view(self) -> Array:
        strides = [step * self.run.strides[0] for step in self.steps]
        return as_strided(self.run[self.first :], self.shape, strides, writeable=False)


def overlapping(array: Array) -> Strided | None:
    """The run under a large view of numbers or times, in place, if that is shorter than the view."""
    if array.size <= _FEW_ELEMENTS or array.dtype.kind not in "biufmM":
        return None
    strides = [stride if length > 1 else 0 for stride, length in zip(array.strides, array.shape, strict=True)]
    unit = math.gcd(*strides) or array.itemsize
    steps = tuple(stride // unit for stride in strides)
    reaches = [step * (length - 1) for step, length in zip(steps, array.shape, strict=True)]
    if (span := sum(map(abs, reaches)) + 1) >= array.size:
        return None
    ascending = np.flip(array, tuple(axis for axis, step in enumerate(steps) if step < 0))
    run = as_strided(ascending, (span,), (unit,), writeable=False)
    return Strided(run, -sum(reach for reach in reaches if reach < 0), steps, array.shape)


def compact(array: Array) -> Strided:
    """A copy of a matrix, which overlaps as the matrix does."""
    if found := overlapping(array):
        return found._replace(run=found.run.copy())
    return Strided(array.flatten(), 0, (array.shape[1], 1), array.shape)
