"""Lays out the comparison of a site with what diaphragms, wall lines and foundations state."""

from collections.abc import Iterator, Sequence
from typing import TYPE_CHECKING

from ..model.parts import Case, Fact, Part, Source
from .site_members import building_of
from .story_links import diaphragm_load_types, diaphragm_story, site_load_types, story_wall

if TYPE_CHECKING:
    from ..model.design import Design


def lateral_parts(design: "Design") -> Iterator[Part]:
    if site_load_types(design):
        for mark, source in design.elements("diaphragms").items():
            if not source.value.load_from:
                yield _diaphragm(mark, source, design)
        for mark, source in design.elements("wall_lines").items():
            yield from _wall(mark, source, design)
    if design.elements("site")["site"].value.soil_bearing:
        for mark, source in design.elements("foundations").items():
            links = {"foundation": mark, "site": "site"}
            yield Part(f"{mark}.site_soil", "site_load.soil", "Soil of the site", [source], mark, {}, links)


def _diaphragm(mark: str, source: Source, design: "Design") -> Part:
    stated = diaphragm_load_types(design, mark)
    cases = [Case(name, facts={"load_type": name, "is_stated": name in stated}) for name in site_load_types(design)]
    links: dict[str, str | Sequence[str]] = {"diaphragm": mark, "site": "site", **building_of(design)}
    story, direction = diaphragm_story(design, mark) or ("", "")
    has_story = bool(story) and not design.elements("stories")[story].value.blocks
    if has_story:
        links["story_load"] = f"{story}.load_{direction}"
    facts = {"has_story": has_story, "has_building": "building" in links}
    return Part(f"{mark}.site_load", "site_load.diaphragm", "Load from the site", [source], mark, facts, links, cases)


def _wall(mark: str, source: Source, design: "Design") -> Iterator[Part]:
    wall = source.value
    facts: dict[str, Fact] = {
        "is_distributed": story_wall(design, mark) is not None,
        "states_gravity": not wall.stud_wall and bool(wall.dead_load or wall.uplift),
    }
    if wall.shear or facts["states_gravity"]:
        yield Part(f"{mark}.site_load", "site_load.wall", "Load from the site", [source], mark, facts, {"line": mark})
