"""How stories, diaphragms and wall lines find each other."""

from collections.abc import Iterator
from functools import lru_cache
from typing import TYPE_CHECKING, NamedTuple

from ..elements.story.fields import LOAD_TYPES, Story, StoryWall

if TYPE_CHECKING:
    from ..elements.diaphragm.fields import Diaphragm
    from ..model.design import Design

# Places typed in rounded SI units still fall on one line.
TOLERANCE_IN = 0.5


class WallLoad(NamedTuple):
    """The part of kind `wall_load` that loads a wall line, and the marks of the wall lines that stand on that line."""

    id: str
    load_types: tuple[str, ...]
    above: tuple[str, ...] = ()


def story_wall(design: "Design", mark: str) -> WallLoad | None:
    """What gives the wall line of this mark its shear."""
    return _wall_loads(design).get(mark)


def line_of(design: "Design", mark: str, wall: StoryWall) -> str | None:
    """The mark in wall_lines of a story's wall."""
    return wall.wall_line or (mark if mark in design.elements("wall_lines") else None)


def story_below(design: "Design", mark: str) -> str | None:
    return _stories_below(design).get(mark)


def site_load_types(design: "Design") -> tuple[str, ...]:
    """The lateral loads that the site has data for."""
    sites = design.elements("site").values()
    return tuple(name for name in LOAD_TYPES if any(getattr(site.value, name) for site in sites))


def story_load_types(design: "Design", mark: str) -> tuple[str, ...]:
    """A load that one story of a stack takes is asked of them all."""
    return _load_types_by_story(design)[mark]


def diaphragm_load_types(design: "Design", mark: str) -> tuple[str, ...]:
    """Its own loads, and those of the diaphragms with which it shares a wall line: each is asked of them all."""
    diaphragms = design.elements("diaphragms")
    lines = [support.wall for support in diaphragms[mark].value.supports or () if support.wall]
    marks = {mark, *(support.rpartition(".")[0] for line in lines for support in supports_on(design, line))}
    stated = {name for one in marks for name in _stated_load_types(design, diaphragms[one].value)}
    return tuple(name for name in LOAD_TYPES if name in stated)


def diaphragm_story(design: "Design", mark: str) -> tuple[str, str] | None:
    """The story and the direction of a diaphragm: those that it names, or else those of the wall lines under it."""
    diaphragm: Diaphragm = design.elements("diaphragms")[mark].value
    if diaphragm.load_from:
        return diaphragm.load_from.story, diaphragm.load_from.direction
    lines = {support.wall for support in diaphragm.supports or () if support.wall}
    places = {
        (story_mark, wall.direction)
        for story_mark, story in _stories(design).items()
        for name, wall in (story.walls or {}).items()
        if line_of(design, name, wall) in lines
    }
    return places.pop() if len(places) == 1 else None


def supports_on(design: "Design", line: str) -> list[str]:
    """The supports of diaphragms that name this wall line."""
    return _supports_by_line(design).get(line, [])


def is_outermost(story: Story, wall: StoryWall) -> bool:
    places = [one.at for one in (story.walls or {}).values() if one.direction == wall.direction]
    return not min(places) + TOLERANCE_IN < wall.at < max(places) - TOLERANCE_IN


@lru_cache(maxsize=1)
def outer_stud_walls(design: "Design") -> frozenset[str]:
    """The stud walls of the outermost wall lines of each story, which face the wind."""
    lines = design.elements("wall_lines")
    outer = (
        line_of(design, name, wall)
        for story in _stories(design).values()
        for name, wall in (story.walls or {}).items()
        if is_outermost(story, wall)
    )
    return frozenset(studs for line in outer if line and line in lines and (studs := lines[line].value.stud_wall))


def is_in_line(one: StoryWall, other: StoryWall) -> bool:
    return one.direction == other.direction and abs(one.at - other.at) <= TOLERANCE_IN


def stands_on(upper: StoryWall, lower: StoryWall) -> bool:
    if upper.start is None or lower.start is None or upper.length is None or lower.length is None:
        return is_in_line(upper, lower)
    overlaps = upper.start < lower.start + lower.length and lower.start < upper.start + upper.length
    return overlaps and is_in_line(upper, lower)


def _stories(design: "Design") -> dict[str, Story]:
    return {mark: source.value for mark, source in design.elements("stories").items()}


@lru_cache(maxsize=1)
def _stories_below(design: "Design") -> dict[str, str]:
    return {story.above: mark for mark, story in _stories(design).items() if story.above}


@lru_cache(maxsize=1)
def _load_types_by_story(design: "Design") -> dict[str, tuple[str, ...]]:
    stories, found = _stories(design), dict[str, tuple[str, ...]]()
    for mark in (mark for mark in stories if mark not in found):
        stack, waiting = set[str](), [mark]
        while waiting:
            if (one := waiting.pop()) in stories and one not in stack:
                stack.add(one)
                waiting += filter(None, [stories[one].above, story_below(design, one)])
        blocks = [block for one in stack for block in (stories[one], *(stories[one].blocks or {}).values())]
        stated = {name for name in LOAD_TYPES for block in blocks if getattr(block.shear, name, None)}
        found |= dict.fromkeys(stack, tuple(name for name in LOAD_TYPES if name in (*stated, *site_load_types(design))))
    return found


@lru_cache(maxsize=1)
def _wall_loads(design: "Design") -> dict[str, WallLoad]:
    """A story gives a wall its whole shear. Otherwise the first support on it gathers those of all diaphragms."""
    loads = {
        line: WallLoad(first, diaphragm_load_types(design, first.rpartition(".")[0]))
        for line, (first, *_) in _supports_by_line(design).items()
    }
    return loads | dict(_story_walls(design))


@lru_cache(maxsize=1)
def _supports_by_line(design: "Design") -> dict[str, list[str]]:
    found: dict[str, list[str]] = {}
    for mark, source in design.elements("diaphragms").items():
        for number, support in enumerate(source.value.supports or (), 1):
            if support.wall:
                found.setdefault(support.wall, []).append(f"{mark}.support_{number}")
    return found


def _stated_load_types(design: "Design", diaphragm: "Diaphragm") -> tuple[str, ...]:
    if diaphragm.load_from:
        return _load_types_by_story(design).get(diaphragm.load_from.story, ())
    stated = tuple(name for name in LOAD_TYPES if getattr(diaphragm.load, name, None))
    return ("wind", *stated) if diaphragm.wind_pressure else stated


def _story_walls(design: "Design") -> Iterator[tuple[str, WallLoad]]:
    stories = _stories(design)
    for story_mark, story in stories.items():
        upper = (stories[story.above].walls or {}) if story.above and story.above in stories else {}
        for mark, wall in (story.walls or {}).items():
            if line := line_of(design, mark, wall):
                lines = [line_of(design, name, other) for name, other in upper.items() if stands_on(other, wall)]
                above = tuple(one for one in lines if one and one != line)
                yield line, WallLoad(f"{story_mark}.{mark}", story_load_types(design, story_mark), above)
