"""A figure as a designer printed it, and whether it agrees with a computed one."""

import re
from typing import NamedTuple

from ..reading.quantities import read_number, read_quantity, split_figure
from ..reading.spelling import plain_text
from ..reading.validation import FieldError

RELATIVE_TOLERANCE = 0.01
_FLOAT_NOISE = 1 + 1e-9
_LAST_DIGIT = re.compile(r"[^eE]*(\d)")


class Printed(NamedTuple):
    """In base units. `half_digit` is half a unit of the last digit printed."""

    value: float
    half_digit: float

    def agrees(self, computed: float | None) -> bool:
        if computed is None:
            return False
        return abs(self.value - computed) <= max(RELATIVE_TOLERANCE * abs(computed), self.half_digit) * _FLOAT_NOISE


def read_printed(text: str, unit: str) -> Printed:
    """`unit` is any unit of the right dimension, or empty for a plain number or a percentage. Raises FieldError."""
    value = _read(text, unit)
    text = plain_text(text)
    number = (split_figure(text) or ("", ""))[0].lstrip("+-")
    digits = _LAST_DIGIT.match(re.sub(r"(?<!\d)[eE]", " ", number))
    if not digits or "/" in number:
        return Printed(value, 0.0)
    # The worth of the last digit is found by changing it, so every form that the reader takes is covered.
    last = text.index(number) + digits.start(1)
    neighbour = f"{text[:last]}{abs(int(text[last]) - 1)}{text[last + 1 :]}"
    try:
        return Printed(value, abs(_read(neighbour, unit) - value) / 2)
    except FieldError:
        return Printed(value, 0.0)


def _read(text: str, unit: str) -> float:
    if unit:
        return float(read_quantity(text, unit))
    bare = text.strip().removesuffix("%")
    return read_number(bare) / (100 if bare != text.strip() else 1)
