"""A part during evaluation: its links, its load cases, and the steps found so far."""

from functools import cache
from typing import Any

from ..errors import FieldPath
from ..model.parts import Case, Fact, Part, Source
from ..reading.quantities import Quantity, read_quantity
from ..rulebook.kinds.catalog import FullKind
from ..rulebook.kinds.models import Input
from ..rulebook.kinds.names import CASES
from ..rulebook.language.gaps import Gap
from ..rulebook.language.types import value_type
from .cases import TableCase
from .step import Stated, Step

# One step, or one for each load case.
Cell = Step | dict[str, Step]

_UNNAMED_STANDARD = Input(title="A value from a standard that the design does not name", unit="number")
_ABSENT = Input(title="A value that this part does not have", unit="number")


class VariesByCase(Exception):
    """A formula tried without a load case read something that has one."""


class Scope:
    def __init__(self, part: Part, kind: FullKind, top: Source) -> None:
        self.id = part.id
        self.part = part
        self.kind = kind
        self.top = top
        self.owner: Scope | None = None
        self.links: dict[str, Scope | tuple[Scope, ...]] = {}
        self.cases: dict[str, Case | TableCase] = {}
        self.cells: dict[str, Cell] = {}
        self.evidence: dict[str, Source] = {}
        self.overrides: dict[str, Source] = {}

    def read(self, path: tuple[str, ...], case: str | None) -> Any:
        """The step that a name stands for, or a tuple of steps where it ranges over parts or cases."""
        name = path[0]
        if len(path) == 1:
            cell = self.cells.get(name) or self.bind(name)
            if isinstance(cell, Step):
                return cell
            if case is None:
                raise VariesByCase
            return cell.get(case) or self._absent(name, Gap((), (f"{self.id} has no load case {case}.",), True))
        if name == CASES:
            return tuple([self.read(path[1:], one) for one in self.cases] or [self.read(path[1:], None)])
        target = self.links.get(name)
        if isinstance(target, Scope):
            return target.read(path[1:], case)
        if target is None:
            link = self.kind.links[name]
            return () if link.many else self._absent(path[-1], Gap((self.field_path(link.field or name),), (), True))
        reads = [other.read(path[1:], case) for other in target]
        return tuple(reads if len(path) == 2 else [one for r in reads for one in ([r] if type(r) is Step else r)])

    def column(self, path: tuple[str, ...]) -> Any:
        """As `read`, but by load case where it varies."""
        if len(path) == 1:
            return self.cells.get(path[0]) or self.bind(path[0])
        try:
            return self.read(path, None)
        except VariesByCase:
            return {case: self.read(path, case) for case in self.cases}

    def bind(self, name: str) -> Cell:
        """Looks an input up in the design, when a rule first reads it."""
        spec = self.kind.inputs.get(name)
        cell: Cell
        if spec is None:
            cell = self._input(name, None, _UNNAMED_STANDARD, Source(None, ("standards",)))
        elif not spec.per_case or name in self.part.facts:
            cell = self._input(name, None, spec, self.part.facts.get(name, self._stated(spec)))
        elif self.cases:
            cell = {label: self._case_input(name, spec, case) for label, case in self.cases.items()}
        else:
            root = self.root
            cell = self._input(name, None, spec, Source(None, root.field_path(root.kind.spec.cases_field or "")))
        self.cells[name] = cell
        return cell

    @property
    def root(self) -> "Scope":
        return self.owner.root if self.owner else self

    def field_path(self, field: str) -> FieldPath:
        base = () if field.startswith("/") else self.part.path
        return (*base, *filter(None, field.lstrip("/").split(".")))

    def _absent(self, name: str, gap: Gap) -> Step:
        return Step(self.id, name, None, gap, Stated(_ABSENT, "absent", gap.fields[0] if gap.fields else ()))

    def _stated(self, spec: Input) -> Source:
        """From the first source that states the field's first key, so that two lumbers are never mixed."""
        if not spec.field:
            return Source(None, self.part.path)
        keys = _keys(spec.field)
        sources = (self.top,) if spec.field.startswith("/") else self.part.sources
        for source in sources:
            if getattr(source.value, keys[0], None) is not None:
                return source.at(*keys)
        able = [source for source in sources if source.value is None or hasattr(source.value, keys[0])]
        return Source(None, (*(able[-1].path if able else self.part.path), *keys))

    def _case_input(self, name: str, spec: Input, case: Case | TableCase) -> Step:
        if isinstance(case, TableCase):
            if (value := case.row.get(spec.column or "")) is not None:
                return Step(self.id, name, case.name, value, Stated(spec, "table", (), case.table))
        elif name in case.facts:
            return self._input(name, case.name, spec, case.facts[name])
        elif case.source and spec.field:
            return self._input(name, case.name, spec, case.source.at(*spec.field.split(".")))
        return self._input(name, case.name, spec, Source(None, self.part.path))

    def _input(self, name: str, case: str | None, spec: Input, fact: Fact) -> Step:
        if not isinstance(fact, Source):
            return Step(self.id, name, case, _plain(fact, spec), Stated(spec, "layout"))
        if fact.value is not None:
            return Step(self.id, name, case, _plain(fact.value, spec), Stated(spec, "design", fact.path))
        if spec.default is not None:
            return Step(self.id, name, case, _default(spec.default, spec.unit), Stated(spec, "assumed", fact.path))
        return Step(self.id, name, case, Gap((fact.path,), (), True), Stated(spec, "absent", fact.path))


def _plain(value: Any, spec: Input) -> Any:
    """The value as the rules use it. A mismatch here is a fault between a model and its kind, not the user's."""
    if isinstance(value, list | tuple):
        return tuple([_plain(item, spec) for item in value])
    wanted = value_type(spec.unit)
    sort = "boolean" if isinstance(value, bool) else "text" if isinstance(value, str) else "number"
    if (
        sort != wanted.sort
        or (isinstance(value, Quantity) and value.dimension != wanted.dimension)
        or (spec.choices and value not in spec.choices)
    ):
        raise TypeError(f"The input {spec.title!r} is declared as {spec.unit} but was given {value!r}.")
    return float(value) if sort == "number" else value


@cache
def _keys(field: str) -> tuple[str, ...]:
    return tuple(field.lstrip("/").split("."))


@cache
def _default(text: str, unit: str) -> Any:
    wanted = value_type(unit)
    if wanted.is_list:
        return ()
    if wanted.sort != "number":
        return text == "true" if wanted.sort == "boolean" else text
    return float(read_quantity(text, wanted.unit) if wanted.unit else text)
