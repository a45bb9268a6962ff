"""A design as the browser holds it. JavaScript would turn 1.0 into 1, and put marks such as 10 and 2 in order.

So a mapping travels as `{"entries": [[key, value], ...]}`, and a number as its text. The rare value that its text
would not bring back, such as a quoted '2041', travels as `{"exact": JSON}`.
"""

import json
import re
from typing import Any

from ..errors import FieldPath, field_name
from ..reading.document import MAX_DEPTH, plain_number


def packed(value: Any) -> Any:
    if isinstance(value, dict):
        return {"entries": [[str(key), packed(item)] for key, item in value.items()]}
    if isinstance(value, list | tuple):
        return [packed(item) for item in value]
    if value is None or isinstance(value, bool):
        return value
    return str(value) if repr(plain_number(str(value))) == repr(value) else {"exact": json.dumps(value)}


def unpacked(node: Any, depth: int = 0) -> Any:
    """Raises ValueError for what `packed` cannot have written."""
    match node:
        case _ if depth > MAX_DEPTH:
            raise ValueError("The design is nested too deeply.")
        case str():
            return plain_number(node)
        case bool() | None:
            return node
        case list():
            return [unpacked(item, depth + 1) for item in node]
        case {"entries": list(entries)} if all(isinstance(one, list) and len(one) == 2 for one in entries):
            return {str(key): unpacked(item, depth + 1) for key, item in entries}
        case {"exact": str(text)} if not text.lstrip().startswith(("[", "{")):
            return json.loads(text)
    raise ValueError("The design is not as the page writes it.")


def path_named(name: str, data: Any) -> FieldPath:
    """The reverse of `field_name`. A key may hold dots, so the keys that the design has are tried first."""
    path: FieldPath = ()
    while isinstance(data, dict | list):
        keys = data if isinstance(data, dict) else range(len(data))
        leading = [key for key in keys if _starts_with(name, field_name((*path, key)))]
        if not leading:
            break
        longest: Any = max(leading, key=lambda key: len(str(key)))
        path, data = (*path, longest), data[longest]
    rest = re.findall(r"\[(\d+)\]|([^.\[]+)", name[len(field_name(path)) :])
    return (*path, *(key or int(position) - 1 for position, key in rest))


def _starts_with(name: str, start: str) -> bool:
    return name.startswith(start) and name[len(start) : len(start) + 1] in ("", ".", "[")
