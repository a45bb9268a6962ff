"""The types of load that reach a foundation or a connection, which takes horizontal forces as well as vertical ones."""

from collections.abc import Iterator

from ...model.index import Index
from ...model.links import giver_of
from ..beam.fields import Beam
from ..column.fields import Column


def types_arriving(index: Index, *reactions: str) -> set[str]:
    return {*index.arriving(*reactions), *(name for one in reactions for name in _sideways(index, giver_of(one)))}


def _sideways(index: Index, mark: str) -> Iterator[str]:
    """These go no farther than the first receiver, so the index does not spread them."""
    found = index.design.elements("columns").get(mark) or index.design.elements("beams").get(mark)
    member = found and found.value
    if isinstance(member, Column):
        for loads in (member.lateral, member.lateral_weak, *(member.point_loads or ())):
            yield from loads.stated() if loads else ()
    elif isinstance(member, Beam) and member.axial:
        yield from member.axial.stated()
