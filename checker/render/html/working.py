"""One step as a report shows it: clause, formula, numbers and result."""

from functools import lru_cache
from typing import NamedTuple

from markupsafe import Markup, escape

from ...engine.confidence import own_confidence, tables_read
from ...engine.evaluation import Evaluation
from ...engine.step import Reading, Status, Step
from ...rulebook.language.compiler import Formula
from ...rulebook.language.gaps import Gap
from ...rulebook.language.syntax import ORDERINGS, Call, Figure, Name, Node, Operation, walk
from ...rulebook.language.terms import RestsOn
from ...rulebook.packs.book import Book, Provision
from ..amendments import amendment
from ..figures import DIGITS, digits_to_tell_apart, figure, ratio_text
from ..symbols import symbol_html
from ..wording import message, remedy, without_overrides
from .typeset import Typeset

# Characters of title and markup that fit on one line.
_ONE_LINE = 230
_LOGIC = ("and", "or", "not", "==", "!=", "in", "not in")
_TESTS = ("given", "listed")


class Working(NamedTuple):
    """`result` and `remedy` are for checks."""

    step: Step
    rests_on: RestsOn
    formula: Markup
    since: Markup
    notes: list[str]
    is_short: bool = False
    status: Status | None = None
    ratio: str = ""
    result: str = ""
    remedy: str | None = None


def working(step: Step, evaluation: Evaluation, typeset: Typeset) -> Working:
    since, notes = Markup(_since(step, typeset)), _notes(step, evaluation.book)
    if step.outcome is None:
        equation = _equation(step, typeset)
        is_short = len(step.title) + len(since) + len(equation) < _ONE_LINE and 'class="fr"' not in equation
        return Working(step, own_confidence(step), Markup(equation), since, notes, is_short)
    status, ratio, sides = step.outcome[:3]
    typeset.digits = digits_to_tell_apart(*sides) if sides else DIGITS
    formula = Markup('<b class="so">:</b> '.join(_forms(step.reading, typeset)))
    typeset.digits = DIGITS
    result = f"{message(step, typeset.system)} {without_overrides(evaluation, step)}".rstrip()
    rests_on = own_confidence(step)
    return Working(step, rests_on, formula, since, notes, False, status, ratio_text(ratio), result, remedy(step))


def _forms(reading: Reading | None, typeset: Typeset) -> list[str]:
    """In symbols, then in numbers where those add anything."""
    if reading is None:
        return []
    tree = reading.formula.tree
    if isinstance(tree, Call) and tree.function == "lookup":
        return [typeset.numbers(reading, beside_symbols=False)]
    if not reading.steps or isinstance(tree, Name) or _is_classification(reading.formula):
        return [typeset.symbols(reading)]
    numbers = typeset.numbers(reading, beside_symbols=True)
    return list(dict.fromkeys([typeset.symbols(reading), numbers]))


def _equation(step: Step, typeset: Typeset) -> str:
    value = step.replaced.computed if step.replaced else step.value
    text = "no value" if type(value) is Gap else figure(value, step.unit, typeset.system)
    result = str(escape(text.replace("-", "−", text.startswith("-"))))
    forms = _forms(step.reading, typeset)
    if forms and forms[-1].replace("\u00a0", " ").strip("“”") in (result, result.partition(" ")[0]):
        forms.pop()
    if isinstance(value, bool):
        return f"{symbol_html(step.symbol)}: {' → '.join([*forms, f'<b>{result}</b>'])}"
    if step.replaced:
        used = escape(figure(step.value, step.unit, typeset.system))
        return f"{' = '.join([symbol_html(step.symbol), *forms, result])}, <b>overridden as {used}</b>"
    return " = ".join([symbol_html(step.symbol), *forms, f"<b>{result}</b>"])


def _since(step: Step, typeset: Typeset) -> str:
    """The conditions that chose this formula; where none held, the limits that did not."""
    met = [reading for reading, holds in step.conditions if holds]
    if met:
        shown = [typeset.symbols(reading) for reading in met if not _asks_presence(reading.formula.tree)]
        return f"Since {'; '.join(shown)}." if shown else ""
    unmet = [typeset.symbols(reading) for reading, _ in step.conditions if not _is_classification(reading.formula)]
    return f"Since it is not so that {'; nor that '.join(unmet)}." if unmet and step.is_known else ""


@lru_cache(maxsize=4096)
def _is_classification(formula: Formula) -> bool:
    """A condition on words and on what is given, with no figure in it to show."""
    tree = formula.tree
    is_condition = getattr(tree, "operator", None) in _LOGIC or getattr(tree, "function", None) in _TESTS
    compares = (isinstance(node, Figure) or getattr(node, "operator", None) in ORDERINGS for node in walk(tree))
    return isinstance(tree, Name) or (is_condition and not any(compares))


def _asks_presence(node: Node) -> bool:
    if isinstance(node, Operation):
        return node.operator in ("and", "or", "not") and all(map(_asks_presence, node.operands))
    return isinstance(node, Call) and node.function in _TESTS


def _notes(step: Step, book: Book) -> list[str]:
    assert isinstance(step.origin, Provision)
    rule = step.origin.rule
    notes = [
        step.branch and step.branch.note,
        rule.note,
        *(table.spec.note for table in tables_read(step)),
        rule.beyond and f"This recommendation goes beyond the {rule.beyond}.",
        (mark := amendment(step, book)) and f"{mark}.",
        step.replaced and step.replaced.range_end and f"A designer may choose up to {step.replaced.range_end:.4g}.",
        step.replaced and step.replaced.reason and f"Reason for the override: {step.replaced.reason}",
    ]
    return [note for note in notes if isinstance(note, str) and note]
