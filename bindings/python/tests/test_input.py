import array
import collections
import tracemalloc
from decimal import Decimal
from fractions import Fraction

import numpy as np
import pandas as pd
import polars as pl
import pyarrow as pa
import pytest
import shapely
import xarray as xr

import synhull
from support import BIG, cloud, grid

CLEAN = grid()
X, Y = CLEAN.T.copy()
NATIVE = ["f8", "f4", "i4", "i8"]
# A triangle that rounding to doubles would flatten.
SLIVER = [(BIG, 0), (BIG + 1, 1), (BIG, 2)]


def unaligned(points):
    records = np.zeros(len(points), [("tag", "u1"), ("xy", points.dtype, 2)])
    records["xy"] = points
    return records["xy"]


class Tensor:
    """Speaks DLPack and nothing else."""

    def __init__(self, values):
        self.__dlpack__, self.__dlpack_device__ = values.__dlpack__, values.__dlpack_device__


PAIRS = list(map(tuple, CLEAN.tolist()))
RECORDS = np.rec.fromarrays([X.astype("i2"), Y / 1], names="east,north")
FORMS = {
    "series of pairs": [pd.Series(PAIRS)],
    "series of arrays": [pd.Series(list(CLEAN))],
    "multi-index": [pd.MultiIndex.from_tuples(PAIRS)],
    "polars lists": [pl.Series(CLEAN.tolist())],
    "polars structs": [pl.DataFrame({"x": X, "y": Y}).to_struct()],
    "polars lazy": [pl.LazyFrame({"x": X, "y": Y})],
    "arrow lists": [pa.array(CLEAN.tolist())],
    "records": [RECORDS],
    "list of records": [list(RECORDS)],
    "mapping": [{"east": X, "north": Y.tolist()}],
    "mapping by name": [{"y": Y, "x": X}],
    "list of mappings": [[{"x": x, "y": y} for x, y in PAIRS]],
    "values of a mapping": [dict(enumerate(PAIRS)).values()],
    "deque": [collections.deque(PAIRS)],
    "buffers": [array.array("d", X), memoryview(Y)],
    "columns of one": [X[:, None], Y[:, None]],
    "frames of one": [pd.DataFrame(X), pl.DataFrame(Y)],
    "dlpack": [Tensor(CLEAN)],
    "dlpack apart": [Tensor(X), Tensor(Y)],
    "xarray": [xr.Dataset({"a": ("row", X), "b": ("row", Y)})],
    "xarray apart": [xr.DataArray(X), xr.DataArray(Y)],
    "multipoint": [shapely.multipoints(CLEAN)],
    "tuples": [PAIRS],
    "lists apart": [X.tolist(), Y.tolist()],
    "arrays apart": [X, Y],
    "mixed types apart": [X.astype("u1"), Y.astype("f4")],
    "objects": [CLEAN.astype(object)],
    "fractions and decimals": [[(Fraction(x, 4), Decimal(y) / 4) for x, y in CLEAN.tolist()]],
    "contour": [CLEAN.astype("i4")[:, None]],
    "fortran": [np.asfortranarray(CLEAN)],
    "backwards": [CLEAN[::-1, ::-1].copy()[::-1, ::-1]],
    "unaligned": [unaligned(CLEAN)],
    "nothing masked": [np.ma.array(CLEAN)],
    "pandas": [pd.DataFrame({"x": X, "y": Y / 1}, index=range(len(X), 0, -1))],
    "pandas nullable": [pd.Series(X, dtype="Int16"), pd.Series(Y, dtype="Float64")],
    "pandas arrow": [pd.Series(X, dtype="int64[pyarrow]"), pd.Series(Y, dtype="category")],
    "polars": [pl.DataFrame({"x": X, "y": Y / 1})],
    "polars apart": [pl.Series(X, dtype=pl.UInt8), pl.Series(Y)],
    "arrow": [pa.table({"x": X, "y": Y})],
    "huge unsigned": [(CLEAN + 2**12).astype("u8") * 2**51],
} | {code: [CLEAN.astype(code)] for code in [*NATIVE, "i1", "u2", "u4", "u8", "f2", ">f8", ">i8", ">i4", "g"]}


@pytest.mark.parametrize("form", FORMS)
@pytest.mark.parametrize("solve", [synhull.convex_hull, synhull.maxima, synhull.pareto_ranks])
def test_every_form_gives_the_answer_of_a_clean_array(solve, form):
    assert solve(*FORMS[form]).tolist() == solve(CLEAN.astype(float)).tolist()


def test_iterators():
    expected = synhull.convex_hull(CLEAN).tolist()
    for arguments in ([zip(X, Y, strict=True)], [(pair for pair in PAIRS)], [iter(X), map(float, Y)]):
        assert synhull.convex_hull(*arguments).tolist() == expected
    assert synhull.Hull(iter(())).seen == 0
    assert synhull.convex_hull_batch(Tensor(CLEAN[None]))[0].tolist() == expected


@pytest.mark.parametrize(
    "empty", [[[]], [()], [np.empty((0, 2))], [[], []], [pd.DataFrame(columns=["x", "y"])]]
)
def test_empty_input(empty):
    for solve in (synhull.convex_hull, synhull.maxima, synhull.pareto_ranks):
        assert (solve(*empty).shape, solve(*empty).dtype) == ((0,), np.intp)


def test_broadcast_columns():
    assert synhull.convex_hull(np.broadcast_to(1.0, 3), np.array([2.0, 0.0, 1.0])).tolist() == [1, 0]


@pytest.mark.parametrize(
    "points",
    [
        SLIVER,
        np.array(SLIVER, "u8"),
        np.array(SLIVER, ">i8"),
        [(x, float(y)) for x, y in SLIVER],
        [(np.int64(x), np.float32(y)) for x, y in SLIVER],
        pd.DataFrame(SLIVER).astype({1: float}),
        pl.DataFrame(SLIVER, orient="row", schema={"x": pl.Int64, "y": pl.Float64}),
        [*SLIVER, (None, 9)],
        [*SLIVER, None],
        pd.Series([*SLIVER, None]),
        pl.Series([*SLIVER, (None, 9), None], dtype=pl.List(pl.Int64)),
        pa.array([*SLIVER, (None, 9)]),
        np.array([(x, y) for x, y in SLIVER], "i8,f8"),
        [*SLIVER, (np.nan, 9)],
        pd.DataFrame({"x": pd.array([BIG, BIG + 1, BIG, None], "Int64"), "y": [0, 1, 2, 9]}),
        pl.DataFrame([*SLIVER, (None, 9)], orient="row"),
        pl.Series([*SLIVER, (None, 9)], dtype=pl.Array(pl.Int64, 2)),
        pa.table({"x": [BIG, BIG + 1, BIG, None], "y": [0, 1, 2, 9]}),
        pd.DataFrame({"x": [BIG, BIG + 1, BIG, 0], "y": [0, 1, 2, np.nan]}),
    ],
)
def test_large_integers_are_not_rounded(points):
    assert synhull.convex_hull(points, skip_nan=True).tolist() == [0, 1, 2]


@pytest.mark.parametrize(
    ("arguments", "error", "words"),
    [
        ([np.zeros((5, 3))], ValueError, r"\(5, 3\): choose two columns"),
        ([np.zeros((2, 5))], ValueError, r"points\.T"),
        ([np.zeros(4)], ValueError, "two arguments"),
        ([np.zeros((4, 3, 2))], ValueError, "batch"),
        ([pd.DataFrame(np.zeros((4, 3)))], ValueError, "3 columns"),
        ([[(1, 2), (3,)]], ValueError, "differ in length"),
        ([X, Y[1:]], ValueError, "equally long"),
        ([CLEAN, True], ValueError, "options by keyword"),
        ([{(1, 2)}], TypeError, "cannot be a set"),
        ([[("1", "2")]], TypeError, "parse dates"),
        ([pd.DataFrame({"x": ["1"], "y": [2]})], TypeError, "not str"),
        ([X * 1j, Y], TypeError, r"\.real and \.imag"),
        ([[(0, 0), (1, np.nan)]], ValueError, "point 1 has a NaN.*skip_nan=True"),
        ([np.array([(0, 0), (1, np.nan)])], ValueError, "point 1 has a NaN.*skip_nan=True"),
        ([[(0, 0), (1, np.inf)]], ValueError, "point 1 has an infinite"),
        ([pl.Series([0, 1, None]), [0, 1, 2]], ValueError, "point 2 has a null.*skip_nan=True"),
        ([np.ma.array([0, 1, np.nan], mask=[1, 0, 0]), [0, 1, 2]], ValueError, "point 2 has a NaN"),
    ],
)
def test_refusals_give_cause_and_cure(arguments, error, words):
    with pytest.raises(error, match=words):
        synhull.convex_hull(*arguments)


@pytest.mark.parametrize(
    "arguments",
    [
        [[(BIG + 1, 0.5)]],
        [np.array([BIG + 1]), np.array([0.5])],
        [np.array([2**63 - 1]), np.array([2.0**63])],
        [np.array([[2**64 - 1, 0]], "u8")],
        [[(2**63 + 1, -1)]],
        [[(10**400, 0)]],
        [[(Decimal("0.1"), 0)]],
    ],
)
def test_numbers_that_neither_type_holds_are_not_rounded(arguments):
    with pytest.raises(ValueError, match=r"exactly.*astype"):
        synhull.Hull(*arguments)
    assert synhull.convex_hull(*arguments).tolist() == [0]


TRIANGLE = [(0, 0), (4, 0), (0, 3)]
MASKED = np.ma.array([99, 99], mask=True)


@pytest.mark.parametrize(
    "arguments",
    [
        [[*TRIANGLE, MASKED]],
        [[*TRIANGLE, np.ma.array([99, 99], mask=[False, True])]],
        [[*TRIANGLE, (99, np.ma.masked)]],
        [[[point] for point in [*TRIANGLE, MASKED]]],
        [pd.Series([*TRIANGLE, MASKED])],
        [collections.deque([*TRIANGLE, MASKED])],
        [[0, 4, 0, np.ma.array(99, mask=True)], [0, 0, 3, 99]],
        [np.ma.array([*TRIANGLE, (99, 99)], "i8,i8", mask=[(0, 0)] * 3 + [(0, 1)])],
        [[*((BIG + x, y) for x, y in TRIANGLE), (np.ma.masked, 99)]],
    ],
)
def test_a_mask_counts_wherever_it_is(arguments):
    assert synhull.convex_hull(*arguments).tolist() == [0, 1, 2]
    assert synhull.Hull(*arguments).area == 6


def test_masked_points_are_skipped():
    masked = np.ma.masked_outside(cloud(), -1, 1)
    rows = np.flatnonzero(~masked.mask.any(axis=1))
    expected = rows[synhull.convex_hull(masked.data[rows])]
    np.testing.assert_equal(synhull.convex_hull(masked), expected)
    np.testing.assert_equal(synhull.convex_hull(list(masked)), expected)
    ranks = synhull.pareto_ranks(masked)
    np.testing.assert_equal(ranks, synhull.pareto_ranks(masked.filled(np.nan), skip_nan=True))
    np.testing.assert_equal(np.flatnonzero(ranks != -1), rows)


@pytest.mark.parametrize("code", NATIVE)
@pytest.mark.parametrize("view", [np.s_[:, :2], np.s_[::-2, ::2]])
def test_read_only_maps_are_not_copied(tmp_path, code, view):
    table = (np.random.default_rng(0).normal(size=(200_000, 3)) * 1e6).astype(code)
    np.save(tmp_path / "table.npy", table)
    points = np.load(tmp_path / "table.npy", mmap_mode="r")[view]
    tracemalloc.start()
    indices = synhull.convex_hull(points)
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    room_for_the_result = len(points) * indices.itemsize
    assert peak - room_for_the_result < len(points)
    np.testing.assert_equal(indices, synhull.convex_hull(table[view].copy()))
