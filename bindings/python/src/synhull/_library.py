"""The C library. cffi releases the GIL around every call."""

from pathlib import Path
from typing import Any, TypeAlias

import numpy as np
from numpy.typing import NDArray

from ._declarations import ffi as ffi
from ._platform import LIBRARY

lib = ffi.dlopen(str(Path(__file__).with_name(LIBRARY)))

Array: TypeAlias = NDArray[Any]
Indices: TypeAlias = NDArray[np.intp]
Floats: TypeAlias = NDArray[np.float64]

SIZES = ffi.typeof("size_t[]")
DOUBLES = ffi.typeof("double[]")
DOUBLE_POINTER = ffi.typeof("double *")
SIZE_POINTER = ffi.typeof("size_t *")


def version() -> str:
    return text(lib.synhull_version())


def simd_level() -> str:
    """The vector instructions in use: "avx512", "avx2", "neon" or "scalar"."""
    return text(lib.synhull_simd_level())


def text(characters: Any) -> str:
    return str(ffi.string(characters), "utf-8")
