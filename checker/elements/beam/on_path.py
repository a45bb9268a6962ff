"""The reactions that a beam must hand on."""

from collections.abc import Iterator, Mapping
from itertools import count, takewhile

from ...model.index import Index
from ...model.parts import Part, Source
from ..load_path.parts import reaction_parts
from .fields import Beam


def parts(mark: str, source: Source[Beam], index: Index, laid: Mapping[str, Part]) -> Iterator[Part]:
    beam = source.value
    has_tie = beam.uplift_capacity is not None or "uplift" in (beam.evidence or ())
    supports = (f"{mark}.support_{number}" for number in count(1))
    for support in takewhile(lambda name: name in laid and laid[name].owner == mark, supports):
        yield from reaction_parts(support, source, index, {"is_tied": True} if has_tie else {})
