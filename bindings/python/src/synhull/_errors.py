"""The library's statuses as exceptions, and warnings. A message gives the cause, a colon, and the cure."""

import inspect
import re
import warnings
from collections.abc import Callable

from ._library import Indices, lib, text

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
_POINT = re.compile(r"^point (\d+)")


def check(status: int, rows: Indices | None = None, nan_cure: str = SKIP_NAN_CURE) -> None:
    """Raises what a status stands for. `rows` are the caller's numbers for the points that C saw."""
    if not status:
        return
    message = text(lib.synhull_last_error())
    if status == lib.SYNHULL_ERROR_COORDINATE:
        if rows is not None:
            message = renamed(message, lambda index: f"point {rows[index]}")
        message += f": {nan_cure if 'NaN' in message else 'remove it first'}"
    raise _EXCEPTIONS.get(status, RuntimeError)(message)


def blamed_point(message: str) -> int | None:
    """The number of the point that a message is about, if it is about one."""
    return int(found[1]) if (found := _POINT.match(message)) else None


def renamed(message: str, name: Callable[[int], str]) -> str:
    """The message with another name for the point that it is about."""
    return _POINT.sub(lambda found: name(int(found[1])), message)


def warn(message: str) -> None:
    """A UserWarning that points at the caller's own line."""
    frame, level = inspect.currentframe(), 1
    while frame and frame.f_globals.get("__package__") == __package__:
        frame, level = frame.f_back, level + 1
    warnings.warn(message, UserWarning, stacklevel=level)
