"""Dates as milliseconds since 1970, because `datetime` has no year 0, leap second or nanosecond.

A value that does not parse is NaN, which every function passes on and every comparison fails.
"""

import math
import re
from datetime import date, datetime, timedelta, timezone

_DAY = 86_400_000
_EPOCH = datetime(1970, 1, 1, tzinfo=timezone.utc)
_DAYS_IN_400_YEARS = 146_097

_DATE = re.compile(r"([0-9]{4})-(0[1-9]|1[0-2])-(0[1-9]|[12][0-9]|3[01])")
_DATE_TIME = re.compile(
    r"(.{10})T([01][0-9]|2[0-3]):([0-5][0-9]):([0-5][0-9]|60)(\.[0-9]{1,9})?"
    r"(?:Z|([+-])([01][0-9]|2[0-3]):([0-5][0-9]))"
)


def read_clock(now: object) -> float:
    """Read the time that the argument `now` names, to the millisecond."""
    if now is None:
        now = datetime.now(timezone.utc)
    if not isinstance(now, datetime) or now.utcoffset() is None:
        raise TypeError('The argument "now" must be a datetime with a time zone.')
    return float((now - _EPOCH) // timedelta(milliseconds=1))


def parse_date(value: object) -> float:
    """Parse a date, to the start of the UTC day that `YYYY-MM-DD` names."""
    match = _DATE.fullmatch(value) if isinstance(value, str) else None
    if not match:
        return math.nan
    month, day = int(match[1]) * 12 + int(match[2]) - 1, int(match[3])
    number = _find_first_day(month) + day - 1
    return math.nan if day > 28 and number >= _find_first_day(month + 1) else float(number * _DAY)


def parse_date_time(value: object) -> float:
    """Parse an RFC 3339 date-time, to its instant."""
    match = _DATE_TIME.fullmatch(value) if isinstance(value, str) else None
    if not match:
        return math.nan
    day, hour, minute, second, fraction, sign, zone_hour, zone_minute = match.groups()
    if second == "60" and (hour, minute, sign) != ("23", "59", None):
        return math.nan
    instant = parse_date(day) + ((int(hour) * 60 + int(minute)) * 60 + int(second)) * 1000
    if fraction:
        instant += float(fraction) * 1000
    if sign:
        instant -= int(f"{sign}60000") * (int(zone_hour) * 60 + int(zone_minute))
    return instant


def is_time(instant: float) -> bool:
    """Say whether a value did parse."""
    return not math.isnan(instant)


def to_day(instant: float) -> float:
    """Give the number of the UTC day that holds an instant."""
    return instant / _DAY // 1


def shift(instant: float, *, years: int = 0, months: int = 0, days: int = 0, seconds: float = 0) -> float:
    """Move an instant along the calendar. A day that the new month lacks becomes its last."""
    if math.isnan(instant):
        return instant
    if years or months:
        today = int(to_day(instant))
        cycles, rest = divmod(today + _EPOCH.toordinal() - 1, _DAYS_IN_400_YEARS)
        start = date.fromordinal(rest + 1)
        month = (cycles * 400 + start.year + years) * 12 + start.month - 1 + months
        target = min(_find_first_day(month) + start.day - 1, _find_first_day(month + 1) - 1)
        instant += (target - today) * _DAY
    return instant + days * _DAY + seconds * 1000


def _find_first_day(month: int) -> int:
    """Give the day number of the first of a month, with months counted from January of year 0."""
    # Years that start in March have their leap day last.
    year, month = divmod(month - 2, 12)
    return year * 365 + year // 4 - year // 100 + year // 400 + (153 * month + 2) // 5 - 719_468
