"""Lints the outlines of sheets: every kind and every name in them must resolve."""

from collections.abc import Iterable, Iterator, Sequence
from functools import cache
from pathlib import Path

from ...errors import FieldPath, InputError, Problem, suggest
from ..files import read_file, read_list
from ..kinds import catalog
from ..packs.pack import built_in_packs
from ..sheets import SheetOutline, outline_files

Fault = tuple[FieldPath, str, str]


def sheet_problems(paths: Iterable[Path] | None = None) -> Iterator[Problem]:
    for path in outline_files() if paths is None else paths:
        try:
            document = read_file(path)
            outlines = read_list(SheetOutline, document)
        except InputError as error:
            yield from error.problems
            continue
        for index, outline in enumerate(outlines):
            yield from (document.problem((index, *where), cause, cure) for where, cause, cure in _faults(outline))


def _faults(outline: SheetOutline) -> Iterator[Fault]:
    kinds = list(catalog.places())
    named: list[tuple[FieldPath, str]] = [(("for",), outline.kind)]
    named += ((("sections", i, "of"), kind) for i, section in enumerate(outline.sections) for kind in section.of)
    if unknown := [(where, kind) for where, kind in named if kind not in kinds]:
        yield from ((where, f"The kind {kind} is unknown.", suggest(kind, kinds)) for where, kind in unknown)
        return
    family = [kind for _, kind in named]
    yield from _unknown((), [*outline.size, *outline.span, *outline.alike, *outline.supplies], family, False)
    yield from _unknown((), [*outline.stiffness, *outline.limits], family, True)
    for index, section in enumerate(outline.sections):
        where, own = ("sections", index), section.of or [outline.kind]
        for *links, name in (name.split(".") for name in section.values_named()):
            yield from _unknown(where, [name], _linked(own, links), False)
        if section.names_link and not _linked(own, [section.names_link]):
            yield where, f"A {' or '.join(own)} has no link {section.names_link}.", ""
        yield from _unknown(where, [*section.checks, *section.work], own, True)
        yield from _unknown(where, section.case_of, family, True)


def _linked(kinds: Sequence[str], links: Sequence[str]) -> Sequence[str]:
    for link in links:
        kinds = [one.links[link].to for kind in kinds for one in catalog.kinds_under(kind) if link in one.links]
    return kinds


def _unknown(where: FieldPath, names: Sequence[str], kinds: Sequence[str], are_checks: bool) -> Iterator[Fault]:
    known = sorted({name for kind in kinds for name, is_check in _names_of(kind) if is_check == are_checks})
    for name in (name for name in names if name not in known):
        sort = "check" if are_checks else "input or value"
        yield (
            where,
            f"There is no {sort} {name} of a {' or '.join(dict.fromkeys(kinds)) or 'linked part'}.",
            suggest(name, known),
        )


@cache
def _names_of(kind: str) -> frozenset[tuple[str, bool]]:
    """In any standard, of this kind or one that includes it. Each name comes with whether it is a check."""
    kinds = catalog.kinds_under(kind)
    lineage = {name for one in kinds for name in one.lineage}
    packs = built_in_packs().values()
    inputs = [*(name for one in kinds for name in one.inputs)]
    inputs += (added.name for pack in packs for added in pack.inputs if added.kind in lineage)
    rules = ((rule.name, rule.is_check) for pack in packs for rule, _ in pack.rules(lineage))
    return frozenset([*((name, False) for name in inputs), *rules])
