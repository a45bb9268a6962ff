"""Like elements share one sheet, with a table of the data, loads, checks and reactions that differ."""

from collections.abc import Iterator, Sequence

from ...engine.evaluation import OPEN
from ...engine.step import Step
from ...model.parts import spoken
from ..figures import ratio_text
from ..wording import STATUS_LABELS, lowered
from .blocks import Block, CheckRow, Comparison, Figure
from .checks import part_name, ratio_of
from .filling import Filling

SIDE_BY_SIDE = 4
# Where there would be more sheets than this, members of one use share a sheet whatever their size.
_MOST_SHEETS = 45
# A figure's place on a sheet: the part within its element, and the name.
_Place = tuple[str, str]


def sharing(fillings: Sequence[Filling]) -> list[list[Filling]]:
    """In the order of the design. Each group starts with its member of the highest ratio."""
    for of_any_size in (False, True):
        groups: dict[object, list[Filling]] = {}
        for filling in fillings:
            groups.setdefault(_kinship(filling, of_any_size), []).append(filling)
        if len(groups) <= _MOST_SHEETS:
            break
    leaders = (max(group, key=_ratio) if len(group) > 1 else group[0] for group in groups.values())
    return [[one, *(m for m in group if m is not one)] for one, group in zip(leaders, groups.values(), strict=True)]


def _kinship(filling: Filling, of_any_size: bool) -> object:
    """The same kind and size, the same checks, the same ones open, and no overrides."""
    outline = filling.outline
    if not outline.alike or filling.served or filling.overrides():
        return filling
    steps = map(filling.first, outline.alike[:1] if of_any_size else (*outline.size, *outline.alike))
    checks = frozenset((check.name, check.title, check.status) for check in filling.checks)
    return outline.kind, *(step and repr(step.value) for step in steps), checks


def _ratio(filling: Filling) -> float:
    return round(ratio_of(filling.governing.check), 9) if filling.governing else 0


def comparisons(group: Sequence[Filling], first: list[Block], assumed: dict[str, list[Step]]) -> list[Comparison]:
    """`first` is the sheet of the first member. Members that agree in every figure share a column."""
    if len(group) == 1:
        return []
    headings = list(dict.fromkeys(block.title for block in first))
    rows: dict[_Place, tuple[int, Step]] = {}
    part_names: dict[str, set[str]] = {}
    columns: dict[frozenset[tuple[_Place, str]], tuple[list[str], dict[_Place, Figure]]] = {}
    for filling in group:
        cells = {}
        blocks = first if filling is group[0] else filling.blocks(worked_out=False)
        taken = [Figure(step, f"{filling.figure(step).text}, assumed") for step in assumed.get(filling.mark, ())]
        for heading, one in _figures([*blocks, Block("", facts=taken)], filling):
            part = one.step.element.removeprefix(filling.mark)
            part_names.setdefault(part, set()).add(part_name(one.step.element, filling.mark, filling.evaluation))
            rows.setdefault((part, one.step.name), ([*headings, heading].index(heading), one.step))
            cells[part, one.step.name] = one
        key = frozenset((place, one.text) for place, one in cells.items())
        columns.setdefault(key, ([], cells))[0].append(filling.mark)
    common = {place for place, _ in frozenset.intersection(*columns)}
    differing = sorted((place for place in rows if place not in common), key=lambda place: rows[place][0])

    def label(place: _Place) -> str:
        """A part that each member names after its own neighbour goes by its id."""
        names, title = part_names[place[0]], rows[place][1].title
        part = min(names) if len(names) == 1 else spoken(place[0].strip(".")).capitalize()
        return f"{part}: {lowered(title)}" if part else title

    found, tables = list(columns.values()), []
    for start in range(0, len(found) if len(found) > 1 else 0, SIDE_BY_SIDE):
        shown = found[start : start + SIDE_BY_SIDE]
        lines = [(label(place), rows[place][1], [cells.get(place) for _, cells in shown]) for place in differing]
        tables.append(Comparison([", ".join(marks) for marks, _ in shown], [line for line in lines if any(line[2])]))
    return tables


def _figures(blocks: list[Block], filling: Filling) -> Iterator[tuple[str, Figure]]:
    """Each with the heading that it stands under."""
    for block in blocks:
        cells = (cell for _, row in (block.table.rows if block.table else ()) for cell in row if cell)
        checks = (check for row in (*block.checks, *block.met) for check in row.checks)
        results = (Figure(check, _result(*filling.rows([check]))) for check in checks)
        yield from ((block.title, one) for one in (*block.facts, *cells, *results))


def _result(row: CheckRow) -> str:
    outcome = row.check.outcome
    assert outcome
    status = STATUS_LABELS[outcome.status]
    if outcome.evidence:
        return f"Declared: {outcome.evidence}"
    if outcome.ratio is None or not (row.demand and row.capacity):
        return f"{status}, for {row.demand.text}" if row.demand and outcome.status in OPEN else status
    head = ", ".join(filter(None, [ratio_text(outcome.ratio), status * (outcome.status in OPEN), row.check.case]))
    is_bare = not row.check.unit and outcome.ratio in (outcome.sides or ())
    return head if is_bare else f"{head}\n{row.demand.text} / {row.capacity.text}"
