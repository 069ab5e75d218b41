"""synhull beside scipy, shapely, OpenCV and moocore. Writes a Markdown table to the path given."""

import functools
import importlib.metadata
import sys
import timeit
from collections.abc import Callable, Iterator
from pathlib import Path
from typing import Any, NamedTuple

import cv2
import moocore
import numpy as np
import shapely
from numpy.typing import NDArray
from scipy.spatial import ConvexHull

import synhull

Array = NDArray[Any]
Call = Callable[[], Any]

PACKAGES = ("numpy", "scipy", "shapely", "opencv-python-headless", "moocore")
SMALL_CALL_LIMIT = 8e-6
SUBSET_LIMIT = 0.1
TURNS = 7
SECONDS_PER_TURN = 0.1
RANDOM = np.random.default_rng(0)


class Case(NamedTuple):
    """Each peer gets its own kind of input ready-made. `is_right` judges our answer by the peers'."""

    name: str
    ours: Call
    peers: dict[str, Call]
    is_right: Callable[[Any, dict[str, Any]], bool]
    limit: float = np.inf


def same_rows(first: Array, second: Array) -> bool:
    return np.array_equal(np.unique(first, axis=0), np.unique(second, axis=0))


def hull(name: str, points: Array, limit: float = np.inf) -> Case:
    # Of shapely's geometries, a line is the cheapest that holds the points.
    line = shapely.linestrings(points)
    return Case(
        f"hull, {name}",
        lambda: synhull.convex_hull(points),
        {"scipy": lambda: ConvexHull(points), "shapely": lambda: shapely.convex_hull(line)},
        lambda ours, peers: same_rows(points[ours], shapely.get_coordinates(peers["shapely"])),
        limit,
    )


def batch(sets: int, size: int) -> Case:
    points, offsets = RANDOM.random((sets * size, 2)), np.arange(sets + 1) * size
    stacked = points.reshape(sets, size, 2)
    lines = shapely.linestrings(stacked)
    return Case(
        f"hulls, {sets:,} sets of {size}",
        lambda: synhull.convex_hull_batch(points, offsets),
        {
            "scipy": lambda: [ConvexHull(each).vertices for each in stacked],
            "shapely": lambda: shapely.convex_hull(lines),
        },
        lambda ours, peers: same_rows(points[ours[0]], shapely.get_coordinates(peers["shapely"])),
    )


def front(name: str, points: Array, limit: float = np.inf) -> Case:
    return Case(
        f"front, {name}",
        lambda: synhull.maxima(points, minimize=True),
        {"moocore": lambda: moocore.is_nondominated(points)},
        lambda ours, peers: same_rows(points[ours], points[peers["moocore"]]),
        limit,
    )


def ranks(name: str, points: Array) -> Case:
    return Case(
        f"ranks, {name}",
        lambda: synhull.pareto_ranks(points, minimize=True),
        {"moocore": lambda: moocore.pareto_rank(points)},
        lambda ours, peers: np.array_equal(ours, peers["moocore"]),
    )


def contains(corners: int, probes: Array) -> Case:
    region = synhull.Hull(circle(corners))
    polygon = shapely.Polygon(region.points)
    shapely.prepare(polygon)
    return Case(
        f"contains, {len(probes):,} points in {corners:,} corners",
        functools.partial(region.contains, probes),
        {"shapely": lambda: shapely.intersects_xy(polygon, probes)},
        lambda ours, peers: np.array_equal(ours, peers["shapely"]),
    )


def close_to(peer: str) -> Callable[[Any, dict[str, Any]], bool]:
    return lambda ours, peers: np.allclose(ours, peers[peer], rtol=1e-9, atol=1e-12)


def measures(sets: int, size: int) -> Iterator[Case]:
    stacked = RANDOM.random((sets, size, 2))
    lines, singles = shapely.linestrings(stacked), list(stacked.astype(np.float32))
    name = f"{sets:,} sets of {size}"
    yield Case(
        f"areas, {name}",
        lambda: synhull.measure_hulls(stacked).area,
        {"shapely": lambda: shapely.area(shapely.convex_hull(lines))},
        close_to("shapely"),
    )
    yield Case(
        f"rectangles, {name}",
        lambda: synhull.measure_hulls(stacked).rectangle,
        {
            "shapely": lambda: shapely.oriented_envelope(lines),
            "OpenCV": lambda: [cv2.minAreaRect(each) for each in singles],
        },
        lambda ours, peers: np.allclose(shapely.area(shapely.polygons(ours)), shapely.area(peers["shapely"])),
    )
    yield Case(
        f"circles, {name}",
        lambda: synhull.measure_hulls(stacked).circle_radius,
        {"shapely": lambda: shapely.minimum_bounding_radius(lines)},
        close_to("shapely"),
    )


def distances(region: synhull.Hull, probes: Array) -> Case:
    polygon, geometries = shapely.Polygon(region.points), shapely.points(probes)
    return Case(
        f"distances, {len(probes):,} points from {len(region):,} corners",
        lambda: region.distance(probes),
        {"shapely": lambda: shapely.distance(polygon, geometries)},
        close_to("shapely"),
    )


def signed_distances(region: synhull.Hull, probes: Array) -> Case:
    polygon, geometries = shapely.Polygon(region.points), shapely.points(probes)
    ring, prepared_ring = polygon.exterior, polygon.exterior
    shapely.prepare([polygon, prepared_ring])

    def theirs(boundary: Any) -> Any:
        return shapely.distance(boundary, geometries) * np.where(shapely.contains_xy(polygon, probes), -1, 1)

    inside = region.contains(probes).mean()
    return Case(
        f"signed distances, {len(probes):,} points from {len(region):,} corners, {inside:.0%} inside",
        lambda: region.signed_distance(probes),
        {"shapely": lambda: theirs(ring), "shapely's prepared ring": lambda: theirs(prepared_ring)},
        close_to("shapely"),
    )


def rotated_boxes(count: int) -> Array:
    upright = np.array([(-1, -1), (1, -1), (1, 1), (-1, 1)]) * RANDOM.uniform(0.5, 2, (count, 1, 2)) @ (1, 1j)
    turns, centers = (
        np.exp(2j * np.pi * RANDOM.random((count, 1))),
        RANDOM.normal(size=(count, 1, 2)) @ (1, 1j),
    )
    corners = upright * turns + centers
    return np.stack([corners.real, corners.imag], axis=-1)


def overlaps(count: int, pairs: Array) -> Case:
    boxes = rotated_boxes(count)
    (first, second), singles = shapely.polygons(boxes)[pairs.T], list(boxes.astype(np.float32))
    in_opencv = [(singles[i], singles[j]) for i, j in pairs]
    share = shapely.intersects(first, second).mean()
    return Case(
        f"overlap areas, {len(pairs):,} pairs of {count:,} rotated boxes, {share:.0%} overlapping",
        lambda: synhull.measure_pairs(boxes, pairs=pairs).overlap_area,
        {
            "shapely": lambda: shapely.area(shapely.intersection(first, second)),
            "OpenCV": lambda: [cv2.intersectConvexConvex(a, b)[0] for a, b in in_opencv],
        },
        # OpenCV works in single precision, and is now and then far out.
        lambda ours, peers: (
            close_to("shapely")(ours, peers) and np.isclose(ours, peers["OpenCV"], atol=1e-4).mean() > 0.999
        ),
    )


def greedy_subset(points: Array, most: int) -> list[int]:
    """The loop that one writes without `hypervolume_subset`."""
    front, chosen = synhull.Front(minimize=True), []
    for _ in range(most):
        chosen.append(int(front.hypervolume_gains(points, reference=(1, 1)).argmax()))
        front.add(points[chosen[-1]])
    return chosen


def best_hypervolume(points: Array, most: int) -> float:
    """Of points that are all on the front, by a recurrence whose best predecessor only moves rightwards."""
    x, y = points[points[:, 0].argsort()].T
    best = (1 - x) * (1 - y)
    for _ in range(most - 1):
        before, spans = best.copy(), [(0, len(x), 0, len(x))]
        for start, stop, least, greatest in spans:
            at = (start + stop) // 2
            others = slice(least, min(greatest, at) + 1)
            volumes = before[others] + (1 - x[at]) * (y[others] - y[at])
            best[at], found = volumes.max(), least + int(volumes.argmax())
            spans += [
                each
                for each in [(start, at, least, found), (at + 1, stop, found, greatest)]
                if each[0] < each[1]
            ]
    return float(best.max())


def subset(count: int, most: int) -> Case:
    x = RANDOM.random(count)
    points = np.column_stack([x, (1 - np.sqrt(x)) ** 2])

    def is_best(ours: Array, _: dict[str, Any]) -> bool:
        volume = moocore.hypervolume(points[ours], ref=(1, 1))
        return len(ours) == most and abs(volume - best_hypervolume(points, most)) < 1e-13

    return Case(
        f"best hypervolume, {most} of a front of {count:,}",
        lambda: synhull.hypervolume_subset(points, most, reference=(1, 1), minimize=True),
        {"a greedy loop of `hypervolume_gains`": lambda: greedy_subset(points, most)},
        is_best,
        SUBSET_LIMIT,
    )


def peel(points: Array) -> Array:
    """The loop that one writes without `convex_layers`, for distinct points."""
    layers, rows, layer = np.empty(len(points), np.intp), np.arange(len(points)), 0
    while len(rows):
        boundary = synhull.convex_hull(points.take(rows, axis=0), keep_collinear=True)
        layers[rows[boundary]] = layer
        rows, layer = np.delete(rows, boundary), layer + 1
    return layers


def layers(name: str, points: Array) -> Case:
    return Case(
        f"layers, {name}",
        lambda: synhull.convex_layers(points),
        {"a loop of `convex_hull`": lambda: peel(points)},
        lambda ours, peers: np.array_equal(ours, *peers.values()),
    )


def layer_growth(name: str, make: Callable[[int], Array]) -> str:
    small, large = measure(*(functools.partial(synhull.convex_layers, make(n)) for n in (10**5, 10**6)))
    return f"{large / small:.0f} times on {name}"


def nested_triangles(count: int) -> Array:
    corners = np.array([(-2.0, -1), (2, -1), (0, 2)])
    return RANDOM.permutation((np.arange(1, count // 3 + 1)[:, None, None] * corners).reshape(-1, 2))


def small_calls(ten: Array, population: Array) -> Iterator[Case]:
    region, stream = synhull.Hull(ten), synhull.Hull(circle(10) * 9)
    polygon = shapely.Polygon(region.points)
    shapely.prepare(polygon)
    yield Case(
        "`Hull(points).area`, each from an array of 10",
        lambda: synhull.Hull(ten).area,
        {
            "shapely's MultiPoint": lambda: shapely.MultiPoint(ten).convex_hull.area,
            "shapely's LineString": lambda: shapely.LineString(ten).convex_hull.area,
        },
        close_to("shapely's MultiPoint"),
    )
    yield Case(
        "contains, 1 point",
        lambda: region.contains((0.5, 0.5)),
        {"shapely": lambda: shapely.intersects_xy(polygon, 0.5, 0.5)},
        close_to("shapely"),
    )
    yield Case(
        "`add_point` of ints",
        lambda: stream.add_point(1, 2),
        {"the same of floats": lambda: stream.add_point(1.0, 2.0)},
        close_to("the same of floats"),
    )
    yield ranks(f"{len(population)} in a square", population)
    yield Case(
        f"hypervolume, {len(population)} in a square",
        lambda: synhull.hypervolume(population, reference=(1, 1), minimize=True),
        {"moocore": lambda: moocore.hypervolume(population, ref=(1, 1))},
        close_to("moocore"),
    )
    yield Case(
        f"contributions, {len(population)} in a square",
        lambda: synhull.hypervolume_contributions(population, reference=(1, 1), minimize=True),
        {"moocore": lambda: moocore.hv_contributions(population, ref=(1, 1))},
        close_to("moocore"),
    )


def circle(count: int) -> Array:
    angles = np.linspace(0, 2 * np.pi, count, endpoint=False)
    return np.column_stack([np.cos(angles), np.sin(angles)])


def cases() -> Iterator[Case]:
    square, ten = RANDOM.random((1_000_000, 2)), RANDOM.random((10, 2))
    trade_off = np.column_stack([square[:, 0], 1 - square[:, 0]])
    yield hull("10 points", ten, SMALL_CALL_LIMIT)
    yield hull("1,000 in a square", square[:1000])
    yield hull("1,000,000 in a square", square)
    yield hull("1,000,000 normal", RANDOM.normal(size=square.shape))
    yield hull("100,000 on a circle, in order", circle(100_000))
    yield hull("100,000 on a circle, shuffled", RANDOM.permutation(circle(100_000)))
    yield batch(10_000, 16)
    yield front("10 points", ten, SMALL_CALL_LIMIT)
    yield front("1,000,000 in a square", square)
    yield front("1,000,000 all on it, shuffled", trade_off)
    yield front("1,000,000 all on it, in order", trade_off[trade_off[:, 0].argsort()])
    yield ranks("1,000,000 in a square", square)
    yield contains(1000, square * 2 - 1)
    yield from measures(100_000, 10)
    yield distances(synhull.Hull(square[:1000]), square * 3 - 1)
    yield layers("200,000 normal", RANDOM.normal(size=(200_000, 2)))
    yield from small_calls(ten, square[:200])
    yield overlaps(200, np.transpose(np.triu_indices(200, 1)))
    yield overlaps(40_000, np.arange(40_000).reshape(-1, 2))
    yield signed_distances(synhull.Hull(square[:1000]), square[:200_000] * 1.5 - 0.25)
    yield subset(10_000, 100)


def measure(*calls: Call) -> list[float]:
    """The seconds that each takes in its best round. They take turns, so that noise meets them all."""
    firsts = [timeit.timeit(call, number=1) for call in calls]
    best = [np.inf] * len(calls)
    for _ in range(TURNS):
        for at, (call, first) in enumerate(zip(calls, firsts, strict=True)):
            number = max(1, int(0.002 / first))
            rounds = max(1, int(SECONDS_PER_TURN / (first * number)))
            best[at] = min(best[at], min(timeit.repeat(call, number=number, repeat=rounds)) / number)
    return best


def duration(seconds: float) -> str:
    scale, unit = (1e6, "µs") if seconds < 1e-3 else (1e3, "ms")
    return f"{seconds * scale:,.{1 if seconds * scale < 100 else 0}f} {unit}"


def main(path: Path) -> None:
    rows = [["task", "synhull", "peers, and their time over synhull's"], ["---", "---:", "---"]]
    too_slow = []
    for case in cases():
        if not case.is_right(case.ours(), {name: call() for name, call in case.peers.items()}):
            sys.exit(f"{case.name}: the answers differ")
        seconds, *others = measure(case.ours, *case.peers.values())
        if seconds >= case.limit:
            too_slow.append(f"{case.name}: {duration(seconds)} is over the limit of {duration(case.limit)}")
        peers = sorted(zip(others, case.peers, strict=True))
        cells = (f"{name} {duration(theirs)} ({theirs / seconds:,.1f})" for theirs, name in peers)
        rows.append([case.name, duration(seconds), "; ".join(cells)])
    normal = layer_growth("normal points", lambda count: RANDOM.normal(size=(count, 2)))
    nested = layer_growth("nested triangles", nested_triangles)
    versions = ", ".join(f"{name} {importlib.metadata.version(name)}" for name in PACKAGES)
    table = "".join(f"| {' | '.join(row)} |\n" for row in rows)
    table += f"\nFrom 100,000 points to a million, the time of layers grows {normal} and {nested}.\n"
    table += f"\nOne thread, {synhull.simd_level()}; Python {sys.version.split()[0]}, {versions}.\n"
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_text(table, encoding="utf-8")
    print(table, end="")
    if too_slow:
        sys.exit("\n".join(too_slow))


if __name__ == "__main__":
    main(Path(sys.argv[1]))
