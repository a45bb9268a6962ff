"""Answers `kingpost solve`: the limit of a number, or the choices that pass."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import Any

from ..audit.cure import Cure
from ..engine.evaluation import Evaluation
from ..errors import InputError, Problem, quoted
from ..units import UnitSystem
from .answers import Answer, Answers, Choice, Outcome
from .changes import changed_design
from .cures import cures_in_full
from .limits import LimitSearch
from .names import Question, field_beside, question, short_name
from .scales import Scale, scale_of, units_of
from .sweep import Sweep
from .targets import Target
from .trials import Bench, Finding, Trial

PASSING_CHOICES = 8
PASSING_CHOICES_IN_BRIEF = 3


def answers(evaluation: Evaluation, name: str, system: UnitSystem | None = None, each: str | None = None) -> Answers:
    """`each` names a second field, for each choice of which the question is put again."""
    asked, bench = question(evaluation, name), Bench(evaluation)
    if each is not None:
        varied = field_beside(evaluation, asked.element, each)
        return Answers(name, asked.element, _for_each(bench, asked, varied, system), each=varied.field.path)
    found = [_answer_for(one, Sweep(bench, one.field, asked.focus), system, asked.is_survey) for one in asked.targets]
    if all(answer.refusal for answer in found):
        cause = f"The design is refused with every other value of {quoted(short_name(found[0].paths[0]))}."
        raise InputError(Problem(cause, found[0].refusal or ""))
    found = [answer for answer in found if not answer.refusal]
    if asked.is_survey:
        found = [answer for answer in found if answer.outcome != "undecided"] or found
    return Answers(
        name, asked.element, found, asked.is_survey, _cures(evaluation, asked), note=asked.note, system=system or "us"
    )


def _cures(evaluation: Evaluation, asked: Question) -> dict[str, Cure]:
    """A survey changes one field at a time, where a cure may need several."""
    if not asked.is_survey or asked.note:
        return {}
    fields = {path for target in asked.targets for path in target.field.paths}
    return {
        finding: cure
        for finding, cure in cures_in_full(evaluation, asked.element).items()
        if cure.search == "found"
        and (
            finding in asked.focus if asked.focus else asked.is_whole or any(one.path in fields for one in cure.changes)
        )
    }


def _for_each(bench: Bench, asked: Question, varied: Target, system: UnitSystem | None) -> list[Answer]:
    name = quoted(short_name(varied.field.path))
    if asked.is_survey or asked.targets[0].field.path in varied.field.paths:
        cure = asked.note or "Name one field, such as J1.span, and after --each another, such as size."
        raise InputError(Problem(f"Only one other field can be solved for each choice of {name}.", cure))
    if not (listed := _listed(varied, True)):
        cure = "Name a field with choices, such as size, grade, plies or spacing."
        raise InputError(Problem(f"{name} has no list of choices.", cure))
    field, rare = varied.field, varied.field.lever.rare if varied.field.lever else []
    listed = [one for one in field.family or listed if field.holds(one) or one not in rare]
    rows = list(_rows(bench, asked.targets[0], varied, listed, system))
    if not rows:
        raise InputError(Problem(f"The design is refused with every choice of {name}.", "Name another field."))
    # A grade that the species does not have gives nothing to go by.
    return [
        one for one in rows if one.changes or one.ranges or (one.nearest and one.nearest[1].status == "fail")
    ] or rows


def _rows(
    bench: Bench, solved: Target, varied: Target, listed: Sequence[Any], system: UnitSystem | None
) -> Iterator[Answer]:
    for value in listed:
        given = varied.field.changes(value)
        try:
            target = solved._replace(field=replace(solved.field, design=changed_design(bench.design, given)))
        except InputError:
            continue
        answer = _answer_for(target, Sweep(bench, target.field, given=given), system, True)
        if not answer.refusal:
            yield answer._replace(given=value)


def _answer_for(target: Target, sweep: Sweep, system: UnitSystem | None, is_brief: bool) -> Answer:
    if listed := _listed(target, is_brief and not sweep.given):
        return _choose(sweep, listed, PASSING_CHOICES_IN_BRIEF if is_brief else PASSING_CHOICES)
    return _limit(sweep, scale_of(target, system), with_checks=not is_brief)


def _listed(target: Target, with_steps: bool) -> list[Any]:
    """Empty for a number, unless its usual steps are wanted."""
    field, shape = target
    if field.choices:
        return field.choices
    if with_steps and field.lever and field.lever.steps:
        return field.lever.steps
    if "boolean" in shape.types:
        return [False, True]
    if units_of(target):
        return []
    return list({str(one): one for one in reversed(shape.choices or shape.examples)}.values())[::-1]


def _choose(sweep: Sweep, listed: Sequence[Any], enough: int) -> Answer:
    field = sweep.field
    for value in listed:
        if not field.lever or field.holds(value) or sum(map(sweep.passes, sweep.trials.values())) < enough:
            sweep.run(value, value)
    nearest = _nearest(sweep)
    sweep.excuse_lasting_failures()
    choices = tuple(
        Choice(
            value,
            sweep.passes(trial),
            sweep.governing(trial),
            trial.refusal,
            trial.changes,
            field.holds(value),
            tuple(one.id for one in trial.unsettled() if one.is_document and sweep.designed.status(one.id) != "review"),
        )
        for value, trial in sweep.trials.items()
    )
    lightest = next((sweep.trials[one.value] for one in choices if one.passes), None)
    return _answer(sweep, lightest, nearest)._replace(choices=choices, is_ordered=field.lever is not None)


def _limit(sweep: Sweep, scale: Scale, with_checks: bool) -> Answer:
    search = LimitSearch(sweep, scale)
    ranges, nearest = search.ranges(), _nearest(sweep)
    if sweep.excuse_lasting_failures():
        ranges = search.ranges()
    limit = search.limit_in(ranges)
    checks = search.check_limits(limit) if with_checks else []
    passing = search.at(limit.end.value if limit else ranges[0].least.value) if ranges else None
    samples = search.samples()
    tried = [number for number in samples if not search.at(number).refusal] or [0.0]
    answer = _answer(sweep, passing, nearest)._replace(unit=scale.unit, searched=(tried[0], tried[-1]))
    outside = [*[one for one in samples if 0 < one < tried[0]][-1:], *[one for one in samples if one > tried[-1]][:1]]
    refusals = tuple(dict.fromkeys(filter(None, (search.at(number).refusal for number in outside))))
    if len(tried) == 1:
        return answer._replace(refusal=refusals[0] if refusals else answer.refusal)
    changes = answer.changes if limit else {}
    return answer._replace(ranges=tuple(ranges), limit=limit, checks=tuple(checks), changes=changes, beyond=refusals)


def _answer(sweep: Sweep, passing: Trial | None, nearest: tuple[Any, Finding] | None) -> Answer:
    field, apart = sweep.field, sweep.apart(passing)
    lasting = next((one for one in apart if one.status == "fail" and sweep.spoils(one)), None)
    outcome: Outcome = "found"
    is_waiting = passing is None and nearest is not None and nearest[1].status == "missing"
    if lasting or (passing is None and not is_waiting):
        outcome = "none"
    elif is_waiting or not sweep.is_decisive:
        outcome = "undecided"
    refusals = [trial.refusal for trial in sweep.trials.values()]
    return Answer(
        field.paths,
        field.typed if field.implied is None and not field.is_default else field.implied or field.value,
        outcome,
        apart,
        field.cautions,
        passing.changes if passing else {},
        lasting,
        nearest=None if passing else nearest,
        refusal=refusals[-1] if all(refusals) else None,
    )


def _nearest(sweep: Sweep) -> tuple[Any, Finding] | None:
    """The value that only lacks an input, or else the one whose worst check is least far over."""
    worst = [(value, found) for value, trial in sweep.trials.items() if (found := sweep.governing(trial))]
    return min(
        worst,
        key=lambda pair: (pair[1].status != "missing", pair[1].status != "fail", pair[1].ratio or 1e300),
        default=None,
    )
