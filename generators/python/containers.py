"""Checks of objects and lists."""

import math
from collections.abc import Collection

from . import messages
from .run import Key, Run
from .values import MISSING, JsonObject, is_list, is_object, list_keys
from .wording import advise, find_nearest, format_number


class Fields:
    """The names of an object's fields, in the spec's order and as a set."""

    def __init__(self, *names: str) -> None:
        self.ordered = names
        self.known = frozenset(names)


def enter_object(run: Run, key: Key, value: object, fields: Fields | None = None) -> JsonObject | None:
    """Step into an object, and report each key outside `fields`. The caller pops the trail."""
    if fields is not None and is_object(value) and fields.known.issuperset(value):
        run.trail.append(key)
        return value
    if not is_object(value) or not _has_text_keys(value):
        run.mismatch(key, value, messages.AN_OBJECT)
        return None
    run.trail.append(key)
    if fields:
        unused = [name for name in fields.ordered if name not in value]
        for name in list_other_keys(value, fields):
            run.fault(
                "unknown-field", name, messages.UNKNOWN_FIELD, advice=advise(find_nearest(name, unused))
            )
    return value


def _has_text_keys(keys: Collection[object]) -> bool:
    for key in keys:
        if not isinstance(key, str):
            return False
    return True


def list_other_keys(value: JsonObject, fields: Fields) -> list[str]:
    """List the keys of an object that its spec does not declare."""
    return [name for name in list_keys(value) if name not in fields.known]


def enter_list(
    run: Run, key: Key, value: object, *, min_items: float = 0, max_items: float = math.inf
) -> list[object] | None:
    """Step into a list, and report a length outside the limits. The caller pops the trail."""
    if not is_list(value):
        run.mismatch(key, value, messages.A_LIST)
        return None
    if len(value) < min_items:
        template = messages.NOT_EMPTY if min_items == 1 else messages.MIN_ITEMS
        run.fault("min-items", key, template, limit=format_number(min_items))
    if len(value) > max_items:
        template = messages.MAX_ONE_ITEM if max_items == 1 else messages.MAX_ITEMS
        run.fault("max-items", key, template, limit=format_number(max_items))
    run.trail.append(key)
    return value


def check_optional(run: Run, key: Key, value: object) -> bool:
    """Say whether a field that may be left out, but not be null, has a value."""
    return run.fault("type", key, messages.NOT_NULL) if value is None else value is not MISSING


def check_nullable(run: Run, key: Key, value: object) -> bool:
    """Say whether a field that may be null, but not left out, has a value."""
    return run.fault("required", key, messages.REQUIRED_OR_NULL) if value is MISSING else value is not None
