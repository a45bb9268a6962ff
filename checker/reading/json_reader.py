"""Reads JSON, keeping the line of each field and refusing repeated keys."""

import json
import re
from collections.abc import Iterator
from itertools import islice
from typing import Any

from ..errors import FieldPath, InputError, Location, Problem, field_name, quoted
from .document import MAX_DEPTH, MAX_ITEMS, MAX_VALUES, TOO_DEEP, TOO_WIDE, Document, plain_number

_TOKEN = re.compile(r'"(?:[^"\\]++|\\.)*+"?|[\[\]{}]|[^\s\[\]{},:"]+')
_WORDS = {"null": None, "true": True, "false": False}
_CURES = {
    "Expecting property name": "Put each key in double quotes, and remove comments and any comma before a }.",
    "Expecting value": "Put text in double quotes, and remove comments and any comma before a ].",
    "Expecting ','": 'Add the comma, or write an inch mark inside text as \\".',
    "Extra data": "A file holds one design; remove what follows it.",
}


def parse_json(text: str, file: str) -> Document:
    if not text.strip():
        return Document(None, file)
    # A field is two tokens. Counting them comes first, because it takes no memory.
    if next(islice(_TOKEN.finditer(text), 2 * MAX_VALUES, None), None):
        cause = f"The file holds more than the limit of {MAX_VALUES:,} values."
        raise InputError(Problem(cause, "Split the design.", Location(file)))
    try:
        json.loads(text, parse_int=str)
    except json.JSONDecodeError as error:
        cure = next((cure for start, cure in _CURES.items() if error.msg.startswith(start)), "Check this line.")
        cause = f"This is not valid JSON: {error.msg.removesuffix(' at')} at column {error.colno}."
        raise InputError(Problem(cause, cure, Location(file, error.lineno))) from None
    except RecursionError:
        raise _too_deep(Location(file)) from None
    builder = _Builder(text, file)
    data = builder.value(next(builder.tokens), ())
    return Document(data, file, builder.lines, tuple(builder.problems))


def _too_deep(location: Location) -> InputError:
    return InputError(Problem(TOO_DEEP, "Flatten it.", location))


class _Builder:
    """Walks text that is known to be valid JSON."""

    def __init__(self, text: str, file: str) -> None:
        self.file = file
        self.line = 1
        self.tokens = self._tokens(text)
        self.lines: dict[FieldPath, int] = {}
        self.problems: list[Problem] = []

    def _tokens(self, text: str) -> Iterator[str]:
        position = 0
        for match in _TOKEN.finditer(text):
            self.line += text.count("\n", position, match.start())
            position = match.start()
            yield match[0]

    def value(self, token: str, path: FieldPath) -> Any:
        if token[0] == '"':
            return json.loads(token)
        if token not in "[{":
            return _WORDS[token] if token in _WORDS else plain_number(token)
        if len(path) >= MAX_DEPTH:
            raise _too_deep(Location(self.file, self.line))
        return self.mapping(path) if token == "{" else self.sequence(path)

    def limit_width(self, items: int, path: FieldPath) -> None:
        if items >= MAX_ITEMS:
            raise InputError(Problem(TOO_WIDE, "Split the design.", Location(self.file, self.line), field_name(path)))

    def sequence(self, path: FieldPath) -> list[Any]:
        items: list[Any] = []
        while (token := next(self.tokens)) != "]":
            self.limit_width(len(items), path)
            self.lines[(*path, len(items))] = self.line
            items.append(self.value(token, (*path, len(items))))
        return items

    def mapping(self, path: FieldPath) -> dict[str, Any]:
        fields: dict[str, Any] = {}
        while (token := next(self.tokens)) != "}":
            self.limit_width(len(fields) + len(self.problems), path)
            key = json.loads(token)
            key_path = (*path, key)
            if key in fields:
                cause = f"The key {quoted(key)} is repeated; it first stands on line {self.lines[key_path]}."
                location = Location(self.file, self.line)
                self.problems.append(Problem(cause, "Keep one of them.", location, field_name(key_path)))
            self.lines[key_path] = self.line
            fields[key] = self.value(next(self.tokens), key_path)
        return fields
