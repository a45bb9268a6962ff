"""Evaluates a design: scopes, then every rule in the order of the graph."""

from collections.abc import Mapping, Sequence
from typing import Any

from ..errors import InputError
from ..garbage import collection_paused
from ..model.design import Design
from ..model.parts import Part
from ..reading.validation import FieldError
from ..rulebook.kinds.names import CASES
from ..rulebook.packs.book import Book, Provision, open_book
from ..rulebook.packs.pack import Pack
from .apply import apply
from .assembly import assemble, override_keys
from .evaluation import Evaluation
from .notices import override_notice, unnamed_standards
from .order import evaluation_order
from .program import Program, program_for
from .scope import Cell, Scope
from .step import Replaced, Step


def book_for(design: Design, local: Sequence[Pack] = ()) -> Book:
    try:
        return open_book(design.heading.standards, local)
    except FieldError as error:
        raise InputError(design.document.problem(("standards",), error.cause, error.cure)) from None


@collection_paused()
def evaluate(design: Design, book: Book, pins: Mapping[str, Any] | None = None) -> Evaluation:
    """`pins` puts a value in place of the computed step of each id, for all that follows from it."""
    program, parts = program_for(book), design.parts()
    scopes = _run(design, parts, program, pins or {}, overridden=True)
    steps = {scope.id: _steps(scope, program) for scope in scopes}
    for notice in unnamed_standards(scopes, book):
        steps[notice.element].append(notice)
    plain_checks = {}
    if any(scope.overrides for scope in scopes):
        for found in steps.values():
            overridden = [step for step in found if step.replaced and step.replaced.path]
            found += filter(None, map(override_notice, overridden))
        plain = _run(design, parts, program, pins or {}, overridden=False)
        plain_checks = {step.id: step.outcome for one in plain for step in _steps(one, program) if step.outcome}
    return Evaluation(
        design=design,
        book=book,
        parts={part.id: part for part in parts},
        cases={scope.id: tuple(scope.cases) for scope in scopes},
        steps={element: tuple(found) for element, found in steps.items()},
        without_overrides=plain_checks,
        scopes={scope.id: scope for scope in scopes},
    )


def _run(design: Design, parts: list[Part], program: Program, pins: Mapping[str, Any], overridden: bool) -> list[Scope]:
    scopes = assemble(design, parts, program.book)
    for group, name in evaluation_order(design, scopes, program):
        tiers = program.rules_for(group[0].kind)[name]
        for scope in group:
            cell = apply(scope, tiers)
            if pins or (overridden and scope.overrides):
                cell = with_replacements(cell, scope if overridden else None, pins)
            scope.cells[name] = cell
    return scopes


def with_replacements(cell: Cell, overriding: Scope | None, pins: Mapping[str, Any]) -> Cell:
    """Puts the scope's overrides, and then the pins, in place of the computed values."""
    if isinstance(cell, Step):
        return _replaced(cell, overriding, pins)
    return {case: _replaced(step, overriding, pins) for case, step in cell.items()}


def _replaced(step: Step, overriding: Scope | None, pins: Mapping[str, Any]) -> Step:
    assert isinstance(step.origin, Provision)
    if overriding and (step.is_known or not step.value.absent):
        keys = [key for key in override_keys(step.origin.rule) if key in overriding.overrides]
        if keys:
            override, path = overriding.overrides[keys[0]]
            replaced = Replaced(step.value, path, override.reason, _range_end(step, overriding))
            step = step._replace(value=override.value, replaced=replaced)
    if pins and step.id in pins:
        step = step._replace(value=pins[step.id], replaced=Replaced(step.value))
    return step


def _range_end(step: Step, scope: Scope) -> float | None:
    """Where the range varies by load case and the factor does not, its narrowest end."""
    assert isinstance(step.origin, Provision) and step.origin.rule.override
    terms = step.origin.rule.override
    if terms.up_to is None:
        return None
    ends = [scope.read((terms.up_to,), step.case)] if step.case else scope.read((CASES, terms.up_to), None)
    narrowest = min if terms.generous == "higher" else max
    return narrowest(end.value for end in ends) if all(end.is_known for end in ends) else None


def _steps(scope: Scope, program: Program) -> list[Step]:
    """The inputs that were read, then the rules in reading order."""
    steps: list[Step] = []
    for name in scope.kind.spec.design_data:
        scope.read((CASES, name), None)
    for name in (*scope.kind.inputs, *program.rules_for(scope.kind)):
        if (cell := scope.cells.get(name)) is not None:
            steps += (cell,) if isinstance(cell, Step) else cell.values()
    return steps
