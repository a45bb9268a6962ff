"""In a whole building, lays out a link for each load that must be handed on, with the elements that receive it."""

from collections.abc import Iterator, Mapping, Sequence
from typing import TYPE_CHECKING, NamedTuple

from ..elements.story.fields import Block, Story
from ..model.parts import Fact, Part, Source
from .reactions import carried_load_types, row_length
from .site_members import beam_length, roof_area
from .story_links import diaphragm_story, is_in_line, is_outermost, line_of, site_load_types, story_below, supports_on

if TYPE_CHECKING:
    from ..model.design import Design

_REACTIONS = ("beam.support", "beam.truss_support", "column.base")


class _Taker(NamedTuple):
    """Of a row of reactions it takes `length`, or a single one; or with neither, as many as there are."""

    mark: str
    length: float | None = None
    is_single: bool = False
    is_row: bool = False


def path_parts(design: "Design", parts: Mapping[str, Part]) -> Iterator[Part]:
    stated = design.elements("load_path").get("load_path")
    holding = any(one.value.carries or one.value.holds for one in design.elements("foundations").values())
    members = (f"{mark}.base" for name in ("beams", "columns") for mark in design.elements(name))
    loads = carried_load_types(design, members)
    has_roof = bool(loads & {"snow", "roof_live"})
    has_stories = bool(design.elements("stories"))
    looks_whole = bool(design.elements("site")) and (holding or (has_roof and has_stories))
    said = stated.value.whole_building if stated else None
    is_whole = looks_whole if said is None else said
    if not (is_whole or stated):
        return
    is_framed = bool(design.elements("post_frames"))
    facts: dict[str, Fact] = {
        "is_whole": is_whole,
        "looks_whole": looks_whole,
        "has_site": bool(design.elements("site")),
        "has_roof": is_framed or has_roof,
        "has_lateral_system": is_framed or has_stories or bool(design.elements("diaphragms")),
        "has_upper_story": any(one.value.above for one in design.elements("stories").values()),
        "has_floor": "live" in loads,
    }
    paths: list[Part] = []
    links: dict[str, str | Sequence[str]] = {}
    if is_whole:
        paths = [*_reactions(design, parts), *_posts(design, parts), *_walls(design, parts), *_stories(design)]
        facts |= _totals(design)
        links["grounded"] = [path.id for path in paths if "n_row" in path.facts]
        links |= {"building": "site.building"} if "A_roofed" in facts else {}
    source = stated or Source(None, ("load_path",))
    yield Part("load_path", "load_path", "Load path", [source], facts=facts, links=links)
    yield from paths


def _totals(design: "Design") -> dict[str, Fact]:
    """The area of roof and the seismic weight that the design accounts for, where they can be known."""
    totals: dict[str, Fact] = {}
    for site in (one.value for one in design.elements("site").values()):
        if site.building and not design.elements("post_frames"):
            area = roof_area(design, max(site.building.width or 0.0, site.building.length or 0.0))
            totals |= {} if area is None else {"A_roofed": area}
        weights = [block.weight for one in design.elements("stories").values() for block in _blocks(one.value)]
        if site.seismic and weights and all(weights):
            totals["W_stories"] = sum(filter(None, weights))
    return totals


def _blocks(story: Story) -> Sequence[Block]:
    return list(story.blocks.values()) if story.blocks else [story]


def _sides(story: Story, axis: str) -> tuple[float, ...]:
    return tuple(getattr(block.plan, axis) for block in _blocks(story) if block.plan)


def _link(
    of: str,
    kind: str,
    element: Source,
    receivers: Sequence[str],
    facts: Mapping[str, Fact] | None = None,
    **links: str | Sequence[str],
) -> Part:
    mark = str(element.path[1])
    documented = "received_elsewhere" in (element.value.evidence or ())
    facts = {"receivers": tuple(dict.fromkeys(receivers)), "is_documented": documented, **(facts or {})}
    return Part(f"{of}.path", f"load_path.{kind}", f"Load path from {of}", [element], mark, facts, links)


def _takers(design: "Design") -> dict[str, list[_Taker]]:
    found: dict[str, list[_Taker]] = {}
    for mark, source in design.elements("beams").items():
        beam = source.value
        for line in beam.line_loads or ():
            end = beam_length(beam) if line.end is None else line.end
            length = None if beam.spacing else end - (line.start or 0.0)
            found.setdefault(line.reaction, []).append(_Taker(mark, length))
        for point in beam.point_loads or ():
            in_row = _Taker(mark, beam.row_length, is_row=True)
            found.setdefault(point.reaction, []).append(in_row if beam.spacing else _Taker(mark, is_single=True))
    for mark, source in design.elements("columns").items():
        column = source.value
        is_wall = column.use in ("stud_wall", "stud")
        for reaction in column.carried():
            found.setdefault(reaction, []).append(_Taker(mark, column.length, not (is_wall or column.spacing), is_wall))
    for mark, source in design.elements("foundations").items():
        footing = source.value
        for reaction in footing.carries or ():
            # A strip may run on past the row, as it does under a door.
            length = footing.type == "strip" and footing.length
            length = length and min(length, row_length(design, reaction).value or length)
            found.setdefault(reaction, []).append(_Taker(mark, length or None))
    return found


def _reactions(design: "Design", parts: Mapping[str, Part]) -> Iterator[Part]:
    takers = _takers(design)
    ties: dict[str, list[str]] = {}
    for mark, source in design.elements("connections").items():
        for reaction in source.value.carries or ():
            ties.setdefault(reaction, []).append(mark)
    for part in parts.values():
        element = design.elements("columns" if part.kind == "column.base" else "beams").get(part.owner or "")
        if part.kind not in _REACTIONS or element is None:
            continue
        taking = takers.get(part.id, [])
        own_tie = part.kind == "beam.support" and (
            element.value.uplift_capacity is not None or "uplift" in (element.value.evidence or ())
        )
        facts: dict[str, Fact] = {
            "l_row": row_length(design, part.id),
            "l_received": tuple(one.length for one in taking if one.length and not one.is_single),
            "n_single": sum(one.is_single for one in taking),
            "n_open": sum(not (one.length or one.is_single) for one in taking),
            "n_taken": len(taking),
            "is_on_row": any(one.is_row for one in taking),
            "is_tied": own_tie or part.id in ties,
        }
        links: dict[str, str | Sequence[str]] = {"reaction": part.id}
        if part.kind == "column.base" and any(one.mark in design.elements("foundations") for one in taking):
            column = element.value
            facts["n_row"] = column.length / column.spacing if column.length and column.spacing else 1.0
            links["axial"] = part.links["axial"]
        yield _link(part.id, "reaction", element, [one.mark for one in taking], facts, **links)


def _linking(parts: Mapping[str, Part], kind: str, link: str) -> dict[str, list[str]]:
    """For each id, the elements whose parts of this kind name it."""
    found: dict[str, list[str]] = {}
    for part in (part for part in parts.values() if part.kind == kind):
        named = part.links[link]
        for target in [named] if isinstance(named, str) else named:
            found.setdefault(target, []).append(part.owner or part.id)
    return found


def _posts(design: "Design", parts: Mapping[str, Part]) -> Iterator[Part]:
    from ..elements.post_frame.layout import post_ids

    footings = _linking(parts, "foundation.posts", "posts")
    for mark, source in design.elements("post_frames").items():
        for post in (post for group in post_ids(mark, source).values() for post in group):
            yield _link(post, "post", source, footings.get(post, []))


def _is_named(design: "Design", line: str | None, level: tuple[str, str]) -> bool:
    """Whether a diaphragm of this story and direction has the wall line as a support."""
    supports = supports_on(design, line) if line else []
    return any(diaphragm_story(design, support.rpartition(".")[0]) == level for support in supports)


def _walls(design: "Design", parts: Mapping[str, Part]) -> Iterator[Part]:
    below, footings = _linking(parts, "wall_line", "above"), _linking(parts, "foundation.wall", "wall")
    stories: dict[str, str] = {}
    places: dict[str, dict[str, Fact]] = {}
    for mark, source in design.elements("stories").items():
        story, lower = source.value, story_below(design, mark)
        lines = {name: line_of(design, name, wall) for name, wall in (story.walls or {}).items()}
        supported = [
            wall for name, wall in (story.walls or {}).items() if _is_named(design, lines[name], (mark, wall.direction))
        ]
        for name, line in lines.items():
            if not line:
                yield _link(f"{mark}.{name}", "wall", source, [lower] if lower else [])
                continue
            wall = story.walls[name]
            stories |= {line: lower} if lower else {}
            places[line] = {
                "l_sides": _sides(story, wall.direction),
                "h_story": source.at("height"),
                "is_outer": is_outermost(story, wall),
                "is_supporting": any(is_in_line(wall, other) for other in supported),
            }
    for mark, source in design.elements("wall_lines").items():
        receivers = [*below.get(mark, ()), *footings.get(mark, ())]
        # With no wall under it, the story below takes its shear and asks how its ends are carried.
        receivers = receivers or ([stories[mark]] if mark in stories else [])
        if mark in places:
            facts = places[mark] | {"has_studs": bool(source.value.stud_wall)}
            yield _link(mark, "story_wall", source, receivers, facts, line=mark)
        else:
            yield _link(mark, "wall", source, receivers)


def _stories(design: "Design") -> Iterator[Part]:
    diaphragms: dict[tuple[str, str] | None, list[str]] = {}
    for mark, source in design.elements("diaphragms").items():
        origin = diaphragm_story(design, mark)
        diaphragms.setdefault(origin, []).append(mark)
        supports = source.value.supports or []
        story = design.elements("stories").get(origin[0]) if origin else None
        # Walls of stated capacity have no mark in wall_lines to name; the story gives them their shear.
        is_by_story = story and any(wall.capacity for wall in (story.value.walls or {}).values())
        for index in range(len(source.value.spans or ()) + 1):
            wall = supports[index].wall if index < len(supports) else None
            receivers = [wall] if wall else [origin[0]] if origin and is_by_story else []
            yield _link(f"{mark}.support_{index + 1}", "support", source, receivers)
    for mark, source in design.elements("stories").items():
        for axis in "xy" if site_load_types(design) or source.value.shear or source.value.blocks else "":
            marks = diaphragms.get((mark, axis), [])
            models = [design.elements("diaphragms")[one].value for one in marks]
            ends = [end for one in models if one.cantilevers for end in (one.cantilevers.left, one.cantilevers.right)]
            facts: dict[str, Fact] = {
                "l_spanned": sum(filter(None, (*(span for one in models for span in one.spans or ()), *ends)), 0.0),
                "l_deepest": max((one.depth or 0.0 for one in models), default=0.0),
                "l_widths": _sides(source.value, "y" if axis == "x" else "x"),
                "l_depths": _sides(source.value, axis),
            }
            yield _link(f"{mark}.along_{axis}", "level", source, marks, facts)
