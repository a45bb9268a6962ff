"""Reads the stored values of an .xlsx workbook, within limits."""

import datetime
import io
import re
import warnings
import zipfile
from typing import Any

from openpyxl import load_workbook
from openpyxl.styles.numbers import BUILTIN_FORMATS, BUILTIN_FORMATS_MAX_SIZE
from openpyxl.worksheet._reader import FORMULA_TAG, WorkSheetParser

from ...errors import InputError, Location, Problem
from ..spelling import plain_text, unit_name
from .sheet import MAX_CELLS, Cell, Sheet, Unreadable, tidy, too_many_cells

MAX_UNPACKED_BYTES = 50_000_000
MAX_SHEETS = 100
_MAX_PARTS = 2000
_MAX_TAGS = 5 * MAX_CELLS // 2


def read_workbook(content: bytes, file: str) -> list[Sheet]:
    try:
        with warnings.catch_warnings(action="ignore"):
            uncalculated = _inspect(content, file)
            book = load_workbook(io.BytesIO(content), read_only=True, data_only=True, keep_links=False)
            budget = [MAX_CELLS]
            return [_read_sheet(worksheet, file, uncalculated, budget) for worksheet in book.worksheets]
    except InputError:
        raise
    except Exception:  # A damaged workbook makes zipfile, the XML parser and openpyxl raise errors of every type.
        cause = "The file is damaged, or is not an .xlsx workbook."
        raise InputError(Problem(cause, "Open it, and save it as an Excel workbook (.xlsx).", Location(file))) from None


def _inspect(content: bytes, file: str) -> bool:
    """Refuses a workbook past the limits before it is parsed. Tells whether its formulas were never calculated."""

    def refusal(cause: str) -> InputError:
        return InputError(Problem(cause, "Copy the schedules into a new workbook.", Location(file)))

    with zipfile.ZipFile(io.BytesIO(content)) as archive:
        parts = archive.infolist()
        if len(parts) > _MAX_PARTS or sum(part.file_size for part in parts) > MAX_UNPACKED_BYTES:
            megabytes = MAX_UNPACKED_BYTES // 1_000_000
            raise refusal(f"The workbook unpacks to more than the limit of {megabytes} MB or {_MAX_PARTS:,} parts.")
        tags = cells = sheets = 0
        uncalculated = False
        for part in parts:
            with archive.open(part) as packed:
                xml = packed.read(part.file_size)
            if b"<" not in xml[:100]:
                continue
            if b"<!DOCTYPE" in xml or "<!DOCTYPE".encode("utf-16-le")[:-1] in xml:
                raise refusal("The workbook declares XML entities, which are not allowed.")
            tags += xml.count(b"<") - xml.count(b"</")
            cells += sum(xml.count(start) for start in (b"<c ", b"<c>", b"<c/", b":c "))
            sheets += xml.count(b"<sheet ")
            uncalculated |= b'fullCalcOnLoad="1"' in xml
            if tags > _MAX_TAGS or cells > MAX_CELLS:
                raise too_many_cells(file)
        if sheets > MAX_SHEETS:
            raise refusal(f"The workbook has more than the limit of {MAX_SHEETS} sheets.")
    return uncalculated


class _Parser(WorkSheetParser):
    """openpyxl's own parser of a sheet. Unlike its public rows it skips empty cells, and gives the merged ones."""

    def parse_cell(self, element: Any) -> Any:
        return {**super().parse_cell(element), "is_formula": element.find(FORMULA_TAG) is not None}


def _read_sheet(worksheet: Any, file: str, uncalculated: bool, budget: list[int]) -> Sheet:
    book, sheet = worksheet.parent, Sheet(file, worksheet.title)
    with worksheet._get_source() as source:
        parser: Any = _Parser(
            source, worksheet._shared_strings, True, book.epoch, book._date_formats, book._timedelta_formats
        )
        for _, cells in parser.parse():
            _spend(budget, len(cells), file)
            for cell in cells:
                if (value := _value(cell, book, uncalculated)) != "":
                    sheet.rows.setdefault(cell["row"], {})[cell["column"]] = value
    # A cell that is merged down several rows stands for each of them.
    for merged in parser.merged_cells.mergeCell if parser.merged_cells else ():
        if (value := sheet.rows.get(merged.min_row, {}).get(merged.min_col, "")) != "":
            sheet.spans[merged.min_row, merged.min_col] = merged.max_col
            _spend(budget, merged.max_row - merged.min_row, file)
            for row in range(merged.min_row + 1, merged.max_row + 1):
                if row in sheet.rows:
                    sheet.rows[row][merged.min_col] = value
    return sheet


def _spend(budget: list[int], cells: int, file: str) -> None:
    budget[0] -= cells
    if budget[0] < 0:
        raise too_many_cells(file)


def _value(cell: dict[str, Any], book: Any, uncalculated: bool) -> Cell:
    value = cell["value"]
    # Programs that write formulas without calculating them store nothing, or 0.
    if cell["is_formula"] and ((value is None and cell["data_type"] != "str") or (uncalculated and value == 0)):
        return Unreadable("The formula has no stored value.", "Open the workbook, let it calculate, and save it.")
    if cell["data_type"] == "e":
        return Unreadable(f"The cell shows the error {value}.", "Correct its formula.")
    if value is None or isinstance(value, str):
        return tidy(value or "")
    if isinstance(value, bool):
        return value
    if isinstance(value, int | float):
        return _as_shown(value, _number_format(cell["style_id"], book))
    if isinstance(value, datetime.datetime):
        return value.date().isoformat()
    if isinstance(value, datetime.time):
        value = datetime.timedelta(hours=value.hour, minutes=value.minute, seconds=value.second)
    if isinstance(value, datetime.timedelta):
        minutes, seconds = divmod(round(value.total_seconds()), 60)
        return f"{minutes // 60}:{minutes % 60:02}" + (f":{seconds:02}" if seconds else "")
    return str(value)


def _number_format(style: int, book: Any) -> str:
    index = book._cell_styles[style].numFmtId if style else 0
    if index < BUILTIN_FORMATS_MAX_SIZE:
        return BUILTIN_FORMATS.get(index, "")
    return str(book._number_formats[index - BUILTIN_FORMATS_MAX_SIZE]).partition(";")[0][:100]


def _as_shown(value: float, number_format: str) -> str:
    """Never rounded, but with the last zeros and the unit that a format such as `0.00 "psf"` shows."""
    number = f"{value:.15g}"
    if (places := re.search(r"0\.(0+)(?![0#E%])", number_format)) and round(value, len(places[1])) == value:
        number = f"{value:.{len(places[1])}f}"
    literals = re.findall(r'"([^"]*)"|\\(.)', number_format)
    unit = plain_text("".join(map("".join, literals)))
    return f"{number} {unit}" if unit and unit_name(unit) else number
