"""Lays a foundation out with a part for each load that it takes."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import TYPE_CHECKING

from ...building.reactions import carried_load_types, row_length
from ...errors import quoted
from ...model.loads import loading
from ...model.parts import Fact, Part, Source
from ...reading.validation import FieldError
from .. import Section
from ..applied_load.fields import load_types
from ..applied_load.parts import ids, received, references, stated_load
from .fields import Foundation

if TYPE_CHECKING:
    from ...model.design import Design

_TITLES = {"embedded_post": "Embedded post", "pad": "Pad footing", "strip": "Strip footing"}
_Links = dict[str, str | Sequence[str]]


def parts(mark: str, source: Source, design: "Design") -> Iterator[Part]:
    model: Foundation = source.value
    carried = references(source, "carries", "from")
    facts: dict[str, Fact] = {
        "soil_class": Source(model.soil and model.soil.soil_class, (*source.path, "soil", "class")),
        "F_unstated": source.at({"embedded_post": "lateral", "pad": "vertical", "strip": "line"}[model.type]),
    }
    kind = "embedded_post" if model.type == "embedded_post" else "footing"
    if building := _building_of(carried, design):
        posts = _posts(mark, source, carried, building, design)
        links: _Links = {"building": building, "verticals": [posts.id], "held": [posts.id]}
        yield Part(mark, kind, _TITLES[model.type], [source], None, facts, links, cases_of=building)
        yield posts
        return
    walls = list(received(mark, references(source, "holds", "holds"), "foundation.wall", "wall"))
    stated = [*stated_load(mark, source, "vertical"), *stated_load(mark, source, "line")]
    reactions = list(received(mark, carried, "applied_load.carried", "support"))
    if model.type == "strip":
        reactions = [
            replace(one, facts={"l_row": row_length(design, str(one.links["support"])), "l_strip": source.at("length")})
            for one in reactions
        ]
    verticals = [*stated, *reactions, *walls, *_wall_weight(mark, source, reactions, design)]
    laterals = stated_load(mark, source, "lateral")
    types = load_types(model.vertical, model.line, model.lateral) | carried_load_types(design, model.carries or [])
    types |= _wall_load_types(model.holds or [], design)
    if verticals or kind == "footing":
        types.add("dead")
    links = {"verticals": ids(verticals), "laterals": ids(laterals), "held": ids(walls)}
    yield Part(mark, kind, _TITLES[model.type], [source], None, facts, links, **loading(design, types, source.path))
    yield from (*verticals, *laterals)


def _building_of(carried: Sequence[Source], design: "Design") -> str | None:
    frames = design.elements("post_frames")
    marks = (mark for one in carried for mark in (one.value, one.value.rpartition(".")[0]))
    return next((mark for mark in marks if mark in frames), None)


def _posts(mark: str, source: Source, carried: Sequence[Source], building: str, design: "Design") -> Part:
    """One foundation serves each of the posts named, so it takes the worst of them and not their sum."""
    from ..post_frame.layout import post_ids

    for field in ("vertical", "line", "lateral", "holds", "braced"):
        if source.at(field).value is not None:
            raise FieldError(f"The post frame settles {field}.", "Remove it, or remove from.", field)
    if source.value.type == "strip":
        raise FieldError("The posts of a frame stand on pads or in the ground.", "Use pad or embedded_post.", "type")
    groups = post_ids(building, design.elements("post_frames")[building])
    known = [post for group in groups.values() for post in group]
    posts: list[str] = []
    for reference in carried:
        if reference.value not in (building, *known):
            cure = f"Use {building} for its sidewall posts, or {', '.join(known)}. Other loads need their own footing."
            raise FieldError(f"{quoted(reference.value)} is not a post of {building}.", cure, "from")
        # Wind from one side stands for both, so either sidewall post may be the windward one.
        posts += groups["sidewall"] if reference.value in (building, *groups["sidewall"]) else [reference.value]
    links: _Links = {"receiver": mark, "posts": list(dict.fromkeys(posts))}
    where = Source(None, (*source.path, "from"))
    return Part(f"{mark}.post_load", "foundation.posts", f"Load from the posts of {building}", [where], mark, {}, links)


def _wall_load_types(marks: Sequence[str], design: "Design") -> set[str]:
    if not marks:
        return set()
    from ..wall_line.parts import load_types as types_of

    lines = {mark: one.value for mark, one in design.elements("wall_lines").items() if mark in marks}
    uplift = {"wind_uplift"} if any(line.uplift for line in lines.values()) else set()
    return uplift | {name for mark in lines for name in types_of(design, mark)}


def _wall_weight(mark: str, source: Source, reactions: Sequence[Part], design: "Design") -> Iterator[Part]:
    """Stud walls and line loads on the same foundation are taken to be the walls held, so nothing counts twice."""
    lines, columns = design.elements("wall_lines"), design.elements("columns")
    held = [wall for wall in source.value.holds or () if wall in lines]
    if not any(line.dead_load or line.weight or line.uplift for line in (lines[wall].value for wall in held)):
        return
    bases = {f"{name}.base" for name, one in columns.items() if one.value.use in ("stud_wall", "stud")}
    links: _Links = {"receiver": mark, "walls": held}
    links["studs"] = [str(part.links["support"]) for part in reactions if part.links["support"] in bases]
    links["lines"] = ids(stated_load(mark, source, "line"))
    where, facts = Source(None, (*source.path, "holds")), {"on_strip": source.value.type == "strip"}
    yield Part(
        f"{mark}.wall_weight", "foundation.wall_weight", "Weight and uplift of the walls", [where], mark, facts, links
    )


SECTION = Section("Foundations", Foundation, parts)
