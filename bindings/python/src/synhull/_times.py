"""Dates and durations of any library, as integers that count one unit."""

import datetime
from typing import Any, Literal, TypeAlias

import numpy as np

from ._library import Array

Kind: TypeAlias = Literal["dates", "durations"]

_IN_SECONDS: dict[Kind, str] = {
    "dates": "(np.asarray({}, 'M8[us]') - np.datetime64('2000')) / np.timedelta64(1, 's')",
    "durations": "np.asarray({}, 'm8[us]') / np.timedelta64(1, 's')",
}
_EPOCH = datetime.datetime(1970, 1, 1)
_TYPES = (datetime.date, datetime.time, datetime.timedelta, np.datetime64, np.timedelta64)


def as_counts(column: Array) -> tuple[Array, Kind | None]:
    """Takes a column with no nulls. One that holds no times comes back as it is."""
    if column.dtype.kind == "m":
        return column.astype(np.int64), "durations"
    if column.dtype.kind == "M":
        # Months and years differ in length.
        is_uneven = np.datetime_data(column.dtype)[0] in ("M", "Y")
        return (column.astype("M8[D]") if is_uneven else column).astype(np.int64), "dates"
    if column.dtype != object or not any(map(_is_time, set(map(type, column)))):
        return column, None
    counts, kinds = zip(*map(_nanoseconds, column), strict=True)
    if len(set(kinds)) > 1:
        raise TypeError(f"one column mixes {' with '.join(sorted(set(kinds)))}: give it one kind of value")
    return np.array(counts, object), "durations" if kinds[0] == "durations" else "dates"


def cure(column: Array, kind: Kind) -> str:
    sample = column[0] if len(column) and column.dtype == object else None
    code = _IN_SECONDS[kind].format(_readable_by_numpy(sample))
    return f"turn each such column t to seconds with {code}"


def _readable_by_numpy(sample: Any) -> str:
    """Code for a column t of such values, whose nulls may be the NaT of pandas."""
    if type(sample).__name__ == "Period":
        return "pd.PeriodIndex(t).to_timestamp()"
    if type(sample).__module__.startswith("pandas"):
        return "pd.Series(t)"
    if isinstance(sample, datetime.time):
        return "np.array([f'1970-01-01T{v}' if v and v == v else None for v in t], 'M8[us]').view('m8[us]')"
    return "t" if sample is None else "[v if v == v else None for v in t]"


def _is_time(kind: type) -> bool:
    return issubclass(kind, _TYPES) or kind.__name__ == "Period"


def _nanoseconds(value: Any) -> tuple[int, str]:
    if not _is_time(type(value)):
        return 0, "other values"
    if isinstance(value, np.datetime64 | np.timedelta64):
        rough = value.astype(f"{value.dtype.kind}8[us]")
        count = 1000 * int(rough.astype(np.int64)) + int((value - rough) // np.timedelta64(1, "ns"))
        return count, "dates" if value.dtype.kind == "M" else "durations"
    if isinstance(value, datetime.timedelta):
        microseconds = (86_400 * value.days + value.seconds) * 10**6 + value.microseconds
        return 1000 * microseconds + getattr(value, "nanoseconds", 0), "durations"
    if isinstance(value, datetime.time):
        return _nanoseconds(datetime.datetime.combine(_EPOCH, value))[0], "durations"
    if not isinstance(value, datetime.date):
        return _nanoseconds(value.start_time)
    if not isinstance(value, datetime.datetime):
        value = datetime.datetime.combine(value, datetime.time())
    if value.utcoffset() is None:
        return _nanoseconds(value - _EPOCH)[0], "dates"
    return _nanoseconds(value - _EPOCH.replace(tzinfo=datetime.UTC))[0], "dates in a time zone"
