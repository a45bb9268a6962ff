"""The ledger of forces: what a part gives off must reach a check of each element that takes it, or be handed on."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from ..rulebook.kinds.models import Force
from .program import Slots
from .scope import Scope
from .step import Step

# The key under `evidence` that names a calculation for the forces that an element does not check.
EVIDENCE_KEY = "forces_carried"


class Dropped(NamedTuple):
    """`greatest` is the largest value of the force that nothing in the element of `taker` used."""

    taker: Scope
    force: Force
    greatest: Step


def dropped_forces(scopes: Sequence[Scope]) -> Iterator[Dropped]:
    families: dict[str, list[Scope]] = {}
    for scope in scopes:
        families.setdefault(scope.root.id, []).append(scope)
    for family in families.values():
        if taken := _taken(family):
            used = _Uses(family)
            for giver, takers in taken.items():
                yield from _dropped(giver, takers, used)


def _taken(family: Sequence[Scope]) -> dict[Scope, list[Scope]]:
    """The parts of other elements that give off forces, each with the parts here that link to it."""
    taken: dict[Scope, list[Scope]] = {}
    for scope in family:
        for ids in scope.links.values():
            for mark in (ids,) if isinstance(ids, str) else ids:
                if (other := scope.scopes[mark]).kind.gives and other.root.id != scope.root.id:
                    taken.setdefault(other, []).append(scope)
    return taken


def _dropped(giver: Scope, takers: Sequence[Scope], used: "_Uses") -> Iterator[Dropped]:
    for force in giver.kind.gives:
        unused = [name for name in force.values if _is_nonzero(giver, name) and not used.counts(giver, name)]
        owing = [one for one in takers if not _is_excused(one, force)] if unused else []
        if owing and not _is_excused(giver, force):
            steps = (step for name in unused for step in giver.steps(name) if step.is_known)
            yield Dropped(owing[0], force, max(steps, key=lambda step: abs(step.value)))


def _is_nonzero(scope: Scope, name: str) -> bool:
    value = scope.value(name)
    return any(isinstance(one, int | float) and one != 0 for one in (value if type(value) is list else [value]))


def _is_excused(scope: Scope, force: Force) -> bool:
    return any(name in scope.slots.rules and scope.value(name) is True for name in force.unless)


class _Uses:
    """Tells whether a value leads to a check of an element, or to a force that the element gives off itself."""

    def __init__(self, family: Sequence[Scope]) -> None:
        self._by_kind: dict[Slots, list[Scope]] = {}
        for scope in family:
            self._by_kind.setdefault(scope.slots, []).append(scope)
        # A check that stops early has not read all that it will, and is open already.
        self._is_open = any(map(_lacks_input, family))
        self._found: dict[tuple[str, str], bool] = {}

    def counts(self, source: Scope, name: str) -> bool:
        if (source.id, name) not in self._found:
            self._found[source.id, name] = any(
                self._is_open or _is_an_end(scope, reader) or self.counts(scope, reader)
                for scope, reader in self._readers(source, name)
            )
        return self._found[source.id, name]

    def _readers(self, source: Scope, name: str) -> Iterator[tuple[Scope, str]]:
        for slots, scopes in self._by_kind.items():
            for slot in slots.ending_in.get(name, ()):
                path = slots.paths[slot]
                for scope in scopes:
                    if scope.values[slot] is not None and source in scope.linked(path[:-1]):
                        for reader in slots.readers[slot]:
                            routes = scope.routes[reader]
                            if any(one and path in one.paths for one in (routes if type(routes) is list else [routes])):
                                yield scope, slots.paths[reader][0]


def _is_an_end(scope: Scope, name: str) -> bool:
    return scope.slots.rules[name][0][0].is_check or any(name in force.values for force in scope.kind.gives)


def _lacks_input(scope: Scope) -> bool:
    outcomes = (one for held in scope.outcomes.values() for one in (held if type(held) is list else [held]))
    return any(one.status in ("missing", "blocked") for one in outcomes)
