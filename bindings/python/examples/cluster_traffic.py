"""Measures traffic and memory for the hull of more data than a local cluster's workers may hold."""

import argparse
import resource
from typing import Any

import dask.array as da
import numpy as np
import psutil
from distributed import Client, LocalCluster

import synhull.dask

WORKERS = 2
MEMORY_LIMIT = 500 * 10**6
CHUNK_POINTS = 10**6


def usage(dask_worker: Any) -> tuple[int, int, int]:
    """Bytes sent to other workers, bytes spilled to disk, and the peak resident bytes."""
    peak = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss * 1024
    spilled = dask_worker.data.cumulative_metrics.get(("disk-write", "bytes"), 0)
    return dask_worker.transfer_outgoing_bytes_total, spilled, peak


def loopback_bytes() -> int:
    return int(psutil.net_io_counters(pernic=True)["lo"].bytes_sent)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--chunks", type=int, default=1000, help="how many chunks of a million points")
    count = parser.parse_args().chunks * CHUNK_POINTS
    data = da.random.default_rng(0).random((count, 2), chunks=(CHUNK_POINTS, 2))

    cluster = LocalCluster(
        n_workers=WORKERS,
        threads_per_worker=1,
        memory_limit=MEMORY_LIMIT,
        host="127.0.0.1",
        dashboard_address=None,
    )
    with cluster, Client(cluster) as client:
        idle_peak = max(peak for _, _, peak in client.run(usage).values())
        before = loopback_bytes()
        indices, points = synhull.dask.convex_hull(data).compute()
        on_the_wire = loopback_bytes() - before
        sent, spilled, peaks = zip(*client.run(usage).values(), strict=True)

    rows = [data[index].compute() for index in indices[:3]]
    assert np.array_equal(rows, points[:3]), "the indices must name the points"
    figures = {
        "figure": "measured",
        "---": "---",
        "points": f"{count:,}",
        "data": f"{data.nbytes / 1e9:g} GB",
        "memory limit of a worker": f"{MEMORY_LIMIT / 1e6:.0f} MB",
        "peak memory of a worker before the run": f"{idle_peak / 1e6:.0f} MB",
        "peak memory of a worker": f"{max(peaks) / 1e6:.0f} MB",
        "spilled to disk": f"{sum(spilled) / 1e6:.0f} MB",
        "corners of the hull": f"{len(indices)}",
        "traffic between workers": f"{sum(sent) / 1e3:.1f} kB",
        "all loopback traffic, the scheduler's included": f"{on_the_wire / 1e6:.1f} MB",
    }
    print("\n".join(f"| {name} | {value} |" for name, value in figures.items()))


if __name__ == "__main__":
    main()
