"""The inputs and assumptions of one element, as a report lists them."""

from collections.abc import Iterator
from typing import NamedTuple

from ...engine.step import Stated, Step
from .calculation import Calculation, Grid


class PartInputs(NamedTuple):
    """`by_case` has a row for each load case, and `sources` says where its figures come from."""

    title: str
    steps: list[Step]
    by_case: Grid | None
    sources: str


def inputs_of(element: str, calculation: Calculation, listed: set[str]) -> Iterator[PartInputs]:
    """`listed` holds the anchors already printed, so that a field that several parts read stands once."""
    evaluation = calculation.evaluation
    for part in (evaluation.parts[element], *evaluation.parts_of(element)):
        if calculation.is_tabulated(part.id):
            continue
        fixed, varying = [], []
        for step in evaluation.steps[part.id]:
            if not (isinstance(step.origin, Stated) and step.is_known):
                continue
            if step.case is not None:
                varying.append(step)
            elif (step in calculation.anchors or step.origin.path) and calculation.anchor(step) not in listed:
                listed.add(calculation.anchor(step))
                fixed.append(step)
        if fixed or varying:
            yield PartInputs(part.title, fixed, _by_case(varying) if varying else None, _sources(varying))


def _by_case(steps: list[Step]) -> Grid:
    columns = {step.name: step for step in steps}
    cells = {(step.case, step.name): step for step in steps}
    cases = dict.fromkeys(str(step.case) for step in steps)
    return Grid("Load case", [*columns.values()], [(c, [cells.get((c, name)) for name in columns]) for c in cases])


def _sources(steps: list[Step]) -> str:
    sentences: dict[str, None] = {}
    for step in steps:
        assert isinstance(step.origin, Stated)
        if step.origin.table:
            sentences[f"Factors are from {step.citation} ({step.rests_on})."] = None
            sentences[step.origin.table.spec.note or ""] = None
        elif step.origin.how == "assumed":
            sentences[f"{step.title} is assumed where not stated. {step.origin.spec.assumed}"] = None
    return " ".join(sentences)
