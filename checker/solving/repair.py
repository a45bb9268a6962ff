"""Changes levers until a failed check passes and no other check is the worse for it."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import NamedTuple

from ..audit.basis import finding_id
from ..engine.step import Step
from ..errors import FieldPath
from ..model.design import Design
from .causes import causes_of, levers_among
from .changes import Changes, changed_design
from .fields import Field
from .trial_values import Climb, ladder
from .trials import Bench, Finding, Trial, is_no_worse

TRIALS_FOR_A_FINDING = 48
# How many changes may pave the way for another, as thicker panels do for closer nails.
CHANGES_IN_SUPPORT = 2
CHECKS_MENDED = 8
# A change that leaves more of the ratio than this is no progress.
PROGRESS = 0.97


@dataclass(frozen=True, eq=False)
class Revision:
    """The design with some levers moved. `trial` is None until one is."""

    original: Design
    trial: Trial | None = None
    moved: Mapping[FieldPath, Field] = field(default_factory=dict)

    @property
    def changes(self) -> Changes:
        return self.trial.changes if self.trial else {}

    @cached_property
    def design(self) -> Design:
        return changed_design(self.original, self.changes) if self.trial else self.original

    def then(self, lever: Field, trial: Trial) -> "Revision":
        return Revision(self.original, trial, {**self.moved, **dict.fromkeys(lever.paths, lever)})


class _Attempt(NamedTuple):
    revision: Revision
    ratio: float | None
    clears: bool
    harmed: list[Finding]
    is_blocked: bool

    @property
    def is_enough(self) -> bool:
        """A check may be blocked only because one that it requires now fails, as a hold-down does for a wall."""
        return self.clears or (self.is_blocked and any(one.status == "fail" for one in self.harmed))


class Repair:
    """Searches until the bench's work reaches `budget`."""

    def __init__(self, bench: Bench, budget: float) -> None:
        self.bench, self.budget = bench, budget
        self._trials_left = 0
        self._trials: dict[frozenset[tuple[FieldPath, object]], Trial] = {}
        self._levers: dict[tuple[Revision, Step], list[Field]] = {}

    @property
    def is_spent(self) -> bool:
        return self.bench.work >= self.budget

    def clears(self, trial: Trial | None, finding: str) -> bool:
        """A check that a trial did not reach is absent from it too, so the reach has to hold the check."""
        if trial is None or trial.refusal or trial.status(finding) not in ("pass", "not_applicable"):
            return False
        return finding in trial.findings or finding in self.bench.as_designed(trial.reach).findings

    def levers(self, revision: Revision, check: Step) -> list[Field]:
        if (revision, check) not in self._levers:
            evaluation, causes = self.bench.evaluation, causes_of([check])
            self.bench.work += causes.steps // 4
            part, is_missing = evaluation.parts.get(check.element), check.status == "missing"
            found = levers_among(causes, revision.design, evaluation.book, part.path, {check.name}) if part else []
            self._levers[revision, check] = [one for one in found if (one.value is None) == is_missing and ladder(one)]
        return self._levers[revision, check]

    def cured(self, revision: Revision, check: Step) -> Revision | None:
        self._trials_left = TRIALS_FOR_A_FINDING
        return self._cured(revision, check, CHANGES_IN_SUPPORT)

    def _cured(self, start: Revision, check: Step, supports: int) -> Revision | None:
        """By one lever if any will do; else by one that needs others with it."""
        check = start.trial.mendable.get(finding_id(check), check) if start.trial else check
        assert check.outcome
        attempts: list[_Attempt] = []
        for lever in self.levers(start, check):
            attempts += self._climb(start, lever, check)
            if cures := [one for one in attempts if one.clears and not one.harmed]:
                return cures[-1].revision
        enough = sorted((one for one in attempts if one.is_enough), key=lambda one: len(one.harmed))
        most = (check.outcome.ratio or float("inf")) * PROGRESS
        helping = [one for one in attempts if not one.clears and one.ratio and one.ratio < most]
        promising = [*enough[:2], *sorted(helping, key=lambda one: (one.ratio, len(one.harmed)))[:2]]
        completed = (self._completed(start, one.revision, finding_id(check), supports - 1) for one in promising)
        return next(filter(None, completed), None) if supports else None

    def _completed(self, start: Revision, begun: Revision, finding: str, supports: int) -> Revision | None:
        """Cures what is left of the finding, and then each check that was harmed on the way."""
        revision: Revision | None = begun
        for _ in range(CHECKS_MENDED):
            if not (revision and (trial := revision.trial)):
                break
            harmed = [one.id for one in self._harmed(start, trial)]
            if self.clears(trial, finding) and not harmed:
                return revision
            waiting = [trial.mendable[one] for one in (finding, *harmed) if one in trial.mendable]
            revision = self._cured(revision, waiting[0], supports) if waiting else None
        return None

    def _climb(self, start: Revision, lever: Field, check: Step) -> Iterator[_Attempt]:
        """The last attempt that is a cure is the lowest."""
        assert check.outcome and lever.lever
        finding, is_capacity, earlier = finding_id(check), lever.lever.is_capacity, None
        climb = Climb(ladder(lever), lever.value, check.outcome.ratio, is_capacity)
        while self._trials_left > 0 and not self.is_spent and (rung := climb.next_rung()):
            trial = self._trial({**start.changes, **lever.changes(rung.typed)})
            harmed, is_blocked = self._harmed(start, trial), trial.status(finding) == "blocked"
            attempt = _Attempt(
                start.then(lever, trial), trial.ratio(finding), self.clears(trial, finding), harmed, is_blocked
            )
            climb.note(attempt.ratio, attempt.clears and not attempt.harmed)
            yield attempt
            # Going higher cannot supply an input, or mend another check that this lever has no hold on.
            objections = [(one.id, one.ratio) for one in harmed] if attempt.is_enough else None
            if trial.status(finding) == "missing" or (objections and (objections == earlier or is_capacity)):
                return
            earlier = objections

    def _trial(self, changes: Changes) -> Trial:
        key = frozenset(changes.items())
        if key not in self._trials:
            self._trials_left -= 1
            self._trials[key] = self.bench.trial(changes, keeps_steps=True)
        return self._trials[key]

    def _harmed(self, start: Revision, trial: Trial) -> list[Finding]:
        before = {**self.bench.as_designed(trial.reach).findings, **(start.trial.findings if start.trial else {})}
        statuses = ((one, before[one.id].status if one.id in before else "pass") for one in trial.unsettled())
        return [after for after, status in statuses if after.status != status and not is_no_worse(after, status)]

    def pruned(self, revision: Revision, findings: Sequence[str]) -> Revision:
        """Without each change that a later one made needless."""
        for lever in list(dict.fromkeys(revision.moved.values()))[:-1]:
            # One that brought neighbours with it stays, since they may have been changed again.
            if self.is_spent or revision.changes.keys() != revision.moved.keys():
                break
            kept = {path: one for path, one in revision.moved.items() if one is not lever}
            trial = self._trial({path: revision.changes[path] for path in kept})
            if all(self.clears(trial, one) for one in findings) and not self._harmed(
                Revision(self.bench.design), trial
            ):
                revision = Revision(revision.original, trial, kept)
        return revision
