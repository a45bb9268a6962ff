"""How a number of the design is written, and which values it can take."""

from decimal import Decimal
from typing import Any, NamedTuple

from ..reading.quantities import read_quantity, split_figure
from ..reading.spelling import unit_name
from ..units import TEMPERATURE, UnitSystem, display_unit, unit
from .fields import Field
from .levers import modules
from .targets import Target


class Scale(NamedTuple):
    """`start` is its value now, if it has one. It may have to be a `multiple` of a figure, or a `share` of one."""

    unit: str
    start: float | None
    multiple: float | None = None
    share: float | None = None

    @property
    def is_stepped(self) -> bool:
        return bool(self.multiple or self.share)

    def typed(self, number: float) -> Any:
        if self.multiple and not self.unit:
            return int(number)
        return f"{Decimal(f'{number:.12g}'):f} {self.unit}".rstrip()

    def tidy(self, number: float, digits: int) -> float:
        """The nearest value that it can take."""
        if self.multiple:
            return float(f"{round(number / self.multiple) * self.multiple:.10g}")
        if self.share and number:
            return float(f"{self.share / max(1, round(self.share / number)):.6g}")
        return float(f"{number:.{digits}g}")

    def has_none_between(self, low: float, high: float) -> bool:
        if self.share:
            return not low or round(self.share / low) - round(self.share / high) <= 1
        return self.multiple is not None and high - low < 1.5 * self.multiple


def units_of(target: Target) -> list[str]:
    """A field that takes a figure or a mark names its unit only in its examples."""
    figures = (split_figure(example) for example in target.shape.examples[:1])
    return target.shape.units or [name for figure in figures if figure and figure[1] and (name := unit_name(figure[1]))]


def scale_of(target: Target, system: UnitSystem | None) -> Scale:
    """Without a `system`, in the unit that the design uses."""
    field, usual = target.field, units_of(target)
    value = field.value if field.implied is None or not usual else read_quantity(field.implied, usual[0])
    if not usual:
        number = getattr(value, "value", value)
        return Scale("", None if number is None else float(number), 1 if "integer" in target.shape.types else None)
    own = field.unit
    name = next((one for one in usual if own and unit(one).dimension == unit(own).dimension), own or usual[0])
    if unit(name).dimension != TEMPERATURE:
        name = display_unit(name, system).name if system else own or name

    def in_unit(figure: object) -> float | None:
        return float(f"{figure / unit(name).size:.10g}") if isinstance(figure, float) else None

    def neighbour(key: str | None) -> float | None:
        return in_unit(Field(field.design, field.book, ((*field.path[:-1], key),)).value) if key else None

    for module in modules():
        if (module.section, module.field) == (field.path[0], *field.path[2:]):
            return Scale(name, in_unit(value), neighbour(module.multiple_of), neighbour(module.divides))
    return Scale(name, in_unit(value))
