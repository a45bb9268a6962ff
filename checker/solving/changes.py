"""Changes to the fields of a design, as a designer would type them."""

from collections.abc import Iterable, Mapping
from dataclasses import replace
from typing import Any

from ..design_file.shapes import is_marked
from ..errors import FieldPath
from ..model.design import Design
from ..model.parts import Source
from ..reading.validation import validate

# The value of each field as it would be written. None takes the field out.
Changes = Mapping[FieldPath, Any]
# The path of an element: its section and, where the section has marks, its mark.
Element = FieldPath


def element_of(path: FieldPath) -> Element:
    return path[: 2 if path and is_marked(str(path[0])) else 1]


def written(data: Any, path: FieldPath) -> Any:
    """A field as it is written, or None."""
    for key in path:
        if isinstance(data, dict):
            data = data.get(_key_in(data, key))
        else:
            data = data[key] if isinstance(data, list) and isinstance(key, int) and key < len(data) else None
    return data


def with_changes(data: Any, changes: Iterable[tuple[FieldPath, Any]]) -> Any:
    """A copy that shares all that is not changed, so that no other user of a YAML alias changes with it."""
    for path, value in changes:
        data = _with_change(data, path, value)
    return data


def changed_design(design: Design, changes: Changes) -> Design:
    """Validates only the changed elements. Raises InputError if one of them is refused."""
    document = replace(design.document, data=with_changes(design.document.data, changes.items()))
    sections = dict(design.sections)
    for element in dict.fromkeys(map(element_of, changes)):
        name, mark = str(element[0]), str(element[-1])
        # The element's own model has the fields that the packs add.
        model = validate(
            type(sections[name][mark].value), written(document.data, element), document, element, as_typed=True
        )
        sections[name] = {**sections[name], mark: Source(model, element)}
    return replace(design, document=document, sections=sections)


def _with_change(data: Any, path: FieldPath, value: Any) -> Any:
    if not path:
        return value
    copy = data.copy() if isinstance(data, dict | list) else {}
    key: Any = path[0] if isinstance(copy, list) else _key_in(copy, path[0])
    inner = _with_change(written(copy, (key,)), path[1:], value)
    if inner is None and isinstance(copy, dict):
        copy.pop(key, None)
    else:
        copy[key] = inner
    return copy


def _key_in(data: dict[Any, Any], key: str | int) -> Any:
    """A mark such as 101 is text in a path, and may be a number in the file."""
    return key if key in data else next((other for other in data if str(other) == key), key)
