"""What `Hull` and `Front` have in common: they grow, locate points, and are stored."""

import enum
import functools
import types
from collections.abc import Callable, Mapping, Sequence
from threading import RLock
from typing import Any, ClassVar, Self, TypeAlias, TypeVar, overload

import numpy as np
from numpy.typing import NDArray

from ._axes import Need
from ._errors import check, warn
from ._handle import Handle
from ._input import coordinates
from ._library import DOUBLES, Array, ffi, lib
from ._numbers import FLOAT64, INT64
from ._options import Options, thread_count
from ._pairing import UNORDERED, Meaning
from ._points import Points, lone_doubles, packed_struct
from ._scores import read_lone
from ._types import ColumnLike, PointsLike

_PICKLE_FORMAT = 1
_OWN_ATTRIBUTES = ("_handle", "_is_unordered", "_keywords", "_known", "_lock")
_I64: int = lib.SYNHULL_I64

Keywords: TypeAlias = Mapping[str, Any]
Class = TypeVar("Class", bound=type["Live"])


class Location(enum.IntEnum):
    """Where a point lies. For a front, INSIDE is dominated and BOUNDARY is equal to a member."""

    __module__ = "synhull"

    OUTSIDE = lib.SYNHULL_OUTSIDE
    BOUNDARY = lib.SYNHULL_BOUNDARY
    INSIDE = lib.SYNHULL_INSIDE


def public(kind: Class) -> Class:
    """Gives a class its own copy of each method that it inherits, so that Python's errors name it."""
    for name, method in vars(Live).items():
        if isinstance(method, types.FunctionType) and not name.startswith("_"):
            copy = types.FunctionType(method.__code__, method.__globals__, name, method.__defaults__)
            copy.__annotations__, copy.__module__ = method.__annotations__, kind.__module__
            copy.__qualname__ = f"{kind.__name__}.{name}"
            setattr(kind, name, copy)
    return kind


class Live:
    """The result for a stream of points. A call that fails leaves it as it was."""

    _C: ClassVar[types.SimpleNamespace]
    _OPTIONS: ClassVar[Callable[..., Options]]
    _OWN_KEYWORD: ClassVar[str]
    # What its points have said of their axes, and whether some came in an order that cannot be repeated.
    _known = Meaning()
    _is_unordered = False

    @classmethod
    @functools.lru_cache(maxsize=256, typed=True)
    def _settings(cls, own: Any, skip_nan: bool, threads: int | None) -> tuple[Keywords, Options]:
        keywords = {cls._OWN_KEYWORD: own, "skip_nan": skip_nan, "threads": thread_count(threads)}
        cure = f"create it as {cls._C.kind.title()}(..., skip_nan=True) to leave such points out"
        return keywords, cls._OPTIONS(**keywords, need=Need.VALUES)._replace(nan_cure=cure)

    def _start(
        self,
        own: Any,
        skip_nan: bool,
        threads: int | None,
        points: Any,
        y: Any,
        dtype: np.dtype[Any] = FLOAT64,
    ) -> None:
        self._keywords, options = self._settings(own, bool(skip_nan), threads)
        self._handle = handle = Handle(self._C, dtype, options)
        # Calls run without the GIL, and the C object may not be used while it changes.
        self._lock = RLock()
        if (struct := packed_struct(points, y)) and struct.scalar != _I64:
            if status := self._C.add(handle.pointer, struct):
                check(status, None, options.nan_cure)
        elif type(points) is not tuple or points or y is not None:
            self.add(points, y)

    def add(self, points: PointsLike, y: ColumnLike | None = None) -> None:
        """Appends points, or a lone (x, y), to the stream."""
        if (struct := packed_struct(points, y)) and struct.scalar != _I64:
            with self._lock:
                if (handle := self._handle).holds_doubles:
                    return handle.call(handle.c.add, struct)
        options = self._options()
        put_off: list[str] = []
        if type(points) not in (list, tuple) or y is not None:
            # The order of rows matters only once positions are asked for.
            options = options._replace(on_unordered=put_off.append)
        found = coordinates(points, y, options, allow_lone=True)
        self._add(found.points(options), found.meaning, bool(put_off))

    def add_point(self, x: float, y: float) -> bool:
        """Appends one point, in amortised O(log h), and tells whether it is now a member."""
        with self._lock:
            handle = self._handle
            if handle.holds_doubles and (pair := lone_doubles(x, y)):
                xy, _, kept, _ = handle.lone(pair)
                handle.call(handle.c.add_point, xy, kept)
                return bool(kept[0])
            found = coordinates(x, y, self._options(), allow_lone=True)
            if not found.is_lone:
                raise ValueError("add_point takes one x and one y: for many points, use add")
            (handle, (given,)), kept = handle.meet(found.points(handle.options)), ffi.new("int *")
            if len(given.x):
                handle.call(handle.c.add_point, handle.pair(given), kept)
            else:
                handle.add(given)
            self._handle = handle
            self._learn(found.meaning)
        return bool(kept[0])

    def absorb(self, other: Self) -> None:
        """Appends the whole stream of another, which stays as it is."""
        if not isinstance(other, Live) or other._C is not self._C:
            raise TypeError(f"a {self._C.kind} absorbs only another {self._C.kind}: for points, use add")
        if other._keywords.get("minimize") != self._keywords.get("minimize"):
            raise ValueError("the two fronts optimise in different directions: give both the same minimize")
        # Through a copy, so that two locks are never held at once.
        with other._lock:
            members = other._handle.members()
        self._add(members, self._known.meet(other._known), other._is_unordered)

    @overload
    def locate(self, points: float, y: float) -> Location: ...
    @overload
    def locate(self, points: Sequence[float]) -> Location: ...  # type: ignore[overload-overlap]
    @overload
    def locate(self, points: PointsLike, y: ColumnLike | None = None) -> NDArray[np.uint8]: ...
    def locate(self, points: Any, y: Any = None) -> Location | NDArray[np.uint8]:
        """The `Location` of a lone (x, y), or an array of them, exactly. A skipped point is outside."""
        found = self._locate(points, y)
        return Location(found) if isinstance(found, int) else found

    @property
    def points(self) -> Array:
        """The members, as an (h, 2) array: float64, or int64 once it was given integers that need it."""
        with self._lock:
            return self._handle.read()[0]

    @property
    def indices(self) -> Array:
        """The members' positions in the stream of all points given so far."""
        self._warn_if_unordered()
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
        """Stored data: every later version must read this format. Keys after "seen" may be absent."""
        with self._lock:
            (points, positions), seen = self._handle.read(), self._handle.count()[1]
        held: Any = object.__getstate__(self)
        everything = held[0] | held[1] if isinstance(held, tuple) else held
        attributes = {name: value for name, value in everything.items() if name not in _OWN_ATTRIBUTES}
        names, crs, _ = self._known
        extras = {
            "attributes": attributes,
            "names": names and names[0],
            "later_names": names[1:],
            "crs": crs and str(crs),
            "is_unordered": self._is_unordered,
        }
        return {
            "format": _PICKLE_FORMAT,
            "options": dict(self._keywords),
            "scalar": points.dtype.name,
            "x": points[:, 0].tolist(),
            "y": points[:, 1].tolist(),
            "indices": positions.tolist(),
            "seen": seen,
        } | {key: value for key, value in extras.items() if value}

    def __setstate__(self, state: dict[str, Any]) -> None:
        if state["format"] != _PICKLE_FORMAT:
            raise ValueError(f"this pickle has format {state['format']}: open it with a later synhull")
        dtype = {"float64": FLOAT64, "int64": INT64}[state["scalar"]]
        x, y, positions = np.array(state["x"], dtype), np.array(state["y"], dtype), np.array(state["indices"])
        if not x.shape == y.shape == positions.shape == (x.size,):
            raise ValueError("this pickle is damaged: its lists differ in length")
        given = state["options"]
        self._start(given[self._OWN_KEYWORD], given["skip_nan"], given["threads"], (), None, dtype)
        self._handle.add(Points(x, y, positions, state["seen"]))
        names = (state["names"], *state.get("later_names", ())) if "names" in state else ()
        self._known, self._is_unordered = Meaning(names, state.get("crs")), "is_unordered" in state
        for name, value in state.get("attributes", {}).items():
            object.__setattr__(self, name, value)

    def _options(self) -> Options:
        options = self._handle.options
        return options if self._known is Live._known else options._replace(known=self._known)

    def _warn_if_unordered(self) -> None:
        if self._is_unordered:
            warn(UNORDERED)

    def _add(self, given: Points, meaning: Meaning, is_unordered: bool) -> None:
        with self._lock:
            handle, (given,) = self._handle.meet(given)
            handle.add(given)
            self._handle = handle
            self._learn(meaning)
            self._is_unordered |= is_unordered

    def _learn(self, meaning: Meaning) -> None:
        if meaning.names or meaning.crs is not None:
            self._known = meaning

    def _locate(self, points: Any, y: Any) -> int | NDArray[np.uint8]:
        if pair := lone_doubles(points, y):
            with self._lock:
                if (handle := self._handle).holds_doubles:
                    _, struct, _, location = handle.lone(pair)
                    handle.call(handle.c.locate, struct, location)
                    return location[0]  # type: ignore[no-any-return]
        found = coordinates(points, y, self._options(), allow_lone=True, is_query=True)
        given = found.points(self._handle.options)
        with self._lock:
            handle, (given,) = self._handle.meet(given)
            locations = np.empty(len(given.x), np.uint8)
            handle.call(
                handle.c.locate, given.struct, ffi.from_buffer("uint8_t[]", locations), rows=given.rows
            )
        locations = given.spread(locations, Location.OUTSIDE)
        return int(locations[0]) if found.is_lone else locations

    def _figures(
        self, function: Any, points: Any, y: Any, absent: float, *reference: Any, gives_xy: bool = False
    ) -> float | Array:
        """Calls a query that gives a figure or an (x, y) for each point, and may take a reference."""
        pairs = [lone_doubles(points, y), *(lone_doubles(each, None) for each in reference)]
        with self._lock:
            if (handle := self._handle).holds_doubles and pairs[0] and pairs[-1]:
                figure, others = ffi.new(DOUBLES, 2), [ffi.new(DOUBLES, pair) for pair in pairs[1:]]
                handle.call(function, handle.lone(pairs[0])[1], *others, figure)
                return np.array(list(figure)) if gives_xy else float(figure[0])
        found = coordinates(points, y, self._options(), allow_lone=True, is_query=True)
        given = found.points(handle.options)
        options = handle.options._replace(known=self._known.meet(found.meaning))
        others = [read_lone(each, "reference", options) for each in reference]
        with self._lock:
            handle, (given, *others) = self._handle.meet(given, *others)
            figures = np.empty((len(given.x), 2) if gives_xy else len(given.x))
            arguments = given.struct, *map(handle.pair, others), ffi.from_buffer(DOUBLES, figures)
            handle.call(function, *arguments, rows=given.rows)
        figures = given.spread(figures, absent)
        if not found.is_lone:
            return figures
        return figures[0, :] if gives_xy else float(figures[0])

    def _ask_at(self, function: Any, point: Any, noun: str, *outputs: Any) -> None:
        """Calls a query that takes one pair of numbers."""
        with self._lock:
            handle, pair = self._handle, lone_doubles(point, None)
            if handle.holds_doubles and pair and pair[0] == pair[0] and pair[1] == pair[1]:
                return handle.call(function, handle.lone(pair)[0], *outputs)
            handle, (given,) = handle.meet(read_lone(point, noun, self._options()))
            handle.call(function, handle.pair(given), *outputs)
