"""A credential as a value, for a program that handles several."""

import json
from collections.abc import Mapping
from datetime import datetime
from importlib import resources
from typing import Any, Generic, TypeVar

from .instants import read_clock
from .results import Invalid, Valid, ValidationResult
from .run import Check, Run
from .views import View, disclose

T = TypeVar("T")


class CredentialDefinition(Generic[T]):
    """All that a program needs to handle a credential without knowing it by name."""

    def __init__(self, *, id: str, name: str, version: str, check: Check, views: Mapping[str, View]) -> None:
        self.id = id
        """Such as `membership-v1`."""
        self.name = name
        self.version = version
        self.profiles = tuple(views)
        """The names of the disclosure profiles."""
        self._check = check
        self._views = views

    def validate(
        self, data: object, *, now: datetime | None = None, production: bool = False, strict: bool = False
    ) -> ValidationResult[T]:
        """Check parsed JSON against the credential's fields and rules. Bad input is a result."""
        run = Run(read_clock(now), production, strict)
        self._check(run, None, data)
        if run.errors:
            return Invalid(False, None, run.errors, run.warnings)
        # The checks have just shown that it is a `T`.
        value: Any = data
        return Valid(True, value, run.errors, run.warnings)

    def disclose(self, credential: T, profile: str, *, now: datetime | None = None) -> dict[str, object]:
        """Copy the part of a credential that a profile may see."""
        return disclose(self._views, credential, profile, now)

    def load_schema(self, *, strict: bool = False) -> dict[str, Any]:
        """Read the credential's JSON Schema. The strict one also enforces the warnings."""
        package = resources.files(__name__.rsplit(".", 2)[0])
        name = f"{self.id}.strict.schema.json" if strict else f"{self.id}.schema.json"
        return json.loads((package / "schemas" / name).read_text(encoding="utf-8"))
