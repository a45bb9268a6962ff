"""Sets the loads that a wall line states against the site's."""

from collections.abc import Iterator

from ...model.index import Index
from ...model.parts import Part, Source
from ..site.described import site_load_types
from .fields import WallLine
from .links import shear_link


def parts(mark: str, source: Source[WallLine], index: Index) -> Iterator[Part]:
    wall = source.value
    states_gravity = not wall.stud_wall and bool(wall.dead_load or wall.uplift)
    if site_load_types(index.design) and (wall.shear or states_gravity):
        facts = {"is_distributed": shear_link(index, mark) is not None, "states_gravity": states_gravity}
        yield Part(f"{mark}.site_load", "site_load.wall", "Load from the site", [source], mark, facts, {"line": mark})
