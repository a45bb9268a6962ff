"""The fields of a post-frame building. Left and right are its two sidewalls, as the section shows them."""

from typing import Annotated, Literal, Self

from pydantic import Field, model_validator

from ...model.capacities import ForceOrConnection, LineLoadOrConnection
from ...model.fields import (
    Count,
    Evidence,
    Factor,
    Length,
    LineLoad,
    Measured,
    Name,
    OneOrMany,
    Position,
    Pressure,
    SignedForce,
    SignedMoment,
    SignedPressure,
    Size,
    Slope,
    Stiffness,
    at_most_one,
)
from ...model.inputs import given, source_of
from ...model.parts import Single
from ...reading.validation import FieldError, Model
from ..beam.fields import Braced
from ..wood.fields import Unbraced, Wood

FROM_HEADING = {"post_frame.sited": ["own_combinations"]}
MAX_BAYS = 500
MAX_LOAD_CASES = 200

OpeningWidth = Annotated[float, Measured("ft", "not negative", words=(("none", "0 ft"),))]
FrameStiffness = Annotated[float, Measured("lbf/in", "not negative")]


class SecondSheathing(Model):
    """A dissimilar sheathing on the same diaphragm."""

    v_allow: LineLoad = given("v_second", "Allowable unit shear of the second sheathing", required=True)


@source_of("post_frame.diaphragm")
class Panel(Model):
    """Stiffness by one of `c_p`, `G`, or `c` with `a` and `b`; and strength."""

    c_p: Stiffness | None = given(
        "c_p", "In-plane stiffness of the diaphragm", "In-plane stiffness of this diaphragm over one bay"
    )
    G: Stiffness | None = given("G_given", "Effective shear modulus")
    c: Stiffness | None = given("c", "Stiffness of the test panel", "In-plane stiffness of the test panel")
    a: Length | None = given("a", "Width of the test panel", "... across the load, or of the bay that c_p is for")
    b: Length | None = given("b", "Length of the test panel", "... along the load")
    v_allow: LineLoad | None = given("v_allow", "Allowable unit shear of the diaphragm")
    basis: Literal["test", "model", "AISI S310"] | None = given("basis", "Source of the panel's figures")
    second_sheathing: SecondSheathing | None = Field(None, description="A dissimilar sheathing on the same diaphragm")

    @model_validator(mode="after")
    def _one_stiffness(self) -> Self:
        at_most_one(self, "c_p", "G", "c")
        return self


class Diaphragm(Model):
    panel: Panel | None = Field(None, description="Stiffness and strength of the sheathing")
    chord_capacity: ForceOrConnection | None = Field(None, description="Allowable force in each chord and its splices")
    excluded: bool | None = Field(None, description="Left out of the analysis as far less stiff than the others")


class Roof(Diaphragm):
    """A monoslope rises from the left eave."""

    shape: Literal["gable", "monoslope"] = given("shape", "Roof shape", required=True)
    pitch: Slope | None = given("theta_left", "Roof slope", "Slope of the roof, or of its left side")
    right_pitch: Slope | None = given(
        "theta_right_given", "Roof slope on the right", "Slope of a gable's right side, if it differs"
    )
    right_panel: Panel | None = Field(None, description="Panel of a gable's right side, if it differs")
    dead: Pressure | None = given(
        "p_dead",
        "Dead load of the roof on plan",
        "Weight of roofing, purlins, trusses and ceiling, on plan",
        of="post_frame",
    )
    overhang: Position | None = given(
        "o_given", "Overhang of the eaves", "Of each eave beyond its sidewall, on plan", of="post_frame"
    )
    gable_overhang: Position | None = given(
        "g_given", "Overhang of the gables", "Of the roof beyond each endwall", of="post_frame"
    )
    snow_surcharge: Annotated[float, Measured("psf", "not negative")] | None = given(
        "p_surcharge_given",
        "Uniform load for drifted or sliding snow",
        "Uniform load that stands for the site's drifted or sliding snow on this roof",
        of="post_frame.beside_site",
    )


class Ceiling(Diaphragm):
    """A level ceiling across the whole width."""

    start: Position | None = Field(None, description="Frame at which a partial ceiling starts")
    end: Length | None = Field(None, description="Frame at which a partial ceiling ends")


@source_of("post_frame.sheathed_wall")
class SheathedWall(Model):
    """A wall that carries shear. Each capacity is a figure, or the mark of the connection that supplies it."""

    v_allow: LineLoad | None = given("v_allow", "Allowable unit shear of the wall")
    openings: Annotated[list[OpeningWidth], Field(max_length=100), OneOrMany()] | None = given(
        "openings", "Widths of the openings", "..., or none"
    )
    shared_jambs: bool | None = given(
        "shared_jambs",
        "Two openings share a post",
        default="true",
        assumed="The two widest openings are taken to stand on either side of one post.",
        at_best="false",
    )
    top_connection: LineLoadOrConnection | None = Field(
        None, description="Allowable unit shear from each diaphragm into the wall"
    )
    base_connection: LineLoadOrConnection | None = Field(
        None, description="Allowable unit shear from the wall into the foundation"
    )
    drag_strut_capacity: ForceOrConnection | None = Field(
        None, description="Allowable force in the headers and their connections"
    )
    uplift_capacity: ForceOrConnection | None = Field(
        None, description="Allowable uplift at each end of each solid length"
    )


@source_of("post_frame.wall")
class Endwall(SheathedWall):
    stiffness: Stiffness | None = given("k_e", "Wall stiffness", "Stiffness at the eave, openings allowed for")


@source_of("post_frame.sidewall")
class Sidewall(SheathedWall):
    stiffness: Stiffness | None = given("k_given", "Wall stiffness", "Stiffness at the eave, openings allowed for")


class Shearwall(Endwall):
    at: Length = Field(description="Distance from the first endwall to the frame that it replaces")


@source_of("post_frame.upright")
class Post(Wood):
    # A post in the ground is often wet, so dry service is not assumed.
    service: Literal["dry", "wet"] | None = given("service", "Moisture in service")
    base: Literal["fixed", "pinned"] | None = given("base", "Restraint at the base", "Restraint at the ground line")
    K_e: Factor | None = given("K_e", "Buckling length coefficient", "... in the plane of bending")
    unbraced: Unbraced | None = Field(None, description="Lengths between braces")


@source_of("post_frame.truss_joint")
class TrussJoint(Model):
    """Each capacity is a figure, or the mark of the connection that supplies it."""

    gravity: ForceOrConnection | None = Field(None, description="Allowable downward load, at normal duration")
    uplift: ForceOrConnection | None = Field(None, description="Allowable uplift")
    shear: ForceOrConnection | None = Field(None, description="Allowable shear along the truss")


@source_of("post_frame.post")
class FramePost(Post):
    truss_joint: TrussJoint | None = Field(None, description="The joint between the truss and this post")


class SidewallPosts(FramePost):
    top: Literal["pinned", "rigid"] | None = given(
        "post_top",
        "Joint between post and truss",
        "Joint to the truss; rigid with knee braces",
        default="pinned",
        assumed="It is the frame of clause 5.2.1, with no knee braces.",
        default_is="reference",
    )
    left: FramePost | None = Field(None, description="What differs for the left post")
    right: FramePost | None = Field(None, description="What differs for the right post")


@source_of("post_frame.post", "post_frame.upright")
class InteriorPost(FramePost):
    """A post in every frame. Lumber, service, base, K_e and truss_joint default to those of the sidewall posts."""

    at: Length = given("at", "Distance from the left sidewall", required=True)
    height: Length | None = given(
        "H_given", "Height of the post", "From the base to the truss", of="post_frame.upright"
    )


@source_of("post_frame.endwall_post", "post_frame.upright")
class EndwallPosts(Post):
    """The tallest post of the endwalls, under wind on their face."""

    spacing: Length | None = given("s", "Spacing of the posts", "..., away from the openings")
    height: Length | None = given(
        "H_given", "Height of the post", "From the base to its support at the top", of="post_frame.upright"
    )
    pressure: Pressure | None = given(
        "q_given", "Wind pressure stated on the endwall", "Greatest ASD wind pressure on the endwall, in or out"
    )
    axial: SignedForce | None = given(
        "P_given", "Axial force stated", "Axial force with that wind, compression positive"
    )


@source_of("post_frame.header")
class Header(Wood):
    """The member over the widest opening, which spans from jamb to jamb."""

    unbraced: Length | None = given("l_given", "Length between braces", "..., of its top and bottom edges")
    end_capacity: ForceOrConnection | None = Field(
        None, description="Allowable load down or up on the connection to each jamb, at normal duration"
    )


@source_of("post_frame.framing")
class Framing(Wood):
    """The girts, or the purlins, of a building on a site. They span from frame to frame."""

    spacing: Size | None = Field(None, description="Between the members; along the slope for purlins")
    continuous_over: Annotated[Count, Field(le=4)] | None = Field(None, description="Bays that one piece spans")
    bearing: Annotated[list[Size], Field(min_length=1, max_length=5), OneOrMany()] | None = Field(
        None, description="Length of bearing: one for all supports, or one for each"
    )
    braced: Braced | None = Field(None, description="What holds each edge sideways; the top is the clad edge")
    self_weight: Literal["add", "included"] | None = Field(None, description="Add it, or the dead load includes it")
    uplift_capacity: ForceOrConnection | None = Field(None, description="Allowable suction on the tie at each support")
    load_sharing: bool | None = Field(None, description="Sheathing joins three or more of these members")
    shear_allowance: bool | None = Field(None, description="Leave out load within d of a support; false if hung")
    cladding_takes_sag: bool | None = Field(None, description="The cladding relieves the member of sideways load")
    finish: Literal["plaster", "brittle", "flexible", "metal", "none"] | None = Field(
        None, description="Finish carried; metal is bare metal cladding"
    )
    farm_building: bool | None = Field(None, description="Use the deflection limit of farm buildings")
    evidence: Evidence | None = Field(None, description="Documents that meet a requirement, by the name of the check")


@source_of("post_frame.hanger")
class Purlins(Framing):
    dead: Pressure | None = Field(None, description="Weight that the purlins carry, per area of the slope")
    hanger_capacity: ForceOrConnection | None = Field(
        None, description="Allowable downward load on the hanger at each support, at normal duration"
    )


class PostForces(Model):
    windward: SignedForce | None = given("P_windward", "Axial force in the windward post")
    leeward: SignedForce | None = given("P_leeward", "Axial force in the leeward post")
    interior: SignedForce | None = given("P_interior", "Axial force in an interior post")


class PostMoments(Model):
    windward: SignedMoment | None = given("M_windward", "Moment in the windward post")
    leeward: SignedMoment | None = given("M_leeward", "Moment in the leeward post")
    interior: SignedMoment | None = given("M_interior", "Moment in an interior post")


class PostShears(Model):
    windward: SignedForce | None = given("V_windward", "Shear in the windward post")
    leeward: SignedForce | None = given("V_leeward", "Shear in the leeward post")
    interior: SignedForce | None = given("V_interior", "Shear in an interior post")


@source_of("post_frame", per_case=True)
class LoadCase(Model):
    """A finished ASD combination. Pressure toward a surface is positive."""

    duration: Literal["dead", "live", "snow", "roof_live", "wind", "seismic"] | None = given(
        "duration", "Shortest load in the case"
    )
    wind_from: Literal["left", "right"] | None = given(
        "wind_from",
        "Windward side",
        default="left",
        assumed="Either side serves for a symmetric frame; any other must have cases from both.",
        default_is="reference",
    )
    windward_wall: SignedPressure | None = given("q_ww_given", "Pressure on the windward wall")
    leeward_wall: SignedPressure | None = given("q_lw_given", "Pressure on the leeward wall")
    windward_roof: SignedPressure | None = given("q_wr_given", "Pressure on the windward roof")
    leeward_roof: SignedPressure | None = given("q_lr_given", "Pressure on the leeward roof")
    eave_load: Annotated[list[SignedForce], OneOrMany()] | None = given(
        "R_given",
        "Eave loads from a frame analysis",
        "From a frame analysis: one for an interior frame, or one for each frame and endwall",
    )
    post_axial: PostForces | None = Field(None, description="Compression positive, uplift negative")
    post_moment: PostMoments | None = Field(None, description="Greatest moment, from a frame analysis")
    post_shear: PostShears | None = Field(None, description="Greatest shear, from a frame analysis")


@source_of("post_frame", "post_frame.beside_site", "post_frame.sited")
class PostFrame(Model):
    """A metal-clad building of post frames, braced by its roof and ceiling."""

    width: Length | None = given("W", "Building width", "Between the sidewalls")
    length: Length | None = Field(None, description="Between the endwalls")
    frame_spacing: Length | None = Field(None, description="Where all bays are equal")
    bays: Annotated[list[Length], Field(min_length=1, max_length=MAX_BAYS)] | None = Field(
        None, description="Each bay from the first endwall, where they differ"
    )
    eave_height: Length | None = given("H_left", "Eave height", "From the base of the posts to the truss; left side")
    right_eave_height: Length | None = given(
        "H_right_given", "Eave height on the right", "Of a gable's right side, if it differs"
    )
    stories: Count | None = given(
        "stories",
        "Number of stories",
        default="1",
        assumed="One eave height describes one story.",
        default_is="reference",
    )
    rectangular: bool | None = given(
        "rectangular",
        "Rectangular in plan",
        default="true",
        assumed="One width and one length describe a rectangle.",
        default_is="reference",
    )
    method: Literal["modifiers", "detailed", "simplified"] | None = given(
        "method_asked", "Method asked for", "Clause 7.2, 7.3 or 6.4"
    )
    frame_stiffness: Annotated[list[FrameStiffness], Field(min_length=1), OneOrMany()] | None = given(
        "k_given",
        "Frame stiffness from a frame analysis",
        "From a frame analysis: one for all interior frames, or one for each",
    )
    roof: Roof = Field(description="Shape, sheathing and weight of the roof")
    ceiling: Ceiling | None = Field(None, description="A ceiling that acts as a diaphragm")
    endwalls: Annotated[list[Endwall], Field(min_length=1), OneOrMany()] | None = Field(
        None, description="One description for both, or a list of the two"
    )
    shearwalls: Annotated[list[Shearwall], Field(max_length=MAX_BAYS), OneOrMany()] | None = Field(
        None, description="Walls that take the place of frames"
    )
    sidewalls: Annotated[list[Sidewall], Field(min_length=1), OneOrMany()] | None = Field(
        None, description="For load along the ridge: one description for both, or a list of the two"
    )
    wall_dead: Pressure | None = given("p_wall_given", "Weight of the walls", "... on their face", of="post_frame")
    wall_finish: Literal["flexible", "brittle", "plaster"] | None = given(
        "wall_finish",
        "Wall finish",
        "The wall finish that limits the eave's drift and the posts' deflection",
        of="post_frame.sited",
        default="plaster",
        assumed="Plaster has the strictest limit. Bare metal cladding is a flexible finish.",
        at_best="flexible",
    )
    posts: SidewallPosts | None = Field(None, description="The posts of the sidewalls")
    interior_posts: Annotated[list[InteriorPost], Field(max_length=20), OneOrMany()] | None = Field(
        None, description="Posts inside every frame"
    )
    endwall_posts: EndwallPosts | None = Field(None, description="The posts of the endwalls")
    sidewall_jambs: FramePost | None = Field(None, description="What differs for the posts beside a wide opening")
    endwall_jambs: Post | None = Field(None, description="What differs for the endwall posts beside a wide opening")
    sidewall_header: Header | None = Field(None, description="The header over the widest opening of the sidewalls")
    endwall_header: Header | None = Field(None, description="The header over the widest opening of the endwalls")
    purlins: Purlins | None = Field(None, description="The purlins, loaded from the site")
    girts: Framing | None = Field(None, description="The girts, loaded from the site")
    load_cases: Annotated[dict[Name, LoadCase], Field(max_length=MAX_LOAD_CASES)] | None = Field(
        None, description="Finished ASD combinations, which are checked beside any that a site gives"
    )
    evidence: Evidence | None = Field(None, description="The document that meets each requirement, by check name")

    @model_validator(mode="after")
    def _fits_together(self) -> Self:
        at_most_one(self, "bays", "frame_spacing")
        for name, walls in (("endwalls", self.endwalls), ("sidewalls", self.sidewalls)):
            if walls and len(walls) != 2 and not isinstance(walls, Single):
                raise FieldError(f"A building has two {name}.", "List both, or describe one without a dash.", name)
        if self.roof.shape == "monoslope" and (
            self.right_eave_height or self.roof.right_pitch or self.roof.right_panel
        ):
            cause = "A monoslope has one slope, and its right eave follows from the pitch."
            raise FieldError(cause, "Remove right_eave_height, right_pitch and right_panel.", "roof", "shape")
        for index, post in enumerate(self.interior_posts or ()):
            if self.width and post.at >= self.width:
                raise FieldError(
                    "The post is outside the building.", "Place it within the width.", "interior_posts", index
                )
        return self

    def load_types(self) -> set[str]:
        """Of the reactions of its purlins and girts, which a connection may take."""
        return {"dead", "roof_live", "snow", "wind", "wind_uplift"}
