"""Exact convex hulls and Pareto fronts of planar points.

Points are an (n, 2) array, a list of pairs or a frame of two columns, or x and y given apart. A result
is an array of indices into them, and is exact for the numbers as given. `synhull.dask` does the same
for data in chunks.
"""

from . import _library
from ._analysis import Analysis, analyze_hull, analyze_maxima
from ._batch import Grouped, convex_hull_batch, convex_hull_chains, maxima_batch
from ._defects import convexity_defects
from ._errors import CertificateError
from ._front import Front
from ._hull import Hull
from ._library import Array, Floats, Indices, simd_level
from ._live import Location
from ._measures import HullMeasures, measure_hulls
from ._merge import (
    ArgumentKind,
    Certificate,
    certify_hulls,
    certify_maxima,
    check_hulls,
    check_maxima,
    merge_hulls,
    merge_maxima,
)
from ._pairs import PairMeasures, measure_pairs
from ._scores import (
    convex_layers,
    crowding_distances,
    hypervolume,
    hypervolume_contributions,
    hypervolume_subset,
    pareto_ranks,
)
from ._solve import convex_hull, maxima
from ._types import ColumnLike, HullKeywords, MaximaKeywords, Method, Minimize, Offsets, PointsLike, Ragged

__version__ = _library.version()

__all__ = [
    "Analysis",
    "ArgumentKind",
    "Array",
    "Certificate",
    "CertificateError",
    "ColumnLike",
    "Floats",
    "Front",
    "Grouped",
    "Hull",
    "HullKeywords",
    "HullMeasures",
    "Indices",
    "Location",
    "MaximaKeywords",
    "Method",
    "Minimize",
    "Offsets",
    "PairMeasures",
    "PointsLike",
    "Ragged",
    "analyze_hull",
    "analyze_maxima",
    "certify_hulls",
    "certify_maxima",
    "check_hulls",
    "check_maxima",
    "convex_hull",
    "convex_hull_batch",
    "convex_hull_chains",
    "convex_layers",
    "convexity_defects",
    "crowding_distances",
    "hypervolume",
    "hypervolume_contributions",
    "hypervolume_subset",
    "maxima",
    "maxima_batch",
    "measure_hulls",
    "measure_pairs",
    "merge_hulls",
    "merge_maxima",
    "pareto_ranks",
    "simd_level",
]
