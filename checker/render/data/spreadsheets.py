"""The result as a workbook or as CSV. Figures are unrounded, and a design's text stays text."""

import csv
import io
from collections.abc import Iterator
from typing import Any

from ...engine.evaluation import Evaluation
from ...engine.step import Step
from ...reading.spreadsheet import put, put_header, starts_like_a_formula
from ...units import UnitSystem, display_unit
from ..figures import figure, in_unit
from ..wording import DISCLAIMER, message, provenance, remedy, verdict_sentence, without_overrides

Rows = Iterator[list[Any]]

# The header of each column, and its width in a workbook.
_CHECK_COLUMNS = {
    "element": 22, "check": 28, "case": 22, "governs": 9, "status": 15, "ratio": 9, "standard": 13, "clause": 11,
    "title": 45, "message": 70, "remedy": 60,
}  # fmt: skip
_VALUE_COLUMNS = {"element": 22, "name": 18, "case": 22, "value": 16, "unit": 10, "title": 50, "source": 50}


def result_csv(evaluation: Evaluation, system: UnitSystem = "us") -> bytes:
    """A row for each check in each load case. The byte-order mark makes Excel read it as UTF-8."""
    text = io.StringIO()
    writer = csv.writer(text)
    writer.writerow(_CHECK_COLUMNS)
    for row in _checks(evaluation, evaluation.checks, system):
        writer.writerow([f"'{cell}" if starts_like_a_formula(cell) else cell for cell in row])
    return text.getvalue().encode("utf-8-sig", "replace")


def result_workbook(evaluation: Evaluation, system: UnitSystem = "us") -> bytes:
    """A summary; the governing case of each check, worst first; the inputs; the values in those cases."""
    from openpyxl import Workbook

    known = [step for step in evaluation.all_steps() if step.is_known and not step.outcome]
    # Listing every load case would make the workbook of a large design too slow to write or open.
    shown = {(check.element, check.case) for check in evaluation.governing}
    values = (step for step in known if not step.is_input and (not step.case or (step.element, step.case) in shown))
    book = Workbook()
    book.remove(book.worksheets[0])
    for title, columns, rows in (
        ("Summary", {"item": 16, "value": 120}, _summary(evaluation)),
        ("Checks", _CHECK_COLUMNS, _checks(evaluation, evaluation.governing, system)),
        ("Inputs", _VALUE_COLUMNS, (_value(step, provenance(step), system) for step in known if step.is_input)),
        ("Values", _VALUE_COLUMNS, (_value(step, str(step.citation), system) for step in values)),
    ):
        sheet = book.create_sheet(title)
        for column, (header, width) in enumerate(columns.items(), 1):
            put_header(sheet, column, header, width)
        for row, cells in enumerate(rows, 2):
            for column, cell in enumerate(cells, 1):
                if cell is not None:
                    put(sheet, row, column, cell)
        sheet.freeze_panes, sheet.auto_filter.ref = "A2", sheet.dimensions
    content = io.BytesIO()
    book.save(content)
    return content.getvalue()


def _summary(evaluation: Evaluation) -> Rows:
    for key, text in evaluation.design.heading.project.model_dump(exclude_none=True).items():
        yield ["project" if key == "name" else key, text]
    yield ["standards", ", ".join(pack.id for pack in evaluation.book.editions if not pack.manifest.always)]
    yield ["verdict", evaluation.verdict]
    yield ["finding", verdict_sentence(evaluation)]
    yield from ([status, count] for status, count in evaluation.counts.items())
    yield from (["warning", str(warning)] for warning in evaluation.design.warnings)
    yield ["scope", DISCLAIMER]


def _checks(evaluation: Evaluation, checks: tuple[Step, ...], system: UnitSystem) -> Rows:
    governing = set(evaluation.governing)
    for check in checks:
        assert check.outcome and check.citation
        said = f"{message(check, system)} {without_overrides(evaluation, check)}".strip()
        yield [
            *(check.element, check.name, check.case, "yes" if check in governing else "no"),
            *(check.status, check.outcome.ratio, check.citation.standard, check.citation.clause),
            *(check.title, said, remedy(check)),
        ]


def _value(step: Step, source: str, system: UnitSystem) -> list[Any]:
    is_figure = isinstance(step.value, float)
    value = in_unit(step.value, step.unit, system) if is_figure else figure(step.value, step.unit, system)
    unit = display_unit(step.unit, system).name if is_figure else ""
    return [step.element, step.name, step.case, value, unit or None, step.title, source]
