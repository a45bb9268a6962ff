"""Lays a connection out as parts: its two members and its loads."""

from collections.abc import Iterator

from ...model.design import Design
from ...model.index import Index
from ...model.links import Link, Role, giver_of
from ...model.loading import loading
from ...model.parts import Facts, Links, Part, Source, ids
from ...model.section import Section
from ..applied_load.fields import load_types
from ..applied_load.parts import received, references, stated_load
from .fields import Connection


def parts(mark: str, source: Source[Connection], index: Index) -> Iterator[Part]:
    model = source.value
    carried = list(received(mark, references(source, "carries", "from"), "applied_load.carried", "support"))
    verticals = [*stated_load(mark, source, "vertical"), *carried]
    laterals, pulls = stated_load(mark, source, "lateral"), stated_load(mark, source, "withdrawal")
    loads = [*verticals, *laterals, *pulls]
    types = load_types(model.vertical, model.lateral, model.withdrawal) | index.arriving(*model.carries or ())
    supplies = bool(index.to(Role.USES, mark))
    facts: Facts = {"loads_stated": bool(loads), "supplies": supplies}
    facts["has_two_uses"] = supplies and bool(loads) and not _is_one_tie(mark, model, index)
    if not loads:
        facts["F_unstated"] = source.at("lateral" if model.fastener else "vertical")
    links: Links = {
        "verticals": ids(verticals),
        "laterals": ids(laterals),
        "pulls": ids(pulls),
        "reactions": ids(carried),
    }
    kind, title, members = "hardware_connection", "Connection by hardware", []
    if model.fastener:
        kind, title = "dowel_connection", f"Connection by {model.fastener.type.replace('_', ' ')}s"
        members = [_member(mark, source, place) for place in ("side", "main")]
        links |= {"side": members[0].id, "main": members[1].id, "members": ids(members)}
        uplift_pulls = model.uplift_by == "withdrawal"
        only_uplift = uplift_pulls and model.gravity_by == "bearing"
        facts["pulled"] = bool(pulls) or uplift_pulls
        facts["sheared"] = bool(laterals or supplies or (verticals and not only_uplift) or not loads)
    yield Part(mark, kind, title, [source], None, facts, links, **loading(index.design, types, source.path))
    yield from members
    yield from loads


def _is_one_tie(mark: str, model: Connection, index: Index) -> bool:
    """Its only loads are reactions of the beams that name it as their tie."""
    beams = index.design.elements("beams")
    owners = [beams.get(giver_of(reaction)) for reaction in model.carries or ()]
    stated = model.vertical or model.lateral or model.withdrawal
    return not stated and all(beam and beam.at("uplift_capacity").value == mark for beam in owners)


def _member(mark: str, source: Source[Connection], place: str) -> Part:
    title, sources = f"{place.capitalize()} member", [source.at(place)]
    return Part(f"{mark}.{place}", "dowel_connection.member", title, sources, mark, {"place": place}, {"joint": mark})


def _links(mark: str, source: Source[Connection], design: Design) -> Iterator[Link]:
    return (Link(Role.TIES, mark, reaction, giver_of(reaction)) for reaction in source.value.carries or ())


SECTION = Section("Connections", Connection, parts, _links)
