"""The parts of a design, as the engine sees them: a kind, the fields behind it, and links to other parts."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Any, Generic, NamedTuple, TypeVar

from ..errors import FieldPath
from .documents import NoDocument

if TYPE_CHECKING:
    import typing_extensions

    T_co = typing_extensions.TypeVar("T_co", covariant=True, default=Any)
else:
    T_co = TypeVar("T_co", covariant=True)
U = TypeVar("U")


class Single(list[Any]):
    """A list of one item that the file gives without a list around it."""


class Source(NamedTuple, Generic[T_co]):
    """A validated value and the field that it came from. The value is None where the field is absent."""

    value: T_co
    path: FieldPath

    def at(self, *keys: str | int) -> "Source[object]":
        """A field within this one. `of`, `each` and `figure` give its value a type."""
        value: Any = self.value
        for key in keys:
            if value is None:
                break
            if isinstance(key, int):
                value = value[key]
            else:
                value = value.get(key) if isinstance(value, dict) else getattr(value, key)
        return Source(value, self.path + keys)

    def of(self, kind: type[U]) -> "Source[U]":
        """A field that is known to be stated."""
        if not isinstance(self.value, kind):
            raise TypeError(f"{self.path} holds {self.value!r}, which is no {kind.__name__}.")
        return Source(self.value, self.path)

    def each(self, kind: type[U]) -> "list[Source[U]]":
        """The items of a list field, or none where it is absent."""
        if self.value is None:
            return []
        items = self.of(list).value
        if isinstance(items, Single):
            return [Source(items[0], self.path).of(kind)]
        return [Source(item, (*self.path, index)).of(kind) for index, item in enumerate(items)]

    @property
    def is_stated(self) -> bool:
        return self.value is not None and not isinstance(self.value, NoDocument)

    @property
    def figure(self) -> float:
        """The value, or zero where the field is absent."""
        return 0.0 if self.value is None else self.of(float).value

    @property
    def or_zero(self) -> "Fact":
        return 0.0 if self.value is None else self

    def within(self, element: "Source[object]") -> FieldPath:
        return self.path[len(element.path) :]


Fact = Source[object] | float | bool | str | tuple[float, ...] | tuple[str, ...]
Facts = dict[str, Fact]
# The ids of the parts that each link of a kind leads to.
Links = dict[str, str | Sequence[str]]


@dataclass(frozen=True)
class Case:
    """A load case that the design states. Per-case inputs come from `facts`, or else from fields of `source`."""

    name: str
    source: Source | None = None
    facts: Mapping[str, Fact] = field(default_factory=dict)


# Nothing changes a part once it is built. It is not frozen because that makes it slower to build.
@dataclass(eq=False)
class Part:
    """An element, or a part of one.

    An input of the part's kind comes from `facts` if it is there, or else from the first of `sources` that
    states its field. `links` name other parts by id. A part has its own `cases`, the standard's
    combinations of its `actions`, or both; or it shares the cases of the part `cases_of`, or else of its `owner`.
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


def ids(parts: Sequence[Part]) -> list[str]:
    return [part.id for part in parts]


def spoken(name: str) -> str:
    return name.replace("_", " ")
