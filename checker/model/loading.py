"""The load cases of an element: the design's own combinations, or the loads for those of the standard."""

from collections.abc import Iterable
from typing import TypedDict

from ..errors import FieldPath
from .design import Design
from .loads import LOAD_SYMBOLS, combination_factors
from .parts import Case, Source

LATERAL_TYPES = ("wind", "seismic")


class Loading(TypedDict, total=False):
    """The arguments of Part that give it load cases."""

    cases: list[Case]
    actions: frozenset[str]


def lateral(load_types: Iterable[str]) -> list[str]:
    """Wind and seismic, where they are among these, in that order."""
    return sorted(set(load_types).intersection(LATERAL_TYPES), key=LATERAL_TYPES.index)


def require_load_level(design: Design, load_types: Iterable[str], path: FieldPath) -> None:
    """Refuses wind or seismic loads whose level the design does not state."""
    if design.heading.load_level is None and {"wind", "wind_uplift", "seismic"} & set(load_types):
        cure = "Add `load_level: asd` or `load_level: strength` at the top of the design."
        raise design.error(path, "Wind or seismic loads are given, but not their level.", cure)


def loading(design: Design, load_types: Iterable[str], path: FieldPath) -> Loading:
    """For a part of kind `loaded`."""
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
