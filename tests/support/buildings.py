"""A small whole building, and pieces of one that are quicker to review."""

import json
from pathlib import Path

from kingpost.design_file.reading import read_document
from kingpost.render.data.trace_entries import plain_value

from . import Result, changed
from .sites import HEADING

# Through JSON, so that no two places share what a YAML anchor names.
CABIN = json.loads(json.dumps(read_document(Path(__file__).with_name("cabin.yaml")).data))
FIR = {"species": "Douglas Fir-Larch", "grade": "No. 2", "size": "2x10"}
POST = {"lumber": FIR | {"size": "6x6"}, "height": "8 ft", "self_weight": "included"}
STUDS = POST | {"use": "stud_wall", "lumber": FIR | {"size": "2x6"}, "spacing": "24 in"}
BEAM = {"use": "header", "lumber": FIR, "spans": ["10 ft"], "self_weight": "included"}
PAD = {"type": "pad", "width": "3 ft", "length": "3 ft", "thickness": "12 in", "soil": {"class": 4}}
STRIP = {"type": "strip", "width": "18 in", "thickness": "10 in", "spread": "4 ft", "soil": {"class": 4}}


def cabin(changes=None):
    return Result(changed(CABIN, changes or {}))


def sited(changes=None, **sections):
    """Only these sections, on the cabin's site."""
    return Result(changed(HEADING | {"site": CABIN["site"]} | sections, changes or {}))


def whole(changes=None, **sections):
    """Only these sections, said to be a whole building."""
    return Result(changed(HEADING | {"load_path": {"whole_building": True}} | sections, changes or {}))


def truss(*reactions, **fields):
    return {"use": "truss", "reactions": list(reactions)} | fields


def has(result, name):
    """Whether the check applies, or the value is computed."""
    checks = (entry for entry in result.entries("checks", name) if entry["status"] != "not_applicable")
    return any(checks) or bool(result.entries("values", name))


def sides(result, name, case=None):
    """The two sides of a comparison, in the unit of its rule."""
    step = result.review._evaluation.by_id[result.check(name, case)["id"]]
    return tuple(round(plain_value(side, step.unit), 7) for side in step.outcome.sides)
