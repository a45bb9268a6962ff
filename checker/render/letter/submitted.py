"""Says which figure of the submitted calculations is wrong, and what follows from it."""

import re
from collections.abc import Iterator, Sequence
from typing import TYPE_CHECKING

from ...engine.step import Step
from ..figures import ratio_text
from .names import Names, as_a_fact
from .phrases import MAX_NAMED, amount, clause_of, in_words, joined, once, together, under_case
from .statements import Statement, checked

if TYPE_CHECKING:
    from ...audit.claims import AuditedClaim

_REQUEST = "Correct the figure and all that follows from it, or show where it comes from."
_DIGITS = 4


def errors_behind(check: Step, claims: Sequence["AuditedClaim"]) -> list["AuditedClaim"]:
    """Empty unless the check is an item about a submitted figure."""
    return [one for one in claims if one.needs_review and one.review_name == check.name and one.step in check.limits]


def error_statement(error: "AuditedClaim", claims: Sequence["AuditedClaim"], names: Names) -> Statement:
    figure = _figure(error, names)
    text = (
        f"{figure}{',' * (', ' in figure)} is given as {_as_printed(error)} and works out to {_computed(error, names)}"
    )
    more = " ".join(_consequences(error, [one for one in claims if error in one.causes], names))
    return Statement(
        names.subject(error.step.element), text, clause_of(error.step, names.evaluation.book), more, _REQUEST
    )


def _consequences(error: "AuditedClaim", following: list["AuditedClaim"], names: Names) -> Iterator[str]:
    effect = error.effect
    if effect and effect.unsafe is not None:
        hidden = [one.check for one in effect.turned if one.check.status == "fail"]
        failing = together((names.the(one.element) for one in hidden), MAX_NAMED)
        hides = f", and hides a failure of {failing}" if failing else ""
        yield f"The error is on the {'unsafe' if effect.unsafe else 'safe'} side{hides}."
    if error.slips:
        yield f"A possible cause is {'; or '.join(_slip(one, names) for one in error.slips)}."
    if following:
        later = (
            f"{_figure(one, names, error.step.element)} ({one.target.claim.value} in place of {_computed(one, names)})"
            for one in following
        )
        yield f"It carries into {joined(later)}."


def _figure(claim: "AuditedClaim", names: Names, about: str | None = None) -> str:
    step, item = claim.step, claim.target.claim.item
    what = f"the ratio for {checked(step, names)}" if step.outcome else as_a_fact(step.title)
    whose = f"for {names.the(step.element)}" if about not in (None, step.element) else ""
    case = under_case(step.case) if step.case and len(names.evaluation.cases[step.element]) > 1 else ""
    return " ".join(once([what, f"(number {item})" if item else "", whose, case]))


def _as_printed(claim: "AuditedClaim") -> str:
    stated = claim.target.claim
    return f"{stated.value} ({stated.source})" if stated.source else str(stated.value)


def _computed(claim: "AuditedClaim", names: Names) -> str:
    value = claim.computed or 0.0
    return ratio_text(value) if claim.step.outcome else amount(value, claim.step.unit, names.system, _DIGITS)


def _slip(slip: str, names: Names) -> str:
    """A slip may name a value of another part by its id."""

    def named(found: re.Match[str]) -> str:
        steps = names.evaluation.named(found[0])
        return f"{as_a_fact(steps[0].title)} for {names.the(steps[0].element)}" if steps else found[1]

    return in_words(re.sub(r"(?:[^\s.]+\.)+([A-Za-z]\w*)", named, slip)).replace("the factor the ", "the ")
