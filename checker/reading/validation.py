"""Validates part of a document with a pydantic model, and words the faults for people."""

import re
import unicodedata
from collections.abc import Iterator, Mapping
from typing import Any, TypeVar, get_args

from pydantic import BaseModel, ConfigDict, ValidationError

from ..errors import FieldPath, InputError, Problem, quoted, suggest
from .document import Document


class Model(BaseModel):
    """Immutable, and closed to unknown keys."""

    model_config = ConfigDict(
        frozen=True, extra="forbid", defer_build=True, allow_inf_nan=False, coerce_numbers_to_str=True
    )


class FieldError(ValueError):
    """Raised by a validator. `at` leads from the model being validated to the field at fault."""

    def __init__(self, cause: str, cure: str = "", *at: str | int) -> None:
        super().__init__(f"{cause} {cure}")
        self.cause, self.cure, self.at = cause, cure, at


M = TypeVar("M", bound=BaseModel)

_EXPECTED = {
    "model_type": "keys and values",
    "model_attributes_type": "keys and values",
    "dict_type": "keys and values",
    "list_type": "a list",
    "tuple_type": "a list",
    "string_type": "text",
    "bool_type": "true or false",
    "bool_parsing": "true or false",
    "int_type": "a whole number",
    "int_parsing": "a whole number",
    "int_from_float": "a whole number",
}
_LIMITS = {
    "too_long": "There are more items than the limit of {max_length:,}.",
    "too_short": "There are fewer items than the {min_length} needed.",
    "string_too_long": "The text is longer than the limit of {max_length:,} characters.",
}
# Offering the nearest name is slow, and nobody reads this many.
MAX_PROBLEMS = 500


def validate(model: type[M], data: Any, document: Document, path: FieldPath = (), *, as_typed: bool = False) -> M:
    """Raises InputError with every fault in `data`, which stands at `path` in the document.

    With `as_typed`, a choice may differ in case and spacing: `Floor joist` is `floor_joist`.
    """
    while True:
        try:
            return model.model_validate(data)
        except ValidationError as error:
            details = error.errors(include_url=False)[:MAX_PROBLEMS]
        respelled = data
        for detail in details if as_typed else ():
            respelled = _respelled(respelled, detail)
        if respelled is data:
            raise InputError(*(_problem(detail, model, document, path) for detail in details))
        data = respelled


def choice_key(word: object) -> str:
    """What is left of a word when case, spaces and punctuation are set aside."""
    return re.sub(r"(?<=.)[\s_-]+|\.(?!\d)", "", unicodedata.normalize("NFKC", str(word)).strip().casefold())


def _choice(detail: Mapping[str, Any]) -> tuple[FieldPath, Any, list[str | int]] | None:
    """For a value that is none of its choices: where it is, the value, and the choices."""
    context = detail.get("ctx", {})
    if detail["type"] == "literal_error":
        where, found, listed = detail["loc"], detail["input"], context["expected"]
    elif detail["type"] == "union_tag_invalid":
        where, found = (*detail["loc"], context["discriminator"].strip("'")), context["tag"]
        listed = context["expected_tags"]
    else:
        return None
    return where, found, [word or int(number) for word, number in re.findall(r"'([^']+)'|(\d+)", listed)]


def _respelled(data: Any, detail: Mapping[str, Any]) -> Any:
    """A copy of `data` with the choice that was meant, or `data` itself."""
    if not (choice := _choice(detail)):
        return data
    where, found, choices = choice
    if not isinstance(found, str | int) or found in choices:
        return data
    meant = [one for one in choices if choice_key(one) == choice_key(found)]
    return _replaced(data, _written_path(data, where), found, meant[0]) if len(meant) == 1 else data


def _replaced(data: Any, path: FieldPath, old: Any, new: Any) -> Any:
    if not path:
        return new if data == old else data
    inner = _replaced(data[path[0]], path[1:], old, new)
    if inner is data[path[0]]:
        return data
    copy = data.copy()
    copy[path[0]] = inner
    return copy


def _written_path(data: Any, location: FieldPath) -> FieldPath:
    """Leaves out what has no place in the file: the name of a union's member, or the position of a lone item."""
    path: FieldPath = ()
    for key in location:
        if key in data if isinstance(data, dict) else isinstance(data, list) and key in range(len(data)):
            data, path = data[key], (*path, key)
    return path


def _problem(detail: Mapping[str, Any], model: type[BaseModel], document: Document, base: FieldPath) -> Problem:
    kind, found, inner, context = detail["type"], detail["input"], detail["loc"], detail.get("ctx", {})
    data = document.at(base)
    path = (*base, *_written_path(data, inner))
    error = context.get("error")
    if isinstance(error, FieldError):
        return document.problem((*path, *error.at), error.cause, error.cure)
    if kind == "extra_forbidden":
        cure = suggest(inner[-1], _keys_beside(model, inner))
        if found is None:
            cure += " If it is the end of the value before it, put that value in quotes."
        return document.problem(path, "This key is unknown.", cure)
    if kind in ("missing", "union_tag_not_found"):
        key = inner[-1] if kind == "missing" else context["discriminator"].strip("'")
        above = _written_path(data, inner[:-1] if kind == "missing" else inner)
        return document.problem((*base, *above, key), "This key is required.", "Add it.")
    quote_it = " YAML 1.1 reads no, yes, on and off as false or true: put the word in quotes." * isinstance(found, bool)
    if choice := _choice(detail):
        where, found, choices = choice
        words = [str(one) for one in dict.fromkeys(choices)]
        cure = suggest(found, words) if len(words) > 6 else f"Use {' or '.join(map(repr, dict.fromkeys(words)))}."
        cause = "Found nothing." if found is None else f"{quoted(found)} is not a choice here."
        return document.problem((*base, *_written_path(data, where)), cause, cure + quote_it)
    if kind in _LIMITS:
        return document.problem(
            path, _LIMITS[kind].format(**context), "Add to it." if "short" in kind else "Shorten it."
        )
    shown = "nothing" if found is None else quoted(found)
    if kind in _EXPECTED:
        cure = f"Write {_EXPECTED[kind]} here.{quote_it if kind == 'string_type' else ''}"
        return document.problem(path, f"Found {shown}.", cure)
    return document.problem(path, f"Found {shown}.", f"{error or detail['msg']}".rstrip(".") + ".")


def _keys_beside(model: type[BaseModel], path: FieldPath) -> list[str]:
    models = [model]
    for key in path[:-1]:
        fields = [m.model_fields[key] for m in models if isinstance(key, str) and key in m.model_fields]
        if fields:
            models = [inner for field in fields for inner in _models_in(field.annotation)]
    return [field.alias or name for m in models for name, field in m.model_fields.items()]


def _models_in(annotation: Any) -> Iterator[type[BaseModel]]:
    arguments = get_args(annotation)
    if not arguments and isinstance(annotation, type) and issubclass(annotation, BaseModel):
        yield annotation
    for argument in arguments:
        yield from _models_in(argument)
