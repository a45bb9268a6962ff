"""The use of a floor or roof, which sets its least live load."""

from typing import Literal

from ...model.inputs import given, source_of
from ...reading.validation import Model

Occupancy = Literal[
    "attic_without_storage", "attic_with_storage", "sleeping_area", "dwelling", "dwelling_stair", "dwelling_deck",
    "deck", "public_room", "office", "office_corridor", "office_lobby", "corridor", "stair", "classroom",
    "upper_corridor", "school_corridor", "patient_room", "laboratory", "reading_room", "stack_room", "fixed_seats",
    "assembly", "restaurant", "gymnasium", "stage", "retail", "upper_retail", "wholesale", "light_storage",
    "heavy_storage", "storage_above_ceiling", "light_manufacturing", "heavy_manufacturing", "garage", "catwalk",
    "walkway", "roof", "other",
]  # fmt: skip


@source_of("occupied")
class Occupied(Model):
    """The field of every element of kind `occupied`."""

    occupancy: Occupancy | None = given("occupancy", "Use of the area carried", "..., which sets the least live load")
