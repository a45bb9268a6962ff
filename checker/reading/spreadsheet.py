"""Writes cells so that text stays text."""

import re
from typing import Any

_NOT_IN_XML = re.compile(r"[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")


def starts_like_a_formula(value: object) -> bool:
    return isinstance(value, str) and (value[:1] in ("\t", "\r") or value.lstrip()[:1] in ("=", "+", "-", "@"))


def fill(cell: Any, value: Any) -> Any:
    """Sets an openpyxl cell. Text is never a formula or an error, even after the cell is edited."""
    if not isinstance(value, str):
        cell.value = value
        return cell
    cell.value = _NOT_IN_XML.sub("\ufffd", value)
    cell.data_type = "s"
    if starts_like_a_formula(value):
        cell.quotePrefix = True
    return cell


def put(sheet: Any, row: int, column: int, value: Any) -> Any:
    return fill(sheet.cell(row, column), value)


def put_header(sheet: Any, column: int, title: str, width: float) -> None:
    from openpyxl.styles import Font, PatternFill

    cell = put(sheet, 1, column, title)
    cell.font, cell.fill = Font(bold=True), PatternFill("solid", fgColor="E7E3DA")
    sheet.column_dimensions[cell.column_letter].width = width
