"""Load cases made from a pack's table of combinations."""

from collections.abc import Mapping
from typing import Any, NamedTuple

from ..rulebook.language.tables import Row, Table
from ..rulebook.packs.combinations import are_met
from ..rulebook.packs.models import CaseSet


class TableCase(NamedTuple):
    name: str
    row: Row
    table: Table


def table_cases(spec: CaseSet, table: Table, actions: frozenset[str], match: Mapping[str, Any]) -> list[TableCase]:
    """The rows that bear on these actions, with absent actions struck out and repeats dropped.

    A row's `needs` cell lists the actions without which it adds nothing. A `variant` cell is added to its name.
    """
    cases: dict[str, TableCase] = {}
    for row in table.rows:
        if any(row[column] not in (None, value) for column, value in match.items()):
            continue
        if not are_met(row.get("needs"), actions):
            continue
        factors = {action: (row[action] or 0.0) if action in actions else 0.0 for action in spec.actions}
        terms = [action if factor == 1 else f"{factor:g}{action}" for action, factor in factors.items() if factor]
        if terms:
            name = " ".join(filter(None, ["+".join(terms).replace("+-", "-"), row.get("variant")]))
            cases.setdefault(name, TableCase(name, {**row, **factors}, table))
    return list(cases.values())
