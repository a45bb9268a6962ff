"""A part during evaluation: its links, its load cases, and one flat list of its values.

A slot holds None until it is needed, then a value, or a list with one for each load case. Steps are made from the
slots only when they are asked for.
"""

import copy
from collections.abc import Callable, Iterable, Mapping, Sequence
from typing import Any

from ..errors import FieldPath
from ..model.parts import Case, Part, Source
from ..rulebook.kinds.models import Input
from ..rulebook.kinds.names import CASES
from ..rulebook.language.gaps import Gap
from .cases import TableCase
from .inputs import Found, InputFinder
from .program import Slots
from .step import Outcome, Path, Replaced, Route, Stated, Step

_UNNAMED_STANDARD = Input(title="A value from a standard that the design does not name", unit="number")
_ABSENT = Input(title="A value that this part does not have", unit="number")
_NO_STANDARD = Gap((("standards",),), (), True)

# What a name holds in a scope, as values or as steps; and what stands for one that is not there.
_Own = Callable[["Scope", str], Any]
_Absent = Callable[["Scope", str, Gap], Any]


class Scope:
    """`links` holds ids in `scopes`. `routes` and `outcomes` stand beside `values`, and are lists where it is."""

    __slots__ = (
        "_steps", "cases", "evidence", "id", "kind", "links", "outcomes", "overrides", "owner", "part", "replaced",
        "root", "routes", "scopes", "slots", "top", "values",
    )  # fmt: skip

    def __init__(self, part: Part, slots: Slots, top: Source, scopes: Mapping[str, "Scope"]) -> None:
        self.id = part.id
        self.part = part
        self.slots = slots
        self.kind = slots.kind
        self.top = top
        self.scopes = scopes
        self.owner: Scope | None = None
        self.root: Scope = self
        self.links: Mapping[str, str | Sequence[str]] = part.links
        self.cases: dict[str, Case | TableCase] = {}
        self.evidence: dict[str, Source] = {}
        self.overrides: dict[str, Source] = {}
        self.values: list[Any] = [None] * len(slots.paths)
        self.routes: list[Any] = [None] * len(slots.rules)
        self.outcomes: dict[int, Any] = {}
        self.replaced: dict[tuple[int, str | None], Replaced] = {}
        self._steps: dict[Path, Any] = {}

    def copied_into(self, scopes: Mapping[str, "Scope"]) -> "Scope":
        twin = copy.copy(self)
        twin.scopes, twin.values, twin.routes, twin._steps = scopes, self.values.copy(), self.routes.copy(), {}
        twin.outcomes, twin.replaced = self.outcomes.copy(), self.replaced.copy()
        return twin

    def restate_check(self, name: str, results: Mapping[str | None, tuple[Any, Outcome]]) -> None:
        """Gives a check another value and outcome in some load cases. Every scope must then forget its steps."""
        slot = self.slots.of_name[name]
        for case, (value, outcome) in results.items():
            if case is None:
                self.values[slot], self.outcomes[slot] = value, outcome
            else:
                position = list(self.cases).index(case)
                self.values[slot][position], self.outcomes[slot][position] = value, outcome

    def forget_steps(self) -> None:
        self._steps.clear()

    def field_path(self, field: str) -> FieldPath:
        base = () if field.startswith("/") else self.part.path
        return (*base, *filter(None, field.lstrip("/").split(".")))

    def linked(self, links: Sequence[str]) -> list["Scope"]:
        """The scopes that these links lead to, one after the other."""
        reached = [self]
        for link in links:
            if link != CASES:
                named = (scope.links.get(link, ()) for scope in reached)
                reached = [self.scopes[one] for ids in named for one in ((ids,) if isinstance(ids, str) else ids)]
        return reached

    def has(self, name: str) -> bool:
        """It has a rule of this name, or an input that some rule read."""
        return name in self.slots.of_name and self.values[self.slots.of_name[name]] is not None

    def fill(self, slot: int) -> Any:
        """Looks up an input, or a value of another part, when a rule first reads it."""
        finder = self.slots.finders.get(slot)
        if finder is None:
            value = self.follow(self.slots.paths[slot], Scope.value, _gap)
        elif finder.spec.column and finder.name not in self.part.facts and (cells := finder.cells(self.cases)):
            value = cells
        elif finder.per_case:
            found = self.found(finder)
            value = [one[0] for one in found] if isinstance(found, list) else found[0]
        else:
            value = finder.of_part(self.part, self.top)[0]
        self.values[slot] = value
        return value

    def value(self, name: str) -> Any:
        if (slot := self.slots.of_name.get(name)) is None:
            return _NO_STANDARD
        value = self.values[slot]
        if value is None:
            assert slot in self.slots.finders, f"{self.id}.{name} is read before it is computed."
            return self.fill(slot)
        return value

    def steps(self, name: str) -> list[Step]:
        """The step of a name, or its step in each load case. Asking does not count as reading an input."""
        column = self._own_steps(name)
        return column if type(column) is list else [column]

    def step(self, name: str, case: str | None) -> Step | None:
        return next((step for step in self.steps(name) if step.case in (None, case)), None)

    def column(self, path: Path) -> Any:
        """As `read` gives it for one name, but in a list by load case where it varies."""
        if path not in self._steps:
            self._steps[path] = self.follow(path, Scope._own_steps, _absent_step)
        return self._steps[path]

    def read(self, paths: Iterable[Path], case: str | None) -> tuple[Any, ...]:
        made = self._steps.get
        columns = [made(path) or self.column(path) for path in paths]
        if case is None:
            return tuple(columns)
        position = list(self.cases).index(case)
        return tuple([column[position] if type(column) is list else column for column in columns])

    def found(self, finder: InputFinder) -> Found | list[Found]:
        """An input as the design gives it, in a list by load case where it varies."""
        if not finder.per_case or finder.name in self.part.facts:
            return finder.of_part(self.part, self.top)
        if not self.cases:
            return finder.unstated(self.root.field_path(self.root.kind.spec.cases_field or ""))
        return [finder.of_case(self.part, case) for case in self.cases.values()]

    def follow(self, path: Path, own: _Own, absent: _Absent) -> Any:
        """What a name stands for: one item or a tuple of them, in a list by this part's load cases if it varies."""
        name, link = path[-1], path[0]
        if len(path) == 1:
            return own(self, name)
        if len(path) == 2 and type(mark := self.links.get(link)) is str:
            column = own(scope := self.scopes[mark], name)
            return self._aligned(column, scope, name, absent) if type(column) is list else column
        items: list[Any] = []
        is_many = self._collect(self, path, own, absent, items)
        if not is_many:
            return items[0]
        if list not in map(type, items):
            return tuple(items)
        count = len(self.cases)
        return list(zip(*[item if type(item) is list else [item] * count for item in items], strict=True))

    def _collect(self, scope: "Scope", path: Path, own: _Own, absent: _Absent, items: list[Any]) -> bool:
        """Adds what the path leads to from the scope, and tells whether it ranges over parts or cases."""
        link, name = path[0], path[-1]
        if link == CASES:
            column = own(scope, name)
            items += column if type(column) is list else [column] * (len(scope.cases) or 1)
            return True
        spec, named = scope.kind.links[link], scope.links.get(link)
        if not named:
            if not spec.many:
                items.append(absent(scope, name, Gap((scope.field_path(spec.field or link),), (), True)))
            return spec.many
        is_many = spec.many
        for mark in (named,) if isinstance(named, str) else named:
            target = self.scopes[mark]
            if len(path) > 2:
                is_many |= self._collect(target, path[1:], own, absent, items)
            else:
                column = own(target, name)
                items.append(self._aligned(column, target, name, absent) if type(column) is list else column)
        return is_many

    def _aligned(self, column: list[Any], scope: "Scope", name: str, absent: _Absent) -> list[Any]:
        """Another part's list by load case, in the order of this part's cases."""
        if scope.cases is self.cases:
            return column
        by_case = dict(zip(scope.cases, column, strict=True))
        return [
            by_case[case]
            if case in by_case
            else absent(scope, name, Gap((), (f"{scope.id} has no load case {case}.",), True))
            for case in self.cases
        ]

    def _own_steps(self, name: str) -> Any:
        if (made := self._steps.get((name,))) is None:
            slot = self.slots.of_name.get(name)
            if slot is None:
                return self._steps.setdefault(
                    (name,),
                    Step(self.id, name, None, _NO_STANDARD, Stated(_UNNAMED_STANDARD, "absent", ("standards",))),
                )
            finder = self.slots.finders.get(slot)
            steps = self._input_steps(finder, slot) if finder else self._rule_steps(name, slot)
            for step in steps if self.replaced else ():
                step.replaced = self.replaced.get((slot, step.case))
            made = self._steps[self.slots.paths[slot]] = steps[0] if steps[0].case is None else steps
        return made

    def _input_steps(self, finder: InputFinder, slot: int) -> list[Step]:
        found, held = self.found(finder), self.values[slot]
        if not isinstance(found, list):
            return [
                Step(self.id, finder.name, None, found[0] if held is None else held, Stated(finder.spec, *found[1:]))
            ]
        steps = []
        for position, (case, (value, how, path)) in enumerate(zip(self.cases.values(), found, strict=True)):
            origin = Stated(
                finder.spec, how, path, case.table if how == "table" and isinstance(case, TableCase) else None
            )
            steps.append(Step(self.id, finder.name, case.name, value if held is None else held[position], origin))
        return steps

    def _rule_steps(self, name: str, slot: int) -> list[Step]:
        value = self.values[slot]
        if type(value) is not list:
            route: Route = self.routes[slot]
            return [Step(self.id, name, None, value, route.origin, self.outcomes.get(slot), route, self)]
        outcomes: list[Outcome | None] = self.outcomes.get(slot) or [None] * len(value)
        rows = zip(self.cases, value, outcomes, self.routes[slot], strict=True)
        return [
            Step(self.id, name, case, one, route.origin, outcome, route, self) for case, one, outcome, route in rows
        ]


def _gap(scope: Scope, name: str, gap: Gap) -> Gap:
    return gap


def _absent_step(scope: Scope, name: str, gap: Gap) -> Step:
    return Step(scope.id, name, None, gap, Stated(_ABSENT, "absent", gap.fields[0] if gap.fields else ()))
