"""Reads YAML without YAML 1.1's guesses: `3:12`, `no` and `0.390` stay as they were typed."""

import re
from collections.abc import Iterator
from functools import cached_property
from typing import Any

import yaml

from ..errors import FieldPath, InputError, Location, Problem, field_name, quoted
from .document import MAX_DEPTH, MAX_ITEMS, MAX_VALUES, TOO_DEEP, TOO_WIDE, Document, plain_number

_LOADER = getattr(yaml, "CSafeLoader", yaml.SafeLoader)
_WORDS = {"": None, "~": None, "null": None, "true": True, "false": False}
_CURLY_QUOTED = re.compile(r"“([^“”]*)”|‘([^‘’]*)’")
_HASH_AND_NUMBER = re.compile(r"[ \t](#\d+)(?!\w)")
_SPLIT_FIGURE = re.compile(r"[-+−]?\d+(?:,\d+)+(?:\.\d+)?([^,:\]}]{0,40})(?=[,\]}]|$)")
_SYNTAX_CURES = (
    (re.compile(r"^ *\t"), "Indent with spaces, not tabs."),
    (re.compile(r"""[:,\[] *"[^"]*\d""(?!")"""), "Leave the quotes off a figure that ends in an inch mark."),
    (re.compile(r"^\s*(- )?\w+:[^\s/]"), "Put a space after the colon."),
    (re.compile(r"^[^{\[]*: [^{\[]*: |: [@`%*]"), "Put quotes around text that holds a colon or starts with a sign."),
)


def read_yaml(text: str, file: str) -> Document:
    """Refuses repeated keys, tags, deep nesting and aliases that expand past `MAX_VALUES`."""
    document = parse_yaml(text, file)
    if document.problems:
        raise InputError(*document.problems)
    return document


def parse_yaml(text: str, file: str) -> Document:
    """As `read_yaml`, but a fault that does not stop the reading is left in the document's `problems`."""
    builder = _Builder(text, file)
    try:
        data = builder.only_document()
    except (yaml.YAMLError, UnicodeError) as error:
        raise InputError(*builder.problems, builder.syntax_problem(error)) from None
    return Document(data, file, builder.lines, tuple(builder.problems), tuple(builder.warnings))


def _plain_scalar(text: str) -> Any:
    if text in _WORDS:
        return _WORDS[text]
    if text[0] in "“‘" and (match := _CURLY_QUOTED.fullmatch(text)):
        return match[1] or match[2] or ""
    return plain_number(text) if text[-1].isdigit() else text


def _dropped(number: str, location: Location, path: FieldPath = ()) -> Problem:
    cause = f"YAML drops {number} and the rest of its line as a comment."
    return Problem(
        cause, f"Put the value in quotes, as in '{number}', or write No. {number[1:]}.", location, field_name(path)
    )


class _Builder:
    def __init__(self, text: str, file: str) -> None:
        self.text = text
        self.events: Iterator[Any] = yaml.parse(text, Loader=_LOADER)
        self.may_drop_a_number = bool(_HASH_AND_NUMBER.search(text))
        self.may_split_a_figure = bool(re.search(r"\d,\d", text))
        self.warnings: list[Problem] = []
        self.file = file
        self.lines: dict[FieldPath, int] = {}
        self.problems: list[Problem] = []
        self.anchors: dict[str, tuple[Any, int]] = {}
        self.values = 0

    @cached_property
    def text_lines(self) -> list[str]:
        return self.text.splitlines()

    def after(self, mark: Any) -> str:
        """The next stretch of a line."""
        return "".join(self.text_lines[mark.line : mark.line + 1])[mark.column : mark.column + 200]

    def syntax_problem(self, error: Exception) -> Problem:
        mark = getattr(error, "problem_mark", None)
        reason = getattr(error, "problem", None) or getattr(error, "reason", "it cannot be parsed")
        cause = f"This is not valid YAML: {reason}."
        if mark is None:
            odd = re.search(r"[\x00-\x08\x0b\x0c\x0e-\x1f\x7f-\x9f]", self.text)
            line = odd and self.text.count("\n", 0, odd.start()) + 1
            return Problem(cause, "Remove the character, or save the file as UTF-8 text.", Location(self.file, line))
        if "nesting depth" in reason:
            return Problem(TOO_DEEP, "Flatten it.", Location(self.file, mark.line + 1))
        # A quote or a bracket that is never closed is noticed far from where it opens.
        opened = getattr(error, "context_mark", None) or mark
        suspects = [mark.line, mark.line - 1, opened.line, mark.line - 2, mark.line - 3]
        nearby = [(n + 1, "".join(self.text_lines[n : n + 1])[:300]) for n in suspects if n >= 0]
        for number, text in nearby:
            if match := re.search(r"[{\[][^#}\]]*[ \t](#\d+)", text):
                return _dropped(match[1], Location(self.file, number))
        for number, text in nearby[:3]:
            for pattern, cure in _SYNTAX_CURES:
                if pattern.search(text):
                    return Problem(cause, cure, Location(self.file, number))
        cure = "Check the indentation, brackets and quotes on this line and the one before."
        return Problem(cause, cure, Location(self.file, mark.line + 1))

    def note_dropped_number(self, key: Any, value: Any, path: FieldPath) -> None:
        """`grade: #2` has no value at all; `name: Barn #2` has lost its end, unless a comment was meant."""
        if type(value) is not yaml.ScalarEvent or value.style:
            return
        location = Location(self.file, key.start_mark.line + 1)
        if match := re.match(r" *:[ \t]+(#\d+)", self.after(key.end_mark)):
            self.problems.append(_dropped(match[1], location, path))
        elif value.value[:1].isalpha() and (match := _HASH_AND_NUMBER.match(self.after(value.end_mark))):
            self.warnings.append(_dropped(match[1], location, path))

    def split_figure(self, event: Any) -> re.Match[str] | None:
        """The whole of a figure such as `4,800 lb`, where braces or brackets made YAML end it at its comma."""
        if type(event) is yaml.ScalarEvent and not event.style and event.value.lstrip("-+−").isdigit():
            return _SPLIT_FIGURE.match(self.after(event.start_mark))
        return None

    def only_document(self) -> Any:
        data, seen = None, False
        for event in self.events:
            if type(event) is yaml.DocumentStartEvent:
                first = next(self.events)
                found = self.value(first, ())
                if seen and found is not None:
                    raise self.refusal(first, (), "The file holds a second YAML document.", "Remove the `---` line.")
                if found is not None:
                    data, seen = found, True
        return data

    def value(self, event: Any, path: FieldPath) -> Any:
        kind, before = type(event), self.values
        if kind is yaml.AliasEvent:
            return self.alias(event, path)
        self.count(1, event, path)
        if event.tag not in (None, "!", "tag:yaml.org,2002:str"):
            raise self.refusal(event, path, f"The YAML tag {quoted(event.tag)} is not allowed.", "Remove it.")
        if kind is yaml.ScalarEvent:
            value = event.value if event.style or event.tag else _plain_scalar(event.value)
        elif len(path) >= MAX_DEPTH:
            raise self.refusal(event, path[:3], TOO_DEEP, "Flatten it.")
        else:
            value = self.mapping(path) if kind is yaml.MappingStartEvent else self.sequence(path)
        if event.anchor:
            self.anchors[event.anchor] = (value, self.values - before)
        return value

    def alias(self, event: Any, path: FieldPath) -> Any:
        if event.anchor not in self.anchors:
            cause = f"The alias *{event.anchor} has no finished anchor before it."
            raise self.refusal(event, path, cause, f"Mark an earlier value with &{event.anchor}.")
        value, size = self.anchors[event.anchor]
        self.count(size, event, path)
        return value

    def sequence(self, path: FieldPath) -> list[Any]:
        items: list[Any] = []
        while type(event := next(self.events)) is not yaml.SequenceEndEvent:
            self.limit_width(len(items), event, path)
            item_path = (*path, len(items))
            self.lines[item_path] = event.start_mark.line + 1
            items.append(self.value(event, item_path))
            if self.may_split_a_figure and (whole := self.split_figure(event)) and whole[1].strip():
                cause = f"Inside brackets YAML splits {quoted(whole[0])} at its comma."
                cure = "Put the figure in quotes, or give each item its own unit."
                self.problems += self.refusal(event, item_path, cause, cure).problems
        return items

    def mapping(self, path: FieldPath) -> dict[str, Any]:
        fields: dict[str, Any] = {}
        merged: dict[str, Any] = {}
        while (kind := type(event := next(self.events))) is not yaml.MappingEndEvent:
            if kind is not yaml.ScalarEvent:
                raise self.refusal(event, path, "A key must be plain text.", "Write `name: value`.")
            self.limit_width(len(fields) + len(self.problems), event, path)
            key = event.value
            key_path = (*path, key)
            if key in fields:
                cause = f"The key {quoted(key)} is repeated; it first stands on line {self.lines[key_path]}."
                self.problems += self.refusal(event, key_path, cause, "Keep one of them.").problems
            self.lines[key_path] = event.start_mark.line + 1
            first = next(self.events)
            if self.may_drop_a_number:
                self.note_dropped_number(event, first, key_path)
            value = self.value(first, key_path)
            if self.may_split_a_figure and (whole := self.split_figure(first)):
                # Each later piece of the figure arrives as a key with no value.
                value = whole[0].partition(" #")[0].strip()
                for _ in range(2 * value.count(",")):
                    next(self.events)
            if key != "<<" or event.style:
                fields[key] = value
                continue
            for source in value if isinstance(value, list) else [value]:
                if not isinstance(source, dict):
                    raise self.refusal(event, path, "`<<` merges mappings only.", "Point it at a mapping.")
                merged = source | merged
        return merged | fields if merged else fields

    def limit_width(self, items: int, event: Any, path: FieldPath) -> None:
        if items >= MAX_ITEMS:
            raise self.refusal(event, path[:3], TOO_WIDE, "Split the design.")

    def count(self, size: int, event: Any, path: FieldPath) -> None:
        self.values += size
        if self.values > MAX_VALUES:
            cause = f"The file expands to more than the limit of {MAX_VALUES:,} values."
            raise self.refusal(event, path[:3], cause, "Split the design, or use fewer nested aliases.")

    def refusal(self, event: Any, path: FieldPath, cause: str, cure: str) -> InputError:
        return InputError(Problem(cause, cure, Location(self.file, event.start_mark.line + 1), field_name(path)))
