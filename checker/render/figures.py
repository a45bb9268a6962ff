"""Numbers as reports print them."""

import math
from functools import lru_cache
from typing import Any

from ..rulebook.language.compiler import NOISE
from ..units import UnitSystem, display_unit

# The trace and the record give five significant figures. Sheets and summaries give three, as an engineer does.
DIGITS, BRIEF = 5, 3
# What is left where forces cancel exactly.
_NOISE_FLOOR = 1e-8
_SUPERSCRIPTS = str.maketrans({"^": "", "2": "²", "3": "³", "4": "⁴", "*": "·"})


@lru_cache(maxsize=8192)
def number(value: float, digits: int = DIGITS, grouped: bool = True) -> str:
    """At least `digits` significant figures, with no trailing zeros and no exponent in the usual range."""
    if abs(value) < _NOISE_FLOOR:
        return "0"
    value = float(value)
    magnitude = math.floor(math.log10(abs(value)))
    if magnitude >= 15:
        return f"{value:.{digits}g}"
    places = max(0, digits - 1 - magnitude)
    if digits == BRIEF:
        # A dimension such as 11.25 in keeps its last digit, and a half rounds up as it does by hand.
        places += magnitude < 2 and (value * 16).is_integer() and value == round(value, places + 1)
        value *= 1 + 1e-12
    text = f"{value:{',' if grouped else ''}.{places}f}"
    return text.rstrip("0").rstrip(".") if "." in text else text


@lru_cache(maxsize=256)
def unit_label(name: str, system: UnitSystem) -> str:
    """A unit as people write it: lbf·ft, in²."""
    return display_unit(name, system).name.translate(_SUPERSCRIPTS).replace("degF", "°F").replace("/sec", "/s")


def in_unit(value: float, unit: str, system: UnitSystem = "us") -> float:
    return value / display_unit(unit, system).size


def figure(value: Any, unit: str, system: UnitSystem, digits: int = DIGITS) -> str:
    """Any known value of a step, with its unit. A solver's solution describes itself with `str`."""
    if isinstance(value, bool):
        return "yes" if value else "no"
    if isinstance(value, float):
        return f"{number(in_unit(value, unit, system), digits)} {unit_label(unit, system)}".rstrip()
    if type(value) is tuple:
        if not value:
            return "none"
        items = (
            number(in_unit(v, unit, system), digits) if isinstance(v, float) else figure(v, "", system) for v in value
        )
        return f"[{', '.join(items)}] {unit_label(unit, system)}".rstrip()
    return str(value)


def digits_to_tell_apart(first: float, second: float, least: int = DIGITS) -> int:
    """So that a demand a hair over its capacity never prints as equal to it."""
    if math.isclose(first, second, rel_tol=NOISE, abs_tol=_NOISE_FLOOR):
        return least
    return next((n for n in range(least, 17) if number(first, n - 1) != number(second, n - 1)), 17)


def ratio_text(ratio: float | None) -> str:
    """Three decimals, or as many more as it takes for a ratio over 1 to show it."""
    if ratio is None:
        return ""
    if ratio >= 1000:
        return number(ratio, 3)
    return next(text for places in range(3, 18) if (float(text := f"{ratio:.{places}f}") > 1) == (ratio > 1))
