"""The reviewer's file of decisions."""

import contextlib
import datetime
import os
import textwrap
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Annotated, Any, Literal, NamedTuple

import yaml
from pydantic import AfterValidator, BeforeValidator, Field

from ..engine.step import Status
from ..errors import InputError, quoted
from ..files import decode, read_bytes
from ..model.fields import Text
from ..reading.document import Document
from ..reading.validation import FieldError, Model, validate
from ..reading.yaml_reader import read_yaml

MAX_DECISIONS = 20_000

Action = Literal["accept", "reject", "defer", "comment"]
DecisionsInput = str | os.PathLike[str] | bytes | Mapping[str, Any]


def _iso_date(value: object) -> str:
    try:
        return datetime.date.fromisoformat(str(value)).isoformat()
    except ValueError:
        raise FieldError(f"{quoted(value)} is not a date.", "Write it like 2026-03-31.") from None


def _not_blank(text: str) -> str:
    if not text:
        raise FieldError("This is empty.", "A decision needs its finding, a name and a reason.")
    return text


Words = Annotated[Text, AfterValidator(_not_blank)]


class Decision(Model):
    """What a reviewer made of one finding. `kingpost decide` fills in the last four keys."""

    finding: Words = Field(description="MARK.NAME of a check, with no load case")
    action: Action
    by: Words = Field(description="The reviewer's name")
    date: Annotated[str, BeforeValidator(_iso_date), Field(json_schema_extra={"format": "date"})]
    reason: Words
    basis: Words | None = Field(
        None, description="Digest of the inputs under the finding. No decision holds without it"
    )
    status: Status | None = Field(None, description="The computed status when it was decided")
    ratio: float | None = Field(None, description="The computed ratio when it was decided")
    inputs: dict[str, str] = Field({}, description="The fields under the finding, to name those that change")


class DecisionsFile(Model):
    """A reviewer's decisions, oldest first. A later one on the same finding takes the place of an earlier one."""

    format: Literal[1]
    decisions: Annotated[list[Decision], Field(max_length=MAX_DECISIONS)] | None = None


class Decisions(NamedTuple):
    """The document is kept to say where a faulty entry stands."""

    entries: Sequence[Decision]
    document: Document


def read_decisions(source: DecisionsInput) -> Decisions:
    """From a path, the bytes of a file, or a mapping. Raises InputError."""
    if isinstance(source, Mapping):
        document = Document(dict(source), "<decisions>")
    else:
        name = "<decisions>" if isinstance(source, bytes) else os.fspath(source)
        document = read_yaml(decode(source if isinstance(source, bytes) else read_bytes(Path(name)), name), name)
    data = {"format": 1} if document.data is None else document.data
    return Decisions(validate(DecisionsFile, data, document).decisions or [], document)


def decisions_text(entries: Sequence[Decision], existing: str = "") -> str:
    """Adds to the end of `existing` where that reads back rightly, so that a reviewer's own comments are kept."""
    with contextlib.suppress(InputError):
        fresh = _as_yaml(entries[len(read_decisions(existing.encode()).entries) :])
        for indent in ("  ", "", "    "):
            with contextlib.suppress(InputError):
                text = f"{existing.rstrip()}\n{textwrap.indent(fresh, indent)}"
                if list(read_decisions(text.encode()).entries) == list(entries):
                    return text
    return f"format: 1\ndecisions:\n{textwrap.indent(_as_yaml(entries), '  ')}"


def _as_yaml(entries: Sequence[Decision]) -> str:
    data = [entry.model_dump(exclude_defaults=True) for entry in entries]
    return yaml.safe_dump(data, sort_keys=False, allow_unicode=True, width=116) if data else ""


def decisions_schema() -> dict[str, Any]:
    schema = DecisionsFile.model_json_schema()
    return {"$schema": "https://json-schema.org/draft/2020-12/schema", **schema, "title": "Kingpost decisions file"}
