"""The cure of a failed check, in words and as JSON."""

from collections.abc import Iterable, Sequence
from typing import Any

from ..audit.basis import finding_id
from ..audit.cure import Change, Cure
from ..audit.dossier import Dossier
from ..engine.step import Step
from ..errors import field_name
from ..reading.quantities import read_quantity, split_figure
from ..reading.spelling import unit_name
from ..units import UnitSystem, is_metric
from .figures import figure, ratio_text

OTHERS_NAMED = 3
NOT_SEARCHED = "The search for a cure reached its limit before this finding; kingpost solve can go on from here."


def cure_sentence(dossier: Dossier, check: Step, system: UnitSystem = "us") -> str:
    """Empty for a check that does not fail, and for one that no lever bears on."""
    cure = cure_of(dossier, check)
    return cure_in_words(cure, system) if cure else ""


def one_for_each_cure(dossier: Dossier, checks: Iterable[Step]) -> list[Step]:
    first: dict[object, Step] = {}
    for check in checks:
        if cure := cure_of(dossier, check):
            first.setdefault((cure.search, *((one.path, one.new) for one in cure.changes)), check)
    return list(first.values())


def cure_entry(dossier: Dossier, check: Step) -> dict[str, Any] | None:
    cure = cure_of(dossier, check)
    return cure and cure_as_json(cure, "us")


def cure_in_words(cure: Cure, system: UnitSystem) -> str:
    if cure.search == "not_searched":
        return NOT_SEARCHED
    if cure.search == "none":
        return f"No cure was found by changing the {_joined(cure.tried, 'or')}." if cure.tried else ""
    changes = _joined([_change(one, system) for one in sorted(cure.changes, key=lambda one: not one.is_lever)], "and")
    ratio = f" at a ratio of {ratio_text(cure.ratio)}" if cure.ratio is not None else ""
    overrides = ", with the overrides as stated" if cure.has_overrides else ""
    rest = f"these still fail: {_some(cure.still_failing)}" if cure.still_failing else "nothing else there fails"
    documents = [f"It needs evidence for {_some(cure.to_document)}."] if cure.to_document else []
    rechecked = f"Rechecked {_some(cure.rechecked)}{overrides}; {rest}."
    return " ".join([f"It passes{ratio} if you {changes}.", rechecked, *documents, *cure.cautions])


def cure_as_json(cure: Cure, system: UnitSystem) -> dict[str, Any]:
    return {
        "search": cure.search,
        "message": cure_in_words(cure, system) or None,
        "changes": [
            {"field": field_name(one.path), "path": list(one.path), "from": one.old, "to": one.new,
             "is_stated_capacity": one.is_capacity}
            for one in cure.changes
        ],
        "ratio": cure.ratio,
        "rechecked": list(cure.rechecked),
        "still_failing": list(cure.still_failing),
        "to_document": list(cure.to_document),
    }  # fmt: skip


def cure_of(dossier: Dossier, check: Step) -> Cure | None:
    return dossier.cures.get(finding_id(check)) if check.status == "fail" else None


def _change(change: Change, system: UnitSystem) -> str:
    name = field_name(change.path[1:])
    if change.new is None:
        return f"remove {name}"
    if change.old is None:
        return f"set {name} to {as_typed(change.new, system)}"
    if change.is_capacity:
        return f"raise the stated capacity {name} from {as_typed(change.old, system)} to {as_typed(change.new, system)}"
    return f"change {name} from {as_typed(change.old, system)} to {as_typed(change.new, system)}"


def as_typed(typed: Any, system: UnitSystem) -> str:
    """As it would be typed, unless that is in US units and the report is not."""
    parts = split_figure(typed) if system == "si" and isinstance(typed, str) else None
    if parts and (name := unit_name(parts[1])) and not is_metric(name):
        return figure(float(read_quantity(typed, name)), name, system, 6)
    return str(typed).lower() if isinstance(typed, bool) else str(typed)


def _joined(words: Sequence[str], conjunction: str) -> str:
    *first, last = words
    return f"{', '.join(first)} {conjunction} {last}" if first else last


def _some(names: tuple[str, ...]) -> str:
    more = len(names) - OTHERS_NAMED
    return ", ".join(names[:OTHERS_NAMED]) + (f" and {more} more" if more > 0 else "")
