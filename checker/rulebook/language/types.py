"""What a value is, as the `unit` of a rule, an input, a column or a solver states it."""

from functools import lru_cache
from typing import Literal, NamedTuple

from ...units import NUMBER, Dimension, unit

Sort = Literal["number", "text", "boolean", "solution"]


class ValueType(NamedTuple):
    """`dimension` is None for a bare zero, which fits any dimension. `choices` limits text where it is known."""

    sort: Sort
    dimension: Dimension | None = NUMBER
    unit: str = ""
    is_list: bool = False
    choices: frozenset[str] | None = None

    def __str__(self) -> str:
        one = (self.unit or str(self.dimension or NUMBER)) if self.sort == "number" else self.sort
        return f"a list of {one}" if self.is_list else one


PLAIN = ValueType("number")
BOOLEAN = ValueType("boolean")


@lru_cache(maxsize=512)
def value_type(declared: str) -> ValueType:
    """Reads `psi`, `number`, `text`, `boolean`, `solution` or `list of ft`. Raises ValueError otherwise."""
    one = declared.removeprefix("list of ")
    is_list = one != declared
    match one:
        case "number" | "text" | "boolean" | "solution":
            return ValueType(one, is_list=is_list)
        case "":
            raise ValueError("A unit is needed; write `number` for a plain number.")
    return ValueType("number", unit(one).dimension, one, is_list)
