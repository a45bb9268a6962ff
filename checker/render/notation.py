"""Writes a formula's tree with the brackets that it needs. The plain notation here can be read back and evaluated."""

from ..engine.trace import Term
from ..rulebook.language.syntax import COMPARISONS
from ..units import UnitSystem, display_unit
from .figures import DIGITS, in_unit, number

IF, OR, AND, NOT, COMPARISON, SUM, PRODUCT, SIGN, POWER, ATOM = range(10)

_LEVELS = {"if": IF, "or": OR, "and": AND, "+": SUM, "-": SUM, "*": PRODUCT, "/": PRODUCT} | dict.fromkeys(
    COMPARISONS, COMPARISON
)

Written = tuple[str, int]


class Notation:
    """Each method returns the text and how tightly it binds. Subclasses typeset."""

    def __init__(self, system: UnitSystem = "us", digits: int = DIGITS) -> None:
        self.system = system
        self.digits = digits

    def write(self, term: Term) -> str:
        return self.term(term)[0]

    def term(self, term: Term) -> Written:
        match term.form:
            case "value":
                return self.value(term)
            case "symbol":
                return self.symbol(term), ATOM
            case "operation":
                return self.operation(term)
            case "keyword":
                return self.keyword(term), ATOM
            case "governing":
                return self.governing(term)
        return self.call(term)

    def within(self, term: Term, level: int) -> str:
        text, binds = self.term(term)
        return text if binds >= level else self.brackets(text)

    def brackets(self, text: str) -> str:
        return f"({text})"

    def sign(self, operator: str) -> str:
        return f" {operator} "

    def value(self, term: Term) -> Written:
        if not isinstance(term.value, float):
            return self.word(term), ATOM
        # A constant of the rule is printed whole; a computed value is cut to the report's digits.
        digits = max(self.digits, 7) if term.text == "exact" and self.system == "us" else self.digits
        shown = in_unit(term.value, term.unit, self.system)
        return self.quantity(shown, digits, term), SUM if shown < 0 else SIGN if term.unit else ATOM

    def quantity(self, shown: float, digits: int, term: Term) -> str:
        return f"{number(shown, digits, grouped=False)} {display_unit(term.unit, self.system).name}".rstrip()

    def word(self, term: Term) -> str:
        return str(term.value).lower() if isinstance(term.value, bool) else f'"{term.value}"'

    def symbol(self, term: Term) -> str:
        return term.text

    def keyword(self, term: Term) -> str:
        return f"{term.text}={self.write(term.parts[0])}"

    def governing(self, term: Term) -> Written:
        return self.term(term.parts[0])

    def call(self, term: Term) -> Written:
        return f"{term.text}({', '.join(map(self.write, term.parts))})", ATOM

    def operation(self, term: Term) -> Written:
        operator, parts = term.text, term.parts
        if operator == "list":
            return f"[{', '.join(map(self.write, parts))}]", ATOM
        if operator == "neg":
            return self.sign("-").strip() + self.within(parts[0], PRODUCT), SUM
        if operator == "not":
            return self.sign("not").lstrip() + self.within(parts[0], SUM), NOT
        if operator == "if":
            condition, then, otherwise = (self.within(part, OR) for part in parts)
            return f"{then}{self.sign('if')}{condition}{self.sign('else')}{otherwise}", IF
        if operator == "**":
            return self.power(*parts), POWER
        if operator == "/":
            return self.quotient(*parts)
        level = _LEVELS[operator]
        first = self.within(parts[0], level + (level == COMPARISON))
        return self.sign(operator).join([first, *(self.within(part, level + 1) for part in parts[1:])]), level

    def power(self, base: Term, exponent: Term) -> str:
        return f"{self.within(base, ATOM)}**{self.within(exponent, ATOM)}"

    def quotient(self, above: Term, below: Term) -> Written:
        return f"{self.within(above, PRODUCT)} / {self.within(below, POWER)}", PRODUCT
