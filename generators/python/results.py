"""What a validator returns."""

from dataclasses import dataclass
from typing import Generic, Literal, TypeAlias, TypeVar

T = TypeVar("T")


@dataclass(frozen=True, slots=True)
class Finding:
    """One fault in a credential. It never holds a value from the credential."""

    code: str
    """A rule's id, or a code such as `required` for a fault of structure."""
    path: str
    """A JSON Pointer to the value at fault, or to where a missing one belongs."""
    message: str
    ref: str | None = None
    """The rule's number in the prose standard, if it has one."""


@dataclass(slots=True)
class Valid(Generic[T]):
    """The result for a credential without errors. `value` is the input itself."""

    valid: Literal[True]
    value: T
    errors: list[Finding]
    warnings: list[Finding]

    def __bool__(self) -> Literal[True]:
        return True


@dataclass(slots=True)
class Invalid:
    """The result for a credential with errors. It is false in a condition."""

    valid: Literal[False]
    value: None
    errors: list[Finding]
    warnings: list[Finding]

    def __bool__(self) -> Literal[False]:
        return False


ValidationResult: TypeAlias = Valid[T] | Invalid
"""Test `valid`, and a type checker knows whether there is a `value`."""
