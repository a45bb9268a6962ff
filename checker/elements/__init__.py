"""One module for each section of the design file, named as the section and exposing `SECTION`.

A module is imported only when a design has its section.
"""

import importlib
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from functools import cache
from typing import TYPE_CHECKING

from pydantic import BaseModel

from ..model.parts import Part, Source

if TYPE_CHECKING:
    from ..model.design import Design


@dataclass(frozen=True)
class Section:
    """`parts(mark, source, design)` lays out one element, and may raise FieldError or InputError.

    A `marked` section holds elements by mark; any other is a single `model`.
    """

    title: str
    model: type[BaseModel]
    parts: Callable[[str, Source, "Design"], Iterable[Part]]
    marked: bool = True


_FOLDERS = {
    "beams": "beam", "columns": "column", "connections": "connection", "diaphragms": "diaphragm",
    "foundations": "foundation", "load_path": "load_path", "post_frames": "post_frame", "sheathing": "sheathing",
    "site": "site", "stories": "story", "wall_lines": "wall_line",
}  # fmt: skip


def section_names() -> tuple[str, ...]:
    return tuple(_FOLDERS)


@cache
def section(name: str) -> Section:
    found: Section = importlib.import_module(f"{__name__}.{_FOLDERS[name]}.parts").SECTION
    return found
