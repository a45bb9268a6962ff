"""Turns a cell into the value that a YAML design would hold in that field."""

import re
from typing import Any

from ...errors import InputError, field_name, quoted
from ..document import plain_number
from ..quantities import split_figure
from ..validation import FieldError
from ..yaml_reader import read_yaml
from .headers import Column
from .sheet import Cell, Unreadable

_BLANKS = {"-", "--", "–", "—", "n/a", "n.a."}
_DECIMAL_COMMA = re.compile(r"[-+−]?(\d+,(\d\d?|\d{4,})|0,\d{3})(?![\d,.])")
_ONE_GROUP = re.compile(r"[-+−]?[1-9]\d{0,2}[.,]\d{3}(?![\d,.])")
_MAX_LIST_TEXT = 20_000


def is_blank(cell: Cell) -> bool:
    return isinstance(cell, str) and cell.lower() in _BLANKS


def has_decimal_comma(cell: Cell | None) -> bool:
    return isinstance(cell, str) and bool(_DECIMAL_COMMA.match(cell))


def cell_value(cell: Cell, column: Column, decimal_commas: bool = False) -> Any:
    """`decimal_commas` says that other cells of the sheet have them. Raises FieldError."""
    if isinstance(cell, Unreadable):
        raise FieldError(*cell)
    if isinstance(cell, bool):
        return cell
    text, shape = str(cell), column.shape
    if shape.is_plain:
        return _single(text, column, decimal_commas)
    if len(text) > _MAX_LIST_TEXT:
        raise FieldError(f"The cell is longer than the limit of {_MAX_LIST_TEXT:,} characters.", "Use more columns.")
    if text[0] in "[{":
        value = _flow(text)
        if isinstance(value, list):
            return [_single(str(one), column, False) if isinstance(one, str | int | float) else one for one in value]
        return value
    if shape.is_group:
        names = [f"{field_name(column.path)}.{name}" for name in shape.leaf.fields]
        raise FieldError(
            f"{quoted(text)} stands under a group of fields.", f"Head its column {' or '.join(names[:8])}."
        )
    if not shape.item:
        return _single(text, column, decimal_commas)
    items = [_single(item, column, decimal_commas) for item in _items(text, column, decimal_commas)]
    return items[0] if shape.lone and len(items) == 1 else items


def _single(text: str, column: Column, decimal_commas: bool) -> Any:
    shape = column.shape.leaf
    if shape.types == {"boolean"}:
        return {"true": True, "yes": True, "false": False, "no": False}.get(text.lower(), text)
    if shape.types == {"string"} and not (shape.units or column.unit):
        return text
    if decimal_commas and _ONE_GROUP.match(text):
        cause = f"{quoted(text)} may hold thousands or decimals, as this sheet has decimal commas."
        raise FieldError(cause, "Write thousands with no separator, or add a zero to the decimals.")
    if decimal_commas and has_decimal_comma(text):
        text = text.replace(",", ".", 1)
    if column.unit and (parts := split_figure(text)) and not parts[1]:
        return f"{parts[0]} {column.unit}"
    return plain_number(text)


def _items(text: str, column: Column, decimal_commas: bool) -> list[str]:
    items = [item.strip() for item in re.split(r"[;\n]|,(?!\d)|(?<!\d),", text) if item.strip()]
    two_readings = len(items) > 1 and (split_figure(text) or ("", ""))[1] == "ft" and re.search(r"(ft\.?|feet),", text)
    if column.shape.leaf.units and (two_readings or (not decimal_commas and any(map(has_decimal_comma, items)))):
        cure = "Put a semicolon between the items of a list, and no comma inside one."
        raise FieldError(f"{quoted(text)} may be one figure or two.", cure)
    return items


def _flow(text: str) -> Any:
    if re.search(r"[\s,\[]&\w", text):
        raise FieldError("A cell holds no YAML anchor.", "Write the value out.")
    try:
        return read_yaml(text, "").data
    except InputError as error:
        raise FieldError(error.problems[0].cause, "Write it like [{at: 6 ft, live: 500 lb}].") from None
