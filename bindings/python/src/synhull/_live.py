"""What `Hull` and `Front` have in common: a C object that grows, in doubles if it can."""

import enum
import threading
from collections.abc import Callable
from typing import Any, ClassVar, Self

import numpy as np
from numpy.typing import ArrayLike

from ._input import Points, PointsLike, read_one_or_many
from ._library import SIZE_POINTER, SKIP_NAN_CURE, Array, Indices, check, ffi, lib
from ._numbers import FLOAT64, INEXACT, INT64, SCALARS, exactly
from ._options import Options

_PICKLE_FORMAT = 1


class Location(enum.IntEnum):
    """Where a point lies. For a front, INSIDE is dominated and BOUNDARY is equal to a member."""

    __module__ = "synhull"

    OUTSIDE = lib.SYNHULL_OUTSIDE
    BOUNDARY = lib.SYNHULL_BOUNDARY
    INSIDE = lib.SYNHULL_INSIDE


class Handle:
    """One synhull_live_hull or synhull_live_front."""

    def __init__(self, kind: str, dtype: np.dtype[Any], options: Options) -> None:
        self.kind, self.dtype, self.options = kind, dtype, options
        slot = ffi.new(f"synhull_live_{kind} **")
        check(self._function("new")(SCALARS[dtype], options.struct, slot))
        self.pointer = ffi.gc(slot[0], self._function("free"))

    def call(self, name: str, *arguments: Any, rows: Indices | None = None) -> None:
        check(self._function(name)(self.pointer, *arguments), rows)

    def count(self) -> tuple[int, int]:
        members, seen = ffi.new(SIZE_POINTER), ffi.new("uint64_t *")
        self.call("count", members, seen)
        return members[0], seen[0]

    def read(self) -> tuple[Array, Array]:
        count = self.count()[0]
        points, positions = np.empty((count, 2), self.dtype), np.empty(count, np.int64)
        self.call("read", ffi.from_buffer(points), _as_positions(positions), count, ffi.new(SIZE_POINTER))
        return points, positions

    def add(self, given: Points) -> None:
        if given.rows is None:
            self.call("add", given.struct)
        else:
            positions = _as_positions(given.rows.astype(np.int64))
            self.call("absorb_members", given.struct, positions, given.count, rows=given.rows)

    def members(self) -> Points:
        """The members, as the rows that remain of the whole stream."""
        points, positions = self.read()
        return Points(points[:, 0], points[:, 1], positions, self.count()[1])

    def meet(self, given: Points) -> tuple["Handle", Points]:
        """This object and the points in one type, exactly. Where it must, it converts a copy of itself."""
        if (converted := self._converted(given, self.dtype)) is not None:
            return self, converted
        dtype = INT64 if self.dtype == FLOAT64 else FLOAT64
        converted, members = self._converted(given, dtype), self._converted(self.members(), dtype)
        if converted is None or members is None:
            raise ValueError(f"with those of the {self.kind}, {INEXACT}")
        copy = Handle(self.kind, dtype, self.options)
        copy.add(members)
        return copy, converted

    def pair(self, given: Points) -> Any:
        return ffi.from_buffer(np.array([given.x[0], given.y[0]], self.dtype))

    def _converted(self, given: Points, dtype: np.dtype[Any]) -> Points | None:
        if (given.x.dtype == INT64) == (dtype == INT64):
            return given
        if given.x.dtype.kind == "f" and (numbers := given.without_nan()).x.size < given.x.size:
            if not self.options.skip_nan:
                row = given.to_rows(np.flatnonzero(np.isnan(given.x) | np.isnan(given.y)))[0]
                raise ValueError(f"point {row} has a NaN coordinate: {SKIP_NAN_CURE}")
            given = numbers
        x, y = exactly(given.x, dtype), exactly(given.y, dtype)
        return None if x is None or y is None else Points(x, y, given.rows, given.count)

    def _function(self, name: str) -> Any:
        return getattr(lib, f"synhull_live_{self.kind}_{name}")


class Live:
    """The result for a stream of points. A call that fails leaves it as it was."""

    _KIND: ClassVar[str]
    _OPTIONS: ClassVar[Callable[..., Options]]

    def _start(self, keywords: dict[str, Any], dtype: np.dtype[Any] = FLOAT64) -> None:
        self._keywords = keywords
        self._handle = Handle(self._KIND, dtype, type(self)._OPTIONS(**keywords))
        # Calls run without the GIL, and the C object may not be used while it changes.
        self._lock = threading.RLock()

    def add(self, points: PointsLike, y: ArrayLike | None = None) -> None:
        """Appends points, or a lone (x, y), to the stream."""
        self._add(read_one_or_many(points, y, self._keywords["skip_nan"])[0])

    def add_point(self, x: float, y: float) -> bool:
        """Appends one point, in amortised O(log h), and tells whether it is now a member."""
        kept = ffi.new("int *")
        with self._lock:
            if isinstance(x, float) and isinstance(y, float) and self._handle.dtype == FLOAT64:
                self._handle.call("add_point", ffi.new("double[2]", (x, y)), kept)
                return bool(kept[0])
            handle, given = self._handle.meet(_read_one(x, y, self._keywords["skip_nan"]))
            if len(given.x):
                handle.call("add_point", handle.pair(given), kept)
            else:
                handle.add(given)
            self._handle = handle
        return bool(kept[0])

    def absorb(self, other: Self) -> None:
        """Appends the whole stream of another, which stays as it is."""
        if not isinstance(other, Live) or other._KIND != self._KIND:
            raise TypeError(f"a {self._KIND} absorbs only another {self._KIND}: for points, use add")
        if other._keywords.get("minimize") != self._keywords.get("minimize"):
            raise ValueError("the two fronts optimise in different directions: give both the same minimize")
        # Through a copy, so that two locks are never held at once.
        with other._lock:
            members = other._handle.members()
        self._add(members)

    def locate(self, points: PointsLike, y: ArrayLike | None = None) -> Any:
        """The `Location` of a lone (x, y), or an array of them, exactly. A skipped point is outside."""
        given, is_single = read_one_or_many(points, y, self._keywords["skip_nan"])
        with self._lock:
            handle, given = self._handle.meet(given)
            locations = np.empty(len(given.x), np.uint8)
            handle.call("locate", given.struct, ffi.from_buffer("uint8_t[]", locations), rows=given.rows)
        locations = given.spread(locations, Location.OUTSIDE)
        return Location(locations[0]) if is_single else locations

    @property
    def points(self) -> Array:
        """The members, as an (h, 2) array: float64, or int64 once it was given integers that need it."""
        with self._lock:
            return self._handle.read()[0]

    @property
    def indices(self) -> Array:
        """The members' positions in the stream of all points given so far."""
        with self._lock:
            return self._handle.read()[1]

    @property
    def seen(self) -> int:
        """The number of points given so far, skipped ones included."""
        with self._lock:
            return self._handle.count()[1]

    def __len__(self) -> int:
        with self._lock:
            return self._handle.count()[0]

    def __repr__(self) -> str:
        return f"<{type(self).__name__}: {len(self)} of {self.seen} points>"

    def __getstate__(self) -> dict[str, Any]:
        """Stored data: every later version must read this format."""
        with self._lock:
            (points, positions), seen = self._handle.read(), self._handle.count()[1]
        return {
            "format": _PICKLE_FORMAT,
            "options": dict(self._keywords),
            "scalar": points.dtype.name,
            "x": points[:, 0].tolist(),
            "y": points[:, 1].tolist(),
            "indices": positions.tolist(),
            "seen": seen,
        }

    def __setstate__(self, state: dict[str, Any]) -> None:
        if state["format"] != _PICKLE_FORMAT:
            raise ValueError(f"this pickle has format {state['format']}: open it with a later synhull")
        dtype = np.dtype(state["scalar"])
        x, y, positions = np.array(state["x"], dtype), np.array(state["y"], dtype), np.array(state["indices"])
        if not x.shape == y.shape == positions.shape == (x.size,):
            raise ValueError("this pickle is damaged: its lists differ in length")
        self._start(state["options"], dtype)
        self._handle.add(Points(x, y, positions, state["seen"]))

    def _add(self, given: Points) -> None:
        with self._lock:
            handle, given = self._handle.meet(given)
            handle.add(given)
            self._handle = handle

    def _ask_at(self, name: str, point: ArrayLike, noun: str, *outputs: Any) -> None:
        """Calls a query that takes one pair of numbers."""
        given = _read_one(point, None, True).without_nan()
        if not len(given.x):
            raise ValueError(f"the {noun} has a NaN or missing coordinate: give two numbers")
        with self._lock:
            handle, given = self._handle.meet(given)
            handle.call(name, handle.pair(given), *outputs)


def _read_one(point: Any, y: Any, skip_nan: bool) -> Points:
    given, is_single = read_one_or_many(point, y, skip_nan)
    if not is_single:
        raise ValueError("this takes one x and one y, not a list of points")
    return given


def _as_positions(positions: Array) -> Any:
    return ffi.from_buffer("uint64_t[]", positions)
