"""Evaluates changed parts again, running only the rules that a changed input reaches."""

import copy
from collections.abc import Iterator, Mapping, Sequence
from functools import lru_cache
from graphlib import TopologicalSorter
from typing import Any

from ..audit.replay import steps_in
from ..engine.apply import apply
from ..engine.evaluate import with_replacements
from ..engine.program import Program, paths_read
from ..engine.scope import Cell, Scope
from ..engine.step import Step
from ..model.parts import Part
from ..rulebook.kinds import catalog
from ..rulebook.kinds.names import CASES
from ..rulebook.language.gaps import Gap

# A scope by its position among those rerun, and a name in it.
_Place = tuple[int, str]
# A scope's kind, and the positions that each of its links leads to.
_Outline = tuple[str, tuple[tuple[str, tuple[int, ...]], ...]]


def linked(scope: Scope, link: str) -> tuple[Scope, ...]:
    target = scope.links.get(link, ())
    return (target,) if isinstance(target, Scope) else target


class Rerun:
    """For a set of scopes that no scope outside it reads. The scopes themselves are never changed.

    Unlike a replay, this follows what a rule can read and not what it did read, so an input may come or go.
    """

    def __init__(self, scopes: Sequence[Scope], program: Program) -> None:
        self._scopes = {scope.id: scope for scope in scopes}
        self._program = program
        positions = {scope.id: position for position, scope in enumerate(scopes)}
        self._order = _order(program, tuple(_outline(scope, positions) for scope in scopes))

    def __len__(self) -> int:
        return len(self._order)

    def fits(self, parts: Mapping[str, Part]) -> bool:
        """The parts are those of the scopes, linked and loaded alike."""
        return parts.keys() == self._scopes.keys() and all(
            _layout(part) == _layout(self._scopes[mark].part) for mark, part in parts.items()
        )

    def run(self, parts: Mapping[str, Part]) -> tuple[list[Scope], int]:
        """The scopes of parts that fit, and the number of steps that were computed."""
        scopes = list(self._copies(parts).values())
        changed = {
            (position, name)
            for position, scope in enumerate(scopes)
            for name in _rebound(scope, self._scopes[scope.id])
        }
        work = 0
        for place, reads in self._order:
            if not changed.isdisjoint(reads):
                scope, name = scopes[place[0]], place[1]
                cell = apply(scope, self._program.rules_for(scope.kind)[name])
                cell = with_replacements(cell, scope, {}) if scope.overrides else cell
                if not _is_same(cell, scope.cells[name]):
                    changed.add(place)
                scope.cells[name] = cell
                work += 1 if isinstance(cell, Step) else len(cell)
        return scopes, work

    def _copies(self, parts: Mapping[str, Part]) -> dict[str, Scope]:
        scopes = {mark: copy.copy(scope) for mark, scope in self._scopes.items()}
        stated: dict[int, dict[str, Any]] = {
            id(scopes[mark].cases): {case.name: case for case in part.cases}
            for mark, part in parts.items()
            if part.cases and part.cases != scopes[mark].part.cases
        }
        for mark, scope in scopes.items():
            scope.part, scope.cells = parts[mark], dict(scope.cells)
            scope.owner = scope.owner and scopes[scope.owner.id]
            scope.cases = stated.get(id(scope.cases), scope.cases)
            scope.links = {
                name: scopes.get(to.id, to) if isinstance(to, Scope) else tuple(scopes.get(one.id, one) for one in to)
                for name, to in scope.links.items()
            }
        return scopes


def _outline(scope: Scope, positions: Mapping[str, int]) -> _Outline:
    inside = {link: [positions[one.id] for one in linked(scope, link) if one.id in positions] for link in scope.links}
    return scope.kind.name, tuple((link, tuple(targets)) for link, targets in inside.items())


@lru_cache(maxsize=32)
def _order(program: Program, outlines: tuple[_Outline, ...]) -> list[tuple[_Place, frozenset[_Place]]]:
    """Each rule with what it can read, after all of that. Members that are built alike share one order."""
    links = [dict(links) for _, links in outlines]

    def places(position: int, path: tuple[str, ...]) -> list[_Place]:
        reached = [position]
        for link in path[:-1]:
            if link != CASES:
                reached = [target for source in reached for target in links[source].get(link, ())]
        return [(one, path[-1]) for one in reached]

    reads = {
        (position, name): frozenset(place for path in paths_read(tiers) for place in places(position, path))
        for position, (kind, _) in enumerate(outlines)
        for name, tiers in program.rules_for(catalog.kind(kind)).items()
    }
    graph = {place: reads.keys() & read for place, read in reads.items()}
    return [(place, reads[place]) for place in TopologicalSorter(graph).static_order()]


def _layout(part: Part) -> tuple[object, ...]:
    cases = None if part.cases is None else [case.name for case in part.cases]
    stated = [getattr(source.value, key, None) for source in part.sources for key in ("overrides", "evidence")]
    return part.kind, part.owner, part.links, part.actions, part.cases_of, cases, [one for one in stated if one]


def _rebound(scope: Scope, old: Scope) -> Iterator[str]:
    """Looks the inputs that were read up again, and yields those that changed."""
    if scope.cases is old.cases and scope.part.sources == old.part.sources and scope.part.facts == old.part.facts:
        return
    for name in scope.kind.inputs.keys() & old.cells.keys():
        if not _is_same(scope.bind(name), old.cells[name]):
            yield name


def _is_same(first: Cell, second: Cell) -> bool:
    return type(first) is type(second) and all(
        one.status == other.status and _is_same_value(one.value, other.value)
        for one, other in zip(steps_in(first), steps_in(second), strict=True)
    )


def _is_same_value(first: Any, second: Any) -> bool:
    if type(first) is not type(second):
        return False
    if type(first) is Gap:
        return (first.fields, first.reasons, first.absent) == (second.fields, second.reasons, second.absent)
    if type(first) is tuple:
        return len(first) == len(second) and all(map(_is_same_value, first, second))
    return bool(first == second)
