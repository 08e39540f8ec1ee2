"""The rules on how well a credential's fields were verified."""

from collections.abc import Mapping

from . import messages
from .run import Rule, Run, to_pointer
from .values import JsonObject, as_object, is_object, list_keys, read
from .wording import advise, find_nearest

Path = tuple[str, ...]


class Assurance:
    """What a credential's spec says about assurance."""

    def __init__(
        self,
        *,
        levels: tuple[str, ...],
        overall: tuple[Path, ...],
        entries: Path,
        level: str,
        minimums: Mapping[str, tuple[str, ...]],
        never_self_attested: tuple[str, ...],
        fields: tuple[str, ...],
        nested: tuple[Path, ...] = (),
    ) -> None:
        self.levels = levels
        """From self-attested up."""
        self.ranks = {name: rank for rank, name in enumerate(levels)}
        self.overall = overall
        """The fields that can hold the overall level."""
        self.entries = entries
        """The map from a field's name to its entry."""
        self.level = level
        """The key of an entry that holds its level."""
        self.minimums = [(name, self.ranks[name], held) for name, held in minimums.items()]
        """Each level above the lowest, with its rank and the fields that need it."""
        self.never_self_attested = frozenset(never_self_attested)
        self.fields = dict.fromkeys(fields)
        """The fields that can have an entry, in order. A nested one is named by its path, with dots."""
        self.nested = {".".join(path): path for path in nested}
        self._ample = self._list_levels_from(max((rank for _, rank, _ in self.minimums), default=0))
        self._enough = {field: self._list_levels_from(self._find_floor(field)) for field in fields}
        self.entries_pointer = to_pointer(entries[0])
        self.level_pointers = [to_pointer(*path) for path in (*overall, (*entries, "*", level))]

    def _find_floor(self, field: str) -> int:
        """Find the lowest rank that is enough for a field, and for the fields inside it."""
        floors = [int(field in self.never_self_attested)]
        for _, rank, held in self.minimums:
            if any(name == field or name.startswith(f"{field}.") for name in held):
                floors.append(rank)
        return max(floors)

    def _list_levels_from(self, rank: int) -> frozenset[str]:
        return frozenset(self.levels[rank:])

    def is_ample(self, credential: JsonObject) -> bool:
        """Say whether every level that a credential states is so high that no rule can be broken."""
        is_stated = False
        for path in self.overall:
            level = read(credential, path)
            if isinstance(level, str):
                if level not in self._ample:
                    return False
                is_stated = True
        entries = read(credential, self.entries)
        if is_object(entries):
            for field, entry in entries.items():
                level = entry.get(self.level) if is_object(entry) else None
                if not isinstance(level, str) or level not in self._enough.get(field, ()):
                    return False
        return is_stated


class Assured:
    """The levels that a credential states, each as its rank. One that is no level has -1."""

    __slots__ = ("_assurance", "_credential", "_entered", "_overall", "_ranks")

    def __init__(self, credential: JsonObject, assurance: Assurance) -> None:
        self._credential = credential
        self._assurance = assurance
        self._overall = -1
        for path in assurance.overall:
            level = read(credential, path)
            rank = assurance.ranks.get(level, -1) if isinstance(level, str) else -1
            if self._overall < 0 or 0 <= rank < self._overall:
                self._overall = rank
        self._ranks: dict[str, int] = {}
        entries = as_object(read(credential, assurance.entries)) or {}
        self._entered = list_keys(entries)
        for field in self._entered:
            if (level := read(entries[field], (assurance.level,))) is not None:
                self._ranks[field] = assurance.ranks.get(level, -1) if isinstance(level, str) else -1

    def check_minimums(self, run: Run, rule: Rule, message: str | None = None) -> None:
        """Report, in one finding, the fields that rank below their minimum."""
        assurance = self._assurance
        shortfalls: list[str] = []
        for level, needed, fields in assurance.minimums:
            if below := self._list_below(fields, needed):
                shortfalls.append(
                    messages.SHORTFALL.format(level=level, fields=messages.BETWEEN_ITEMS.join(below))
                )
        if not shortfalls:
            return
        advice = messages.BELOW_MINIMUM.format(levels=messages.BETWEEN_SHORTFALLS.join(shortfalls))
        if message:
            advice = messages.EXPLAINED_SHORTFALL.format(message=message, advice=advice)
        run.report(rule, assurance.entries_pointer, advice, assurance.level_pointers)

    def _list_below(self, fields: tuple[str, ...], needed: int) -> list[str]:
        credential, ranks, overall = self._credential, self._ranks, self._overall
        nested = self._assurance.nested
        if not ranks and not nested:
            return (
                [field for field in fields if credential.get(field) is not None] if overall < needed else []
            )
        return [
            field
            for field in fields
            if (
                self._is_nested_below(nested[field], needed)
                if field in nested
                else credential.get(field) is not None and ranks.get(field, overall) < needed
            )
        ]

    def _is_nested_below(self, path: Path, needed: int) -> bool:
        if read(self._credential, path) is None:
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
