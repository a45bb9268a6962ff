"""The supports of a diaphragm, each of which must reach a wall."""

from collections.abc import Iterator, Mapping

from ...model.index import Index
from ...model.parts import Part, Source
from ..load_path.parts import handed_on
from ..story.links import level_of, stories_of, walls_of
from .fields import Diaphragm


def parts(mark: str, source: Source[Diaphragm], index: Index, laid: Mapping[str, Part]) -> Iterator[Part]:
    level, supports = level_of(index, mark), source.value.supports or []
    walls = walls_of(stories_of(index.design), level.story if level else None)
    # Walls of stated capacity have no mark in wall_lines to name; the story gives them their shear.
    story = [level.story] if level and any(wall.capacity for wall in walls.values()) else []
    for place in range(len(source.value.spans or ()) + 1):
        wall = supports[place].wall if place < len(supports) else None
        yield handed_on(f"{mark}.support_{place + 1}", "support", source, [wall] if wall else story)
