"""Lays the site out, with the building that it describes."""

from collections.abc import Iterator

from ...model.index import Index
from ...model.loading import require_load_level
from ...model.parts import Facts, Part, Source
from ...model.section import Section
from .fields import Site
from .systems import gravity_support_named, system_named


def parts(mark: str, source: Source[Site], index: Index) -> Iterator[Part]:
    if source.at("wind", "cladding").value:
        require_load_level(index.design, ["wind"], source.at("wind", "cladding").path)
    system = str(source.at("seismic", "system").value or "")
    facts: Facts = {"system_kind": system_named(system), "system_support": gravity_support_named(system)}
    facts["has_building"] = bool(source.value.building or index.design.elements("post_frames"))
    foundations, stories, walls = (
        index.design.elements(name).values() for name in ("foundations", "stories", "wall_lines")
    )
    facts["is_on_soil"] = any(one.at("soil", "soil_class").value in ("3", "4", "5") for one in foundations)
    facts["looks_occupied"] = any(one.at("above").value for one in stories) or any(
        one.at("occupancy").value == "dwelling" for one in walls
    )
    yield Part(mark, "site", "Site and design data", [source], facts=facts)
    building = source.at("building")
    if building.value:
        yield Part(f"{mark}.building", "site.described", "Building", [building], mark, links={"site": mark})


SECTION = Section("Site and design data", Site, parts, marked=False)
