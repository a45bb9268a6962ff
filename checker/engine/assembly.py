"""Turns the parts of a design into linked scopes, each with its load cases, evidence and overrides."""

from collections.abc import Callable, Iterator, Sequence
from functools import lru_cache
from typing import Any

from ..errors import FieldPath, InputError, Problem, quoted, suggest
from ..model.design import Design
from ..model.parts import Case, Part, Source
from ..rulebook.language.gaps import Gap
from ..rulebook.packs.book import Book
from ..rulebook.packs.models import Rule
from .cases import TableCase, table_cases
from .forces import EVIDENCE_KEY
from .program import Program, Slots
from .run import override_keys
from .scope import Scope

_NO_FIELDS: dict[str, Any] = {}


def assemble(design: Design, parts: Sequence[Part], program: Program) -> dict[str, Scope]:
    """An owner comes before its parts. Raises InputError for a link, evidence or override that leads nowhere."""
    top, book = Source(design.heading, ()), program.book
    scopes: dict[str, Scope] = {}
    scopes |= {part.id: Scope(part, program.slots(part.kind), top, scopes) for part in parts}
    generated: dict[Any, dict[str, Case | TableCase]] = {}
    for scope in scopes.values():
        part = scope.part
        if not part.facts.keys() <= scope.kind.inputs.keys():
            raise TypeError(f"A {part.kind} has no input {min(part.facts.keys() - scope.kind.inputs.keys())}.")
        if part.owner:
            owner = scope.owner = scopes[part.owner]
            scope.root, scope.evidence, scope.overrides = owner.root, owner.evidence, owner.overrides
        for source in reversed(part.sources):
            fields = getattr(source.value, "__dict__", _NO_FIELDS)
            if fields.get("evidence"):
                scope.evidence = scope.evidence | {key: source.at("evidence", key) for key in fields["evidence"]}
            if fields.get("overrides"):
                scope.overrides = scope.overrides | {key: source.at("overrides", key) for key in fields["overrides"]}
        if part.actions is not None:
            scope.cases = _combinations(scope, part.actions, book, generated)
        if part.cases is not None:
            scope.cases = _beside(part.cases, scope.cases)
    for scope in scopes.values():
        scope.cases = _holder_of_cases(scope, scopes).cases
    problems = [
        *_broken_links(design, scopes, book),
        *_strays(design, scopes, book, "evidence", _evidence_keys),
        *_strays(design, scopes, book, "overrides", override_keys),
    ]
    if problems:
        raise InputError(*problems)
    return scopes


def _beside(stated: Sequence[Case], generated: dict[str, Case | TableCase]) -> dict[str, Case | TableCase]:
    """The design's own cases, then the standard's. One whose name is taken says where it comes from."""
    cases: dict[str, Case | TableCase] = {case.name: case for case in stated}
    for name, case in generated.items():
        while name in cases:
            name += " (site)"
        cases[name] = case._replace(name=name) if isinstance(case, TableCase) else case
    return cases


def _holder_of_cases(scope: Scope, scopes: dict[str, Scope]) -> Scope:
    seen = set()
    while scope.part.cases is None and scope.part.actions is None and scope.id not in seen:
        seen.add(scope.id)
        scope = scopes.get(scope.part.cases_of or "") or scope.owner or scope
    return scope


def _broken_links(design: Design, scopes: dict[str, Scope], book: Book) -> Iterator[Problem]:
    marks_of_kind: dict[str, list[str]] = {}
    for scope in scopes.values():
        for name, ids in scope.links.items():
            link = scope.kind.links[name]
            for mark in (ids,) if isinstance(ids, str) else ids:
                if mark not in scopes or link.to not in scopes[mark].kind.lineage:
                    if link.to not in marks_of_kind:
                        marks_of_kind[link.to] = [one.id for one in scopes.values() if link.to in one.kind.lineage]
                    cause = f"{quoted(mark)} is not the mark of a {book.kind(link.to).spec.title.lower()}."
                    cure = suggest(mark, marks_of_kind[link.to])
                    yield design.document.problem(scope.field_path(link.field or ""), cause, cure)


def _combinations(
    scope: Scope, actions: frozenset[str], book: Book, generated: dict[Any, dict[str, Case | TableCase]]
) -> dict[str, Case | TableCase]:
    spec = book.case_set(scope.kind)
    if spec is None:
        return {}
    match = {name: None if type(value := scope.value(name)) is Gap else value for name in spec.match}
    key = (scope.kind.name, actions, *match.values())
    if key not in generated:
        generated[key] = {case.name: case for case in table_cases(spec, book.table(spec.table), actions, match)}
    return generated[key]


def _strays(
    design: Design, scopes: dict[str, Scope], book: Book, field: str, keys_of: Callable[[Rule], list[str]]
) -> Iterator[Problem]:
    """Entries that no rule in their reach takes. An element that lacks a standard is reported for that instead."""
    holders = [scope for scope in scopes.values() if getattr(scope, field)]
    uncovered = {scope.root for scope in holders if book.unmet_needs(scope.kind)}
    offered: dict[FieldPath, set[Slots]] = {}
    for scope in holders:
        for source in () if scope.root in uncovered else getattr(scope, field).values():
            offered.setdefault(source.path, set()).add(scope.slots)
    for path, kinds in offered.items():
        keys = {key for slots in kinds for key in _keys_taken(slots, keys_of)}
        if path[-1] not in keys and (field, path[-1]) != ("evidence", EVIDENCE_KEY):
            cause = f"No rule of the standards named takes {quoted(path[-1])} under {field} here."
            yield design.document.problem(path, cause, suggest(path[-1], sorted(keys)))


@lru_cache(maxsize=512)
def _keys_taken(slots: Slots, keys_of: Callable[[Rule], list[str]]) -> list[str]:
    return [key for tiers in slots.rules.values() for tier in tiers for one in tier for key in keys_of(one.rule)]


def _evidence_keys(rule: Rule) -> list[str]:
    return [rule.name] if rule.evidence else []
