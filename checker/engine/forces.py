"""The ledger of forces: what a part gives off must reach a check of each element that takes it, or be handed on."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from ..rulebook.kinds.models import Force
from ..rulebook.kinds.names import CASES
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
            used = _values_used(family)
            for giver, takers in taken.items():
                yield from _dropped(giver, takers, used)


def _taken(family: Sequence[Scope]) -> dict[Scope, list[Scope]]:
    """The parts of other elements that give off forces, each with the parts here that link to it."""
    taken: dict[Scope, list[Scope]] = {}
    for scope in family:
        for other in (other for link in scope.links for other in scope.linked([link])):
            if other.kind.gives and other.root.id != scope.root.id:
                taken.setdefault(other, []).append(scope)
    return taken


def _dropped(giver: Scope, takers: Sequence[Scope], used: set[tuple[str, str]]) -> Iterator[Dropped]:
    for force in giver.kind.gives:
        unused = [name for name in force.values if (giver.id, name) not in used and _is_nonzero(giver, name)]
        owing = [one for one in takers if not _is_excused(one, force)] if unused else []
        if owing and not _is_excused(giver, force):
            steps = (step for name in unused for step in giver.steps(name) if step.is_known)
            yield Dropped(owing[0], force, max(steps, key=lambda step: abs(step.value)))


def _is_nonzero(scope: Scope, name: str) -> bool:
    value = scope.value(name)
    return any(isinstance(one, int | float) and one != 0 for one in (value if type(value) is list else [value]))


def _is_excused(scope: Scope, force: Force) -> bool:
    return any(name in scope.slots.rules and scope.value(name) is True for name in force.unless)


def _values_used(family: Sequence[Scope]) -> set[tuple[str, str]]:
    """What the checks of an element, and the forces that it gives off itself, were computed from."""
    waiting = [
        (scope, name)
        for scope in family
        for name in (*scope.slots.checks, *(name for force in scope.kind.gives for name in force.values))
        if name in scope.slots.rules
    ]
    if any(map(_lacks_input, family)):
        # A check that stops early has not read all that it will, and is open already.
        waiting = [(scope, name) for scope in family for name in scope.slots.rules]
    used, root = {(scope.id, name) for scope, name in waiting}, family[0].root.id
    while waiting:
        scope, name = waiting.pop()
        routes = scope.routes[scope.slots.of_name[name]]
        paths = {path for route in (routes if type(routes) is list else [routes]) if route for path in route.paths}
        for *links, read in paths:
            for other in [scope] if links in ([], [CASES]) else scope.linked(links):
                if (other.id, read) not in used:
                    used.add((other.id, read))
                    if other.root.id == root and read in other.slots.rules:
                        waiting.append((other, read))
    return used


def _lacks_input(scope: Scope) -> bool:
    outcomes = (one for held in scope.outcomes.values() for one in (held if type(held) is list else [held]))
    return any(one.status in ("missing", "blocked") for one in outcomes)
