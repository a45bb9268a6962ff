"""The one index of the links between the elements of a design. Building it and asking it take linear time.

It holds links as they are stated. One that leads nowhere, or round in a loop, adds nothing; the engine refuses both.
"""

from collections.abc import Callable, Iterable, Sequence, Set
from typing import TypeVar, cast

from .design import Design
from .links import MAY_LIFT, Flow, Link, Outlet, Role, giver_of
from .parts import Source

T = TypeVar("T")


class Index:
    """`flows` may ask the index for links, but not yet for types of load."""

    def __init__(self, design: Design, links: Iterable[Link], flows: Callable[["Index"], Iterable[Flow]]) -> None:
        self.design = design
        self._links: dict[tuple[Role, str, str], list[Link]] = {}
        for link in links:
            role = link.role
            for key in (("all", ""), ("holder", link.holder), ("target", link.target), ("giver", link.giver)):
                self._links.setdefault((role, *key), []).append(link)
        self._derived: dict[object, object] = {}
        self._rows: dict[Outlet, Source[object]] = {}
        self._types: dict[Outlet, set[str]] = {}
        self._spread(flows(self))

    def _spread(self, flows: Iterable[Flow]) -> None:
        """An outlet is visited again only when it gains a type, and there are few types."""
        types, feeds = self._types, dict[Outlet, list[Outlet]]()
        for flow in flows:
            types.setdefault(flow.outlet, set()).update(flow.types)
            for upstream in flow.fed_by:
                feeds.setdefault(upstream, []).append(flow.outlet)
            if flow.row:
                self._rows[flow.outlet] = flow.row
        waiting = list(types)
        while waiting:
            outlet = waiting.pop()
            for downstream in feeds.get(outlet, ()):
                if not types[outlet] <= types[downstream]:
                    types[downstream] |= types[outlet]
                    waiting.append(downstream)

    def every(self, role: Role) -> Sequence[Link]:
        return self._links.get((role, "all", ""), ())

    def held_by(self, role: Role, holder: str) -> Sequence[Link]:
        return self._links.get((role, "holder", holder), ())

    def to(self, role: Role, target: str) -> Sequence[Link]:
        return self._links.get((role, "target", target), ())

    def given_by(self, role: Role, giver: str) -> Sequence[Link]:
        return self._links.get((role, "giver", giver), ())

    def holders(self, role: Role, *targets: str) -> list[str]:
        """Each once, in the order of the file."""
        found = dict.fromkeys(link.holder for target in targets for link in self.to(role, target))
        return sorted(found, key=lambda mark: self.derived(_positions).get(mark, 0))

    def load_types(self, *outlets: Outlet) -> Set[str]:
        return {name for outlet in outlets for name in self._types.get(outlet, ()) if name != MAY_LIFT}

    def arriving(self, *reactions: str) -> Set[str]:
        """The types of load in these reactions."""
        return self.load_types(*map(giver_of, reactions))

    def may_lift(self, reaction: str) -> bool:
        return MAY_LIFT in self._types.get(giver_of(reaction), ())

    def row_length(self, reaction: str) -> Source[object]:
        return self._rows.get(giver_of(reaction)) or Source(None, ())

    def derived(self, view: Callable[["Index"], T]) -> T:
        """A view of the whole design that many elements need. It is made once, and lives as long as the index."""
        if view not in self._derived:
            self._derived[view] = view(self)
        return cast(T, self._derived[view])


def _positions(index: Index) -> dict[str, int]:
    marks = (mark for elements in index.design.sections.values() for mark in elements)
    return {mark: position for position, mark in enumerate(marks)}
