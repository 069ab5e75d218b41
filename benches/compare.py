"""Times synhull beside its peers, checks every answer, and rewrites the figures of docs/performance.md.

Usage: compare.py [SECTION ...]
"""

import ctypes
import math
import os
import re
import sys
from collections.abc import Callable, Container
from dataclasses import dataclass
from functools import partial
from importlib.metadata import version
from pathlib import Path

import inputs
import kinds
import matplotlib.pyplot as plt
import moocore
import numpy as np
from native import BUILD, METHOD_SORT, METHOD_SYNERGISTIC, Array, Library, Timer, call, describe, loops
from pages import DOCS, figure, fill, table
from timing import best_of, clock, isolated, native_timer, peak_bytes, peer_timers, peers

POINTS = 1 << 22
SIZES = [100, 1500, 30_000, 2_000_000]
# These are several times slower on nearly every input, and would take most of the time of `sizes`.
SLOW_PEERS = {"GEOS", "Qhull", "moocore"}
PAGE = DOCS / "performance.md"
HEADLINES = [
    ("hull", "tables of 33 to 128 rows"),
    ("hull", "tables of 129 to 4,096 rows"),
    ("hull", "image contours, in pixels"),
    ("hull", "shorelines of 30 to 300 points"),
    ("hull", "one long ROC curve"),
    ("hull", "GSHHG, all points"),
    ("hull", "disk"),
    ("hull", "circle, shuffled"),
    ("maxima", "tables of 33 to 128 rows"),
    ("maxima", "300 ROC curves"),
    ("maxima", "trade-off"),
]

ours = Library()
# Only a CPU with wider vectors has a second figure to show.
LIBRARIES = {"synhull": ours} | ({"AVX2": Library("avx2")} if ours.level == "avx512" else {})


@dataclass
class Row:
    """Times are in ns a point."""

    problem: str
    name: str
    size: int
    output: int
    memory: float
    own: dict[str, float]
    others: dict[str, float]

    @property
    def best_peer(self) -> tuple[float, str]:
        return min((time, name) for name, time in self.others.items() if not math.isnan(time))

    @property
    def lead(self) -> float:
        return self.best_peer[0] / self.own["synhull"]

    @property
    def times(self) -> str:
        return " / ".join(figure(self.own[name]) for name in LIBRARIES)


def progress(text: str) -> None:
    print(f"... {text}", file=sys.stderr, flush=True)


def require_equal(what: str, found: Array, expected: Array) -> None:
    if not np.array_equal(found, expected):
        sys.exit(f"wrong answer: {what}")


def checked(
    problem: str, xy: Array, offsets: Array, *runs: tuple[Library, int], singly: bool = False
) -> tuple[list[Timer], int]:
    """A timer for each library and thread count, once it has given the exact answer; and its length."""
    plain, exact = np.ascontiguousarray(xy, np.float64), np.empty(xy.shape)
    sets = len(offsets) - 1
    length = call(getattr(peers, f"exact_{problem}"), plain, offsets, sets, exact, returns=ctypes.c_size_t)
    solved = [
        library.single_solver(problem, xy, offsets)
        if singly
        else library.solver(problem, xy, offsets, threads=threads)
        for library, threads in runs
    ]
    for _, indices in solved:
        require_equal(problem, plain[indices], exact[:length])
    return [timer for timer, _ in solved], length


def race(problem: str, case: inputs.Case, omitted: Container[str] = ()) -> Row:
    progress(f"{problem}: {case.name}")
    xy, offsets = case.build(POINTS)
    rivals = {name: timer for name, timer in peer_timers(problem, xy, offsets).items() if name not in omitted}
    others = {name: isolated(timer) for name, timer in rivals.items()}
    # The machine's speed drifts, so the peers that may set the lead are timed again, in turn with ours.
    least = min(filter(math.isfinite, others.values()))
    close = {name: rivals[name] for name, time in others.items() if time < 2 * least}
    runs = ((library, 1) for library in LIBRARIES.values())
    timers, length = checked(problem, xy, offsets, *runs, singly=case.singly)
    read = native_timer(peers.time_read, xy, offsets)
    own = best_of({"read": read, **dict(zip(LIBRARIES, timers, strict=True)), **close})
    others |= {name: own.pop(name) for name in close}
    own, others = ({name: time * 1e9 / len(xy) for name, time in times.items()} for times in (own, others))
    memory = peak_bytes(timers[0]) / len(xy)
    return Row(problem, case.name, len(xy) // (len(offsets) - 1), length, memory, own, others)


def against_peers() -> None:
    rows = [race(problem, case) for problem, cases in inputs.CASES.items() for case in cases]

    def cells(row: Row) -> list[str]:
        times = [*row.own.values(), *row.others.values()]
        shown = ("fails" if math.isnan(t) else "slow" if math.isinf(t) else figure(t) for t in times)
        return [row.name, f"{row.output:,}", *shown, f"{figure(row.lead)}x", figure(row.memory)]

    for problem in inputs.CASES:
        own = [row for row in rows if row.problem == problem]
        header = ["input", "output", *own[0].own, *own[0].others, "lead", "bytes"]
        fill(PAGE, problem, table(header, map(cells, own)))
    real = [race(problem, case) for problem, cases in inputs.REAL.items() for case in cases]
    header = ["problem", "input", "fastest peer", "points a set", "its time", " / ".join(LIBRARIES), "lead"]
    lines = [[*summary(row), f"{figure(row.lead)}x"] for row in real]
    fill(PAGE, "real", table(header, lines, labels=3))
    by_name = {(row.problem, row.name): row for row in rows + real}
    lines = [[*summary(row), figure(row.own["read"])] for row in map(by_name.__getitem__, HEADLINES)]
    fill(Path("README.md"), "headline", table([*header[:6], "one read"], lines, labels=3))
    close = [
        f"- {row.problem}, {row.name}, {row.size:,} points a set: {figure(row.lead)}x {row.best_peer[1]}"
        for row in rows + real + sizes()
        if row.lead < 1.5
    ]
    fill(PAGE, "close", "\n".join(close) or "There are none.")
    draw(real + rows)


def summary(row: Row) -> list[str]:
    return [row.problem, row.name, row.best_peer[1], f"{row.size:,}", figure(row.best_peer[0]), row.times]


def sizes() -> list[Row]:
    def at_size(problem: str, name: str, make: inputs.Maker, size: int) -> Row:
        # Many different sets, so that the branch predictor cannot learn one by heart.
        rng = np.random.default_rng(size)
        sets = [make(rng, int(size * rng.uniform(0.85, 1.15))) for _ in range(max(1, 400_000 // size))]
        return race(problem, inputs.singly(name, lambda: sets), SLOW_PEERS)

    def cell(row: Row) -> str:
        return f"{row.times} ({figure(row.lead)}x)"

    rows = []
    for problem, makers in kinds.KINDS.items():
        grid = {name: [at_size(problem, name, make, size) for size in SIZES] for name, make in makers.items()}
        lines = ([name, *map(cell, line)] for name, line in grid.items())
        fill(PAGE, f"{problem} sizes", table(["input", *(f"{size:,}" for size in SIZES)], lines))
        rows += [row for line in grid.values() for row in line]
    return rows


def draw(rows: list[Row]) -> None:
    plt.rcParams.update({"svg.fonttype": "none", "svg.hashsalt": "synhull", "font.size": 9})
    _, axes = plt.subplots(figsize=(7.5, 11.5), layout="constrained")
    labels = [f"{row.problem}: {row.name}" for row in rows]
    own, best = [row.own["synhull"] for row in rows], [row.best_peer[0] for row in rows]
    axes.hlines(labels, own, best, color="0.85", zorder=0)
    axes.scatter([row.own["read"] for row in rows], labels, marker="|", color="0.4", label="one read")
    axes.scatter(own, labels, color="#0b6fa4", label="synhull")
    axes.scatter(best, labels, marker="s", color="#d9822b", label="fastest peer")
    axes.set(xscale="log", xlabel="ns a point", ylim=(len(rows), -1))
    axes.xaxis.set_major_formatter("{x:g}")
    axes.legend(loc="lower center", bbox_to_anchor=(0.5, 1), ncols=3, frameon=False)
    plt.savefig(DOCS / "performance.svg", metadata={"Date": None, "Creator": None})


def layouts() -> None:
    xy, offsets = inputs.DISK.build(POINTS)
    forms = {
        "f64": xy,
        "f64 columns": np.asfortranarray(xy),
        "f32": xy.astype(np.float32),
        "i32": (xy * 2**30).astype(np.int32),
        "i64": (xy * 2**50).astype(np.int64),
        "xyz records": np.pad(xy, [(0, 0), (0, 1)])[:, :2],
    }
    lines = []
    for problem in inputs.CASES:
        times = best_of(
            {name: checked(problem, form, offsets, (ours, 1))[0][0] for name, form in forms.items()}
        )
        lines.append([problem, *(figure(time * 1e9 / POINTS) for time in times.values())])
    fill(PAGE, "layouts", table(["disk", *forms], lines))


def threads() -> None:
    lines = []
    for problem, case in [
        ("hull", inputs.SHUFFLED_CIRCLE),
        ("hull", inputs.RINGS),
        ("maxima", inputs.SHUFFLED_FRONT),
    ]:
        xy, offsets = case.build(POINTS)
        one, two = checked(problem, xy, offsets, (ours, 1), (ours, 2))[0]
        times = best_of({"one": one, "two": two}, allowance=1).values()
        lines.append([f"{problem}: {case.name}", *(figure(time * 1e9 / len(xy)) for time in times)])
    fill(PAGE, "threads", table(["input", "1 thread", "2 threads"], lines))


def paper() -> None:
    lines = []
    for name in [
        "ellipse",
        "ellipse, in pixels",
        "ellipse, with noise",
        "spectrum",
        "disk",
        "ellipse, shuffled",
    ]:
        xy = np.ascontiguousarray(kinds.KINDS["hull"][name](np.random.default_rng(1), 1 << 20), np.float64)
        offsets = np.array([0, len(xy)], np.uintp)
        synergistic, sort = (
            ours.solver("hull", xy, offsets, method=m) for m in (METHOD_SYNERGISTIC, METHOD_SORT)
        )
        require_equal(name, synergistic[1], sort[1])
        times = best_of({"synergistic": synergistic[0], "sort": sort[0]}, allowance=1).values()
        lines.append([name, *(figure(time * 1e9 / len(xy)) for time in times)])
    fill(PAGE, "paper", table(["hull of 2^20 points", "`SYNERGISTIC`", "`SORT`"], lines))


def growth() -> None:
    def time_at(problem: str, case: inputs.Case, count: int) -> str:
        progress(f"{problem}: {case.name}, {count:,} points")
        # Small sets are solved many at a time, so that the branch predictor cannot learn one by heart.
        sets = max(1, 10**6 // count)
        rng = np.random.default_rng(count)
        xy = np.concatenate([case.make(rng, count) for _ in range(sets)], dtype=np.float64)
        offsets = np.arange(sets + 1, dtype=np.uintp) * count
        timer, indices = ours.solver(problem, xy, offsets)
        require_equal(case.name, indices, ours.solver(problem, xy, offsets, method=METHOD_SORT)[1])
        return figure(best_of({"": timer}, rounds=3, allowance=math.inf)[""] * 1e9 / len(xy))

    powers = range(3, 9)
    cases = [("hull", inputs.DISK), ("hull", inputs.CIRCLE), ("hull", inputs.SHUFFLED_CIRCLE)]
    cases += [("maxima", inputs.SHUFFLED_FRONT)]
    lines = [
        [f"{kind}: {case.name}", *(time_at(kind, case, 10**power) for power in powers)]
        for kind, case in cases
    ]
    fill(PAGE, "growth", table(["input", *(f"10^{power}" for power in powers)], lines))


def queries() -> None:
    count, rng = 10**6, np.random.default_rng(1)
    xy, ranks = inputs.square(rng, count), np.zeros(count, np.uintp)
    times = best_of(
        {
            "moocore": partial(clock, partial(moocore.pareto_rank, xy, maximise=True)),
            "synhull": partial(ours.run, "pareto_ranks", describe(xy), None, ranks),
        },
        allowance=1,
    )
    expected = moocore.pareto_rank(xy, maximise=True)
    require_equal("ranks", ranks, expected - expected.min())
    lines = [("Pareto ranks of a square", "moocore", times["moocore"], times["synhull"])]

    cloud, asked = inputs.disk(rng, count), 2 * xy - 1
    hull, locations, covered = ours.live_hull(cloud), np.zeros(count, np.uint8), np.zeros(count, bool)
    ring = cloud[ours.positions(hull, count)]
    ring = np.vstack([ring, ring[:1]])
    times = best_of(
        {
            "GEOS": partial(call, peers.time_geos_covers, ring, len(ring), asked, count, covered),
            "synhull": partial(ours.run, "live_hull_locate", hull, describe(asked), locations),
        },
        allowance=1,
    )
    require_equal("membership", locations > 0, covered)
    task = f"membership in a hull of {len(ring) - 1} vertices"
    lines.append((task, "GEOS, prepared", times["GEOS"], times["synhull"]))
    cells = (
        [task, peer, figure(its * 1e3), figure(own * 1e3), f"{figure(its / own)}x"]
        for task, peer, its, own in lines
    )
    fill(PAGE, "queries", table(["10^6 points", "peer", "its time", "synhull", "lead"], cells, labels=2))


def streaming() -> None:
    rng, lines, chunk = np.random.default_rng(1), [], 1 << 16
    circle = inputs.around(rng.permutation(inputs.steps(1_200_000)))
    hull = ours.live_hull(circle[: 10**6])
    seconds = call(loops().time_adding_singly, hull, circle[10**6 :], 200_000)
    whole = np.array([0, len(circle)], np.uintp)
    require_equal("single points", ours.positions(hull, len(circle)), ours.solver("hull", circle, whole)[1])
    lines.append(
        ["one point at a random place in a hull of 10^6 vertices", figure(seconds * 1e9 / 200_000), ""]
    )

    progress("a stream of 10^9 points")
    hull, chunks, taken = ours.live_hull(np.empty((0, 2))), 10**9 // chunk + 1, []
    peak = peak_bytes(lambda: taken.append(call(loops().time_streaming_a_disk, hull, chunk, chunks)))
    if taken[0] < 0:
        sys.exit("wrong answer: the stream")
    lines.append(
        [
            "10^9 points of a disk in chunks of 65,536",
            figure(taken[0] * 1e9 / chunks / chunk),
            figure(peak / 1e6),
        ]
    )
    fill(PAGE, "streaming", table(["added to a live hull", "ns a point", "peak MB"], lines))


def setting() -> None:
    model = re.findall(
        r"cpu family\s*: (.*)\nmodel\s*: (.*)\nmodel name\s*: (.*)", Path("/proc/cpuinfo").read_text()
    )
    cpu = "{2} (family {0}, model {1})".format(*model[0]) if model else os.uname().machine
    geo = re.findall(r'geo = \{ version = "=(.*?)"', Path("benches/geo_peer/Cargo.toml").read_text())[0]
    versions = call(peers.peer_versions, returns=ctypes.c_char_p).decode()
    text = f"- Machine: {cpu}, {os.cpu_count()} CPUs, Linux. The columns headed synhull use `{ours.level}`.\n"
    fill(PAGE, "setting", f"{text}- Peers: {versions}, geo {geo}, moocore {version('moocore')}.")


def copy_table(binding: str) -> None:
    """Copies in the table that `make bench-BINDING` leaves."""
    fill(PAGE, binding, (BUILD / f"bench/{binding}.md").read_text().strip())


if __name__ == "__main__":
    sections = [setting, against_peers, layouts, threads, growth, paper, queries, streaming]
    by_name: dict[str, Callable[[], None]] = {section.__name__: section for section in sections}
    by_name |= {binding: partial(copy_table, binding) for binding in ("python", "javascript", "r")}
    for name in sys.argv[1:] or by_name:
        progress(name)
        by_name[name]()
