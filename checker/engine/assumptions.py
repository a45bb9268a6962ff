"""Turns a failure that rests only on a default on the safe side into a question for that field."""

from collections.abc import Iterator, Mapping, Sequence
from functools import cache

from ..rulebook.language.gaps import Gap
from .scope import Scope
from .step import Assumption, BothWays, Outcome, Stated, Status, Step, severity
from .update import Dependents, Update

_DECIDED: tuple[Status, ...] = ("fail", "blocked")
# Without a bound, each failure along a chain of members would walk the whole chain. Past it a failure stands.
_ELEMENTS_SEARCHED = 25


def question_assumptions(scopes: Mapping[str, Scope], dependents: Dependents) -> None:
    findings = list(_failed(scopes))
    assumed: dict[str, list[Step]] = {}
    for step in _on_the_safe_side(scopes) if findings else ():
        assumed.setdefault(step.name, []).append(step)

    @cache
    def at_best(names: frozenset[str]) -> Update:
        steps = (step for name in names for step in assumed[name])
        return Update(dependents).pin({step: _best_value(step, scopes) for step in steps}).run()

    def worst(cases: Sequence[Step], names: frozenset[str]) -> Step:
        return min(at_best(names).scope(cases[0].element).steps(cases[0].name), key=severity)

    questions = []
    for cases in findings if assumed else ():
        needed = frozenset(assumed)
        best = worst(cases, needed)
        if best.status in _DECIDED:
            continue
        pinned = [step for step in _near([*cases, best], scopes) if step.is_assumed]
        needed &= {step.name for step in pinned}
        for name in sorted(needed):
            if len(needed) > 1 and worst(cases, needed - {name}).status not in _DECIDED:
                needed -= {name}
        if needed and (best := worst(cases, needed)).status not in _DECIDED:
            questions.append((cases, [step for step in pinned if step.name in needed], best))
    for cases, inputs, best in questions:
        _ask(scopes[cases[0].element], cases, inputs, best)
    for scope in scopes.values() if questions else ():
        scope.forget_steps()


def _near(steps: list[Step], scopes: Mapping[str, Scope]) -> list[Step]:
    """The steps and what they were computed from, within the nearest elements."""
    seen, elements = set(steps), set[str]()
    for step in steps:
        root = scopes[step.element].root.id
        if len(elements) < _ELEMENTS_SEARCHED or root in elements:
            elements.add(root)
            fresh = [source for source in step.sources() if source not in seen]
            seen.update(fresh)
            steps += fresh
    return steps


def _failed(scopes: Mapping[str, Scope]) -> Iterator[list[Step]]:
    for scope in scopes.values():
        for slot, outcome in scope.outcomes.items():
            if any(one.status in _DECIDED for one in outcome) if type(outcome) is list else outcome.status in _DECIDED:
                yield scope.steps(scope.slots.paths[slot][0])


def _on_the_safe_side(scopes: Mapping[str, Scope]) -> Iterator[Step]:
    for scope in scopes.values():
        for slot, finder in scope.slots.finders.items():
            if finder.at_best is not None and scope.values[slot] is not None:
                yield from (step for step in scope.steps(finder.name) if step.is_assumed)


def _best_value(step: Step, scopes: Mapping[str, Scope]) -> object:
    slots = scopes[step.element].slots
    return slots.finders[slots.of_name[step.name]].at_best


def _ask(scope: Scope, cases: Sequence[Step], inputs: Sequence[Step], best: Step) -> None:
    assert best.outcome
    by_path = {step.origin.path: step.origin.spec for step in inputs if isinstance(step.origin, Stated)}
    asked = tuple(Assumption(path, one.title, str(one.default), str(one.at_best)) for path, one in by_path.items())
    results = {}
    for step in cases:
        if step.outcome and step.status in _DECIDED:
            both_ways = BothWays(asked, step.outcome[:2], best.outcome[:2])
            results[step.case] = Gap(tuple(by_path)), Outcome("missing", both_ways=both_ways)
    scope.restate_check(cases[0].name, results)
