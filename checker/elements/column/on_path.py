"""The base of a column, which must be received."""

from collections.abc import Iterator, Mapping

from ...model.index import Index
from ...model.links import Role
from ...model.parts import Facts, Part, Source
from ..load_path.parts import reaction_parts
from .fields import Column


def parts(mark: str, source: Source[Column], index: Index, laid: Mapping[str, Part]) -> Iterator[Part]:
    base = f"{mark}.base"
    if not any(link.share.is_ground for link in index.to(Role.CARRIES, base)):
        return reaction_parts(base, source, index, {})
    facts: Facts = {"is_grounded": True, "s": source.at("spacing")}
    return reaction_parts(base, source, index, facts, {"axial": laid[base].links["axial"]})
