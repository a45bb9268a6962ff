"""The fields of a design that a check was computed from, and the levers among them."""

from collections.abc import Iterable
from typing import NamedTuple

from ..engine.step import Stated, Step
from ..errors import FieldPath
from ..model.design import Design
from ..rulebook.packs.book import Book
from .changes import element_of, written
from .fields import Field
from .levers import levers_named, rank


class Causes(NamedTuple):
    """`paths` are the fields, stated or not, nearest first. `steps` counts those between them and the checks."""

    paths: list[FieldPath]
    steps: int


def causes_of(checks: Iterable[Step]) -> Causes:
    steps = list(checks)
    seen = set(steps)
    for step in steps:
        readings = [step.reading, *(reading for reading, _ in step.conditions)]
        for source in (*(one for reading in readings if reading for one in reading.each_step()), *step.limits):
            if source not in seen:
                seen.add(source)
                steps.append(source)
    paths = (step.origin.path for step in steps if isinstance(step.origin, Stated))
    return Causes([path for path in dict.fromkeys(paths) if len(path) > len(element_of(path))], len(steps))


def levers_among(causes: Causes, design: Design, book: Book, home: FieldPath, names: set[str]) -> list[Field]:
    """For checks of these names on the part at `home`: its own levers and those that serve it, then its element's."""
    found: dict[tuple[bool, int, bool, tuple[str, ...], str], list[FieldPath]] = {}
    for path in dict.fromkeys(as_written(design, path) for path in causes.paths if levers_named(path)):
        field = Field(design, book, (path,))
        if (lever := field.lever) and names.intersection(lever.checks or names) - set(lever.not_for):
            is_own = path[: len(home)] == home
            is_near = is_own or lever.serves_others
            if is_near or element_of(path) == element_of(home):
                # Items of a list that hold one value, such as the bearings of a beam, change together.
                pattern = tuple(key for key in path if isinstance(key, str))
                found.setdefault((not is_near, rank(lever), not is_own, pattern, str(field.typed)), []).append(path)
    return [Field(design, book, tuple(sorted(found[key], key=str))) for key in sorted(found)]


def as_written(design: Design, path: FieldPath) -> FieldPath:
    """Without the position of an item that is written with no list around it."""
    found: FieldPath = ()
    for key in path:
        if isinstance(key, str) or isinstance(written(design.document.data, found), list):
            found = (*found, key)
    return found
