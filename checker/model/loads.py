"""Types of load, and the combinations that a design states for itself."""

import re
from collections.abc import Iterable
from typing import TYPE_CHECKING, Annotated, TypedDict

from pydantic import AfterValidator

from ..errors import FieldPath, quoted
from ..reading.validation import FieldError
from .parts import Case, Source

if TYPE_CHECKING:
    from .design import Design

# The key in a design file, and the symbol in a combination.
LOAD_SYMBOLS = {
    "dead": "D", "live": "L", "roof_live": "Lr", "snow": "S", "wind": "W", "wind_uplift": "Wu", "seismic": "E",
}  # fmt: skip

_TERM = re.compile(rf"(\d{{1,2}}(?:\.\d{{1,4}})?|\.\d{{1,4}})?\*?({'|'.join(LOAD_SYMBOLS.values())})")


class Loading(TypedDict, total=False):
    """The arguments of Part that give it load cases."""

    cases: list[Case]
    actions: frozenset[str]


def combination_factors(text: str) -> dict[str, float]:
    """`D+0.75L` as a factor for each symbol in it."""
    factors: dict[str, float] = {}
    for term in text.split("+"):
        match = _TERM.fullmatch(term)
        if not match or match[2] in factors:
            cure = f"Write it like D+0.75L+0.75S, using each of {', '.join(LOAD_SYMBOLS.values())} at most once."
            raise FieldError(f"{quoted(text)} is not a load combination.", cure)
        factors[match[2]] = float(match[1] or 1)
    return factors


def _combination(text: str) -> str:
    compact = "".join(text.split())
    combination_factors(compact)
    return compact


Combination = Annotated[str, AfterValidator(_combination)]


def require_load_level(design: "Design", load_types: Iterable[str], path: FieldPath) -> None:
    """Refuses wind or seismic loads whose level the design does not state."""
    if design.heading.load_level is None and {"wind", "wind_uplift", "seismic"} & set(load_types):
        cure = "Add `load_level: asd` or `load_level: strength` at the top of the design."
        raise design.error(path, "Wind or seismic loads are given, but not their level.", cure)


def loading(design: "Design", load_types: Iterable[str], path: FieldPath) -> Loading:
    """For a part of kind `loaded`: the design's own combinations, or else the loads for the standard's."""
    load_types = set(load_types)
    require_load_level(design, load_types, path)
    stated = design.heading.combinations
    if stated is None:
        return {"actions": frozenset(LOAD_SYMBOLS[name] for name in load_types)}
    cases = []
    for text in dict.fromkeys(stated):
        factors, where = combination_factors(text), ("combinations", stated.index(text))
        facts = {
            f"gamma_{symbol}": Source(factors.get(symbol, 0.0) if name in load_types else 0.0, where)
            for name, symbol in LOAD_SYMBOLS.items()
        }
        cases.append(Case(text, facts=facts))
    return {"cases": cases}
