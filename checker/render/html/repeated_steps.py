"""Finds the steps that one part of an element would print exactly as another does, such as those of two like posts."""

from typing import Any

from ...engine.evaluation import Evaluation
from ...engine.step import Step


def twins(evaluation: Evaluation) -> dict[Step, Step]:
    """Each such step, with the first of its like. A check always stands for itself."""
    first: dict[Any, Step] = {}
    found = {}
    for element, steps in evaluation.steps.items():
        scope = evaluation.scopes[element]
        for step in () if scope.kind.spec.tabulated else steps:
            if step.reading and step.is_known and not step.outcome:
                readings = (step.reading, *(reading for reading, _ in step.conditions))
                figures = repr([step.value, step.replaced, *(reading.values() for reading in readings)])
                twin = first.setdefault((scope.root.id, step.case, id(step.origin), figures), step)
                if twin is not step:
                    found[step] = twin
    return found
