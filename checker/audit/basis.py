"""The inputs under a finding. A decision is bound to them."""

from collections.abc import Sequence
from typing import Any, NamedTuple

from ..engine.evaluation import Evaluation
from ..engine.program import Program, paths_read, program_for
from ..engine.scope import Scope
from ..engine.step import Stated, Step
from ..errors import FieldPath, field_name
from ..rulebook.packs.book import Provision
from .digests import digest

_VALUES_DIGITS, _EXTENT_DIGITS = 16, 8


class Basis(NamedTuple):
    """`fields` are the fields of the design under a finding. The digest also covers what the layout gives."""

    digest: str
    fields: tuple[FieldPath, ...]

    def is_that_of(self, recorded: str | None) -> bool:
        """Files of earlier releases hold only the first part of the digest, which covers the values."""
        return recorded in (self.digest, self.digest[:_VALUES_DIGITS])


def finding_id(check: Step) -> str:
    """A finding is a check in all of its load cases."""
    return f"{check.element}.{check.name}"


def unchecked_cases(cases: Sequence[Step]) -> list[Step]:
    return [step for step in cases if step.status in ("blocked", "missing")]


def asks_for_evidence(check: Step) -> bool:
    return isinstance(check.origin, Provision) and check.origin.rule.evidence is not None


def is_a_judgement(check: Step) -> bool:
    """A rule's question for a person, or its call for a field. No formula says what the reviewer weighs in it."""
    if not isinstance(check.origin, Provision):
        return False
    if _is_notice(check):
        return check.status == "missing"
    calls_for_field = check.status == "missing" and check.origin.rule.field is not None
    return asks_for_evidence(check) or check.status == "review" or calls_for_field


def basis_of(cases: Sequence[Step], evaluation: Evaluation, whole_part: bool = False) -> Basis:
    """Values count, not how they were typed. `whole_part` adds the inputs of the part and of all that it owns."""
    start, element = list(cases), cases[0].element
    if whole_part:
        owned = (part.id for part in evaluation.parts_of(evaluation.root(element)) if part.id.startswith(f"{element}."))
        for scope in map(evaluation.scopes.__getitem__, (element, *owned)):
            start += (step for step in evaluation.steps[scope.id] if not _is_claim(step))
            start += (step for name in scope.kind.inputs for step in _looked_up(scope, (name,)))
    stated: set[tuple[str, str]] = set()
    fields: dict[FieldPath, set[str]] = {}
    for step in _under(start, evaluation, program_for(evaluation.book)):
        if isinstance(step.origin, Stated) and (step.origin.how == "layout" or _is_claim(step)):
            stated.add((step.id, _exact(step.value)))
        elif path := _field(step, evaluation, cases):
            stated.add((field_name(path), _exact((step.outcome and step.outcome.evidence) or step.value)))
            fields.setdefault(path, set()).add(step.element)
    # A longer building has more bays of the same width, and a design may gain a load case, with no value changed.
    extent = [
        sorted((field_name(path), len(parts)) for path, parts in fields.items()),
        sorted(str(one.case) for one in cases),
    ]
    return Basis(digest(sorted(stated))[:_VALUES_DIGITS] + digest(extent)[:_EXTENT_DIGITS], tuple(fields))


def _under(start: Sequence[Step], evaluation: Evaluation, program: Program) -> dict[Step, None]:
    """All that the steps read; and for one that stopped early, all that its rules would have gone on to read."""
    found = dict.fromkeys(start)
    waiting, completed = list(found), set[tuple[str, str]]()
    while waiting:
        step = waiting.pop()
        read = step.sources()
        if _stopped_early(step) and (step.element, step.name) not in completed:
            completed.add((step.element, step.name))
            scope = evaluation.scopes[step.element]
            for path in paths_read(program.rules_for(scope.kind).get(step.name, ())):
                read += _looked_up(scope, path)
        fresh = [one for one in dict.fromkeys(read) if one not in found]
        found |= dict.fromkeys(fresh)
        waiting += fresh
    return found


def _stopped_early(step: Step) -> bool:
    """A member that buckles fails before its bending is looked at, and a blocked step reads only its limits."""
    if step.is_input or _is_notice(step):
        return False
    if step.is_known:
        return step.outcome is not None and step.status == "fail" and step.branch is None
    return step.reading is None and not step.value.absent


def _looked_up(scope: Scope, path: tuple[str, ...]) -> list[Step]:
    try:
        return _flat(scope.column(path))
    except TypeError:
        # Kinds share inputs. One that is not meant for this part may name a field of another shape.
        return []


def _flat(read: Any) -> list[Step]:
    if type(read) is Step:
        return [read]
    return [step for one in read for step in _flat(one)]


def _is_notice(step: Step) -> bool:
    return isinstance(step.origin, Provision) and not step.origin.rule.kind


def _is_claim(step: Step) -> bool:
    """Goes by its id, since its place in the list of claims means nothing. Items for review are not inputs."""
    if isinstance(step.origin, Stated):
        return step.origin.path[:1] == ("claims",)
    return _is_notice(step)


def _field(step: Step, evaluation: Evaluation, cases: Sequence[Step]) -> FieldPath | None:
    if isinstance(step.origin, Stated):
        return step.origin.path if step.origin.how == "design" else None
    if step.outcome and step.outcome.evidence is not None and step in cases:
        return evaluation.scopes[step.element].evidence[step.name].path
    return step.replaced.path if step.replaced else None


def _exact(value: Any) -> str:
    if type(value) is tuple:
        return ",".join(map(_exact, value))
    return f"{value:.9g}" if isinstance(value, float) else str(value)
