"""Lays the site out, with the building that it describes."""

from collections.abc import Iterator

from ...model.index import Index
from ...model.loading import require_load_level
from ...model.parts import Part, Source
from ...model.section import Section
from .fields import Site


def parts(mark: str, source: Source[Site], index: Index) -> Iterator[Part]:
    if source.at("wind", "cladding").value:
        require_load_level(index.design, ["wind"], source.at("wind", "cladding").path)
    yield Part(mark, "site", "Site and design data", [source])
    building = source.at("building")
    if building.value:
        yield Part(f"{mark}.building", "site.described", "Building", [building], mark, links={"site": mark})


SECTION = Section("Site and design data", Site, parts, marked=False)
