"""The reactions that a beam carries, and the loads that it hands on."""

from collections.abc import Iterator

from ...model.design import Design
from ...model.index import Index
from ...model.links import MAY_LIFT, Flow, Link, Share, carrying, giver_of
from ...model.parts import Facts, Source
from .fields import Beam, LineLoad


def plan_sizes(source: Source[Beam]) -> Facts:
    """The facts of a part of kind `beam.outline`."""
    overhangs = {f"a_{side}": source.at("cantilever", side).or_zero for side in ("left", "right")}
    return {"spans": source.at("spans"), **overhangs}


def links(mark: str, source: Source[Beam], design: Design) -> Iterator[Link]:
    beam = source.value
    for line in source.at("line_loads").each(LineLoad):
        if line.value.reaction:
            extent = plan_sizes(source) | {"start": line.at("start").or_zero, "end": line.at("end")}
            is_open = beam.spacing or not (beam.spans or beam.cantilever)
            yield carrying(mark, line.value.reaction, Share(None if is_open else extent))
    row: Facts | None = {"l_given": source.at("row_length")} if beam.row_length else None
    for point in beam.point_loads or ():
        if point.reaction:
            yield carrying(mark, point.reaction, Share(row, is_single=not beam.spacing, is_row=bool(beam.spacing)))


def flows(mark: str, source: Source[Beam], index: Index) -> Iterator[Flow]:
    beam = source.value
    lifts = [MAY_LIFT] if beam.cantilever or len(beam.spans or ()) > 1 else []
    yield Flow(mark, [*beam.load_types(), *lifts], map(giver_of, beam.carried()), source.at("row_length"))
