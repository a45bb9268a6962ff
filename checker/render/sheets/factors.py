"""Adjusted design values as a table: the reference value, each factor, and their product."""

import math
from collections.abc import Sequence

from ...engine.step import Step
from ...engine.trace import Term
from ...units import UnitSystem
from ..figures import BRIEF, figure, number
from .arithmetic import original, worked
from .blocks import Column, Figure, Table


def factors_of(step: Step) -> tuple[Step, list[Step]] | None:
    """The reference value and its factors, or None where the step is no plain product of them."""
    leaves = _multiplied(worked(step))
    values, factors = [one for one in leaves or () if one.unit], [one for one in leaves or () if not one.unit]
    if not leaves or len(values) != 1 or len(set(map(_column, factors))) < len(factors):
        return None
    return (values[0], factors) if math.isclose(math.prod(one.value for one in leaves), step.value) else None


def factor_table(steps: Sequence[Step], system: UnitSystem) -> Table | None:
    """One row for each distinct product. A value that varies by load case has its case as the row's label."""
    products = {
        (step.name, *(one.value for one in (found[0], *found[1]))): (step, *found)
        for step in reversed(steps)
        if (found := factors_of(step))
    }
    order = list(dict.fromkeys(step.name for step in steps))
    listed = sorted(products.values(), key=lambda product: order.index(product[0].name))
    if not listed:
        return None
    columns: dict[str, list[Step]] = {}
    for factor in (factor for _, _, factors in listed for factor in factors):
        columns.setdefault(_column(factor), []).append(factor)
    rows: list[tuple[str, list[Figure | None]]] = []
    for step, reference, factors in listed:
        cells = {_column(factor): Figure(factor, _factor_text(factor.value)) for factor in factors}
        first, last = (Figure(one, figure(one.value, one.unit, system, BRIEF)) for one in (reference, step))
        rows.append((step.case or "", [first, *map(cells.get, columns), last]))
    references, adjusted = [product[1] for product in listed], [product[0] for product in listed]
    return Table([Column("", references), *map(Column, columns, columns.values()), Column("", adjusted)], rows)


def _column(factor: Step) -> str:
    """C_M_b and C_M_v both stand under C_M."""
    return "_".join(factor.symbol.split("_")[:2])


def _factor_text(value: float) -> str:
    return f"{value:.2f}" if round(value, 2) == round(value, 4) else number(value, BRIEF)


def _multiplied(term: Term | None) -> list[Step] | None:
    if term is None:
        return None
    if term.step and type(term.step.value) is float:
        inner = worked(original(term.step)) if term.step.unit else None
        return (_multiplied(inner) if inner and inner.text == "*" else None) or [term.step]
    if term.text == "min" and all(part.step and type(part.value) is float for part in term.parts):
        return _multiplied(min(term.parts, key=lambda part: part.value))
    parts = list(map(_multiplied, term.parts)) if term.text == "*" else [None]
    return None if None in parts else [step for part in parts for step in part or ()]
