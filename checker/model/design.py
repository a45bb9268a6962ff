"""A whole design: its heading, and one validated model for each element."""

from collections.abc import Mapping
from dataclasses import dataclass

from ..building.joining import joined
from ..elements import section
from ..errors import FieldPath, InputError, Problem, quoted
from ..reading.document import Document
from ..reading.validation import FieldError
from .heading import Heading
from .parts import Part, Source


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

    def parts(self) -> list[Part]:
        """Every element and part, in the order of the file."""
        parts: dict[str, Part] = {}
        problems: list[Problem] = []
        for name, elements in self.sections.items():
            for mark, source in elements.items():
                try:
                    for part in section(name).parts(mark, source, self):
                        if parts.setdefault(part.id, part) is not part:
                            raise FieldError(f"The mark {quoted(part.id)} is used twice.", "Give each element its own.")
                except FieldError as error:
                    problems.append(self.document.problem((*source.path, *error.at), error.cause, error.cure))
                except InputError as error:
                    problems += error.problems
        if problems:
            raise InputError(*problems)
        return joined(self, parts)
