"""Which element's form a part belongs to. Purlins are elements to the engine, but are entered with their building."""

from ..engine.evaluation import Evaluation
from ..model.parts import Part
from ..solving.changes import element_of


def mark_of(evaluation: Evaluation, part: str) -> str:
    root = evaluation.root(part)
    path = evaluation.parts[root].path
    return str(element_of(path)[-1]) if path else root


def parts_entered_under(evaluation: Evaluation, mark: str) -> list[Part]:
    return [part for part in evaluation.parts.values() if mark_of(evaluation, part.id) == mark]


def part_title(evaluation: Evaluation, part: str) -> str:
    """What tells a part from the others under its mark. Empty for the element itself."""
    root, mark = evaluation.root(part), mark_of(evaluation, part)
    member = root.removeprefix(f"{mark}.").replace("_", " ").capitalize() if root != mark else ""
    return ", ".join(filter(None, [member, evaluation.parts[part].title if part != root else ""]))
