"""Turns the parts of a design into linked scopes, each with its load cases, evidence and overrides."""

from collections.abc import Callable, Iterator, Sequence
from typing import Any

from ..errors import FieldPath, InputError, Problem, quoted, suggest
from ..model.design import Design
from ..model.parts import Case, Part, Source
from ..rulebook.kinds import catalog
from ..rulebook.packs.book import Book
from ..rulebook.packs.models import Rule
from .cases import TableCase, table_cases
from .scope import Scope


def assemble(design: Design, parts: Sequence[Part], book: Book) -> list[Scope]:
    """An owner comes before its parts. Raises InputError for a link, evidence or override that leads nowhere."""
    top = Source(design.heading, ())
    scopes = {part.id: Scope(part, book.kind(part.kind), top) for part in parts}
    generated: dict[Any, dict[str, Case | TableCase]] = {}
    problems: list[Problem] = []
    for scope in scopes.values():
        part = scope.part
        scope.owner = scopes[part.owner] if part.owner else None
        problems += _link(scope, scopes, design)
        if part.cases is not None:
            scope.cases = {case.name: case for case in part.cases}
        elif part.actions is not None:
            scope.cases = _combinations(scope, part.actions, book, generated)
        scope.evidence = _entries(part, "evidence", scope.owner.evidence if scope.owner else {})
        scope.overrides = _entries(part, "overrides", scope.owner.overrides if scope.owner else {})
    ordered = list(scopes.values())
    for scope in ordered:
        scope.cases = _holder_of_cases(scope, scopes).cases
    problems += _strays(design, book, ordered, "evidence", lambda rule: [rule.name] if rule.evidence else [])
    problems += _strays(design, book, ordered, "overrides", override_keys)
    if problems:
        raise InputError(*problems)
    return ordered


def override_keys(rule: Rule) -> list[str]:
    return [rule.name, *filter(None, [rule.override.group])] if rule.override else []


def _holder_of_cases(scope: Scope, scopes: dict[str, Scope]) -> Scope:
    seen = set()
    while scope.part.cases is None and scope.part.actions is None and scope.id not in seen:
        seen.add(scope.id)
        scope = scopes.get(scope.part.cases_of or "") or scope.owner or scope
    return scope


def _link(scope: Scope, scopes: dict[str, Scope], design: Design) -> Iterator[Problem]:
    for name, ids in scope.part.links.items():
        link = scope.kind.links[name]
        targets = []
        for mark in [ids] if isinstance(ids, str) else ids:
            if mark in scopes and link.to in scopes[mark].kind.lineage:
                targets.append(scopes[mark])
            else:
                cure = suggest(mark, [other.id for other in scopes.values() if link.to in other.kind.lineage])
                cause = f"{quoted(mark)} is not the mark of a {catalog.kind(link.to).spec.title.lower()}."
                yield design.document.problem(scope.field_path(link.field or ""), cause, cure)
        if targets:
            scope.links[name] = tuple(targets) if link.many else targets[0]


def _combinations(
    scope: Scope, actions: frozenset[str], book: Book, generated: dict[Any, dict[str, Case | TableCase]]
) -> dict[str, Case | TableCase]:
    spec = book.case_set(scope.kind)
    if spec is None:
        return {}
    steps = [scope.read((name,), None) for name in spec.match]
    match = {step.name: step.value if step.is_known else None for step in steps}
    key = (scope.kind.name, actions, *match.values())
    if key not in generated:
        generated[key] = {case.name: case for case in table_cases(spec, book.table(spec.table), actions, match)}
    return generated[key]


def _entries(part: Part, field: str, inherited: dict[str, Source]) -> dict[str, Source]:
    entries = inherited
    for source in reversed(part.sources):
        if stated := getattr(source.value, field, None):
            entries = entries | {key: source.at(field, key) for key in stated}
    return entries


def _strays(
    design: Design, book: Book, scopes: list[Scope], field: str, keys_of: Callable[[Rule], list[str]]
) -> Iterator[Problem]:
    """Entries that no rule in their reach takes. An element that lacks a standard is reported for that instead."""
    keys_by_kind: dict[str, list[str]] = {}
    offered: dict[FieldPath, set[str]] = {}
    uncovered = {scope.root for scope in scopes if getattr(scope, field) and book.unmet_needs(scope.kind)}
    for scope in (scope for scope in scopes if scope.root not in uncovered):
        for source in getattr(scope, field).values():
            if scope.kind.name not in keys_by_kind:
                rules = (one.rule for tiers in book.rules_for(scope.kind).values() for tier in tiers for one in tier)
                keys_by_kind[scope.kind.name] = [key for rule in rules for key in keys_of(rule)]
            offered.setdefault(source.path, set()).update(keys_by_kind[scope.kind.name])
    for path, keys in offered.items():
        if path[-1] not in keys:
            cause = f"No rule of the standards named takes {quoted(path[-1])} under {field} here."
            yield design.document.problem(path, cause, suggest(path[-1], sorted(keys)))
