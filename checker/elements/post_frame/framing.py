"""Lays the purlins and girts of a post-frame building out as beams whose loads come from the site."""

from collections.abc import Iterator
from dataclasses import replace
from typing import TYPE_CHECKING

from ...model.capacities import connection_link, stated_figure
from ...model.parts import Fact, Part, Source
from ...reading.validation import FieldError
from .. import section
from ..beam.fields import Beam, SpreadLoads
from .fields import Framing
from .layout import Layout

if TYPE_CHECKING:
    from ...model.design import Design

_LOAD_TYPES = {"purlin": ("dead", "roof_live", "snow", "wind", "wind_uplift"), "girt": ("dead", "wind", "wind_uplift")}


def has_snow(site: Source) -> bool:
    """A roof load that is stated acts even where the ground has none."""
    ground, *stated = (site.at("snow", key).value for key in ("ground", "flat_roof", "roof"))
    return ground != 0 or any(stated)


def framing_parts(layout: Layout, site: Source, design: "Design") -> Iterator[Part]:
    """The most heavily loaded purlin and girt: each lies in the widest bay, under the greatest load."""
    widths = list(layout.widths)
    for use in _LOAD_TYPES:
        source = layout.source.at(f"{use}s")
        if use == "girt" and layout.source.at("endwall_posts", "spacing").value:
            widths.append(layout.source.at("endwall_posts", "spacing"))
        if source.value:
            if (source.value.continuous_over or 1) > len(layout.bays):
                cause = f"A piece cannot span more than the {len(layout.bays)} bays of the building."
                raise FieldError(cause, "Lower it.", f"{use}s", "continuous_over")
            span = max(widths, key=lambda width: width.value)
            beam = Source(_as_beam(source.value, use, span.value, layout, site), source.path)
            try:
                parts = list(section("beams").parts(f"{layout.mark}.{use}", beam, design))
            except FieldError as error:
                raise FieldError(error.cause, error.cure, f"{use}s", *error.at) from None
            yield from (_attached(part, use, span, layout) for part in parts)
            if use == "girt":
                girt = f"{layout.mark}.girt"
                links = {"beam": girt, "building": layout.mark}
                yield Part(f"{girt}.cladding", "post_frame.girt_wind", "Wind on the wall", [source], girt, {}, links)
            else:
                yield from _hanger(f"{layout.mark}.purlin", source, design)


def _hanger(purlin: str, source: Source, design: "Design") -> Iterator[Part]:
    """Hardware that ties the purlin down and is rated for downward load is its hanger too."""
    capacity = source.at("hanger_capacity")
    if capacity.value is None:
        capacity = source.at("uplift_capacity")
        tie = design.elements("connections").get(capacity.value)
        if tie is None or tie.at("hardware", "down").value is None:
            return
    facts, links = {"P_given": stated_figure(capacity)}, {"beam": purlin, **connection_link("joint", capacity)}
    yield Part(f"{purlin}.hanger", "post_frame.hanger", "Hanger", [source], purlin, facts, links)


def _as_beam(framing: Framing, use: str, span: float, layout: Layout, site: Source) -> Beam:
    """Its loads only say which types act; `_attached` gives them their figures."""
    types = [name for name in _LOAD_TYPES[use] if name != "snow" or has_snow(site)]
    shared = {name: value for name, value in framing if name in Beam.model_fields}
    return Beam.model_construct(
        **shared,
        use=use,
        spans=[span] * (framing.continuous_over or 1),
        roof_pitch=0.0 if use == "purlin" else None,
        loads=SpreadLoads.model_validate(dict.fromkeys(types, "1 psf")),
    )


def _attached(part: Part, use: str, span: Source, layout: Layout) -> Part:
    """Points the facts that the building supplies at the building's own fields."""
    facts: dict[str, Fact] = dict(part.facts)
    if part.owner is None:
        facts |= {"use": use, "spans": tuple(part.sources[0].value.spans)}
        if use == "purlin":
            pitches = [layout.source.at("roof", key) for key in ("pitch", "right_pitch")]
            facts["roof_pitch"] = max(pitches, key=lambda pitch: pitch.value or 0.0)
    elif "l_plan" in facts:
        facts["l_plan"] = span
    elif facts.get("form") == "area" and facts["type"] == "dead":
        weight = layout.source.at("purlins", "dead") if use == "purlin" else layout.source.at("wall_dead")
        facts["q"] = facts["q_end"] = weight
    elif facts.get("form") == "area":
        del facts["q"], facts["q_end"]
        links = {**part.links, "building": layout.mark} | ({"wall": f"{part.owner}.cladding"} if use == "girt" else {})
        return replace(part, kind="post_frame.site_load", facts=facts, links=links)
    return replace(part, facts=facts)
