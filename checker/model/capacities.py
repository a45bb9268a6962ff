"""Fields that take either a capacity or the mark of the connection that supplies it."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import TYPE_CHECKING, Annotated, Any
from weakref import WeakKeyDictionary

from pydantic import BaseModel, GetCoreSchemaHandler, GetJsonSchemaHandler
from pydantic_core import CoreSchema

from ..reading.validation import FieldError
from .fields import Measured
from .parts import Source

if TYPE_CHECKING:
    from .design import Design


class ConnectionMark(str):
    """The mark of a connection, where a figure could also stand."""

    __slots__ = ()


@dataclass(frozen=True)
class _FigureOrMark(Measured):
    """Text that starts with a letter is a mark, so a mistyped figure still gets a figure's message."""

    def read(self, typed: object) -> Any:
        try:
            return super().read(typed)
        except FieldError:
            if isinstance(typed, str) and typed[:1].isalpha() and len(typed) <= 80:
                return ConnectionMark(typed)
            raise

    def __get_pydantic_core_schema__(self, source: Any, handler: GetCoreSchemaHandler) -> CoreSchema:
        return super().__get_pydantic_core_schema__(float, handler)

    def __get_pydantic_json_schema__(self, schema: CoreSchema, handler: GetJsonSchemaHandler) -> dict[str, Any]:
        return {"type": "string", "examples": [f"300 {self.unit}", "N1"]}


ForceOrConnection = Annotated[float | ConnectionMark, _FigureOrMark("lbf")]
LineLoadOrConnection = Annotated[float | ConnectionMark, _FigureOrMark("plf")]


def stated_figure(field: Source) -> Source:
    """The field as a fact, absent where it names a connection."""
    return Source(None, field.path) if isinstance(field.value, ConnectionMark) else field


def connection_link(link: str, field: Source) -> dict[str, str]:
    return {link: str(field.value)} if isinstance(field.value, ConnectionMark) else {}


_IN_USE: "WeakKeyDictionary[Design, frozenset[str]]" = WeakKeyDictionary()


def connections_in_use(design: "Design") -> frozenset[str]:
    """The marks of the connections from which some element takes a capacity."""
    if design not in _IN_USE:
        models = [source.value for elements in design.sections.values() for source in elements.values()]
        _IN_USE[design] = frozenset(_marks_in(models))
    return _IN_USE[design]


def _marks_in(value: object) -> Iterator[str]:
    if isinstance(value, ConnectionMark):
        yield value
    elif isinstance(value, BaseModel):
        yield from _marks_in(vars(value))
    elif isinstance(value, dict | list | tuple):
        for item in value.values() if isinstance(value, dict) else value:
            yield from _marks_in(item)
