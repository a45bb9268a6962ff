"""The correction letter: numbered comments, each with its clause, reason, cure and room for the reply."""

import datetime
import re
from collections.abc import Iterable, Iterator
from functools import cache
from typing import TYPE_CHECKING, Any, NamedTuple

from jinja2 import Environment
from markupsafe import Markup

from ...audit.basis import finding_id, unchecked_cases
from ...audit.dossier import Comment, Dossier
from ...audit.embedding import into_html, into_markdown
from ...engine.evaluation import OPEN
from ...engine.step import Step
from ...errors import FieldPath, InputError, Problem, field_name, quoted
from ...units import UnitSystem
from ..amendments import amendment
from ..cures import cure_sentence, one_for_each_cure
from ..data.record import register_entry
from ..data.result import to_json, written_record
from ..figures import ratio_text
from ..html.pdf import to_pdf
from ..html.report import templates
from ..html.templates import resource
from ..review_wording import claim_figure, claim_sentence, claim_subject, counted, listed, ruling_sentence, verdict_note
from ..wording import STATUS_LABELS, demand_sentence, field_titles, message, remedy, without_overrides

if TYPE_CHECKING:
    from ...audit.claims import AuditedClaim

_CLOSED = {"resolved": "Resolved", "accepted": "Accepted", "deferred": "Deferred", "dropped": "Not checked"}
# What could start emphasis, a link, a tag, an entity, a formula or a cell. An underscore inside a word cannot.
_MARKDOWN = re.compile(r"[\\`*\[\]<>&|~#$]|(?<![^\W_])_|_(?![^\W_])")


class Reason(NamedTuple):
    """`about` names the findings that share this text."""

    about: str
    text: str


class Item(NamedTuple):
    """One comment as the letter words it."""

    number: int
    title: str
    status: str
    label: str
    since: int | None
    clauses: list[str]
    reasons: list[Reason]
    cures: list[str]
    decisions: list[str]


def letter(
    dossier: Dossier, form: str, system: UnitSystem, date: datetime.date, office: object, propose_cures: bool
) -> bytes:
    """As `pdf` or `html`, with the record in it; or as `md`, with the numbers of the comments."""
    if form not in ("pdf", "html", "md"):
        raise InputError(Problem(f"A letter has no form {quoted(form)}.", "Use pdf, html or md."))
    record = written_record(dossier)
    context = _context(dossier, system, date, record.digests)
    if form == "md":
        text = _markdown().get_template("letter.md").render(context)
        return into_markdown(text, to_json(register_entry(dossier.register))).encode()
    sheets = ("report.css", "paged.css" if form == "pdf" else "screen.css", "letter.css")
    page = templates().get_template("letter.html").render(context, style=Markup("".join(map(resource, sheets))))
    return to_pdf(page, record.text) if form == "pdf" else into_html(page, record.text).encode()


@cache
def _markdown() -> Environment:
    def as_text(value: object) -> str:
        return _MARKDOWN.sub(r"\\\g<0>", " ".join(str(value).split()))

    return templates().overlay(autoescape=False, finalize=as_text)


def _context(dossier: Dossier, system: UnitSystem, date: datetime.date, digests: dict[str, str]) -> dict[str, Any]:
    writer, project = _Writer(dossier, system), dossier.evaluation.design.heading.project
    items = [writer.item(comment) for comment in dossier.comments if comment.state == "open"]
    closed = [writer.item(comment) for comment in dossier.comments if comment.state != "open"]
    numbered = {finding for comment in dossier.comments for finding in comment.issued.findings}
    unnumbered = (one for one in dossier.rulings if one.decision.finding not in numbered and one.state != "superseded")
    heading = {
        "Address": project.address,
        "Number": project.number,
        "To": project.designer,
        "Date": date.isoformat(),
        "Checked against": ", ".join(pack.id for pack in dossier.evaluation.book.editions if not pack.manifest.always),
    }
    return {
        "project": project,
        "round": dossier.register.round,
        "kind": "Correction letter" if dossier.verdict != "pass" else "Review letter",
        "heading": [(label, text) for label, text in heading.items() if text],
        "verdict": dossier.verdict,
        "verdict_note": verdict_note(dossier),
        "request": _request(len(items), dossier),
        "items": items,
        "closed": closed,
        "remarks": [*(f"{one.decision.finding}: {ruling_sentence(one)}" for one in unnumbered), *writer.remarks()],
        "digests": digests,
    }


def _request(comments: int, dossier: Dossier) -> str:
    if not comments:
        return "No corrections are required." if dossier.verdict == "pass" else "Submit a design that can be checked."
    return (
        f"{counted(comments, 'comment needs', 'comments need')} an answer. Please reply to each number in writing, and "
        "name the sheet and detail where the change is shown. A comment keeps its number in later rounds."
    )


def _once(texts: Iterable[str | None]) -> list[str]:
    return [text for text in dict.fromkeys(texts) if text]


class _Writer:
    def __init__(self, dossier: Dossier, system: UnitSystem) -> None:
        self.dossier = dossier
        self.system = system
        self.titles: dict[FieldPath, str] = field_titles(dossier.evaluation)

    def item(self, comment: Comment) -> Item:
        issued, checks = comment.issued, comment.checks
        rulings = (one for one in self.dossier.rulings if one.decision.finding in issued.findings)
        decisions = _once(ruling_sentence(one) for one in rulings if one.state != "superseded")
        if dropped := [one for one in issued.findings if one in self.dossier.dropped]:
            decisions.append(f"Taken out of the design or the rules, and so no longer checked: {', '.join(dropped)}.")
        if issued.own and comment.state == "open":
            return Item(
                issued.number,
                issued.title,
                "review",
                "Review",
                None,
                [],
                [Reason(issued.own.by, issued.own.text)],
                [],
                [],
            )
        if comment.state != "open":
            state = "dropped" if comment.state == "resolved" and dropped else comment.state
            about = [Reason(", ".join(issued.findings), "")]
            return Item(issued.number, issued.title, state, _CLOSED[state], None, [], about, [], decisions)
        status = checks[0].status or "review"
        rejected = any(self.dossier.action_on(check) == "reject" for check in checks)
        marks = _once(self.dossier.evaluation.root(check.element) for check in checks)
        reasons: dict[str, list[str]] = {}
        for check in checks:
            for subject, text in self._errors(check) or [(finding_id(check), self._reason(check))]:
                reasons.setdefault(text, []).append(subject)
        return Item(
            issued.number,
            f"{'; '.join(_once(check.title for check in checks)[:3])} ({listed(marks)})",
            "fail" if rejected else status,
            "Rejected" if rejected else STATUS_LABELS[status],
            issued.first_round if issued.first_round < self.dossier.register.round else None,
            _once(map(self._clause, checks)),
            [Reason(", ".join(about), text) for text, about in reasons.items()],
            [*_once(remedy(check) or "Answer the reviewer's reason." for check in checks), *self._cures(checks)],
            decisions,
        )

    def remarks(self) -> Iterator[str]:
        """Errors that raise no comment, and inputs that look wrong."""
        for claim in self.dossier.claims:
            if claim.finding == "differs" and not claim.needs_review:
                yield f"{claim_subject(claim)}: {self._error(claim)}"
        yield from (f"{one.field}: {one.cause} {one.cure}" for one in self.dossier.evaluation.design.warnings)

    def _cures(self, checks: tuple[Step, ...]) -> list[str]:
        """Findings that one change cures differ only in their ratios, so the worst one speaks for them."""
        return _once(
            cure_sentence(self.dossier, check, self.system) for check in one_for_each_cure(self.dossier, checks)
        )

    def _clause(self, check: Step) -> str:
        mark = amendment(check, self.dossier.evaluation.book)
        return f"{check.citation} ({mark})" if mark else str(check.citation)

    def _errors(self, check: Step) -> list[tuple[str, str]]:
        """Where the check is an item about a submitted figure: that error, and those that follow from it."""
        claims = self.dossier.claims
        errors = [one for one in claims if one.review_name == check.name and one.step in check.limits]
        errors = [one for one in errors if one.needs_review]
        following = [one for one in claims if any(cause in errors for cause in one.causes)]
        return [(claim_subject(one), self._error(one)) for one in (*errors, *following)]

    def _reason(self, check: Step) -> str:
        assert check.outcome
        ratio = check.outcome.ratio
        case = f" in {check.case}" if check.case else ""
        if check.status == "missing":
            return self._lacking(check)
        rated = (
            f"The ratio is {ratio_text(ratio)}{case}." if ratio is not None else case and f"The case is {check.case}."
        )
        computed = f"It is computed as {check.status}." if check.status not in OPEN else ""
        plain = without_overrides(self.dossier.evaluation, check)
        hidden = unchecked_cases(self._cases(check))[:1] if check.status == "fail" else []
        also = [f"In {one.case} it could not be checked. {message(one, self.system)}" for one in hidden]
        return " ".join(_once([computed, message(check, self.system), rated, plain, *also]))

    def _cases(self, check: Step) -> list[Step]:
        return self.dossier.evaluation.named(finding_id(check))

    def _lacking(self, check: Step) -> str:
        """The fields in words, and the greatest demand that they have to meet."""
        if any(path not in self.titles for path in check.value.fields):
            return message(check, self.system)
        fields = "; ".join(f"{self.titles[path]} ({field_name(path)})" for path in check.value.fields)
        return f"Not given: {fields}. {demand_sentence(check, self.system)}".rstrip()

    def _error(self, claim: "AuditedClaim") -> str:
        stated, computed = claim.target.claim, claim_figure(claim, claim.computed, self.system)
        where = f" ({stated.source})" if stated.source else ""
        given = f"Submitted as {stated.value}{where}; computed as {computed}."
        return f"{given} {claim_sentence(claim, self.system)}"
