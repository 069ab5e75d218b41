"""Inputs that several suites share."""

import re
from pathlib import Path

import numpy as np

PACKAGE = Path(__file__).resolve().parents[1]
REPOSITORY = PACKAGE.parents[1]
DIRECTIONS = [False, True, (True, False), (False, True)]
# Beyond 2**53: as doubles, its neighbours are all the same number.
BIG = 2**60


def cloud(count=300, seed=0):
    return np.random.default_rng(seed).normal(size=(count, 2))


def grid(count=300, seed=0):
    """Small integers in a diamond, with many repeats, collinear points and ties."""
    u, v = np.random.default_rng(seed).integers(0, 7, size=(2, count))
    return np.column_stack([u + v, u - v + 6])


def examples(page):
    return re.findall(r"```python\n(.*?)```", page.read_text(), flags=re.DOTALL)


def promised_output(example):
    """What the comments after an example's print calls say that they print."""
    return re.findall(r"print\(.*\)  # (.*)", example)


def rotated_boxes(count, seed=0):
    """(count, 4, 2) corners, of boxes that mostly overlap."""
    random = np.random.default_rng(seed)
    corners = np.array([(-1, -1), (1, -1), (1, 1), (-1, 1)]) * random.uniform(0.5, 2, (count, 1, 2)) @ (1, 1j)
    placed = corners * np.exp(1j * random.uniform(0, 7, (count, 1))) + random.normal(size=(count, 1, 2)) @ (
        1,
        1j,
    )
    return np.stack([placed.real, placed.imag], axis=-1)
