"""A step as an engineer writes it by hand: plain arithmetic, with no conditions, aliases or terms that are zero."""

import math
from collections.abc import Callable, Iterator
from contextlib import suppress
from functools import lru_cache, reduce
from operator import add, mul, sub, truediv

from ...engine.step import Reading, Step
from ...engine.trace import Term, in_numbers
from ...rulebook.kinds import catalog
from ...rulebook.language.compiler import table_and_column
from ...rulebook.language.functions import SCALAR
from ...rulebook.language.gaps import GapError
from ...rulebook.language.syntax import ORDERINGS, Call, walk
from ...units import UnitSystem, display_unit
from ..figures import BRIEF, number

_OPERATORS: dict[str, Callable[[float, float], float]] = {"+": add, "-": sub, "*": mul, "/": truediv, "**": math.pow}
# A reader with a calculator gets the printed result to within this share of it.
_AGREEMENT = 0.002
_MOST_DIGITS = 12


@lru_cache(maxsize=8192)
def worked(step: Step) -> Term | None:
    """The formula with its numbers, as far as it was run. Of like parts, only the one that governs is kept."""
    reading = step.reading
    if reading is None or step.replaced:
        return None
    return _plain(in_numbers(reading), _table_entries(reading))


def is_arithmetic(term: Term) -> bool:
    """It can be worked with a calculator. A solver's result, a list and a choice among words cannot."""
    if term.form == "value":
        return isinstance(term.value, float)
    if term.form == "symbol":
        return term.text == "pi"
    known = (
        term.text in (*_OPERATORS, "neg", *ORDERINGS)
        if term.form == "operation"
        else term.form == "call" and term.text in SCALAR
    )
    return known and all(map(is_arithmetic, term.parts))


def is_solved(term: Term) -> bool:
    """It comes from a solver, as the moment of a continuous beam does."""
    return (term.form == "call" and catalog.solver(term.text) is not None) or any(map(is_solved, term.parts))


def steps_in(term: Term | None) -> Iterator[Step]:
    if term is not None:
        yield from filter(None, [term.step])
        for part in term.parts:
            yield from steps_in(part)


def original(step: Step) -> Step:
    """The step that this one only passes on under another name, or the step itself."""
    while not step.outcome and (term := worked(step)) and term.step and term.form == "value":
        if type(term.step.value) is not type(step.value):
            break
        step = term.step
    return step


def digits_to_work(term: Term, system: UnitSystem) -> int:
    """The fewest with which the printed numbers still give the result. A small difference of large ones needs more."""
    sides = term.parts if term.text in ORDERINGS else (term,)
    for digits in range(BRIEF, _MOST_DIGITS):
        with suppress(ArithmeticError, ValueError, TypeError):
            pairs = [(_value(side, digits, system), _value(side)) for side in sides]
            if all(math.isclose(*pair, rel_tol=_AGREEMENT, abs_tol=1e-8) for pair in pairs):
                return digits
    return _MOST_DIGITS


def _value(term: Term, digits: int | None = None, system: UnitSystem = "us") -> float:
    """What a reader gets from figures that are printed to so many digits. It only chooses what to print."""
    if term.form == "symbol":
        return math.pi
    if term.form != "value":
        parts = [_value(part, digits, system) for part in term.parts]
        if term.form == "call":
            return float(SCALAR[term.text](*parts))
        return -parts[0] if term.text == "neg" else reduce(_OPERATORS[term.text], parts)
    if digits is None or term.text == "exact":
        return float(term.value)
    size = display_unit(term.unit, system).size
    return float(number(term.value / size, digits, grouped=False)) * size


def shape(term: Term) -> object:
    """The same for terms that are written with the same symbols."""
    return term.step.symbol if term.step else (term.text, term.value, *map(shape, term.parts))


def _table_entries(reading: Reading) -> dict[str, Term]:
    """What each look-up gave, by its table and column. One that is made for many items has no single entry."""
    formula, found = reading.formula, dict[str, set[Term]]()
    for call in (node for node in walk(formula.tree) if isinstance(node, Call) and node.function == "lookup"):
        table, column = table_and_column(call)
        try:
            value = formula.compile(call)(reading.values())
        except (GapError, ArithmeticError, ValueError, TypeError):
            continue
        entry = Term("value", "exact", value=value, unit=formula.library.table(table).columns[column].unit)
        found.setdefault(f"{table}.{column}", set()).add(entry)
    return {name: entries.pop() for name, entries in found.items() if len(entries) == 1}


def _plain(term: Term, entries: dict[str, Term]) -> Term:
    if term.form == "governing":
        return _plain(term.parts[0], entries)
    if term.form == "call" and term.text == "lookup":
        return entries.get(term.parts[0].value, term)
    if not term.parts:
        return term
    parts = [_plain(part, entries) for part in term.parts]
    if term.form == "operation" and term.text in ("+", "-"):
        kept = parts[:1] if term.text == "-" else []
        parts = [*kept, *(part for part in parts[len(kept) :] if not _is_zero(part))] or parts[:1]
        if len(parts) == 1:
            return parts[0]
    if term.text == "/" and parts[0].form == "operation" and parts[0].text == "/":
        above, below = parts[0].parts
        parts = [above, Term("operation", "*", (below, parts[1]))]
    if term.form == "call" and all(map(is_arithmetic, parts)) and (bare := _without_guard(term.text, parts)):
        return bare
    is_choice = term.form == "call" and term.text in ("max", "min") and all(map(is_arithmetic, parts))
    if is_choice and len(set(map(shape, parts))) == 1:
        with suppress(ArithmeticError, ValueError):
            return max(parts, key=_value) if term.text == "max" else min(parts, key=_value)
    return term._replace(parts=tuple(parts))


def _without_guard(function: str, parts: list[Term]) -> Term | None:
    """x for |x| or max(x, 0), where x is not negative."""
    others = [part for part in parts if not _is_zero(part)]
    with suppress(ArithmeticError, ValueError):
        if function in ("abs", "max") and len(others) == 1 and _value(others[0]) > 0:
            return others[0]
    return None


def _is_zero(term: Term) -> bool:
    if term.form == "value":
        return type(term.value) is float and term.value == 0
    if term.form != "operation":
        return False
    return any(map(_is_zero, term.parts if term.text == "*" else term.parts[: term.text in ("/", "neg")]))
