"""The immutable result of evaluating a design. Counts and the verdict are derived from the statuses."""

from collections import Counter
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import TYPE_CHECKING, Any, Literal

from ..errors import FieldPath
from ..model.design import Design
from ..model.parts import Part
from ..rulebook.language.gaps import Gap
from ..rulebook.packs.book import Book
from .scope import Scope
from .step import WORST_FIRST, Outcome, Status, Step, severity
from .update import Dependents, Update

if TYPE_CHECKING:
    import networkx as nx

Verdict = Literal["pass", "fail", "incomplete"]
EXIT_CODES: dict[Verdict, int] = {"pass": 0, "fail": 1, "incomplete": 3}
OPEN: tuple[Status, ...] = ("fail", "blocked", "missing", "review")


def verdict_of(statuses: Iterable[Status | None]) -> Verdict:
    found = set(statuses)
    if "fail" in found:
        return "fail"
    return "pass" if "pass" in found and found.isdisjoint(OPEN) else "incomplete"


class _StepsByPart(Mapping[str, tuple[Step, ...]]):
    """The inputs that were read, the rules in reading order, and then the steps that were added."""

    def __init__(self, scopes: Mapping[str, Scope], added: Mapping[str, Sequence[Step]]) -> None:
        self._scopes, self._added = scopes, added
        self._made: dict[str, tuple[Step, ...]] = {}

    def __getitem__(self, element: str) -> tuple[Step, ...]:
        if element not in self._made:
            scope = self._scopes[element]
            names = (*filter(scope.has, scope.kind.inputs), *scope.slots.rules)
            self._made[element] = (
                *(step for name in names for step in scope.steps(name)),
                *self._added.get(element, ()),
            )
        return self._made[element]

    def __contains__(self, element: object) -> bool:
        return element in self._scopes

    def __iter__(self) -> Iterator[str]:
        return iter(self._scopes)

    def __len__(self) -> int:
        return len(self._scopes)


@dataclass(frozen=True, eq=False, repr=False)
class Evaluation:
    """Its mappings are keyed by the part's id. `added` holds the findings that no rule states."""

    design: Design
    book: Book
    scopes: Mapping[str, Scope]
    dependents: Dependents
    added: Mapping[str, Sequence[Step]]

    @cached_property
    def parts(self) -> Mapping[str, Part]:
        return {element: scope.part for element, scope in self.scopes.items()}

    @cached_property
    def cases(self) -> Mapping[str, tuple[str, ...]]:
        return {element: tuple(scope.cases) for element, scope in self.scopes.items()}

    @cached_property
    def steps(self) -> Mapping[str, tuple[Step, ...]]:
        return _StepsByPart(self.scopes, self.added)

    @cached_property
    def size(self) -> int:
        """The number of steps, counted without making them."""
        held = (value for scope in self.scopes.values() for value in scope.values[: len(scope.slots.of_name)])
        return sum(len(value) if type(value) is list else value is not None for value in held)

    def update(self) -> Update:
        """For trying a change. The evaluation itself stays as it is."""
        return Update(self.dependents)

    def all_steps(self) -> Iterator[Step]:
        return (step for steps in self.steps.values() for step in steps)

    def samples(self) -> Iterator[Step]:
        """Every check, and of the other steps with a value at least one for each formula and each table of cases."""
        yield from self.checks
        seen: set[object] = set()
        for scope in self.scopes.values():
            for name, routes, value in zip(scope.slots.rules, scope.routes, scope.values, strict=False):
                for position, (route, one) in enumerate(
                    zip(routes, value, strict=True) if type(value) is list else [(routes, value)]
                ):
                    if id(route) not in seen and type(one) is not Gap:
                        seen.add(id(route))
                        yield scope.steps(name)[position]
            for slot, finder in scope.slots.finders.items():
                key = id(scope.cases), finder
                if finder.per_case and scope.values[slot] is not None and key not in seen:
                    seen.add(key)
                    yield from (step for step in scope.steps(finder.name) if step.is_known and step.citation)

    @cached_property
    def checks(self) -> tuple[Step, ...]:
        """Every check in every load case."""
        found: list[Step] = []
        for scope in self.scopes.values():
            for name in scope.slots.checks:
                found += scope.steps(name)
            found += (step for step in self.added.get(scope.id, ()) if step.outcome)
        return tuple(found)

    @cached_property
    def governing(self) -> tuple[Step, ...]:
        """The worst load case of each check, worst first."""
        worst: dict[tuple[str, str], Step] = {}
        for check in sorted(self.checks, key=lambda check: severity(check)[:2]):
            key = check.element, check.name
            if key not in worst or severity(check) < severity(worst[key]):
                worst[key] = check
        return tuple(worst.values())

    @cached_property
    def counts(self) -> dict[Status, int]:
        """Each check counts once, by its governing case."""
        counted = Counter(check.status for check in self.governing)
        return {status: counted[status] for status in WORST_FIRST}

    @cached_property
    def verdict(self) -> Verdict:
        return verdict_of(check.status for check in self.checks)

    @cached_property
    def missing_fields(self) -> dict[FieldPath, list[Step]]:
        """The fields that would complete the review, each with the checks that wait for it."""
        waiting: dict[FieldPath, list[Step]] = {}
        for check in self.checks:
            for path in () if check.is_known else check.value.fields:
                waiting.setdefault(path, []).append(check)
        return waiting

    @cached_property
    def by_id(self) -> dict[str, Step]:
        return {step.id: step for step in self.all_steps()}

    def named(self, reference: str) -> list[Step]:
        """The step of an id, or the steps in all load cases of `element.name`."""
        if step := self._step(reference):
            return [step]
        element, _, name = reference.rpartition(".")
        return [step for step in self.steps.get(element, ()) if step.name == name]

    def _step(self, step_id: str) -> Step | None:
        """A mark and a load case may each hold a dot, so every dot is tried as the end of the part's id."""
        parts = (step_id[:end] for end, letter in enumerate(step_id) if letter == ".")
        return next((step for part in parts for step in self.steps.get(part, ()) if step.id == step_id), None)

    def root(self, element: str) -> str:
        """The mark of the element that a part belongs to."""
        return self.scopes[element].root.id

    def parts_of(self, element: str, kind: str | None = None) -> list[Part]:
        """The parts that an element owns, at any depth."""
        owned = (part for part in self._families.get(element, ()) if part.id != element)
        return [part for part in owned if kind is None or kind in self.scopes[part.id].kind.lineage]

    @cached_property
    def _families(self) -> dict[str, list[Part]]:
        families: dict[str, list[Part]] = {}
        for part in self.parts.values():
            families.setdefault(self.root(part.id), []).append(part)
        return families

    def value(self, element: str, name: str, case: str | None = None) -> Any:
        """Any input or value in base units, or None where there is none. For drawings."""
        step = self.scopes[element].step(name, case)
        return step.value if step and step.is_known else None

    def worst_case(self, element: str) -> str | None:
        """The load case of the worst check of an element and its parts, or else its first case."""
        return self._worst_cases.get(element) or next(iter(self.cases[element]), None)

    @cached_property
    def _worst_cases(self) -> dict[str, str]:
        rated = (check for check in self.governing if check.outcome and check.outcome.sides)
        return {self.root(check.element): check.case for check in reversed(list(rated)) if check.case}

    def plain_outcome(self, check: Step) -> Outcome | None:
        """What the check gives without the design's overrides, where that differs."""
        scope = self.scopes[check.element]
        if self._without_overrides is None or check.name not in scope.slots.rules:
            return None
        other = self._without_overrides.counterpart(check)
        plain = other.outcome if other and other.case == check.case else None
        own = check.outcome
        return plain if plain and own and (plain.status, plain.ratio) != (own.status, own.ratio) else None

    @cached_property
    def _without_overrides(self) -> Update | None:
        return self.update().drop_overrides().run() if any(one.replaced for one in self.scopes.values()) else None


def ancestors(steps: Iterable[Step]) -> dict[Step, None]:
    """The steps and all that they were computed from."""
    found = dict.fromkeys(steps)
    waiting = list(found)
    while waiting:
        for source in waiting.pop().sources():
            if source not in found:
                found[source] = None
                waiting.append(source)
    return found


def dependency_graph(steps: Iterable[Step]) -> "nx.DiGraph[Step]":
    """The graph of the steps and their ancestors, with edges from each source to what was computed from it."""
    import networkx as nx

    graph: nx.DiGraph[Step] = nx.DiGraph()
    for step in ancestors(steps):
        graph.add_node(step)
        graph.add_edges_from((source, step) for source in step.sources())
    return graph
