"""How a design describes a line of shear wall. One description serves every standard."""

import math
from typing import Annotated, Literal, Self

from pydantic import BeforeValidator, Field, model_validator

from ...model.capacities import ForceOrConnection, LineLoadOrConnection
from ...model.fields import (
    Count,
    Evidence,
    Factor,
    Force,
    Length,
    LineLoad,
    Measured,
    Name,
    OneOrMany,
    Overrides,
    Size,
    Stiffness,
    at_most_one,
)
from ...reading.validation import FieldError, Model
from ..wood.fields import Species, Wood

MAX_LAYOUT_ITEMS = 100
LAYOUT_KEYS = ("segment", "window", "door", "wall", "portal")

ForceOrZero = Annotated[float, Measured("lbf", "not negative")]
LineLoadOrZero = Annotated[float, Measured("plf", "not negative")]


def _lower_case(typed: object) -> object:
    return " ".join(typed.lower().split()) if isinstance(typed, str) else typed


Nail = Annotated[
    Literal[
        "6d common", "8d common", "10d common", "6d box", "8d box", "10d box",
        "6d galvanized box", "8d galvanized box", "10d galvanized box", "6d pneumatic", "8d pneumatic", "10d pneumatic",
    ],
    BeforeValidator(_lower_case),
]  # fmt: skip


def _only_with(model: Model, names: tuple[str, ...], owner: str) -> None:
    for name in names:
        if getattr(model, name) is not None:
            raise FieldError(f"{name} applies only to {owner}.", "Remove it.", name)


class Framing(Model):
    """The studs and plates."""

    material: Literal["wood", "steel"] | None = Field(None, description="Wood or cold-formed steel studs")
    species: Species | None = Field(None, description="Species of the framing")
    G: Factor | None = Field(None, description="Specific gravity, in place of that of the species")
    stud_spacing: Size | None = Field(None, description="Spacing of the studs")
    panel_joints: Literal["2x", "2x offset", "3x", "double 2x"] | None = Field(
        None, description="Framing where panels meet; 2x offset puts the joints of two faces on different studs"
    )
    gauge: Count | None = Field(None, description="Steel studs: gauge")
    stud_depth: Size | None = Field(None, description="Steel studs: depth")
    flange: Size | None = Field(None, description="Steel studs: flange width")

    @model_validator(mode="after")
    def _is_one_material(self) -> Self:
        if self.material == "steel":
            _only_with(self, ("species", "G", "panel_joints"), "wood framing")
        else:
            _only_with(self, ("gauge", "stud_depth", "flange"), "`material: steel`")
        if self.G is not None and self.G > 1:
            raise FieldError("No framing lumber is denser than water.", "Enter a figure such as 0.42.", "G")
        return self


class Facing(Model):
    """What covers one face of the wall."""

    type: Literal["wood_panel", "gypsum", "stucco"] = Field(description="Material of the facing")
    thickness: Size | None = Field(None, description="Nominal thickness")
    edge_spacing: Size | None = Field(None, description="Spacing of the fasteners at panel edges, or of the lath's")
    field_spacing: Size | None = Field(None, description="Spacing of the fasteners on the studs between edges")
    blocked: bool | None = Field(None, description="Every panel edge is fastened to framing")
    grade: Literal["Structural I", "Sheathing"] | None = Field(None, description="Wood panel: grade")
    panel: Annotated[Literal["osb", "plywood"], BeforeValidator(_lower_case)] | None = Field(
        None, description="Wood panel: OSB or plywood"
    )
    nail: Nail | None = Field(None, description="Wood panel: size and type of nail")
    nail_diameter: Size | None = Field(None, description="Wood panel: diameter of a pneumatic nail")
    nail_length: Size | None = Field(None, description="Wood panel: length of the nail, if it is not the usual one")
    screw_size: Count | None = Field(None, description="Wood panel on steel studs: screw number, such as 8")
    across_studs: bool | None = Field(None, description="Wood panel: the strong axis runs across the studs")
    as_15_32: bool | None = Field(None, description="Wood panel: claim the 15/32 in value for a 3/8 or 7/16 in panel")
    fastener: Literal["nail", "screw"] | None = Field(None, description="Gypsum: type of fastener")
    tested_shear: LineLoad | None = Field(None, description="Ultimate or nominal unit shear from a test, as built")
    tested_stiffness: Stiffness | None = Field(None, description="Apparent shear stiffness G_a from the same test")

    @model_validator(mode="after")
    def _fits_its_type(self) -> Self:
        if self.type != "wood_panel":
            of_panels = ("grade", "panel", "nail", "nail_diameter", "nail_length", "screw_size", "across_studs")
            _only_with(self, (*of_panels, "as_15_32"), "a wood_panel")
        if self.type != "gypsum":
            _only_with(self, ("fastener",), "gypsum")
        if self.tested_shear is None:
            _only_with(self, ("tested_stiffness",), "a facing with tested_shear")
        at_most_one(self, "nail", "screw_size")
        return self


class HoldDown(Model):
    """The device at each restrained end."""

    offset: Annotated[float, Measured("in", "not negative")] | None = Field(
        None, description="From the end of the segment to the anchor"
    )
    capacity: Force | None = Field(None, description="Design tension capacity, with its anchor")
    elongation: Size | None = Field(None, description="Total stretch and slip at that capacity")
    for_wind_load: bool | None = Field(None, description="Guide: sized for the wind load, not the wall's capacity")
    inside_face: bool | None = Field(None, description="Fixed to the inside face of the end post")


class LayoutItem(Model):
    """One length of the line, from left to right."""

    segment: Length | None = Field(None, description="Length of a full-height sheathed segment")
    window: Length | None = Field(None, description="Width of a window")
    door: Length | None = Field(None, description="Width of a door, which breaks the bottom plate")
    wall: Length | None = Field(None, description="Length of wall that is not counted on for shear")
    portal: Length | None = Field(None, description="Overall width of a tested portal frame")
    height: Length | None = Field(None, description="Window or door: height of the rough opening")
    capacity: Force | None = Field(None, description="Portal frame: ultimate shear from its test")
    share: Factor | None = Field(
        None, description="Segment or portal: fraction of the line's shear, if not by capacity"
    )
    let_in_braces: Count | None = Field(None, description="Segment: number of 1x4 let-in braces")
    t_brace_pairs: Count | None = Field(None, description="Segment: number of opposed pairs of metal T-braces")
    hold_down: HoldDown | None = Field(None, description="Segment: hold-downs that differ from the line's")

    @model_validator(mode="after")
    def _is_one_thing(self) -> Self:
        at_most_one(self, *LAYOUT_KEYS)
        if all(getattr(self, key) is None for key in LAYOUT_KEYS):
            raise FieldError("The item has no length.", f"Give one of {', '.join(LAYOUT_KEYS)}.")
        if self.key not in ("window", "door"):
            _only_with(self, ("height",), "a window or a door")
        if self.key != "portal":
            _only_with(self, ("capacity",), "a portal")
        if self.key != "segment":
            _only_with(self, ("let_in_braces", "t_brace_pairs", "hold_down"), "a segment")
        if not self.resists:
            _only_with(self, ("share",), "a segment or a portal")
        at_most_one(self, "let_in_braces", "t_brace_pairs")
        return self

    @property
    def key(self) -> str:
        return next(key for key in LAYOUT_KEYS if getattr(self, key) is not None)

    @property
    def length(self) -> float:
        return float(getattr(self, self.key))

    @property
    def resists(self) -> bool:
        return self.key in ("segment", "portal")


class LateralForces(Model):
    """Forces at the design's load_level."""

    wind: ForceOrZero | None = Field(None, description="From wind")
    seismic: ForceOrZero | None = Field(None, description="From an earthquake")


class BaseConnection(Model):
    """What joins the bottom plate to the construction below."""

    shear: LineLoadOrConnection | None = Field(None, description="Design shear capacity, or a connection's mark")
    uplift: LineLoad | None = Field(None, description="Design uplift capacity, acting together with the shear")
    bolt_diameter: Size | None = Field(None, description="Diameter of the anchor bolts")
    nail_diameter: Size | None = Field(None, description="Diameter of the 16d nails, driven in pairs")
    spacing: Size | None = Field(None, description="Spacing of the bolts, or of the pairs of nails")
    plate: Literal["continuous", "broken"] | None = Field(
        None, description="Runs through the doors, or stops at every segment; otherwise only doors break it"
    )

    @model_validator(mode="after")
    def _has_one_fastener(self) -> Self:
        at_most_one(self, "bolt_diameter", "nail_diameter")
        return self


class TopPlate(Wood):
    """The collector. Its `lumber` is the piece that carries the force past a splice."""

    splice: ForceOrConnection | None = Field(None, description="Design capacity of a splice, or a connection's mark")
    spliced: bool | None = Field(None, description="False for a plate in one piece")

    @model_validator(mode="after")
    def _has_a_splice_or_none(self) -> Self:
        if self.spliced is False:
            _only_with(self, ("splice",), "a spliced plate")
        return self


class EndPosts(Wood):
    """The posts at the restrained ends."""

    axial: ForceOrZero | None = Field(
        None, description="Other compression that acts with the overturning, at ASD level"
    )


class SeismicData(Model):
    """What the checks of seismic drift and detailing need."""

    category: Literal["A", "B", "C", "D", "E", "F"] | None = Field(None, description="Seismic design category")
    C_d: Factor | None = Field(None, description="Deflection amplification factor")
    risk_category: Literal["I", "II", "III", "IV"] | None = Field(None, description="Risk category")


class WallLine(Model):
    """A line of shear wall, one story high."""

    method: Literal["segmented", "perforated"] | None = Field(None, description="Method of design")
    design_method: Literal["asd", "lrfd"] | None = Field(None, description="Allowable stress or strength design")
    occupancy: Literal["dwelling", "ancillary"] | None = Field(
        None, description="An ancillary building is not lived in"
    )
    height: Length | None = Field(None, description="Height of the wall")
    framing: Framing | None = Field(None, description="Studs and plates")
    sheathing: Annotated[list[Facing], Field(min_length=1, max_length=2), OneOrMany()] | None = Field(
        None, description="The facing of each side"
    )
    layout: Annotated[list[LayoutItem], Field(min_length=1, max_length=MAX_LAYOUT_ITEMS)] = Field(
        description="Segments and openings, from left to right"
    )
    shear: LateralForces | None = Field(None, description="Whole shear on the line, unless a story gives it")
    dead_load: LineLoadOrZero | None = Field(None, description="Dead load on top of the wall")
    weight: Annotated[float, Measured("psf", "not negative")] | None = Field(None, description="Weight of the wall")
    uplift: LineLoadOrZero | None = Field(None, description="Wind uplift on top of the wall, before any dead load")
    stud_wall: Name | None = Field(None, description="Mark in columns of its studs, to check dead_load and uplift")
    above: Annotated[list[Name], Field(max_length=20), OneOrMany()] | None = Field(
        None, description="Marks of the wall lines that stand on this one"
    )
    overturning_above: LateralForces | None = Field(None, description="Chord force from a wall that is not in the file")
    hold_down: HoldDown | None = Field(None, description="Hold-downs")
    stud_straps: Force | None = Field(None, description="Design capacity of a strap on every stud")
    jamb_straps: Force | None = Field(None, description="Design capacity of the straps beside an opening, if greater")
    uplift_ties: LineLoad | None = Field(None, description="Design capacity of the separate path for wind uplift")
    base: BaseConnection | None = Field(None, description="Connection of the bottom plate")
    top_plate: TopPlate | None = Field(None, description="Top plate, which is the collector")
    end_posts: EndPosts | None = Field(None, description="End posts")
    seismic: SeismicData | None = Field(None, description="Seismic data, unless the site gives them")
    overrides: Overrides | None = Field(None, description="Factors that replace the standard's")
    evidence: Evidence | None = Field(None, description="Documents that show what cannot be computed")

    @model_validator(mode="after")
    def _can_be_built(self) -> Self:
        if self.stud_straps is None:
            _only_with(self, ("jamb_straps",), "a wall with stud_straps")
        resisting = [item for item in self.layout if item.resists]
        if not resisting:
            raise FieldError("Nothing in the line resists shear.", "Add a segment or a portal.", "layout")
        for index, item in enumerate(self.layout):
            if item.height and self.height and item.height > self.height * (1 + 1e-9):
                cause = f"The {item.key} is taller than the wall."
                raise FieldError(cause, "Correct one of the heights.", "layout", index, "height")
        shares = [item.share for item in resisting if item.share is not None]
        if shares and not (len(shares) == len(resisting) and math.isclose(sum(shares), 1, abs_tol=0.01)):
            cause = "The shares do not add up to 1 over all segments and portals."
            raise FieldError(cause, "Give each of them its share, or none.", "layout")
        if self.method == "perforated":
            self._suits_the_perforated_method()
        return self

    def _suits_the_perforated_method(self) -> None:
        inside = [index for index, item in enumerate(self.layout) if item.key != "wall"]
        for index in range(inside[0], inside[-1] + 1):
            for key in ("wall", "portal", "share", "let_in_braces", "t_brace_pairs"):
                if getattr(self.layout[index], key) is not None:
                    cure = "Use only segments, windows and doors between its ends, or `method: segmented`."
                    raise FieldError(f"A perforated wall has no {key} within it.", cure, "layout", index, key)
