"""Adds the parts that join the elements of a design into a building: loads from the site, and the load path."""

from collections.abc import Iterator
from typing import TYPE_CHECKING

from ..errors import quoted
from ..model.from_site import FromSite
from ..model.parts import Part, Source

if TYPE_CHECKING:
    from ..model.design import Design


def joined(design: "Design", parts: dict[str, Part]) -> list[Part]:
    elements = [_site_load(part, design) for part in parts.values()]
    added = list(_added(design, parts))
    for part in added:
        if part.id in parts:
            raise design.error(parts[part.id].path, f"The mark {quoted(part.id)} is reserved.", "Use another.")
    return [*elements, *added]


def _added(design: "Design", parts: dict[str, Part]) -> Iterator[Part]:
    if design.elements("site"):
        from .site_lateral import lateral_parts
        from .site_members import member_parts

        yield from member_parts(design)
        yield from lateral_parts(design)
    if design.elements("site") or design.elements("load_path"):
        from .whole_building import path_parts

        yield from path_parts(design, parts)


def _site_load(part: Part, design: "Design") -> Part:
    """A load written as `site` gets its figure from the member's demand of that type."""
    stated = part.facts.get("q") or part.facts.get("q_given")
    if not (isinstance(stated, Source) and isinstance(stated.value, FromSite)):
        return part
    if not design.elements("site"):
        raise design.error(stated.path, "The design has no site.", "Add a `site` section, or give the load a figure.")
    from .site_members import taking_site_load

    return taking_site_load(part, design)
