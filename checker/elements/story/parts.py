"""Lays a story out as parts: two directions, the load of each block in each direction, and the walls."""

from collections.abc import Callable, Iterator, Mapping

from ...errors import quoted, suggest
from ...model.index import Index
from ...model.links import Role
from ...model.loading import lateral, require_load_level
from ...model.parts import Case, Fact, Facts, Links, Part, Source
from ...model.section import Section
from ...reading.validation import FieldError
from ..site.described import has_outline, site_load_types, site_of
from .fields import Story, StoryWall
from .links import (
    TOLERANCE_IN,
    blocks_of,
    flows,
    is_in_line,
    line_of,
    links,
    loose_twins,
    stands_on,
    stories_of,
    story_below,
    walls_of,
)

MAX_STACK = 20
OTHER_AXIS = {"x": "y", "y": "x"}


class _Layout:
    def __init__(self, mark: str, source: Source[Story], index: Index) -> None:
        self.mark, self.source, self.index = mark, source, index
        self.model = source.value
        self.walls = self.model.walls or {}
        self.stories, self.blocks = stories_of(index.design), blocks_of(source)
        self.load_types = lateral(index.load_types(mark))
        self.from_site = site_load_types(index.design)
        self.above, self.below = self.model.above, story_below(index, mark)
        self.stack = self._stack()
        self.upper_walls = walls_of(self.stories, self.above)

    def _stack(self) -> list[str]:
        """This story and those above it."""
        stories, above = self.stories, self.above
        if above and above not in stories:
            raise FieldError(f"{quoted(above)} is not the mark of a story.", suggest(above, stories), "above")
        if above and (other := story_below(self.index, above)) != self.mark:
            cause = f"The story {quoted(above)} already stands on {quoted(other)}."
            raise FieldError(cause, "Enter the two as blocks of one story.", "above")
        stack = [self.mark]
        while above and above in stories:
            if above in stack:
                raise FieldError(f"The stories stand on each other: {' -> '.join(stack)}.", "Remove one.", "above")
            stack.append(above)
            if len(stack) > MAX_STACK:
                raise FieldError(f"The stack has more than the limit of {MAX_STACK} stories.", "Split it.", "above")
            above = stories[above].value.above
        return stack

    def ids(self, walls: Mapping[str, StoryWall], keep: Callable[[StoryWall], bool], story: str | None) -> list[str]:
        return [f"{story}.{name}" for name, wall in walls.items() if keep(wall)]

    def cases(self, facts: Callable[[str], Mapping[str, Fact]]) -> list[Case]:
        return [Case(name, facts=facts(name)) for name in self.load_types]

    def stack_links(self, suffix: str = "") -> Links:
        return {name: f"{mark}{suffix}" for name, mark in (("above", self.above), ("below", self.below)) if mark}


def parts(mark: str, source: Source[Story], index: Index) -> Iterator[Part]:
    layout = _Layout(mark, source, index)
    require_load_level(index.design, layout.load_types, source.path)
    walls = [_wall(layout, name, wall) for name, wall in layout.walls.items()]
    has_capacity = any(wall.capacity or line_of(index.design, name, wall) for name, wall in layout.walls.items())
    facts = {
        "by_capacity": has_capacity and not any(wall.rigidity for wall in layout.walls.values()),
        "has_above": layout.above is not None,
        "has_below": layout.below is not None,
        "has_loose_twin": mark in index.derived(loose_twins),
    }
    links: Links = {
        "directions": [f"{mark}.along_{axis}" for axis in OTHER_AXIS],
        "loads": [f"{mark}.{name}_x" for name in layout.blocks],
        "walls": [wall.id for wall in walls],
        **layout.stack_links(),
    }
    if site_of(index.design):
        links |= {"site": "site"} | ({"house": "site.building"} if has_outline(index.design) else {})
    cases = layout.cases(lambda name: {"load_type": name, "from_site": name in layout.from_site})
    yield Part(mark, "story", "Story", [source], None, facts, links, cases)
    for axis in OTHER_AXIS:
        yield _direction(layout, axis)
        yield from (_load(layout, name, axis) for name in layout.blocks)
    yield from walls


def _direction(layout: _Layout, axis: str) -> Part:
    def resists(wall: StoryWall) -> bool:
        return wall.direction == axis

    def is_loaded(load_type: str) -> Facts:
        stack = (layout.stories[mark] for mark in layout.stack if mark in layout.stories)
        stated = any(one.at("shear", load_type, axis).is_stated for story in stack for one in blocks_of(story).values())
        return {"loaded": stated or load_type in layout.from_site}

    mark, own = layout.mark, list(filter(resists, layout.walls.values()))
    upper = list(filter(resists, layout.upper_walls.values()))
    facts: Facts = {
        "axis": axis,
        "by_length": any(wall.length for wall in own),
        "has_offset_wall": not all(_is_carried(one, own) for one in upper),
    }
    links: Links = {
        "story": mark,
        "across": f"{mark}.along_{OTHER_AXIS[axis]}",
        "loads": [f"{mark}.{name}_{axis}" for name in layout.blocks],
        "walls": layout.ids(layout.walls, resists, mark),
        **layout.stack_links(f".along_{axis}"),
    }
    title, cases = f"Load along {axis}", layout.cases(is_loaded)
    return Part(f"{mark}.along_{axis}", "story.direction", title, [layout.source], mark, facts, links, cases)


def _is_carried(upper: StoryWall, walls: list[StoryWall]) -> bool:
    """A wall of stated capacity needs a wall under each end. A wall line compares its own segments."""
    under = [wall for wall in walls if stands_on(upper, wall)]
    extents = [(wall.start, wall.start + wall.length) for wall in under if wall.start is not None and wall.length]
    if not (upper.capacity and upper.length) or upper.start is None or len(extents) < len(under):
        return bool(under)
    ends = (upper.start, upper.start + upper.length)
    return all(any(low - TOLERANCE_IN <= end <= high + TOLERANCE_IN for low, high in extents) for end in ends)


def _load(layout: _Layout, name: str, axis: str) -> Part:
    block, mark, other = layout.blocks[name], layout.mark, OTHER_AXIS[axis]
    facts: Facts = {
        "s_origin": block.at("origin", other),
        "is_one_of_several": bool(layout.model.blocks),
        "L": block.at("plan", other),
        "B": block.at("plan", axis),
        "c_given": block.at("center", other),
    }
    links = {"story": mark, "along": f"{mark}.along_{axis}"}
    cases = layout.cases(lambda load_type: {"F_given": block.at("shear", load_type, axis)})
    title = f"Force on {name if layout.model.blocks else 'the plan'} along {axis}"
    return Part(f"{mark}.{name}_{axis}", "story.load", title, [block], mark, facts, links, cases)


def _wall(layout: _Layout, name: str, wall: StoryWall) -> Part:
    mark, source = layout.mark, layout.source.at("walls", name)
    parallel = {key: other for key, other in layout.walls.items() if other.direction == wall.direction}
    apart = {key: other.at for key, other in parallel.items() if not is_in_line(wall, other)}
    links: Links = {
        "story": mark,
        "along": f"{mark}.along_{wall.direction}",
        "in_line": [f"{mark}.{key}" for key in parallel if key not in apart],
        "upper": layout.ids(layout.upper_walls, lambda other: other.direction == wall.direction, layout.above),
        "stacked": layout.ids(layout.upper_walls, lambda other: is_in_line(wall, other), layout.above),
    }
    if before := [key for key, at in apart.items() if at < wall.at]:
        links["previous"] = f"{mark}.{max(before, key=apart.__getitem__)}"
    if after := [key for key, at in apart.items() if at > wall.at]:
        links["next"] = f"{mark}.{min(after, key=apart.__getitem__)}"
    places = sorted(other.at for key, other in parallel.items() if key not in apart)
    if places[-1] - places[0] > TOLERANCE_IN:
        raise FieldError("Walls stand a hair apart here.", "Give the walls of one line one place.", "walls", name, "at")
    if line := line_of(layout.index.design, name, wall):
        _check_line(layout, name, line)
        links["line"] = line
    cases = layout.cases(lambda load_type: {"V_cap_given": source.at("capacity", load_type)})
    return Part(f"{mark}.{name}", "story.wall", f"Wall {name}", [source], mark, {"has_line": bool(line)}, links, cases)


def _check_line(layout: _Layout, name: str, line: str) -> None:
    if layout.walls[name].capacity:
        cause = f"The wall line {quoted(line)} already gives this wall its capacity."
        raise FieldError(cause, "Remove one of them.", "walls", name, "capacity")
    last = layout.index.held_by(Role.STANDS_AS, line)[-1].target
    if last != f"{layout.mark}.{name}":
        cause = f"The wall line {quoted(line)} is also the wall {quoted(last)}."
        raise FieldError(cause, "Give each its own wall line, and name it under wall_line.", "walls", name)


SECTION = Section("Stories", Story, parts, links, flows)
