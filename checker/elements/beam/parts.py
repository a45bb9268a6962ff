"""Lays a beam out as parts: its loads, the edges of its spans, its supports, notches and holes."""

from collections.abc import Iterator
from typing import TYPE_CHECKING, NamedTuple

from ...building.reactions import named_reactions
from ...model.capacities import connection_link, stated_figure
from ...model.loads import LOAD_SYMBOLS, loading, require_load_level
from ...model.parts import Fact, Part, Source
from ...reading.validation import FieldError
from .. import Section
from .fields import Beam
from .loads import BeamLoads, spoken

if TYPE_CHECKING:
    from ...model.design import Design

SHORTEST_SPAN_IN = 1.0


class _Span(NamedTuple):
    name: str
    length: Source
    is_cantilever: bool


class _Layout:
    """A plain beam has closed forms, and so no edges."""

    def __init__(self, mark: str, source: Source, design: "Design") -> None:
        self.mark, self.source, self.design = mark, source, design
        self.model: Beam = source.value
        self.spans = list(self._spans())
        self.support_count = len(self.model.spans or [None]) + 1
        length = sum(span.length.value for span in self.spans) if self.model.spans else None
        self.loads = BeamLoads(mark, source, design, length)
        self.actions = {name: f"{mark}.all_{name}" for name in LOAD_SYMBOLS if self.loads.of_type(name)}
        is_cut = self.model.notches or self.model.holes
        self.is_even_span = len(self.spans) == 1 and self.loads.is_uniform
        self.is_plain = self.is_even_span and not is_cut

    def parts(self) -> Iterator[Part]:
        members = {
            "edges": list(self._edges()),
            "supports": list(self._supports()),
            "notches": list(self._notches()),
            "holes": list(self._holes()),
        }
        yield self._beam({link: [part.id for part in parts] for link, parts in members.items()})
        yield from self.loads.parts
        for name, action in self.actions.items():
            links = {"beam": self.mark, "loads": self.loads.of_type(name)}
            yield Part(
                action, "beam.action", f"All {spoken(name)} load", [self.source], self.mark, {"type": name}, links
            )
        for name in self.loads.lacking():
            field = self.source.at("loads", name)
            yield self._part(f"unstated_{name}", "beam.unstated_load", field, {"q": field})
        for parts in (*members.values(), self._heel(), self._cantilevers(), self._footprints()):
            yield from parts

    def _part(self, name: str, kind: str, source: Source, facts: dict[str, Fact], **links: str | list[str]) -> Part:
        title = spoken(name).capitalize()
        return Part(f"{self.mark}.{name}", kind, title, [source], self.mark, facts, {"beam": self.mark, **links})

    def _spans(self) -> Iterator[_Span]:
        inner = self.source.at("spans").each() or [self.source.at("spans")]
        left, right = (self.source.at("cantilever", side) for side in ("left", "right"))
        spans = [_Span(f"span_{number}", length, False) for number, length in enumerate(inner, 1)]
        for span in (_Span("cantilever_left", left, True), *spans, _Span("cantilever_right", right, True)):
            if span.length.value and span.length.value < SHORTEST_SPAN_IN:
                at = span.length.path[len(self.source.path) :]
                raise FieldError(f"This is under {SHORTEST_SPAN_IN:g} in.", "Check the unit.", *at)
            if span.length.value or not span.is_cantilever:
                yield span

    def _beam(self, members: dict[str, list[str]]) -> Part:
        model, source = self.model, self.source
        tie = source.at("uplift_capacity")
        facts: dict[str, Fact] = {
            "is_even_span": self.is_even_span,
            "is_plain": self.is_plain,
            "is_multispan": len(self.spans) > 1,
            "is_tilted": model.use == "girt" or (model.use == "purlin" and model.roof_pitch is not None),
            "is_paired": model.ridge == "board",
            "T_given": stated_figure(tie),
        }
        for side in ("left", "right"):
            facts[f"a_{side}"] = _or_zero(source.at("cantilever", side))
        for edge in ("top", "bottom"):
            stated = source.at("braced", edge)
            is_spaced = isinstance(stated.value, float)
            facts[f"{edge}_bracing"] = Source("spaced", stated.path) if is_spaced else stated
            facts[f"s_{edge}"] = stated if is_spaced else Source(None, stated.path)
        axial = model.axial.stated() if model.axial else {}
        if axial:
            facts |= {f"P_{symbol}": _or_zero(source.at("axial", name)) for name, symbol in LOAD_SYMBOLS.items()}
        links = {"actions": list(self.actions.values()), **members, **connection_link("tie", tie)}
        cases = loading(self.design, {*self.actions, *axial}, source.path)
        title = spoken(model.use or "beam").capitalize()
        kind = "beam_axial" if axial else "beam_purlin" if model.use in ("purlin", "girt") else "beam"
        return Part(self.mark, kind, title, [source], None, facts, links, **cases)

    def _edges(self) -> Iterator[Part]:
        """Each edge that some load can compress."""
        number = 0
        for index, span in enumerate([] if self.is_plain else self.spans, 1):
            bends = {"top": not span.is_cantilever, "bottom": len(self.spans) > 1}
            for edge in (edge for edge, by_gravity in bends.items() if by_gravity or self.loads.may_lift):
                number += 1
                facts: dict[str, Fact] = {"number": number, "span": index, "hogs": edge == "bottom"}
                facts |= {"l_plan": span.length, "is_cantilever": span.is_cantilever}
                yield self._part(f"{span.name}_{edge}", "beam.edge", self.source, facts)

    def _supports(self) -> Iterator[Part]:
        stated = self.source.at("bearing")
        bearings = stated.each() or [stated]
        if len(bearings) == 1:
            bearings *= self.support_count
        elif len(bearings) != self.support_count:
            cause = f"There are {self.support_count} supports, but {len(bearings)} lengths of bearing."
            raise FieldError(cause, "Give one length, or one for each support.", "bearing")
        for span, left, right in zip(self.model.spans or (), bearings, bearings[1:], strict=False):
            if left.value and (left.value + right.value) / 2 >= span:
                raise FieldError("The bearings fill the whole span.", "Check the units.", "bearing")
        named = named_reactions(self.design)
        # A ridge board holds nothing up, so it is no support.
        for number, bearing in enumerate(bearings[:1] if self.model.ridge == "board" else bearings, 1):
            reaction = f"{self.mark}.support_{number}"
            facts: dict[str, Fact] = {"number": number, "l_b": bearing, "repeats_at": self.source.at("spacing")}
            facts |= {"is_received": reaction in named.received, "is_tied": reaction in named.tied}
            yield self._part(f"support_{number}", "beam.support", self.source, facts, **self.actions)

    def _heel(self) -> Iterator[Part]:
        if self.model.use == "rafter" and self.model.pitch:
            joint = self.source.at("thrust_capacity")
            facts: dict[str, Fact] = {"H_given": stated_figure(joint)}
            yield self._part("heel", "beam.heel", self.source, facts, **connection_link("joint", joint))

    def _cantilevers(self) -> Iterator[Part]:
        for index, span in enumerate(self.spans, 1):
            if span.is_cantilever:
                yield self._part(span.name, "beam.cantilever", self.source, {"span": index, "a": span.length})

    def _notches(self) -> Iterator[Part]:
        for number, notch in enumerate(self.source.at("notches").each(), 1):
            support = notch.value.support
            if support is None:
                self.loads.place(notch.at("at"))
            elif support > self.support_count:
                cause = f"There are only {self.support_count} supports."
                raise FieldError(cause, "Count them from 1 at the left.", "notches", number - 1, "support")
            elif support > 1 and self.model.ridge == "board":
                raise FieldError("A ridge board is no support.", "Remove the notch.", "notches", number - 1, "support")
            links = {"support": f"{self.mark}.support_{support}"} if support else {}
            yield self._part(f"notch_{number}", "beam.notch", notch, {"is_at_support": bool(support)}, **links)

    def _holes(self) -> Iterator[Part]:
        for number, hole in enumerate(self.source.at("holes").each(), 1):
            facts: dict[str, Fact] = {"number": number, "at": self.loads.place(hole.at("at"))}
            yield self._part(f"hole_{number}", "beam.hole", hole, facts)

    def _footprints(self) -> Iterator[Part]:
        for number, point in enumerate(self.source.at("point_loads").each(), 1):
            if point.value.footprint:
                loads = [part.id for part in self.loads.parts if part.sources[0].path == point.path]
                facts: dict[str, Fact] = {
                    "at": self.loads.place(point.at("at")),
                    "l_b": point.at("footprint", "length"),
                }
                yield self._part(f"under_point_{number}", "beam.footprint", point, facts, loads=loads)


def _or_zero(field: Source) -> Fact:
    return 0.0 if field.value is None else field


def _truss(mark: str, source: Source, design: "Design") -> Iterator[Part]:
    require_load_level(design, source.value.load_types(), source.path)
    yield Part(mark, "beam.truss", "Truss", [source])
    unstated = [Source(None, (*source.path, "reactions", index)) for index in range(2)]
    for number, reaction in enumerate(source.at("reactions").each() or unstated, 1):
        facts = {"repeats_at": source.at("spacing")}
        yield Part(f"{mark}.support_{number}", "beam.truss_support", f"Support {number}", [reaction], mark, facts)


def _parts(mark: str, source: Source, design: "Design") -> Iterator[Part]:
    return _truss(mark, source, design) if source.value.use == "truss" else _Layout(mark, source, design).parts()


SECTION = Section("Beams", Beam, _parts)
