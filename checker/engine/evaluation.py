"""The immutable result of evaluating a design. Counts and the verdict are derived from the statuses."""

from collections import Counter
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, field
from functools import cached_property
from typing import TYPE_CHECKING, Any, Literal

from ..errors import FieldPath
from ..model.design import Design
from ..model.parts import Part
from ..rulebook.packs.book import Book
from .scope import Scope
from .step import WORST_FIRST, Outcome, Status, Step, severity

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


@dataclass(frozen=True, eq=False)
class Evaluation:
    """`parts`, `cases` and `steps` are keyed by the part's id; `without_overrides` by the check's."""

    design: Design
    book: Book
    parts: Mapping[str, Part]
    cases: Mapping[str, tuple[str, ...]]
    steps: Mapping[str, tuple[Step, ...]]
    without_overrides: Mapping[str, Outcome]
    scopes: Mapping[str, Scope] = field(repr=False)

    def all_steps(self) -> Iterator[Step]:
        return (step for steps in self.steps.values() for step in steps)

    @cached_property
    def checks(self) -> tuple[Step, ...]:
        """Every check in every load case."""
        return tuple(step for step in self.all_steps() if step.outcome)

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
        if reference in self.by_id:
            return [self.by_id[reference]]
        element, _, name = reference.rpartition(".")
        return [step for step in self.steps.get(element, ()) if step.name == name]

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
        scope = self.scopes[element]
        cell = scope.cells.get(name) or (scope.bind(name) if name in scope.kind.inputs else {})
        step = cell if isinstance(cell, Step) else cell.get(case or "")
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
        plain = self.without_overrides.get(check.id)
        own = check.outcome
        return plain if plain and own and (plain.status, plain.ratio) != (own.status, own.ratio) else None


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
