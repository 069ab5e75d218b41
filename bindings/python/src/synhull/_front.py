"""A Pareto front that grows, and answers questions."""

import operator
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from ._input import PointsLike
from ._library import Array, ffi
from ._live import Live, Location
from ._options import Minimize, by_axis, maxima_options
from ._svg import SIZE, draw


class Front(Live):
    """The front of a stream of points: always what `maxima` would give on all of them.

    It keeps only its members. The arguments are as for `maxima`.
    """

    # Pickles name the class by this.
    __module__ = "synhull"
    _KIND = "front"
    _OPTIONS = maxima_options

    def __init__(
        self,
        points: PointsLike = (),
        y: ArrayLike | None = None,
        *,
        minimize: Minimize = False,
        skip_nan: bool = False,
        threads: int = 1,
    ) -> None:
        self._start(
            {"minimize": by_axis(minimize), "skip_nan": bool(skip_nan), "threads": operator.index(threads)}
        )
        self.add(points, y)

    def dominates(self, points: PointsLike, y: ArrayLike | None = None) -> Any:
        """Whether a member equals or betters each point on both axes, and is not that point.

        The answer is an array, or a bool for a lone (x, y).
        """
        return self.locate(points, y) == Location.INSIDE

    def hypervolume(self, reference: ArrayLike) -> float:
        """The area that the front dominates and that is better than the reference (x, y) on both axes."""
        volume = ffi.new("double *")
        self._ask_at("hypervolume", reference, "reference", volume)
        return float(volume[0])

    def _repr_svg_(self) -> str:
        return draw(self.points, repr(self), self._dominated_region, keep_aspect=False)

    def _dominated_region(self, members: Array) -> Array:
        """The staircase, closed at the picture's worst corner. A picture's y runs downwards."""
        minimize_x, minimize_y = self._keywords["minimize"]
        x, y = (members[::-1] if minimize_x else members).T
        worst_x, worst_y = SIZE if minimize_x else 0, 0 if minimize_y else SIZE
        return np.column_stack([np.repeat([worst_x, *x], 2), np.roll(np.repeat([*y, worst_y], 2), 1)])
