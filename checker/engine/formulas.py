"""Runs one formula on one part, so that a missing input or an arithmetic fault gives a Gap and never a number."""

import math
from operator import attrgetter
from typing import Any

from ..rulebook.language.compiler import BINARY, Compiled
from ..rulebook.language.gaps import Gap, GapError, known, merge
from .scope import Scope
from .step import Outcome, Reading, Step

_VALUE = attrgetter("value")


def run(reading: Reading, scope: Scope, part: Compiled | None = None) -> Any:
    """The value of the formula, or of a compiled `part` of it."""
    formula, steps = reading
    values = [*map(_VALUE, steps)] if formula.is_local else reading.values()
    try:
        result = (part or formula.run)(values)
        if type(result) is bool:
            return result
        if type(result) is float:
            if not math.isfinite(result):
                raise OverflowError
            return result + 0.0
        if type(result) is tuple and not all(math.isfinite(item) for item in result if type(item) is float):
            raise OverflowError
        return float(result) if type(result) is int else known(result)
    except GapError as error:
        # Every input that is sure to be needed is named at once, not only the first.
        needed = (values[slot] for slot in formula.certain_slots)
        items = (item for value in needed for item in (value if type(value) is tuple else (value,)))
        return merge([error.gap, *(item for item in items if type(item) is Gap)])
    except (ArithmeticError, ValueError) as error:
        return Gap(reasons=(f"For {scope.id}, {formula.text} cannot be computed: {_fault(error)}.",))


def judge(reading: Reading, scope: Scope, with_ratio: bool) -> Outcome | Gap:
    """Passes or fails a condition. A negative demand, or no capacity, never passes."""
    comparison = reading.formula.comparison()
    if comparison is None:
        holds = run(reading, scope)
        return holds if type(holds) is Gap else Outcome("pass" if holds is True else "fail")
    left, right = [run(reading, scope, reading.formula.compile(side)) for side in comparison.operands]
    if type(left) is Gap or type(right) is Gap:
        return merge(side for side in (left, right) if type(side) is Gap)
    holds = BINARY[comparison.operator](left, right)
    if not with_ratio:
        return Outcome("pass" if holds else "fail", None, (left, right))
    demand, capacity = (left, right) if "<" in comparison.operator else (right, left)
    if capacity <= 0:
        return Outcome("fail", None, (left, right), "There is no capacity.")
    if demand < 0:
        return Gap(reasons=(f"For {scope.id}, the demand in {reading.formula.text} is negative.",))
    return Outcome("pass" if holds else "fail", min(demand / capacity, 1.0 if holds else 1e300), (left, right))


def demand_and_capacity(reading: Reading | None, scope: Scope) -> tuple[float | None, float | None]:
    """The two sides of a check, each where it can be computed."""
    if reading is None or (comparison := reading.formula.comparison()) is None:
        return None, None
    sides = (run(reading, scope, reading.formula.compile(side)) for side in comparison.operands)
    left, right = (side if type(side) is float else None for side in sides)
    return (left, right) if "<" in comparison.operator else (right, left)


def broken_limits(limits: tuple[Step, ...]) -> Gap | None:
    """A limit that fails blocks the rule. One that only lacks an input is reported on its own."""
    reasons: list[str] = []
    for limit in limits:
        if limit.status in ("fail", "blocked"):
            held = (f"A limit of the method does not hold: {limit.title} ({limit.citation}).",)
            reasons += held if limit.is_known else limit.value.reasons
    return Gap(reasons=tuple(dict.fromkeys(reasons))) if reasons else None


def _fault(error: Exception) -> str:
    if isinstance(error, ZeroDivisionError):
        return "it divides by zero"
    if isinstance(error, OverflowError):
        return "the result is not a finite number"
    return "a root or a logarithm is out of range" if "domain" in str(error) else str(error)
