"""The files that the page offers, and how far a PDF has come."""

import logging
import re
import threading
from collections.abc import Callable
from typing import NamedTuple

from ..api import Review
from ..audit.decision_file import decisions_text, read_decisions
from ..design_file.writing import design_to_workbook, design_to_yaml
from ..render.data.result import to_json
from ..solving.cures import cures
from ..units import UnitSystem
from .jobs import Job, Reviews

_XLSX = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"
_MEDIA = {"yaml": "application/yaml", "json": "application/json", "pdf": "application/pdf", "xlsx": _XLSX}


class Download(NamedTuple):
    content: bytes
    media: str


# The reviewer's own work can be saved even while the design has faults.
_OF_JOB: dict[str, Callable[[Job], bytes]] = {
    "design.yaml": lambda job: design_to_yaml(job.design).encode(),
    "design.xlsx": lambda job: design_to_workbook(job.design),
    "decisions.yaml": lambda job: decisions_text(read_decisions(job.decisions_input).entries).encode(),
}
_OF_REVIEW: dict[str, Callable[[Review, UnitSystem], bytes]] = {
    "review.pdf": lambda review, units: review.to_pdf(units=units),
    "review.html": lambda review, units: review.to_html(units=units).encode(),
    "letter.pdf": lambda review, units: review.to_letter("pdf", units=units),
    "letter.html": lambda review, units: review.to_letter("html", units=units),
    "letter.md": lambda review, units: review.to_letter("md", units=units),
    "results.xlsx": lambda review, units: review.to_xlsx(units=units),
    "results.csv": lambda review, units: review.to_csv(units=units),
    "record.json": lambda review, _: to_json(review.to_dict()).encode(),
}
NAMES = (*_OF_JOB, *_OF_REVIEW)


class _Progress(logging.Handler):
    """WeasyPrint tells how far it is only through its log."""

    stage = ""

    def emit(self, record: logging.LogRecord) -> None:
        text = record.getMessage()
        if page := re.search(r"Page (\d+)$", text):
            self.stage = f"Laying out page {page[1]}"
        elif text.startswith(("Step 6", "Step 7")):
            self.stage = "Writing the pages"


PROGRESS = _Progress()
_ONE_PDF = threading.Lock()


def download(name: str, job: Job, reviews: Reviews, units: UnitSystem) -> Download:
    """`name` is one of NAMES. Raises InputError."""
    media = _MEDIA.get(name.rpartition(".")[2], "application/octet-stream")
    if name in _OF_JOB:
        return Download(_OF_JOB[name](job), media)
    review = reviews.of(job)
    # Cures are found ahead, so that a PDF is laid out without holding up the next edit.
    with reviews.engine:
        cures(review._evaluation)
    if not name.endswith(".pdf"):
        return Download(_OF_REVIEW[name](review, units), media)
    log = logging.getLogger("weasyprint.progress")
    with _ONE_PDF:
        log.setLevel(logging.INFO)
        log.addHandler(PROGRESS)
        PROGRESS.stage = "Typesetting"
        try:
            return Download(_OF_REVIEW[name](review, units), media)
        finally:
            log.removeHandler(PROGRESS)
            PROGRESS.stage = ""
