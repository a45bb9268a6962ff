"""Gives design models the fields that rule packs add."""

import operator
from copy import copy
from functools import lru_cache, reduce
from types import UnionType
from typing import Annotated, Any, NamedTuple, Union, get_args, get_origin

from pydantic import BaseModel, Field, create_model

from ..reading.validation import M


class AddedField(NamedTuple):
    """`keys` lead to the field from `model`, wherever that or a model built on it stands in a design."""

    model: type[BaseModel]
    keys: tuple[str, ...]
    annotation: Any
    description: str


def extended(model: type[M], added: tuple[AddedField, ...]) -> type[M]:
    """The model itself, or a subclass that has the fields, at whatever depth they stand."""
    found: type[M] = _extended_model(model, added, ()) if added else model
    return found


def _extended(annotation: Any, added: tuple[AddedField, ...], due: tuple[AddedField, ...]) -> Any:
    """`due` are the fields whose keys lead through here, each with the keys that are left."""
    origin, arguments = get_origin(annotation), get_args(annotation)
    if origin in (Annotated, Union, UnionType, list, dict):
        types = arguments[:1] if origin is Annotated else arguments
        inner = tuple(_extended(one, added, due) for one in types)
        if inner == types:
            return annotation
        return reduce(operator.or_, inner) if origin is UnionType else origin[(*inner, *arguments[len(types) :])]
    is_model = isinstance(annotation, type) and issubclass(annotation, BaseModel)
    return _extended_model(annotation, added, due) if is_model else annotation


@lru_cache(maxsize=2048)
def _extended_model(model: Any, added: tuple[AddedField, ...], due: tuple[AddedField, ...]) -> Any:
    due += tuple(one for one in added if issubclass(model, one.model))
    fields: dict[str, Any] = {}
    for one in due:
        if len(one.keys) == 1:
            fields.setdefault(one.keys[0], (one.annotation | None, Field(None, description=one.description)))
    for key, field in model.model_fields.items():
        below = tuple(one._replace(keys=one.keys[1:]) for one in due if one.keys[0] == key and one.keys[1:])
        if (wider := _extended(field.annotation, added, below)) != field.annotation:
            fields[key] = (wider, copy(field))
    return create_model(model.__name__, __base__=model, __doc__=model.__doc__, **fields) if fields else model
