"""The pieces of a sheet. Each figure keeps the step that it shows."""

from dataclasses import dataclass, field
from typing import NamedTuple

from ...engine.step import WORST_FIRST, Status, Step
from ...model.parts import Part
from ..drawings.canvas import Drawing


class Figure(NamedTuple):
    step: Step
    text: str


class Column(NamedTuple):
    """`steps` are those under it, for their symbol and clauses."""

    heading: str
    steps: list[Step]


class Table(NamedTuple):
    columns: list[Column]
    rows: list[tuple[str, list[Figure | None]]]


class CheckRow(NamedTuple):
    """Checks that read alike, such as those of two roof slopes. `parts` names where they are made."""

    checks: list[Step]
    parts: str
    demand: Figure | None
    capacity: Figure | None

    @property
    def check(self) -> Step:
        return self.checks[0]


class Equation(NamedTuple):
    """`step` holds the formula. `named` is the step that only passes its value on, or the same one."""

    named: Step
    step: Step


class Mention(NamedTuple):
    """Figures of one symbol and one clause that equations use, and that stand nowhere else on the sheet."""

    named: list[Step]
    origins: list[Step]


class Passage(NamedTuple):
    """The equations that lead to one check, or that stand alone."""

    check: Step | None
    equations: list[Equation]


@dataclass
class Block:
    """One heading of a sheet. `met` are requirements with no figures. `where` has what its equations use besides."""

    title: str
    case: str | None = None
    facts: list[Figure] = field(default_factory=list)
    drawings: list[Drawing] = field(default_factory=list)
    table: Table | None = None
    checks: list[CheckRow] = field(default_factory=list)
    met: list[CheckRow] = field(default_factory=list)
    factors: Table | None = None
    passages: list[Passage] = field(default_factory=list)
    where: list[Mention] = field(default_factory=list)

    def __bool__(self) -> bool:
        return any((self.facts, self.drawings, self.table, self.checks, self.met, self.factors, self.passages))

    def equations(self) -> list[Equation]:
        return [equation for passage in self.passages for equation in passage.equations]

    def figures(self) -> list[Figure]:
        tables = filter(None, (self.table, self.factors))
        return [*self.facts, *(cell for table in tables for _, cells in table.rows for cell in cells if cell)]


class Entry(NamedTuple):
    """An element in the schedule. `checks` are those that apply to it, worst first."""

    part: Part
    size: str
    span: str
    checks: list[Step]
    governing: CheckRow | None

    @property
    def status(self) -> Status | None:
        """A connection also fails where another element's check of its capacity does."""
        found = {check.status for check in (*self.checks[:1], *(self.governing.checks if self.governing else ()))}
        return next((status for status in WORST_FIRST if status in found), None)


class Comparison(NamedTuple):
    """Like members side by side. A row has its label, a step for its clause, and a figure for each member."""

    marks: list[str]
    rows: list[tuple[str, Step, list[Figure | None]]]


@dataclass
class Sheet:
    """The first of `entries` is worked out. The others are like it, and `comparisons` give all in which they differ."""

    entries: list[Entry]
    is_short: bool
    blocks: list[Block]
    assumed: list[Figure]
    overrides: list[Step]
    comparisons: list[Comparison]

    @property
    def size(self) -> str:
        """Empty where its members differ in size."""
        return self.entries[0].size if len({entry.size for entry in self.entries}) == 1 else ""

    @property
    def marks(self) -> list[str]:
        return [entry.part.id for entry in self.entries]
