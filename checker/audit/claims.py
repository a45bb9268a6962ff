"""Sets each submitted figure against the computed one, and finds where an error starts."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from typing import Any, Literal

from ..engine.evaluation import Evaluation, ancestors
from ..engine.step import Step, severity
from ..errors import InputError, Problem
from ..reading.validation import FieldError
from .effects import Effect, effect_of_ratio, effect_of_value
from .likely_mistakes import likely_slips
from .replay import Replayer, name_of
from .targets import Target, find_target

Finding = Literal["agrees", "follows", "differs", "unchecked"]

# A figure may have been carried on as printed, or with more digits than were printed.
_CARRIED: tuple[tuple[Finding, ...], ...] = (("agrees", "follows", "differs"), ("follows", "differs"), ("differs",))
MAX_MISPRINTS_TRIED = 6


@dataclass(frozen=True, eq=False)
class AuditedClaim:
    """`carried` is what the designer's own earlier figures give, and `causes` are the errors among them.

    `off_governing` marks a figure with no load case that is right only in a case that governs nothing.
    """

    target: Target
    step: Step
    finding: Finding
    carried: float | None = None
    causes: tuple["AuditedClaim", ...] = ()
    effect: Effect | None = None
    slips: tuple[str, ...] = ()
    off_governing: bool = False

    @property
    def computed(self) -> float | None:
        return self.target.figure(self.step)

    @property
    def needs_review(self) -> bool:
        """An error that starts here, and is not shown to be on the safe side."""
        return self.finding == "differs" and self.effect is not None and self.effect.unsafe is not False

    @property
    def review_name(self) -> str:
        """The name of the item for review that it raises."""
        return f"claim_{self.step.name}"

    @property
    def hides_earlier_errors(self) -> bool:
        """A figure that agrees only within the 1% may still carry one, and so may the rest of a list."""
        printed = self.target.printed
        is_exact = self.computed is not None and abs(printed.value - self.computed) <= printed.half_digit
        return self.target.claim.item is None and (self.finding != "agrees" or is_exact)

    def stands_for(self) -> list[Step]:
        """A figure with no load case stands for every case that has the same value."""
        if self.step.outcome or self.computed is None:
            return []
        return [step for step in self.target.steps if self.target.figure(step) == self.computed]


def audit_claims(evaluation: Evaluation) -> tuple[AuditedClaim, ...]:
    """In the order of the design file. Raises InputError for claims that name nothing or cannot be read."""
    replayer = Replayer(evaluation)
    audited: list[AuditedClaim] = []
    by_step: dict[Step, list[AuditedClaim]] = {}
    for target in sorted(_targets(evaluation), key=lambda target: replayer.position(target.steps[0])):
        audited.append(_audit(target, by_step, replayer))
        for step in audited[-1].stands_for():
            by_step.setdefault(step, []).append(audited[-1])
    return tuple(sorted(audited, key=lambda one: one.target.position))


def _targets(evaluation: Evaluation) -> list[Target]:
    targets: list[Target] = []
    problems: list[Problem] = []
    for position, claim in enumerate(evaluation.design.heading.claims or ()):
        try:
            targets.append(find_target(claim, position, evaluation))
        except FieldError as error:
            problems.append(
                evaluation.design.document.problem(("claims", position, *error.at), error.cause, error.cure)
            )
    if problems:
        raise InputError(*problems)
    return targets


def _audit(target: Target, by_step: dict[Step, list[AuditedClaim]], replayer: Replayer) -> AuditedClaim:
    known = [step for step in target.steps if target.figure(step) is not None]
    governing = _governing(target, known, replayer)
    if not governing or target.figure(governing[0]) is None:
        return AuditedClaim(target, (governing or target.steps)[0], "unchecked")
    # A ratio taken from a case that does not govern is an error; a value from such a case is still a right value.
    candidates = governing if governing[0].outcome else list(dict.fromkeys([*governing, *known]))
    for step in candidates:
        if target.printed.agrees(target.figure(step)):
            return AuditedClaim(target, step, "agrees", off_governing=step not in governing)
    found = next(filter(None, (_following(target, step, by_step, replayer) for step in candidates)), None)
    found = found or _differing(target, governing[0], by_step, replayer)
    if found.step.outcome:
        return replace(found, effect=effect_of_ratio(found.step, target.printed.value))
    return replace(found, effect=effect_of_value(_pins([found]), replayer))


def _governing(target: Target, known: list[Step], replayer: Replayer) -> list[Step]:
    """The step in the case that governs each check after it, worst check first; or else where it is greatest."""
    if target.steps[0].outcome:
        return [min(target.steps, key=severity)]
    if len(known) <= 1:
        return known
    worst: dict[tuple[str, str], Step] = {}
    for check in sorted(replayer.checks_after(known[0]), key=severity):
        worst.setdefault(name_of(check), check)
    by_case = {step.case: step for step in known}
    rated = (check for check in worst.values() if check.outcome and check.outcome.ratio)
    used = [by_case[check.case] for check in rated if check.case in by_case]
    return list(dict.fromkeys([*used, max(known, key=lambda step: abs(target.figure(step) or 0))]))


def _earlier(step: Step, by_step: dict[Step, list[AuditedClaim]]) -> list[AuditedClaim]:
    found = (claim for source in ancestors(step.sources()) for claim in by_step.get(source, ()))
    return sorted(set(found), key=lambda claim: claim.target.position)


def _in_force(claims: Sequence[AuditedClaim]) -> list[AuditedClaim]:
    """Where a figure is printed twice, the wrong one is the one whose course is followed."""
    ranked = sorted(claims, key=lambda claim: claim.finding != "agrees")
    winners = {(step, claim.target.claim.item): claim for claim in ranked for step in claim.stands_for()}
    return [
        claim for claim in ranked if any(winners[step, claim.target.claim.item] is claim for step in claim.stands_for())
    ]


def _pins(claims: Sequence[AuditedClaim]) -> dict[Step, Any]:
    pins: dict[Step, Any] = {}
    for claim in _in_force(claims):
        pins |= {step: claim.target.put_in(pins.get(step, step.value)) for step in claim.stands_for()}
    return pins


def _given(target: Target, step: Step, claims: Sequence[AuditedClaim], replayer: Replayer) -> float | None:
    return target.figure(replayer.replay(_pins(claims), until=step).counterpart(step))


def _ways_carried(step: Step, earlier: Sequence[AuditedClaim]) -> Iterator[tuple[AuditedClaim, ...]]:
    """The sets of earlier figures that the designer may have worked from, likeliest first."""
    yield from filter(None, dict.fromkeys(tuple(one for one in earlier if one.finding in kept) for kept in _CARRIED))
    # A misprint is wrong where it stands, and is not carried on.
    for misprint in _errors_reaching(step, earlier)[:MAX_MISPRINTS_TRIED]:
        if rest := tuple(one for one in earlier if one is not misprint and misprint not in one.causes):
            yield rest


def _errors_reaching(step: Step, claims: Sequence[AuditedClaim]) -> list[AuditedClaim]:
    """An error reaches no further than a later figure that was put right, or got wrong anew."""
    at: dict[Step, list[AuditedClaim]] = {}
    for claim in _in_force(claims):
        for claimed in claim.stands_for():
            at.setdefault(claimed, []).append(claim)
    errors: set[AuditedClaim] = set()
    seen, waiting = {step}, [step]
    while waiting:
        for source in set(waiting.pop().sources()) - seen:
            seen.add(source)
            here = at.get(source, ())
            errors.update(error for one in here for error in ((one,) if one.finding == "differs" else one.causes))
            if not any(one.hides_earlier_errors for one in here):
                waiting.append(source)
    return sorted(errors, key=lambda claim: claim.target.position)


def _following(
    target: Target, step: Step, by_step: dict[Step, list[AuditedClaim]], replayer: Replayer
) -> AuditedClaim | None:
    for kept in _ways_carried(step, _earlier(step, by_step)):
        if target.printed.agrees(carried := _given(target, step, kept, replayer)):
            # An error that only a condition reads, and does not turn, is no cause.
            errors, right = _errors_reaching(step, kept), target.figure(step)
            causes = tuple(one for one in errors if _given(target, step, [one], replayer) != right)
            return AuditedClaim(target, step, "follows", carried, causes)
    return None


def _differing(target: Target, step: Step, by_step: dict[Step, list[AuditedClaim]], replayer: Replayer) -> AuditedClaim:
    earlier = _earlier(step, by_step)
    carried = _given(target, step, earlier, replayer) if earlier else None
    return AuditedClaim(target, step, "differs", carried, slips=likely_slips(target, step, _pins(earlier), replayer))
