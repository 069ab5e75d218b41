"""Clocks, and the peers that they time."""

import ctypes
import math
import multiprocessing
import re
import time
from collections.abc import Callable
from functools import partial
from itertools import pairwise
from pathlib import Path

import moocore
from native import BUILD, Array, Timer, call

PATIENCE = 6.0  # seconds that a peer may take on one input, conversion included

peers = ctypes.CDLL(str(BUILD / "bench/peers.so"))
geo = ctypes.CDLL(str(BUILD / "bench/release/libgeo_peer.so"))


def clock(work: Callable[[], object]) -> float:
    start = time.perf_counter()
    work()
    return time.perf_counter() - start


def best_of(timers: dict[str, Timer], rounds: int = 12, allowance: float = 0.4) -> dict[str, float]:
    """Runs the timers in turn, so that noise falls on all alike, until each has used its allowance."""
    samples = {name: [timer()] for name, timer in timers.items()}
    for _ in range(rounds - 1):
        for name, taken in samples.items():
            if sum(taken) < allowance:
                taken.append(timers[name]())
    return {name: min(taken) for name, taken in samples.items()}


def isolated(timer: Timer) -> float:
    """The best time in a process of its own: infinite if that is too slow, NaN if it fails."""
    context = multiprocessing.get_context("fork")
    best = context.Value("d", math.inf)

    def measure() -> None:
        spent = 0.0
        while 0 <= spent < 0.1:
            spent += (seconds := timer())
            best.value = min(best.value, seconds)

    child = context.Process(target=measure)
    child.start()
    child.join(PATIENCE)
    failed = best.value < 0 or child.exitcode not in (None, 0)
    child.kill()
    child.join()
    return math.nan if failed else float(best.value)


def native_timer(function: object, xy: Array, offsets: Array) -> Timer:
    return partial(call, function, xy, offsets, len(offsets) - 1)


def by_hand(way: int, xy: Array, offsets: Array) -> Timer:
    return partial(call, geo.time_by_hand, way, xy, offsets, len(offsets) - 1)


def peer_timers(problem: str, xy: Array, offsets: Array) -> dict[str, Timer]:
    if problem == "maxima":
        sets = [xy[start:end] for start, end in pairwise(offsets)]
        return {
            "sort and sweep": native_timer(peers.time_sort_and_sweep, xy, offsets),
            "moocore": lambda: clock(lambda: [moocore.is_nondominated(one, maximise=True) for one in sets]),
            "plain sort": by_hand(2, xy, offsets),
            "plain pivot": by_hand(3, xy, offsets),
        }
    functions = {
        "CGAL": peers.time_cgal,
        "CGAL Andrew": peers.time_cgal_andrew,
        "GEOS": peers.time_geos,
        "Boost": peers.time_boost,
        "OpenCV": peers.time_opencv,
        "Qhull": peers.time_qhull,
        "geo": geo.time_geo,
    }
    timers = {name: native_timer(function, xy, offsets) for name, function in functions.items()}
    return timers | {"plain sort": by_hand(0, xy, offsets), "plain Quickhull": by_hand(1, xy, offsets)}


def peak_bytes(work: Callable[[], object]) -> int:
    """How far the work raises this process's resident memory."""

    def high_water_mark() -> int:
        return 1024 * int(re.findall(r"VmHWM:\s*(\d+)", Path("/proc/self/status").read_text())[0])

    ctypes.CDLL(None).malloc_trim(0)
    Path("/proc/self/clear_refs").write_text("5")
    before = high_water_mark()
    work()
    return high_water_mark() - before
