"""One synhull_live_hull or synhull_live_front, which holds doubles if it can."""

from types import SimpleNamespace
from typing import Any

import numpy as np

from ._errors import check
from ._library import DOUBLES, SIZE_POINTER, Array, Indices, ffi, lib
from ._numbers import FLOAT64, INEXACT, INT64, SCALARS, exactly
from ._options import Options
from ._points import Points


def functions_of(kind: str) -> SimpleNamespace:
    """The C functions on a "hull" or a "front", by the rest of their names."""
    prefix = f"synhull_live_{kind}_"
    found = {name.removeprefix(prefix): getattr(lib, name) for name in dir(lib) if name.startswith(prefix)}
    return SimpleNamespace(kind=kind, slot=ffi.typeof(f"synhull_live_{kind} **"), **found)


class Handle:
    __slots__ = ("_lone", "c", "dtype", "holds_doubles", "options", "pointer")

    def __init__(self, c: SimpleNamespace, dtype: np.dtype[Any], options: Options) -> None:
        self.c, self.dtype, self.options, self.holds_doubles = c, dtype, options, dtype is FLOAT64
        self._lone: Any = None
        slot = ffi.new(c.slot)
        if status := c.new(SCALARS[dtype], options.struct, slot):
            check(status)
        self.pointer = ffi.gc(slot[0], c.free)

    def call(self, function: Any, *arguments: Any, rows: Indices | None = None) -> None:
        if status := function(self.pointer, *arguments):
            check(status, rows, self.options.nan_cure)

    def lone(self, pair: tuple[float, float]) -> tuple[Any, Any, Any, Any]:
        """The pair as two doubles and as a `synhull_points`, with room for an int and for a byte."""
        # Made once, since allocating them would be most of a call on one point.
        if self._lone is None:
            xy = ffi.new(DOUBLES, 2)
            struct = ffi.new("synhull_points *", (xy, xy + 1, 1, 16, 16, lib.SYNHULL_F64))
            self._lone = xy, struct, ffi.new("int *"), ffi.new("uint8_t *")
        xy = self._lone[0]
        xy[0], xy[1] = pair
        return self._lone  # type: ignore[no-any-return]

    def count(self) -> tuple[int, int]:
        members, seen = ffi.new(SIZE_POINTER), ffi.new("uint64_t *")
        self.call(self.c.count, members, seen)
        return members[0], seen[0]

    def read(self) -> tuple[Array, Array]:
        count = self.count()[0]
        points, positions = np.empty((count, 2), self.dtype), np.empty(count, np.int64)
        self.call(
            self.c.read, ffi.from_buffer(points), _as_positions(positions), count, ffi.new(SIZE_POINTER)
        )
        return points, positions

    def add(self, given: Points) -> None:
        if given.rows is None:
            self.call(self.c.add, given.struct)
        else:
            positions = _as_positions(given.rows.astype(np.int64))
            self.call(self.c.absorb_members, given.struct, positions, given.count, rows=given.rows)

    def members(self) -> Points:
        """The members, as the rows that remain of the whole stream."""
        points, positions = self.read()
        return Points(points[:, 0], points[:, 1], positions, self.count()[1])

    def meet(self, *givens: Points) -> tuple["Handle", list[Points]]:
        """This object and the points in one type, exactly. Where it must, it converts a copy of itself."""
        if (converted := self._converted(givens, self.dtype)) is not None:
            return self, converted
        dtype = INT64 if self.holds_doubles else FLOAT64
        if (converted := self._converted((*givens, self.members()), dtype)) is None:
            raise ValueError(f"with those of the {self.c.kind}, {INEXACT}")
        copy = Handle(self.c, dtype, self.options)
        copy.add(converted.pop())
        return copy, converted

    def pair(self, given: Points) -> Any:
        return ffi.from_buffer(np.array([given.x[0], given.y[0]], self.dtype))

    def _converted(self, givens: tuple[Points, ...], dtype: np.dtype[Any]) -> list[Points] | None:
        converted = []
        for given in givens:
            if (given.x.dtype == INT64) != (dtype == INT64):
                given = self._without_nan(given) if given.x.dtype.kind == "f" else given
                if (x := exactly(given.x, dtype)) is None or (y := exactly(given.y, dtype)) is None:
                    return None
                given = Points(x, y, given.rows, given.count)
            converted.append(given)
        return converted

    def _without_nan(self, given: Points) -> Points:
        rows = given.to_rows(np.flatnonzero(np.isnan(given.x) | np.isnan(given.y)))
        if len(rows) and not self.options.skip_nan:
            raise ValueError(f"point {rows[0]} has a NaN coordinate: {self.options.nan_cure}")
        return given.without_nan() if len(rows) else given


def _as_positions(positions: Array) -> Any:
    return ffi.from_buffer("uint64_t[]", positions)
