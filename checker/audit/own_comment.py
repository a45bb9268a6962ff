"""A comment that the reviewer writes, and that follows from no finding."""

import datetime
from typing import Annotated, Any

from pydantic import AfterValidator, BeforeValidator, Field

from ..errors import quoted
from ..model.fields import Name, Text
from ..reading.validation import FieldError, Model
from .digests import digest

_ID_DIGITS = 8


def _iso_date(value: object) -> str:
    try:
        return datetime.date.fromisoformat(str(value)).isoformat()
    except ValueError:
        raise FieldError(f"{quoted(value)} is not a date.", "Write it like 2026-03-31.") from None


def _not_blank(text: str) -> str:
    if not text:
        raise FieldError("This is empty.", "Write it out.")
    return text


Words = Annotated[Text, AfterValidator(_not_blank)]
Date = Annotated[str, BeforeValidator(_iso_date), Field(json_schema_extra={"format": "date"})]


class Closing(Model):
    """Who closed a comment, and why."""

    by: Words
    date: Date
    reason: Words


class OwnComment(Model):
    """The reviewer's own numbered comment. `kingpost comment` fills in `id` and `number`."""

    text: Words
    by: Words = Field(description="The reviewer's name")
    date: Date
    clause: Words | None = Field(None, description="The provision that it rests on")
    sheet: Words | None = Field(None, description="The sheet or detail of the drawings")
    id: Name | None = Field(None, description="Ties it to earlier rounds, even when its text is edited")
    number: Annotated[int, Field(ge=1, le=100_000)] | None = Field(
        None, description="The number that it takes, unless another comment has that"
    )
    closed: Closing | None = None

    @property
    def key(self) -> str:
        return self.id or digest([self.text, self.by, self.date, self.sheet])[:_ID_DIGITS]

    @property
    def entry(self) -> dict[str, Any]:
        return self.model_dump(exclude_none=True)
