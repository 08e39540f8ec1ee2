"""Writes the parts of a message, to the letter as the TypeScript validators do."""

import json
import re
from collections.abc import Iterable
from decimal import Decimal

from . import messages

SPACES = (
    "\t\n\v\f\r \xa0\u1680\u2000\u2001\u2002\u2003\u2004\u2005\u2006\u2007\u2008\u2009\u200a"
    "\u2028\u2029\u202f\u205f\u3000\ufeff"
)
"""What JavaScript counts as white space."""

_SEPARATORS = re.compile(f"[{SPACES}_-]")
_SURROGATE = re.compile(r"[\ud800-\udfff]")
_write_json = json.JSONEncoder(ensure_ascii=False).encode


def quote(text: str) -> str:
    """Put text in JSON's quotes. Half a surrogate pair is escaped, so the result can be printed."""
    quoted = _write_json(text)
    if quoted.isascii():
        return quoted
    return _SURROGATE.sub(lambda half: f"\\u{ord(half[0]):04x}", quoted)


def format_number(number: float) -> str:
    """Write a number as JavaScript does: `1`, `0.00001`, `1e-7`, `1e+21`."""
    if number == 0:
        return "0"
    shortest = repr(float(number))
    if 1e-6 <= abs(number) < 1e21:
        return format(Decimal(shortest), "f").removesuffix(".0")
    return shortest.replace("e-0", "e-")


def format_value(value: str | float) -> str:
    """Write text or a number as JSON."""
    return quote(value) if isinstance(value, str) else format_number(value)


def shorten(text: str, units: int) -> str:
    """Cut text to a number of UTF-16 code units."""
    return _encode(text[:units])[: units * 2].decode("utf-16-le", "surrogatepass")


def _encode(text: str) -> bytes:
    return text.encode("utf-16-le", "surrogatepass")


def advise(meant: str | None) -> str:
    """Word the advice for a name that is not known: the one that was meant, or to remove it."""
    return messages.REMOVE_IT if meant is None else messages.DID_YOU_MEAN.format(meant=quote(meant))


def find_nearest(word: str, candidates: Iterable[str]) -> str | None:
    """Find the word that was most likely meant: case and separators aside, a few slips away."""
    written = _list_units(word)
    best = None
    fewest = min(3, (len(written) + 1) // 3) + 1
    for candidate in candidates:
        meant = _list_units(candidate)
        if abs(len(meant) - len(written)) >= fewest:
            continue
        slips = _count_slips(written, meant, fewest)
        if slips < fewest:
            best, fewest = candidate, slips
    return best


def _list_units(word: str) -> list[int]:
    bare = _SEPARATORS.sub("", word.lower())
    return list(bare.encode() if bare.isascii() else memoryview(_encode(bare)).cast("H"))


def _count_slips(a: list[int], b: list[int], enough: int) -> int:
    """Count the insertions, deletions, replacements and swaps from `a` to `b`, up to `enough`."""
    older: list[int] = []
    previous = list(range(len(b) + 1))
    for row, unit in enumerate(a):
        current = [row + 1]
        for column, other in enumerate(b):
            slips = min(previous[column + 1] + 1, current[-1] + 1, previous[column] + (unit != other))
            if row and column and unit == b[column - 1] and other == a[row - 1]:
                slips = min(slips, older[column - 1] + 1)
            current.append(slips)
        if min(current) >= enough:
            return enough
        older, previous = previous, current
    return previous[-1]
