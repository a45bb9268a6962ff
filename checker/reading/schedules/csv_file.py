"""Reads a CSV file, whichever separator it has."""

import csv
import io
import re

from ...errors import InputError, Location, Problem
from ...files import decode
from .sheet import MAX_CELLS, Row, Sheet, tidy, too_many_cells

_SEPARATORS = ",;\t|"
_LINES_SAMPLED = 60


def read_csv(content: bytes, file: str) -> Sheet:
    text = decode(content, file)
    if declared := re.match(rf'"?sep=([{_SEPARATORS}])"? *(?=\n)', text, re.IGNORECASE):
        separator, text = declared[1], text[declared.end() :]
    else:
        separator = max(_SEPARATORS, key=lambda candidate: _header_width(text, candidate))
    if text.count(separator) + text.count("\n") > 4 * MAX_CELLS:
        raise too_many_cells(file)
    sheet = Sheet(file, separator=separator)
    reader = csv.reader(io.StringIO(text), delimiter=separator, skipinitialspace=True)
    line, cells = 1, 0
    try:
        for fields in reader:
            row: Row = {column: cell for column, typed in enumerate(fields, 1) if typed and (cell := tidy(typed))}
            if reader.line_num > line and any(_swallows_a_row(cell, separator, len(fields)) for cell in fields):
                raise csv.Error("a quotation mark is never closed")
            if row:
                sheet.rows[line], sheet.widths[line] = row, len(fields)
            line, cells = reader.line_num + 1, cells + len(row)
            if cells > MAX_CELLS:
                raise too_many_cells(file)
    except csv.Error as error:
        cure = 'Close the quotes around the field, and write an inch mark inside them as "".'
        raise InputError(Problem(f"This is not valid CSV: {error}.", cure, Location(file, line))) from None
    return sheet


def _header_width(text: str, separator: str) -> int:
    """The most fields that start with a letter on any early line. A header has more of them than a title or a row."""
    lines = text[:100_000].split("\n")[:_LINES_SAMPLED]
    rows = (next(csv.reader([line], delimiter=separator, skipinitialspace=True), []) for line in lines)
    return max(sum(field.strip()[:1].isalpha() for field in row) for row in rows)


def _swallows_a_row(cell: str, separator: str, width: int) -> bool:
    """An unclosed quote runs on over the following lines, whose members would drop out of the review."""
    return any(line.count(separator) >= max(2, width - 1) for line in cell.split("\n")[1:])
