"""All the sheets of a review, with the schedule that leads to them."""

from collections.abc import Iterator
from functools import cached_property

from ...engine.evaluation import Evaluation
from ...engine.step import Step
from ...units import UnitSystem
from .arithmetic import is_arithmetic, original, steps_in, worked
from .basis import Basis, basis_of
from .blocks import Entry, Mention, Sheet
from .checks import can_govern, outline_of
from .filling import Filling, likeness
from .like_members import comparisons, sharing

# How many steps may lie between a check and the capacity that another element supplies to it.
_SUPPLY_DEPTH = 3


class SheetSet:
    """`groups` are known at once, so that the length of a report can be told before it is made."""

    def __init__(self, evaluation: Evaluation, system: UnitSystem) -> None:
        self.evaluation = evaluation
        checks: dict[str, list[Step]] = {part.id: [] for part in evaluation.parts.values() if part.owner is None}
        for check in evaluation.governing:
            if check.status != "not_applicable":
                checks[evaluation.root(check.element)].append(check)
        served = _served(evaluation, list(checks))
        self._fillings = [Filling(evaluation, mark, own, served.get(mark, []), system) for mark, own in checks.items()]
        self.groups = sharing(self._fillings)

    @cached_property
    def basis(self) -> Basis:
        return basis_of(self.evaluation)

    @cached_property
    def schedule(self) -> dict[str, Entry]:
        return {filling.mark: _entry(filling) for filling in self._fillings}

    @cached_property
    def sheets(self) -> list[Sheet]:
        sheets = []
        for group in self.groups:
            first, assumed = group[0], self.basis.assumed
            blocks = first.blocks()
            sheets.append(
                Sheet(
                    [self.schedule[filling.mark] for filling in group],
                    first.outline.short,
                    blocks,
                    [first.figure(step) for step in assumed.get(first.mark, ())],
                    first.overrides(),
                    comparisons(group, blocks, assumed),
                )
            )
            self._say_where(sheets[-1])
        return sheets

    def _say_where(self, sheet: Sheet) -> None:
        """Every figure that an equation uses stands somewhere on the same sheet, with its clause."""
        shown = [one.step for one in sheet.assumed]
        for block in sheet.blocks:
            shown += (*(one.step for one in block.figures()), *(one.step for one in block.equations()))
        printed = {likeness(original(step), self.evaluation) for step in shown}
        for block in sheet.blocks:
            mentions: dict[object, Mention] = {}
            terms = filter(None, (worked(equation.step) for equation in block.equations()))
            for named in (step for term in terms if is_arithmetic(term) for step in steps_in(term)):
                if (key := likeness(step := original(named), self.evaluation)) not in printed:
                    printed.add(key)
                    alike = named.symbol, named.title, step.citation, self.evaluation.root(step.element)
                    mention = mentions.setdefault(alike, Mention([], []))
                    mention.named.append(named)
                    mention.origins.append(step)
            block.where = list(mentions.values())


def _entry(filling: Filling) -> Entry:
    sizes = {name: filling.figure(step).text for name in filling.outline.size if (step := filling.first(name))}
    size = "".join(filling.outline.size[name].replace("{}", text) for name, text in sizes.items())
    span = next(filter(None, map(filling.first, filling.outline.span)), None)
    span_text = filling.outline.span[span.name].replace("{}", filling.figure(span).text) if span else ""
    return Entry(filling.evaluation.parts[filling.mark], size.strip(" ,"), span_text, filling.checks, filling.governing)


def _served(evaluation: Evaluation, marks: list[str]) -> dict[str, list[Step]]:
    """For each element that supplies a capacity, the checks of others that draw on it."""
    supplies = {mark: names for mark in marks if (names := outline_of(evaluation, mark).supplies)}
    served: dict[str, dict[Step, None]] = {}

    def suppliers(step: Step, depth: int) -> Iterator[str]:
        for source in steps_in(worked(step)):
            if source.name in supplies.get(source.element, ()):
                yield source.element
            elif depth > 1:
                yield from suppliers(source, depth - 1)

    for check in evaluation.governing if supplies else ():
        if evaluation.root(check.element) not in supplies and can_govern(check, evaluation):
            for mark in suppliers(check, _SUPPLY_DEPTH):
                served.setdefault(mark, {})[check] = None
    return {mark: list(checks) for mark, checks in served.items()}
