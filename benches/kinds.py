"""Generated kinds of input that are timed at every size: nearly ordered, skewed, and shuffled."""

import numpy as np
from inputs import Maker, around, curve, disk, square, steps, xy
from native import Array
from numpy.random import Generator


def ellipse(rng: Generator, count: int) -> Array:
    """Tilted at random, from any start, either way round."""
    ring = around(rng.random() + rng.choice([-1, 1]) * steps(count))
    return np.asarray(ring @ [[1, rng.uniform(-0.5, 0.5)], [0, rng.uniform(0.5, 1)]])


def front(rng: Generator, count: int) -> Array:
    return curve(np.sort(rng.random(count)))[:: rng.choice([-1, 1])]


def rounded(make: Maker) -> Maker:
    return lambda rng, count: make(rng, count).astype(np.float32)


def by_place(points: Array, places: Array) -> Array:
    return points[np.argsort(places, kind="stable")]


def disturbed(name: str, make: Maker) -> dict[str, Maker]:
    def with_strays(rng: Generator, count: int) -> Array:
        return by_place(make(rng, count), np.where(rng.random(count) < 0.01, rng.random(count), steps(count)))

    return {
        f"{name}, jittered": lambda rng, n: by_place(make(rng, n), np.arange(n) + 30 * rng.random(n)),
        f"{name}, 1% strays": with_strays,
        f"{name}, 8 interleaved runs": lambda rng, n: by_place(make(rng, n), rng.integers(8, size=n)),
        f"{name}, shuffled pieces of 40": lambda rng, n: by_place(make(rng, n), rng.random(n).repeat(40)[:n]),
        f"{name}, shuffled": lambda rng, n: rng.permutation(make(rng, n)),
    }


def sorted_by_y(rng: Generator, count: int) -> Array:
    points = ellipse(rng, count)
    return by_place(points, points[:, 1])


def with_stand_in(rng: Generator, count: int) -> Array:
    points = rng.normal([2.35, 48.86], 0.05, (count, 2))
    points[rng.integers(count)] = -9999
    return points


def clusters(rng: Generator, count: int) -> Array:
    return rng.normal(rng.choice(square(rng, 5), count), 1e-5)


def few_values(rng: Generator, count: int) -> Array:
    x = rng.integers(12, size=count)
    return xy(x, rng.random(count) - x)


def reciprocal(rng: Generator, count: int) -> Array:
    """A trade-off over many orders of magnitude."""
    exponent = rng.normal(0, 3, count)
    return -np.exp(xy(exponent, rng.normal(-exponent, 0.3)))


KINDS: dict[str, dict[str, Maker]] = {
    "hull": {
        "ellipse": ellipse,
        "ellipse, as `float`": rounded(ellipse),
        "ellipse, in pixels": lambda rng, n: np.round(ellipse(rng, n) * n / 8),
        "ellipse, with noise": lambda rng, n: ellipse(rng, n) + 1e-4 * square(rng, n),
        "ellipse, sorted by y": sorted_by_y,
        "spectrum": lambda rng, n: xy(np.arange(n), np.cos(5 * steps(n)) + rng.normal(0, 1e-4, n)),
        **disturbed("ellipse", ellipse),
        "disk": disk,
        "one stand-in of -9999": with_stand_in,
        "log-normal": lambda rng, n: rng.lognormal(0, 2, (n, 2)),
        "tight clusters": clusters,
        "12 values of x": few_values,
        "rounded onto a line": lambda rng, n: rng.random((n, 1)) * [1, 0.3] + [0, 7],
    },
    "maxima": {
        "front": front,
        "front, as `float`": rounded(front),
        "front, 3 decimals": lambda rng, n: np.round(front(rng, n), 3),
        "front, with noise": lambda rng, n: front(rng, n) + rng.normal(0, [0, 1e-5], (n, 2)),
        **disturbed("front", front),
        "square": square,
        "tight clusters": clusters,
        "12 values of x": few_values,
        "reciprocal, over 8 decades": reciprocal,
    },
}
