"""Single slips that would turn the right figure into the submitted one. Each is only a possibility."""

import math
import re
from collections.abc import Iterable, Iterator
from itertools import chain, islice, product

from ..engine.evaluation import ancestors
from ..engine.step import Step
from ..engine.update import Pins
from ..rulebook.language.syntax import Name, Operation, walk
from .replay import Replayer
from .targets import Target

MAX_SLIPS = 3
MAX_FACTORS_TRIED = 30

Trials = Iterator[tuple[str, float | None]]

_ROUNDING = 0.02
_UNIT_SLIPS = {
    12: "a factor of 12, as between feet and inches",
    144: "a factor of 144, as between square feet and square inches",
    1728: "a factor of 1,728, as between cubic feet and cubic inches",
    1000: "a factor of 1,000, as between pounds and kips",
}
# For each load: what marks its cases, and its load factors.
_LOAD_LEVELS = {
    "wind": (re.compile(r"Wu?\b|wind"), ("gamma_W", "gamma_Wu")),
    "seismic": (re.compile(r"E\b|seismic"), ("gamma_E",)),
}


def likely_slips(target: Target, step: Step, earlier: Pins, replayer: Replayer) -> tuple[str, ...]:
    """`earlier` holds the designer's own figures before this one: no slip is sought behind them."""
    search = _Search(target, step, earlier, replayer)
    found = search.explaining(
        chain(search.load_levels(), search.bounds(), search.factors(), search.units(), search.cosines(), search.sign())
    )
    others = (one for one in replayer.cases_of(step) if one is not step)
    found += [f"the figure of load case {one.case}" for one in others if target.printed.agrees(target.figure(one))][:1]
    # These fit many errors by chance, so they are named only where nothing else does.
    return tuple(found or search.explaining(chain(search.factors_of_other_cases(), search.halves())))[:MAX_SLIPS]


class _Search:
    """Each kind of slip yields its wording and the figure that it would give."""

    def __init__(self, target: Target, step: Step, earlier: Pins, replayer: Replayer) -> None:
        self._target, self._step, self._earlier, self._replayer = target, step, earlier, replayer
        self._nearby = _working_of(step, earlier)
        self._factors = list(islice(_factors(self._nearby, earlier), MAX_FACTORS_TRIED))
        self._expected = self._given({}) or 0.0

    def explaining(self, trials: Trials) -> list[str]:
        """Rounding on the way may leave a little of a large error unexplained."""
        printed = self._target.printed
        slack = min(_ROUNDING * abs(printed.value), abs(printed.value - self._expected) / 5)
        fits = (
            wording
            for wording, figure in trials
            if figure and (printed.agrees(figure) or abs(printed.value - figure) <= slack)
        )
        return list(dict.fromkeys(fits))

    def _given(self, pins: Pins) -> float | None:
        replay = self._replayer.replay({**self._earlier, **pins}, until=self._step)
        return self._target.figure(replay.counterpart(self._step))

    def _name(self, source: Step) -> str:
        return f"{source.element}.{source.name}".removeprefix(f"{self._step.element}.")

    def _terms(self) -> list[Step]:
        """What the step's own formula reads in the step's own unit."""
        read = self._step.reading.each_step() if self._step.reading and not self._step.outcome else ()
        return [one for one in read if type(one.value) is float and one.value and one.unit == self._step.unit]

    def load_levels(self) -> Trials:
        levels = self._replayer.evaluation.book.table("level_factors")
        for load, (marker, names) in _LOAD_LEVELS.items():
            level = levels.lookup(names[0].removeprefix("gamma_"), {"load_level": "strength"})
            factors = [one for one in self._nearby if one.name in names and one.is_known and one.value]
            texts = (text for one in self._nearby for text in (one.case, one.value) if isinstance(text, str))
            if factors or any(map(marker.search, texts)):
                for wording, scale in (("left off", 1 / level), ("applied once too often to", level)):
                    scaled = {one: one.value * scale for one in factors}
                    figure = self._given(scaled) if scaled else self._expected * scale
                    yield f"the factor {level} {wording} the {load} load", figure

    def bounds(self) -> Trials:
        if self._step.reading and self._step.reading.formula.text.startswith(("min(", "max(")):
            for term in self._terms():
                yield f"{self._name(term)} taken, although it does not govern", self._earlier.get(term, term.value)

    def factors(self) -> Trials:
        for factor in self._factors:
            if factor.value != 1:
                yield f"the factor {self._name(factor)} = {factor.value:.3g} left out", self._given({factor: 1.0})

    def factors_of_other_cases(self) -> Trials:
        for factor in (one for one in self._factors if one.case):
            values = {one.value for one in self._replayer.cases_of(factor) if type(one.value) is float}
            for value in sorted(values - {factor.value, 0.0}):
                wording = f"{self._name(factor)} taken as {value:.3g}, as in another load case, for {factor.value:.3g}"
                yield wording, self._given({factor: value})

    def units(self) -> Trials:
        for size, wording in _UNIT_SLIPS.items():
            yield from ((wording, self._expected * size), (wording, self._expected / size))

    def halves(self) -> Trials:
        yield from (("a factor of 2", self._expected * scale) for scale in (2, 0.5))

    def cosines(self) -> Trials:
        for angle in _angles(self._nearby[1:]):
            yield from ((wording, self._expected * scale) for wording, scale in _cosine_slips(angle))
        # One load of a sum may have been put on the slope, or on plan, where another rightly is.
        if self._step.reading and self._step.reading.formula.text.startswith("sum(") and len(self._terms()) > 1:
            terms = [term for term in self._terms()[:MAX_FACTORS_TRIED] if term not in self._earlier]
            for angle, term in product(_angles(ancestors(self._step.sources())), terms):
                for wording, scale in _cosine_slips(angle):
                    yield f"{wording}, in {self._name(term)}", self._given({term: term.value * scale})

    def sign(self) -> Trials:
        yield "the opposite sign", -self._expected


def _angles(steps: Iterable[Step]) -> list[float]:
    return list(
        dict.fromkeys(one.value for one in steps if type(one.value) is float and one.value and one.unit == "deg")
    )


def _cosine_slips(angle: float) -> Iterator[tuple[str, float]]:
    degrees = f"{math.degrees(angle):.1f}°"
    yield f"a cosine of {degrees} too many, or a division by it left out", math.cos(angle)
    yield f"a cosine of {degrees} left out, or a division by it too many", 1 / math.cos(angle)


def _working_of(step: Step, earlier: Pins) -> list[Step]:
    """The step and its sources, nearest first, as far back as the designer's own figures."""
    found, seen = [step], {step}
    for one in found:
        if one not in earlier:
            fresh = [source for source in one.sources() if source not in seen]
            seen.update(fresh)
            found += fresh
    return found


def _factors(nearby: list[Step], earlier: Pins) -> Iterator[Step]:
    """Plain numbers that a formula multiplies or divides by, and that are not 0, or 1 in every case."""
    seen: set[Step] = set(earlier)
    for reading in (one.reading for one in nearby if one.reading and one not in earlier):
        products = (n for n in walk(reading.formula.tree) if isinstance(n, Operation) and n.operator in ("*", "/"))
        for name in (one for term in products for one in term.operands if isinstance(one, Name)):
            read = reading.steps[reading.formula.slots[name]] if name in reading.formula.slots else ()
            for factor in (read,) if type(read) is Step else read:
                if factor not in seen and type(factor.value) is float:
                    seen.add(factor)
                    if not factor.unit and factor.value and (factor.value != 1 or factor.case):
                        yield factor
