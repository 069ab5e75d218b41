"""From keywords to `synhull_options`."""

import functools
import operator
from collections.abc import Sequence
from typing import Any, Literal, NamedTuple, TypeAlias, TypedDict, get_args

import numpy as np

from ._library import ffi, lib

Method: TypeAlias = Literal["auto", "synergistic", "order", "structure", "sort", "left_to_right"]
Minimize: TypeAlias = bool | Sequence[bool]


class CommonKeywords(TypedDict, total=False):
    skip_nan: bool
    method: Method
    threads: int


class HullKeywords(CommonKeywords, total=False):
    clockwise: bool
    keep_collinear: bool
    upper: bool
    lower: bool


class MaximaKeywords(CommonKeywords, total=False):
    minimize: Minimize
    keep_duplicates: bool


class Options(NamedTuple):
    struct: Any
    skip_nan: bool

    def trusting(self, trust_input: bool) -> "Options":
        given = self.struct
        flags = given.flags | (lib.SYNHULL_TRUST_INPUT if trust_input else 0)
        return self._replace(struct=_struct(flags, given.method, given.threads))


def hull_options(
    clockwise: bool = False,
    keep_collinear: bool = False,
    upper: bool = False,
    lower: bool = False,
    skip_nan: bool = False,
    method: Method = "auto",
    threads: int = 1,
) -> Options:
    flags = (
        (lib.SYNHULL_CLOCKWISE if clockwise else 0)
        | (lib.SYNHULL_KEEP_COLLINEAR if keep_collinear else 0)
        | (lib.SYNHULL_UPPER if upper else 0)
        | (lib.SYNHULL_LOWER if lower else 0)
    )
    return _options(flags, skip_nan, method, threads)


def maxima_options(
    minimize: Minimize = False,
    keep_duplicates: bool = False,
    skip_nan: bool = False,
    method: Method = "auto",
    threads: int = 1,
) -> Options:
    on_x, on_y = by_axis(minimize)
    flags = (lib.SYNHULL_MINIMIZE_X if on_x else 0) | (lib.SYNHULL_MINIMIZE_Y if on_y else 0)
    return _options(
        flags | (lib.SYNHULL_KEEP_DUPLICATES if keep_duplicates else 0), skip_nan, method, threads
    )


def by_axis(minimize: Minimize) -> tuple[bool, bool]:
    if minimize is True or minimize is False:
        return minimize, minimize
    # Truth alone would misread ("min", "max") and (1, -1).
    pair = np.asarray(minimize)
    if pair.dtype != bool or pair.shape not in ((), (2,)):
        raise TypeError(f"minimize must be a bool, or a pair of bools for x and y, not {minimize!r}")
    return bool(pair.flat[0]), bool(pair.flat[-1])


@functools.lru_cache(maxsize=256, typed=True)
def _options(flags: int, skip_nan: bool, method: Method, threads: int) -> Options:
    if method not in get_args(Method):
        raise ValueError(f"method must be one of {get_args(Method)}, not {method!r}")
    if not 0 < operator.index(threads) < 2**32:
        raise ValueError(f"threads must be a positive number, such as os.cpu_count(), not {threads}")
    flags |= lib.SYNHULL_SKIP_NAN if skip_nan else 0
    return Options(_struct(flags, getattr(lib, f"SYNHULL_METHOD_{method.upper()}"), threads), bool(skip_nan))


def _struct(flags: int, method: int, threads: int) -> Any:
    return ffi.new("synhull_options *", (ffi.sizeof("synhull_options"), flags, method, threads))
