"""What a search finds, as plain values."""

from collections.abc import Mapping
from typing import Any, Literal, NamedTuple

from ..audit.cure import Cure
from ..errors import FieldPath
from ..units import UnitSystem
from .changes import Changes, Element
from .trials import Finding

Outcome = Literal["found", "none", "undecided"]
EXIT_CODES: dict[Outcome, int] = {"found": 0, "none": 1, "undecided": 3}


class End(NamedTuple):
    """One end of a run of passing values, in the answer's unit.

    `value` is rounded inward and was itself tried; `exact` is the last passing value before rounding. Beyond it lies a
    `finding` that fails or turns open, or a `refusal` of the design, or else the end of the search.
    """

    value: float
    exact: float
    finding: Finding | None = None
    refusal: str | None = None
    is_rough: bool = False


class Range(NamedTuple):
    least: End
    greatest: End


class Limit(NamedTuple):
    side: Literal["least", "greatest"]
    end: End


class CheckLimit(NamedTuple):
    """The limit of one check on its own. It has none if it `passes` at every value tried, or at none."""

    finding: Finding
    limit: Limit | None
    passes: bool


class Choice(NamedTuple):
    """`finding` is the obstacle, or for a choice that passes the check with the highest ratio."""

    value: Any
    passes: bool
    finding: Finding | None
    refusal: str | None
    changes: Changes
    is_current: bool
    to_document: tuple[str, ...] = ()


class Answer(NamedTuple):
    """About one field. A number has `ranges`, `limit` and `checks`; a choice has `choices`, lightest first.

    `apart` is what fails or stays open whatever the value, and `lasting` the failure among them that spoils the answer.
    `changes` put the answer into the design. `nearest` is the obstacle at the value that came closest, where nothing
    passes. `beyond` says why the design is refused outside the values `searched`. `given` is the second field's choice.
    """

    paths: tuple[FieldPath, ...]
    current: Any
    outcome: Outcome
    apart: list[Finding]
    cautions: list[str]
    changes: Changes
    lasting: Finding | None = None
    unit: str | None = None
    searched: tuple[float, float] | None = None
    ranges: tuple[Range, ...] = ()
    limit: Limit | None = None
    checks: tuple[CheckLimit, ...] = ()
    choices: tuple[Choice, ...] = ()
    is_ordered: bool = True
    nearest: tuple[Any, Finding] | None = None
    beyond: tuple[str, ...] = ()
    given: Any = None
    refusal: str | None = None


class Answers(NamedTuple):
    """There is one answer for each field of a survey, or for `each` choice of a second field."""

    name: str
    element: Element
    answers: list[Answer]
    is_survey: bool = False
    cures: Mapping[str, Cure] = {}
    each: FieldPath | None = None
    note: str | None = None
    system: UnitSystem = "us"

    @property
    def outcome(self) -> Outcome:
        outcomes = {answer.outcome for answer in self.answers}
        if any(not cure.still_failing for cure in self.cures.values()):
            return "found"
        return next(outcome for outcome in EXIT_CODES if outcome in outcomes)

    @property
    def exit_code(self) -> int:
        return EXIT_CODES[self.outcome]
