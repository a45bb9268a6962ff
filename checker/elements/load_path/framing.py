"""What the links of a design tell of its framing: the rows under each deck, and what stands on what."""

from collections.abc import Iterator, Mapping

from ...model.design import Design
from ...model.index import Index
from ...model.links import Role
from ...model.parts import Part, Source
from ...model.tables import member_use

Laid = Mapping[str, Part]


def used_as(design: Design, *uses: str) -> dict[str, Source[object]]:
    return {mark: beam for mark, beam in design.elements("beams").items() if beam.at("use").value in uses}


def surface_of(index: Index, mark: str) -> str:
    beam = index.design.elements("beams")[mark]
    if beam.at("use").value != "truss":
        return member_use(str(beam.at("use").value or "beam")).surface
    loads = index.load_types(mark)
    is_floor = "live" in loads and loads.isdisjoint(("snow", "roof_live")) and not beam.at("pitch").value
    return "floor" if is_floor else "roof"


def rows_in(index: Index, surface: str) -> list[str]:
    beams = index.design.elements("beams")
    return [mark for mark, beam in beams.items() if beam.at("spacing").value and surface_of(index, mark) == surface]


def supports_of(laid: Laid, mark: str) -> list[str]:
    supports = laid[mark].links.get("supports", ())
    return [supports] if isinstance(supports, str) else list(supports)


def carriers(index: Index, section: str, *reactions: str) -> list[str]:
    return [mark for mark in index.holders(Role.CARRIES, *reactions) if mark in index.design.elements(section)]


def columns_under(index: Index, *reactions: str) -> list[str]:
    """Those that take the reactions, and then those straight below them."""
    found = carriers(index, "columns", *reactions)
    for column in found:
        found += (one for one in carriers(index, "columns", f"{column}.base") if one not in found)
    return found


def story_studs(index: Index) -> Iterator[tuple[str, str, str, Source[object]]]:
    """Each stud wall that frames a wall of a story, with its wall line, the story and that wall."""
    for wall in index.every(Role.STANDS_AS):
        source = index.design.elements("stories")[wall.giver].at("walls", wall.target.removeprefix(f"{wall.giver}."))
        for studs in index.held_by(Role.FRAMED_BY, wall.holder):
            if studs.target in index.design.elements("columns"):
                yield studs.target, wall.holder, wall.giver, source
