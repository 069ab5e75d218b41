"""What the signatures take."""

from collections.abc import Iterable, Sequence
from typing import Any, Literal, Protocol, TypeAlias, TypedDict

from numpy.typing import ArrayLike

from ._library import Indices


class _DLPack(Protocol):
    def __dlpack_device__(self) -> Any: ...


class _Geometry(Protocol):
    @property
    def geom_type(self) -> Any: ...


class _Lazy(Protocol):
    def collect_schema(self) -> Any: ...


ColumnLike: TypeAlias = ArrayLike | Iterable[Any] | _DLPack
PointsLike: TypeAlias = ColumnLike | _Geometry | _Lazy
Offsets: TypeAlias = ArrayLike | tuple[ArrayLike, ...]
Ragged: TypeAlias = tuple[Indices, Indices]
Method: TypeAlias = Literal["auto", "synergistic", "order", "structure", "sort", "left_to_right"]
Minimize: TypeAlias = bool | Sequence[bool]


class _CommonKeywords(TypedDict, total=False):
    skip_nan: bool
    method: Method
    threads: int | None


class HullKeywords(_CommonKeywords, total=False):
    """The options of `convex_hull`."""

    clockwise: bool
    keep_collinear: bool
    upper: bool
    lower: bool


class MaximaKeywords(_CommonKeywords, total=False):
    """The options of `maxima`."""

    minimize: Minimize
    keep_duplicates: bool
    convex: bool
