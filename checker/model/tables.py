"""Reads the tables of `rules/` that decide which parts exist. Rules read the same tables, so the trace cites them."""

import csv
from functools import cache
from importlib.resources import files
from typing import NamedTuple


@cache
def _rows(table: str) -> list[dict[str, str]]:
    text = files("kingpost.rules").joinpath(f"practice/tables/{table}.csv").read_text(encoding="utf-8")
    return list(csv.DictReader(text.splitlines()))


class Use(NamedTuple):
    """`surface` is roof, floor, ceiling, wall or any."""

    surface: str
    is_in_row: bool


@cache
def member_use(use: str) -> Use:
    (row,) = (row for row in _rows("member_uses") if row["use"] == use)
    return Use(row["surface"], bool(row["in_row"]))


@cache
def demanded_on(surface: str) -> tuple[str, ...]:
    """The loads of a site that a member of this surface must take."""
    return tuple(row["action"] for row in _rows("surface_loads") if row["surface"] == surface and row["demanded"])


@cache
def serving_on(surface: str) -> tuple[str, ...]:
    """The types of load of which any one, beside dead load, completes the area loads on this surface."""
    return tuple(row["action"] for row in _rows("surface_loads") if row["surface"] == surface and row["serves"])


@cache
def patterned_loads() -> tuple[str, ...]:
    return tuple(row["type"] for row in _rows("patterned_loads") if row["patterned"])


def is_close_row(spacing: float, shortest_span: float, length: float) -> bool:
    """Whether reactions this far apart count as a uniform load on a member. All three are in inches."""
    (row,) = _rows("close_rows")
    widest = min(float(row["widest [in]"]), shortest_span / float(row["fewest_in_span [number]"]))
    # The margin lets a spacing that is typed in rounded SI units count as the one that it stands for.
    return spacing <= widest + 0.05 or length / spacing > float(row["most [number]"])
