"""The parts of a design, as the engine sees them: a kind, the fields behind it, and links to other parts."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from ..errors import FieldPath


class Single(list[Any]):
    """A list of one item that the file gives without a list around it."""


class Source(NamedTuple):
    """A validated value and the field that it came from. The value is None where the field is absent."""

    value: Any
    path: FieldPath

    def at(self, *keys: str | int) -> "Source":
        value = self.value
        for key in keys:
            if value is None:
                break
            if isinstance(key, int):
                value = value[key]
            else:
                value = value.get(key) if isinstance(value, dict) else getattr(value, key)
        return Source(value, (*self.path, *keys))

    def each(self) -> list["Source"]:
        """The items of a list field."""
        if isinstance(self.value, Single):
            return [Source(self.value[0], self.path)]
        return [self.at(index) for index in range(len(self.value or ()))]


Fact = Source | float | bool | str | tuple[float, ...] | tuple[str, ...]


@dataclass(frozen=True)
class Case:
    """A load case that the design states. Per-case inputs come from `facts`, or else from fields of `source`."""

    name: str
    source: Source | None = None
    facts: Mapping[str, Fact] = field(default_factory=dict)


@dataclass(frozen=True, eq=False)
class Part:
    """An element, or a part of one.

    An input of the part's kind comes from `facts` if it is there, or else from the first of `sources` that
    states its field. `links` name other parts by id. A part has its own `cases`; or gets the standard's
    combinations of its `actions`; or shares the cases of the part `cases_of`, or else of its `owner`.
    """

    id: str
    kind: str
    title: str
    sources: Sequence[Source]
    owner: str | None = None
    facts: Mapping[str, Fact] = field(default_factory=dict)
    links: Mapping[str, str | Sequence[str]] = field(default_factory=dict)
    cases: Sequence[Case] | None = None
    actions: frozenset[str] | None = None
    cases_of: str | None = None

    @property
    def path(self) -> FieldPath:
        return self.sources[0].path if self.sources else ()
