"""Runs one formula on one part, so that a missing input or an arithmetic fault gives a Gap and never a number."""

from collections.abc import Callable, Sequence
from math import isfinite
from typing import Any, Protocol

from ..rulebook.language.compiler import BINARY, Formula
from ..rulebook.language.gaps import Gap, GapError, known, merge
from ..rulebook.language.syntax import Node
from .step import Outcome, Step

_PASSES, _FAILS = Outcome("pass"), Outcome("fail")


class Named(Protocol):
    @property
    def id(self) -> str: ...


# Takes the values that a formula reads, and the part and the load case that they are of.
Compute = Callable[[Sequence[Any], Any, str | None], Any]


def guarded(formula: Formula, piece: Node | None = None, title: str | None = None) -> Compute:
    """Gives the value of the formula, or of a piece of it. `title` is what a fault calls it."""
    compiled = formula.compile(piece or formula.tree)

    def compute(values: Sequence[Any], part: Named, case: str | None) -> Any:
        try:
            result = compiled(values)
            sort = type(result)
            if sort is bool:
                return result
            if sort is float:
                if not isfinite(result):
                    raise OverflowError
                # Negative zero would print with its sign.
                return result or 0.0
            if sort is tuple and not all(isfinite(item) for item in result if type(item) is float):
                raise OverflowError
            return float(result) if sort is int else known(result)
        except GapError as error:
            # Every input that is sure to be needed is named at once, not only the first.
            needed = (values[slot] for slot in formula.certain_slots)
            items = (item for value in needed for item in (value if type(value) is tuple else (value,)))
            return merge([error.gap, *(item for item in items if type(item) is Gap)])
        except (ArithmeticError, ValueError) as error:
            return Gap(reasons=(f"For {part.id}, {_called(title)} cannot be computed: {_fault(error)}.",))

    return compute


def judging(formula: Formula, with_ratio: bool, title: str | None = None) -> Compute:
    """Gives the Outcome of a condition, or a Gap. A negative demand, or no capacity, never passes."""
    if (comparison := formula.comparison()) is None:
        whole = guarded(formula, title=title)
        return lambda *given: holds if type(holds := whole(*given)) is Gap else _PASSES if holds is True else _FAILS
    first, second = (guarded(formula, side, title) for side in comparison.operands)
    compare, is_demand_first = BINARY[comparison.operator], "<" in comparison.operator

    def judge(values: Sequence[Any], part: Named, case: str | None) -> Outcome | Gap:
        sides = left, right = first(values, part, case), second(values, part, case)
        if type(left) is Gap or type(right) is Gap:
            return merge(side for side in sides if type(side) is Gap)
        holds = compare(left, right)
        if not with_ratio:
            return Outcome("pass" if holds else "fail", None, sides)
        demand, capacity = sides if is_demand_first else (right, left)
        if capacity <= 0:
            return Outcome("fail", None, sides, "There is no capacity.")
        if demand < 0:
            return Gap(reasons=(f"For {part.id}, the demand in {_called(title)} is negative.",))
        return Outcome("pass" if holds else "fail", min(demand / capacity, 1.0 if holds else 1e300), sides)

    return judge


def demand_and_capacity(formula: Formula, values: Sequence[Any], part: Named) -> tuple[float | None, float | None]:
    """The two sides of a check, each where it can be computed."""
    if (comparison := formula.comparison()) is None:
        return None, None
    sides = (guarded(formula, side)(values, part, None) for side in comparison.operands)
    left, right = (side if type(side) is float else None for side in sides)
    return (left, right) if "<" in comparison.operator else (right, left)


def broken_limits(limits: Sequence[Step]) -> Gap | None:
    """A limit that fails blocks the rule. One that only lacks an input is reported on its own."""
    reasons: list[str] = []
    for limit in limits:
        if limit.status in ("fail", "blocked"):
            held = (f"A limit of the method does not hold: {limit.title} ({limit.citation}).",)
            reasons += held if limit.is_known else limit.value.reasons
    return Gap(reasons=tuple(dict.fromkeys(reasons))) if reasons else None


def _called(title: str | None) -> str:
    return f"“{title}”" if title else "a condition of the rule"


def _fault(error: Exception) -> str:
    if isinstance(error, ZeroDivisionError):
        return "it divides by zero"
    if isinstance(error, OverflowError):
        return "the result is not a finite number"
    return "a root or a logarithm is out of range" if "domain" in str(error) else str(error)
