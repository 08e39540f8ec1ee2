"""Limits the depth of a value whose type contains itself."""

from . import messages
from .run import Key, Run
from .values import as_list, as_object, list_keys

_MOST_REVISITS = 100_000
"""An object in memory may stand in many places, and is walked in each. This many extra visits are allowed."""


def check_depth(run: Run, key: Key, value: object, *, limit: int) -> bool:
    """Report the first place at which a value has more than `limit` levels of lists and objects."""
    way = _find_too_deep(value, limit)
    return way is None or run.step_into(key, *way).fault("too-deep", None, messages.TOO_DEEP, limit=limit)


def is_shallow(value: object, *, limit: int) -> bool:
    """Say whether a value has at most `limit` levels. One that contains itself has more."""
    return _find_too_deep(value, limit) is None


def _find_too_deep(root: object, limit: int) -> list[Key] | None:
    seen: set[int] = set()
    revisits = 0

    def search(value: object, level: int) -> list[Key] | None:
        nonlocal revisits
        if (fields := as_object(value)) is not None:
            parts = ((name, fields[name]) for name in list_keys(fields))
        elif (items := as_list(value)) is not None:
            parts = enumerate(items)
        else:
            return None
        revisits += id(value) in seen
        if level > limit or revisits > _MOST_REVISITS:
            return []
        seen.add(id(value))
        for key, part in parts:
            if (rest := search(part, level + 1)) is not None:
                return [key, *rest]
        return None

    return search(root, 1)
