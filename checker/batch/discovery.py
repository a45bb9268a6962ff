"""Finds the designs among the files and folders that a command line names."""

import os
import re
from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path
from typing import NamedTuple

from ..design_file.reading import read_document
from ..design_file.shapes import ModelsFor
from ..errors import InputError, Problem

MAX_DESIGNS = 10_000
MAX_FILES_SEEN = 200_000
SUFFIXES = (".yaml", ".yml", ".json", ".xlsx", ".xlsm")

_HEAD_BYTES = 20_000
# How a review, an index, a solution and a verification start. No design has one of these keys.
_OWN_OUTPUT = re.compile(
    rb'\s*\{\s*"format": ?1,(?:\s*"(?:version|name)": ?"[^"]*",)?\s*"(?:verdict|element|outcome)":'
)
_TOP_KEY = re.compile(rb"""(?m)^(?:\xef\xbb\xbf)?["']?(decisions|jurisdiction|standards|project)["']?\s*:""")
_NOT_DESIGNS = {
    frozenset({b"decisions"}): "It holds a reviewer's decisions.",
    frozenset({b"jurisdiction"}): "It describes a reviewer's office.",
}


class Found(NamedTuple):
    """`passed_over` gives the reason for each file that looks like a design by its name, and is none.

    `inputs` are the files that no report may replace.
    """

    designs: list[Path]
    passed_over: dict[Path, str]
    inputs: set[Path]


def find_designs(named: Sequence[Path], out: Path | None, with_schedules: bool, models_for: ModelsFor) -> Found:
    """A file that is named is always checked. `with_schedules` also reads each design to learn what it reads."""
    files: dict[Path, Path] = {}
    passed_over: dict[Path, str] = {}
    inputs: set[Path] = set()
    explicit = {real_path(path) for path in named}
    for path in (one for given in named for one in (_files_in(given, out) if os.path.isdir(given) else [given])):  # noqa: PTH112
        real = real_path(path)
        head = b"" if real in explicit else _head(path)
        if _OWN_OUTPUT.match(head):
            continue
        inputs.add(real)
        if reason := _NOT_DESIGNS.get(frozenset(_TOP_KEY.findall(head))):
            passed_over[path] = reason
        elif files.setdefault(real, path) and len(files) > MAX_DESIGNS:
            raise InputError(Problem(f"There are more than the limit of {MAX_DESIGNS:,} designs.", "Name fewer."))
    workbooks = [real for real in files if real.suffix.lower() in SUFFIXES[-2:] and real not in explicit]
    schedules = set(_schedules(files.values(), models_for)) if workbooks or with_schedules else set()
    passed_over |= {files.pop(real): "It is a schedule of another design." for real in workbooks if real in schedules}
    if not files:
        cause = f"No design was found in {', '.join(map(str, named[:5]))}."
        raise InputError(Problem(cause, f"Name a file, or a folder with files that end in {', '.join(SUFFIXES)}."))
    return Found(list(files.values()), passed_over, inputs | schedules)


def real_path(path: Path) -> Path:
    """Unlike `resolve`, it does not raise on a loop of links."""
    return Path(os.path.realpath(path))


def _files_in(folder: Path, out: Path | None) -> Iterator[Path]:
    """At any depth, in order of name; not what is hidden, in a rule pack, or in the folder of reports."""
    seen, unreadable = 0, list[OSError]()
    reports = out and real_path(out)
    for parent, folders, names in os.walk(folder, onerror=unreadable.append):
        seen += len(folders) + len(names)
        if seen > MAX_FILES_SEEN:
            raise InputError(Problem(f"{folder} holds more than the limit of {MAX_FILES_SEEN:,} files.", "Name less."))
        inner = (Path(parent, name) for name in sorted(folders) if not name.startswith("."))
        folders[:] = [one.name for one in inner if real_path(one) != reports and not os.path.exists(one / "pack.yaml")]  # noqa: PTH110
        # Excel keeps a lock file, named from ~$, beside a workbook that is open.
        usable = (
            name for name in sorted(names) if name.lower().endswith(SUFFIXES) and not name.startswith((".", "~$"))
        )
        yield from (path for name in usable if not _is_special(path := Path(parent, name)))
    # A folder that cannot be listed is reported as a file that cannot be read, and is not left out in silence.
    yield from (Path(error.filename) for error in unreadable)


def _is_special(path: Path) -> bool:
    """Reading a pipe could wait for ever."""
    return os.path.exists(path) and not os.path.isfile(path)  # noqa: PTH110, PTH113


def _head(path: Path) -> bytes:
    try:
        with path.open("rb") as file:
            return file.read(_HEAD_BYTES)
    except OSError:
        return b""


def _schedules(designs: Iterable[Path], models_for: ModelsFor) -> Iterator[Path]:
    for path in designs:
        try:
            yield from map(real_path, read_document(path, models_for).schedules)
        except InputError:
            continue
