"""The site: its hazards, the design data that the drawings state, and a building that is not a post frame."""

import re
from typing import Annotated, Literal

from pydantic import BeforeValidator, Field

from ...model.fields import Evidence, Factor, Length, Measured, Pressure, Size, Slope, Text
from ...model.inputs import given, source_of
from ...reading.validation import Model

FROM_HEADING = {"site": ["load_level"]}

LoadOrNone = Annotated[float, Measured("psf", "not negative", words=(("none", "0 psf"),))]
Acceleration = Annotated[float, Measured("", "not negative")]


def _spelled(**synonyms: str) -> BeforeValidator:
    """Takes a choice with spaces or hyphens for its underscores, or under another usual name."""

    def normalise(typed: object) -> object:
        if not isinstance(typed, str):
            return typed
        word = re.sub(r"[ -]", "_", typed.strip().lower())
        return synonyms.get(word, word)

    return BeforeValidator(normalise)


def _roman(typed: object) -> object:
    return {"1": "I", "2": "II", "3": "III", "4": "IV"}.get(str(typed), typed)


class Cladding(Model):
    """Net pressures on components and cladding, internal pressure included, at the design's load level."""

    wall: Pressure | None = given(
        "p_clad_wall", "Cladding pressure on the walls", "Greatest on a wall, inward or outward"
    )
    roof: Pressure | None = given("p_clad_roof", "Cladding pressure toward the roof")
    roof_uplift: Pressure | None = given(
        "p_clad_uplift", "Cladding pressure away from the roof", "Greatest away from the roof, as a positive figure"
    )


class Wind(Model):
    """Wind data."""

    speed: Annotated[float, Measured("mph")] | None = given(
        "V", "Basic design wind speed", "Basic wind speed for the risk category"
    )
    exposure: Literal["B", "C", "D"] | None = given(
        "exposure", "Wind exposure category", "Exposure category, the worst of any direction"
    )
    enclosure: (
        Annotated[
            Literal["enclosed", "partially_enclosed", "partially_open", "open"], _spelled(partial="partially_enclosed")
        ]
        | None
    ) = given("enclosure", "Enclosure classification")
    K_zt: Factor | None = given(
        "K_zt",
        "Topographic factor",
        "..., on a hill, ridge or escarpment",
        default="1",
        default_is="reference",
        assumed="It is the standard's value away from hills, ridges and escarpments. Compare with the site plan.",
    )
    cladding: Cladding | None = Field(None, description="Pressures for purlins, girts and other components")


class Snow(Model):
    """Snow data."""

    ground: LoadOrNone | None = given("p_g", "Ground snow load", "..., or none")
    roof_exposure: (
        Annotated[
            Literal["full", "partial", "sheltered"],
            _spelled(fully_exposed="full", fully="full", exposed="full", partially_exposed="partial"),
        ]
        | None
    ) = given("roof_exposure", "Exposure of the roof for snow")
    thermal: (
        Annotated[
            Literal["heated", "cold", "unheated", "freezer", "greenhouse"],
            _spelled(open_air="unheated", cold_ventilated="cold", ventilated="cold"),
        ]
        | None
    ) = given(
        "thermal",
        "Thermal condition of the roof",
        "Thermal condition; cold is just above freezing, or a cold ventilated roof",
    )
    terrain: Annotated[Literal["above_tree_line", "treeless_alaska"], _spelled()] | None = given(
        "terrain", "Terrain for snow", "Terrain that takes the place of the wind exposure"
    )
    surface: Literal["slippery", "other"] | None = given(
        "surface",
        "Roof surface for snow",
        "Slippery only if nothing holds the snow",
        default="other",
        default_is="unclaimed",
        assumed="A roof that is not slippery holds the most snow.",
    )
    drift: LoadOrNone | None = given(
        "p_drift", "Peak surcharge of drifted snow", "Peak surcharge of a drift from a step or parapet, or none"
    )
    drift_width: Length | None = given("w_drift", "Width of the drift")
    sliding: LoadOrNone | None = given(
        "p_sliding", "Surcharge of sliding snow", "Surcharge of snow sliding from a higher roof, or none"
    )
    flat_roof: Pressure | None = given("p_f_stated", "Flat-roof snow load stated")
    roof: Pressure | None = given(
        "p_roof_stated",
        "Balanced roof snow load stated",
        "Balanced roof snow load that the drawings or local rules state",
    )


class Seismic(Model):
    """Seismic data. Accelerations are in g."""

    S_DS: Acceleration | None = given(
        "S_DS_stated",
        "Design acceleration at short periods stated",
        "Design acceleration at short periods, if the drawings state it",
    )
    S_D1: Acceleration | None = given(
        "S_D1_stated",
        "Design acceleration at 1 second stated",
        "Design acceleration at 1 second, if the drawings state it",
    )
    S_S: Acceleration | None = given("S_S", "Mapped acceleration at short periods")
    S_1: Acceleration | None = given("S_1", "Mapped acceleration at 1 second")
    site_class: Literal["A", "B", "B-estimated", "C", "D", "D-default", "E", "F"] | None = given(
        "site_class",
        "Seismic site class",
        "...; D-default where the soil is not known, B-estimated for rock that is not measured",
    )
    system: Text | None = given("system", "Seismic force-resisting system")
    R: Factor | None = given(
        "R_stated", "Response modification coefficient stated", "Response modification coefficient"
    )
    C_d: Factor | None = given(
        "C_d_stated", "Deflection amplification factor stated", "Deflection amplification factor"
    )
    rho: Factor | None = given(
        "rho_stated", "Redundancy factor stated", "Redundancy factor, where it is shown to be lower than the default"
    )
    design_category: Literal["A", "B", "C", "D", "E", "F"] | None = given(
        "category_stated", "Seismic design category stated"
    )
    C_s: Factor | None = given("C_s_stated", "Seismic response coefficient stated")


class BuildingRoof(Model):
    """The roof of the building."""

    shape: Literal["gable", "hip", "monoslope"] | None = given(
        "roof_shape", "Roof shape", "A flat roof is a gable of pitch 0:12"
    )
    pitch: Slope | None = given("theta_roof", "Roof slope")


@source_of("site.described")
class Building(Model):
    """The outline of a building that is not a post frame, for its stories and members."""

    width: Length | None = given("B_roof", "Width across the ridge")
    length: Length | None = given("L_roof", "Length along the ridge")
    eave_height: Length | None = given("h_eave", "Eave height", "From grade to the eave")
    ridge: Literal["x", "y"] | None = given("ridge", "Plan axis of the ridge")
    roof: BuildingRoof | None = Field(None, description="Shape and slope of the roof")


@source_of("site")
class Site(Model):
    """Where the building stands, and the design data of its drawings."""

    risk_category: Annotated[Literal["I", "II", "III", "IV"], BeforeValidator(_roman)] | None = given(
        "risk_category", "Risk category"
    )
    elevation: Annotated[float, Measured("ft", "any")] | None = given(
        "z_ground",
        "Ground elevation above sea level",
        default="0 ft",
        default_is="reference",
        assumed="The standard allows the air density of sea level at any site.",
    )
    wind: Wind | None = Field(None, description="Wind data")
    snow: Snow | None = Field(None, description="Snow data")
    seismic: Seismic | None = Field(None, description="Seismic data")
    roof_live: Pressure | None = given("L_r_stated", "Roof live load stated")
    floor_live: LoadOrNone | None = given(
        "floor_live", "Floor live load", "... that the drawings state, or none", symbol="L_floor"
    )
    soil_bearing: Pressure | None = given("soil_bearing", "Soil bearing value", symbol="q_soil")
    rainfall: Size | None = given("rainfall", "Design rain in one hour")
    flood_hazard: bool | None = given("flood_hazard", "In a flood hazard area")
    building: Building | None = Field(None, description="Outline of a building that is not a post frame")
    evidence: Evidence | None = Field(None, description="The document that meets each requirement, by check name")
