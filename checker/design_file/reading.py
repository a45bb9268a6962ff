"""Reads a design from a file, from bytes or from a mapping."""

import math
import os
from collections.abc import Callable, Mapping
from dataclasses import replace
from pathlib import Path, PurePosixPath, PureWindowsPath
from typing import Any

from ..errors import InputError, Location, Problem, quoted
from ..files import MAX_FILE_BYTES, decode, read_bytes, within_limit
from ..model.design import Design
from ..reading.document import MAX_DEPTH, MAX_VALUES, Document
from ..reading.quantities import is_mangled_pitch
from ..reading.yaml_reader import parse_yaml
from .shapes import ModelsFor, is_marked, plain_models, table_names
from .validating import build_design

DesignInput = str | os.PathLike[str] | Mapping[str, Any]

_MAPPING = "<design>"
_TABLES = (".csv", ".tsv")
_WORKBOOKS = (".xlsx", ".xlsm")
_SCHEDULES = (*_TABLES, *_WORKBOOKS, ".txt")
_OTHER_FORMATS = {
    b"\xd0\xcf\x11\xe0": ("This is an old .xls workbook, or one with a password.", "Save it as .xlsx, unprotected."),
    b"%PDF-": ("This is a PDF.", "Give the design as YAML, JSON or .xlsx."),
    b"{\\rtf": ("This is rich text.", "Save it as plain text."),
}


def read_design(source: DesignInput, models_for: ModelsFor = plain_models) -> Design:
    return build_design(read_document(source, models_for), models_for)


def read_document(source: DesignInput, models_for: ModelsFor = plain_models) -> Document:
    """The whole design as plain data. Only a design that is read from a path has its schedules read from disk."""
    if isinstance(source, Mapping):
        return _completed(Document(_plain_copy(source, 0, [MAX_VALUES]), _MAPPING), _attached({}), models_for)
    folder = _Folder(Path(source).parent)
    document = _completed(_parse(read_bytes(Path(source)), os.fspath(source), models_for), folder.fetch, models_for)
    return replace(document, schedules=tuple(folder.read))


def document_from_bytes(
    content: bytes, file: str, schedules: Mapping[str, bytes] | None = None, models_for: ModelsFor = plain_models
) -> Document:
    """Reads no file: `file` names the content and its format, and `schedules` holds those it names, by file name."""
    return _completed(_parse(within_limit(content, file), file, models_for), _attached(schedules or {}), models_for)


def _parse(content: bytes, file: str, models_for: ModelsFor) -> Document:
    suffix = PurePosixPath(file.lower()).suffix
    for start, (cause, cure) in _OTHER_FORMATS.items():
        if content.startswith(start):
            raise InputError(Problem(cause, cure, Location(file)))
    if content.startswith(b"PK\x03\x04") or suffix in _WORKBOOKS:
        from ..reading.schedules.merging import workbook_document

        # Its standards are not yet known. A column that they do not have is refused when the design is built.
        return workbook_document(content, file, models_for(None))
    if suffix in _TABLES:
        cure = f"Name it from a design file that gives them, as in `beams: {PurePosixPath(file).name}`."
        raise InputError(Problem("A CSV schedule states no project and no standards.", cure, Location(file)))
    text = decode(content, file).replace("\u00a0", " ")
    if suffix == ".json":
        from ..reading.json_reader import parse_json

        return parse_json(text, file)
    return parse_yaml(text, file)


def _completed(document: Document, fetch: Callable[[str], tuple[bytes, str]], models_for: ModelsFor) -> Document:
    if named := _named_schedules(document.data):
        from ..reading.schedules.merging import with_schedules

        document = with_schedules(document, named, fetch, models_for(document.data.get("standards")))
    if document.problems:
        # Raises them, together with the faults in all that could be read.
        build_design(document, models_for)
    return document


def _named_schedules(data: Any) -> dict[str, list[Any]]:
    """The sections that are a file name, or a list of file names and of elements by mark."""

    def is_file_name(entry: Any) -> bool:
        return isinstance(entry, str) and entry.lower().endswith(_SCHEDULES)

    named = {}
    for name, content in data.items() if isinstance(data, dict) else ():
        entries = content if isinstance(content, list) else [content]
        if name in table_names() and any(map(is_file_name, entries)):
            marked = is_marked(name)
            if all(is_file_name(entry) or (marked and isinstance(entry, dict)) for entry in entries):
                named[name] = entries
    return named


def _attached(schedules: Mapping[str, bytes]) -> Callable[[str], tuple[bytes, str]]:
    def fetch(name: str) -> tuple[bytes, str]:
        content = schedules.get(name, schedules.get(PureWindowsPath(name).name))
        if content is None:
            cause = f"The schedule {quoted(name)} did not come with the design."
            raise InputError(Problem(cause, "Check the design from its folder, or put the elements in the design."))
        return within_limit(content, name), name

    return fetch


class _Folder:
    """The folder of a design file. A design can name no file outside it."""

    def __init__(self, path: Path) -> None:
        self.path = path
        self.read: list[Path] = []
        self.bytes_read = 0

    def fetch(self, name: str) -> tuple[bytes, str]:
        relative = PureWindowsPath(name)
        outside = Problem(
            f"The schedule {quoted(name)} is outside the design's folder.", "Put it beside the design, or below it."
        )
        if relative.anchor or ".." in relative.parts or "://" in name:
            raise InputError(outside)
        path = self.path.joinpath(*relative.parts)
        if not os.path.isfile(path):  # noqa: PTH113 - Path.is_file raises on a name that is too long.
            raise InputError(Problem(f"The schedule {quoted(name)} is not there.", "Check its name and folder."))
        if not path.resolve().is_relative_to(self.path.resolve()):
            raise InputError(outside)
        self.bytes_read += path.stat().st_size
        if self.bytes_read > MAX_FILE_BYTES:
            cause = f"The schedules are together larger than the limit of {MAX_FILE_BYTES // 1_000_000} MB."
            raise InputError(Problem(cause, "Split the design."))
        self.read.append(path)
        return read_bytes(path), str(path)


def _plain_copy(value: Any, depth: int, budget: list[int]) -> Any:
    """A copy made of JSON's types, so that a review does not change when the caller's mapping does."""
    budget[0] -= 1
    if depth > MAX_DEPTH or budget[0] < 0:
        cause = f"The design is past the limit of {MAX_DEPTH} levels or {MAX_VALUES:,} values."
        raise InputError(Problem(cause, "Split it.", Location(_MAPPING)))
    if isinstance(value, Mapping):
        copy = {str(key): _plain_copy(item, depth + 1, budget) for key, item in value.items()}
        if len(copy) < len(value):
            raise InputError(Problem(f"A key is repeated in {quoted(list(value))}.", "Keep one.", Location(_MAPPING)))
        if type(pitch := copy.get("pitch")) is int and is_mangled_pitch(pitch):
            copy["pitch"] = f"{pitch // 60}:12"
        return copy
    if isinstance(value, list | tuple):
        return [_plain_copy(item, depth + 1, budget) for item in value]
    if isinstance(value, int) and value.bit_length() > 200:
        return "a number of over 60 digits"
    if isinstance(value, float):
        return float(value) if math.isfinite(value) else str(value)
    return value if value is None or isinstance(value, str | int) else str(value)
