"""Plain data read from a file, with the place where each field was written."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from ..errors import FieldPath, Location, Problem, field_name

MAX_ELEMENTS = 5000
MAX_DEPTH = 40
MAX_VALUES = 300_000
MAX_ITEMS = 20_000
TOO_WIDE = f"One list or group has more than the limit of {MAX_ITEMS:,} items."
TOO_DEEP = f"Nesting is deeper than the limit of {MAX_DEPTH}."


@dataclass(frozen=True)
class Document:
    """`places` holds a line number of `file`, or a full location, for each field.

    `problems` and `warnings` are what the reader found in how the file is written. `schedules` are the other files
    that were read into `data`.
    """

    data: Any
    file: str
    places: Mapping[FieldPath, int | Location] = field(default_factory=dict)
    problems: tuple[Problem, ...] = ()
    warnings: tuple[Problem, ...] = ()
    schedules: tuple[Path, ...] = ()

    def locate(self, path: FieldPath) -> Location:
        """Where a field stands or, if it is absent, where the nearest field above it does."""
        for length in range(len(path), -1, -1):
            place = self.places.get(path[:length])
            if place is not None:
                return place if isinstance(place, Location) else Location(self.file, place)
        return Location(self.file)

    def problem(self, path: FieldPath, cause: str, cure: str = "") -> Problem:
        return Problem(cause, cure, self.locate(path), field_name(path))

    def at(self, path: FieldPath) -> Any:
        """A field as it was written, or None."""
        value = self.data
        for key in path:
            try:
                value = None if isinstance(value, str) else value[key]
            except (KeyError, IndexError, TypeError):
                return None
        return value


def plain_number(text: str) -> int | float | str:
    """A figure that would print differently as a number stays text, so that no typed digit is lost."""
    try:
        number = float(text) if "." in text else int(text)
    except ValueError:
        return text
    return number if repr(number) == text and len(text) <= 17 else text
