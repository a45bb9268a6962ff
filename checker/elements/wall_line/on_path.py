"""The base of a wall line, which a foundation or the story below must take."""

from collections.abc import Iterator, Mapping

from ...model.index import Index
from ...model.links import Link, Role
from ...model.parts import Facts, Links, Part, Source
from ..load_path.parts import handed_on
from ..story.links import Level, is_in_line, level_of, line_of, stories_of, story_below, walls_of
from .fields import WallLine


def parts(mark: str, source: Source[WallLine], index: Index, laid: Mapping[str, Part]) -> Iterator[Part]:
    receivers = [*index.holders(Role.UNDER_WALL, mark), *index.holders(Role.HOLDS, mark)]
    if not (in_story := index.held_by(Role.STANDS_AS, mark)):
        yield handed_on(mark, "wall", source, receivers)
        return
    wall = in_story[-1]
    facts: Facts = {
        "h_story": stories_of(index.design)[wall.giver].at("height"),
        "is_outer": bool(index.to(Role.CLAD_BY, mark)),
        "is_supporting": _is_supporting(wall, index),
        "has_studs": bool(source.value.stud_wall),
    }
    links: Links = {"line": mark, "blocks": laid[str(laid[wall.target].links["along"])].links["loads"]}
    # With no wall under it, the story below takes its shear and asks how its ends are carried.
    receivers = receivers or [*filter(None, [story_below(index, wall.giver)])]
    yield handed_on(mark, "story_wall", source, receivers, facts, links)


def _is_supporting(link: Link, index: Index) -> bool:
    """Whether a diaphragm of its story and direction has this wall, or one in line with it, as a support."""
    walls = walls_of(stories_of(index.design), link.giver)
    wall = walls[link.target.removeprefix(f"{link.giver}.")]
    lines = (line_of(index.design, name, other) for name, other in walls.items() if is_in_line(wall, other))
    supports = (support for line in lines if line for support in index.held_by(Role.SUPPORTS, line))
    return any(level_of(index, support.giver) == Level(link.giver, wall.direction) for support in supports)
