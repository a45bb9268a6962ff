"""Lets a design say whether it is a whole building. `whole.py` lays out what follows from that."""

from pydantic import Field

from ...model.fields import Evidence
from ...model.inputs import source_of
from ...reading.validation import Model

FROM_HEADING = {"load_path.reaction": ["load_level"]}


@source_of("load_path")
class LoadPath(Model):
    """Whether every load is followed from the roof to the soil."""

    whole_building: bool | None = Field(
        None,
        description="If absent, true beside a site with a post frame, a loaded foundation, or a roof on stories",
    )
    evidence: Evidence | None = Field(None, description="Documents that meet a requirement, by its name")
