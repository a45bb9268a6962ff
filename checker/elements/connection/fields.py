"""How a design describes a connection."""

import math
from typing import Annotated, Literal, Self

from pydantic import AfterValidator, Field, model_validator

from ...model.fields import (
    Count,
    DocumentName,
    Evidence,
    Factor,
    Force,
    Measured,
    Name,
    Overrides,
    Size,
    Stress,
    Temperature,
    at_most_one,
)
from ...reading.validation import FieldError, Model
from ..applied_load.fields import Forces, References
from ..wood.fields import Species

NAILS = ("nail", "ring_shank_nail", "stainless_nail")


def _at_most_square(angle: float) -> float:
    if angle > math.pi / 2 + 1e-9:
        raise FieldError("The angle is over 90 deg.", "Give the acute angle between the load and the grain.")
    return angle


def _lighter_than_water(gravity: float) -> float:
    if gravity > 1:
        raise FieldError(f"A specific gravity of {gravity:g} is not that of a building wood.", "Write it like 0.50.")
    return gravity


class Fastener(Model):
    """The nails, screws or bolts of a connection, all alike."""

    type: Literal["nail", "ring_shank_nail", "stainless_nail", "wood_screw", "lag_screw", "bolt"] = Field(
        description="Kind of fastener"
    )
    diameter: Size | None = Field(None, description="Nominal diameter")
    length: Size | None = Field(None, description="Length of a nail or screw under its head")
    Fyb: Stress | None = Field(None, description="Bending yield strength")
    count: Count | None = Field(None, description="Number of fasteners")
    rows: Count | None = Field(None, description="Number of rows along the load")
    spacing_in_row: Size | None = Field(None, description="Spacing of the fasteners within a row")
    row_spacing: Size | None = Field(None, description="Spacing between rows")
    root_diameter: Size | None = Field(None, description="Diameter at the root of the thread, if not standard")
    head_diameter: Size | None = Field(None, description="Diameter of the head, for pull-through")
    thread_length: Size | None = Field(None, description="Length of the thread or rings, if not standard")

    @model_validator(mode="after")
    def _is_possible(self) -> Self:
        for part, whole in (("rows", "count"), ("root_diameter", "diameter"), ("thread_length", "length")):
            if (getattr(self, part) or 0) > (getattr(self, whole) or math.inf):
                raise FieldError(f"{part} is more than {whole}.", "Correct one of them.", part)
        if self.row_spacing and (self.rows or 1) == 1:
            raise FieldError("There is a spacing between rows but only one row.", "Give rows.", "row_spacing")
        return self


class Member(Model):
    """One of the members that the fasteners join."""

    material: Literal["wood", "A36 steel", "A653 steel", "concrete"] | None = Field(None, description="Material")
    thickness: Size | None = Field(None, description="Thickness along the fastener; in concrete, the embedment")
    species: Species | None = Field(None, description="Species, in place of G")
    G: Annotated[Factor, AfterValidator(_lighter_than_water)] | None = Field(None, description="Specific gravity")
    angle: Annotated[float, Measured("deg", "not negative"), AfterValidator(_at_most_square)] | None = Field(
        None, description="Angle between the load and the grain"
    )
    width: Size | None = Field(None, description="Width, for group action")
    E: Stress | None = Field(None, description="Modulus of elasticity, for group action")
    end_distance: Size | None = Field(None, description="From the end to the nearest fastener")
    end_loaded: bool | None = Field(None, description="The fasteners bear toward that end")
    edge_distance: Size | None = Field(None, description="Least distance from an edge to a fastener")
    loaded_edge_distance: Size | None = Field(None, description="From the edge toward which the fasteners bear")

    @model_validator(mode="after")
    def _is_one_material(self) -> Self:
        at_most_one(self, "species", "G")
        if not self.is_wood and (self.species or self.G):
            raise FieldError(f"A member of {self.material} has no species or G.", "Remove one of them.", "material")
        return self

    @property
    def is_wood(self) -> bool:
        return self.material in (None, "wood")


class Hardware(Model):
    """A proprietary connector, with the allowable loads of its evaluation report for the wood it joins."""

    model: Name | None = Field(None, description="Maker and model")
    report: DocumentName | None = Field(None, description="Number of the evaluation report")
    count: Count | None = Field(None, description="Number of pieces that share the load")
    down: Force | None = Field(None, description="Allowable downward load of one piece at normal duration (100%)")
    uplift: Force | None = Field(None, description="Allowable uplift of one piece at wind duration (160%)")
    lateral: Force | None = Field(None, description="Allowable lateral load of one piece at wind duration (160%)")


class Connection(Model):
    """A joint made with nails, screws or bolts, or with proprietary hardware."""

    fastener: Fastener | None = Field(None, description="The nails, screws or bolts")
    side: Member | None = Field(None, description="The member under the heads; in double shear, each of the two")
    main: Member | None = Field(None, description="The member that takes the points; in double shear, the middle one")
    shear: Literal["single", "double"] | None = Field(None, description="Number of shear planes")
    driven: Literal["side_grain", "end_grain", "toe_nail"] | None = Field(
        None, description="How the fasteners enter the main member"
    )
    green: bool | None = Field(None, description="The wood is over 19% moisture when joined")
    hardware: Hardware | None = Field(None, description="A proprietary connector, in place of fasteners")
    service: Literal["dry", "wet"] | None = Field(None, description="Moisture in service")
    temperature: Temperature | None = Field(None, description="Sustained temperature in service")
    spacing: Size | None = Field(None, description="Spacing at which the connection repeats along a wall or ledger")
    lateral: Forces | None = Field(None, description="Loads across the fasteners; on hardware, horizontal loads")
    withdrawal: Forces | None = Field(None, description="Loads that pull the fasteners out")
    vertical: Forces | None = Field(None, description="Loads as a reaction gives them, positive downward")
    carries: References | None = Field(None, alias="from", description="Reactions that it takes, such as J1.support_1")
    gravity_by: Literal["connection", "bearing"] | None = Field(None, description="What carries the downward load")
    uplift_by: Literal["lateral", "withdrawal"] | None = Field(None, description="How the fasteners resist uplift")
    overrides: Overrides | None = Field(None, description="Factors that replace the standard's")
    evidence: Evidence | None = Field(None, description="Documents that show what is not computed")

    @model_validator(mode="after")
    def _is_one_kind(self) -> Self:
        if self.fastener is None and self.hardware is None:
            raise FieldError("Nothing makes the connection.", "Give fastener, or hardware.")
        for field in ("fastener", "side", "main", "shear", "driven", "green", "withdrawal", "uplift_by"):
            if self.hardware and getattr(self, field) is not None:
                raise FieldError(f"Hardware takes no {field}.", "Remove it; its loads are vertical and lateral.", field)
        return self

    @model_validator(mode="after")
    def _can_be_built(self) -> Self:
        if self.fastener is None:
            return self
        kind, side, main = self.fastener.type, self.side or Member(), self.main or Member()  # type: ignore[call-arg]
        pulled = "withdrawal" if self.withdrawal else "uplift_by" if self.uplift_by == "withdrawal" else None
        angled = self.driven in ("end_grain", "toe_nail")
        if pulled and (kind == "bolt" or self.shear == "double"):
            cure = "Use screws in single shear, or hardware with a stated capacity."
            raise FieldError("Bolts, and fasteners in double shear, have no withdrawal value.", cure, pulled)
        if side.material == "concrete" or not (side.is_wood or main.is_wood):
            raise FieldError("This is not a joint in wood.", "Make one member wood; concrete is the main one.", "side")
        if not main.is_wood and (kind != "bolt" or angled):
            raise FieldError("Only a bolt can enter a main member that is not wood.", "Swap the members.", "main")
        if angled and self.shear == "double":
            raise FieldError("Double shear needs side grain.", "Remove driven, or use single shear.", "driven")
        if self.driven == "toe_nail" and not (kind in NAILS and side.is_wood):
            raise FieldError("Toe-nailing needs nails and a wood side member.", "Correct one of them.", "driven")
        return self
