"""synhull beside scipy, shapely and moocore, from Python. Writes a Markdown table to the path given."""

import functools
import importlib.metadata
import sys
import timeit
from collections.abc import Callable, Iterator
from pathlib import Path
from typing import Any, NamedTuple

import moocore
import numpy as np
import shapely
from numpy.typing import NDArray
from scipy.spatial import ConvexHull

import synhull

Array = NDArray[Any]
Call = Callable[[], Any]

PEERS = ("scipy", "shapely", "moocore")
SMALL_CALL_LIMIT = 8e-6
SECONDS_PER_CELL = 0.7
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
    yield ranks("1,000 in a square", square[:1000])
    yield ranks("1,000,000 in a square", square)
    yield contains(1000, square * 2 - 1)


def measure(call: Call) -> tuple[Any, float]:
    """The answer, and the seconds that a call takes in the best of several rounds."""
    start = timeit.default_timer()
    answer = call()
    first = timeit.default_timer() - start
    calls = max(1, int(0.002 / first))
    rounds = max(2, int(SECONDS_PER_CELL / (first * calls)))
    return answer, min(timeit.repeat(call, number=calls, repeat=rounds)) / calls


def duration(seconds: float) -> str:
    scale, unit = (1e6, "µs") if seconds < 1e-3 else (1e3, "ms")
    return f"{seconds * scale:,.{1 if seconds * scale < 100 else 0}f} {unit}"


def main(path: Path) -> None:
    rows = [["task", "synhull", *PEERS, "best peer / synhull"], ["---", *["---:"] * (len(PEERS) + 2)]]
    too_slow = []
    for case in cases():
        answer, seconds = measure(case.ours)
        measured = {name: measure(call) for name, call in case.peers.items()}
        if not case.is_right(answer, {name: theirs for name, (theirs, _) in measured.items()}):
            sys.exit(f"{case.name}: the answers differ")
        if seconds >= case.limit:
            too_slow.append(f"{case.name}: {duration(seconds)} is over the limit of {duration(case.limit)}")
        cells = [duration(measured[name][1]) if name in measured else "" for name in PEERS]
        best = min(theirs for _, theirs in measured.values())
        rows.append([case.name, duration(seconds), *cells, f"{best / seconds:.1f}"])
    versions = ", ".join(f"{name} {importlib.metadata.version(name)}" for name in ("numpy", *PEERS))
    table = "".join(f"| {' | '.join(row)} |\n" for row in rows)
    table += f"\nOne thread, {synhull.simd_level()}; Python {sys.version.split()[0]}, {versions}.\n"
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_text(table, encoding="utf-8")
    print(table, end="")
    if too_slow:
        sys.exit("\n".join(too_slow))


if __name__ == "__main__":
    main(Path(sys.argv[1]))
