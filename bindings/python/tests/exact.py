"""An oracle in fractions, by brute force, that shares no step with the library."""

import itertools
import math
from fractions import Fraction

import numpy as np


def rational(points):
    return [tuple(map(Fraction, point)) for point in np.asarray(points).tolist()]


def cross(origin, a, b):
    return (a[0] - origin[0]) * (b[1] - origin[1]) - (a[1] - origin[1]) * (b[0] - origin[0])


def hull(points):
    points, ring = sorted(set(points)), []
    for side in (points, points[::-1]):
        chain = []
        for point in side:
            while len(chain) > 1 and cross(*chain[-2:], point) <= 0:
                chain.pop()
            chain.append(point)
        ring += chain[:-1]
    return ring or points


def edges(ring):
    return list(zip(ring, ring[1:] + ring[:1], strict=True))


def area(ring):
    return sum(cross((0, 0), a, b) for a, b in edges(ring)) / 2


def foot(point, a, b):
    """The nearest point of a segment."""
    along = (point[0] - a[0]) * (b[0] - a[0]) + (point[1] - a[1]) * (b[1] - a[1])
    share = min(max(along / squared(a, b), 0), 1) if a != b else 0
    return a[0] + share * (b[0] - a[0]), a[1] + share * (b[1] - a[1])


def squared(a, b):
    return (a[0] - b[0]) ** 2 + (a[1] - b[1]) ** 2


def nearest_on_boundary(ring, point):
    return min((foot(point, *edge) for edge in edges(ring)), key=lambda each: squared(each, point))


def signed_distance(ring, point):
    distance = math.sqrt(squared(nearest_on_boundary(ring, point), point))
    return -distance if len(ring) > 2 and all(cross(*edge, point) > 0 for edge in edges(ring)) else distance


def gap(first, second):
    """The origin's signed distance from the set of differences."""
    return signed_distance(hull([(a[0] - b[0], a[1] - b[1]) for a in first for b in second]), (0, 0))


def shared(first, second):
    found = [point for point in first if signed_distance(second, point) <= 0]
    found += [point for point in second if signed_distance(first, point) <= 0]
    for (a, b), (c, d) in itertools.product(edges(first), edges(second)):
        if cross(a, b, c) * cross(a, b, d) < 0 and cross(c, d, a) * cross(c, d, b) < 0:
            share = cross(c, d, a) / (cross(c, d, a) - cross(c, d, b))
            found.append((a[0] + share * (b[0] - a[0]), a[1] + share * (b[1] - a[1])))
    return hull(found)


def second_moments(ring):
    if not (size := area(ring)):
        return [0, 0, 0]
    x, y = (sum((a[k] + b[k]) * cross((0, 0), a, b) for a, b in edges(ring)) / (6 * size) for k in (0, 1))
    sides = edges([(a - x, b - y) for a, b in ring])
    return [
        sum(
            cross((0, 0), a, b) * ((a[i] + b[i]) * (a[j] + b[j]) + a[i] * a[j] + b[i] * b[j])
            for a, b in sides
        )
        / 24
        for i, j in ((0, 0), (1, 1), (0, 1))
    ]


def hard_pairs(count, seed=0):
    """Shapes that touch, nest, are equal or are nearly so, flat ones among them, near the origin and far."""
    random = np.random.default_rng(seed)
    for _ in range(count):
        first, other = (random.integers(0, 5, (random.integers(1, 8), 2)).astype(float) for _ in range(2))
        middle = (first[0] + first[-1]) / 2
        second = [other, first, first + random.integers(-4, 5, 2), (first + middle) / 2, 2 * middle - first]
        second = second[random.integers(len(second))]
        if random.random() < 0.5:
            turn = random.normal(size=(2, 2))
            first, second = first @ turn, second @ turn
        shift = random.choice([0.5, 1e9])
        first, second = first + shift, second + shift
        if random.random() < 0.4:
            second = second + np.spacing(second) * random.integers(-2, 3, second.shape)
        yield first, second
