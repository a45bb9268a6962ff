"""The line of an equation on a sheet: in symbols, then in numbers, then its result."""

import re

from markupsafe import Markup, escape

from ...engine.trace import Term
from ...units import UnitSystem
from ..figures import BRIEF, digits_to_tell_apart, figure
from ..notation import ATOM, PRODUCT, SUM, Written
from ..sheets.arithmetic import digits_to_work, is_arithmetic, is_solved, shape, worked
from ..sheets.blocks import Equation
from ..symbols import symbol_html, symbol_text
from .typeset import Address, Typeset

# A formula with more figures than this is a tally, which the trace lists.
_MOST_FIGURES = 24
_CHARACTERS_IN_A_LINE = 76
_EQUALS = " = "


class _InSymbols(Typeset):
    """Writes a worked formula with the symbol of each figure, so that it matches the numbers term for term."""

    def value(self, term: Term) -> Written:
        if term.step is None:
            return super().value(term)
        html, href = symbol_text(term.step.symbol), self.address(term.step)
        return (f'<a href="{href}">{html}</a>' if href else f"<var>{html}</var>"), ATOM

    def term(self, term: Term) -> Written:
        if term.form == "operation" and term.text == "+" and len(set(map(shape, term.parts))) == 1:
            return f"Σ {self.within(term.parts[0], PRODUCT)}", SUM
        return super().term(term)


def _figures(term: Term) -> int:
    return sum(map(_figures, term.parts)) or 1


def equation_html(equation: Equation, system: UnitSystem, address: Address, result_link: str | None) -> Markup:
    named, step = equation
    term, forms = worked(step), []
    if term and term.parts and is_arithmetic(term):
        numbers = Typeset(system, lambda _: None, compact=True)
        numbers.digits = digits_to_work(term, system)
        if step.outcome and step.outcome.sides:
            numbers.digits = max(numbers.digits, digits_to_tell_apart(*step.outcome.sides, BRIEF))
        symbols = _InSymbols(system, address, compact=True)
        if step.outcome:
            return Markup(_comparison(equation, term, symbols, numbers))
        forms = [symbols.write(term)]
        if _figures(term) <= _MOST_FIGURES and forms[0] != (text := numbers.write(term)):
            forms.append(text)
    names = dict.fromkeys(map(symbol_html, (named.symbol, *[step.symbol] * (not step.is_input))))
    result = _result(step.value, named.unit, system, BRIEF)
    shown = f'<a class="res" href="{result_link}">{result}</a>' if result_link else f'<b class="res">{result}</b>'
    shown += " (overridden)" if step.replaced else " <small>by analysis</small>" if term and is_solved(term) else ""
    if len(forms) > 1 and _width(" = ".join(forms)) > _CHARACTERS_IN_A_LINE:
        return Markup(
            f'{_EQUALS.join([*names, forms[0]])}<div class="then">{_EQUALS.join(["", forms[1], shown])}</div>'
        )
    return Markup(_EQUALS.join([*names, *forms, shown]))


def _width(html: str) -> int:
    """Roughly, in characters. The two halves of a fraction stand over each other."""
    length = len(re.sub("<.*?>", "", html))
    return length * 3 // 5 if 'class="fr"' in html else length


def _comparison(equation: Equation, term: Term, symbols: Typeset, numbers: Typeset) -> str:
    """Each side is worked to its figure. The sign between them is the one that holds."""
    check, sides = equation.step, []
    assert check.outcome
    if check.outcome.sides is None:
        return symbols.write(term)
    digits = digits_to_tell_apart(*check.outcome.sides, BRIEF)
    for side, value in zip(term.parts, check.outcome.sides, strict=True):
        forms = [symbols.write(side)] if side.parts or side.step else []
        forms += [numbers.write(side)] if side.parts else []
        sides.append(_EQUALS.join([*forms, f'<b class="res">{_result(value, check.unit, numbers.system, digits)}</b>']))
    opposite = {"<=": ">", "<": ">=", ">=": "<", ">": "<="}
    line = f'<b class="so">{numbers.sign(term.text if check.value else opposite[term.text])}</b>'.join(sides)
    if 'class="fr"' in sides[0] and 4 * _width(line) > 3 * _CHARACTERS_IN_A_LINE:
        return line.replace(_EQUALS, f'<div class="then">{_EQUALS}', 1) + "</div>"
    return line


def _result(value: object, unit: str, system: UnitSystem, digits: int) -> str:
    text = figure(value, unit, system, digits)
    return str(escape(text.replace("-", "−", text.startswith("-")).replace(" ", "\u00a0", type(value) is float)))
