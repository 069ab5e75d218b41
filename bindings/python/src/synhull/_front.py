"""A Pareto front that grows, and answers questions."""

from collections.abc import Sequence
from typing import Any, overload

import numpy as np
from numpy.typing import NDArray

from ._handle import functions_of
from ._library import DOUBLES, Array, Floats, ffi, lib
from ._live import Live, public
from ._options import by_axis, maxima_options
from ._pairing import Meaning
from ._svg import SIZE, draw
from ._tables import names_in
from ._types import ColumnLike, Minimize, PointsLike

_INSIDE: int = lib.SYNHULL_INSIDE


@public
class Front(Live):
    """The front of a stream of points: always what `maxima` would give on all of them.

    It keeps only its members. The arguments are as for `maxima`.
    """

    # Pickles name the class by this.
    __module__ = "synhull"
    _C = functions_of("front")
    _OPTIONS = maxima_options
    _OWN_KEYWORD = "minimize"

    def __init__(
        self,
        points: PointsLike = (),
        y: ColumnLike | None = None,
        *,
        minimize: Minimize = False,
        skip_nan: bool = False,
        threads: int | None = 1,
    ) -> None:
        if type(minimize) not in (bool, tuple):
            self._known = Meaning(names_in(minimize))
        self._start(by_axis(minimize), skip_nan, threads, points, y)

    @overload
    def dominates(self, points: float, y: float) -> bool: ...
    @overload
    def dominates(self, points: Sequence[float]) -> bool: ...  # type: ignore[overload-overlap]
    @overload
    def dominates(self, points: PointsLike, y: ColumnLike | None = None) -> NDArray[np.bool_]: ...
    def dominates(self, points: Any, y: Any = None) -> bool | NDArray[np.bool_]:
        """Whether a member equals or betters each point on both axes, and is not that point.

        The answer is an array, or a bool for a lone (x, y).
        """
        return self._locate(points, y) == _INSIDE

    def hypervolume(self, reference: ColumnLike) -> float:
        """The area that the front dominates and that is better than the reference (x, y) on both axes."""
        volume = ffi.new(DOUBLES, 1)
        self._ask_at(self._C.hypervolume, reference, "reference", volume)
        return float(volume[0])

    @overload
    def hypervolume_gains(self, points: float, y: float, *, reference: ColumnLike) -> float: ...
    @overload
    def hypervolume_gains(self, points: Sequence[float], *, reference: ColumnLike) -> float: ...  # type: ignore[overload-overlap]
    @overload
    def hypervolume_gains(
        self, points: PointsLike, y: ColumnLike | None = None, *, reference: ColumnLike
    ) -> Floats: ...
    def hypervolume_gains(self, points: Any, y: Any = None, *, reference: ColumnLike) -> float | Floats:
        """What each point alone would add to the `hypervolume`: an array, or a float for a lone (x, y).

        Each takes O(log h), after one pass over the members that the points' best x and y dominate.
        """
        return self._figures(self._C.gains, points, y, 0, reference)

    def _repr_svg_(self) -> str:
        x, y = ("min" if less else "max" for less in self._keywords["minimize"])
        caption = f"Front ({x} x, {y} y): {len(self):,} of {self.seen:,} points"
        return draw(self.points, caption, self._dominated_region, keep_aspect=False)

    def _dominated_region(self, members: Array) -> Array:
        """The staircase, closed at the picture's worst corner. A picture's y runs downwards."""
        minimize_x, minimize_y = self._keywords["minimize"]
        x, y = (members[::-1] if minimize_x else members).T
        worst_x, worst_y = SIZE if minimize_x else 0, 0 if minimize_y else SIZE
        return np.column_stack([np.repeat([worst_x, *x], 2), np.roll(np.repeat([*y, worst_y], 2), 1)])
