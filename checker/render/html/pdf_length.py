"""Tells how long a PDF would be before any of it is made, and refuses one that nobody could use."""

from ...engine.evaluation import OPEN
from ...errors import InputError, Problem
from ..sheets.like_members import SIDE_BY_SIDE
from ..sheets.sheet_set import SheetSet

MAX_PAGES = 600
# Measured on the example designs.
_CHECKS_PER_PAGE = 22
_ROWS_PER_PAGE = 45
_TABLES_PER_PAGE = 3
_STEPS_PER_PAGE = {"governing": 90, "every": 30}


def estimated_pages(sheets: SheetSet, traced: bool, all_cases: bool) -> int:
    evaluation, groups = sheets.evaluation, sheets.groups
    members, findings = sum(map(len, groups)), sum(evaluation.counts[status] for status in OPEN)
    pages = 2 + (members + 2 * findings) / _ROWS_PER_PAGE + min(3, evaluation.counts["pass"] / 60)
    pages += sum(max(0.8 if first.outline.short else 1.4, len(first.checks) / _CHECKS_PER_PAGE) for first, *_ in groups)
    pages += (members - len(groups)) / SIDE_BY_SIDE / _TABLES_PER_PAGE
    return round(pages + traced * evaluation.size / _STEPS_PER_PAGE["every" if all_cases else "governing"])


def refuse_absurd_length(sheets: SheetSet, traced: bool, all_cases: bool) -> None:
    pages = estimated_pages(sheets, traced, all_cases)
    if pages <= MAX_PAGES:
        return
    cure = "Write the HTML report (--html), which has the same sheets and the whole trace, or a workbook (--xlsx)."
    if traced and (short := estimated_pages(sheets, False, False)) <= MAX_PAGES:
        cure = f"Leave out {'--all-cases' if all_cases else '--trace full'} for about {short} pages of sheets. {cure}"
    raise InputError(Problem(f"The PDF would have about {round(pages, -1):,} pages; the limit is {MAX_PAGES}.", cure))
