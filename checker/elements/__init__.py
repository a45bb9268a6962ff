"""One folder for each kind of element. Only those that a design needs are loaded.

A folder whose `__init__.py` sets `SECTION_NAME` gives the design file that section, and its `parts.py` exposes
`SECTION`. Its optional `on_site.py` lays out what a site asks of the element, and its `on_path.py` the loads that the
element must hand on in a whole building.
"""

import importlib
import importlib.util
import pkgutil
from collections.abc import Callable, Iterable
from functools import cache
from typing import Literal

from pydantic import BaseModel

from ..model.parts import Part
from ..model.section import Section


@cache
def _folders() -> dict[str, str]:
    folders = (importlib.import_module(found.name) for found in pkgutil.iter_modules(__path__, f"{__name__}."))
    return dict(sorted((one.SECTION_NAME, one.__name__) for one in folders if hasattr(one, "SECTION_NAME")))


@cache
def section_names() -> tuple[str, ...]:
    return tuple(_folders())


@cache
def section(name: str) -> Section[BaseModel]:
    found: Section[BaseModel] = importlib.import_module(f"{_folders()[name]}.parts").SECTION
    return found


@cache
def further_parts(name: str, stage: Literal["on_site", "on_path"]) -> Callable[..., Iterable[Part]] | None:
    module = f"{_folders()[name]}.{stage}"
    return importlib.import_module(module).parts if importlib.util.find_spec(module) else None
