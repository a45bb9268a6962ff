"""Finds the models that describe the parts of a kind, and follows a field through them."""

from collections.abc import Iterable, Sequence
from typing import Any

from pydantic import BaseModel

from ...model.inputs import READERS, group_in
from .catalog import FullKind


def sources_of(kind: FullKind, per_case: bool = False) -> list[Any]:
    """Those of the kind, or else of the nearest that it includes."""
    for name in kind.lineage:
        if found := [model for model, its in READERS.items() if name in its.kinds and its.per_case == per_case]:
            return found
    return []


def group_at(model: type[BaseModel], keys: Sequence[str]) -> type[BaseModel] | None:
    """The group of fields that the keys lead to."""
    for key in keys:
        inner = key in model.model_fields and group_in(model.model_fields[key].annotation)
        if not inner:
            return None
        model = inner
    return model


def keys_of(model: type[BaseModel]) -> set[str]:
    return {key for name, field in model.model_fields.items() for key in (name, field.alias) if key}


def paths_in(models: Iterable[type[BaseModel]]) -> dict[str, bool]:
    """The dotted path of every field, and whether it is a group."""
    paths: dict[str, bool] = {}
    for model in models:
        for name, field in model.model_fields.items():
            group = group_in(field.annotation)
            paths[field.alias or name] = bool(group)
            paths |= {f"{name}.{key}": is_group for key, is_group in paths_in([group] if group else []).items()}
    return paths
