"""Sorts the loads that sheathing states by the loads of the site that they answer."""

from collections.abc import Iterator

from ...model.index import Index
from ...model.parts import Part, Source
from ..site_load.member import Member
from ..site_load.parts import member_parts
from .fields import Sheathing


def parts(mark: str, source: Source[Sheathing], index: Index) -> Iterator[Part]:
    member = Member(mark, source, "sheathing", (*source.path, "loads"), source.value.use)
    for load_type in member.expected:
        if (load := source.at("loads", load_type)).is_stated:
            member.add(load_type, load)
    return member_parts(member, index.design)
