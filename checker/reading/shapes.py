"""What each field of a design holds, taken from the JSON Schema of its model, for spreadsheets and forms."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from enum import Enum
from functools import cache
from typing import Any, Protocol

from pydantic import BaseModel


class Each(Enum):
    """Stands in a path for any position of a list."""

    ITEM = "item"


Pattern = tuple[str | Each, ...]


@dataclass(eq=False)
class Shape:
    """A model has `fields`, a list an `item`, a map an `entry`; `types` are the plain values that it takes.

    A list that is `lone` also takes one item without a list around it. `examples` do not exclude other values.
    """

    description: str = ""
    fields: dict[str, "Shape"] = field(default_factory=dict)
    item: "Shape | None" = None
    entry: "Shape | None" = None
    lone: bool = False
    types: set[str] = field(default_factory=set)
    units: list[str] = field(default_factory=list)
    choices: list[Any] = field(default_factory=list)
    examples: list[Any] = field(default_factory=list)

    @property
    def is_plain(self) -> bool:
        return not (self.fields or self.item or self.entry)

    @property
    def is_group(self) -> bool:
        """It takes keys and values, or a list of them, and no plain value."""
        return bool(self.leaf.fields) and not self.leaf.types

    @property
    def leaf(self) -> "Shape":
        """The shape of one item of a list, and otherwise the shape itself."""
        return self.item or self

    def below(self, above: Pattern = ()) -> Iterator[tuple[Pattern, "Shape"]]:
        """Every field at every depth, outside maps."""
        if self.item:
            yield from self.item.below((*above, Each.ITEM))
            return
        for name, shape in self.fields.items():
            yield (*above, name), shape
            yield from shape.below((*above, name))


@cache
def shape_of(model: type[BaseModel]) -> Shape:
    schema = model.model_json_schema()
    return _absorb(Shape(), schema, schema.get("$defs", {}), ())


class Outline(Protocol):
    """What reading or writing a workbook needs to know of a design. A table is a key with a sheet of its own."""

    @property
    def heading(self) -> type[BaseModel]: ...

    def table_names(self) -> tuple[str, ...]: ...

    def is_marked(self, name: str) -> bool: ...

    def table_shape(self, name: str) -> Shape: ...


def _absorb(shape: Shape, schema: Any, definitions: dict[str, Any], inside: tuple[str, ...]) -> Shape:
    """Adds what one branch of a schema allows. A model that holds itself is not followed twice."""
    if not isinstance(schema, dict):
        return shape
    shape.description = shape.description or schema.get("description", "")
    if (name := schema.get("$ref", "").rpartition("/")[2]) and name not in inside:
        _absorb(shape, definitions[name], definitions, (*inside, name))
    branches = [one for one in schema.get("anyOf", []) + schema.get("oneOf", []) if one.get("type") != "null"]
    shape.lone |= any(one.get("items") in branches for one in branches)
    for branch in branches:
        _absorb(shape, branch, definitions, inside)
    for key, inner in schema.get("properties", {}).items():
        _absorb(shape.fields.setdefault(key, Shape()), inner, definitions, inside)
    for inner in filter(None, [schema.get("items"), *schema.get("prefixItems", [])]):
        shape.item = _absorb(shape.item or Shape(), inner, definitions, inside)
    for inner in filter(None, [schema.get("additionalProperties"), *schema.get("patternProperties", {}).values()]):
        shape.entry = _absorb(shape.entry or Shape(), inner, definitions, inside)
    shape.types |= set(_listed(schema.get("type"))) - {"object", "array", "null"}
    units = _listed(schema.get("x-unit")) + schema.get("x-other-units", [])
    shape.units += [unit for unit in units if unit not in shape.units]
    shape.choices += [one for one in schema.get("enum", _listed(schema.get("const"))) if one not in shape.choices]
    shape.examples += [one for one in schema.get("examples", []) if one not in shape.examples]
    return shape


def _listed(value: Any) -> list[Any]:
    return value if isinstance(value, list) else [] if value is None else [value]
