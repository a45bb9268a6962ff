"""The inputs that a pack adds to a kind, in its `inputs.yaml`."""

from functools import cached_property
from pathlib import Path
from typing import Annotated, Any, Literal, Self

from pydantic import Field, model_validator

from ...errors import quoted
from ...model.fields import Measured, OneOrMany, Sign, Text
from ...reading.validation import FieldError
from ..files import read_file
from ..kinds.models import Input
from ..language.terms import Identifier, KindName
from ..language.types import value_type

MAX_ITEMS = 500


class AddedInput(Input):
    """An input that a design may state wherever this pack is in force."""

    name: Identifier
    kind: KindName = Field(alias="for")
    field: Annotated[str, Field(pattern=r"^/?[A-Za-z][A-Za-z0-9_]*(\.[A-Za-z][A-Za-z0-9_]*)*$")] | None = Field(
        default=None, description="The keys from the part to the field, joined by dots; by default its name"
    )
    sign: Sign = Field(default="not negative", description="The figures that a design may state")
    hint: str | None = Field(default=None, description="What forms and workbooks show in place of the title")

    @model_validator(mode="before")
    @classmethod
    def _field_is_its_name(cls, data: Any) -> Any:
        is_open = isinstance(data, dict) and data.get("field") is None and data.get("column") is None
        return data | {"field": data.get("name")} if is_open else data

    @model_validator(mode="after")
    def _can_be_stated(self) -> Self:
        wanted = value_type(self.unit)
        if wanted.sort == "solution":
            raise FieldError("A design cannot state a solution.", "Use a unit, number, text or boolean.", "unit")
        if self.choices is not None and (wanted.sort != "text" or not self.choices):
            raise FieldError(
                "Choices are one or more words.", "List them with `unit: text`, or remove this.", "choices"
            )
        if self.column and not self.per_case:
            raise FieldError("A column gives a value for each load case.", "Add `per_case: true`.", "column")
        if self.default is None:
            return self
        words = ["none"] if wanted.is_list else ["true", "false"] if wanted.sort == "boolean" else self.choices
        if words and self.default not in words:
            raise FieldError(f"{quoted(self.default)} is not a choice here.", f"Use {' or '.join(words)}.", "default")
        if not words and wanted.sort == "number":
            try:
                Measured(wanted.unit, "any").read(self.default)
                if not wanted.unit:
                    float(self.default)
            except ValueError:
                cure = f"Write it like {f'1.5 {wanted.unit}'.strip()}."
                raise FieldError(f"{quoted(self.default)} is not a figure of this unit.", cure, "default") from None
        return self

    @cached_property
    def annotation(self) -> Any:
        """The type of its field."""
        wanted = value_type(self.unit)
        one: Any = bool if wanted.sort == "boolean" else Text
        if wanted.sort == "number":
            one = Annotated[float, Measured(wanted.unit, self.sign)]
        elif self.choices:
            one = Literal[tuple(self.choices)]
        return Annotated[list[one], _FEW, _LONE] if wanted.is_list else one


_FEW, _LONE = Field(max_length=MAX_ITEMS), OneOrMany()


def declares_inputs(path: Path) -> bool:
    """A pack may have a rule file named `inputs.yaml`. Rules cite a clause and name what they read; inputs do not."""
    if not path.is_file():
        return False
    data = read_file(path).data
    entries = data if isinstance(data, list) else []
    return not any(isinstance(entry, dict) and entry.keys() & {"cite", "inputs", "all_rules"} for entry in entries)
