"""Lays out what a site asks of each beam, column and sheathing, and the loads that the member states against it."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from typing import TYPE_CHECKING, NamedTuple

from ..elements.beam.fields import Beam, is_area_load
from ..elements.beam.loads import TOLERANCE_IN
from ..errors import FieldPath
from ..model.from_site import FromSite
from ..model.parts import Fact, Part, Source
from ..units import unit
from .reactions import carried_load_types
from .story_links import outer_stud_walls

if TYPE_CHECKING:
    from ..model.design import Design

ROOF_USES = ("rafter", "hip_rafter", "ridge_beam", "roof_beam", "purlin")
# What a roof must take. Wind toward a roof is left out: beside snow or roof live load it does not govern.
_ON_A_ROOF = ("snow", "roof_live", "wind_uplift")
_WEIGHTS_ON_A_ROOF = {"snow", "roof_live"}
_FLOOR_USES = ("floor_joist", "floor_girder")
_COMPONENTS = ("rafter", "purlin", "girt", "stud_wall", "stud", "sheathing")
_TITLES = {
    "snow": "Snow",
    "roof_live": "Roof live load",
    "live": "Floor live load",
    "wind": "Wind toward the roof",
    "wind_uplift": "Wind uplift",
    "wall_wind": "Wind on the wall",
}
_INPUT_BY_DIMENSION = {unit(name).dimension: key for name, key in (("psf", "q"), ("plf", "w"), ("lbf", "F"))}

_Links = dict[str, str | Sequence[str]]


class _Figure(NamedTuple):
    """A stated load and the sizes that turn it into a pressure. `shared` loads lie on the same surface and add up."""

    load: Source
    sizes: dict[str, Fact]
    shared: bool = True


@dataclass
class _Member:
    """`loads` is the field that holds its loads. `opaque` are the demands with a load that is no pressure, and
    `patchy` those that leave some of the member bare. `area` is of roof on one span, `extent` on all of them."""

    mark: str
    source: Source
    use: str
    loads: FieldPath
    expected: tuple[str, ...] = ()
    carried: set[str] = field(default_factory=set)
    slope: Source | None = None
    area: float = 0.0
    extent: float = 0.0
    figures: dict[str, list[_Figure]] = field(default_factory=dict)
    opaque: set[str] = field(default_factory=set)
    patchy: set[str] = field(default_factory=set)

    def demand(self, load_type: str, load: float) -> str:
        if self.use == "girt" and "wind" in load_type:
            return "wall_wind"
        return "wind_uplift" if load_type == "wind" and load < 0 else load_type

    def add(self, load_type: str, load: Source, sizes: dict[str, Fact] | None, shared: bool = True) -> None:
        """With no `sizes`, only an area load can be compared."""
        demand = self.demand(load_type, load.value)
        if demand not in _TITLES:
            return
        if is_area_load(load.value) or sizes:
            self.figures.setdefault(demand, []).append(_Figure(load, sizes or {}, shared and demand != "wall_wind"))
        else:
            self.opaque.add(demand)

    def has_own_roof(self) -> bool:
        return any(self.figures.get(demand) for demand in _WEIGHTS_ON_A_ROOF)

    def expect_roof_loads(self) -> None:
        """An area that takes one load of a roof takes them all, whatever else the member carries."""
        if self.has_own_roof():
            self.expected = (*self.expected, *_ON_A_ROOF)
            self.carried -= set(_ON_A_ROOF)


def building_of(design: "Design") -> _Links:
    """The link to the building whose outline gives the members their loads."""
    frames = list(design.elements("post_frames"))
    if design.elements("site")["site"].value.building:
        return {"building": "site.building"}
    return {"building": frames[0]} if len(frames) == 1 else {}


def taking_site_load(part: Part, design: "Design") -> Part:
    facts = {name: fact for name, fact in part.facts.items() if name not in ("q", "q_end", "q_given")}
    if part.kind == "beam.load":
        is_girt = design.elements("beams")[str(part.owner)].value.use == "girt"
        kind, demand = "site_load.on_beam", "wall_wind" if is_girt and "wind" in str(facts["type"]) else facts["type"]
    else:
        kind, demand = "site_load.on_column", facts["action"] if facts["axis"] == "axial" else "wall_wind"
    return replace(part, kind=kind, facts=facts, links={**part.links, "demand": f"{part.owner}.site_{demand}"})


def member_parts(design: "Design") -> Iterator[Part]:
    for member in _members(design):
        yield from _parts(member, design)


def roof_area(design: "Design", longest_row: float) -> float | None:
    """The area in plan whose snow or roof live load the members state; None if one of them states it with no area."""
    total = 0.0
    for member in _members(design):
        if member.use != "sheathing" and member.has_own_roof():
            model = member.source.value
            row = model.row_length if isinstance(model, Beam) else model.length
            total += member.extent * ((row or longest_row) / model.spacing if model.spacing else 1)
        elif member.opaque & _WEIGHTS_ON_A_ROOF:
            return None
    return total


def _members(design: "Design") -> Iterator[_Member]:
    for section, read in (("beams", _beam), ("columns", _column), ("sheathing", _sheathing)):
        for mark, source in design.elements(section).items():
            yield read(mark, source, design)


def _beam(mark: str, source: Source, design: "Design") -> _Member:
    beam: Beam = source.value
    if beam.use == "truss":
        return _truss(mark, source)
    member = _Member(mark, source, beam.use or "beam", (*source.path, "loads"))
    expected = {"girt": ("wall_wind",)} | dict.fromkeys(_FLOOR_USES, ("live",))
    member.expected = _ON_A_ROOF if beam.use in ROOF_USES else expected.get(member.use, ())
    member.carried = carried_load_types(design, beam.carried())
    member.slope = source.at("pitch" if beam.roof_pitch is None and beam.use != "hip_rafter" else "roof_pitch")
    width = source.at("spacing" if beam.tributary is None else "tributary")
    is_even = width.value and beam.use in (*ROOF_USES, "girt", *_FLOOR_USES)
    length, roof_width = beam_length(beam), 0.0
    covered: dict[str, list[tuple[float, float]]] = {}
    for entry in (source.at("loads"), *source.at("line_loads").each()):
        line = entry.value
        own_width, taper = getattr(line, "tributary", None), getattr(line, "at_end", None)
        start, stop = getattr(line, "start", None) or 0.0, getattr(line, "end", None)
        is_whole = not start and stop is None
        for load_type in line.stated() if line else ():
            ends = [entry.at(load_type), *([entry.at("at_end", load_type)] if taper else [])]
            load = min((end for end in ends if end.value is not None), key=lambda end: abs(end.value))
            sizes: dict[str, Fact] = {"width": width} if is_even and is_whole and not taper else {}
            if is_whole and own_width is None:
                member.add(load_type, load, sizes)
            # A load on a part of the member's own width lies on top of its uniform load, as a drift does.
            elif own_width is not None or not _has_uniform(beam, load_type):
                member.add(load_type, load, None, shared=False)
            covered.setdefault(member.demand(load_type, load.value), []).append((start, stop or length))
            widest = max(own_width or width.value or 0.0, getattr(taper, "tributary", None) or 0.0)
            if load_type in _WEIGHTS_ON_A_ROOF:
                member.extent = max(member.extent, widest * length)
            if load_type == "roof_live" and is_whole and not taper:
                roof_width = max(roof_width, widest)
    for point in source.at("point_loads").each():
        for load_type in point.value.stated():
            member.add(load_type, point.at(load_type), None)
    member.area = roof_width * min(beam.spans or [0.0])
    is_narrow = beam.tributary and beam.spacing and beam.tributary + TOLERANCE_IN < beam.spacing
    for demand in (covered.keys() & member.expected) - member.carried:
        if is_narrow or not _covers(covered[demand], length):
            member.patchy.add(demand)
    if beam.use not in _FLOOR_USES:
        member.expect_roof_loads()
    if beam.use in (*ROOF_USES, "girt", "ceiling_joist"):
        _only_from_site(member, "live")
    return member


def beam_length(beam: Beam) -> float:
    overhangs = (beam.cantilever.left, beam.cantilever.right) if beam.cantilever else ()
    return float(sum(filter(None, (*(beam.spans or ()), *overhangs))))


def _covers(stretches: Sequence[tuple[float, float]], length: float) -> bool:
    reached = 0.0
    for start, stop in sorted(stretches):
        if start <= reached + TOLERANCE_IN:
            reached = max(reached, stop)
    return reached + TOLERANCE_IN >= length


def _has_uniform(beam: Beam, load_type: str) -> bool:
    whole = [line for line in beam.line_loads or () if not line.start and line.end is None and not line.tributary]
    return any(
        load_type in loads.stated() and not getattr(loads, "at_end", None) for loads in (beam.loads, *whole) if loads
    )


def _only_from_site(member: _Member, demand: str) -> None:
    """Leaves out the stated loads of a type that the site does not settle for this member."""
    member.figures[demand] = [one for one in member.figures.get(demand, ()) if isinstance(one.load.value, FromSite)]
    member.opaque.discard(demand)


def _truss(mark: str, source: Source) -> _Member:
    truss: Beam = source.value
    member = _Member(mark, source, "truss", (*source.path, "reactions", 0), slope=source.at("pitch"))
    types = truss.load_types()
    is_roof = truss.pitch or "live" not in types or types.intersection(_ON_A_ROOF)
    member.expected = _ON_A_ROOF if is_roof else ("live",)
    reactions = source.at("reactions").each()
    # Each end of a simple span takes half of it. Over more supports only the sum is known.
    is_simple = len(truss.spans or ()) == 1 and len(reactions) == 2
    sizes: dict[str, Fact] = {}
    if truss.spacing and truss.spans:
        sizes = {"width": source.at("spacing"), "length": sum(truss.spans) / (2 if is_simple else 1)}
        member.area, member.extent = truss.spacing * min(truss.spans), truss.spacing * sum(truss.spans)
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
        _only_from_site(member, "live")
    return member


def _column(mark: str, source: Source, design: "Design") -> _Member:
    member = _Member(mark, source, source.value.use or "column", (*source.path, "axial"))
    axial, spacing = source.at("axial"), source.at("spacing")
    tributary = axial.at("tributary")
    is_area = tributary.value is not None and tributary.value.dimension == unit("ft^2").dimension
    for load_type in axial.value.stated() if axial.value else ():
        load, sizes = axial.at(load_type), dict[str, Fact]()
        is_force = load.value.dimension == unit("lbf").dimension
        if is_area and is_force:
            sizes = {"area": tributary}
        elif tributary.value and not is_area and (spacing.value or not is_force):
            sizes = {"width": tributary, "length": spacing} if is_force else {"width": tributary}
        member.add(load_type, load, sizes)
    member.area = member.extent = (tributary.value or 0.0) * (1.0 if is_area else spacing.value or 0.0)
    member.expected = ("wall_wind",) if mark in outer_stud_walls(design) else ()
    member.expect_roof_loads()
    for group in ("lateral", "lateral_weak"):
        if (wind := source.at(group, "wind")).value is not None:
            member.add("wall_wind", wind, {"width": spacing} if spacing.value else None, shared=False)
    if any(point.wind is not None for point in source.value.point_loads or ()):
        member.opaque.add("wall_wind")
    return member


def _sheathing(mark: str, source: Source, design: "Design") -> _Member:
    member = _Member(mark, source, "sheathing", (*source.path, "loads"))
    member.expected = {"roof": _ON_A_ROOF, "floor": ("live",)}.get(source.value.use, ())
    for load_type in member.expected:
        if (load := source.at("loads", load_type)).value is not None:
            member.add(load_type, load, None)
    return member


def _parts(member: _Member, design: "Design") -> Iterator[Part]:
    site = design.elements("site")["site"]
    has_data = dict.fromkeys(_TITLES, site.value.wind is not None)
    has_data |= {"snow": bool(site.value.snow), "roof_live": True, "live": site.value.floor_live is not None}
    demands = [
        demand
        for demand in _TITLES
        if _takes_site(member.figures.get(demand, ()))
        or (has_data[demand] and (member.figures.get(demand) or demand in member.opaque or _lacks(member, demand)))
    ]
    links: _Links = {"site": "site", **building_of(design)}
    if _WEIGHTS_ON_A_ROOF.intersection(demands):
        facts: dict[str, Fact] = {"use": member.use, "A_t": member.area}
        facts["theta_given"] = member.slope or Source(None, member.source.path)
        roof = f"{member.mark}.site_roof"
        yield Part(roof, "site_load.roof", "The roof that it carries", [member.source], member.mark, facts, links)
        links = {**links, "roof": roof}
    for demand in demands:
        yield from _demand(member, demand, links, site)


def _takes_site(figures: Sequence[_Figure]) -> bool:
    return any(isinstance(figure.load.value, FromSite) for figure in figures)


def _lacks(member: _Member, demand: str) -> bool:
    has_load = member.figures.get(demand) or demand in member.opaque or demand in member.carried
    return demand in member.expected and not has_load


def _demand(member: _Member, demand: str, links: _Links, site: Source) -> Iterator[Part]:
    own, title = f"{member.mark}.site_{demand}", _TITLES[demand]
    figures = member.figures.get(demand, [])
    shared = [figure for figure in figures if figure.shared]
    compared = [
        figure for figure in figures if not _takes_site(shared if figure.shared else [figure])
    ]  # What adds to the site's own load cannot fall short of it.
    ids = [f"{own}_{number}" for number in range(1, len(compared) + 1)]
    cladding = {"wind": "roof", "wind_uplift": "roof_uplift", "wall_wind": "wall"}.get(demand)
    if (member.use, demand) == ("truss", "wind_uplift"):
        cladding = None
    facts: dict[str, Fact] = {
        "action": demand,
        "use": member.use,
        "is_component": member.use in _COMPONENTS,
        "is_lacking": _lacks(member, demand),
        "is_opaque": demand in member.patchy or (demand in member.opaque and not shared and not _takes_site(figures)),
        "is_floor": "live" in member.expected,
        "is_justified": "lighter_load" in (getattr(member.source.value, "evidence", None) or ()),
        "has_snow": not _lacks(member, "snow"),
        "has_figure": cladding is None or site.at("wind", "cladding", cladding).value is not None,
    }
    groups = {
        name: [one for one, figure in zip(ids, compared, strict=True) if figure.shared == is_shared]
        for name, is_shared in (("together", True), ("apart", False))
    }
    where = Source(None, (*member.loads, demand))
    if demand == "wall_wind":
        where = Source(None, (*member.source.path, "loads" if member.use == "girt" else "lateral", "wind"))
    yield Part(own, "site_load.demand", f"{title} from the site", [where], member.mark, facts, {**links, **groups})
    for one, (load, sizes, _) in zip(ids, compared, strict=True):
        stated = {_INPUT_BY_DIMENSION[load.value.dimension]: load, **sizes}
        stated["sense"] = -1.0 if "wind" in demand and load.value < 0 else 1.0
        yield Part(one, "site_load.figure", f"{title} stated", [load], member.mark, stated)
