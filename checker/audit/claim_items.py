"""Raises an item for review where an error in the submitted calculations starts and may be unsafe."""

from collections.abc import Sequence
from dataclasses import replace

from ..engine.evaluation import Evaluation
from ..engine.step import Outcome, Stated, Step
from ..errors import Location
from ..rulebook.kinds.models import Input
from ..rulebook.language.terms import Cite
from ..rulebook.packs.book import Provision
from ..rulebook.packs.models import Rule
from .claims import AuditedClaim
from .targets import unit_of

_REMEDY = "Correct the figure and all that follows from it, or show where it comes from."


def with_claim_items(evaluation: Evaluation, claims: Sequence[AuditedClaim]) -> Evaluation:
    """The same checks, and the items beside them."""
    by_step: dict[Step, list[AuditedClaim]] = {}
    for claim in claims:
        if claim.needs_review:
            by_step.setdefault(claim.step, []).append(claim)
    added = dict(evaluation.added)
    for step, errors in by_step.items():
        figures = [_submitted(claim, count) for count, claim in enumerate(errors, 1)]
        added[step.element] = (*added.get(step.element, ()), *figures, _item(errors, figures, evaluation))
    return replace(evaluation, added=added)


def _submitted(claim: AuditedClaim, count: int) -> Step:
    step = claim.step
    spec = Input.model_construct(title=f"{step.title}, as submitted", unit=unit_of(step) or "number")
    name = f"{step.name}_submitted{count if count > 1 else ''}"
    origin = Stated(spec, "design", ("claims", claim.target.position, "value"))
    return Step(step.element, name, step.case, claim.target.printed.value, origin)


def _item(errors: list[AuditedClaim], figures: list[Step], evaluation: Evaluation) -> Step:
    step, pack = errors[0].step, evaluation.book.editions[0]
    cite = Cite(**step.citation._asdict()) if step.citation else Cite(standard="Design file", clause="claims")
    rule = Rule.model_construct(
        name=errors[0].review_name,
        title=f"Submitted figure for {step.name}",
        cite=cite,
        rests_on="source",
        kind="",
        inputs=[],
        remedy=_REMEDY,
    )
    outcome = Outcome("review", reason=" ".join(map(_reason, errors)))
    origin = Provision(rule, pack, pack, Location(""), "source")
    return Step(step.element, rule.name, step.case, False, origin, limits=(step, *figures), outcome=outcome)


def _reason(error: AuditedClaim) -> str:
    claim, claimed, computed = error.target.claim, error.target.printed.value, error.computed
    gap = "not"
    if computed:
        gap = f"{abs(claimed / computed - 1):.1%} {'under' if claimed < computed else 'over'}"
    side = "on the unsafe side" if error.effect and error.effect.unsafe else "and no check shows that to be safe"
    where = f" ({claim.source})" if claim.source else ""
    return f"The submitted {claim.value}{where} is {gap} the computed value, {side}."
