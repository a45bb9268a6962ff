"""The site: its hazards, the design data that the drawings state, and a building that is not a post frame."""

import re
from typing import TYPE_CHECKING, Annotated, Literal

from pydantic import BeforeValidator, Field

from ...model.fields import Evidence, Factor, Length, Measured, Pressure, Size, Slope, Text
from ...reading.validation import Model

if TYPE_CHECKING:
    pass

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

    wall: Pressure | None = Field(None, description="Greatest on a wall, inward or outward")
    roof: Pressure | None = Field(None, description="Greatest toward the roof")
    roof_uplift: Pressure | None = Field(None, description="Greatest away from the roof, as a positive figure")


class Wind(Model):
    """Wind data."""

    speed: Annotated[float, Measured("mph")] | None = Field(None, description="Basic wind speed for the risk category")
    exposure: Literal["B", "C", "D"] | None = Field(None, description="Exposure category, the worst of any direction")
    enclosure: (
        Annotated[
            Literal["enclosed", "partially_enclosed", "partially_open", "open"], _spelled(partial="partially_enclosed")
        ]
        | None
    ) = Field(None, description="Enclosure classification")
    K_zt: Factor | None = Field(None, description="Topographic factor, on a hill, ridge or escarpment")
    cladding: Cladding | None = Field(None, description="Pressures for purlins, girts and other components")


class Snow(Model):
    """Snow data."""

    ground: LoadOrNone | None = Field(None, description="Ground snow load, or none")
    roof_exposure: (
        Annotated[
            Literal["full", "partial", "sheltered"],
            _spelled(fully_exposed="full", fully="full", exposed="full", partially_exposed="partial"),
        ]
        | None
    ) = Field(None, description="How far the roof is exposed to wind")
    thermal: (
        Annotated[
            Literal["heated", "cold", "unheated", "freezer", "greenhouse"],
            _spelled(open_air="unheated", cold_ventilated="cold", ventilated="cold"),
        ]
        | None
    ) = Field(None, description="Thermal condition; cold is just above freezing, or a cold ventilated roof")
    terrain: Annotated[Literal["above_tree_line", "treeless_alaska"], _spelled()] | None = Field(
        None, description="Terrain that takes the place of the wind exposure"
    )
    surface: Literal["slippery", "other"] | None = Field(None, description="Slippery only if nothing holds the snow")
    drift: LoadOrNone | None = Field(None, description="Peak surcharge of a drift from a step or parapet, or none")
    drift_width: Length | None = Field(None, description="Width of that drift")
    sliding: LoadOrNone | None = Field(None, description="Surcharge of snow sliding from a higher roof, or none")
    flat_roof: Pressure | None = Field(None, description="Flat-roof snow load that the drawings state")
    roof: Pressure | None = Field(None, description="Balanced roof snow load that the drawings or local rules state")


class Seismic(Model):
    """Seismic data. Accelerations are in g."""

    S_DS: Acceleration | None = Field(None, description="Design spectral acceleration at short periods")
    S_D1: Acceleration | None = Field(None, description="Design spectral acceleration at 1 second")
    S_S: Acceleration | None = Field(None, description="Mapped spectral acceleration at short periods")
    S_1: Acceleration | None = Field(None, description="Mapped spectral acceleration at 1 second")
    site_class: Literal["A", "B", "C", "D", "E", "F"] | None = Field(None, description="Site class")
    system: Text | None = Field(None, description="Seismic force-resisting system")
    R: Factor | None = Field(None, description="Response modification coefficient of that system")
    C_d: Factor | None = Field(None, description="Deflection amplification factor of that system")
    rho: Factor | None = Field(None, description="Redundancy factor, where it is shown to be lower than the default")
    design_category: Literal["A", "B", "C", "D", "E", "F"] | None = Field(
        None, description="Seismic design category that the drawings state"
    )
    C_s: Factor | None = Field(None, description="Seismic response coefficient that the drawings state")


class BuildingRoof(Model):
    """The roof of the building."""

    shape: Literal["gable", "hip", "monoslope"] | None = Field(None, description="A flat roof is a gable of pitch 0:12")
    pitch: Slope | None = Field(None, description="Slope of the roof")


class Building(Model):
    """The outline of a building that is not a post frame, for its stories and members."""

    width: Length | None = Field(None, description="Across the ridge")
    length: Length | None = Field(None, description="Along the ridge")
    eave_height: Length | None = Field(None, description="From grade to the eave")
    ridge: Literal["x", "y"] | None = Field(None, description="The plan axis that the ridge runs along")
    roof: BuildingRoof | None = Field(None, description="Shape and slope of the roof")


class Site(Model):
    """Where the building stands, and the design data of its drawings."""

    risk_category: Annotated[Literal["I", "II", "III", "IV"], BeforeValidator(_roman)] | None = Field(
        None, description="Risk category"
    )
    elevation: Annotated[float, Measured("ft", "any")] | None = Field(None, description="Of the ground above sea level")
    wind: Wind | None = Field(None, description="Wind data")
    snow: Snow | None = Field(None, description="Snow data")
    seismic: Seismic | None = Field(None, description="Seismic data")
    roof_live: Pressure | None = Field(None, description="Roof live load that the drawings state")
    floor_live: LoadOrNone | None = Field(None, description="Floor live load that the drawings state, or none")
    soil_bearing: Pressure | None = Field(None, description="Soil bearing value that the drawings state")
    rainfall: Size | None = Field(None, description="Design rain in one hour")
    flood_hazard: bool | None = Field(None, description="The building stands in a flood hazard area")
    building: Building | None = Field(None, description="Outline of a building that is not a post frame")
    evidence: Evidence | None = Field(None, description="The document that meets each requirement, by check name")
