"""The hulls that measures are computed from, as a copy that later changes to the points do not reach."""

from collections.abc import Sequence
from typing import Any

import numpy as np

from ._axes import Need, join
from ._batch import solve_sets
from ._library import Array, lib
from ._numbers import INEXACT, in_one_scalar
from ._options import Options, hull_options
from ._points import Points
from ._sets import Sets, read_sets, read_windows
from ._windows import Windows


def measuring_options(skip_nan: bool, threads: int | None) -> Options:
    return hull_options(skip_nan=skip_nan, threads=threads, need=Need.VALUES)._replace(on_unordered=None)


def read_hulls(points: Any, offsets: Any, groups: Any, y: Any, options: Options) -> Sets | Windows:
    """The corners of each set; but windows stay unsolved, since their corners may far outweigh the input."""
    sets = read_sets(points, offsets, groups, y, options)
    if isinstance(sets, Sets):
        return corners_of(sets, options)
    if not sets.are_surely_usable(options):
        # A bad point must fail now, and not when a measure is read.
        for rows in sets.blocks(len(sets), options):
            solve_sets(lib.synhull_hull_batch, read_windows(sets, rows, options), options)
    return Windows.restored(sets.stored())


def corners_of(sets: Sets, options: Options) -> Sets:
    corners, ends = solve_sets(lib.synhull_hull_batch, sets, options)
    return Sets(Points(sets.given.x[corners], sets.given.y[corners]), ends, labels=sets.labels)


def joined_corners(windows: Windows, most: int, options: Options) -> Sets | None:
    """The corners of all the windows, unless they are on course to be more than `most`."""
    xs, ys, ends = [], [], [np.zeros(1, np.intp)]
    for rows in windows.blocks(len(windows), options):
        hulls = corners_of(read_windows(windows, rows, options), options)
        xs.append(hulls.given.x)
        ys.append(hulls.given.y)
        ends.append(hulls.bounds[1:] + ends[-1][-1])
        if ends[-1][-1] > most * rows.stop / len(windows):
            return None
    return Sets(joined_points(xs, ys), np.concatenate(ends))


def joined_points(xs: Sequence[Array], ys: Sequence[Array]) -> Points:
    """Parts that were read apart may have come to different types."""
    if (columns := in_one_scalar([join(xs), join(ys)])) is None:
        raise ValueError(INEXACT)
    return Points(columns[0], columns[1])


def stored(hulls: Sets | Windows, options: Options) -> dict[str, Any]:
    """For a pickle. Every later version must read both formats."""
    threads = options.struct.threads
    if isinstance(hulls, Windows):
        return {"format": 2, "windows": hulls.stored(), "skip_nan": options.skip_nan, "threads": threads}
    corners = {"x": hulls.given.x, "y": hulls.given.y, "ends": hulls.bounds}
    return {"format": 1, **corners, "labels": hulls.labels, "threads": threads}


def restored(state: dict[str, Any]) -> tuple[Sets | Windows, Options]:
    if state["format"] not in (1, 2):
        raise ValueError(f"this pickle has format {state['format']}: open it with a later synhull")
    options = measuring_options(state.get("skip_nan", False), state["threads"])
    if state["format"] == 2:
        return Windows.restored(state["windows"]), options
    x, y = (np.asarray(state[axis], state["x"].dtype.name).reshape(len(state["x"])) for axis in "xy")
    return Sets(Points(x, y), np.array(state["ends"], np.intp), labels=state["labels"]), options
