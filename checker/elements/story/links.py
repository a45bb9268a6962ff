"""How stories find each other, their wall lines and their diaphragms."""

from collections.abc import Iterator, Mapping
from typing import NamedTuple

from ...model.design import Design
from ...model.index import Index
from ...model.links import Flow, Link, Role, naming
from ...model.loading import LATERAL_TYPES
from ...model.parts import Source
from ..site.described import site_load_types
from .fields import Story, StoryWall

# Places typed in rounded SI units still fall on one line.
TOLERANCE_IN = 0.5


class Level(NamedTuple):
    """The force at the top of a story in one direction."""

    story: str
    axis: str


def stories_of(design: Design) -> Mapping[str, Source[Story]]:
    return design.elements_of("stories", Story)


def walls_of(stories: Mapping[str, Source[Story]], mark: str | None) -> dict[str, StoryWall]:
    return (stories[mark].value.walls or {}) if mark and mark in stories else {}


def blocks_of(story: Source[Story]) -> dict[str, Source[object]]:
    return {name: story.at("blocks", name) for name in story.value.blocks or ()} or {"load": story}


def line_of(design: Design, name: str, wall: StoryWall) -> str | None:
    """The mark in wall_lines of a story's wall."""
    return wall.wall_line or (name if name in design.elements("wall_lines") else None)


def story_below(index: Index, mark: str) -> str | None:
    under = index.to(Role.UNDER_STORY, mark)
    return under[-1].holder if under else None


def _is_held(index: Index, mark: str) -> bool:
    lines = (link.holder for link in index.given_by(Role.STANDS_AS, mark))
    return bool(story_below(index, mark)) or any(index.holders(Role.HOLDS, line) for line in lines)


def unstacked(index: Index) -> set[str]:
    """The stories that stand on nothing, where another story has none above it."""
    stories = stories_of(index.design)
    tops = {mark for mark, story in stories.items() if not story.value.above and _is_held(index, mark)}
    return {mark for mark in stories if not _is_held(index, mark) and tops - {mark, stories[mark].value.above}}


def loose_twins(index: Index) -> set[str]:
    """The stories that stand on nothing, where the top of another stack has the same plan. Of a pair, the first."""
    stories = stories_of(index.design)
    plans = {mark: _plan_in_feet(story.value) for mark, story in stories.items()}
    found: set[str] = set()
    for mark in stories:
        if not plans[mark] or _is_held(index, mark):
            continue
        if mark in index.derived(unstacked) and index.given_by(Role.STANDS_AS, mark):
            continue  # Its wall lines already ask what they stand on.
        stack = [mark]
        while (above := stories[stack[-1]].value.above) and above in stories and above not in stack:
            stack.append(above)
        twins = {other for other in stories if plans[other] == plans[mark] and other not in stack}
        if any(not stories[other].value.above for other in twins) and not twins & found:
            found.add(mark)
    return found


def _plan_in_feet(story: Story) -> list[tuple[int, int]]:
    plans = [block.plan for block in (story.blocks or {"load": story}).values()]
    return sorted((round(plan.x / 12), round(plan.y / 12)) for plan in plans if plan)


def level_of(index: Index, diaphragm: str) -> Level | None:
    """The level that a diaphragm names, or else that of the wall lines under it."""
    for link in index.held_by(Role.SPREADS, diaphragm):
        return Level(link.giver, link.target[-1])
    stories = stories_of(index.design)
    levels = {
        Level(wall.giver, walls_of(stories, wall.giver)[wall.target.removeprefix(f"{wall.giver}.")].direction)
        for support in index.given_by(Role.SUPPORTS, diaphragm)
        for wall in index.held_by(Role.STANDS_AS, support.holder)
    }
    return levels.pop() if len(levels) == 1 else None


def is_in_line(one: StoryWall, other: StoryWall) -> bool:
    return one.direction == other.direction and abs(one.at - other.at) <= TOLERANCE_IN


def stands_on(upper: StoryWall, lower: StoryWall) -> bool:
    if upper.start is None or lower.start is None or upper.length is None or lower.length is None:
        return is_in_line(upper, lower)
    overlaps = upper.start < lower.start + lower.length and lower.start < upper.start + upper.length
    return overlaps and is_in_line(upper, lower)


def links(mark: str, source: Source[Story], design: Design) -> Iterator[Link]:
    walls, upper = source.value.walls or {}, walls_of(stories_of(design), source.value.above)
    yield from naming(Role.UNDER_STORY, mark, [source.value.above])
    for name, wall in walls.items():
        if line := line_of(design, name, wall):
            yield Link(Role.STANDS_AS, line, f"{mark}.{name}", mark)
            lines = (line_of(design, key, other) for key, other in upper.items() if stands_on(other, wall))
            yield from naming(Role.UNDER_WALL, line, (one for one in lines if one != line))
            places = [other.at for other in walls.values() if other.direction == wall.direction]
            if not min(places) + TOLERANCE_IN < wall.at < max(places) - TOLERANCE_IN:
                yield Link(Role.CLAD_BY, mark, line, line)


def flows(mark: str, source: Source[Story], index: Index) -> Iterator[Flow]:
    """A load that one story of a stack takes is asked of them all."""
    blocks = blocks_of(source).values()
    stated = [name for name in LATERAL_TYPES if any(block.at("shear", name).is_stated for block in blocks)]
    neighbours = filter(None, (source.value.above, story_below(index, mark)))
    yield Flow(mark, [*stated, *site_load_types(index.design)], neighbours)
