"""Which edition of each family of standards is in force, and how it numbers the clauses that it inherits."""

import re
from collections.abc import Iterable, Mapping, Sequence

from ...errors import quoted, suggest
from ...reading.validation import FieldError
from ..language.terms import Cite
from .pack import Pack, built_in_packs, standard_names


def lineage(pack: Pack) -> list[Pack]:
    """The pack, then the edition that it extends, and so on."""
    parent = pack.manifest.extends
    return [pack, *lineage(built_in_packs()[parent])] if parent and not pack.is_local else [pack]


def find_standard(name: str) -> Pack:
    """Takes a name in any case, with or without its spaces and hyphens."""
    by_key = {re.sub(r"[\s_-]", "", known).lower(): known for known in standard_names()}
    found = by_key.get(re.sub(r"[\s_-]", "", name).lower())
    if found is None:
        raise FieldError(f"The standard {quoted(name)} is unknown.", suggest(name, standard_names()))
    return built_in_packs()[found]


def brought(pack: Pack) -> dict[str, Pack | None]:
    """By family, the edition that the pack picks, or None where any will do. A later edition's pick stands."""
    packs = built_in_packs()
    names = (name for one in reversed(lineage(pack)) for name in one.manifest.brings)
    return {packs[name].manifest.family if name in packs else name: packs.get(name) for name in names}


def usual_code() -> Pack:
    return next(pack for pack in built_in_packs().values() if pack.manifest.default)


def usual_editions() -> dict[str, Pack]:
    """By family: the default code and its picks, and the first edition of any other family."""
    code, first = usual_code(), (pack for pack in built_in_packs().values() if not pack.manifest.extends)
    return {pack.manifest.family: pack for pack in (*first, code, *filter(None, brought(code).values()))}


def editions_for(standards: Iterable[str]) -> list[Pack]:
    """Raises FieldError for a standard that is unknown, or for two that cannot be used together."""
    chosen: dict[str, tuple[Pack, str]] = {}
    wanted: list[tuple[str, str]] = []

    def add(pack: Pack, brought_by: str = "") -> None:
        label = f"{pack.id} (brought by {brought_by})" if brought_by else pack.id
        for other, other_label in chosen.values():
            if other is not pack and (_bars(pack, other) or _bars(other, pack)):
                raise FieldError(f"{other_label} and {label} cannot be used together.", "Name one of them.")
        chosen[pack.manifest.family] = (pack, label)
        for family, picked in brought(pack).items():
            if picked:
                add(picked, pack.id)
            else:
                wanted.append((family, pack.id))

    for name in standards:
        add(find_standard(name))
    for family, brought_by in wanted:
        if family not in chosen:
            add(usual_editions()[family], brought_by)
    return [pack for pack, _ in chosen.values()]


def _bars(pack: Pack, other: Pack) -> bool:
    return any(other.manifest.family in (one.manifest.family, *one.manifest.conflicts) for one in lineage(pack))


def cited_names(by_family: Mapping[str, Pack]) -> dict[str, str]:
    """The name under which each family is cited, those that have no pack among them."""
    packs = (one for pack in by_family.values() for one in reversed(lineage(pack)))
    names = {family: name for pack in packs for family, name in pack.manifest.refers_to.items()}
    names |= {family: pack.manifest.cited_as or pack.id for family, pack in by_family.items()}
    return {family: names.get(name, name) for family, name in names.items()}


def is_within(clause: str, parent: str) -> bool:
    return clause == parent or clause.startswith(f"{parent}.")


def renumbered_clause(clause: str, heirs: Sequence[Pack]) -> str:
    """`heirs` runs from the latest edition back. A clause takes those under it along."""
    for heir in reversed(heirs):
        numbers = heir.manifest.renumbers.clauses
        if old := max((one for one in numbers if is_within(clause, one)), key=len, default=None):
            clause = numbers[old] + clause.removeprefix(old)
    return clause


def renumbered(cite: Cite, heirs: Sequence[Pack]) -> Cite:
    equation, table = cite.equation, cite.table
    for heir in reversed(heirs):
        numbers = heir.manifest.renumbers
        equation, table = numbers.equations.get(equation or "", equation), numbers.tables.get(table or "", table)
    new = (renumbered_clause(cite.clause, heirs), equation, table)
    if new == (cite.clause, cite.equation, cite.table):
        return cite
    return cite.model_copy(update=dict(zip(("clause", "equation", "table"), new, strict=True)))
