"""Tries changes to a design on the elements that they can reach, and judges the checks that come of them."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import NamedTuple

from ..audit.basis import asks_for_evidence, finding_id
from ..engine.evaluate import evaluate
from ..engine.evaluation import OPEN, Evaluation
from ..engine.notices import notices_of
from ..engine.scope import Scope
from ..engine.step import Status, Step, severity
from ..errors import InputError
from ..model.design import Design
from ..model.parts import Part
from ..reading.validation import FieldError
from .changes import Changes, Element, changed_design, element_of
from .reach import Elements, Reach, element_of_part, element_of_scope

# What else a trial does, against the time of computing one step.
WORK_OF_A_PART = 2
RULES_JUDGED_IN_A_STEP = 4


class Finding(NamedTuple):
    """A check in its governing load case. It holds no steps, so a search may keep thousands of them."""

    id: str
    element: Element
    title: str
    citation: str
    case: str | None
    status: Status
    ratio: float | None
    is_document: bool


@dataclass(frozen=True, eq=False)
class Trial:
    """`findings` are those of the `reach`: the changed elements and all that they load. A `refusal` leaves none.

    `mendable` has the step of each finding that fails or lacks an input, where that was asked for.
    """

    changes: Changes
    findings: Mapping[str, Finding] = field(default_factory=dict)
    reach: Elements = ()
    mendable: Mapping[str, Step] = field(default_factory=dict)
    refusal: str | None = None

    def status(self, finding: str) -> Status:
        return self.findings[finding].status if finding in self.findings else "not_applicable"

    def ratio(self, finding: str) -> float | None:
        return self.findings[finding].ratio if finding in self.findings else None

    def unsettled(self) -> list[Finding]:
        """All that fail or are open, worst first."""
        found = (one for one in self.findings.values() if one.status in OPEN)
        return sorted(found, key=lambda one: (OPEN.index(one.status), -(one.ratio or 1e300), one.id))


def is_no_worse(after: Finding, before: Status) -> bool:
    """For an open item. One that a change blocks, or raises for want of an input or a judgement, is worse."""
    if after.status == "fail" or before == "fail" or before not in OPEN:
        return after.is_document
    return OPEN.index(after.status) >= OPEN.index(before)


class Bench:
    """Runs trials against one evaluation. `work` counts the steps computed: a cost that no machine changes."""

    def __init__(self, evaluation: Evaluation) -> None:
        self.evaluation = evaluation
        self.design = evaluation.design
        self.work = 0
        self._reach = Reach(evaluation)
        self._in_doubt = {finding_id(one) for one in evaluation.governing if one.outcome and one.outcome.both_ways}
        self._as_designed: dict[Elements, Trial] = {}

    def as_designed(self, elements: Elements) -> Trial:
        """The findings of these elements, and of all that they load, with nothing changed."""
        if elements not in self._as_designed:
            reach = self._reach.loaded_by(elements)
            self._as_designed[elements] = self._judged({}, self._reach.scopes_of(reach), False)
        return self._as_designed[elements]

    def trial(self, changes: Changes, keeps_steps: bool = False) -> Trial:
        changed = tuple(dict.fromkeys(map(element_of, changes)))
        try:
            design, parts, reach = self._reach.laid_out(changed_design(self.design, changes), changed)
            scopes = self._evaluated(design, parts, reach)
        except InputError as error:
            return Trial(changes, refusal=error.problems[0].cause)
        except FieldError as error:
            return Trial(changes, refusal=error.cause)
        return self._judged(changes, scopes, keeps_steps)

    def _evaluated(self, design: Design, parts: Mapping[str, Part], reach: Elements) -> list[Scope]:
        before, reached = self._reach.scopes_of(reach), set(reach)
        rules = sum(len(scope.slots.rules) for scope in before)
        self.work += rules // RULES_JUDGED_IN_A_STEP + len(parts) * WORK_OF_A_PART
        own = [part for part in parts.values() if element_of_part(part, parts) in reached]
        update = self.evaluation.update()
        if len(own) == len(before) and update.fits(own):
            self.work += update.restate(own).run().work
            return [update.scope(scope.id) for scope in before]
        # The change added or removed a part, a link or a load case, and so may reach what it did not before.
        evaluation = evaluate(design, self.evaluation.book)
        self.work += evaluation.size
        after = Reach(evaluation)
        return after.scopes_of(after.loaded_by(reach))

    def _judged(self, changes: Changes, scopes: list[Scope], keeps_steps: bool) -> Trial:
        by_id = {scope.id: scope for scope in scopes}
        checks = [(scope, min(scope.steps(name), key=severity)) for scope in scopes for name in scope.slots.checks]
        notices = {finding_id(one): one for one in reversed(list(notices_of(scopes, self.evaluation.book)))}
        checks += [(by_id[notice.element], notice) for notice in notices.values()]
        findings = (self._finding(check, element_of_scope(scope)) for scope, check in checks)
        kept = {finding_id(one): one for _, one in checks if keeps_steps and one.status in ("fail", "missing")}
        reach = tuple(dict.fromkeys(map(element_of_scope, scopes)))
        return Trial(changes, {one.id: one for one in findings}, reach, kept)

    def _finding(self, check: Step, element: Element) -> Finding:
        assert check.outcome
        status, ratio = check.outcome[:2]
        # A trial does not ask again whether a failure rests on an assumption.
        if status in ("fail", "blocked") and finding_id(check) in self._in_doubt:
            status, ratio = "missing", None
        is_document = status == "review" and asks_for_evidence(check)
        cited = str(check.citation)
        return Finding(finding_id(check), element, check.title, cited, check.case, status, ratio, is_document)
