"""Lets a design say whether it is a whole building. `whole_building.py` lays out what follows from that."""

from typing import TYPE_CHECKING

from pydantic import Field

from ...model.fields import Evidence
from ...reading.validation import Model

if TYPE_CHECKING:
    pass


class LoadPath(Model):
    """Whether every load is followed from the roof to the soil."""

    whole_building: bool | None = Field(
        None, description="If absent, true beside a site where a foundation holds something, or a roof has stories"
    )
    evidence: Evidence | None = Field(None, description="Documents that meet a requirement, by its name")
