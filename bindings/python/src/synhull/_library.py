"""The C library, and its statuses as exceptions. cffi releases the GIL around every call."""

import re
from pathlib import Path
from typing import Any, TypeAlias

import numpy as np
from numpy.typing import NDArray

from ._declarations import ffi as ffi

lib = ffi.dlopen(str(Path(__file__).with_name("libsynhull.so")))

Array: TypeAlias = NDArray[Any]
Indices: TypeAlias = NDArray[np.intp]

SIZES = ffi.typeof("size_t[]")
SIZE_POINTER = ffi.typeof("size_t *")
SKIP_NAN_CURE = "pass skip_nan=True to leave such points out"


class CertificateError(ValueError):
    """A certificate does not prove its result. The message says where it fails, and why."""

    __module__ = "synhull"


_EXCEPTIONS: dict[int, type[Exception]] = {
    lib.SYNHULL_ERROR_ARGUMENT: ValueError,
    lib.SYNHULL_ERROR_COORDINATE: ValueError,
    lib.SYNHULL_ERROR_SEQUENCE: ValueError,
    lib.SYNHULL_ERROR_MEMORY: MemoryError,
    lib.SYNHULL_ERROR_CERTIFICATE: CertificateError,
}


def check(status: int, rows: Indices | None = None) -> None:
    """Raises what a status stands for. `rows` are the caller's numbers for the points that C saw."""
    if not status:
        return
    message = _text(lib.synhull_last_error())
    if status == lib.SYNHULL_ERROR_COORDINATE:
        if rows is not None:
            message = re.sub(r"\d+", lambda index: str(rows[int(index[0])]), message, count=1)
        can_skip = "NaN" in message and "of part" not in message
        message += f": {SKIP_NAN_CURE if can_skip else 'remove it first'}"
    raise _EXCEPTIONS.get(status, RuntimeError)(message)


def version() -> str:
    return _text(lib.synhull_version())


def simd_level() -> str:
    """The vector instructions in use: "avx512", "avx2", "neon" or "scalar"."""
    return _text(lib.synhull_simd_level())


def _text(characters: Any) -> str:
    return str(ffi.string(characters), "utf-8")
