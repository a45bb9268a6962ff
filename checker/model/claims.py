"""Figures copied from the submitted calculations, for the audit to set against its own."""

from typing import Annotated

from pydantic import BeforeValidator, Field

from ..reading.validation import Model
from .fields import Count, Name, Text

MAX_CLAIMS = 5000


def _as_typed(value: object) -> object:
    return value if isinstance(value, bool) or not isinstance(value, int | float) else repr(value)


# Kept as text: its unit is known only once `of` is resolved, and its last digit sets the tolerance.
Printed = Annotated[
    str, Field(min_length=1, max_length=100), BeforeValidator(_as_typed, json_schema_input_type=str | float)
]


class Claim(Model):
    """One figure of the submitted calculations."""

    of: Annotated[str, Field(min_length=1, max_length=300)] = Field(
        description="The value or check that the figure stands for, such as shed.V_h or J1.bending"
    )
    value: Printed = Field(description="The figure with its unit, digit for digit as submitted; for a check, its ratio")
    case: Name | None = Field(None, description="Load case. Without it, the one that governs")
    item: Count | None = Field(None, description="Position in a value that is a list, counted from 1")
    source: Text | None = Field(None, description="Sheet or page of the submitted calculations")


Claims = Annotated[list[Claim], Field(max_length=MAX_CLAIMS)]
