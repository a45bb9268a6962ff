"""What a step rests on, counting the tables that it reads and every step before it."""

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


class WeakestLink:
    """Remembers its answers, so that asking about every check of a review costs one pass."""

    def __init__(self) -> None:
        self._found: dict[Step, RestsOn] = {}

    def of(self, step: Step) -> RestsOn:
        found = self._found
        waiting: list[tuple[Step, list[Step] | None]] = [(step, None)]
        while waiting:
            current, sources = waiting.pop()
            if sources is not None:
                levels = {own_confidence(current), *map(found.__getitem__, sources)}
                found[current] = max(levels, key=CONFIDENCE.index)
            elif current not in found:
                sources = current.sources()
                waiting.append((current, sources))
                waiting += [(source, None) for source in sources if source not in found]
        return found[step]
