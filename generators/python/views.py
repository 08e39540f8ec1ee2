"""The parts of a view, which copies only what its profile may see, in the shape that the spec declares.

So a credential that nobody validated cannot carry anything else through. `MISSING` leaves a value out.
"""

from collections.abc import Callable, Collection, Mapping, Sequence
from contextvars import ContextVar
from datetime import datetime
from typing import Any, TypeAlias

from .containers import Fields, list_other_keys
from .instants import is_time, parse_date, parse_date_time, read_clock
from .results import Invalid, Valid
from .values import MISSING, JsonObject, is_list, is_object, is_same, list_keys, read

View: TypeAlias = Callable[[object, float], object]

_made: ContextVar[dict[tuple[View, int], object]] = ContextVar("made")
"""The views of recursive unions that the present call of `disclose` has made."""


def disclose(views: Mapping[str, View], credential: object, profile: object, now: datetime | None) -> Any:
    """Apply a profile's view. The caller names the type, which comes from the same projection."""
    if isinstance(credential, Valid | Invalid):
        raise TypeError(
            "A view is made of a credential, not of a validator's result. Pass the result's `value`."
        )
    if not isinstance(profile, str):
        raise TypeError(f'The argument "profile" must be the name of one profile: {", ".join(views)}.')
    if profile not in views:
        raise ValueError(f'"{profile}" is not a disclosure profile. Use one of: {", ".join(views)}.')
    if not is_object(credential):
        raise TypeError(
            f"A view is made of a dict, not of {type(credential).__name__}. Pass the `value` of a valid result."
        )
    token = _made.set({})
    try:
        view = views[profile](credential, read_clock(now))
    finally:
        _made.reset(token)
    return {} if view is MISSING else view


def view_once(view: View, value: object, now: float) -> object:
    """Make the view of a union that contains itself, once for each value."""
    made, key = _made.get(), (view, id(value))
    if key not in made:
        made[key] = view(value, now)
    return made[key]


def show_fact(fact: object, *, known: bool) -> object:
    """Show a statement about a value, if there is a value to make it about."""
    return fact if known else MISSING


def show_scalar(value: object) -> object:
    """Show text, a number or a boolean."""
    return value if isinstance(value, str | int | float) else MISSING


def show_year_month(value: object) -> object:
    """Show the year and month of a date or a date-time."""
    is_date = is_time(parse_date(value)) or is_time(parse_date_time(value))
    return value[:7] if is_date and isinstance(value, str) else MISSING


def show_items(value: object, show: Callable[[object], object]) -> object:
    """Show each item of a list, without those that give nothing."""
    return [item for item in map(show, value) if item is not MISSING] if is_list(value) else MISSING


def show_values(value: object, show: Callable[[object], object]) -> object:
    """Show each value of a map, without those that give nothing."""
    if not is_object(value):
        return MISSING
    return {key: item for key in list_keys(value) if (item := show(value[key])) is not MISSING}


def compact(view: JsonObject) -> JsonObject:
    """Leave out the fields that have no value."""
    return {name: value for name, value in view.items() if value is not MISSING and value is not None}


def pick_other_keys(value: JsonObject, fields: Fields) -> JsonObject:
    """Pick the keys of an open object that its spec does not declare."""
    return {name: value[name] for name in list_other_keys(value, fields)}


def keep_agreed(views: Sequence[object]) -> object:
    """Keep what the views of one value have in common, so that none shows what another withholds."""
    first = views[0]
    if all(view is first or is_same(view, first) for view in views):
        return first
    lists = [view for view in views if is_list(view)]
    # Lists that lost different items no longer line up.
    if len(lists) == len(views) and len({len(each) for each in lists}) == 1:
        return [item for item in map(keep_agreed, zip(*lists, strict=True)) if item is not MISSING]
    objects = [view for view in views if is_object(view)]
    if len(objects) < len(views):
        return MISSING
    parts = {key: keep_agreed([each.get(key, MISSING) for each in objects]) for key in objects[0]}
    return {key: part for key, part in parts.items() if part is not MISSING}


def keep_entries(view: object, path: Sequence[str], fields: Collection[str]) -> object:
    """Keep only the assurance entries that are for one of `fields`, and whose field the view has."""
    entries = read(view, path)
    if not is_object(view) or not is_object(entries):
        return view
    kept = {name: entry for name, entry in entries.items() if name in fields and _holds_field(view, name)}
    return _replace(view, path, kept)


def _holds_field(view: object, name: str) -> bool:
    """Say whether a view has a value at a dotted path, whose keys may have dots of their own."""
    if not is_object(view):
        return False
    return name in view or any(
        name.startswith(f"{key}.") and _holds_field(view[key], name[len(key) + 1 :])
        for key in list_keys(view)
    )


def _replace(holder: object, path: Sequence[str], value: object) -> object:
    """Copy the objects along a path, because a view may share them with the credential."""
    if not path or not is_object(holder):
        return value
    return {**holder, path[0]: _replace(holder[path[0]], path[1:], value)}
