"""The inputs of the benchmark. Each maker takes a random source and a size."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import cache, partial

import numpy as np
import real
from native import Array
from numpy.random import Generator
from real import shorelines

Maker = Callable[[Generator, int], Array]


@dataclass
class Case:
    name: str
    make: Maker
    # Where each set begins and ends, for a batch.
    cut: Callable[[int], Array] = lambda count: np.array([0, count])
    # Whether each set gets a call of its own instead.
    singly: bool = False

    def build(self, count: int) -> tuple[Array, Array]:
        xy = np.ascontiguousarray(self.make(np.random.default_rng(2026), count), np.float64)
        return xy, self.cut(len(xy)).astype(np.uintp)


def singly(name: str, load: Callable[[], list[Array]]) -> Case:
    sets = cache(load)
    return Case(
        name, lambda _, __: np.concatenate(sets()), lambda _: np.cumsum([0, *map(len, sets())]), singly=True
    )


def xy(x: Array, y: Array) -> Array:
    return np.stack([x, y], axis=1)


def around(turns: Array, radius: Array | float = 1.0) -> Array:
    return xy(radius * np.cos(2 * np.pi * turns), radius * np.sin(2 * np.pi * turns))


def steps(count: int) -> Array:
    return np.arange(count) / count


def curve(x: Array) -> Array:
    """Every point of it is on both the hull and the front."""
    return xy(x, -x * x)


def in_shuffled_stretches(rng: Generator, points: Array, count: int) -> Array:
    return rng.permutation(points.reshape(count, -1, 2)).reshape(-1, 2)


def square(rng: Generator, count: int) -> Array:
    return rng.random((count, 2))


def disk(rng: Generator, count: int) -> Array:
    return around(rng.random(count), np.sqrt(rng.random(count)))


def periodic(rng: Generator, count: int) -> Array:
    points = disk(rng, count)
    points[::64] /= 1000
    return points


def archives(rng: Generator, count: int) -> Array:
    """64 sorted fronts that run close together, each the best somewhere."""
    runs = [(np.sort(rng.random(count // 64)), best) for best in rng.permutation(steps(64))]
    return np.concatenate([xy(x, -x - (x - best) ** 2 / 5) for x, best in runs])


def every(size: int) -> Callable[[int], Array]:
    return lambda count: np.arange(0, count + 1, size)


SQUARE, DISK = Case("square", square), Case("disk", disk)
CIRCLE = Case("circle, in order", lambda _, n: around(steps(n)))
SHUFFLED_CIRCLE = Case("circle, shuffled", lambda rng, n: around(rng.random(n)))
SHUFFLED_FRONT = Case("front, shuffled", lambda rng, n: curve(rng.random(n)))
SORTED_WITH_REPEATS = Case(
    "sorted, with repeats", lambda rng, n: curve(np.sort(rng.integers(n // 2, size=n)))
)
RINGS = Case("GSHHG, each ring", lambda _, __: shorelines()[0], lambda _: shorelines()[1])
COMMON = [
    SQUARE,
    Case("random walk", lambda rng, n: rng.normal(size=(n, 2)).cumsum(axis=0)),
    Case("GSHHG, all points", lambda _, __: shorelines()[0]),
    Case("steadily better", lambda rng, n: steps(n)[:, None] + rng.random((n, 2)) * 100 / n),
    Case("3 by 3 grid", lambda rng, n: rng.integers(3, size=(n, 2))),
    Case("all equal", lambda _, n: np.ones((n, 2))),
    Case("on a falling line", lambda rng, n: rng.normal(size=(n, 1)) * [1, -1]),
    Case("64 shuffled stretches", lambda rng, n: in_shuffled_stretches(rng, curve(np.arange(n)), 64)),
    Case("1,024 interleaved runs", lambda _, n: curve(np.arange(n).reshape(-1, 1024).T.ravel())),
    Case("sets of 16", square, every(16)),
    Case("sets of 1,024", square, every(1024)),
]
CASES = {
    "hull": [
        DISK,
        *COMMON,
        RINGS,
        Case("thin and tilted", lambda rng, n: 1e6 + square(rng, n) @ [[1, 0.7], [-1e-7, 1e-7]]),
        Case("spiral", lambda _, n: around(1000 * steps(n), 1 + steps(n))),
        Case("period of 64", periodic),
        Case("on a level line", lambda rng, n: square(rng, n) * [1, 0]),
        Case("thin ring, in order", lambda rng, n: around(steps(n), 1 + 1e-4 * rng.random(n))),
        CIRCLE,
        SHUFFLED_CIRCLE,
    ],
    "maxima": [
        Case("trade-off", lambda rng, n: rng.random((n, 1)) * [1, -1] + rng.normal(0, 0.05, (n, 1))),
        *COMMON,
        Case("front, sorted", lambda _, n: curve(np.arange(n))),
        SORTED_WITH_REPEATS,
        Case("64 close archives", archives),
        SHUFFLED_FRONT,
    ],
}
TABLES = [
    singly(f"tables of {least:,} to {most:,} rows", partial(real.tables, least, most))
    for least, most in [(8, 32), (33, 128), (129, 4096), (4097, 100_000)]
]
REAL = {
    "hull": [
        *TABLES,
        singly("image contours, in pixels", lambda: real.contours(in_pixels=True)),
        singly("image contours, interpolated", lambda: real.contours(in_pixels=False)),
        singly("300 ROC curves", real.digit_rocs),
        singly("one long ROC curve", real.digit_pair_roc),
        singly("shorelines of 30 to 300 points", lambda: real.rings(30, 300)),
        singly("shorelines of 301 to 30,000", lambda: real.rings(301, 30_000)),
        singly("longer shorelines", lambda: real.rings(30_001, 10**9)),
    ],
    "maxima": [
        *TABLES,
        singly("300 ROC curves", lambda: [curve * [-1, 1] for curve in real.digit_rocs()]),
        singly("one long ROC curve", lambda: [curve * [-1, 1] for curve in real.digit_pair_roc()]),
    ],
}
