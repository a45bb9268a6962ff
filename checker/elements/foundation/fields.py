"""How a design describes a foundation."""

import math
from typing import Annotated, Literal, Self

from pydantic import BeforeValidator, Field, model_validator

from ...model.fields import (
    DocumentName,
    Evidence,
    Factor,
    Force,
    Length,
    Measured,
    Moment,
    Position,
    Pressure,
    Size,
    at_most_one,
)
from ...reading.validation import FieldError, Model
from ..applied_load.fields import Forces, LineLoads, References

# The fields that only some types of foundation take.
_ONLY_FOR = {
    "embedded_post": {"constrained", "isolated", "braced", "diameter", "side", "post", "collar", "footing", "spacing"},
    "pad": {"width", "length", "diameter", "thickness", "stem", "spacing", "holds"},
    "strip": {"width", "length", "thickness", "stem", "spread", "line", "holds"},
}


class Soil(Model):
    """Soil by its class in IBC Table 1806.2, or by the values of a report."""

    soil_class: (
        Annotated[
            Literal["1", "2", "3", "4", "5"],
            BeforeValidator(str, json_schema_input_type=Literal[1, 2, 3, 4, 5, "1", "2", "3", "4", "5"]),
        ]
        | None
    ) = Field(None, alias="class", description="1 bedrock, 2 sedimentary rock, 3 gravel, 4 sand, 5 clay or silt")
    report: DocumentName | None = Field(None, description="The soil report that gives the values stated")
    bearing: Pressure | None = Field(None, description="Allowable vertical pressure")
    lateral: Annotated[float, Measured("psf/ft")] | None = Field(
        None, description="Allowable lateral pressure per depth"
    )
    friction: Factor | None = Field(None, description="Allowable coefficient of friction against sliding")
    weight: Annotated[float, Measured("pcf")] | None = Field(
        None, description="Unit weight of the backfill, for uplift"
    )


class LateralLoads(Forces):
    """Unfactored horizontal forces, and where they act."""

    height: Position | None = Field(None, description="Height of the forces above grade")


class PostSection(Model):
    """The actual size of a rectangular post."""

    b: Size = Field(description="Breadth")
    d: Size = Field(description="Depth")


class Collar(Model):
    """Concrete cast round the bottom of a post and fixed to it."""

    diameter: Size = Field(description="Diameter")
    thickness: Size = Field(description="Height of the concrete")


class PostFooting(Collar):
    """A round concrete pad under a post."""

    attached: bool | None = Field(None, description="Fixed to the post, so that it resists uplift")


class Stem(Model):
    """A concrete wall on a strip footing, or a square pier on a pad."""

    width: Size = Field(description="Thickness of the wall, or side of the pier")
    height: Length = Field(description="Height above the top of the footing")


class Capacity(Model):
    """Allowable loads from the designer's own calculation, such as one to EP486.3 or EP559."""

    moment: Moment | None = Field(None, description="Moment of an embedded post at grade")
    shear: Force | None = Field(None, description="Shear of an embedded post at grade, or sliding force on a footing")
    bearing: Force | None = Field(None, description="Downward load")
    uplift: Force | None = Field(None, description="Uplift")
    splice_moment: Moment | None = Field(None, description="Moment of a spliced laminated column at its splice")


class Foundation(Model):
    """An embedded post, a pad, or a strip footing under a wall."""

    type: Literal["embedded_post", "pad", "strip"] = Field(description="Kind of foundation")
    depth: Length | None = Field(
        None, description="From grade to the bottom of the post, or the underside of a footing"
    )
    frost_depth: Position | None = Field(None, description="Depth of frost; 0 ft where it cannot reach")
    soil: Soil | None = Field(None, description="The soil")
    constrained: bool | None = Field(None, description="A rigid floor or pavement holds the post at grade")
    isolated: bool | None = Field(None, description="What the post carries tolerates 1/2 in of movement at grade")
    braced: bool | None = Field(None, description="A diaphragm holds the post above grade")
    diameter: Length | None = Field(None, description="Of a round post, of concrete over its whole depth, or of a pad")
    side: Length | None = Field(None, description="Side of a square post, or of concrete over its whole depth")
    post: PostSection | None = Field(None, description="Size of the post")
    collar: Collar | None = Field(None, description="Concrete round the bottom of the post")
    footing: PostFooting | None = Field(None, description="Concrete pad under the post")
    width: Length | None = Field(None, description="Width of a pad or strip")
    length: Length | None = Field(None, description="Length of a pad or strip")
    thickness: Size | None = Field(None, description="Thickness of a pad or strip")
    stem: Stem | None = Field(None, description="Concrete wall or pier on the footing")
    spread: Length | None = Field(None, description="Length of strip that works under a point load or hold-down")
    spacing: Length | None = Field(None, description="Spacing of posts or pads that collect a repeating reaction")
    vertical: Forces | None = Field(None, description="Point loads, positive downward")
    line: LineLoads | None = Field(None, description="Loads along a strip, positive downward")
    lateral: LateralLoads | None = Field(None, description="Horizontal loads; on a strip, along its length")
    carries: References | None = Field(None, alias="from", description="Reactions such as C1.base, or a post frame")
    holds: References | None = Field(None, description="Wall lines whose base shear and hold-downs it takes")
    capacity: Capacity | None = Field(None, description="Stated capacities, in place of those computed")
    evidence: Evidence | None = Field(None, description="Documents that show what is not computed")

    @model_validator(mode="after")
    def _suits_its_type(self) -> Self:
        for field in sorted(set().union(*_ONLY_FOR.values()) - _ONLY_FOR[self.type]):
            if getattr(self, field) is not None:
                raise FieldError(f"The type {self.type} takes no {field}.", "Remove it, or change the type.", field)
        for other in ("side", "width", "length"):
            at_most_one(self, "diameter", other)
        if self.type == "strip" and self.lateral and self.lateral.height:
            cure = "Name the wall under holds, or enter its hold-down force under vertical."
            raise FieldError("A strip takes its lateral load at its top.", cure, "lateral", "height")
        if self.capacity and self.type != "embedded_post" and (self.capacity.moment or self.capacity.splice_moment):
            raise FieldError("Only an embedded post takes a stated moment.", "Remove it.", "capacity")
        if (
            self.capacity
            and self.type == "strip"
            and (self.capacity.bearing or self.capacity.uplift)
            and not self.spread
        ):
            raise FieldError("A stated force needs the length of strip that it is for.", "Give spread.", "capacity")
        return self

    @model_validator(mode="after")
    def _fits_together(self) -> Self:
        across = math.hypot(self.post.b, self.post.d) if self.post else None
        least_side = min(filter(None, (self.width, self.diameter, self.length)), default=None)
        for field, inner, outer, cause in (
            ("spread", self.spread, self.length, "The spread is longer than the strip."),
            ("stem", self.stem and self.stem.width, least_side, "The stem is wider than the footing."),
            ("collar", self.collar and self.collar.thickness, self.depth, "The collar is taller than the depth."),
            ("collar", across, self.collar and self.collar.diameter, "The post does not fit inside the collar."),
            ("footing", across, self.footing and self.footing.diameter, "The post does not fit on the footing."),
        ):
            if inner and outer and inner > outer:
                raise FieldError(cause, "Correct one of the sizes.", field)
        return self
