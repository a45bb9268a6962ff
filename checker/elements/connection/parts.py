"""Lays a connection out as parts: its two members and its loads."""

from collections.abc import Iterator, Sequence
from typing import TYPE_CHECKING

from ...building.reactions import carried_load_types
from ...model.capacities import connections_in_use
from ...model.loads import loading
from ...model.parts import Fact, Part, Source
from .. import Section
from ..applied_load.fields import load_types
from ..applied_load.parts import ids, received, references, stated_load
from .fields import Connection

if TYPE_CHECKING:
    from ...model.design import Design


def parts(mark: str, source: Source, design: "Design") -> Iterator[Part]:
    model: Connection = source.value
    carried = list(received(mark, references(source, "carries", "from"), "applied_load.carried", "support"))
    verticals = [*stated_load(mark, source, "vertical"), *carried]
    laterals, pulls = stated_load(mark, source, "lateral"), stated_load(mark, source, "withdrawal")
    loads = [*verticals, *laterals, *pulls]
    types = load_types(model.vertical, model.lateral, model.withdrawal) | carried_load_types(
        design, model.carries or []
    )
    supplies = mark in connections_in_use(design)
    facts: dict[str, Fact] = {"loads_stated": bool(loads), "supplies": supplies}
    facts["has_two_uses"] = supplies and bool(loads) and not _is_one_tie(mark, model, design)
    if not loads:
        facts["F_unstated"] = source.at("lateral" if model.fastener else "vertical")
    links: dict[str, str | Sequence[str]] = {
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
    yield Part(mark, kind, title, [source], None, facts, links, **loading(design, types, source.path))
    yield from members
    yield from loads


def _is_one_tie(mark: str, model: Connection, design: "Design") -> bool:
    """Its only loads are reactions of the beams that name it as their tie."""
    beams = design.elements("beams")
    owners = [beams.get(reaction.rpartition(".")[0]) for reaction in model.carries or ()]
    stated = model.vertical or model.lateral or model.withdrawal
    return not stated and all(beam and beam.value.uplift_capacity == mark for beam in owners)


def _member(mark: str, source: Source, place: str) -> Part:
    title, sources = f"{place.capitalize()} member", [source.at(place)]
    return Part(f"{mark}.{place}", "dowel_connection.member", title, sources, mark, {"place": place}, {"joint": mark})


SECTION = Section("Connections", Connection, parts)
