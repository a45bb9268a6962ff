"""Reads a formula as it is printed, numbers in, and evaluates that text afresh.

Every review that a test makes passes through here, so each rule that is tested is also read back.
"""

import html
import re

from pytest import approx

from kingpost.engine.trace import in_numbers
from kingpost.render.html.typeset import Typeset
from kingpost.render.notation import Notation
from kingpost.rulebook.language import syntax
from kingpost.rulebook.language.compiler import Formula

_seen = set()
_SPANS = {"fr": ("(", ")"), "br": ("(", ")"), "ab": ("abs(", ")"), "rt": ("sqrt(", ")"), None: ("(", ")")}
_SIGNS = str.maketrans({"·": "*", "−": "-", "≤": "<=", "≥": ">=", "\u00a0": " ", "²": "^2", "³": "^3", "⁴": "^4"})


def read_back_new_formulas(evaluation):
    for step in evaluation.all_steps():
        if step.reading and step.is_known and not step.replaced and step.reading.formula.text not in _seen:
            _seen.add(step.reading.formula.text)
            read_back(step)


def read_back(step, system="us"):
    """Returns how many printed forms were evaluated. One that holds a solver's solution has no number to read."""
    term, forms = in_numbers(step.reading), 0
    if _holds_symbol(term):
        return forms
    typeset = Typeset(system, lambda _: None)
    typeset.digits = 15
    for text in (Notation(system, 15).write(term), _from_html(typeset.write(term))):
        if text and len(text) < syntax.MAX_LENGTH and text.count("+") < syntax.MAX_DEPTH - 10:
            forms += 1
            _compare(step, Formula(text, step.reading.formula.library), text)
    return forms


def _compare(step, printed, text):
    if step.outcome and step.outcome.sides:
        sides = [printed.compile(side)([]) for side in printed.comparison().operands]
        assert sides == approx(list(step.outcome.sides), rel=1e-7, abs=1e-7), f"{step.id}: {text}"
    elif isinstance(step.value, tuple) and any(isinstance(item, str) for item in step.value):
        assert printed.run([]) == step.value, f"{step.id}: {text}"
    elif isinstance(step.value, float | tuple):
        assert printed.run([]) == approx(step.value, rel=1e-7, abs=1e-7), f"{step.id}: {text}"
    elif isinstance(step.value, bool | str):
        assert printed.run([]) == step.value, f"{step.id}: {text}"


def _holds_symbol(term):
    return term.form == "symbol" or any(map(_holds_symbol, term.parts))


def _from_html(page):
    """The typeset form as an expression, or None where it is not plain arithmetic."""
    page = re.sub(r"<svg.*?</svg>|<small>.*?</small>", "", page).replace("</span><span>", "</span>/<span>")
    text, closers = "", []
    for piece in re.split(r"(<[^>]+>)", page):
        if piece.startswith("</"):
            text += closers.pop()
        elif piece.startswith("<"):
            style = re.search(r'class="(\w+)"', piece)
            opener, closer = _SPANS[style and style[1]] if piece.startswith("<span") else ("**(", ")")
            text += opener
            closers.append(closer)
        else:
            text += html.unescape(piece)
    text = re.sub(r"(?<=\d),(?=\d)", "", re.sub(r"\|([^|]*)\|", r"abs(\1)", text)).translate(_SIGNS)
    try:
        tree = syntax.parse(text)
    except syntax.ExpressionError:
        return None
    return (
        None
        if any(isinstance(node, syntax.Name) and str(node) != "pi" for node in syntax.walk(tree)) or "[" in text
        else text
    )


def evaluated_html(markup):
    """What a typeset formula in numbers gives, in base units."""
    text = _from_html(markup.replace("π", "pi").replace("m/s", "m/sec").replace("°F", "degF"))
    assert text, f"Not plain arithmetic: {markup}"
    return Formula(text, None).run([])
