"""Reads the YAML files of `rules/` and of local packs."""

from importlib.resources import files
from pathlib import Path
from typing import Any

from ..cache import cached
from ..errors import InputError, Problem
from ..files import decode, read_bytes
from ..reading.document import Document
from ..reading.validation import M, validate
from ..reading.yaml_reader import read_yaml

RULES = Path(str(files("kingpost.rules")))


def read_file(path: Path) -> Document:
    content, file = read_bytes(path), str(path)
    if not file.startswith(str(RULES)):
        return read_yaml(decode(content, file), file)

    def parsed() -> tuple[Any, Any]:
        document = read_yaml(decode(content, file), file)
        return document.data, document.places

    data, places = cached(file, content, parsed)
    return Document(data, file, places)


def read_list(model: type[M], document: Document) -> list[M]:
    """Validates a file that is a list of one model."""
    if not isinstance(document.data, list):
        raise InputError(document.problem((), "The file must be a list.", "Start each entry with a dash."))
    items: list[M] = []
    problems: list[Problem] = []
    for index, data in enumerate(document.data):
        try:
            items.append(validate(model, data, document, (index,)))
        except InputError as error:
            problems += error.problems
    if problems:
        raise InputError(*problems)
    return items
