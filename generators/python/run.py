"""The state of one validation, and the ways to report a finding."""

from __future__ import annotations

import re
from collections.abc import Callable, Sequence
from copy import copy
from typing import Literal, NamedTuple, TypeAlias

from . import messages
from .results import Finding
from .values import MISSING, is_list, is_object
from .wording import quote, shorten

Key: TypeAlias = str | int | None
"""Where a value stands in its parent. The credential itself has `None`."""

_PLAIN_KEY = re.compile(r"[\w$@#-]{1,80}", re.ASCII)


class Rule(NamedTuple):
    """What a finding says of the rule that it comes from."""

    id: str
    severity: Literal["error", "warning", "production"]
    ref: str | None = None


class Run:
    """One validation. Paths and messages are built only when there is a fault."""

    __slots__ = ("attempts", "errors", "malformed", "now", "production", "strict", "trail", "warnings")

    def __init__(self, now: float, production: bool = False, strict: bool = False) -> None:
        self.now = now
        self.production = production
        self.strict = strict
        self.trail: list[Key] = []
        """The keys of the objects and lists that the check is inside."""
        self.errors: list[Finding] = []
        self.warnings: list[Finding] = []
        self.malformed: list[str] = []
        """The paths of the values that break their own definition. Rules stay silent about those."""
        self.attempts: dict[tuple[Check, str], Run] = {}
        """What each check has found at each place. All the attempts of one validation share it."""

    def step_into(self, *keys: Key) -> Run:
        """Give a run that adds to the same findings, from further inside the value."""
        inner = copy(self)
        inner.trail = [*self.trail, *keys]
        return inner

    def attempt(self, key: Key, value: object, check: Check) -> Run:
        """Run a check apart from the findings so far.

        On a list or an object it runs once for each place. Otherwise a type that contains itself
        could multiply the work at every level.
        """
        fresh = Run(self.now, self.production, self.strict)
        fresh.trail, fresh.attempts = self.trail, self.attempts
        is_container = is_object(value) or is_list(value)
        attempt = self.attempts.setdefault((check, self.point_to(key)), fresh) if is_container else fresh
        if attempt is fresh:
            check(attempt, key, value)
        return attempt

    def adopt(self, attempt: Run) -> None:
        """Add the findings of an attempt."""
        self.errors += attempt.errors
        self.warnings += attempt.warnings
        self.malformed += attempt.malformed

    def point_to(self, key: Key = None) -> str:
        """Give the JSON Pointer of the object that the check is inside, or of one of its values."""
        return to_pointer(*self.trail, key)

    def describe_place(self, key: Key = None) -> str:
        """Write a place for people, such as `address.lines[0]`."""
        place = ""
        for step in (*self.trail, key):
            if isinstance(step, int):
                place += f"[{step}]"
            elif step is None:
                continue
            elif _PLAIN_KEY.fullmatch(step):
                place += f".{step}" if place else step
            else:
                place += f"[{quote(shorten(step, 80))}]"
        return place

    def fault(self, code: str, key: Key, template: str, **values: object) -> Literal[False]:
        """Report a value that breaks its own definition."""
        path = self.point_to(key)
        place = self.describe_place(key) or messages.WHOLE_CREDENTIAL
        self.errors.append(Finding(code, path, template.format(place=place, **values)))
        self.malformed.append(path)
        return False

    def mismatch(self, key: Key, value: object, form: str) -> Literal[False]:
        """Report a value that is missing, or of the wrong kind."""
        if isinstance(key, str) and value is MISSING:
            return self.fault("required", key, messages.REQUIRED)
        if isinstance(key, str) and value is None:
            return self.fault("required", key, messages.REQUIRED_NOT_NULL)
        return self.fault("type", key, messages.MUST_BE, form=form)

    def report(self, rule: Rule, at: str, message: str, reads: Sequence[str] | None = None) -> None:
        """Report a broken rule, unless a value that it read is malformed.

        `at` and `reads` are JSON Pointers from the object that the check is inside, in which `*`
        stands for any item. By default, the rule has read the value at `at`.
        """
        base = to_pointer(*self.trail)
        # The faults inside this object are the latest ones.
        for path in reversed(self.malformed):
            if not path.startswith(f"{base}/"):
                break
            if any(_leads_to(path[len(base) :], read) for read in ([at] if reads is None else reads)):
                return
        if base:
            message = messages.NESTED_RULE.format(place=self.describe_place(), message=message)
        is_error = (
            self.strict or rule.severity == "error" or (rule.severity == "production" and self.production)
        )
        findings = self.errors if is_error else self.warnings
        findings.append(Finding(rule.id, base + at, message, rule.ref))


Check: TypeAlias = Callable[[Run, Key, object], object]


def to_pointer(*path: Key) -> str:
    """Write a path as a JSON Pointer."""
    pointer = ""
    for key in path:
        if key is not None:
            pointer += "/" + str(key).replace("~", "~0").replace("/", "~1")
    return pointer


def _leads_to(path: str, read: str) -> bool:
    steps, wanted = path.split("/"), read.split("/")
    return len(steps) <= len(wanted) and all(
        each in (step, "*") for step, each in zip(steps, wanted, strict=False)
    )
