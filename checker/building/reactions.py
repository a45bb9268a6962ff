"""Finds the types of load that reach an element through the reactions that it carries."""

from collections.abc import Iterable
from typing import TYPE_CHECKING, NamedTuple, Protocol, runtime_checkable
from weakref import WeakKeyDictionary

from ..model.parts import Source

if TYPE_CHECKING:
    from ..model.design import Design


@runtime_checkable
class HandsOn(Protocol):
    """The model of an element with parts of kind `reaction`."""

    def load_types(self) -> set[str]:
        """Of the loads that it states itself, with `dead` for its own weight."""

    def carried(self) -> list[str]:
        """The ids of the reactions that it takes with `from`."""


def carried_load_types(design: "Design", reactions: Iterable[str]) -> set[str]:
    """An id that leads nowhere, and a loop, add nothing here: the engine refuses both."""
    found: set[str] = set()
    waiting, seen = list(reactions), set()
    while waiting:
        mark = waiting.pop().rpartition(".")[0]
        if mark in seen:
            continue
        seen.add(mark)
        # A purlin or girt takes its loads as a part of its building.
        if not any(mark in elements for elements in design.sections.values()):
            waiting.append(mark)
        for elements in design.sections.values():
            if mark in elements and isinstance(model := elements[mark].value, HandsOn):
                found |= model.load_types()
                waiting += model.carried()
    return found


def row_length(design: "Design", reaction: str) -> Source:
    """The field that gives the length along which a reaction repeats."""
    mark = reaction.rpartition(".")[0]
    for section, field in (("beams", "row_length"), ("columns", "length")):
        if mark in design.elements(section):
            return design.elements(section)[mark].at(field)
    return Source(None, ())


class Named(NamedTuple):
    """The ids of the reactions that members and foundations take, and of those that connections take."""

    received: frozenset[str]
    tied: frozenset[str]


_NAMED: "WeakKeyDictionary[Design, Named]" = WeakKeyDictionary()


def named_reactions(design: "Design") -> Named:
    def carried_by(*sections: str) -> frozenset[str]:
        models = (source.value for name in sections for source in design.elements(name).values())
        lists = (model.carried() if isinstance(model, HandsOn) else model.carries or () for model in models)
        return frozenset(reaction for reactions in lists for reaction in reactions)

    if design not in _NAMED:
        _NAMED[design] = Named(carried_by("beams", "columns", "foundations"), carried_by("connections"))
    return _NAMED[design]
