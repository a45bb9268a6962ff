"""Applies the rules of one name to one part."""

from typing import Any

from ..rulebook.language.compiler import Formula
from ..rulebook.language.gaps import Gap, merge
from ..rulebook.packs.models import Branch
from .formulas import broken_limits, demand_and_capacity, judge, run
from .program import CompiledRule, CompiledTiers
from .scope import Cell, Scope, VariesByCase
from .sheet import Sheet
from .step import Outcome, Reading, Step

_Conditions = list[tuple[Reading, bool | None]]
_NO_CASE = Gap(reasons=("It reads a value that varies by load case, but has no load case itself.",))
_new = tuple.__new__


def apply(scope: Scope, tiers: CompiledTiers) -> Cell:
    """One step, or one for each load case if the rule turns out to read anything that varies by case."""
    sheet = Sheet(scope)
    cell: Any
    try:
        cell = _cell(sheet, tiers, None)
    except VariesByCase:
        cell = {case: _cell(sheet, tiers, case) for case in scope.cases}
    found: Cell = cell or _stopped(scope, tiers[0][0], None, _NO_CASE, [])
    return found


def _cell(sheet: Sheet, tiers: CompiledTiers, case: str | None) -> Cell:
    """A step, unless no case is asked for and only the formula itself varies: then all cases are done at once."""
    scope, rule = sheet.scope, tiers[0][0]
    conditions: _Conditions = []
    if rule.when is not None:
        chosen, gap = _choose(sheet, tiers, case, conditions)
        if chosen is None:
            rest = (rule.provision, None, tuple(conditions), None, (), rule.not_applicable, None)
            return _new(Step, (scope.id, rule.name, case, rule.inapplicable, *rest))
        rule = chosen
        if gap is not None:
            return _stopped(scope, rule, case, gap, conditions)
    limits = _limits(scope, rule, case) if rule.limits else ()
    if limits and (gap := broken_limits(limits)) is not None:
        return _stopped(scope, rule, case, gap, conditions)._replace(limits=limits)
    if rule.is_check:
        check = _check(sheet, rule, case, conditions)
        return check._replace(limits=limits) if limits else check
    branch, formula = _branch(sheet, rule, case, conditions)
    if isinstance(formula, Gap):
        return _stopped(scope, rule, case, formula, conditions)._replace(limits=limits)
    element, name, origin, tested = scope.id, rule.name, rule.provision, tuple(conditions)
    readings = sheet.readings(formula)
    if isinstance(readings, dict):
        if case is None:
            return {
                one: _new(
                    Step, (element, name, one, run(read, scope), origin, read, tested, branch, limits, None, None)
                )
                for one, read in readings.items()
            }
        readings = readings[case]
    return _new(Step, (element, name, case, run(readings, scope), origin, readings, tested, branch, limits, None, None))


def _test(sheet: Sheet, formula: Formula, case: str | None, conditions: _Conditions) -> Any:
    result = sheet.result(formula, case)
    conditions.append((result[0], None) if type(result[1]) is Gap else result)
    return result[1]


def _choose(
    sheet: Sheet, tiers: CompiledTiers, case: str | None, conditions: _Conditions
) -> tuple[CompiledRule | None, Gap | None]:
    for tier in tiers:
        applying, undecided = [], []
        for rule in tier:
            holds = rule.when is None or _test(sheet, rule.when, case, conditions)
            if holds is True:
                applying.append(rule)
            elif type(holds) is Gap:
                undecided.append((rule, holds))
        if len(applying) > 1:
            places = " and ".join(str(rule.provision.location) for rule in applying)
            return applying[0], Gap(reasons=(f"Two rules both apply: {places}.",))
        if applying:
            return applying[0], None
        if undecided:
            return undecided[0][0], merge(gap for _, gap in undecided)
    return None, None


def _limits(scope: Scope, rule: CompiledRule, case: str | None) -> tuple[Step, ...]:
    reads = [scope.read(path, case) for path in rule.limits]
    return tuple([one for found in reads for one in ([found] if type(found) is Step else found) if one.outcome])


def _branch(
    sheet: Sheet, rule: CompiledRule, case: str | None, conditions: _Conditions
) -> tuple[Branch | None, Formula | Gap]:
    """The case of the formula that holds, or else why none can be chosen."""
    for branch, when, then in rule.branches:
        holds = when is None or _test(sheet, when, case, conditions)
        if type(holds) is Gap:
            return None, holds
        if holds:
            return branch, then
    return None, Gap(reasons=(f"No case of the rule “{rule.rule.title}” covers {sheet.scope.id}.",))


def _check(sheet: Sheet, rule: CompiledRule, case: str | None, conditions: _Conditions) -> Step:
    scope, spec = sheet.scope, rule.rule

    def settled(outcome: Outcome, reading: Reading | None = None, branch: Branch | None = None) -> Step:
        passed, tested = outcome.status == "pass", tuple(conditions)
        return Step(scope.id, spec.name, case, passed, rule.provision, reading, tested, branch, (), outcome)

    gaps: list[Gap] = []
    for condition, because in rule.essentials:
        essential = sheet.reading(condition, case)
        verdict = judge(essential, scope, with_ratio=False)
        if isinstance(verdict, Gap):
            gaps.append(verdict)
        elif verdict.status == "fail":
            return settled(Outcome("fail", reason=because), essential)
        conditions.append((essential, None if isinstance(verdict, Gap) else True))
    if spec.evidence is not None:
        stated = scope.evidence.get(spec.name)
        if gaps:
            return _stopped(scope, rule, case, merge(gaps), conditions)
        return settled(Outcome("pass", evidence=stated.value) if stated else Outcome("review", reason=spec.evidence))
    branch, formula = _branch(sheet, rule, case, conditions)
    if isinstance(formula, Gap):
        return _stopped(scope, rule, case, merge([*gaps, formula]), conditions)
    reading = sheet.reading(formula, case)
    verdict = judge(reading, scope, spec.ratio and spec.if_not == "fail")
    if isinstance(verdict, Gap):
        gaps.append(verdict)
    elif verdict.status == "fail" and spec.field is not None:
        gaps.append(Gap((scope.field_path(spec.field),)))
    elif verdict.status == "fail":
        return settled(verdict._replace(status=spec.if_not, reason=spec.because or verdict.reason), reading, branch)
    elif not gaps:
        return settled(verdict, reading, branch)
    gap = merge(gaps)
    demand = demand_and_capacity(reading, scope)[0] if spec.ratio and gap.status == "missing" else None
    outcome = Outcome(gap.status, demand=demand)
    return _stopped(scope, rule, case, gap, conditions)._replace(reading=reading, branch=branch, outcome=outcome)


def _stopped(scope: Scope, rule: CompiledRule, case: str | None, gap: Gap, conditions: _Conditions) -> Step:
    outcome = Outcome(gap.status) if rule.is_check else None
    return Step(scope.id, rule.name, case, gap, rule.provision, None, tuple(conditions), outcome=outcome)
