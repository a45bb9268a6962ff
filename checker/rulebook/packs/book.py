"""The rules in force for one choice of standards: editions resolved, exceptions ranked."""

import re
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cache, cached_property
from itertools import groupby

from ...errors import Location, quoted, suggest
from ...reading.validation import FieldError
from ..kinds import catalog
from ..kinds.catalog import FullKind
from ..language.tables import Table
from ..language.terms import CONFIDENCE, Cite, RestsOn
from .inputs import AddedInput
from .models import CaseSet, Clause, Rule
from .pack import Pack, built_in_packs, standard_names

LOCAL_RANK = 1000


@dataclass(frozen=True, eq=False)
class Provision:
    """A rule as it stands in one edition. `origin` is the pack whose file holds it."""

    rule: Rule
    edition: Pack
    origin: Pack
    location: Location
    rests_on: RestsOn
    caveat: str | None = None
    editions_by_family: Mapping[str, str] = field(default_factory=dict)

    def standard(self, cite: Cite | None = None) -> str:
        """A citation of a family, such as NDS, is given the edition that the design names."""
        named = (cite or self.rule.cite).standard
        return self.editions_by_family.get(named, named) if named else self.edition.manifest.cited_as or self.edition.id


# The rules of one name, in tiers. A rule that applies in an earlier tier displaces all later tiers.
Tiers = tuple[tuple[Provision, ...], ...]


class Book:
    """`editions` are the packs that the design names or brings, with local packs last."""

    def __init__(self, editions: Sequence[Pack]) -> None:
        self.editions = tuple(editions)
        self.families = {pack.manifest.family: pack.manifest.cited_as or pack.id for pack in editions}
        self._by_kind: dict[str, dict[str, Tiers]] = {}
        self._kinds: dict[str, FullKind] = {}
        self._tables: dict[str, Table] = {}
        self._provisions: dict[tuple[str, int], Provision] = {}

    def rank(self, pack: Pack) -> int:
        return LOCAL_RANK + self.editions.index(pack) if pack.is_local else _depth(pack.id)

    @cached_property
    def packs(self) -> list[Pack]:
        """Every pack that contributes, the most general first."""
        return sorted({pack: None for edition in self.editions for pack in lineage(edition)}, key=self.rank)

    @cached_property
    def inputs(self) -> list[AddedInput]:
        """Those that the packs add to the kinds."""
        return [added for pack in self.packs for added in pack.inputs]

    def kind(self, name: str) -> FullKind:
        """With the inputs that the packs add to it."""
        if name not in self._kinds:
            plain = catalog.kind(name)
            added = {one.name: one for one in self.inputs if one.kind in plain.lineage}
            self._kinds[name] = replace(plain, inputs={**plain.inputs, **added}) if added else plain
        return self._kinds[name]

    def provisions(self, kinds: Sequence[str] | None = None) -> list[Provision]:
        found = []
        for edition in self.editions:
            chain = lineage(edition)
            for index, origin in reversed(list(enumerate(chain))):
                removed = {name for later in chain[:index] for name in later.manifest.removes}
                for rule, location in origin.rules(kinds):
                    if rule.name not in removed:
                        key = (edition.id, id(rule))
                        if key not in self._provisions:
                            self._provisions[key] = _provision(rule, location, chain[: index + 1], self.families)
                        found.append(self._provisions[key])
        return found

    def rules_for(self, kind: FullKind) -> dict[str, Tiers]:
        """The kind's rules by name, in the order of their files."""
        if kind.name not in self._by_kind:
            by_name: dict[str, list[Provision]] = {}
            for provision in self.provisions(kind.lineage):
                by_name.setdefault(provision.rule.name, []).append(provision)
            self._by_kind[kind.name] = {name: self._tiers(rivals, kind) for name, rivals in by_name.items()}
        return self._by_kind[kind.name]

    def _tiers(self, rivals: list[Provision], kind: FullKind) -> Tiers:
        def precedence(provision: Provision) -> tuple[int, int]:
            rule = provision.rule
            return (-self.rank(provision.origin), kind.lineage.index(rule.kind)) if rule.replaces else (1, 0)

        tiers = []
        for _, tier in groupby(sorted(rivals, key=precedence), precedence):
            tiers.append(tuple(tier))
            if any(provision.rule.when is None for provision in tiers[-1]):
                break
        return tuple(tiers)

    def unmet_needs(self, kind: FullKind) -> list[tuple[str, ...]]:
        return [families for families in kind.needs if self.families.keys().isdisjoint(families)]

    def table(self, name: str) -> Table:
        """Raises KeyError if no pack has it."""
        if name not in self._tables:
            owner = self._table_owners[name]
            table = owner.table(name)
            # An inherited table is cited under the edition that the design names.
            edition = self.families.get(table.spec.cite.standard or owner.manifest.family)
            self._tables[name] = replace(table, standard=edition or table.standard)
        return self._tables[name]

    @cached_property
    def _table_owners(self) -> dict[str, Pack]:
        return {name: pack for pack in self.packs for name in pack.table_names}

    def case_set(self, kind: FullKind) -> CaseSet | None:
        """The one for the most specific kind; among those, the one from the pack of highest rank."""
        sets = [found for pack in reversed(self.packs) for found in pack.case_sets if found.kind in kind.lineage]
        return min(sets, key=lambda found: kind.lineage.index(found.kind), default=None)

    def ledger(self, edition: Pack) -> list[Clause]:
        clauses: dict[str, Clause] = {}
        for pack in reversed(lineage(edition)):
            clauses = {number: clause for number, clause in clauses.items() if number not in pack.manifest.removes}
            clauses |= {clause.clause: clause for clause, _ in pack.ledger}
        return sorted(clauses.values(), key=lambda clause: clause_order(clause.clause))


def clause_order(number: str) -> list[tuple[int, str]]:
    return [(int(piece), "") if piece.isdecimal() else (10**6, piece) for piece in re.findall(r"\d+|[^\d. ]+", number)]


def is_within(clause: str, parent: str) -> bool:
    return clause == parent or clause.startswith(f"{parent}.")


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


def open_book(standards: Iterable[str], local: Sequence[Pack] = ()) -> Book:
    """Raises FieldError for a standard that is unknown, or for two that cannot be used together."""
    by_family: dict[str, tuple[Pack, str]] = {}

    def add(name: str, brought_by: str = "") -> None:
        pack = find_standard(name)
        label = f"{pack.id} (brought by {brought_by})" if brought_by else pack.id
        for other, other_label in by_family.values():
            clash = pack.manifest.family in (other.manifest.family, *other.manifest.conflicts)
            if other is not pack and (clash or other.manifest.family in pack.manifest.conflicts):
                raise FieldError(f"{other_label} and {label} cannot be used together.", "Name one of them.")
        by_family[pack.manifest.family] = (pack, label)
        for brought in pack.manifest.brings:
            add(brought, pack.id)

    for name in standards:
        add(name)
    book = _built_in_book(frozenset(pack.id for pack, _ in by_family.values()))
    return Book([*book.editions, *local]) if local else book


@cache
def _built_in_book(names: frozenset[str]) -> Book:
    packs = [pack for pack in built_in_packs().values() if pack.manifest.always or pack.id in names]
    return Book(sorted(packs, key=lambda pack: (not pack.manifest.always, pack.id)))


@cache
def _depth(name: str) -> int:
    """A pack outranks those that it extends or brings."""
    manifest = built_in_packs()[name].manifest
    if manifest.always:
        return 0
    return 1 + max((_depth(other) for other in (manifest.extends, *manifest.brings) if other), default=0)


def _provision(rule: Rule, location: Location, chain: Sequence[Pack], families: Mapping[str, str]) -> Provision:
    rests_on, caveat = rule.rests_on, None
    for heir in chain[:-1]:
        terms = heir.manifest.inherited
        if terms and not any(is_within(rule.cite.clause, clause) for clause in terms.confirmed_clauses):
            rests_on, caveat = max(rests_on, terms.rests_on, key=CONFIDENCE.index), terms.note
    return Provision(rule, chain[0], chain[-1], location, rests_on, caveat, families)
