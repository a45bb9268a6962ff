"""The JSON result. `reports/result.schema.json` is its published schema."""

import json
from collections import Counter
from typing import Any, NamedTuple
from weakref import WeakKeyDictionary

from ...audit.basis import finding_id
from ...audit.digests import record_digest
from ...audit.dossier import Dossier
from ...engine.confidence import WeakestLink, own_confidence
from ...engine.step import Stated, Step
from ...errors import field_name
from ...rulebook.language.gaps import Gap
from ...rulebook.packs.book import Book, Provision
from ...version import VERSION
from ..amendments import amending_pack
from ..cures import cure_entry
from ..figures import in_unit
from ..ledger import ledgers
from ..review_wording import verdict_note
from ..wording import message, remedy
from .record import claim_entries, record_entries

FORMAT = 1


class WrittenRecord(NamedTuple):
    """The record as JSON, with what pages print of it. `rests_on` counts the governing checks that pass or fail."""

    text: str
    digests: dict[str, str]
    rests_on: Counter[str]


_WRITTEN: WeakKeyDictionary[Dossier, WrittenRecord] = WeakKeyDictionary()


def written_record(dossier: Dossier) -> WrittenRecord:
    """Made once, since the JSON, the HTML, the PDF and the letter all hold it."""
    if dossier not in _WRITTEN:
        record = result(dossier)
        rated = (check for check in record["checks"] if check["governs"] and check["status"] in ("pass", "fail"))
        _WRITTEN[dossier] = WrittenRecord(to_json(record), record["digests"], Counter(one["rests_on"] for one in rated))
    return _WRITTEN[dossier]


def result(dossier: Dossier) -> dict[str, Any]:
    """The same design, decisions and rules always give the same record: it holds no date and no file name."""
    record = _results(dossier) | record_entries(dossier)
    record["digests"]["record"] = record_digest(record)
    return record


def _results(dossier: Dossier) -> dict[str, Any]:
    evaluation = dossier.evaluation
    ids = {step: step.id for step in evaluation.all_steps() if step.outcome or step.is_known}
    weakest, derivations, governing = WeakestLink(), _Derivations(evaluation.book, ids), set(evaluation.governing)
    known = [step for step in ids if not step.outcome]
    return {
        "format": FORMAT,
        "version": VERSION,
        "verdict": dossier.verdict,
        "computed_verdict": evaluation.verdict,
        "verdict_note": verdict_note(dossier),
        "accepted_failures": [finding_id(check) for check in dossier.decided("accept") if check.status == "fail"],
        "project": evaluation.design.heading.project.model_dump(exclude_none=True),
        "standards": [pack.id for pack in evaluation.book.editions if not pack.manifest.always],
        "counts": dict(evaluation.counts),
        "missing": [field_name(path) for path in evaluation.missing_fields],
        "warnings": [{"field": one.field, "message": f"{one.cause} {one.cure}"} for one in evaluation.design.warnings],
        "checks": [
            _check(step, ids[step], dossier, step in governing) | derivations.of(step) | {"rests_on": weakest.of(step)}
            for step in evaluation.checks
        ],
        "values": [_value(step, ids[step]) | derivations.of(step) for step in known if not step.is_input],
        "inputs": [_input(step, ids[step]) for step in known if step.is_input],
        "claims": list(claim_entries(dossier)),
        "ledger": [
            {"standard": ledger.standard, "clause": line.clause.clause, "title": line.clause.title,
             "coverage": line.clause.coverage, "status": line.status}
            for ledger in ledgers(evaluation)
            for line in ledger.lines
        ],
    }  # fmt: skip


def to_json(data: Any) -> str:
    return json.dumps(data, allow_nan=False, check_circular=False, separators=(",", ":")) + "\n"


def plain_value(value: Any, unit: str) -> Any:
    """A step's value in its US unit, as JSON can hold it."""
    if type(value) is Gap:
        return None
    if type(value) is tuple:
        return [plain_value(item, unit) for item in value]
    return in_unit(value, unit) if isinstance(value, float) else value if isinstance(value, bool) else str(value)


def _identity(step: Step, step_id: str) -> dict[str, Any]:
    return {"id": step_id, "element": step.element, "name": step.name, "case": step.case, "title": step.title}


class _Derivations:
    """Where a step comes from. All but its sources is worked out once for each formula of each rule."""

    def __init__(self, book: Book, ids: dict[Step, str]) -> None:
        self._book, self._ids = book, ids
        self._shared: dict[tuple[int, int, str | None], dict[str, Any]] = {}

    def of(self, step: Step) -> dict[str, Any]:
        formula = step.reading.formula.text if step.reading else None
        key = (id(step.origin), id(step.branch), formula)
        shared = self._shared.get(key) or self._shared.setdefault(key, self._of_rule(step, formula))
        sources = [*filter(None, map(self._ids.get, step.sources()))]
        return {**shared, "citation": dict(shared["citation"]), "from": sources}

    def _of_rule(self, step: Step, formula: str | None) -> dict[str, Any]:
        assert step.citation and isinstance(step.origin, Provision)
        citation = {key: value for key, value in step.citation._asdict().items() if value is not None}
        extras = {"caveat": step.origin.caveat, "beyond": step.origin.rule.beyond}
        if pack := amending_pack(step, self._book):
            extras["amended_by"] = pack.id
            extras["replaces"] = step.origin.rule.replaces if step.origin.origin is pack else None
        entry = {"citation": citation, "formula": formula, "rests_on": own_confidence(step)}
        return entry | {key: value for key, value in extras.items() if value}


def _check(step: Step, step_id: str, dossier: Dossier, governs: bool) -> dict[str, Any]:
    assert step.outcome
    entry = _identity(step, step_id) | {
        "status": step.outcome.status,
        "ratio": step.outcome.ratio,
        "governs": governs,
        "message": message(step),
        "remedy": remedy(step),
        "missing": [] if step.is_known else [field_name(path) for path in step.value.fields],
        "evidence": step.outcome.evidence,
    }
    if cure := cure_entry(dossier.evaluation, step):
        entry["cure"] = cure
    if action := dossier.action_on(step):
        entry["decision"] = action
    if plain := dossier.evaluation.plain_outcome(step):
        entry["without_overrides"] = {"status": plain.status, "ratio": plain.ratio}
    return entry


def _value(step: Step, step_id: str) -> dict[str, Any]:
    unit = step.unit
    entry = _identity(step, step_id) | {"value": plain_value(step.value, unit), "unit": unit}
    if step.replaced:
        entry["override"] = {"standard": plain_value(step.replaced.computed, unit), "reason": step.replaced.reason}
    return entry


def _input(step: Step, step_id: str) -> dict[str, Any]:
    assert isinstance(step.origin, Stated)
    return _identity(step, step_id) | {
        "value": plain_value(step.value, step.unit),
        "unit": step.unit,
        "origin": step.origin.how,
        "field": field_name(step.origin.path) or None,
    }
