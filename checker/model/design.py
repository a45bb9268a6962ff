"""A whole design: its heading, and one validated model for each element."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Annotated, Any, Literal

from pydantic import Field

from ..building.joining import joined
from ..design_file.plausible import implausible
from ..elements import section, section_names
from ..errors import FieldPath, InputError, Problem, quoted, suggest
from ..reading.document import Document
from ..reading.validation import MAX_PROBLEMS, FieldError, Model, validate
from .claims import Claims
from .fields import Name, OneOrMany, Text
from .loads import Combination
from .parts import Part, Source

FORMAT = 1
MAX_ELEMENTS = 5000
# Editors find the schema of a JSON file under this key.
SCHEMA_KEY = "$schema"


class Project(Model):
    """What the title block of the review shows."""

    name: Text = Field(description="Name of the project")
    address: Text | None = Field(None, description="Site address")
    number: Text | None = Field(None, description="Project or permit number")
    designer: Text | None = Field(None, description="Designer of record")
    notes: Text | None = Field(None, description="Notes for the reviewer")


class Heading(Model):
    """The keys of a design file that are not sections of elements."""

    format: Literal[1, "1"] = Field(description="Version of the design file format")
    project: Project
    standards: Annotated[list[Name], Field(min_length=1, max_length=20), OneOrMany()] = Field(
        description="Standards and editions to check against"
    )
    load_level: Literal["asd", "strength"] | None = Field(None, description="How wind and seismic loads are stated")
    combinations: Annotated[list[Combination], Field(min_length=1, max_length=100)] | None = Field(
        None, description="Load combinations that replace the standard's, such as D+0.75L+0.75S"
    )
    claims: Claims | None = Field(None, description="Figures from the submitted calculations, to audit")


def table_names() -> tuple[str, ...]:
    """The keys that have a sheet of their own in a workbook, and that may name a schedule."""
    return (*section_names(), "claims")


def is_marked(name: str) -> bool:
    return name in section_names() and section(name).marked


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


def build_design(document: Document) -> Design:
    """Validates a document, and raises InputError with all of its faults at once."""
    data = document.data
    if not isinstance(data, dict):
        cause = "The file is empty." if data is None else "A design is made of keys and values."
        raise InputError(document.problem((), cause, "Start from `kingpost new post_frame`."))
    marked = [content for name, content in data.items() if is_marked(name)]
    if sum(len(content) for content in marked if isinstance(content, dict)) > MAX_ELEMENTS:
        cause = f"There are more than the limit of {MAX_ELEMENTS:,} elements."
        raise InputError(document.problem((), cause, "Split the design."))
    problems: list[Problem] = []
    sections: dict[str, dict[str, Source]] = {}
    try:
        stated = {key: data[key] for key in data if key in Heading.model_fields}
        heading = validate(Heading, stated, document, as_typed=True)
    except InputError as error:
        problems += error.problems
    for name, content in data.items():
        if name in section_names():
            sections[name] = _elements(name, content, document, problems)
        elif name == "decisions":
            cure = "The reviewer keeps them in a file of their own, given with --decisions."
            problems.append(document.problem((name,), "A design file cannot carry decisions.", cure))
        elif name not in (*Heading.model_fields, SCHEMA_KEY) and len(problems) < MAX_PROBLEMS:
            cure = suggest(name, [*Heading.model_fields, *section_names()])
            problems.append(document.problem((str(name),), "This key is unknown.", cure))
    if problems or document.problems:
        # A field that could not be read is reported once, and not again as absent.
        unread = {problem.field for problem in document.problems if problem.field}
        raise InputError(*document.problems, *(problem for problem in problems if problem.field not in unread))
    doubts = (
        doubt for elements in sections.values() for one in elements.values() for doubt in implausible(one, document)
    )
    return Design(document, heading, sections, (*document.warnings, *doubts))


def _elements(name: str, content: Any, document: Document, problems: list[Problem]) -> dict[str, Source]:
    kind = section(name)
    if content is None:
        return {}
    if kind.marked and not isinstance(content, dict):
        cure = "Write `MARK:` above each one, or name a .csv or .xlsx schedule."
        problems.append(document.problem((name,), "Elements are listed by mark.", cure))
        return {}
    elements = {}
    for mark, fields in content.items() if kind.marked else [(name, content)]:
        if len(problems) >= MAX_PROBLEMS:
            break
        path = (name, str(mark)) if kind.marked else (name,)
        if not (0 < len(path[-1].strip()) <= 80 and path[-1].isprintable()):
            problems.append(document.problem((name,), f"{quoted(mark)} is no usable mark.", "Use 1 to 80 characters."))
            continue
        try:
            elements[path[-1]] = Source(validate(kind.model, fields, document, path, as_typed=True), path)
        except InputError as error:
            problems += error.problems
    return elements
