"""Sorts the loads that a beam or truss states by the loads of the site that they answer."""

from collections.abc import Iterator

from ...model.index import Index
from ...model.parts import Facts, Part, Source
from ...model.tables import demanded_on, member_use
from ..site_load.member import ROOF_WEIGHTS, Member
from ..site_load.parts import member_parts
from .fields import Beam, Forces, LineLoad, PointLoad, SpreadLoads
from .links import plan_sizes
from .loads import covers, far_end


def parts(mark: str, source: Source[Beam], index: Index) -> Iterator[Part]:
    member = _truss(mark, source) if source.value.use == "truss" else _beam(mark, source, index)
    member.sizes = plan_sizes(source) | {"s": source.at("spacing"), "l_row": source.at("row_length")}
    return member_parts(member, index.design)


def _beam(mark: str, source: Source[Beam], index: Index) -> Member:
    beam = source.value
    member = Member(mark, source, beam.use or "beam", (*source.path, "loads"))
    member.carried = set(index.arriving(*beam.carried()))
    member.slope = source.at("pitch" if beam.roof_pitch is None and beam.use != "hip_rafter" else "roof_pitch")
    length, covered = far_end(beam) or 0.0, dict[str, list[tuple[float, float]]]()
    uniform = [source.at("loads").of(SpreadLoads)] if beam.loads else []
    for entry in (*uniform, *source.at("line_loads").each(LineLoad)):
        line = entry.value if isinstance(entry.value, LineLoad) else None
        for demand in _add_spread(member, source, entry, line):
            covered.setdefault(demand, []).append((line.start or 0.0, line.end or length) if line else (0.0, length))
    for point in source.at("point_loads").each(PointLoad):
        for load_type in point.value.stated():
            member.add(load_type, point.at(load_type))
    for demand in (covered.keys() & member.expected) - member.carried:
        widths: Facts = {"b_given": source.at("tributary"), "s": source.at("spacing")}
        member.spread[demand] = widths | {"has_gap": not covers(covered[demand], length)}
    surface = member_use(member.use).surface
    if surface != "floor":
        member.expect_roof_loads()
    if surface in ("roof", "wall", "ceiling"):
        member.only_from_site("live")
    return member


def _add_spread(member: Member, source: Source[Beam], entry: Source[SpreadLoads], line: LineLoad | None) -> list[str]:
    """Returns the demands that the entry answers."""
    beam = source.value
    width = source.at("spacing" if beam.tributary is None else "tributary")
    own_width, taper = (line.tributary, line.at_end) if line else (None, None)
    is_whole = not line or (not line.start and line.end is None)
    is_even = is_whole and not taper
    sizes: Facts = {"width": width} if width.value and is_even and member.expected else {}
    widths = [entry.at("tributary") if own_width else width, *([entry.at("at_end", "tributary")] if taper else [])]
    demands = []
    for load_type in entry.value.stated():
        ends = [entry.at(load_type), *([entry.at("at_end", load_type)] if taper else [])]
        load = min((end for end in ends if end.is_stated), key=lambda end: abs(end.figure))
        if is_whole and own_width is None:
            member.add(load_type, load, sizes)
        # A load on a part of the member's own width lies on top of its uniform load, as a drift does.
        elif own_width is not None or not _has_uniform(beam, load_type):
            member.add(load_type, load, shared=False)
        demands.append(member.demand(load_type, load.figure))
        for one in (one for one in widths if one.is_stated and load_type in ROOF_WEIGHTS):
            member.widths[one] = member.widths.get(one, False) or (is_even and load_type == "roof_live")
    return demands


def _has_uniform(beam: Beam, load_type: str) -> bool:
    lines = (one for one in beam.line_loads or () if not (one.start or one.tributary or one.at_end) and one.end is None)
    return any(load_type in loads.stated() for loads in (beam.loads, *lines) if loads)


def _truss(mark: str, source: Source[Beam]) -> Member:
    truss, types = source.value, source.value.load_types()
    is_roof = truss.pitch or "live" not in types or types.intersection(demanded_on("roof"))
    surface = "roof" if is_roof else "floor"
    member = Member(mark, source, "truss", (*source.path, "reactions", 0), surface, source.at("pitch"))
    reactions = source.at("reactions").each(Forces)
    is_simple = len(truss.spans or ()) == 1 and len(reactions) == 2
    sizes: Facts = {}
    if truss.spacing and truss.spans:
        sizes = {"width": source.at("spacing"), "spans": source.at("spans"), "is_one_end": is_simple}
        member.widths[source.at("spacing")] = True
    at_each = []
    for reaction in reactions:
        stated = reaction.value.stated()
        at_each.append({member.demand(load_type, load) for load_type, load in stated.items()})
        for load_type in stated:
            member.add(load_type, reaction.at(load_type), sizes, shared=not is_simple)
    for number, demands in enumerate(at_each if is_simple else ()):
        if bare := at_each[1 - number].intersection(member.expected) - demands:
            member.loads = reactions[number].path
            member.figures = {name: figures for name, figures in member.figures.items() if name not in bare}
            member.opaque -= bare
    if is_roof:
        member.only_from_site("live")
    return member
