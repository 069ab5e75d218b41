"""Rewrites the counts and the analysis of real data in docs/synergy.md.

Reads the output of the `count_comparisons` example from standard input.
"""

import csv
import ctypes
import sys
from collections import defaultdict
from collections.abc import Iterator
from functools import partial

import matplotlib.pyplot as plt
import moocore
import numpy as np
import real
from native import Array, Library, describe, options
from pages import DOCS, figure, fill, table

PAGE = DOCS / "synergy.md"
METHODS = {"Synergistic": 1, "Order": 2, "Structure": 3, "Sort": 4}
MINIMIZE_BOTH = 16 | 32
OWN_RUNS = 1024


class Analysis(ctypes.Structure):
    _fields_ = [
        *((name, ctypes.c_size_t) for name in ("points", "output", "runs", "beta", "delta")),
        ("comparisons", ctypes.c_uint64),
        ("entropy", ctypes.c_double),
    ]


def counts() -> None:
    series: dict[tuple[str, str], dict[str, dict[int, float]]] = defaultdict(lambda: defaultdict(dict))
    for problem, family, method, power, per_point in csv.reader(sys.stdin):
        series[problem, family][method][int(power)] = float(per_point)
    plt.rcParams.update({"svg.fonttype": "none", "svg.hashsalt": "synhull", "font.size": 9})
    canvas, grid = plt.subplots(2, 3, figsize=(9, 5), sharex=True, layout="constrained")
    lines = []
    for axes, ((problem, family), methods) in zip(grid.flat, series.items(), strict=True):
        for (method, points), marker in zip(methods.items(), "os^x", strict=True):
            axes.plot(list(points), list(points.values()), marker=marker, label=method.upper())
            lines.append([problem, family, method.upper(), *map(figure, points.values())])
        axes.set(title=f"{problem}: {family}", ylim=(0, None), xticks=list(points))
    canvas.supxlabel("log2 n")
    canvas.supylabel("comparisons a point")
    canvas.legend(*axes.get_legend_handles_labels(), loc="outside upper center", ncols=4, frameon=False)
    plt.savefig(DOCS / "synergy.svg", metadata={"Date": None, "Creator": None})
    fill(
        PAGE,
        "counts",
        table(["problem", "family", "method", *(f"2^{power}" for power in points)], lines, labels=3),
    )


def real_data() -> Iterator[tuple[str, str, Array, int]]:
    points, offsets = real.shorelines()
    yield "hull", "GSHHG, Eurasia", points[: offsets[1]], 0
    yield "hull", "GSHHG, all points", points, 0
    yield "maxima", "GSHHG, Eurasia", points[: offsets[1]], 0
    for name in ["input1.dat", "CPFs.txt.xz", "wrots_l10w100_dat.xz", "wrots_l100w10_dat.xz"]:
        yield (
            "maxima",
            f"moocore, {name}",
            np.ascontiguousarray(moocore.get_dataset(name)[:, :2]),
            MINIMIZE_BOTH,
        )


def analyses() -> None:
    library, lines = Library(), []
    for problem, name, xy, flags in real_data():
        paper, own, per_point = Analysis(), Analysis(), []
        analyze = partial(library.run, f"analyze_{problem}", describe(xy))
        analyze(options(flags), ctypes.byref(paper), None, 0)
        for method in METHODS.values():
            analyze(options(flags | OWN_RUNS, method), ctypes.byref(own), None, 0)
            per_point.append(figure(own.comparisons / own.points))
        sizes = (paper.points, paper.output, own.runs, paper.runs, paper.beta, paper.delta)
        lines.append([problem, name, *(f"{size:,}" for size in sizes), figure(paper.entropy), *per_point])
    measures = ["n", "h", "own runs", "runs", "beta", "delta", "entropy"]
    header = ["problem", "data", *measures, *map(str.upper, METHODS)]
    fill(PAGE, "real", table(header, lines, labels=2))


if __name__ == "__main__":
    counts()
    analyses()
