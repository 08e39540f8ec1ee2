"""Reads JSON values as JavaScript does, where `True` is no number and every number is a double."""

import math
import re
from collections.abc import Callable, Collection, Sequence
from fractions import Fraction
from typing import TYPE_CHECKING, Final, TypeAlias, TypeGuard

JsonObject: TypeAlias = dict[str, object]

MISSING: Final = object()
"""Stands for a key that an object lacks, since `None` is JSON's `null`."""

_INDEX = re.compile(r"0|[1-9][0-9]{0,9}")
_LAST_INDEX = 2**32 - 2


if TYPE_CHECKING:

    def is_object(value: object) -> TypeGuard[JsonObject]:
        """Say whether a value is a dict. Only `list_keys` and `enter_object` look at its keys' types."""
        ...

else:
    # The same as `isinstance(value, dict)`, without the cost of a call to a function of ours.
    is_object = dict.__instancecheck__


def is_list(value: object) -> TypeGuard[list[object]]:
    """Say whether a value is a list."""
    return isinstance(value, list)


def as_object(value: object) -> JsonObject | None:
    """Give a dict, or `None` for any other value."""
    return value if is_object(value) else None


def as_list(value: object) -> list[object] | None:
    """Give a list, or `None` for any other value."""
    return value if is_list(value) else None


def as_text(value: object) -> str | None:
    """Give text, or `None` for any other value, whose `==` could raise."""
    return value if isinstance(value, str) else None


def list_keys(keys: Collection[object]) -> list[str]:
    """List an object's keys in JavaScript's order: array indexes first, lowest first."""
    names: list[str] = []
    may_have_index = False
    for key in keys:
        if isinstance(key, str):
            names.append(key)
            may_have_index = may_have_index or key.isdigit()
    return sorted(names, key=_rank_key) if may_have_index else names


def _rank_key(key: str) -> int:
    return min(int(key), _LAST_INDEX + 1) if _INDEX.fullmatch(key) else _LAST_INDEX + 1


def read(value: object, path: Sequence[str]) -> object:
    """Read the value at a path. It is `None` if any step is missing, null or no object."""
    for key in path:
        if not is_object(value):
            return None
        value = value.get(key)
    return value


def has_key(value: object, key: str) -> bool:
    """Say whether an object has a key, if only with `null`."""
    return is_object(value) and key in value


def as_number(value: object) -> float:
    """Give a number as a double, or NaN for anything else, which fails every comparison."""
    if value is None or isinstance(value, bool) or not isinstance(value, (int, float)):
        return math.nan
    try:
        return float(value)
    except OverflowError:
        return math.inf if value > 0 else -math.inf


def is_same(value: object, other: object) -> bool:
    """Say whether two values are the same text, number or boolean."""
    if isinstance(value, str):
        return isinstance(other, str) and value == other
    return value is other if isinstance(value, bool) else as_number(value) == as_number(other)


def is_among(value: object, values: Collection[object]) -> bool:
    """Say whether a value is one of several."""
    for each in values:
        if is_same(value, each):
            return True
    return False


def is_multiple_of(value: object, divisor: float) -> bool:
    """Say whether a value is a whole number of times `divisor`. As written, 0.3 is three times 0.1."""
    number = as_number(value)
    if not math.isfinite(number):
        return False
    if float(divisor).is_integer():
        return number % divisor == 0
    return Fraction(repr(number)) % Fraction(repr(divisor)) == 0


def is_prefixed_by(value: object, prefix: object) -> bool:
    """Say whether a value is text that starts with another."""
    return isinstance(value, str) and isinstance(prefix, str) and value.startswith(prefix)


def has_only_keys(value: object, keys: Collection[str]) -> bool:
    """Say whether a value is an object with no key but these."""
    return is_object(value) and all(as_text(key) in keys for key in value)


def is_empty(value: object) -> bool:
    """Say whether a value is a list without items."""
    return is_list(value) and not value


def some_item(value: object, test: Callable[[object], bool]) -> bool:
    """Say whether a value is a list in which an item passes a test."""
    return is_list(value) and any(map(test, value))


def every_item(value: object, test: Callable[[object], bool]) -> bool:
    """Say whether a value is a list in which all items pass a test."""
    return is_list(value) and all(map(test, value))
