"""What a step rests on, counting the tables that it reads."""

from ..rulebook.language.tables import Table
from ..rulebook.language.terms import CONFIDENCE, RestsOn
from .step import Step


def tables_read(step: Step) -> list[Table]:
    return formula.tables if (formula := step.formula) else []


def own_confidence(step: Step) -> RestsOn:
    tables = tables_read(step)
    if not tables:
        return step.rests_on
    return max([step.rests_on, *(table.spec.rests_on for table in tables)], key=CONFIDENCE.index)
