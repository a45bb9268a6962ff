"""What `kingpost solve` found, as JSON and as lines for a terminal."""

from collections.abc import Iterator, Sequence
from typing import Any

from ...errors import field_name
from ...solving.answers import Answer, Answers, CheckLimit, Choice, End, Limit, Range
from ...solving.changes import Changes
from ...solving.names import short_name
from ...solving.trials import Finding
from ..cures import cure_as_json, cure_in_words
from ..figures import number, ratio_text
from ..review_wording import counted
from .terminal import StyledLine, indented

FORMAT = 1
LIGHTER_CHOICES_SHOWN = 3
PASSING_SHOWN = 8
CHECKS_SHOWN = 25
_STYLES = {"found": "bold green", "none": "bold red", "undecided": "bold yellow"}
_BOUNDS = {"least": "at least", "greatest": "at most"}
_VERBS = {"fail": "fails", "blocked": "is blocked", "missing": "lacks an input", "review": "needs review"}


def solution_entries(found: Answers) -> dict[str, Any]:
    return {
        "format": FORMAT,
        "name": found.name,
        "element": found.element[-1],
        "outcome": found.outcome,
        "each": found.each and field_name(found.each),
        "note": found.note,
        "answers": [_answer(answer) for answer in found.answers],
        "cures": {finding: cure_as_json(cure, found.system) for finding, cure in found.cures.items()},
    }


def _answer(answer: Answer) -> dict[str, Any]:
    entry = {
        "fields": [field_name(path) for path in answer.paths],
        "kind": "choice" if answer.unit is None else "number",
        "current": answer.current,
        "given": answer.given,
        "outcome": answer.outcome,
        "message": _headline(answer),
        "changes": _changes(answer.changes),
        "fail_whatever": [_finding(one) for one in answer.apart if one.status == "fail"],
        "open_whatever": [_finding(one) for one in answer.apart if one.status != "fail"],
        "cautions": answer.cautions,
    }
    if answer.unit is None:
        passing = [one.value for one in answer.choices if one.passes]
        return entry | {"passing": passing, "tried": [_choice(one) for one in answer.choices]}
    return entry | {
        "unit": answer.unit,
        "searched": list(answer.searched or ()),
        "limit": _limit(answer.limit),
        "ranges": [{"least": _end(one.least), "greatest": _end(one.greatest)} for one in answer.ranges],
        "checks": [
            {"id": one.finding.id, "title": one.finding.title, "citation": one.finding.citation,
             "limit": _limit(one.limit), "can_pass": one.passes}
            for one in answer.checks
        ],
    }  # fmt: skip


def _changes(changes: Changes) -> list[dict[str, Any]]:
    return [{"field": field_name(path), "path": list(path), "to": value} for path, value in changes.items()]


def _finding(found: Finding | None) -> dict[str, Any] | None:
    return found and {key: getattr(found, key) for key in ("id", "title", "citation", "case", "status", "ratio")}


def _end(end: End) -> dict[str, Any]:
    return {"value": end.value, "exact": end.exact, "rough": end.is_rough, "governs": _finding(end.finding)}


def _limit(limit: Limit | None) -> dict[str, Any] | None:
    return limit and {"side": limit.side, **_end(limit.end)}


def _choice(choice: Choice) -> dict[str, Any]:
    return {
        "value": choice.value,
        "passes": choice.passes,
        "governs": _finding(choice.finding),
        "refused": choice.refusal,
        "to_document": list(choice.to_document),
        "changes": _changes(choice.changes),
    }


def solution_lines(found: Answers) -> Iterator[StyledLine]:
    if found.each:
        yield f"{_name(found.answers[0])}, for each choice of {short_name(found.each)}", "bold"
        yield from _table([_given_row(answer) for answer in found.answers])
    else:
        yield from _survey_lines(found) if found.is_survey else _answer_lines(found.answers[0], False)
    first, *others = found.answers
    if lasting := [one for one in first.apart if all(one.id in (kept.id for kept in other.apart) for other in others)]:
        yield "\nWhatever the value, these fail or stay open:", "bold"
        for status in _VERBS:
            names = ", ".join(one.id for one in lasting if one.status == status)
            yield from indented([names and f"{status.upper()}: {names}"], 2)
    for caution in dict.fromkeys(text for answer in found.answers for text in answer.cautions):
        yield "", ""
        yield from ((text, "yellow") for text, _ in indented([caution], 0))


def _survey_lines(found: Answers) -> Iterator[StyledLine]:
    yield f"What would pass for {found.name}, changing one field at a time", "bold"
    yield from indented([found.note or ""], 0)
    for answer in found.answers:
        yield "", ""
        yield from _answer_lines(answer, True)
    alike: dict[object, list[str]] = {}
    for finding, cure in found.cures.items():
        alike.setdefault(tuple((one.path, one.new) for one in cure.changes), []).append(finding)
    for findings in alike.values():
        yield f"\nTo cure {', '.join(findings)}:", "bold"
        # The cautions are printed once, at the end.
        cure = found.cures[findings[0]]
        known = {text for answer in found.answers for text in answer.cautions}
        yield from indented(
            [
                cure_in_words(
                    cure._replace(cautions=tuple(one for one in cure.cautions if one not in known)), found.system
                )
            ],
            2,
        )


def _answer_lines(answer: Answer, is_short: bool) -> Iterator[StyledLine]:
    yield _headline(answer), _STYLES[answer.outcome]
    yield from indented([f"Now: {_word(answer.current)}."], 2)
    yield from _number_lines(answer) if answer.unit is not None else _choice_lines(answer, is_short)


def _given_row(answer: Answer) -> tuple[tuple[str, ...], str]:
    passing = next((one for one in answer.choices if one.passes), None)
    if answer.outcome == "found" and answer.limit:
        return (_word(answer.given), _bound(answer.limit, answer), _reason(answer.limit.end)), ""
    if answer.outcome == "found" and passing and passing.finding:
        reason = f"{_named(passing.finding)} governs, ratio {ratio_text(passing.finding.ratio)}"
        return (_word(answer.given), _word(passing.value), reason), ""
    if answer.outcome == "none" or answer.nearest:
        reason = f"{_named(answer.lasting)} fails" if answer.lasting else " ".join(_nearest(answer))
        return (_word(answer.given), "nothing passes", reason), "dim"
    return (_word(answer.given), "no limit", _result(answer)), ""


def _name(answer: Answer) -> str:
    return " and ".join(map(short_name, answer.paths))


def _headline(answer: Answer) -> str:
    if answer.outcome == "undecided" and answer.nearest:
        return f"{_name(answer)}: no value can be shown to pass while {answer.nearest[1].id} lacks an input."
    if not (answer.ranges or any(one.passes for one in answer.choices)):
        tried = f" from {_span(answer)}" if answer.searched else " tried"
        return f"{_name(answer)}: nothing{tried} passes."
    if answer.lasting:
        cause = f"nothing passes, since {answer.lasting.id} fails whatever the value"
        return f"{_name(answer)}: {cause}. For the other checks, {_result(answer)}."
    failing = sum(one.status == "fail" for one in answer.apart)
    elsewhere = f" Whatever the value, {counted(failing, 'other check fails', 'other checks fail')}." if failing else ""
    return f"{_name(answer)}: {_result(answer)}.{elsewhere}"


def _result(answer: Answer) -> str:
    if answer.outcome == "undecided":
        return "no check that can be computed depends on it"
    if answer.limit:
        return f"{_bound(answer.limit, answer)}; {_reason(answer.limit.end)}"
    passing = [one for one in answer.choices if one.passes]
    if not passing:
        return f"no check sets a limit from {_span(answer)}"
    if not answer.is_ordered:
        return f"{len(passing)} of {len(answer.choices)} choices pass"
    governs = f"; {_named(passing[0].finding)} governs" if passing[0].finding else ""
    return f"the lightest that passes is {_word(passing[0].value)}{governs}"


def _figure(value: float, answer: Answer) -> str:
    return f"{number(value, 10)} {answer.unit}".rstrip()


def _span(answer: Answer) -> str:
    return " to ".join(_figure(value, answer) for value in answer.searched or ())


def _bound(limit: Limit, answer: Answer) -> str:
    return f"{_BOUNDS[limit.side]} {_figure(limit.end.value, answer)}"


def _named(found: Finding) -> str:
    return f"{found.id}{f' in {found.case}' if found.case else ''} [{found.citation}]"


def _reason(end: End) -> str:
    assert end.finding
    if end.finding.status == "fail":
        return f"{_named(end.finding)} governs"
    return f"beyond that, {_named(end.finding)} {_VERBS[end.finding.status]}"


def _word(value: Any) -> str:
    return "not stated" if value is None else str(value).lower() if isinstance(value, bool) else str(value)


def _nearest(answer: Answer) -> list[str]:
    if answer.nearest is None:
        return []
    value, found = answer.nearest
    ratio = f", ratio {ratio_text(found.ratio)}" if found.ratio else ""
    shown = _word(value) if answer.unit is None else _figure(value, answer)
    return [f"The nearest is {shown}, where {_named(found)} {_VERBS[found.status]}{ratio}."]


def _number_lines(answer: Answer) -> Iterator[StyledLine]:
    ends = [end for one in answer.ranges for end in one if end.finding]
    runs = "; ".join(_range(one, answer) for one in answer.ranges)
    refused = [f"Outside that range the design is refused: {why}" for why in answer.beyond if not answer.limit]
    yield from indented([f"It passes {runs}." if len(ends) > 1 else "", *_nearest(answer), *refused], 2)
    bounded = [one for one in answer.checks if one.limit or not one.passes]
    if bounded:
        yield "\nEach check on its own:", "bold"
        shown = [one for one in bounded if not (one.limit and one.limit.end.is_rough)][:CHECKS_SHOWN]
        yield from _table([_check_row(one, answer) for one in shown])
        more = len(bounded) - len(shown)
        free = ", ".join(one.finding.id for one in answer.checks if one not in bounded)
        notes = [
            f"{more} more are in the JSON." if more > 0 else "",
            free and f"No limit from {_span(answer)}: {free}.",
        ]
        yield from indented(notes, 2)


def _range(run: Range, answer: Answer) -> str:
    least, greatest = (
        _figure(end.value, answer) + (f" ({end.finding.id})" if end.finding else "") if end.finding else None
        for end in run
    )
    return f"from {least} to {greatest}" if least and greatest else f"from {least} up" if least else f"up to {greatest}"


def _check_row(check: CheckLimit, answer: Answer) -> tuple[tuple[str, ...], str]:
    found, limit = check.finding, check.limit
    if limit is None or limit.end.finding is None:
        return ("no value passes", found.id, f"[{found.citation}]"), "red"
    beyond = limit.end.finding
    notes = [f"beyond that it {_VERBS[beyond.status]}"] * (beyond.status != "fail")
    case = f" in {beyond.case}" if beyond.case else ""
    return (_bound(limit, answer), found.id + case, "; ".join([f"[{beyond.citation}]", *notes])), ""


def _choice_lines(answer: Answer, is_short: bool) -> Iterator[StyledLine]:
    """Those that pass, the one in the design, and the last few that came before the first pass."""
    choices = answer.choices
    first = next((index for index, one in enumerate(choices) if one.passes), 0)
    lighter = [one for one in choices[:first] if one.finding and one.finding.status == "fail"]
    lighter = lighter[-1 if is_short else -LIGHTER_CHOICES_SHOWN :]
    is_few = len(choices) <= 6 and not is_short
    passing = [one for one in choices if one.passes][: PASSING_SHOWN if answer.is_ordered else None]
    yield from _table([_choice_row(one) for one in choices if is_few or one.is_current or one in passing + lighter])
    extra = [path for path in answer.changes if path not in answer.paths and answer.changes[path] is not None]
    beside = ", ".join(f"{short_name(path)} {_word(answer.changes[path])}" for path in extra)
    yield from indented([beside and f"With {beside}.", *_nearest(answer)], 2)


def _choice_row(choice: Choice) -> tuple[tuple[str, ...], str]:
    found = choice.finding
    status = "pass" if choice.passes else found.status if found else "refused"
    notes = [_named(found) if found else choice.refusal, *(f"needs evidence for {one}" for one in choice.to_document)]
    value = _word(choice.value) + (" (now)" if choice.is_current else "")
    row = (status.upper(), value, ratio_text(found and found.ratio), "; ".join(filter(None, notes)))
    return row, "green" if choice.passes else "dim"


def _table(rows: Sequence[tuple[tuple[str, ...], str]]) -> Iterator[StyledLine]:
    widths = [max(map(len, column)) for column in zip(*(cells for cells, _ in rows), strict=True)]
    for cells, style in rows:
        yield "  " + "  ".join(map(str.ljust, cells, widths)).rstrip(), style
