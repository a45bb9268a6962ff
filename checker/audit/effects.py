"""Which way an error leans, and which checks it would turn."""

import math
from collections.abc import Sequence
from typing import NamedTuple

from ..engine.formulas import demand_and_capacity
from ..engine.step import WORST_FIRST, Status, Step, severity
from ..engine.update import Pins
from .replay import Replayer, name_of

_STRETCH = 10.0


class Turned(NamedTuple):
    """A check, in its governing case, and the status and ratio that it would have on the submitted figure."""

    check: Step
    status: Status
    ratio: float | None


class Effect(NamedTuple):
    """`unsafe` is None where no check shows the figure's side."""

    unsafe: bool | None
    turned: tuple[Turned, ...] = ()


def effect_of_ratio(check: Step, claimed: float) -> Effect:
    assert check.outcome and check.outcome.ratio is not None
    status: Status = "pass" if claimed <= 1 else "fail"
    return Effect(claimed < check.outcome.ratio, (Turned(check, status, claimed),) if status != check.status else ())


def effect_of_value(pins: Pins, replayer: Replayer) -> Effect:
    """Unsafe if the figure makes any check look better than it is, even if it makes others look worse."""
    checks = [one for one in replayer.checks_after(next(iter(pins))) if one.status != "not_applicable"]
    if not checks:
        restated = _as_sources(pins, replayer)
        return effect_of_value(restated, replayer) if restated else Effect(None)
    pairs = replayer.replay(pins).counterparts(checks)
    by_check: dict[tuple[str, str], list[tuple[Step, Step]]] = {}
    for pair in pairs:
        by_check.setdefault(name_of(pair[0]), []).append(pair)
    turned = []
    for cases in by_check.values():
        true, other = (min(steps, key=severity) for steps in zip(*cases, strict=True))
        if other.outcome and true.status != other.status:
            turned.append(Turned(true, other.outcome.status, other.outcome.ratio))
    unsafe = _side(pairs)
    return Effect(_hidden_side(pins, checks, replayer) if unsafe is None else unsafe, tuple(turned))


def _side(pairs: Sequence[tuple[Step, Step]]) -> bool | None:
    leanings = {_looks_better(true, other) for true, other in pairs}
    return True if True in leanings else False if False in leanings else None


def _hidden_side(pins: Pins, checks: Sequence[Step], replayer: Replayer) -> bool | None:
    """Where a like figure governs and hides the error, a far greater one in either direction shows its side."""
    if any(type(step.value) is not float or step.value * value < 0 for step, value in pins.items()):
        return None
    for stretch in (_STRETCH, 1 / _STRETCH):
        probe = {step: step.value * stretch ** (1 if abs(to) > abs(step.value) else -1) for step, to in pins.items()}
        side = _side(replayer.replay(probe).counterparts(checks))
        if side is not None:
            return side if stretch > 1 else not side
    return None


def _as_sources(pins: Pins, replayer: Replayer) -> Pins:
    """The same error in the force that a figure only restates, as a shear for each foot restates a shear."""
    restated = {}
    for step, value in pins.items():
        read = step.reading.each_step() if step.reading else ()
        forces = [one for one in read if one.unit not in ("in", "ft")]
        if len(forces) != 1 or not all(type(one.value) is float and one.value for one in (step, forces[0])):
            return {}
        restated[forces[0]] = forces[0].value * value / step.value
        again = replayer.replay(restated, until=step).counterpart(step)
        if not (forces[0].case and again and again.is_known and math.isclose(again.value, value)):
            return {}
    return restated


def _looks_better(true: Step, other: Step) -> bool | None:
    """None where the check shows neither: it is unmoved, or the figure leaves it without a result."""
    assert true.outcome and other.outcome
    if true.status != other.status:
        if other.status == "blocked":
            return None
        return WORST_FIRST.index(other.outcome.status) > WORST_FIRST.index(true.outcome.status)
    if true.outcome.ratio is not None and other.outcome.ratio is not None:
        return (
            None if math.isclose(other.outcome.ratio, true.outcome.ratio) else other.outcome.ratio < true.outcome.ratio
        )
    # A check that lacks its capacity still has a demand, and the other way round.
    (demand, capacity), (their_demand, their_capacity) = (
        demand_and_capacity(read.formula, read.values(), one) if (read := one.reading) else (None, None)
        for one in (true, other)
    )
    if _is_less(their_demand, demand) or _is_less(capacity, their_capacity):
        return True
    return False if _is_less(demand, their_demand) or _is_less(their_capacity, capacity) else None


def _is_less(first: object, second: object) -> bool:
    return isinstance(first, float) and isinstance(second, float) and first < second and not math.isclose(first, second)
