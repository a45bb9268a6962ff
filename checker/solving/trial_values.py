"""The values that a cure tries for one field, from the least change upward."""

import math
from bisect import bisect_left
from collections.abc import Sequence
from typing import Any, NamedTuple

from ..units import is_metric, unit
from .fields import Field, figure_of

# A figure with no `most` is not raised past this multiple of itself.
GREATEST_FACTOR = 20
TRIALS_FOR_A_FIELD = 8
# A listed step that leaves more of the ratio than this does not bear on the check.
STALLED = 0.98
# Below a cure with a higher ratio than this, no lower rung is looked for.
NEAR_ENOUGH = 0.95


class Rung(NamedTuple):
    """`strength` grows up the ladder, and is None where a ratio cannot be foretold from it.

    Rungs of one `family` differ in one respect only, as sizes of one thickness do.
    """

    typed: Any
    strength: float | None = None
    family: float | None = None


class _Multiples(Sequence[Rung]):
    """Rungs are made when asked for, as a capacity may have thousands. They are written in the design's own units."""

    def __init__(self, step: str, field: Field, most: float) -> None:
        number, _, self._unit = step.partition(" ")
        self._number, self._size = float(number), figure_of(step, field.value) or 1.0
        own = field.unit
        if own and is_metric(own):
            exact = self._size / unit(own).size
            decade = 10.0 ** math.floor(math.log10(exact))
            self._number = decade * max(digit for digit in (1, 2, 5) if digit * decade <= exact)
            self._unit, self._size = own, self._number * unit(own).size
        self._is_in_feet = own == "ft"
        self._counts = range(math.floor(field.value / self._size + 1e-9) + 1, math.floor(most / self._size + 1e-9) + 1)

    def __len__(self) -> int:
        return len(self._counts)

    def __getitem__(self, index: Any) -> Any:
        count = self._counts[index]
        return Rung(self._typed(count * self._number), count * self._size)

    def _typed(self, number: float) -> Any:
        if self._is_in_feet and number >= 12:
            return f"{number // 12:g} ft {number % 12:g} in".removesuffix(" 0 in")
        return f"{number:.10g} {self._unit}" if self._unit else int(number)


def ladder(field: Field) -> Sequence[Rung]:
    """Empty where the field is no lever, or is as strong as it can be."""
    lever, value = field.lever, field.value
    if lever is None or field.objection:
        return []
    if value is None:
        return [Rung(lever.if_needed)] if lever.if_needed else []
    if lever.in_stock:
        name = field.unit if field.unit and is_metric(field.unit) else "in"
        return [Rung(f"{inches / unit(name).size:.5g} {name}", inches) for inches in field.larger_in_stock]
    if lever.step and figure_of(lever.step, value):
        return _Multiples(lever.step, field, (lever.most and figure_of(lever.most, value)) or value * GREATEST_FACTOR)
    if lever.table and (row := field.row):
        rows, sides = lever.rows(field.book), list(lever.table.stands_for.values())
        listed = field.family if field.keeps_family else field.choices
        larger = (name for name in listed if all(rows[name][side] >= row[side] for side in sides))
        return [Rung(name, None, rows[name][sides[0]]) for name in larger if name != value and name not in lever.rare]
    listed = lever.steps or field.choices
    if isinstance(value, float):
        figures = [figure_of(one, value) or 0.0 for one in listed]
        rises = figures[:1] < figures[-1:]
        pairs = zip(listed, figures, strict=True)
        stronger = [one for one, figure in pairs if (figure > value if rises else figure < value)]
    else:
        stronger = listed[listed.index(value) + 1 :] if value in listed else []
    return [Rung(one) for one in stronger if one not in lever.rare]


class Climb:
    """Picks the next rung from the ratios that the last ones gave, so that few are tried.

    Once a rung is a cure, it halves its way back down over those that it stepped across.
    """

    def __init__(self, rungs: Sequence[Rung], strength: Any, ratio: float | None, is_capacity: bool) -> None:
        self._rungs, self._strength, self._ratio = rungs, strength, ratio
        self._tried = self._stalls = 0
        self._index = self._reaching(strength * ratio, 0) if is_capacity and ratio else 0
        # The rungs from `_lowest` up to the `_cure` are those still worth a try.
        self._lowest, self._cure = self._index, len(rungs)
        self._has_a_cure = False

    def next_rung(self) -> Rung | None:
        is_open = self._lowest <= self._index < min(self._cure, len(self._rungs))
        return self._rungs[self._index] if is_open and self._tried < TRIALS_FOR_A_FIELD else None

    def note(self, ratio: float | None, is_cure: bool) -> None:
        """The check's ratio on the rung just tried."""
        self._tried += 1
        if is_cure:
            self._cure, self._has_a_cure = self._index, True
        else:
            self._lowest = self._index + 1
        if not self._has_a_cure:
            self._go_up(ratio)
        elif is_cure and ratio and ratio > NEAR_ENOUGH:
            self._index = self._cure
        else:
            self._index = (self._lowest + self._cure) // 2

    def _go_up(self, ratio: float | None) -> None:
        rung, above = self._rungs[self._index], self._index + 1
        if not (ratio and self._ratio and ratio > 1):
            # Nothing to go by, or it is another check that objects: take longer and longer strides.
            stride = 2 ** max(0, self._tried - (1 if rung.strength else 4))
            self._index = max(above, min(self._index + stride, len(self._rungs) - 1))
        elif ratio >= self._ratio * (1 if rung.strength else STALLED):
            # One step of a list may well change nothing, as between two grades with one shear value.
            self._stalls += 1
            others = [] if rung.strength or self._stalls > 1 else self._rungs[above:]
            self._rungs = [one for one in others if one.family is None or one.family != rung.family]
            self._index = self._lowest = 0
        elif rung.strength:
            # The ratio is taken to go with a power of the strength.
            power = math.log(rung.strength / self._strength) / math.log(self._ratio / ratio)
            self._index = self._reaching(rung.strength * math.exp(min(power * math.log(ratio), 10)), above)
            self._strength, self._ratio = rung.strength, ratio
        else:
            self._index += 1 if self._tried < 5 else 3
        self._ratio = self._ratio or ratio

    def _reaching(self, strength: float, lowest: int) -> int:
        """The first rung of that strength, or the top one."""
        found = bisect_left(self._rungs, strength * (1 - 1e-9), lowest, key=lambda rung: rung.strength or 0.0)
        return max(lowest, min(found, len(self._rungs) - 1))
