"""What most tests need: a fixture as a mapping, a changed copy of it, and its results by name."""

import copy
from pathlib import Path

import pytest

import kingpost
from kingpost.design_file.reading import read_document
from support.read_back import read_back_new_formulas

ROOT = Path(__file__).parents[2]
FIXTURES = ROOT / "fixtures"
STARTERS = sorted(ROOT.glob("rules/elements/*/starter.yaml"))
REMOVE = object()


def fixture(name):
    """The design in fixtures/NAME.yaml, as a mapping."""
    return read_document(FIXTURES / f"{name}.yaml").data


def shipped_designs():
    """Every fixture and starter."""
    return sorted([*FIXTURES.rglob("*.yaml"), *STARTERS])


def name_of(path):
    """Of a fixture, or the kind of a starter."""
    return path.parent.name if path.stem == "starter" else path.stem


def changed(design, changes, under=""):
    """A copy with each dotted path set, or taken out with REMOVE. List positions count from 0."""
    design = copy.deepcopy(design)
    for path, value in changes.items():
        *parents, last = filter(None, f"{under}.{path}".split("."))
        target = design
        for key in parents:
            target = target[int(key)] if isinstance(target, list) else target.setdefault(key, {})
        key = int(last) if isinstance(target, list) else last
        if value is REMOVE:
            del target[key]
        else:
            target[key] = copy.deepcopy(value)
    return design


class Result:
    """A review's JSON, looked up by `element.name` and load case. Each new formula is read back on the way."""

    def __init__(self, design, **options):
        self.review = kingpost.check(design, **options)
        read_back_new_formulas(self.review._evaluation)
        self.json = self.review.to_dict()
        self.verdict = self.json["verdict"]

    def entries(self, section, name, case=None):
        return [e for e in self.json[section] if f"{e['element']}.{e['name']}" == name and case in (None, e["case"])]

    def check(self, name, case=None):
        """The check in that case, or else in the one that governs."""
        found = [entry for entry in self.entries("checks", name, case) if case or entry["governs"]]
        assert len(found) == 1, f"{len(found)} checks match {name} in {case}"
        return found[0]

    def status(self, name, case=None):
        return self.check(name, case)["status"]

    def ratio(self, name, case=None):
        return self.check(name, case)["ratio"]

    def value(self, name, case=None):
        """A value or an input, in the US unit that the JSON gives it."""
        found = [entry for section in ("values", "inputs") for entry in self.entries(section, name)]
        found = [entry for entry in found if case is None or entry["case"] in (None, case)]
        assert len(found) == 1, f"{name} has values in {[entry['case'] for entry in found]}"
        return found[0]["value"]

    def open_checks(self):
        governing = (entry for entry in self.json["checks"] if entry["governs"])
        settled = ("pass", "not_applicable")
        return {f"{e['element']}.{e['name']}": e["status"] for e in governing if e["status"] not in settled}


def refusal(design, **options):
    """The message with which a design is refused."""
    with pytest.raises(kingpost.InputError) as caught:
        kingpost.check(design, **options)
    return str(caught.value)
