"""Lays a foundation out with a part for each load that it takes."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from ...errors import quoted
from ...model.design import Design
from ...model.index import Index
from ...model.links import Link, Role, Share, carrying, giver_of, naming
from ...model.loading import loading
from ...model.parts import Facts, Links, Part, Source, ids
from ...model.section import Section
from ...reading.validation import FieldError
from ..applied_load.arriving import types_arriving
from ..applied_load.fields import load_types
from ..applied_load.parts import received, references, stated_load
from ..column.studs import stud_walls
from .fields import Foundation

_TITLES = {"embedded_post": "Embedded post", "pad": "Pad footing", "strip": "Strip footing"}


def parts(mark: str, source: Source[Foundation], index: Index) -> Iterator[Part]:
    model = source.value
    carried = references(source, "carries", "from")
    facts: Facts = {
        "soil_class": Source(model.soil and model.soil.soil_class, (*source.path, "soil", "class")),
        "F_unstated": source.at({"embedded_post": "lateral", "pad": "vertical", "strip": "line"}[model.type]),
    }
    kind = "embedded_post" if model.type == "embedded_post" else "footing"
    if building := _building_of(carried, index):
        posts = _posts(mark, source, carried, building, index)
        links: Links = {"building": building, "verticals": [posts.id], "held": [posts.id]}
        yield Part(mark, kind, _TITLES[model.type], [source], None, facts, links, cases_of=building)
        yield posts
        return
    walls = list(received(mark, references(source, "holds", "holds"), "foundation.wall", "wall"))
    stated = [*stated_load(mark, source, "vertical"), *stated_load(mark, source, "line")]
    reactions = list(received(mark, carried, "applied_load.carried", "support"))
    if model.type == "strip":
        reactions = [
            replace(one, facts={"l_row": index.row_length(str(one.links["support"])), "l_strip": source.at("length")})
            for one in reactions
        ]
    verticals = [*stated, *reactions, *walls, *_wall_weight(mark, source, index)]
    laterals = stated_load(mark, source, "lateral")
    types = load_types(model.vertical, model.line, model.lateral)
    types |= types_arriving(index, *model.carries or ())
    types |= index.load_types(*((wall, "base") for wall in model.holds or ()))
    if verticals or kind == "footing":
        types.add("dead")
    links = {"verticals": ids(verticals), "laterals": ids(laterals), "held": ids(walls)}
    yield Part(
        mark, kind, _TITLES[model.type], [source], None, facts, links, **loading(index.design, types, source.path)
    )
    yield from (*verticals, *laterals)


def _building_of(carried: Sequence[Source[str]], index: Index) -> str | None:
    frames = index.design.elements("post_frames")
    marks = (mark for one in carried for mark in (one.value, giver_of(one.value)))
    return next((mark for mark in marks if mark in frames), None)


def _posts(mark: str, source: Source[Foundation], carried: Sequence[Source[str]], building: str, index: Index) -> Part:
    """One foundation serves each of the posts named, so it takes the worst of them and not their sum."""
    from ..post_frame.fields import PostFrame
    from ..post_frame.layout import post_ids

    for field in ("vertical", "line", "lateral", "holds", "braced"):
        if source.at(field).value is not None:
            raise FieldError(f"The post frame settles {field}.", "Remove it, or remove from.", field)
    if source.value.type == "strip":
        raise FieldError("The posts of a frame stand on pads or in the ground.", "Use pad or embedded_post.", "type")
    groups = post_ids(building, index.design.elements_of("post_frames", PostFrame)[building])
    known = [post for group in groups.values() for post in group]
    posts: list[str] = []
    for reference in carried:
        if reference.value not in (building, *known):
            cure = f"Use {building} for its sidewall posts, or {', '.join(known)}. Other loads need their own footing."
            raise FieldError(f"{quoted(reference.value)} is not a post of {building}.", cure, "from")
        # Wind from one side stands for both, so either sidewall post may be the windward one.
        posts += groups["sidewall"] if reference.value in (building, *groups["sidewall"]) else [reference.value]
    links: Links = {"receiver": mark, "posts": list(dict.fromkeys(posts))}
    where = Source(None, (*source.path, "from"))
    return Part(f"{mark}.post_load", "foundation.posts", f"Load from the posts of {building}", [where], mark, {}, links)


def _wall_weight(mark: str, source: Source[Foundation], index: Index) -> Iterator[Part]:
    """Stud walls and line loads on the same foundation are taken to be the walls held, so nothing counts twice."""
    lines, studs = index.design.elements("wall_lines"), index.derived(stud_walls)
    held = [wall for wall in source.value.holds or () if wall in lines]
    if not any(lines[wall].at(field).value for wall in held for field in ("dead_load", "weight", "uplift")):
        return
    links: Links = {"receiver": mark, "walls": held}
    links["studs"] = [link.target for link in index.held_by(Role.CARRIES, mark) if link.giver in studs]
    links["lines"] = ids(stated_load(mark, source, "line"))
    where, facts = Source(None, (*source.path, "holds")), {"on_strip": source.value.type == "strip"}
    yield Part(
        f"{mark}.wall_weight", "foundation.wall_weight", "Weight and uplift of the walls", [where], mark, facts, links
    )


def _links(mark: str, source: Source[Foundation], design: Design) -> Iterator[Link]:
    model = source.value
    extent: Facts | None = {"l_given": source.at("length")} if model.type == "strip" and model.length else None
    yield from (carrying(mark, reaction, Share(extent, is_ground=True)) for reaction in model.carries or ())
    yield from naming(Role.HOLDS, mark, model.holds)


SECTION = Section("Foundations", Foundation, parts, _links)
