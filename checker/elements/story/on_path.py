"""The force at each level, which a diaphragm must take, and the walls that are not wall lines."""

from collections.abc import Iterator, Mapping

from ...model.index import Index
from ...model.parts import Links, Part, Source
from ..load_path.parts import handed_on
from ..site.described import site_load_types
from .fields import Story
from .links import Level, level_of, line_of, story_below


def _diaphragms(index: Index) -> dict[Level | None, list[str]]:
    found: dict[Level | None, list[str]] = {}
    for mark in index.design.elements("diaphragms"):
        found.setdefault(level_of(index, mark), []).append(mark)
    return found


def parts(mark: str, source: Source[Story], index: Index, laid: Mapping[str, Part]) -> Iterator[Part]:
    story = source.value
    for name, wall in (story.walls or {}).items():
        if not line_of(index.design, name, wall):
            yield handed_on(f"{mark}.{name}", "wall", source, filter(None, [story_below(index, mark)]))
    for axis in "xy" if site_load_types(index.design) or story.shear or story.blocks else "":
        along, diaphragms = f"{mark}.along_{axis}", index.derived(_diaphragms).get(Level(mark, axis), [])
        links: Links = {"diaphragms": diaphragms, "blocks": laid[along].links["loads"]}
        yield handed_on(along, "level", source, diaphragms, {}, links)
