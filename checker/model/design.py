"""A whole design: its heading, and one validated model for each element."""

from collections.abc import Mapping
from dataclasses import dataclass
from itertools import islice
from typing import TypeVar

from ..errors import FieldPath, InputError, Problem
from ..reading.document import Document
from .heading import Heading
from .parts import Source

M = TypeVar("M")


@dataclass(frozen=True, eq=False)
class Design:
    """`sections` maps a section's name to its elements by mark. A section with no marks has one, under its name."""

    document: Document
    heading: Heading
    sections: Mapping[str, Mapping[str, Source]]
    warnings: tuple[Problem, ...] = ()

    def elements(self, name: str) -> Mapping[str, Source[object]]:
        return self.sections.get(name, {})

    def elements_of(self, name: str, model: type[M]) -> Mapping[str, Source[M]]:
        """The same, typed. All elements of a section have one model, so the first answers for them."""
        elements = self.sections.get(name, {})
        for first in islice(elements.values(), 1):
            first.of(model)
        return elements

    def error(self, path: FieldPath, cause: str, cure: str) -> InputError:
        return InputError(self.document.problem(path, cause, cure))
