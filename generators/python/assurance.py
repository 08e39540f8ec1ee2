"""The rules on how well a credential's fields were verified."""

from collections.abc import Mapping
from typing import NamedTuple

from . import messages
from .run import Rule, Run, to_pointer
from .values import JsonObject, as_object, is_among, list_keys, read
from .wording import advise, find_nearest

Path = tuple[str, ...]


class Assurance(NamedTuple):
    """What a credential's spec says about assurance."""

    levels: tuple[str, ...]
    """From self-attested up."""
    overall: tuple[Path, ...]
    """The fields that can hold the overall level."""
    entries: Path
    """The map from a field's name to its entry."""
    level: str
    """The key of an entry that holds its level."""
    minimums: Mapping[str, tuple[str, ...]]
    """The fields that need more than the lowest level, by that minimum."""
    never_self_attested: tuple[str, ...]
    fields: tuple[str, ...]
    """The fields that can have an entry. A nested one is named by its path, with dots."""
    nested: tuple[Path, ...] = ()


class Assured:
    """The levels that a credential states, each as its rank. One that is no level has -1."""

    def __init__(self, credential: JsonObject, assurance: Assurance) -> None:
        self._credential = credential
        self._assurance = assurance
        self._nested = {".".join(path): path for path in assurance.nested}
        levels = assurance.levels
        stated = [read(credential, *path) for path in assurance.overall]
        self._overall = next((rank for rank, level in enumerate(levels) if is_among(level, stated)), -1)
        entries = as_object(read(credential, *assurance.entries)) or {}
        self._entered = list_keys(entries)
        self._ranks: dict[str, int] = {}
        for field in self._entered:
            level = read(entries[field], assurance.level)
            if isinstance(level, str) and level in levels:
                self._ranks[field] = levels.index(level)
            elif level is not None:
                self._ranks[field] = -1

    def check_minimums(self, run: Run, rule: Rule, message: str | None = None) -> None:
        """Report, in one finding, the fields that rank below their minimum."""
        assurance = self._assurance
        lowest = min([self._overall, *self._ranks.values()])
        shortfalls: list[str] = []
        for level, fields in assurance.minimums.items():
            needed = assurance.levels.index(level)
            if lowest < needed and (below := [field for field in fields if self._is_below(field, needed)]):
                shortfalls.append(
                    messages.SHORTFALL.format(level=level, fields=messages.BETWEEN_ITEMS.join(below))
                )
        if not shortfalls:
            return
        advice = messages.BELOW_MINIMUM.format(levels=messages.BETWEEN_SHORTFALLS.join(shortfalls))
        if message:
            advice = messages.EXPLAINED_SHORTFALL.format(message=message, advice=advice)
        reads = [
            to_pointer(*path) for path in (*assurance.overall, (*assurance.entries, "*", assurance.level))
        ]
        run.report(rule, to_pointer(assurance.entries[0]), advice, reads)

    def _is_below(self, field: str, needed: int) -> bool:
        path = self._nested.get(field)
        if path is None:
            return self._ranks.get(field, self._overall) < needed and self._credential.get(field) is not None
        if read(self._credential, *path) is None:
            return False
        # A field with no level of its own has that of the nearest field that holds it.
        for length in range(len(path), 0, -1):
            name = ".".join(path[:length])
            if name in self._ranks and name in self._assurance.fields:
                return self._ranks[name] < needed
        return self._overall < needed

    def check_self_attested(self, run: Run, rule: Rule, message: str | None = None) -> None:
        """Report each entry with the lowest level whose field must never have it."""
        assurance = self._assurance
        for field, rank in self._ranks.items():
            if rank == 0 and field in assurance.never_self_attested:
                usual = messages.SELF_ATTESTED.format(field=field, level=assurance.levels[0])
                run.report(rule, to_pointer(*assurance.entries, field, assurance.level), message or usual)

    def check_entry_names(self, run: Run, rule: Rule, message: str | None = None) -> None:
        """Report each entry that is for no field."""
        assurance = self._assurance
        for field in self._entered:
            if field not in assurance.fields:
                usual = messages.UNKNOWN_ENTRY.format(advice=advise(find_nearest(field, assurance.fields)))
                run.report(rule, to_pointer(*assurance.entries, field), message or usual, reads=())
