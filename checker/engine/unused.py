"""The fields that a design states and that no step read."""

from collections.abc import Iterator
from typing import Any

from pydantic import BaseModel

from ..errors import FieldPath
from ..model.capacities import ConnectionMark
from ..model.inputs import Declared
from ..model.parts import Single, Source
from ..rulebook.language.gaps import Gap
from .evaluation import Evaluation
from .scope import Scope


def unused_fields(evaluation: Evaluation) -> list[FieldPath]:
    """In the order of the file. A field that is no input of any rule only arranges parts, and so is in use."""
    offered: set[FieldPath] = set()
    read: set[FieldPath] = set()
    for scope in evaluation.scopes.values():
        facts = (*scope.part.facts.values(), *(one for case in scope.part.cases or () for one in case.facts.values()))
        offered.update(fact.path for fact in facts if isinstance(fact, Source))
        read.update(_fields_read(scope))
    elements = (element for section in evaluation.design.sections.values() for element in section.values())
    return [path for one in elements for path in _unread(one.value, one.path, False, offered, read)]


def _fields_read(scope: Scope) -> Iterator[FieldPath]:
    for slot, finder in scope.slots.finders.items():
        if scope.values[slot] is not None and type(scope.values[slot]) is not Gap:
            found = scope.found(finder)
            yield from (path for _, how, path in (found if isinstance(found, list) else [found]) if how == "design")


def _unread(
    value: Any, path: FieldPath, is_input: bool, offered: set[FieldPath], read: set[FieldPath]
) -> Iterator[FieldPath]:
    if value is None or path in read or isinstance(value, ConnectionMark):
        return
    if isinstance(value, BaseModel):
        for key, field in type(value).model_fields.items():
            is_declared = any(isinstance(one, Declared) for one in field.metadata)
            yield from _unread(getattr(value, key), (*path, key), is_declared, offered, read)
    elif isinstance(value, dict):
        for key, item in value.items():
            yield from _unread(item, (*path, key), False, offered, read)
    elif isinstance(value, list) and not is_input:
        for index, item in enumerate(value):
            yield from _unread(item, path if isinstance(value, Single) else (*path, index), False, offered, read)
    elif is_input or path in offered:
        yield path
