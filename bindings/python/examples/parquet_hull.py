"""The hull of two columns of Parquet files, with a progress bar."""

import argparse

import dask.dataframe as dd
from dask.diagnostics.progress import ProgressBar

import synhull
import synhull.dask


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("path", help="a file, a folder or a glob")
    parser.add_argument("columns", nargs=2, help="the names of x and y")
    arguments = parser.parse_args()

    frame = dd.read_parquet(arguments.path, columns=arguments.columns)
    with ProgressBar():
        indices, points = synhull.dask.convex_hull(frame, skip_nan=True).compute()
    print(f"{len(indices)} corners enclose an area of {synhull.Hull(points).area:g}: rows {indices.tolist()}")


if __name__ == "__main__":
    main()
