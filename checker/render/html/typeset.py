"""Formulas in HTML and CSS. WeasyPrint flattens MathML, so only fractions and roots are stacked, with plain boxes."""

from collections.abc import Callable, Container

from markupsafe import escape

from ...engine.step import Reading, Step
from ...engine.trace import Term, in_numbers, in_symbols
from ...units import UnitSystem
from ..figures import number, unit_label
from ..notation import ATOM, POWER, PRODUCT, SIGN, SUM, InWords, Written
from ..symbols import symbol_html, symbol_text

# Gives the address of a step, or None where it has no place on the page.
Address = Callable[[Step], str | None]

_SIGNS = {"*": "·", "-": "−", "<=": "≤", ">=": "≥", "<": "&lt;", ">": "&gt;"}
_AS_PATTERN = str.maketrans({"{": "{{", "}": "}}", "\0": "{", "\1": "}"})
_FRACTION = '<span class="fr">'
_RADICAL = (
    '<svg viewBox="0 0 10 100" preserveAspectRatio="none" role="img" aria-label="square root">'
    '<path d="M0 62L2.6 54L5.4 90L9.2 0H10L5.4 100L2.1 60L.3 65Z" fill="#1c2530"/></svg>'
)


class Typeset(InWords):
    def __init__(self, system: UnitSystem, address: Address, brief: bool = False, compact: bool = False) -> None:
        """With `compact`, one figure over another is written on the line."""
        super().__init__(system)
        self.address = address
        self._brief = brief
        self._raised = False
        self._stacked = int(compact)
        self._unlinked: Container[Step] = ()
        self._numbers_linked: set[Step] = set()
        self._slots: dict[str, str | None] | None = None
        self._patterns: dict[tuple[object, ...], str] = {}

    def symbols(self, reading: Reading) -> str:
        """Typeset once for each formula; only the links differ from step to step."""
        steps = [read if type(read) is Step else self._one_of(read) for read in reading.steps]
        links = [self.address(step) if step else None for step in steps]
        key = (reading.formula, *[read and (read if type(read) is Step else read[0]).symbol for read in reading.steps])
        key += tuple(map(bool, links))
        if key not in self._patterns:
            names = map(str, reading.formula.names)
            self._slots = {name: link and f"\0{i}\1" for i, (name, link) in enumerate(zip(names, links, strict=True))}
            self._patterns[key] = self.write(in_symbols(reading)).translate(_AS_PATTERN)
            self._slots = None
        return self._patterns[key].format(*links)

    def numbers(self, reading: Reading, beside_symbols: bool) -> str:
        """A number is not linked where its symbol is: in a PDF each link costs as much as a word."""
        self._unlinked = [read for read in reading.steps if type(read) is Step] if beside_symbols else ()
        self._numbers_linked = set()
        return self.write(in_numbers(reading, self._brief))

    def _one_of(self, steps: tuple[Step, ...]) -> Step | None:
        """A symbol that ranges over parts or cases leads to the item that the numbers show, or else to the first."""
        return next((step for step in steps if step in self._numbers_linked), steps[0] if steps else None)

    def linked(self, html: str, step: Step | None) -> str:
        if step is None or step in self._unlinked or (href := self.address(step)) is None:
            return html
        self._numbers_linked.add(step)
        return f'<a class="n" href="{href}">{html}</a>'

    def brackets(self, text: str) -> str:
        return f'<span class="br">{text}</span>' if _FRACTION in text else f"({text})"

    def sign(self, operator: str) -> str:
        return f" {_SIGNS[operator]} " if operator in _SIGNS else super().sign(operator)

    def quantity(self, shown: float, digits: int, term: Term) -> str:
        text = number(shown, digits).replace("-", "−")
        return self.linked(f"{text}\u00a0{unit_label(term.unit, self.system)}" if term.unit else text, term.step)

    def word(self, term: Term) -> str:
        return self.linked(super().word(term), term.step)

    def symbol(self, term: Term) -> str:
        html = symbol_text(term.step.symbol if term.step else term.text.rpartition(".")[2])
        if term.value:
            html += f"<small>[{escape(' '.join(term.value).replace('_', ' '))}]</small>"
        href = term.step and self.address(term.step) if self._slots is None else self._slots.get(term.text)
        return f'<a href="{href}">{html}</a>' if href else f"<var>{html}</var>"

    def name(self, text: str) -> str:
        return symbol_html(text)

    def plain(self, text: object) -> str:
        return escape(text)

    def governing(self, term: Term) -> Written:
        text, binds = self.term(term.parts[0])
        return f"{text} <small>({escape(term.text)})</small>", min(binds, PRODUCT)

    def power(self, base: Term, exponent: Term) -> str:
        below = self.within(base, ATOM)
        raised, self._raised = self._raised, True
        above = self.write(exponent)
        self._raised = raised
        return f'{below}<sup class="up">{above}</sup>' if _FRACTION in below else f"{below}<sup>{above}</sup>"

    def quotient(self, above: Term, below: Term) -> Written:
        if self._raised or (self._stacked and not (above.parts or below.parts)):
            return f"{self.within(above, PRODUCT)} / {self.within(below, SIGN)}", SUM
        self._stacked += 1
        html = f"{_FRACTION}<span>{self.write(above)}</span><span>{self.write(below)}</span></span>"
        self._stacked -= 1
        return html, POWER

    def call(self, term: Term) -> Written:
        parts = term.parts
        match term.text:
            case "sqrt":
                return f'<span class="rt">{_RADICAL}{self.write(parts[0])}</span>', POWER
            case "abs":
                inner = self.write(parts[0])
                return (f'<span class="ab">{inner}</span>' if _FRACTION in inner else f"|{inner}|"), ATOM
            case "power":
                return self.power(*parts), POWER
        return super().call(term)
