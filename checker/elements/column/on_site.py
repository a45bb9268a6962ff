"""Sorts the loads that a column states by the loads of the site that they answer."""

from collections.abc import Iterator

from ...model.index import Index
from ...model.links import Role
from ...model.parts import Facts, Part, Source
from ...reading.quantities import Quantity
from ...units import unit
from ..site_load.member import Member
from ..site_load.parts import member_parts
from .fields import Column
from .parts import tributary_facts


def parts(mark: str, source: Source[Column], index: Index) -> Iterator[Part]:
    column, spacing, tributary = source.value, source.at("spacing"), source.at("axial", "tributary")
    is_outer = any(index.to(Role.CLAD_BY, line) for line in index.holders(Role.FRAMED_BY, mark))
    member = Member(mark, source, column.use or "column", (*source.path, "axial"), "wall" if is_outer else None)
    member.sizes = tributary_facts(source) | {"s": spacing, "l_row": source.at("length")}
    is_area = "A_given" in member.sizes
    for load_type in column.axial.stated() if column.axial else ():
        load, sizes = source.at("axial", load_type).of(Quantity), Facts()
        is_force = load.value.dimension == unit("lbf").dimension
        if is_area and is_force:
            sizes = {"area": tributary}
        elif tributary.value and not is_area and (spacing.value or not is_force):
            sizes = {"width": tributary, "s": spacing} if is_force else {"width": tributary}
        member.add(load_type, load, sizes)
    member.expect_roof_loads()
    for group in ("lateral", "lateral_weak"):
        if (wind := source.at(group, "wind")).is_stated:
            member.add("wall_wind", wind, {"width": spacing} if spacing.value else None, shared=False)
    if any(point.wind is not None for point in column.point_loads or ()):
        member.opaque.add("wall_wind")
    return member_parts(member, index.design)
