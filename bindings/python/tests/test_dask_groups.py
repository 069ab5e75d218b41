import dataclasses

import dask
import dask.array as da
import dask.dataframe as dd
import numpy as np
import pandas as pd
import pytest
from dask.callbacks import Callback

import synhull
import synhull.dask
from support import BIG, cloud, grid

CODES = np.random.default_rng(0).integers(0, 150, 2000)
TABLE = pd.DataFrame(cloud(2000), columns=["x", "y"]).assign(key=CODES, side=np.where(CODES % 3, "l", "r"))
XY = ["x", "y"]


@pytest.fixture(autouse=True)
def in_this_thread():
    with dask.config.set(scheduler="synchronous"):
        yield


def assert_as_on_one_machine(frame, points, *names, **options):
    expected = pd.DataFrame(synhull.measure_hulls(points, **options).to_dict(*names))
    pd.testing.assert_frame_equal(frame, expected, check_exact=True)


@pytest.mark.parametrize(("chunks", "split_out"), [(1, None), (1, 3), (5, None), (40, 1), (20, 18), (3, 300)])
def test_any_number_of_partitions(chunks, split_out):
    frame = dd.from_pandas(TABLE, npartitions=chunks)
    lazy = synhull.dask.measure_hulls(frame[XY], groups=frame.key, split_out=split_out)
    assert lazy.npartitions == (split_out or chunks)
    assert_as_on_one_machine(lazy.compute(), TABLE[XY], groups=CODES)


@pytest.mark.parametrize(
    "labels",
    [
        np.sort(CODES),
        CODES + BIG,
        CODES > 9,
        CODES / 4,
        CODES.astype(str),
        pd.array(CODES, "Int64"),
        pd.Categorical(CODES.astype(str)),
        pd.to_datetime(CODES),
        pd.to_datetime(CODES, utc=True).tz_convert("Asia/Tokyo"),
    ],
    ids=lambda labels: str(labels.dtype),
)
def test_labels_of_every_kind(labels):
    table = TABLE.assign(key=labels)
    frame = dd.from_pandas(table, npartitions=5)
    lazy = synhull.dask.measure_hulls(
        frame.x, y=frame.y, groups=frame.key, measures=["area", "second_moments"]
    )
    assert_as_on_one_machine(found := lazy.compute(), table[XY], "area", "second_moments", groups=table.key)
    assert lazy.dtypes.to_dict() == found.dtypes.to_dict()


def test_several_keys_an_index_and_unknown_categories():
    frame = dd.from_pandas(TABLE, npartitions=4)
    for groups in (frame[["side", "key"]], [frame.side, frame.key]):
        lazy = synhull.dask.measure_hulls(frame[XY], groups=groups)
        assert_as_on_one_machine(lazy.compute(), TABLE[XY], groups=TABLE[["side", "key"]])
    lazy = synhull.dask.measure_hulls(frame[XY], groups=(frame.key % 2).astype("category"))
    assert_as_on_one_machine(lazy.compute(), TABLE[XY], groups=CODES % 2)
    indexed = dd.from_pandas(TABLE.set_index("key"), npartitions=4)
    lazy = synhull.dask.measure_hulls(indexed[XY], groups=indexed.index)
    assert_as_on_one_machine(lazy.compute(), TABLE[XY], groups=CODES)


def test_arrays():
    points, keys = grid(2000) + BIG, np.column_stack([CODES % 7, CODES % 5])
    array, labels = da.from_array(points, ((0, 700, 0, 1, 1299), 1)), da.from_array(CODES, 300)
    kept = da.from_array(CODES > 9, array.chunks[:1])
    for lazy, rows, groups in [
        (synhull.dask.measure_hulls(array, groups=labels), points, CODES),
        (synhull.dask.measure_hulls(array[:, 0], y=array[:, 1], groups=labels), points, CODES),
        (synhull.dask.measure_hulls(array, groups=da.from_array(keys, 500)), points, keys),
        (
            synhull.dask.measure_hulls(array[kept], groups=labels.rechunk(kept.chunks)[kept]),
            points[CODES > 9],
            CODES[CODES > 9],
        ),
    ]:
        assert_as_on_one_machine(lazy.compute(), rows, groups=groups)


def test_the_frame_is_dasks_own():
    frame = dd.from_pandas(TABLE, npartitions=4)
    lazy, areas = (
        synhull.dask.measure_hulls(frame[XY], groups=frame.key),
        synhull.measure_hulls(TABLE[XY], groups=CODES).area,
    )
    assert (len(lazy), len(lazy[lazy.area > 5]), lazy.area.max().compute()) == (
        150,
        sum(areas > 5),
        areas.max(),
    )
    others = synhull.dask.measure_hulls(frame[XY], groups=frame.side, measures="area")
    assert [each.shape for each in dask.compute(lazy, others)] == [(150, 24), (2, 2)]
    none = frame[frame.x > 99]
    assert synhull.dask.measure_hulls(none[XY], groups=none.key).compute().shape == (0, 24)


@pytest.mark.parametrize(("column", "words"), [("y", "a NaN coordinate"), ("key", "a null or NaN label")])
def test_nulls_are_skipped_or_found_by_row(column, words):
    table = TABLE.astype({"key": float})
    table.loc[1207, "key"] = 999
    table.loc[[1207, 1900], column] = np.nan
    frame = dd.from_pandas(table, npartitions=4)
    with pytest.raises(ValueError, match=rf"in chunk 2, point 207 has {words}.*skip_nan.*row 1207 of all"):
        synhull.dask.measure_hulls(frame[XY], groups=frame.key).compute()
    lazy = synhull.dask.measure_hulls(frame[XY], groups=frame.key, skip_nan=True)
    assert_as_on_one_machine(lazy.compute(), table[XY], groups=table.key, skip_nan=True)


def test_nothing_is_read_until_asked_and_then_once():
    loads = []

    def load(part):
        loads.append(len(part))
        return part.sample(frac=1)

    frame = dd.from_pandas(TABLE, npartitions=4)
    frame = frame.map_partitions(load, meta=frame._meta)
    lazy = synhull.dask.measure_hulls(frame[XY], groups=frame.key)
    assert loads == []
    assert_as_on_one_machine(lazy.compute(), TABLE[XY], groups=CODES)
    assert loads == [500] * 4


def test_results_may_come_back_unaligned():
    def unaligned(array):
        return np.frombuffer(b"-" + array.tobytes(), array.dtype, offset=1)

    def as_if_spilled(key, result, graph, state, worker):
        if hasattr(result, "ends"):
            arrays = {name: unaligned(getattr(result, name)) for name in ("labels", "x", "y", "ends")}
            state["cache"][key] = dataclasses.replace(result, **arrays)
            moved.append(key)

    frame, moved = dd.from_pandas(TABLE, npartitions=4), []
    with Callback(posttask=as_if_spilled):
        found = synhull.dask.measure_hulls(frame[XY], groups=frame.key).compute()
    assert moved
    assert_as_on_one_machine(found, TABLE[XY], groups=CODES)


FRAME, ARRAY = dd.from_pandas(TABLE, npartitions=4), da.zeros((9, 2))


@pytest.mark.parametrize(
    ("points", "options", "words"),
    [
        (TABLE[XY], {"groups": TABLE.key}, "use synhull itself"),
        (FRAME, {"groups": FRAME.key}, "choose two columns"),
        (FRAME[XY], {"groups": "key"}, "groups is a str: pass a column"),
        (FRAME[XY], {"groups": FRAME.key.repartition(npartitions=2)}, "numbers of chunks"),
        (ARRAY, {"groups": np.zeros(9)}, "as a Dask array too"),
        (ARRAY, {"groups": da.zeros(8)}, "one label a point"),
        (ARRAY, {"groups": da.zeros(9), "measures": ["radius"]}, "no measure"),
        (ARRAY, {"groups": da.zeros(9), "split_out": 0}, "1 or more"),
        (ARRAY, {"groups": da.zeros(9), "threads": 0}, "positive"),
    ],
)
def test_refusals_come_before_any_work(points, options, words):
    with pytest.raises((TypeError, ValueError), match=words):
        synhull.dask.measure_hulls(points, **options)


def test_many_labels_are_spread_over_a_cluster(client, tmp_path):
    labels = np.random.default_rng(0).integers(0, 20_000, 100_000).astype(str)
    table = pd.DataFrame(cloud(len(labels)), columns=XY).assign(key=labels, other=0.5)
    dd.from_pandas(table, npartitions=20).to_parquet(tmp_path)
    frame = dd.read_parquet(tmp_path)
    lazy = client.persist(synhull.dask.measure_hulls(frame[XY], groups=frame.key, split_out=20))
    assert_as_on_one_machine(found := client.compute(lazy).result(), table[XY], groups=table.key)
    assert client.compute(lazy.map_partitions(len)).result().max() < 2 * len(found) / 20


def test_only_hulls_travel(client):
    def chunk(seed):
        return pd.DataFrame(cloud(200_000, seed), columns=XY).assign(key=np.arange(200_000) % 20)

    def moved(dask_worker):
        return sum(each["total"] for each in dask_worker.transfer_incoming_log)

    frame, before = dd.from_map(chunk, range(12), meta=chunk(0)[:0]), sum(client.run(moved).values())
    found = client.compute(synhull.dask.measure_hulls(frame[XY], groups=frame.key)).result()
    whole = pd.concat(map(chunk, range(12)))
    assert_as_on_one_machine(found, whole[XY], groups=whole.key)
    # One chunk is 4.8 MB.
    assert 0 < sum(client.run(moved).values()) - before < 500_000
