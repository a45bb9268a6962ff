"""Elements that are alike share one sheet, with a table of every figure in which they differ."""

from collections.abc import Iterator, Sequence

from ...engine.evaluation import OPEN
from ...engine.step import Step
from ..figures import ratio_text
from ..wording import STATUS_LABELS, lowered
from .blocks import Block, CheckRow, Comparison, Figure
from .checks import part_name, ratio_of
from .filling import Filling

SIDE_BY_SIDE = 4
# A figure's place on a sheet: the part within its element, the name, and the load case where a table has several.
_Place = tuple[str, str, str]


def sharing(fillings: Sequence[Filling]) -> list[list[Filling]]:
    """In the order of the design. Each group starts with its member of the highest ratio."""
    groups: dict[object, list[Filling]] = {}
    for filling in fillings:
        groups.setdefault(_kinship(filling), []).append(filling)
    leaders = (max(group, key=_ratio) if len(group) > 1 else group[0] for group in groups.values())
    return [[one, *(m for m in group if m is not one)] for one, group in zip(leaders, groups.values(), strict=True)]


def _kinship(filling: Filling) -> object:
    """The same kind and size, the same checks, the same ones open, and no overrides."""
    outline = filling.outline
    if not outline.alike or filling.served or filling.overrides():
        return filling
    steps = map(filling.first, (*outline.size, *outline.alike))
    checks = frozenset((check.name, check.status) for check in filling.checks)
    return outline.kind, *(step and repr(step.value) for step in steps), checks


def _ratio(filling: Filling) -> float:
    return round(ratio_of(filling.governing.check), 9) if filling.governing else 0


def comparisons(group: Sequence[Filling], first: list[Block], assumed: dict[str, list[Step]]) -> list[Comparison]:
    """`first` is the sheet of the first member. Members that agree in every figure share a column."""
    if len(group) == 1:
        return []
    labels: dict[_Place, tuple[str, Step]] = {}
    columns: dict[frozenset[tuple[_Place, str]], tuple[list[str], dict[_Place, Figure]]] = {}
    for filling in group:
        cells = {}
        blocks = first if filling is group[0] else filling.blocks(worked_out=False)
        taken = [Figure(step, f"{filling.figure(step).text}, assumed") for step in assumed.get(filling.mark, ())]
        for label, case, one in _figures([*blocks, Block("", facts=taken)], filling):
            place = one.step.element.removeprefix(filling.mark), one.step.name, case
            labels.setdefault(place, (label, one.step))
            cells[place] = one
        key = frozenset((place, one.text) for place, one in cells.items())
        columns.setdefault(key, ([], cells))[0].append(filling.mark)
    common = {place for place, _ in frozenset.intersection(*columns)}
    found, tables = list(columns.values()), []
    for start in range(0, len(found) if len(found) > 1 else 0, SIDE_BY_SIDE):
        shown = found[start : start + SIDE_BY_SIDE]
        rows = [(*labels[place], [cells.get(place) for _, cells in shown]) for place in labels if place not in common]
        tables.append(Comparison([", ".join(marks) for marks, _ in shown], [row for row in rows if any(row[2])]))
    return tables


def _figures(blocks: list[Block], filling: Filling) -> Iterator[tuple[str, str, Figure]]:
    """Each with its label, and the load case that tells it from its namesakes."""

    def label(step: Step, title: str) -> str:
        part = part_name(step.element, filling.mark, filling.evaluation)
        return f"{part}: {lowered(title)}" if part else title

    for block in blocks:
        yield from ((label(one.step, one.step.title), "", one) for one in block.facts)
        for _, cells in block.table.rows if block.table else ():
            yield from ((label(one.step, one.step.title), "", one) for one in cells if one)
        for check in (check for row in (*block.checks, *block.met) for check in row.checks):
            yield label(check, check.title), "", Figure(check, _result(*filling.rows([check])))
        for case, (*_, product) in block.factors.rows if block.factors else ():
            assert product
            yield f"{product.step.title}{f' in {case}' if case else ''}", case, product


def _result(row: CheckRow) -> str:
    outcome = row.check.outcome
    assert outcome
    status = STATUS_LABELS[outcome.status]
    if outcome.evidence:
        return f"Declared: {outcome.evidence}"
    if outcome.ratio is None or not (row.demand and row.capacity):
        return f"{status}, for {row.demand.text}" if row.demand and outcome.status in OPEN else status
    case = f" in {row.check.case}" if row.check.case else ""
    verdict = f", {status}" if outcome.status in OPEN else ""
    return f"{row.demand.text} / {row.capacity.text} = {ratio_text(outcome.ratio)}{case}{verdict}"
