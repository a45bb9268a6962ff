"""The loads on a foundation or a connection."""

from typing import Annotated, Self

from pydantic import Field, model_validator

from ...model.fields import Force, Measured, OneOrMany, SignedForce
from ...model.loads import LOAD_SYMBOLS
from ...reading.validation import FieldError, Model

SignedLineLoad = Annotated[float, Measured("plf", "any")]
Reference = Annotated[str, Field(min_length=1, max_length=120)]
References = Annotated[list[Reference], Field(min_length=1, max_length=200), OneOrMany()]


class _Loads(Model):
    @model_validator(mode="after")
    def _has_a_load(self) -> Self:
        if not load_types(self):
            raise FieldError("No load is given.", f"Give one or more of {', '.join(LOAD_SYMBOLS)}.")
        return self


class Forces(_Loads):
    """Unfactored forces by type of load."""

    dead: SignedForce | None = Field(None, description="Dead load")
    live: SignedForce | None = Field(None, description="Live load")
    roof_live: SignedForce | None = Field(None, description="Roof live load")
    snow: SignedForce | None = Field(None, description="Snow load")
    wind: SignedForce | None = Field(None, description="Wind load")
    wind_uplift: Force | None = Field(None, description="Wind uplift, as a positive figure")
    seismic: SignedForce | None = Field(None, description="Seismic load, taken both ways")


class LineLoads(_Loads):
    """Unfactored loads along a wall by type of load, positive downward."""

    dead: SignedLineLoad | None = Field(None, description="Dead load per length")
    live: SignedLineLoad | None = Field(None, description="Live load per length")
    roof_live: SignedLineLoad | None = Field(None, description="Roof live load per length")
    snow: SignedLineLoad | None = Field(None, description="Snow load per length")
    wind: SignedLineLoad | None = Field(None, description="Wind load per length")
    wind_uplift: Annotated[float, Measured("plf")] | None = Field(None, description="Wind uplift, as a positive figure")
    seismic: SignedLineLoad | None = Field(None, description="Seismic load per length, taken both ways")


def load_types(*groups: Model | None) -> set[str]:
    return {name for group in groups for name in LOAD_SYMBOLS if getattr(group, name, None) is not None}
