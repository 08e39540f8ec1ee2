"""Checks a value that can take one of several forms."""

from collections.abc import Iterable, Sequence
from dataclasses import replace
from typing import NamedTuple

from . import messages
from .containers import Fields
from .run import Check, Key, Run
from .scalars import check_enum
from .values import MISSING, is_object

_KINDS = (
    (str, "string"),
    (bool, "boolean"),
    (int, "number"),
    (float, "number"),
    (dict, "object"),
    (list, "array"),
    (type(None), "null"),
)


class Alternative(NamedTuple):
    """One form of a union."""

    check: Check
    kinds: tuple[str, ...]
    """The kinds of JSON value that it can accept."""
    form: str
    """The alternative in words, to follow "must be"."""
    fields: Fields | None = None
    tags: tuple[str, ...] = ()
    """The values of the union's tag that pick it."""


def check_union(
    run: Run, key: Key, value: object, alternatives: Sequence[Alternative], *, recursive: bool = False
) -> None:
    """Accept a value that any alternative accepts, or else report the faults of the closest alone."""
    kind = _classify(value)
    fitting = [each for each in alternatives if kind in each.kinds]
    if not fitting or (value is None and not isinstance(key, int)):
        run.mismatch(key, value, _describe_forms(alternatives))
        return
    before = len(run.errors)
    if len(fitting) == 1 and not recursive:
        chosen = fitting[0]
        chosen.check(run, key, value)
    else:
        chosen = _check_closest(run, key, value, fitting)
    if len(run.errors) == before or kind in ("object", "array", "null"):
        return

    # A scalar that fits no alternative may have been meant as any of them.
    form = _describe_forms(each for each in alternatives if each is not chosen)
    run.errors[before:] = [
        replace(error, message=messages.OTHER_FORMS.format(message=error.message, form=form))
        for error in run.errors[before:]
    ]


def check_one_of(run: Run, key: Key, value: object, alternatives: Sequence[Alternative]) -> None:
    """Accept a value that exactly one alternative accepts."""
    count = 0
    for alternative in alternatives:
        count += not run.attempt(key, value, alternative.check).errors
    if count > 1:
        run.fault("one-of", key, messages.SEVERAL_FORMS, count=count)
    else:
        check_union(run, key, value, alternatives, recursive=True)


def check_tagged(
    run: Run, key: Key, value: object, alternatives: Sequence[Alternative], *, tag: str, conceal: bool = False
) -> None:
    """Check an object as the alternative that its tag picks."""
    if not is_object(value):
        run.mismatch(key, value, messages.AN_OBJECT)
        return
    stated = value.get(tag, MISSING)
    for alternative in alternatives:
        if isinstance(stated, str) and stated in alternative.tags:
            alternative.check(run, key, value)
            return
    tags = tuple(each for alternative in alternatives for each in alternative.tags)
    check_enum(run.step_into(key), tag, stated, tags, conceal=conceal)
    # Nothing else in the object has been checked, so no rule may rely on it.
    run.malformed.append(run.point_to(key))


def _classify(value: object) -> str | None:
    return next((name for cls, name in _KINDS if isinstance(value, cls)), None)


def _check_closest(run: Run, key: Key, value: object, alternatives: Sequence[Alternative]) -> Alternative:
    """Try each alternative apart, and keep the findings of the first that accepts, or the closest."""
    attempts: list[tuple[Alternative, Run]] = []
    for alternative in sorted(alternatives, key=lambda each: -_count_known_keys(value, each)):
        attempt = run.attempt(key, value, alternative.check)
        if not attempt.errors:
            attempts = [(alternative, attempt)]
            break
        attempts.append((alternative, attempt))
    # A value that only breaks an alternative's rules is closer than one that lacks its structure.
    chosen, attempt = min(
        attempts,
        key=lambda each: (-_count_known_keys(value, each[0]), len(each[1].malformed), len(each[1].errors)),
    )
    run.adopt(attempt)
    return chosen


def _count_known_keys(value: object, alternative: Alternative) -> int:
    fields = alternative.fields
    return len(fields.known.intersection(value)) if fields and is_object(value) else 0


def _describe_forms(alternatives: Iterable[Alternative]) -> str:
    return messages.BETWEEN_FORMS.join(dict.fromkeys(each.form for each in alternatives))


def conforms(value: object, check: Check) -> bool:
    """Say whether a value has the structure of an alternative, whatever the rules say."""
    run = Run(now=0)
    check(run, None, value)
    return not run.malformed
