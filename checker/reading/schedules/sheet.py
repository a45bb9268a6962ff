"""A sheet as its filled cells, whichever kind of file it came from."""

import unicodedata
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import NamedTuple

from ...errors import InputError, Location, Problem
from ..document import MAX_VALUES

MAX_CELLS = MAX_VALUES


class Unreadable(NamedTuple):
    """A cell that holds no usable value. It is a fault only where a field is read from it."""

    cause: str
    cure: str


Cell = str | bool | Unreadable
Row = dict[int, Cell]


@dataclass
class Sheet:
    """`rows` holds the filled cells by row and column, each counted from 1. A CSV file's sheet has no `name`.

    `widths` is the number of fields on each line of a CSV file. `spans` is the last column of each merged cell.
    """

    file: str
    name: str = ""
    rows: dict[int, Row] = field(default_factory=dict)
    separator: str = ""
    widths: dict[int, int] = field(default_factory=dict)
    spans: dict[tuple[int, int], int] = field(default_factory=dict)

    def at(self, row: int = 1, column: int = 1) -> Location:
        if not self.name:
            return Location(self.file, row)
        return Location(self.file, cell=f"{self.name}!{column_letters(column)}{row}")

    def filled(self, after: int = 0) -> Iterator[tuple[int, Row]]:
        return ((number, row) for number, row in sorted(self.rows.items()) if number > after)


def column_letters(column: int) -> str:
    return column_letters((column - 1) // 26) + chr(65 + (column - 1) % 26) if column > 0 else ""


def tidy(text: str) -> str:
    return unicodedata.normalize("NFC", text).replace("\u00a0", " ").strip().strip("\ufeff\u200b").strip()


def too_many_cells(file: str) -> InputError:
    cause = f"The file has more than the limit of {MAX_CELLS:,} cells."
    return InputError(Problem(cause, "Delete the unused rows and columns, or split the design.", Location(file)))
