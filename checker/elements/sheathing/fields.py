"""Floor and roof sheathing of span-rated panels."""

import re
from typing import TYPE_CHECKING, Annotated, Literal

from pydantic import BeforeValidator, Field

from ...model.capacities import ForceOrConnection
from ...model.fields import Evidence, Measured, SignedPressure, Size
from ...reading.validation import Model

if TYPE_CHECKING:
    pass


def _rating(typed: object) -> object:
    """`24 o.c.` and `24OC` are the rating `24 oc`."""
    return re.sub(r"o\.?c\.?$", " oc", "".join(typed.lower().split())) if isinstance(typed, str) else typed


Load = Annotated[float, Measured("psf", "not negative")]
SpanRating = Annotated[
    Literal[
        "16/0", "20/0", "24/0", "24/16", "32/16", "40/20", "48/24", "60/32", "16 oc", "20 oc", "24 oc", "32 oc", "48 oc"
    ],
    BeforeValidator(_rating),
]  # fmt: skip


class PanelLoads(Model):
    """Area loads on the panels."""

    dead: Load | None = Field(None, description="Dead load, with the panel's own weight")
    live: Load | None = Field(None, description="Live load")
    roof_live: Load | None = Field(None, description="Roof live load")
    snow: Load | None = Field(None, description="Snow load")
    wind_uplift: SignedPressure | None = Field(None, description="Suction on the cladding, with either sign")


class PanelNails(Model):
    """How the panels are nailed to the framing."""

    size: Literal["6d", "8d", "10d", "12d", "16d"] | None = Field(None, description="Size of the common or box nails")
    shank: Literal["smooth", "deformed"] | None = Field(None, description="Ring and screw shanks are deformed")
    edge: Size | None = Field(None, description="Spacing along supported edges")
    field: Size | None = Field(None, description="Spacing along inner supports")
    withdrawal: ForceOrConnection | None = Field(
        None, description="Allowable wind uplift of one nail, or the mark of a connection of one nail"
    )


class Sheathing(Model):
    """Span-rated wood structural panels on joists, rafters or trusses."""

    use: Literal["floor", "roof"] | None = Field(None, description="What the panels cover")
    span_rating: SpanRating | None = Field(None, description="From the grade stamp, such as 24/16 or 24 oc")
    thickness: Size | None = Field(None, description="Thickness of the panel")
    spacing: Size | None = Field(None, description="Spacing of the supports")
    edge_support: bool | None = Field(None, description="Roof: edges have clips, blocking or a tongue and groove")
    across_supports: bool | None = Field(None, description="The strength axis crosses two or more spans")
    loads: PanelLoads | None = Field(None, description="Area loads")
    nails: PanelNails | None = Field(None, description="Nailing to the framing")
    evidence: Evidence | None = Field(None, description="Documents that meet a requirement, by the name of the check")
