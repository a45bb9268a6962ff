"""The review as one HTML page. The PDF is made from the same page."""

import base64
import hashlib
from functools import cache, partial
from typing import Any, NamedTuple

from jinja2 import Environment, StrictUndefined
from markupsafe import Markup

from ...audit.dossier import Dossier
from ...audit.embedding import into_html
from ...engine.step import Step
from ...errors import field_name
from ...model.parts import Part
from ...units import UnitSystem
from ...version import VERSION
from .. import review_wording, wording
from ..amendments import amendment, amendments
from ..cures import cure_sentence
from ..data.result import written_record
from ..drawings import drawings
from ..drawings.canvas import Drawing
from ..figures import figure, ratio_text
from ..ledger import COVERAGE_LABELS, ledgers
from ..symbols import symbol_html
from .calculation import Calculation, Chapter
from .inputs import PartInputs, inputs_of
from .templates import CachedLoader, resource

# A page with every load case of more steps than this is too heavy for a browser.
MAX_STEPS_FOLDED = 50_000


class Element(NamedTuple):
    """`checks` are its governing checks and those of its parts, worst first."""

    part: Part
    checks: list[Step]
    design_data: list[Step]
    drawings: list[Drawing]
    chapters: list[Chapter]
    inputs: list[PartInputs]


def html_report(dossier: Dossier, system: UnitSystem = "us", all_cases: bool = False) -> str:
    all_cases = all_cases or dossier.evaluation.size <= MAX_STEPS_FOLDED
    return into_html(page(dossier, system, all_cases, for_pdf=False), written_record(dossier).text)


def page(dossier: Dossier, system: UnitSystem, all_cases: bool, for_pdf: bool) -> str:
    evaluation, record = dossier.evaluation, written_record(dossier)
    calculation = Calculation(evaluation, system, all_cases)
    script = resource("report.js")
    context = {
        "dossier": dossier,
        "digests": record.digests,
        "amendments": amendments(evaluation),
        "amendment": partial(amendment, book=evaluation.book),
        "evaluation": evaluation,
        "project": evaluation.design.heading.project,
        "standards": [pack for pack in evaluation.book.editions if not pack.manifest.always],
        "findings": wording.open_findings(dossier),
        "elements": _elements(calculation, system),
        "overview": drawings(evaluation, "", system),
        "field_titles": wording.field_titles(evaluation) if evaluation.missing_fields else {},
        "confidence": record.rests_on,
        "ledgers": ledgers(evaluation),
        "system": system,
        "all_cases": all_cases,
        "for_pdf": for_pdf,
        "anchors": calculation.anchors,
        "is_tabulated": calculation.is_tabulated,
        "message": partial(wording.message, system=system),
        "cure": partial(cure_sentence, dossier, system=system),
        "value_of": lambda step: figure(step.value, step.unit, system),
        "style": Markup(resource("report.css") + resource("paged.css" if for_pdf else "screen.css")),
        "script": Markup(script),
        "script_hash": base64.b64encode(hashlib.sha256(script.encode()).digest()).decode(),
    }
    return templates().get_template("report.html").render(context)


def _elements(calculation: Calculation, system: UnitSystem) -> list[Element]:
    evaluation = calculation.evaluation
    checks: dict[str, list[Step]] = {part.id: [] for part in evaluation.parts.values() if part.owner is None}
    for check in evaluation.governing:
        checks[evaluation.root(check.element)].append(check)
    chapters = {mark: list(calculation.chapters(mark)) for mark in checks}
    listed: set[str] = set()
    return [
        Element(
            evaluation.parts[mark],
            found,
            calculation.design_data(mark),
            drawings(evaluation, mark, system),
            chapters[mark],
            list(inputs_of(mark, calculation, listed)),
        )
        for mark, found in checks.items()
    ]


@cache
def templates() -> Environment:
    environment = Environment(
        loader=CachedLoader(),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        optimized=False,
    )
    helpers: dict[str, Any] = {
        "wording": wording,
        "review_wording": review_wording,
        "COVERAGE_LABELS": COVERAGE_LABELS,
        "VERSION": VERSION,
        "field_name": field_name,
        "ratio_text": ratio_text,
        "symbol": lambda step: Markup(symbol_html(step.symbol)),
    }
    environment.globals.update(helpers)
    return environment
