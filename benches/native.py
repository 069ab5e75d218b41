"""The C interface through ctypes, with outputs allocated ahead so that only the library is timed."""

import ctypes
import os
import shutil
import time
from collections.abc import Callable
from functools import cache, partial
from pathlib import Path
from typing import Any

import numpy as np
from numpy.typing import NDArray

BUILD = Path(os.environ.get("BUILD", "target")).resolve()
Array = NDArray[Any]
Timer = Callable[[], float]
SCALARS = ["float64", "float32", "int32", "int64"]
METHOD_SYNERGISTIC, METHOD_SORT = 1, 4


def address(array: Array) -> ctypes.c_void_p:
    return ctypes.c_void_p(array.ctypes.data)


def call(function: Any, *arguments: Any, returns: Any = ctypes.c_double) -> Any:
    """Passes arrays by address and integers as size_t."""
    function.restype = returns
    sized = (ctypes.c_size_t(value) if isinstance(value, int) else value for value in arguments)
    return function(*(address(value) if isinstance(value, np.ndarray) else value for value in sized))


def describe(xy: Array) -> Array:
    """A synhull_points for an (n, 2) array, as six 64-bit words."""
    row, column = xy.strides
    return np.array(
        [xy.ctypes.data, xy.ctypes.data + column, len(xy), row, row, SCALARS.index(xy.dtype.name)]
    )


def options(flags: int = 0, method: int = 0, threads: int = 0) -> Array:
    return np.array([16, flags, method, threads], np.uint32)


@cache
def loops() -> ctypes.CDLL:
    return ctypes.CDLL(str(BUILD / "bench/loops.so"))


class Library:
    def __init__(self, level: str | None = None) -> None:
        path = BUILD / "lib/libsynhull.so"
        if level:
            # The level is fixed at a library's first call, so each needs a copy of its own.
            path = Path(shutil.copy(path, BUILD / f"bench/libsynhull-{level}.so"))
        os.environ["SYNHULL_SIMD"] = level or ""
        self.exports = ctypes.CDLL(str(path))
        self.level: str = call(self.exports.synhull_simd_level, returns=ctypes.c_char_p).decode()

    def run(self, name: str, *arguments: Any) -> float:
        """Returns the seconds that the call took."""
        start = time.perf_counter()
        status = call(getattr(self.exports, f"synhull_{name}"), *arguments, returns=ctypes.c_int)
        seconds = time.perf_counter() - start
        if status:
            raise RuntimeError(call(self.exports.synhull_last_error, returns=ctypes.c_char_p).decode())
        return seconds

    def solver(self, problem: str, xy: Array, offsets: Array, **settings: int) -> tuple[Timer, Array]:
        """A timer for solving the sets, and their result."""
        indices, ends = np.zeros(len(xy), np.uintp), np.zeros(len(offsets), np.uintp)
        sets = (offsets, len(offsets) - 1) if len(offsets) > 2 else ()
        name, lengths = (f"{problem}_batch", ends) if sets else (problem, ends[1:])

        def timer() -> float:
            return self.run(name, points, *sets, chosen, indices, len(xy), lengths)

        points, chosen = describe(xy), options(**settings)
        timer()
        return timer, indices[: ends[-1]].copy()

    def single_solver(self, problem: str, xy: Array, offsets: Array) -> tuple[Timer, Array]:
        """As `solver`, with one call for each set."""
        indices, ends = np.zeros(len(xy), np.uintp), np.zeros(len(offsets), np.uintp)
        solve = getattr(self.exports, f"synhull_{problem}_xy")
        timer = partial(
            call, loops().time_calling_singly, solve, xy, offsets, len(offsets) - 1, indices, ends
        )
        timer()
        return timer, indices[: ends[-1]].copy()

    def live_hull(self, xy: Array) -> ctypes.c_void_p:
        hull = ctypes.c_void_p()
        self.run("live_hull_new", 0, None, ctypes.byref(hull))
        self.run("live_hull_add", hull, describe(xy))
        return hull

    def positions(self, hull: ctypes.c_void_p, most: int) -> Array:
        positions, length = np.zeros(most, np.uint64), np.zeros(1, np.uintp)
        self.run("live_hull_read", hull, None, positions, most, length)
        return positions[: length[0]]
