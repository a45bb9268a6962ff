"""A check as a row of demand and capacity, and which checks can govern an element."""

from collections.abc import Iterable, Sequence

from ...engine.evaluation import Evaluation
from ...engine.step import Step
from ...engine.trace import Term
from ...rulebook.sheets import SheetOutline, outline_for
from ...units import UnitSystem, unit
from ..figures import BRIEF, digits_to_tell_apart, figure, ratio_text
from ..wording import message
from .arithmetic import original, worked
from .blocks import CheckRow, Figure

# No limit on a movement is as loose as a twentieth of the length, and no other divisor in one is as large.
_LEAST_DIVISOR = 20
_STIFFEST_SHOWN = 9999


def outline_of(evaluation: Evaluation, element: str) -> SheetOutline:
    return outline_for(evaluation.scopes[element].root.kind)


def ratio_of(check: Step) -> float:
    return (check.outcome and check.outcome.ratio) or 0.0


def can_govern(check: Step, evaluation: Evaluation) -> bool:
    """It is a check of strength or stiffness: it compares forces, or varies with the load, or limits a movement."""
    outline = outline_of(evaluation, check.element)
    if check.outcome is None or check.outcome.ratio is None or check.name in outline.limits:
        return False
    return bool(check.case or unit(check.unit).dimension.force or check.name in outline.stiffness)


def check_rows(checks: Iterable[Step], mark: str, evaluation: Evaluation, system: UnitSystem) -> list[CheckRow]:
    """For the sheet of the element `mark`."""
    alike: dict[tuple[object, ...], list[Step]] = {}
    for check in checks:
        assert check.outcome
        sides = tuple(f"{side:.9g}" for side in check.outcome.sides or ())
        key = (
            evaluation.root(check.element),
            check.title,
            check.citation,
            check.status,
            check.outcome.evidence,
            sides,
            check.case if sides else None,
        )
        alike.setdefault((*key, check.status == "pass" or message(check)), []).append(check)
    rows = []
    for found in alike.values():
        own = evaluation.root(found[0].element)
        names = (part_name(one.element, own if place else mark, evaluation) for place, one in enumerate(found))
        parts = ", ".join(dict.fromkeys(filter(None, names)))
        rows.append(CheckRow(found, parts, *_sides(found[0], evaluation, system)))
    return rows


def part_name(element: str, mark: str, evaluation: Evaluation) -> str:
    """What the sheet of `mark` calls a part."""
    root = evaluation.root(element)
    title = "" if element == root else evaluation.parts[element].title
    return title if root == mark else f"{root}: {title}" if title else root


def _sides(check: Step, evaluation: Evaluation, system: UnitSystem) -> tuple[Figure | None, Figure | None]:
    outcome, comparison = check.outcome, check.formula.comparison() if check.formula else None
    assert outcome
    if not (outcome.sides and comparison):
        has_demand = outcome.demand and outcome.demand > 0 and check.unit
        return Figure(check, figure(outcome.demand, check.unit, system, BRIEF)) if has_demand else None, None
    term, order = worked(check), 1 if "<" in comparison.operator else -1
    digits = digits_to_tell_apart(*outcome.sides, BRIEF)
    texts = [figure(side, check.unit, system, digits) for side in outcome.sides[::order]]
    sides = term.parts[::order] if term and len(term.parts) == 2 else (Term("symbol"),) * 2
    if check.name in outline_of(evaluation, check.element).stiffness and (divisor := _divisor(sides[1])):
        texts = [f"{texts[0]} ({_share(divisor, outcome.ratio)})", f"{texts[1]} ({_share(divisor, 1)})"]
    shares = sides[0].parts if sides[0].text == "+" else sides[:1]
    if not check.unit and all(one.text == "/" and all(part.step for part in one.parts) for one in shares):
        # A sum of ratios is given as its demands and its capacities.
        pairs = zip(*(one.parts for one in shares), strict=True)
        found = [_together(parts, system) for parts in pairs]
        texts = found if outcome.sides[::order][1] == 1 else texts
    elif not check.unit and outcome.ratio == outcome.sides[::order][0]:
        texts[0] = ratio_text(outcome.ratio)
    demand, capacity = (Figure(side.step or check, text) for side, text in zip(sides, texts, strict=True))
    return demand, capacity


def _together(terms: Sequence[Term], system: UnitSystem) -> str:
    """1,900 and 376 lbf."""
    *others, last = (figure(term.value, term.unit, system, BRIEF) for term in terms)
    return " and ".join([*(text.removesuffix(f" {last.partition(' ')[2]}") for text in others), last])


def _divisor(limit: Term | None) -> float | None:
    """The n of a limit that is written as a length over n, or as a small share of a length."""
    if limit and limit.step:
        limit = worked(original(limit.step))
    if limit is None or limit.form != "operation" or limit.text not in ("/", "*"):
        return None
    plain = (part for part in limit.parts[limit.text == "/" :] if type(part.value) is float and not part.unit)
    factor = next((part.value for part in plain), 0.0)
    divisor: float = factor if limit.text == "/" or not factor else 1 / factor
    return divisor if divisor >= _LEAST_DIVISOR else None


def _share(divisor: float, ratio: float | None) -> str:
    """Rounded down, so that a movement just over its limit never prints as the limit."""
    if not ratio or divisor / ratio > _STIFFEST_SHOWN:
        return f"< L/{_STIFFEST_SHOWN}"
    return f"L/{int(divisor / ratio + 1e-9)}" if divisor / ratio >= 1 else "over L"
