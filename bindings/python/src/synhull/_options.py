"""From keywords to `synhull_options`, and to how the points are to be read."""

import functools
import operator
from collections.abc import Callable, Mapping
from typing import Any, NamedTuple, get_args

import numpy as np

from ._axes import Need
from ._errors import SKIP_NAN_CURE, warn
from ._library import ffi, lib
from ._pairing import Meaning
from ._tables import names_in
from ._types import HullKeywords, MaximaKeywords, Method, Minimize


class Options(NamedTuple):
    struct: Any
    skip_nan: bool
    need: Need
    # What the messages advise, which must suit the call.
    nan_cure: str = SKIP_NAN_CURE
    takes_y_second: bool = True
    # What is told if rows have no fixed order. None if the answer does not refer to their positions.
    on_unordered: Callable[[str], None] | None = warn
    # What these points are to meet.
    known: Meaning = Meaning()

    def with_flag(self, flag: int, is_set: bool = True) -> "Options":
        given = self.struct
        flags = given.flags | (flag if is_set else 0)
        return self._replace(struct=_struct(flags, given.method, given.threads))


def hull_options(
    clockwise: bool = False,
    keep_collinear: bool = False,
    upper: bool = False,
    lower: bool = False,
    skip_nan: bool = False,
    method: Method = "auto",
    threads: int | None = 1,
    need: Need = Need.SHAPE,
) -> Options:
    flags = (
        (lib.SYNHULL_CLOCKWISE if clockwise else 0)
        | (lib.SYNHULL_KEEP_COLLINEAR if keep_collinear else 0)
        | (lib.SYNHULL_UPPER if upper else 0)
        | (lib.SYNHULL_LOWER if lower else 0)
    )
    return _options(flags, skip_nan, method, threads, need)


def maxima_options(
    minimize: Minimize = False,
    keep_duplicates: bool = False,
    convex: bool = False,
    skip_nan: bool = False,
    method: Method = "auto",
    threads: int | None = 1,
    need: Need = Need.ORDER,
) -> Options:
    on_x, on_y = by_axis(minimize)
    flags = (
        (lib.SYNHULL_MINIMIZE_X if on_x else 0)
        | (lib.SYNHULL_MINIMIZE_Y if on_y else 0)
        | (lib.SYNHULL_KEEP_DUPLICATES if keep_duplicates else 0)
        | (lib.SYNHULL_CONVEX if convex else 0)
    )
    options = _options(flags, skip_nan, method, threads, Need.SHAPE if convex else need)
    return options if type(minimize) in (bool, tuple) else options._replace(known=Meaning(names_in(minimize)))


def hull_keywords(function: str, keywords: Mapping[str, Any]) -> Options:
    _refuse_unknown(function, keywords, HullKeywords.__optional_keys__)
    return hull_options(**keywords)


def maxima_keywords(function: str, keywords: Mapping[str, Any]) -> Options:
    _refuse_unknown(function, keywords, MaximaKeywords.__optional_keys__)
    return maxima_options(**keywords)


def by_axis(minimize: Minimize) -> tuple[bool, bool]:
    if minimize is True or minimize is False:
        return minimize, minimize
    if type(minimize) is tuple and len(minimize) == 2 and type(minimize[0]) is type(minimize[1]) is bool:
        return minimize
    # Truth alone would misread ("min", "max") and (1, -1).
    pair = np.asarray(minimize)
    if pair.dtype != bool or pair.shape not in ((), (2,)):
        raise TypeError(f"minimize must be a bool, or a pair of bools for x and y, not {minimize!r}")
    return bool(pair.flat[0]), bool(pair.flat[-1])


def thread_count(threads: int | None) -> int:
    """None is what `os.cpu_count()` gives where it cannot tell."""
    return 1 if threads is None else operator.index(threads)


def _refuse_unknown(function: str, keywords: Mapping[str, Any], known: frozenset[str]) -> None:
    for keyword in keywords.keys() - known:
        raise TypeError(f"{function}() got an unexpected keyword argument {keyword!r}")


@functools.lru_cache(maxsize=256, typed=True)
def _options(flags: int, skip_nan: bool, method: Method, threads: int | None, need: Need) -> Options:
    if method not in get_args(Method):
        *general, special = get_args(Method)
        raise ValueError(f"method must be one of {general}, or to merge fronts {special!r}, not {method!r}")
    if not 0 < (count := thread_count(threads)) < 2**32:
        raise ValueError(f"threads must be a positive number, such as os.cpu_count(), not {threads}")
    flags |= lib.SYNHULL_SKIP_NAN if skip_nan else 0
    return Options(
        _struct(flags, getattr(lib, f"SYNHULL_METHOD_{method.upper()}"), count), bool(skip_nan), need
    )


def _struct(flags: int, method: int, threads: int) -> Any:
    return ffi.new("synhull_options *", (ffi.sizeof("synhull_options"), flags, method, threads))
