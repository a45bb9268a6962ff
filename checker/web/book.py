"""The rule book by clause, to browse and search."""

from collections.abc import Sequence
from functools import cache
from typing import Any

from ..render.text.rule_book import cited_clauses, described, provisions_of
from ..render.wording import RESTS_ON
from ..rulebook.packs.book import Book, Provision
from ..rulebook.packs.editions import is_within
from ..rulebook.packs.pack import Pack, built_in_packs

MAX_MATCHES = 200


def all_packs(local: Sequence[Pack]) -> list[Pack]:
    return [*local, *sorted(built_in_packs().values(), key=lambda pack: pack.manifest.always)]


def searched(packs: Sequence[Pack], standard: str, query: str) -> dict[str, Any]:
    """The clauses that hold every word, in one standard or in all. A clause's number finds those under it too."""
    words = query.casefold().split()
    chosen = [pack for pack in packs if pack.id == standard or (words and not standard)]
    found = [match for pack in chosen for clause in _clauses(pack) if (match := _matching(clause, words))]
    return {
        "standards": [{"id": one.id, "title": one.manifest.title, "note": one.manifest.note} for one in packs],
        "clauses": found[:MAX_MATCHES] if words else found,
        "total": len(found),
    }


def _matching(clause: dict[str, Any], words: list[str]) -> dict[str, Any] | None:
    heading = f"{clause['standard']} {clause['title']} {clause['note']}".casefold()
    numbers = [word for word in words if word[0].isdigit() and "." in word]
    if not all(is_within(clause["clause"], one) or _cites(clause, one) or one in heading for one in numbers):
        return None
    left = [word for word in words if word not in (*numbers, clause["clause"].casefold()) and word not in heading]
    rules = [rule for rule in clause["rules"] if all(word in _text(rule) for word in left)]
    return clause | {"rules": rules} if rules or not left else None


def _cites(clause: dict[str, Any], number: str) -> bool:
    return any(is_within(cited, number) for rule in clause["rules"] for cited in rule["clauses"])


def _text(rule: dict[str, Any]) -> str:
    return " ".join([rule["name"], rule["title"], *(text for _, text in rule["lines"])]).casefold()


@cache
def _clauses(pack: Pack) -> list[dict[str, Any]]:
    """Each rule stands under the nearest line of the ledger. One that cites another standard gets a line of its own."""
    book = Book([pack])
    blank = {"standard": pack.id, "note": "", "coverage": "computed"}
    lines: dict[str, dict[str, Any]] = {
        one.clause: blank | one.model_dump(exclude_none=True) | {"rules": []} for one in book.ledger(pack)
    }
    for provision in provisions_of(pack, book):
        rule = provision.rule
        is_own = rule.cite.standard in (None, pack.id, pack.manifest.family, pack.manifest.cited_as)
        for cited in sorted(cited_clauses(provision)) if is_own else [f"{provision.standard()} {rule.cite.clause}"]:
            nearest = max((number for number in lines if is_within(cited, number)), key=len, default=cited)
            line = lines.setdefault(nearest, blank | {"clause": cited, "title": rule.title, "rules": []})
            if (entry := _rule(provision)) not in line["rules"]:
                line["rules"].append(entry)
    return list(lines.values())


def _rule(provision: Provision) -> dict[str, Any]:
    lines = [(label, " ".join(text.split())) for label, text in described(provision) if text]
    rule = provision.rule
    rests_on = f"{RESTS_ON[provision.rests_on].capitalize()}. {provision.caveat or ''}".strip()
    lines = [(label, rests_on if label == "rests on" else text) for label, text in lines]
    return {"name": rule.name, "title": rule.title, "clauses": sorted(cited_clauses(provision)), "lines": lines}
