"""One changed copy of an expression for each of its constants, operators and comparisons."""

import re
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any, NamedTuple

from kingpost.engine.routes import Routes
from kingpost.errors import Location
from kingpost.rulebook.language.syntax import ExpressionError, parse
from kingpost.rulebook.packs.models import Rule
from kingpost.units import UNIT_PATTERN

SWAPS = {
    "+": "-", "-": "+", "*": "/", "/": "*", "<": ">", "<=": ">=", ">": "<", ">=": "<=", "==": "!=", "!=": "==",
    "and": "or", "or": "and", "min": "max", "max": "min", "any": "all", "all": "any", "in": "not in", "not in": "in",
    "not": "", "true": "false", "false": "true",
}  # fmt: skip
_TOKEN = re.compile(
    rf""""[^"]*"|'[^']*'|(?P<number>\d+(?:\.\d+)?(?:e[-+]?\d+)?)(?: {UNIT_PATTERN})?"""
    r"""|not in\b|[A-Za-z_][\w.]*|\*\*|[<>=!]=|\S"""
)
_built: list[Routes] = []


class Mutant(NamedTuple):
    """`holder.key` is the expression. The two sides of a check count as well as its truth."""

    rule: Rule
    location: Location
    holder: Any
    key: str
    before: str
    after: str
    change: str

    def __str__(self) -> str:
        return f"{self.location}: {self.rule.name}: {self.change}"

    @property
    def has_sides(self) -> bool:
        return self.rule.is_check and self.key != "when" and (self.holder is self.rule or self.key == "then")


def mutants_of(rule: Rule, location: Location) -> Iterator[Mutant]:
    formula = "check" if rule.is_check else "value"
    places: list[tuple[Any, str]] = [(rule, "when"), (rule, formula), *((one, "check") for one in rule.fails_unless)]
    if isinstance(branches := getattr(rule, formula), list):
        places += [(branch, key) for branch in branches for key in ("when", "then")]
    for holder, key in places:
        if isinstance(text := getattr(holder, key), str):
            text = " ".join(text.split())
            for start, end, new in _changes(text):
                shown = f"{text[max(0, start - 45) : start]}«{text[start:end]} -> {new}»{text[end : end + 30]}"
                if _parses(after := text[:start] + new + text[end:]):
                    yield Mutant(rule, location, holder, key, text, after, shown)


def _changes(text: str) -> Iterator[tuple[int, int, str]]:
    """A constant grows by a tenth; zero becomes one, and an exponent grows by one."""
    for token in _TOKEN.finditer(text):
        before = text[: token.start()].rstrip()
        if token["number"]:
            value = float(token["number"])
            yield *token.span("number"), f"{value + 1 if before.endswith('**') or not value else value * 1.1:.10g}"
        elif token[0] == "-" and (not before or re.search(r"([-+*/(,<>=\[]|\b(if|else))$", before)):
            yield *token.span(), ""
        elif token[0] in SWAPS:
            yield *token.span(), SWAPS[token[0]]


def _parses(text: str) -> bool:
    try:
        parse(text)
    except ExpressionError:
        return False
    return True


def track_routes() -> None:
    """So that a mutant also reaches the rules that are already compiled."""
    build = Routes.__init__

    def tracked(self: Routes, *arguments: Any) -> None:
        if not vars(self):
            _built.append(self)
        build(self, *arguments)

    Routes.__init__ = tracked


@contextmanager
def in_force(mutant: Mutant) -> Iterator[None]:
    _put(mutant, mutant.after)
    try:
        yield
    finally:
        _put(mutant, mutant.before)


def _put(mutant: Mutant, text: str) -> None:
    vars(mutant.holder)[mutant.key] = text
    for routes in _built:
        reached = [one for tier in routes._tiers for one in tier if one.rule is mutant.rule]
        for compiled in reached:
            provision, program = compiled.provision, compiled._program
            vars(compiled).clear()
            compiled.__init__(provision, program)
        if reached:
            routes.__init__(routes._tiers, routes._slots)
