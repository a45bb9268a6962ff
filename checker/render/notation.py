"""Writes a formula's tree with the brackets that it needs. The plain notation here can be read back and evaluated."""

from ..engine.step import citation
from ..engine.trace import Term
from ..rulebook.language.functions import TABLE_FUNCTIONS
from ..rulebook.language.syntax import COMPARISONS
from ..units import UnitSystem, display_unit
from .figures import DIGITS, in_unit, number

IF, OR, AND, NOT, COMPARISON, SUM, PRODUCT, SIGN, POWER, ATOM = range(10)

_LEVELS = {"if": IF, "or": OR, "and": AND, "+": SUM, "-": SUM, "*": PRODUCT, "/": PRODUCT} | dict.fromkeys(
    COMPARISONS, COMPARISON
)

_SPOKEN = {
    "==": "=", "!=": "≠", "in": "is among", "not in": "is not among", "else": "otherwise", "sum": "Σ",
    "each": "for each ",
}  # fmt: skip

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
        digits = max(self.digits, 7 if self.system == "us" else DIGITS) if term.text == "exact" else self.digits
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


class InWords(Notation):
    """For people. Arithmetic stays as it is; what only the rule language has is put into words."""

    def name(self, text: str) -> str:
        return text

    def plain(self, text: object) -> str:
        return str(text)

    def word(self, term: Term) -> str:
        if isinstance(term.value, bool):
            return "yes" if term.value else "no"
        return f"“{self.plain(str(term.value).replace('_', ' '))}”"

    def sign(self, operator: str) -> str:
        return f" {_SPOKEN.get(operator, operator)} "

    def keyword(self, term: Term) -> str:
        if term.text in ("where", "default"):
            return f"{'where' if term.text == 'where' else 'or else'} {self.write(term.parts[0])}"
        return f"{self.name(term.text)} = {self.write(term.parts[0])}"

    def operation(self, term: Term) -> Written:
        if term.text in ("in", "not in") and term.parts[1].text == "list" and term.parts[1].parts:
            *others, last = map(self.write, term.parts[1].parts)
            choices = f"{', '.join(others)} or {last}" if others else last
            return f"{self.within(term.parts[0], SUM)} is {'not ' * (term.text != 'in')}{choices}", OR
        return super().operation(term)

    def call(self, term: Term) -> Written:
        if term.text == "given":
            return f"{self.write(term.parts[0])} is given", COMPARISON
        if term.text in TABLE_FUNCTIONS:
            table, column = term.value, str(term.parts[0].value).partition(".")[2]
            keys = ", ".join(
                self.write(key.parts[0] if key.parts[0].form == "symbol" else key) for key in term.parts[1:]
            )
            source = self.plain(citation(table.spec.cite, table.standard))
            entry = f"{self.name(column)} {'from' if term.text == 'lookup' else 'is listed in'} {source}"
            return (f"[{entry} for {keys}]" if keys else f"[{entry}]"), ATOM
        name = _SPOKEN.get(term.text) or term.text.replace("_", " ")
        return name + self.brackets(", ".join(map(self.write, term.parts))), ATOM
