"""Declares, on a field of a design model, the input that rules read from it.

The input's unit, its choices and the path to it follow from the field's type and place.
"""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import cache
from types import NoneType
from typing import Annotated, Any, Literal, NamedTuple, TypedDict, Unpack, get_args, get_origin

from pydantic import BaseModel, Field

from ..reading.validation import M
from .fields import Measured


class Terms(TypedDict, total=False):
    """`of` names the kind that reads the input, where that is not the first one of the model around it.

    `default` is taken where the design is silent, and `assumed` says why that is safe. A default on the safe side
    names the value `at_best`; any other says what it is with `default_is`. `unit` and `choices` take the
    place of those of the field's type.
    """

    of: str
    symbol: str
    default: str
    assumed: str
    default_is: Literal["reference", "unclaimed"]
    at_best: str
    unit: str
    choices: list[str]
    per_case: bool


@dataclass(frozen=True, eq=False)
class Declared:
    name: str
    title: str
    terms: Terms


def declared(name: str, title: str, **terms: Unpack[Terms]) -> Declared:
    return Declared(name, title, terms)


def given(
    name: str, title: str, hint: str = "", required: bool = False, also: Declared | None = None, **terms: Unpack[Terms]
) -> Any:
    """A field that rules read as the input `name`, and perhaps `also` as another.

    Reports show the title. So do forms, unless a `hint` tells the designer more; `...` in it stands for the title.
    """
    field: Any = Field(... if required else None, description=hint.replace("...", title) or title)
    field.metadata += filter(None, [declared(name, title, **terms), also])
    return field


class Readers(NamedTuple):
    kinds: tuple[str, ...]
    per_case: bool


READERS: dict[type, Readers] = {}


def source_of(*kinds: str, per_case: bool = False) -> Callable[[type[M]], type[M]]:
    """Marks a model as the one that describes parts of these kinds or, with `per_case`, one of their load cases."""

    def mark(model: type[M]) -> type[M]:
        READERS[model] = Readers(kinds, per_case)
        return model

    return mark


class Found(NamedTuple):
    """`terms` are complete. `kind` is None for a field of no model that describes a part."""

    kind: str | None
    name: str
    keys: tuple[str, ...]
    terms: dict[str, Any]


@cache
def inputs_in(model: type[BaseModel]) -> list[Found]:
    """Those of the model and of the groups in it, whichever kind reads them."""
    return list(_inputs_in(model, (), None))


def _inputs_in(model: type[BaseModel], above: tuple[str, ...], around: Readers | None) -> Iterator[Found]:
    # A field belongs to the most general model that has it, so the lumber of a beam is an input of all wood.
    sources: list[Any] = [base for base in reversed(model.__mro__) if base in READERS]
    for key, field in model.model_fields.items():
        marks = [one for one in field.metadata if isinstance(one, Declared)]
        readers = next((READERS[base] for base in sources if _has_same(base, key, marks)), around)
        for one in marks:
            terms: dict[str, Any] = {"title": one.title, "per_case": bool(readers and readers.per_case)}
            terms |= _sort_of(field.annotation, field.metadata) | dict(one.terms)
            yield Found(terms.pop("of", readers and readers.kinds[0]), one.name, (*above, key), terms)
        if group := group_in(field.annotation):
            yield from _inputs_in(group, (*above, key), readers)


def _has_same(model: type[BaseModel], key: str, marks: list[Declared]) -> bool:
    return key in model.model_fields and all(one in model.model_fields[key].metadata for one in marks)


def _bare(annotation: Any, marks: list[Any]) -> tuple[Any, list[Any]]:
    """The type inside `| None` and `Annotated`, and what was said about it there."""
    first, *rest = get_args(annotation) or [None]
    if get_origin(annotation) is Annotated:
        return _bare(first, [*marks, *rest])
    return _bare(first, marks) if rest == [NoneType] else (annotation, marks)


def group_in(annotation: Any) -> type[BaseModel] | None:
    """The model of a field that holds just one."""
    bare, _ = _bare(annotation, [])
    return bare if isinstance(bare, type) and issubclass(bare, BaseModel) else None


def _sort_of(annotation: Any, marks: list[Any]) -> dict[str, Any]:
    bare, marks = _bare(annotation, marks)
    arguments = get_args(bare)
    if get_origin(bare) is list:
        item = _sort_of(arguments[0], [])
        return item and item | {"unit": f"list of {item['unit']}"}
    if get_origin(bare) is Literal:
        return {"unit": "text", "choices": list(arguments)} if isinstance(arguments[0], str) else {"unit": "number"}
    if measured := [one for one in marks if isinstance(one, Measured)]:
        return {"unit": measured[0].unit or "number"}
    return {"unit": _PLAIN[bare]} if bare in _PLAIN else {}


_PLAIN = {bool: "boolean", int: "number", str: "text"}
