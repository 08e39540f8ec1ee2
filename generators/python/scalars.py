"""Checks of text, numbers and booleans. Each reports at most one fault, and never quotes the value."""

import math
import re
from collections.abc import Mapping

from . import messages
from .run import Key, Run
from .values import MISSING, as_number, is_multiple_of
from .wording import SPACES, advise, find_nearest, format_number, format_value

_MOST_LISTED = 24
_LEADING_NUMBER = re.compile(r"[+-]?(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:[eE][+-]?[0-9]+)?")


class Pattern:
    """A regular expression, and the same in words, to follow "must be"."""

    def __init__(self, source: str, *, form: str = "", non_ascii_form: str = "") -> None:
        self.search = re.compile(source, re.ASCII).search
        self.form = form
        self.non_ascii_form = non_ascii_form or form


class CodeList:
    """The codes of a format, written with spaces between, and the right one for each common mistake."""

    def __init__(self, codes: str, *, form: str, mistakes: Mapping[str, str]) -> None:
        self.codes = frozenset(codes.split())
        self.form = form
        self.mistakes = mistakes


def has_form(value: object, form: Pattern | CodeList) -> bool:
    """Say whether a value is text in which a pattern finds a match, or one of a list's codes."""
    if not isinstance(value, str):
        return False
    return value in form.codes if isinstance(form, CodeList) else form.search(value) is not None


def check_present(run: Run, key: Key, value: object) -> bool:
    """Check that a field which can hold anything holds something."""
    return (value is not None and value is not MISSING) or run.mismatch(key, value, messages.ANY_VALUE)


def check_boolean(run: Run, key: Key, value: object) -> bool:
    """Check that a value is `True` or `False`."""
    if isinstance(value, bool):
        return True
    form = messages.A_BOOLEAN
    return run.mismatch(
        key, value, messages.WITHOUT_QUOTES.format(form=form) if isinstance(value, str) else form
    )


def check_integer(
    run: Run, key: Key, value: object, *, minimum: float = -math.inf, maximum: float = math.inf
) -> bool:
    """Check a whole number, which `1.0` is and `True` is not."""
    number = as_number(value)
    if not number.is_integer():
        return _report_not_numeric(run, key, value, messages.A_WHOLE_NUMBER)
    return minimum <= number <= maximum or check_number(run, key, value, minimum=minimum, maximum=maximum)


def check_number(
    run: Run, key: Key, value: object, *, minimum: float = -math.inf, maximum: float = math.inf
) -> bool:
    """Check a finite number."""
    number = as_number(value)
    if not math.isfinite(number):
        return _report_not_numeric(run, key, value, messages.A_NUMBER)
    if number < minimum:
        return run.fault("minimum", key, messages.MINIMUM, limit=format_number(minimum))
    return number <= maximum or run.fault("maximum", key, messages.MAXIMUM, limit=format_number(maximum))


def check_number_enum(run: Run, key: Key, value: object, values: tuple[float, ...]) -> bool:
    """Check that a value is one of the listed numbers."""
    if as_number(value) in values:
        return True
    form = messages.BETWEEN_ITEMS.join(map(format_number, values))
    if len(values) > 1:
        form = messages.ALL_VALUES.format(values=form)
    if isinstance(value, int | float) and not isinstance(value, bool):
        return run.fault("enum", key, messages.MUST_BE, form=form)
    return run.mismatch(
        key, value, messages.WITHOUT_QUOTES.format(form=form) if isinstance(value, str) else form
    )


def check_multiple(run: Run, key: Key, value: object, divisor: float) -> bool:
    """Check that a number is a multiple of `divisor`."""
    return is_multiple_of(value, divisor) or run.fault(
        "multiple-of", key, messages.MULTIPLE_OF, divisor=format_number(divisor)
    )


def _report_not_numeric(run: Run, key: Key, value: object, form: str) -> bool:
    number = _LEADING_NUMBER.match(value.lstrip(SPACES)) if isinstance(value, str) else None
    if number and math.isfinite(float(number[0])):
        form = messages.WITHOUT_QUOTES.format(form=form)
    return run.mismatch(key, value, form)


def check_text(
    run: Run, key: Key, value: object, *, min_length: float = 0, max_length: float = math.inf
) -> bool:
    """Check text, with a length in code points."""
    if not isinstance(value, str):
        return _report_not_text(run, key, value, messages.A_TEXT)
    if len(value) > max_length:
        return run.fault("max-length", key, messages.MAX_LENGTH, limit=format_number(max_length))
    if len(value) >= min_length:
        return True
    template = messages.NOT_EMPTY if min_length == 1 else messages.MIN_LENGTH
    return run.fault("min-length", key, template, limit=format_number(min_length))


def _report_not_text(run: Run, key: Key, value: object, form: str) -> bool:
    return run.mismatch(
        key, value, messages.IN_QUOTES.format(form=form) if isinstance(value, int | float) else form
    )


def check_pattern(run: Run, key: Key, value: object, pattern: Pattern) -> bool:
    """Check text against a field's own pattern."""
    if not isinstance(value, str):
        return _report_not_text(run, key, value, pattern.form)
    return pattern.search(value) is not None or run.fault("pattern", key, messages.MUST_BE, form=pattern.form)


def check_format(run: Run, key: Key, value: object, pattern: Pattern) -> bool:
    """Check text against a format's pattern."""
    if not isinstance(value, str):
        return _report_not_text(run, key, value, pattern.form)
    if pattern.search(value) is not None:
        return True
    form = pattern.form if value.isascii() else pattern.non_ascii_form
    return run.fault("format", key, messages.MUST_BE, form=form)


def check_code(run: Run, key: Key, value: object, known: CodeList, *, conceal: bool = False) -> bool:
    """Check a code. With `conceal` the value may not be public, so no right one is suggested."""
    if not isinstance(value, str):
        return _report_not_text(run, key, value, known.form)
    if value in known.codes:
        return True
    upper = value.strip(SPACES).upper()
    for meant in () if conceal else (upper, upper.lower(), known.mistakes.get(upper)):
        if meant in known.codes:
            return run.fault("format", key, messages.WRONG_CODE, form=known.form, meant=meant)
    return run.fault("format", key, messages.MUST_BE, form=known.form)


def check_enum(run: Run, key: Key, value: object, values: tuple[str, ...], *, conceal: bool = False) -> bool:
    """Check a choice. With `conceal` the value may not be public, so no right one is suggested."""
    if isinstance(value, str) and value in values:
        return True
    form = messages.BETWEEN_ITEMS.join(map(format_value, values[:_MOST_LISTED]))
    if len(values) > 1:
        template = messages.FIRST_VALUES if len(values) > _MOST_LISTED else messages.ALL_VALUES
        form = template.format(values=form)
    if not isinstance(value, str):
        return _report_not_text(run, key, value, form)
    meant = None if conceal or len(values) == 1 else find_nearest(value, values)
    if meant is None:
        return run.fault("enum", key, messages.MUST_BE, form=form)
    return run.fault("enum", key, messages.MISSPELT_VALUE, advice=advise(meant))
