"""Checks on the keys of the object, or the items of the list, that a run is inside."""

import math
from collections.abc import Iterable, Sequence

from . import messages
from .run import Check, Run
from .values import JsonObject, as_number, is_among, is_list, is_object, list_keys, read
from .wording import format_number, format_value, quote

_DEEPEST = 128
"""Values count as equal from where they pass this depth, which errs towards refusing."""


def check_key_count(run: Run, data: JsonObject, *, minimum: float = 0, maximum: float = math.inf) -> None:
    """Report an object with too few or too many keys."""
    if len(data) < minimum:
        template = messages.NOT_EMPTY if minimum == 1 else messages.MIN_KEYS
        run.fault("min-keys", None, template, limit=format_number(minimum))
    if len(data) > maximum:
        template = messages.MAX_ONE_KEY if maximum == 1 else messages.MAX_KEYS
        run.fault("max-keys", None, template, limit=format_number(maximum))


def check_keys(run: Run, names: Iterable[str], check: Check, *, form: str) -> None:
    """Report each key whose own text fails a check."""
    for name in names:
        if run.attempt(name, name, check).errors:
            run.fault("key", name, messages.WRONG_KEY, form=form)


def check_contains(
    run: Run, items: list[object], check: Check, *, form: str, minimum: float, maximum: float = math.inf
) -> None:
    """Report a list in which too few or too many items pass a check."""
    count = sum(not run.attempt(index, item, check).errors for index, item in enumerate(items))
    if count < minimum:
        run.fault("min-contains", None, messages.MIN_CONTAINS, limit=format_number(minimum), form=form)
    if count > maximum:
        run.fault("max-contains", None, messages.MAX_CONTAINS, limit=format_number(maximum), form=form)


def check_start(run: Run, items: list[object], *positions: Sequence[str]) -> None:
    """Report each of the first items that is none of the values for its position."""
    for index, (item, values) in enumerate(zip(items, positions, strict=False)):
        if not is_among(item, values) and run.point_to(index) not in run.malformed:
            form = messages.BETWEEN_CHOICES.join(map(format_value, values))
            run.fault("enum", index, messages.MUST_BE, form=form)


def check_unique(run: Run, items: list[object]) -> None:
    """Report each item that repeats an earlier one."""
    seen: dict[str, int] = {}
    for index, item in enumerate(items):
        first = seen.setdefault(_write_canonically(item), index)
        if first != index:
            run.fault("unique", index, messages.REPEATED_ITEM, first=first)


def check_unique_by(run: Run, items: list[object], key: str) -> None:
    """Report each item whose value at `key` repeats that of an earlier one."""
    seen: dict[str, int] = {}
    for index, item in enumerate(items):
        value = read(item, (key,))
        first = index if value is None else seen.setdefault(_write_canonically(value), index)
        if first != index:
            run.step_into(index).fault("unique", key, messages.REPEATED_KEY, first=first)


def _write_canonically(root: object) -> str:
    """Write a value as text that only an equal value shares."""
    deepest = 0

    def write(value: object, depth: int) -> str:
        nonlocal deepest
        if isinstance(value, str):
            return quote(value)
        deepest = max(deepest, depth)
        if deepest > _DEEPEST:
            return ""
        if is_list(value):
            return f"[{','.join([write(item, depth + 1) for item in value])}]"
        if is_object(value) and len(keys := list_keys(value)) == len(value):
            parts = [f"{quote(key)}:{write(value[key], depth + 1)}" for key in sorted(keys)]
            return f"{{{','.join(parts)}}}"
        if value is None or isinstance(value, bool):
            return str(value)
        # What JSON cannot hold is the same only as itself.
        return format_number(as_number(value)) if isinstance(value, int | float) else f"<{id(value)}>"

    return write(root, 0)
