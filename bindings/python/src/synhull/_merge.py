"""Merges of hulls and of fronts, and the certificates that prove them."""

import enum
from collections.abc import Iterable
from dataclasses import dataclass
from typing import Any, Unpack

import numpy as np

from ._errors import check
from ._library import SIZE_POINTER, Array, Indices, ffi, lib
from ._options import Options, hull_keywords, maxima_keywords
from ._sets import read_parts
from ._types import HullKeywords, MaximaKeywords, PointsLike

_BLOCK = np.dtype([("part", np.intp), ("start", np.intp), ("length", np.intp)])
_WITNESS = np.dtype([("part", np.intp), ("index", np.intp)])
_ARGUMENT = np.dtype(
    [
        ("kind", np.uint32),
        ("half", np.uint32),
        ("range", _BLOCK),
        ("first", _WITNESS),
        ("second", _WITNESS),
        ("peak", np.intp),
    ]
)


class ArgumentKind(enum.IntEnum):
    """Why an argument leaves its range out of a merge, as SYNHULL_ARGUMENT_* in synhull.h."""

    __module__ = "synhull"

    DOMINATED = lib.SYNHULL_ARGUMENT_DOMINATED
    COLUMN = lib.SYNHULL_ARGUMENT_COLUMN
    UNDER = lib.SYNHULL_ARGUMENT_UNDER
    RIGHTMOST = lib.SYNHULL_ARGUMENT_RIGHTMOST


@dataclass(frozen=True, kw_only=True, eq=False)
class Certificate:
    """The result of a merge, and its proof.

    Attributes:
        blocks: The result, as records of `part`, `start` and `length`.
        arguments: Why the rest is left out, as records with the fields of synhull_argument in synhull.h.
        beta: The blocks that the parts are cut into: those of the result and the ranges left out.
        delta: The certificate's length: the distinct points that are witnesses or ends of result blocks.
        depth: How deep the merge's recursion went.
        comparisons: The comparisons and turn tests that the merge made.
    """

    __module__ = "synhull"

    blocks: Array
    arguments: Array
    beta: int
    delta: int
    depth: int
    comparisons: int


def merge_hulls(
    parts: Iterable[PointsLike], *, trust_input: bool = False, **options: Unpack[HullKeywords]
) -> Indices:
    """What `convex_hull` would give for the parts laid end to end, where each part is a hull already.

    A part is the points that `convex_hull` lists under the same options, of which `keep_collinear` and
    `skip_nan` are refused. Parts are checked in linear time unless `trust_input` is set. The method is
    "auto", or "synergistic" for Quick Union itself.
    """
    chosen = hull_keywords("merge_hulls", options)
    return _Parts(parts, chosen, trust_input).merge(lib.synhull_merge_hulls)


def merge_maxima(
    parts: Iterable[PointsLike], *, trust_input: bool = False, **options: Unpack[MaximaKeywords]
) -> Indices:
    """Merges fronts, in the manner of `merge_hulls`.

    `keep_duplicates` and `convex` are refused, and the method may also be "left_to_right".
    """
    chosen = maxima_keywords("merge_maxima", options)
    return _Parts(parts, chosen, trust_input).merge(lib.synhull_merge_maxima)


def certify_hulls(
    parts: Iterable[PointsLike], *, trust_input: bool = False, **options: Unpack[HullKeywords]
) -> Certificate:
    """As `merge_hulls`, but returns the result as blocks, with a proof."""
    chosen = hull_keywords("certify_hulls", options)
    return _Parts(parts, chosen, trust_input).certify(lib.synhull_certify_hulls)


def certify_maxima(
    parts: Iterable[PointsLike], *, trust_input: bool = False, **options: Unpack[MaximaKeywords]
) -> Certificate:
    """As `merge_maxima`, but returns the result as blocks, with a proof."""
    chosen = maxima_keywords("certify_maxima", options)
    return _Parts(parts, chosen, trust_input).certify(lib.synhull_certify_maxima)


def check_hulls(
    parts: Iterable[PointsLike],
    certificate: Certificate,
    *,
    trust_input: bool = False,
    **options: Unpack[HullKeywords],
) -> None:
    """Raises CertificateError unless the arguments prove the blocks to be the merge under these options."""
    chosen = hull_keywords("check_hulls", options)
    _Parts(parts, chosen, trust_input).check(lib.synhull_check_hulls, certificate)


def check_maxima(
    parts: Iterable[PointsLike],
    certificate: Certificate,
    *,
    trust_input: bool = False,
    **options: Unpack[MaximaKeywords],
) -> None:
    """Checks a merge of fronts, in the manner of `check_hulls`."""
    chosen = maxima_keywords("check_maxima", options)
    _Parts(parts, chosen, trust_input).check(lib.synhull_check_maxima, certificate)


class _Parts:
    """The arguments that every call on parts begins with, and the arrays that they point into."""

    def __init__(self, parts: Iterable[PointsLike], options: Options, trust_input: bool) -> None:
        self.parts = read_parts(parts, options)
        structs = ffi.new("synhull_points[]", [part.struct[0] for part in self.parts])
        self.arguments = (
            structs,
            len(structs),
            options.with_flag(lib.SYNHULL_TRUST_INPUT, trust_input).struct,
        )

    def merge(self, function: Any) -> Indices:
        starts = np.cumsum([0] + [part.count for part in self.parts], dtype=np.intp)
        blocks, length = np.empty(starts[-1], _BLOCK), ffi.new(SIZE_POINTER)
        self._call(function, ffi.from_buffer("synhull_block[]", blocks), len(blocks), length)
        blocks = blocks[: length[0]]
        lengths = blocks["length"]
        shifts = starts[blocks["part"]] + blocks["start"] - (np.cumsum(lengths) - lengths)
        indices: Indices = np.repeat(shifts, lengths) + np.arange(lengths.sum())
        return indices

    def certify(self, function: Any) -> Certificate:
        slot = ffi.new("synhull_certificate **")
        self._call(function, slot)
        with ffi.gc(slot[0], lib.synhull_certificate_free) as made:
            return Certificate(
                blocks=_copy(made.blocks, made.block_count, _BLOCK),
                arguments=_copy(made.arguments, made.argument_count, _ARGUMENT),
                beta=made.beta,
                delta=made.delta,
                depth=made.depth,
                comparisons=made.comparisons,
            )

    def check(self, function: Any, certificate: Certificate) -> None:
        blocks = _records(certificate.blocks, _BLOCK, "block")
        arguments = _records(certificate.arguments, _ARGUMENT, "argument")
        self._call(function, blocks, len(blocks), arguments, len(arguments))

    def _call(self, function: Any, *arguments: Any) -> None:
        check(function(*self.arguments, *arguments), nan_cure="remove it first")


def _copy(records: Any, count: int, dtype: np.dtype[Any]) -> Array:
    return np.frombuffer(ffi.buffer(records, count * dtype.itemsize), dtype).copy()


def _records(given: Array, dtype: np.dtype[Any], name: str) -> Any:
    if getattr(given, "dtype", None) != dtype:
        raise TypeError(f"a certificate's {name}s must be an array of {dtype}")
    return ffi.from_buffer(f"synhull_{name}[]", np.array(given, order="C"))
