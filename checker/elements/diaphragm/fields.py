"""How a design describes a floor or roof diaphragm under load in one direction."""

from typing import Annotated, Literal, Self

from pydantic import BeforeValidator, Field, model_validator

from ...model.capacities import ForceOrConnection, LineLoadOrConnection
from ...model.fields import (
    BraceSpacing,
    Evidence,
    Factor,
    Force,
    Length,
    LineLoad,
    Name,
    OneOrMany,
    Position,
    Pressure,
    Size,
    at_most_one,
)
from ...reading.validation import FieldError, Model
from ..story.fields import Axis
from ..wood.fields import Species, Wood

MAX_SPANS = 50
MAX_OPENINGS = 50
MAX_SEGMENTS = 50

DiaphragmNail = Literal[
    "6d common", "8d common", "10d common", "6d box", "8d box", "10d box", "6d pneumatic", "8d pneumatic",
    "10d pneumatic",
]  # fmt: skip


def _number_in_text(typed: object) -> object:
    return int(typed) if isinstance(typed, str) and typed.isdecimal() and len(typed) < 3 else typed


class LateralLineLoad(Model):
    """Load per unit length of span."""

    wind: LineLoad | None = Field(None, description="Wind load")
    seismic: LineLoad | None = Field(None, description="Seismic load")


class WindPressure(Model):
    """Net pressures, windward and leeward together, on the walls that lean on a diaphragm."""

    wall: Pressure | None = Field(None, description="On the walls")
    wall_height: Length | None = Field(None, description="Height of the wall under the diaphragm")
    upper_wall_height: Length | None = Field(None, description="Height of the wall that stands on a floor")
    parapet: Pressure | None = Field(None, description="On the parapet")
    parapet_height: Length | None = Field(None, description="Height of the parapet above the roof")
    roof: Pressure | None = Field(None, description="On the upright projection of a pitched roof")
    roof_height: Length | None = Field(None, description="Rise of that roof")

    @model_validator(mode="after")
    def _is_floor_or_roof(self) -> Self:
        at_most_one(self, "upper_wall_height", "parapet_height")
        return self


class StoryLoad(Model):
    """The story whose force at this level loads the diaphragm."""

    story: Name = Field(description="Mark of the story")
    direction: Axis = Field(description="Direction of the load")
    block: Name | None = Field(None, description="The block, where the story has several")


class Cantilevers(Model):
    """Lengths past the outermost supports."""

    left: Length | None = Field(None, description="Before the first support")
    right: Length | None = Field(None, description="After the last support")


class DiaphragmSheathing(Model):
    """Wood structural panels and their nailing."""

    grade: Literal["Structural I", "Sheathing", "Single-Floor"] | None = Field(None, description="Panel grade")
    thickness: Size | None = Field(None, description="Nominal panel thickness")
    nail: DiaphragmNail | None = Field(None, description="Size and type of nail")
    nail_diameter: Size | None = Field(None, description="Diameter of a pneumatic nail")
    blocked: bool | None = Field(None, description="All panel edges are nailed to framing or blocking")
    edge_spacing: Size | None = Field(None, description="Nail spacing at panel edges")
    boundary_spacing: Size | None = Field(
        None, description="Nail spacing at the boundary and continuous joints, if it differs"
    )
    case: Annotated[Literal[1, 2, 3, 4, 5, 6], BeforeValidator(_number_in_text)] | None = Field(
        None, description="Panel layout of an unblocked diaphragm, for this direction of load"
    )
    tested: LateralLineLoad | None = Field(None, description="Allowable unit shear from a report, not the table")

    @model_validator(mode="after")
    def _has_one_diameter(self) -> Self:
        if self.nail_diameter and self.nail and not self.nail.endswith("pneumatic"):
            cure = "Remove it, or call the nail pneumatic."
            raise FieldError("A common or box nail has its own diameter.", cure, "nail_diameter")
        return self


class DiaphragmFraming(Model):
    """The joists, rafters or trusses that the panels are nailed to."""

    species: Species | None = Field(None, description="Species")
    G: Factor | None = Field(None, description="Specific gravity, if no species is given")
    thickness: Size | None = Field(None, description="Actual width of the nailed face")
    spacing: Size | None = Field(None, description="Spacing")

    @model_validator(mode="after")
    def _has_one_gravity(self) -> Self:
        at_most_one(self, "species", "G")
        return self


class DiaphragmOpening(Model):
    """A hole in the diaphragm."""

    at: Position = Field(description="From the left end of the diaphragm to the near edge")
    length: Length = Field(description="Along the span")
    width: Length = Field(description="Along the depth")
    tie: Force | None = Field(None, description="Allowable force of the straps or framing at its corners")


class Strut(Wood):
    """A chord or a collector. Give the lumber that is continuous at a splice, or a capacity."""

    capacity: Force | None = Field(None, description="Allowable force in tension and compression, if no lumber")
    unbraced: BraceSpacing | None = Field(None, description="Greatest length between braces, in either plane")
    spliced: bool | None = Field(None, description="False if it is one piece from end to end")
    splice: ForceOrConnection | None = Field(None, description="Allowable force of its weakest splice, or a connection")

    @model_validator(mode="after")
    def _is_consistent(self) -> Self:
        at_most_one(self, "lumber", "capacity")
        if self.spliced is False and self.splice is not None:
            raise FieldError("A splice is given for a member that is not spliced.", "Remove one of them.", "splice")
        for name in ("service", "temperature", "incised", "unbraced") if self.capacity else ():
            if getattr(self, name) is not None:
                raise FieldError(f"A stated capacity is not adjusted for {name}.", "Remove it, or give lumber.", name)
        return self


class Chords(Strut):
    """The weaker of the two chords."""

    spacing: Length | None = Field(None, description="Distance between the chords, if less than the depth")


class WallStretch(Model):
    """A length of shear wall under the diaphragm."""

    start: Position = Field(description="From the edge of the diaphragm")
    length: Length = Field(description="Its length")


class Support(Model):
    """A line of shear walls that holds the diaphragm."""

    wall: Name | None = Field(None, description="Its mark in wall_lines")
    connection: LineLoadOrConnection | None = Field(
        None, description="Allowable shear from diaphragm to wall or collector, or a connection"
    )
    segments: Annotated[list[WallStretch], Field(min_length=1, max_length=MAX_SEGMENTS), OneOrMany()] | None = Field(
        None, description="Where shear walls stand along the line"
    )
    collector: Strut | None = Field(None, description="The member that drags shear to the walls")


class Diaphragm(Model):
    """One diaphragm under load in one direction, taken as a deep beam."""

    spans: Annotated[list[Length], Field(min_length=1, max_length=MAX_SPANS), OneOrMany()] | None = Field(
        None, description="Between lines of shear walls, from the left"
    )
    continuous: bool | None = Field(None, description="Several spans act as one beam; false for simple spans")
    cantilevers: Cantilevers | None = Field(None, description="Lengths past the outermost supports")
    depth: Length | None = Field(None, description="In the direction of the load")
    load: LateralLineLoad | None = Field(None, description="Uniform load along the spans")
    wind_pressure: WindPressure | None = Field(None, description="Pressures that give the wind load")
    load_from: StoryLoad | None = Field(None, description="The story that gives the loads")
    sheathing: DiaphragmSheathing | None = Field(None, description="Panels and nailing")
    framing: DiaphragmFraming | None = Field(None, description="Framing under the panels")
    openings: Annotated[list[DiaphragmOpening], Field(max_length=MAX_OPENINGS)] | None = Field(
        None, description="Stair wells, skylights and other holes"
    )
    chords: Chords | None = Field(None, description="Members along the two loaded edges")
    supports: Annotated[list[Support], Field(min_length=1, max_length=MAX_SPANS + 1), OneOrMany()] | None = Field(
        None, description="One for each line of walls from the left, or one without brackets for all"
    )
    evidence: Evidence | None = Field(None, description="Documents that meet a requirement, by its name")

    @model_validator(mode="after")
    def _is_consistent(self) -> Self:
        at_most_one(self, "load_from", "load")
        at_most_one(self, "load_from", "wind_pressure")
        if self.wind_pressure and self.load and self.load.wind:
            raise FieldError("Both load.wind and wind_pressure are given.", "Keep one of them.", "wind_pressure")
        if not (self.spans or (self.cantilevers and (self.cantilevers.left or self.cantilevers.right))):
            raise FieldError("The diaphragm has no length.", "Give spans, or a cantilever.", "spans")
        if self.depth and self.chords and (self.chords.spacing or 0) > self.depth:
            raise FieldError("The chords are farther apart than the depth.", "Correct one.", "chords", "spacing")
        return self
