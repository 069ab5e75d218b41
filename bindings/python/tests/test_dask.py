import os
import subprocess
import sys

import dask
import dask.array as da
import dask.dataframe as dd
import numpy as np
import pandas as pd
import pytest

import synhull
import synhull.dask
from support import BIG, PACKAGE, cloud, grid

POINTS = grid(2000)
# More chunks than one merge takes, and some of them empty.
CHUNKS = (0, *[50] * 20, 0, 0, *[50] * 20, 0)


@pytest.fixture(autouse=True)
def in_this_thread():
    with dask.config.set(scheduler="synchronous"):
        yield


def forms(points):
    """The same rows in every form, each with the rows that it stands for."""
    array = da.from_array(points, chunks=(CHUNKS, 1))
    frame = dd.from_pandas(pd.DataFrame(points, columns=["x", "y"]), npartitions=20)
    # Sizes are then unknown, and the first chunks are empty.
    late_rows = array[da.arange(len(points), chunks=(CHUNKS,)) >= 300]
    late_frame = frame[frame.index.to_series() >= 300]
    return {
        "array": ([array], points),
        "one chunk": ([array.rechunk(-1)], points),
        "columns": ([array[:, 0], array[:, 1].rechunk(333)], points),
        "unknown sizes": ([late_rows], points[300:]),
        "columns of unknown sizes": ([late_rows[:, 0], late_rows[:, 1]], points[300:]),
        "frame": ([frame], points),
        "series": ([late_frame.x, late_frame.y], points[300:]),
        "no rows": ([frame[frame.x < -99]], points[:0]),
    }


def assert_as_on_one_machine(result, name, points, **options):
    expected = getattr(synhull, name)(points, **options)
    assert (result[0].tolist(), result[1].tolist()) == (expected.tolist(), points[expected].tolist())


@pytest.mark.parametrize("form", forms(POINTS))
@pytest.mark.parametrize("name", ["convex_hull", "maxima"])
def test_every_form_on_a_cluster(client, name, form):
    data, points = forms(POINTS + BIG)[form]
    assert_as_on_one_machine(client.compute(getattr(synhull.dask, name)(*data)).result(), name, points)


@pytest.mark.parametrize(
    ("name", "options"),
    [
        ("convex_hull", {"clockwise": True}),
        ("convex_hull", {"upper": True, "method": "sort"}),
        ("convex_hull", {"keep_collinear": True}),
        ("convex_hull", {"keep_collinear": True, "lower": True}),
        ("maxima", {"minimize": (True, False)}),
        ("maxima", {"minimize": True, "convex": True}),
        ("maxima", {"minimize": True, "keep_duplicates": True}),
    ],
)
def test_options(name, options):
    points = np.where(POINTS == 12, np.nan, POINTS)
    lazy = getattr(synhull.dask, name)(da.from_array(points, (CHUNKS, 2)), skip_nan=True, **options)
    assert_as_on_one_machine(lazy.compute(), name, points, skip_nan=True, **options)


def test_problems_computed_together_stay_apart():
    array = da.from_array(POINTS, 100)
    results = dask.compute(*[synhull.dask.maxima(array, minimize=minimize) for minimize in (False, True)])
    for minimize, result in zip((False, True), results, strict=True):
        assert_as_on_one_machine(result, "maxima", POINTS, minimize=minimize)


def test_masks_and_nulls():
    masked = np.ma.masked_greater(POINTS, 9)
    frame = dd.from_pandas(pd.DataFrame(masked, columns=["x", "y"]).astype("Int64"), npartitions=5)
    for data in (da.from_array(masked, 100, asarray=False), frame):
        assert_as_on_one_machine(synhull.dask.maxima(data, skip_nan=True).compute(), "maxima", masked)


def test_a_nan_is_found_by_chunk_and_row():
    points = cloud()
    points[207] = np.nan
    for data in (da.from_array(points, 100), dd.from_array(points, 100)):
        with pytest.raises(ValueError, match=r"in chunk 2, point 7 has a NaN.*skip_nan"):
            synhull.dask.convex_hull(data).compute()


def test_a_nan_in_files_is_found_by_its_row(tmp_path):
    frame = pd.DataFrame(cloud(1200), columns=["x", "y"]).assign(**{f"c{number}": 0.5 for number in range(9)})
    frame.loc[[707, 1100], "y"] = np.nan
    dd.from_pandas(frame.set_axis(frame.index + 5000), npartitions=12).to_parquet(tmp_path)
    with pytest.raises(ValueError, match=r"^the point in row 707 of all.*index is 5707, has a NaN.*skip_nan"):
        synhull.dask.convex_hull(dd.read_parquet(tmp_path)[["x", "y"]]).compute()


def test_dates_keep_their_type():
    frame = pd.DataFrame(
        {"day": pd.Timestamp("2024") + pd.to_timedelta(POINTS[:, 0], "ns"), "score": POINTS[:, 1] / 8}
    )
    for name in ("maxima", "convex_hull"):
        indices, points = getattr(synhull.dask, name)(dd.from_pandas(frame, npartitions=20)).compute()
        assert indices.tolist() == getattr(synhull, name)(POINTS).tolist()
        assert points.tolist() == frame.iloc[indices].to_numpy().tolist()


@pytest.mark.parametrize(
    "corners",
    [lambda x, y: synhull.dask.convex_hull(x, y).compute()[1], lambda x, y: synhull.Hull(x, y).points],
)
@pytest.mark.filterwarnings("ignore:a lazy input comes from a shuffle")
def test_series_are_paired_by_their_index(corners):
    frame = pd.DataFrame(cloud(2000), columns=["x", "y"]).assign(key=np.arange(2000) * 7 % 500)
    grouped, means = dd.from_pandas(frame, npartitions=8).groupby("key"), frame.groupby("key").mean()
    x, y = grouped.x.mean(split_out=4), grouped.y.mean(split_out=4)
    for other in (y, y.map_partitions(lambda part: part[::-1])):
        np.testing.assert_allclose(corners(x, other), synhull.Hull(means).points)
    shifted = y.map_partitions(lambda part: part.set_axis(part.index + 1))
    with pytest.raises(ValueError, match=r"differ in their index.*dd.concat\(\[x, y\], axis=1\)"):
        corners(x, shifted)
    both = dd.concat([x, y], axis=1)
    np.testing.assert_allclose(corners(both.x, both.y), synhull.Hull(means).points)


def test_plain_calls_compute_once():
    loads = []

    def shuffled(part):
        loads.append(len(part))
        return part.sample(frac=1, random_state=len(loads)).reset_index(drop=True)

    frame = pd.DataFrame(cloud(), columns=["x", "y"]).assign(key=np.arange(300) % 5)
    lazy = dd.from_pandas(frame, npartitions=3).map_partitions(shuffled, meta=frame[:0])
    assert (
        synhull.Hull(lazy[["x", "y"]]).area == synhull.Hull(lazy.x, lazy.y).area == synhull.Hull(cloud()).area
    )
    areas = synhull.measure_hulls(lazy.x, y=lazy.y, groups=lazy.key).area
    assert areas.tolist() == synhull.measure_hulls(cloud(), groups=frame.key).area.tolist()
    assert loads == [100] * 9


@pytest.mark.parametrize(
    ("data", "options", "words"),
    [
        ([POINTS], {}, "use synhull itself"),
        ([da.zeros((9, 3))], {}, r"shape \(n, 2\)"),
        ([da.zeros(9), da.zeros(8)], {}, "equally long"),
        ([dd.from_array(np.zeros((9, 3)))], {}, "choose two columns"),
        ([dd.from_array(np.zeros(9), 3), dd.from_array(np.zeros(9), 9)], {}, "numbers of chunks"),
        ([da.zeros((9, 2))], {"upper": True, "lower": True}, "exclude"),
    ],
)
def test_refusals_come_before_any_work(data, options, words):
    with pytest.raises((TypeError, ValueError), match=words):
        synhull.dask.convex_hull(*data, **options)


def test_a_worker_killed_mid_run(client, tmp_path):
    points, grave = cloud(sum(CHUNKS)), tmp_path / "grave"

    def load(chunk):
        # By now this worker holds results that are not merged yet, and they die with it.
        loads = tmp_path / str(os.getpid())
        with loads.open("a") as file:
            file.write("x")
        if loads.stat().st_size == 10 and not grave.exists():
            grave.touch()
            os.kill(os.getpid(), 9)
        return chunk

    data = da.from_array(points, (CHUNKS, 2)).map_blocks(load, meta=points[:0])
    result = client.compute(synhull.dask.convex_hull(data)).result()
    assert grave.exists()
    assert_as_on_one_machine(result, "convex_hull", points)


def run_example(name, *arguments):
    command = [sys.executable, PACKAGE / "examples" / name, *arguments]
    return subprocess.run(command, check=True, stdout=subprocess.PIPE, text=True).stdout


def test_the_parquet_example(tmp_path):
    points = cloud()
    dd.from_array(points, 100, columns=["east", "north"]).to_parquet(tmp_path)
    output = run_example("parquet_hull.py", tmp_path, "east", "north")
    assert "100% Completed" in output
    assert f"rows {synhull.convex_hull(points).tolist()}" in output


def test_only_results_travel():
    lines = run_example("cluster_traffic.py", "--chunks", "20").splitlines()
    figures = dict(line.strip("| ").split(" | ") for line in lines)
    # One chunk is 16 MB.
    assert 0 < float(figures["traffic between workers"].removesuffix(" kB")) < 1000
