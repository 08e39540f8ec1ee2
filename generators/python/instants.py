"""Dates as milliseconds since 1970, because `datetime` has no year 0, leap second or nanosecond.

A value that does not parse is NaN, which every function passes on and every comparison fails.
"""

import math
import re
from datetime import date, datetime, timezone

SECOND = 1000.0
DAY = 86_400 * SECOND

_EPOCH = datetime(1970, 1, 1, tzinfo=timezone.utc)
_EPOCH_WITHOUT_ZONE = _EPOCH.replace(tzinfo=None)
_EPOCH_DAY = _EPOCH.toordinal()
_DAYS_IN_400_YEARS = 146_097

# `fromisoformat` takes other forms in each version of Python, so it gets only what these have matched.
_DATE = re.compile(r"[0-9]{4}-[0-9][0-9]-[0-9][0-9]")
_WHOLE_UTC_SECOND = re.compile(rf"{_DATE.pattern}T(?:[01][0-9]|2[0-3]):[0-5][0-9]:[0-5][0-9]Z")
_read_date = date.fromisoformat
_read_date_time = datetime.fromisoformat

_DATE_TIME = re.compile(
    r"(.{10})T([01][0-9]|2[0-3]):([0-5][0-9]):([0-5][0-9]|60)(\.[0-9]{1,9})?"
    r"(?:Z|([+-])([01][0-9]|2[0-3]):([0-5][0-9]))"
)


def read_clock(now: object) -> float:
    """Read the time that the argument `now` names, to the millisecond."""
    if now is None:
        now = datetime.now(timezone.utc)
    if not isinstance(now, datetime) or (now.tzinfo is not timezone.utc and now.utcoffset() is None):
        raise TypeError('The argument "now" must be a datetime with a time zone.')
    since = now - _EPOCH
    return DAY * since.days + SECOND * since.seconds + since.microseconds // 1000


def parse_date(value: object) -> float:
    """Parse a date, to the start of the UTC day that `YYYY-MM-DD` names."""
    if not isinstance(value, str) or not _DATE.fullmatch(value):
        return math.nan
    try:
        return DAY * (_read_date(value).toordinal() - _EPOCH_DAY)
    except ValueError:
        # The calendar repeats itself every 400 years.
        return parse_date(f"0400{value[4:]}") - _DAYS_IN_400_YEARS * DAY if value < "0001" else math.nan


def parse_date_time(value: object) -> float:
    """Parse an RFC 3339 date-time, to its instant."""
    if not isinstance(value, str):
        return math.nan
    if _WHOLE_UTC_SECOND.fullmatch(value):
        try:
            since = _read_date_time(value[:19]) - _EPOCH_WITHOUT_ZONE
            return DAY * since.days + SECOND * since.seconds
        except ValueError:
            pass  # It may still be a day of year 0.
    match = _DATE_TIME.fullmatch(value)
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
    return instant / DAY // 1


def shift(instant: float, *, years: int = 0, months: int = 0) -> float:
    """Move an instant along the calendar. A day that the new month lacks becomes its last."""
    if math.isnan(instant):
        return instant
    today = math.floor(instant / DAY)
    cycles, rest = divmod(today + _EPOCH_DAY - 1, _DAYS_IN_400_YEARS)
    start = date.fromordinal(rest + 1)
    month = (cycles * 400 + start.year + years) * 12 + start.month - 1 + months
    target = _find_first_day(month) + start.day - 1
    if start.day > 28:
        target = min(target, _find_first_day(month + 1) - 1)
    return instant + (target - today) * DAY


def _find_first_day(month: int) -> int:
    """Give the day number of the first of a month, with months counted from January of year 0."""
    # Years that start in March have their leap day last.
    year, month = divmod(month - 2, 12)
    return year * 365 + year // 4 - year // 100 + year // 400 + (153 * month + 2) // 5 - 719_468
