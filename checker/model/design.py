"""A whole design: its heading, and one validated model for each element."""

from collections.abc import Mapping
from dataclasses import dataclass

from ..errors import FieldPath, InputError, Problem
from ..reading.document import Document
from .heading import Heading
from .parts import Source


@dataclass(frozen=True, eq=False)
class Design:
    """`sections` maps a section's name to its elements by mark. A section with no marks has one, under its name."""

    document: Document
    heading: Heading
    sections: Mapping[str, Mapping[str, Source]]
    warnings: tuple[Problem, ...] = ()

    def elements(self, name: str) -> Mapping[str, Source]:
        return self.sections.get(name, {})

    def error(self, path: FieldPath, cause: str, cure: str) -> InputError:
        return InputError(self.document.problem(path, cause, cure))
