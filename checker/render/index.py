"""The index of many reviews: as JSON, as a page and as lines for a terminal."""

import os
from collections import Counter
from collections.abc import Iterable, Iterator, Mapping, Sequence
from pathlib import Path
from typing import Any, NamedTuple
from urllib.parse import quote

from markupsafe import Markup

from ..audit.basis import finding_id
from ..audit.dossier import Dossier
from ..engine.evaluation import EXIT_CODES
from ..errors import Problem
from ..version import VERSION
from .data.result import to_json
from .figures import ratio_text
from .html.report import templates
from .html.templates import resource
from .text.terminal import StyledLine, indented
from .wording import verdict_sentence

FORMAT = 1
MAX_PROBLEMS_KEPT = 100
PROBLEMS_SHOWN = 3
WORST_FIRST = {"unusable": 2, "fail": EXIT_CODES["fail"], "incomplete": EXIT_CODES["incomplete"], "pass": 0}
_STYLES = {"unusable": "bold magenta", "fail": "bold red", "incomplete": "yellow", "pass": "green"}


class Entry(NamedTuple):
    """One design. `worst` is its worst check. `result` is its whole JSON result, as text, where that is wanted."""

    file: str
    verdict: str
    errors: list[str]
    project: str | None = None
    summary: str | None = None
    counts: Mapping[str, int] | None = None
    worst: Mapping[str, Any] | None = None
    reports: Mapping[str, Path] = {}
    result: str | None = None

    @property
    def exit_code(self) -> int:
        return WORST_FIRST["unusable" if self.errors else self.verdict]


def reviewed(design: Path, dossier: Dossier, reports: Mapping[str, Path], problems: Iterable[Problem]) -> Entry:
    evaluation, worst = dossier.evaluation, None
    for check in evaluation.governing[:1]:
        assert check.outcome
        worst = {"id": finding_id(check), "title": check.title, "status": check.status, "ratio": check.outcome.ratio}
    name, counts = evaluation.design.heading.project.name, {str(key): n for key, n in evaluation.counts.items()}
    errors = [_readable(one) for one in problems]
    return Entry(_readable(design), dossier.verdict, errors, name, verdict_sentence(evaluation), counts, worst, reports)


def unusable(design: Path, problems: Sequence[Problem]) -> Entry:
    return Entry(_readable(design), "unusable", [_readable(one) for one in problems[:MAX_PROBLEMS_KEPT]])


def _readable(value: object) -> str:
    """A file's name may hold bytes that are no text."""
    return str(value).encode(errors="backslashreplace").decode()


class Index(NamedTuple):
    """`entries` are in the order given. `passed_over` has the reason for each file that is no design."""

    entries: Sequence[Entry]
    passed_over: Mapping[Path, str]

    @property
    def counts(self) -> dict[str, int]:
        counted = Counter(entry.verdict for entry in self.entries)
        return {verdict: counted[verdict] for verdict in WORST_FIRST}

    @property
    def verdict(self) -> str:
        return next(verdict for verdict, count in self.counts.items() if count)

    @property
    def exit_code(self) -> int:
        codes = {entry.exit_code for entry in self.entries}
        return next(code for code in WORST_FIRST.values() if code in codes)

    def to_json(self, folder: Path, with_results: bool = False) -> Iterator[str]:
        """In pieces, since the results may be large. Reports are named as seen from `folder`."""
        head = {"format": FORMAT, "version": VERSION, "verdict": self.verdict, "exit_code": self.exit_code}
        skipped = [{"file": file, "reason": reason} for file, reason in self._passed_over()]
        yield to_json(head | {"counts": self.counts, "passed_over": skipped}).rstrip()[:-1] + ',"designs":['
        for position, entry in enumerate(self.entries):
            fields = entry._asdict() | {"exit_code": entry.exit_code, "reports": _relative(entry, folder)}
            del fields["result"]
            yield "," * bool(position) + to_json(fields).rstrip()[:-1]
            yield f',"result":{entry.result or "null"}}}' if with_results else "}"
        yield "]}\n"

    def to_html(self, folder: Path) -> str:
        rows = [
            (entry, {kind: quote(os.fsencode(path)) for kind, path in _relative(entry, folder).items()})
            for entry in self._worst_first()
        ]
        style = Markup(resource("report.css") + resource("screen.css") + resource("index.css"))
        page = templates().get_template("index.html")
        return page.render(index=self, rows=rows, tally=self._tally(), passed_over=self._passed_over(), style=style)

    def lines(self) -> Iterator[StyledLine]:
        for entry in self._worst_first():
            yield f"{entry.verdict.upper():<11}{entry.file}", _STYLES[entry.verdict]
            worst, more = entry.worst, len(entry.errors) - PROBLEMS_SHOWN
            ratio = f", ratio {ratio_text(worst['ratio'])}" if worst and worst["ratio"] is not None else ""
            about = f"{entry.project}: {entry.summary}" + (f" Governs: {worst['id']}{ratio}." if worst else "")
            details = [
                *[about] * bool(entry.summary),
                *entry.errors[:PROBLEMS_SHOWN],
                *[f"... and {more} more."] * (more > 0),
            ]
            yield from indented(details, 11)
        yield from ((f"Passed over {file}. {reason}", "dim") for file, reason in self._passed_over())
        yield f"\n{self._tally()}", _STYLES[self.verdict]

    def _worst_first(self) -> list[Entry]:
        order = list(WORST_FIRST)
        return sorted(self.entries, key=lambda entry: order.index(entry.verdict))

    def _passed_over(self) -> list[tuple[str, str]]:
        return [(_readable(path), reason) for path, reason in self.passed_over.items()]

    def _tally(self) -> str:
        counted = ", ".join(f"{count} {verdict}" for verdict, count in self.counts.items() if count)
        return f"{len(self.entries):,} design{'s' * (len(self.entries) > 1)}: {counted}."


def _relative(entry: Entry, folder: Path) -> dict[str, str]:
    def seen_from_folder(path: Path) -> str:
        try:
            return Path(os.path.relpath(path.resolve(), folder.resolve())).as_posix()
        except ValueError:
            # On another drive.
            return path.resolve().as_posix()

    return {kind: seen_from_folder(path) for kind, path in entry.reports.items()}
