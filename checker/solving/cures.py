"""Finds a cure for each failed check, at a cost that is bounded and the same on every machine."""

import math
from collections.abc import Iterator, Mapping
from weakref import WeakKeyDictionary

from ..audit.basis import finding_id
from ..audit.cure import Change, Cure
from ..engine.evaluation import Evaluation
from ..engine.step import Step
from ..errors import FieldPath
from .changes import Element, written
from .reach import element_of_scope
from .repair import Repair, Revision
from .trials import Bench

# In steps computed: a floor for small designs, and a share of the review's own work for large ones.
LEAST_WORK = 100_000
SHARE_OF_REVIEW = 0.25
WORK_FOR_A_GROUP = 65_000


_FOUND: "WeakKeyDictionary[Evaluation, dict[str, Cure]]" = WeakKeyDictionary()


def cures(evaluation: Evaluation) -> Mapping[str, Cure]:
    """By the id of each failed finding. Elements with worse failures are searched first."""
    if evaluation not in _FOUND:
        bench = Bench(evaluation)
        budget = max(LEAST_WORK, SHARE_OF_REVIEW * evaluation.size)
        found: dict[str, Cure] = {}
        for checks in _failures(evaluation).values():
            found |= _cures_of_element(bench, checks, budget, WORK_FOR_A_GROUP)
        _FOUND[evaluation] = found
    return _FOUND[evaluation]


def cures_in_full(evaluation: Evaluation, element: Element) -> dict[str, Cure]:
    """Of one element, with no limit on work. The limits on trials still hold."""
    return _cures_of_element(Bench(evaluation), _failures(evaluation).get(element, []), math.inf, math.inf)


def cure_in_full(evaluation: Evaluation, finding: str) -> Cure | None:
    """As in `cures`, but searched afresh where the limit on work cut that short. None unless the finding fails."""
    cure = cures(evaluation).get(finding)
    if cure and cure.search == "not_searched":
        return cures_in_full(evaluation, element_of_scope(evaluation.scopes[finding.rpartition(".")[0]]))[finding]
    return cure


def _failures(evaluation: Evaluation) -> dict[Element, list[Step]]:
    found: dict[Element, list[Step]] = {}
    for check in evaluation.governing:
        if check.status == "fail":
            found.setdefault(element_of_scope(evaluation.scopes[check.element]), []).append(check)
    return found


def _cures_of_element(bench: Bench, checks: list[Step], budget: float, work_for_a_group: float) -> dict[str, Cure]:
    found = dict.fromkeys(map(finding_id, checks), Cure("not_searched"))
    repair, start = Repair(bench, budget), Revision(bench.design)
    for group in () if repair.is_spent else _groups(repair, start, checks):
        repair.budget = min(budget, bench.work + work_for_a_group)
        found |= _cures_of_group(repair, start, group)
    return found


def _groups(repair: Repair, start: Revision, checks: list[Step]) -> list[list[Step]]:
    """Failures of one part, or with one lever as their first, get one cure: two would contradict each other.

    A member is sized before its bearings and its hardware, whose demands follow from the size.
    """
    groups: list[tuple[set[FieldPath], list[Step]]] = []
    follows: dict[Step, bool] = {}
    for check in checks:
        first = repair.levers(start, check)[:1]
        follows[check] = any(one.lever and (one.lever.is_capacity or one.lever.checks) for one in first)
        keys = {repair.bench.evaluation.parts[check.element].path, *(path for one in first for path in one.paths)}
        joined = [group for group in groups if group[0] & keys]
        groups = [group for group in groups if not group[0] & keys]
        groups.append((keys.union(*(one for one, _ in joined)), [*(one for _, own in joined for one in own), check]))
    position = {check: index for index, check in enumerate(checks)}
    ordered = [sorted(own, key=lambda check: (follows[check], position[check])) for _, own in groups]
    return sorted(ordered, key=lambda own: min(map(position.__getitem__, own)))


def _cures_of_group(repair: Repair, start: Revision, checks: list[Step]) -> Iterator[tuple[str, Cure]]:
    """Each change builds on those before it."""
    revision, uncured = start, {}
    for check in checks:
        if repair.clears(revision.trial, finding_id(check)):
            continue
        revision = repair.cured(revision, check) or revision
        if not repair.is_spent:
            titles = (one.lever.title for one in repair.levers(start, check) if one.lever)
            # A check with no ratio, such as that two stated loads agree, is no matter of size.
            uncured[check] = Cure(
                "none", tried=tuple(dict.fromkeys(titles)) if check.outcome and check.outcome.ratio else ()
            )
    cured = [finding for finding in map(finding_id, checks) if repair.clears(revision.trial, finding)]
    revision = repair.pruned(revision, cured)
    for check in checks:
        if finding_id(check) in cured:
            yield finding_id(check), _cure(repair.bench, revision, check)
        elif check in uncured:
            yield finding_id(check), uncured[check]


def _cure(bench: Bench, revision: Revision, check: Step) -> Cure:
    assert revision.trial
    trial, moved, data = revision.trial, revision.moved, bench.design.document.data
    levers = {path: field.lever for path, field in moved.items() if field.lever}
    designed, unsettled = bench.as_designed(trial.reach), trial.unsettled()
    return Cure(
        "found",
        tuple(
            Change(path, written(data, path), new, path in levers, path in levers and levers[path].is_capacity)
            for path, new in trial.changes.items()
        ),
        trial.ratio(finding_id(check)),
        tuple(str(element[-1]) for element in trial.reach),
        tuple(one.id for one in unsettled if one.status == "fail"),
        tuple(one.id for one in unsettled if one.is_document and designed.status(one.id) != "review"),
        tuple(dict.fromkeys(text for field in moved.values() for text in field.cautions)),
        bench.evaluation.plain_outcome(check) is not None,
    )
