"""Designs made to fail at random, and the proof of a cure: write it into the design and check that afresh."""

import copy
import json
import re

import kingpost
from support import ROOT, read_document

LOADS = re.compile(r"dead|live|snow|wind|seismic|uplift|^loads?$|axial|^shear$|lateral|pressure|cladding")
STRENGTHS = re.compile(r"capacity|allow|connection|hardware|tested|ties|joint|hold_down|splice|^base$|values")
FIGURE = re.compile(r"(-?[\d,]*\.?\d+) (psf|plf|lb|lbf|mph|ft|in)")
SMALLER = {"2x12": "2x8", "2x10": "2x6", "2x8": "2x6", "2x6": "2x4", "6x6": "4x4", "4x6": "4x4", "6x12": "6x8"}
SETTLED = ("pass", "not_applicable")
ORDER = ("fail", "blocked", "missing", "review", *SETTLED)


def starter(kind):
    return read_document(ROOT / f"rules/elements/{kind}/starter.yaml").data


def leaves(data, path=()):
    if isinstance(data, dict | list):
        for key, inner in data.items() if isinstance(data, dict) else enumerate(data):
            yield from leaves(inner, (*path, key))
    else:
        yield path, data


def applied(design, changes):
    """With the `changes` of a cure or a solution, as a program that reads the JSON would make them."""
    design = json.loads(json.dumps(design, default=str))
    for change in changes:
        *parents, last = change["path"]
        target = design
        for key in parents:
            target = target[key] if isinstance(target, list) else target.setdefault(key, {})
        if change["to"] is None:
            del target[last]
        else:
            target[last] = copy.deepcopy(change["to"])
    return design


def weakened(design, chance, share=0.5):
    """About that share of its loads raised, and of its capacities, sizes and counts lowered."""
    design = {key: value for key, value in design.items() if key != "claims"}
    changes = []
    for path, value in leaves(design):
        keys = [key for key in path[1:] if isinstance(key, str)]
        figure = FIGURE.fullmatch(str(value))
        if chance.random() > share:
            continue
        if figure and figure[2] not in ("ft", "in") and any(map(STRENGTHS.search, keys)):
            to = _scaled(figure, chance.uniform(0.3, 0.9))
        elif figure and figure[2] not in ("ft", "in") and any(map(LOADS.search, keys)):
            to = _scaled(figure, chance.uniform(1.1, 1.4 if figure[2] == "mph" else 3))
        elif figure and (keys[-1] == "bearing"):
            to = _scaled(figure, chance.uniform(0.6, 0.9))
        elif figure and path[0] == "sheathing" and keys[-1] == "spacing":
            to = _scaled(figure, 2)
        elif keys[-1:] == ["count"] and path[-2] == "fastener":
            to = max(1, int(value) // 2)
        else:
            to = SMALLER.get(value)
        changes += [{"path": path, "to": to}] if to else []
    return applied(design, changes)


def _scaled(figure, factor):
    return f"{float(figure[1].replace(',', '')) * factor:.2f} {figure[2]}"


def findings(design):
    """The status and ratio of each check in its governing case, from a review that shares nothing with a search."""
    governing = kingpost.check(design)._evaluation.governing
    return {f"{one.element}.{one.name}": (one.status, one.outcome.ratio) for one in governing}


def cures_of(review):
    failed = (one for one in review.to_dict()["checks"] if one["status"] == "fail" and one["governs"])
    return {f"{one['element']}.{one['name']}": one["cure"] for one in failed}


def prove_cures(design, most=None):
    """Asserts all that each cure says, for up to `most` different changes. Returns the cures."""
    review = kingpost.check(design)
    before = {f"{one.element}.{one.name}": one.status for one in review._evaluation.governing}
    cures, rechecked = cures_of(review), {}
    for finding, cure in cures.items():
        key = json.dumps(cure["changes"])
        if cure["search"] != "found" or (key not in rechecked and len(rechecked) == most):
            continue
        if key not in rechecked:
            rechecked[key] = findings(applied(design, cure["changes"]))
        after, about = rechecked[key], f"{finding}: {cure['message']}"
        status, ratio = after.get(finding, ("not_applicable", None))
        assert status in SETTLED, about
        assert ratio == cure["ratio"], about
        for other, (status, _) in after.items():
            if status not in SETTLED and ORDER.index(status) < ORDER.index(before.get(other, "pass")):
                assert status == "review" and other in cure["to_document"], f"{other} is now {status}. {about}"
        failing = {other for other, (status, _) in after.items() if status == "fail"}
        own = {other for other in failing if other.split(".")[0] == finding.split(".")[0]}
        assert own <= set(cure["still_failing"]) <= failing, about
    return cures
