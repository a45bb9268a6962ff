"""The clause ledger: every clause in scope, how it is covered, and how this design fares under it."""

from typing import NamedTuple

from ..engine.evaluation import Evaluation
from ..engine.step import WORST_FIRST, Status
from ..rulebook.packs.editions import is_within
from ..rulebook.packs.models import Clause
from ..rulebook.packs.pack import Pack

COVERAGE_LABELS = {
    "computed": "Computed", "asked": "Asked of a person", "informative": "Informative", "not_covered": "Not covered",
}  # fmt: skip
NATURES = {
    "standard": "",
    "derived": "derived by geometry and statics, and not a clause of any standard",
    "judgement": "Kingpost's own judgement, and not a clause of any standard",
}


class Line(NamedTuple):
    """`status` is that of the worst check under the clause; `used` tells whether any step cites it."""

    clause: Clause
    status: Status | None
    used: bool


class Ledger(NamedTuple):
    standard: str
    pack: Pack
    lines: list[Line]


def ledgers(evaluation: Evaluation) -> list[Ledger]:
    """Clauses that concern only kinds absent from the design are left out."""
    kinds = {name for kind in {scope.kind for scope in evaluation.scopes.values()} for name in kind.lineage}
    cited: dict[str, dict[str, set[Status | None]]] = {}
    samples = {(id(step.origin), id(step.branch), step.status): step for step in evaluation.samples()}
    for step in samples.values():
        if citation := step.citation:
            cited.setdefault(citation.standard, {}).setdefault(citation.clause, set()).add(step.status)
    found = []
    for pack in sorted(evaluation.book.editions, key=lambda pack: pack.manifest.always):
        standard = evaluation.book.cited_as(pack)
        clauses = [c for c in evaluation.book.ledger(pack) if not c.applies_to or not kinds.isdisjoint(c.applies_to)]
        statuses: dict[str, set[Status | None]] = {}
        for number, met in cited.get(standard, {}).items():
            nearest = max((one.clause for one in clauses if is_within(number, one.clause)), key=len, default="")
            statuses.setdefault(nearest, set()).update(met)
        lines = [
            Line(one, next((s for s in WORST_FIRST if s in statuses.get(one.clause, ())), None), one.clause in statuses)
            for one in clauses
        ]
        if pack.manifest.always:
            lines = [line for line in lines if line.used]
        if lines:
            found.append(Ledger(standard, pack, lines))
    return found
