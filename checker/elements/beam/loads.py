"""Lays the loads of a beam out as parts: one for each figure, and for each type of a reaction that it carries."""

from collections.abc import Iterator
from typing import TYPE_CHECKING

from ...building.reactions import carried_load_types
from ...model.loads import LOAD_SYMBOLS
from ...model.parts import Fact, Part, Source
from ...reading.validation import FieldError
from .fields import Beam, LineLoad, PointLoad, is_area_load

if TYPE_CHECKING:
    from ...model.design import Design

# Positions typed in rounded SI units still find the end of the member.
TOLERANCE_IN = 0.05
# These may lie on some spans and not on others, so their reactions have a least figure too.
_PATTERNED = ("live", "roof_live", "snow")
# Any one of these will do. Older codes call a roof's live load simply live.
_IMPLIED: dict[str | None, tuple[str, ...]] = {
    **dict.fromkeys(("floor_joist", "floor_girder"), ("live",)),
    **dict.fromkeys(("rafter", "hip_rafter", "ridge_beam", "roof_beam", "purlin"), ("snow", "roof_live", "live")),
}


def spoken(load_type: str) -> str:
    return load_type.replace("_", " ")


class BeamLoads:
    """`is_uniform` while every load covers the whole member evenly; `may_lift` once one can act upward."""

    def __init__(self, mark: str, source: Source, design: "Design", length: float | None) -> None:
        self.mark, self.source, self.design, self.length = mark, source, design, length
        self.is_uniform, self.may_lift = True, False
        self.parts = list(self._all())

    def of_type(self, load_type: str) -> list[str]:
        return [part.id for part in self.parts if part.facts["type"] == load_type]

    def lacking(self) -> list[str]:
        """Types of load absent from a floor or roof that area loads describe. A line load is a finished take-off."""
        beam: Beam = self.source.value
        if not (beam.loads and any(map(is_area_load, beam.loads.stated().values()))) or beam.use == "girt":
            return []
        present = {part.facts["type"] for part in self.parts if part.facts["form"] != "self_weight"}
        needs = [("dead",), *([_IMPLIED[beam.use]] if beam.use in _IMPLIED else [])]
        return [either[0] for either in needs if present.isdisjoint(either)]

    def place(self, position: Source) -> Source:
        """Refuses a position off the member."""
        if self.length is None:
            raise FieldError("A position is given, but no spans.", "Add `spans`.", *self._within(position))
        if position.value > self.length + TOLERANCE_IN:
            cause = f"This is beyond the end of the member, which is {self.length / 12:g} ft long on plan."
            raise FieldError(cause, "Measure from the left end, with any cantilever.", *self._within(position))
        return position if position.value <= self.length else Source(self.length, position.path)

    def _within(self, field: Source) -> tuple[str | int, ...]:
        return field.path[len(self.source.path) :]

    def _all(self) -> Iterator[Part]:
        beam: Beam = self.source.value
        loads = self.source.at("loads")
        if beam.loads and beam.loads.stated():
            yield from self._spread("", loads, {"start": 0.0})
        elif not (beam.line_loads or beam.point_loads):
            # With no load at all the checks must ask for one, and not pass on the member's own weight.
            none = Source(None, loads.path)
            yield self._part("", "dead", none, {"form": "line", "w_given": none, "w_end_given": none, "start": 0.0})
        for number, line in enumerate(self.source.at("line_loads").each(), 1):
            name, extent = f"line_{number}_", self._extent(line)
            if line.value.reaction:
                yield from self._carried(name, line, extent | {"form": "carried_line"})
            else:
                yield from self._spread(name, line, extent)
        for number, point in enumerate(self.source.at("point_loads").each(), 1):
            yield from self._point(f"point_{number}_", point)
        if beam.self_weight != "included":
            facts: dict[str, Fact] = {"type": "dead", "form": "self_weight", "start": 0.0}
            links = {"beam": self.mark}
            yield Part(f"{self.mark}.self_weight", "beam.load", "Own weight", [self.source], self.mark, facts, links)

    def _extent(self, line: Source) -> dict[str, Fact]:
        ends = {key: self.place(line.at(key)) for key in ("start", "end") if getattr(line.value, key) is not None}
        start = ends["start"].value if "start" in ends else 0.0
        end = ends["end"].value if "end" in ends else self.length
        if end is not None and end - start <= TOLERANCE_IN:
            raise FieldError("The load does not end beyond its start.", "Correct start or end.", *self._within(line))
        self.is_uniform &= start == 0 and end == self.length and not line.value.at_end
        return {"start": 0.0, **ends}

    def _spread(self, prefix: str, entry: Source, extent: dict[str, Fact]) -> Iterator[Part]:
        is_line = isinstance(entry.value, LineLoad)
        widths = [*([entry.at("tributary")] if is_line else []), self.source.at("tributary"), self.source.at("spacing")]
        in_row = self.source.value.use in ("floor_joist", "ceiling_joist", "rafter", "purlin", "girt")
        width = next((one for one in widths if one.value is not None), widths[-1 if in_row else -2])

        def at_end(key: str, otherwise: Source) -> Source:
            tapered = entry.at("at_end", key) if is_line else otherwise
            return otherwise if tapered.value is None else tapered

        for load_type in entry.value.stated():
            first = entry.at(load_type)
            last = at_end(load_type, first)
            facts: dict[str, Fact] = {"form": "line", "w_given": first, "w_end_given": last}
            if is_area_load(first.value):
                facts = {"form": "area", "q": first, "q_end": last, "width": width}
                facts["width_end"] = at_end("tributary", width)
            yield self._part(prefix, load_type, entry, facts | extent, first.value, last.value)

    def _point(self, prefix: str, point: Source) -> Iterator[Part]:
        self.is_uniform = False
        at = self.place(point.at("at"))
        extent: dict[str, Fact] = {"start": at, "end": at}
        if point.value.reaction:
            yield from self._carried(prefix, point, extent | {"form": "carried_point"})
        for load_type, force in point.value.stated().items():
            yield self._part(
                prefix, load_type, point, extent | {"form": "point", "P_given": point.at(load_type)}, force
            )

    def _carried(self, prefix: str, entry: Source, facts: dict[str, Fact]) -> Iterator[Part]:
        reaction = entry.value.reaction
        types = carried_load_types(self.design, [reaction]) | {"dead"}
        self.may_lift = True
        for load_type in (name for name in LOAD_SYMBOLS if name in types):
            yield self._part(prefix, load_type, entry, facts | {"is_least": False}, reaction=reaction)
        patterned = [name for name in _PATTERNED if name in types]
        for load_type in patterned if patterned and _may_pull_up(self.design, reaction) else ():
            self.is_uniform = False
            yield self._part(f"{prefix}least_", load_type, entry, facts | {"is_least": True}, reaction=reaction)

    def _part(
        self, prefix: str, load_type: str, entry: Source, facts: dict[str, Fact], *figures: float, reaction: str = ""
    ) -> Part:
        is_turned = load_type == "wind_uplift" and any(figure > 0 for figure in figures)
        self.may_lift |= is_turned or load_type == "seismic" or any(figure < 0 for figure in figures)
        self.is_uniform &= load_type != "seismic"
        title = f"{spoken(prefix + load_type).capitalize()}{f', from {reaction}' if reaction else ''}"
        facts = facts | {"type": load_type, "is_turned": is_turned}
        links = {"beam": self.mark} | ({"source": reaction} if reaction else {})
        if isinstance(entry.value, PointLoad) and entry.value.footprint:
            links["action"] = f"{self.mark}.all_{load_type}"
        return Part(f"{self.mark}.{prefix}{load_type}", "beam.load", title, [entry], self.mark, facts, links)


def _may_pull_up(design: "Design", reaction: str) -> bool:
    """Whether gravity can lift the reaction: only through a continuous or cantilevered beam somewhere above it."""
    waiting, seen = [reaction], set()
    while waiting:
        mark = waiting.pop().rpartition(".")[0]
        if mark not in seen:
            seen.add(mark)
            building = design.elements("post_frames").get(mark.removesuffix(".purlin"))
            if building and (building.at("purlins", "continuous_over").value or 1) > 1:
                return True
            for model in (elements[mark].value for elements in design.sections.values() if mark in elements):
                if isinstance(model, Beam) and (model.cantilever or len(model.spans or ()) > 1):
                    return True
                waiting += model.carried() if hasattr(model, "carried") else ()
    return False
