import pytest

from kingpost.design_file.reading import read_document
from support import ROOT, Result, changed

GRAVITY = ("dead", "live", "roof_live", "snow")
PLACES = [
    ("column", "columns.C1", "axial", "lb", "C1"),
    ("foundation", "foundations.F2", "vertical", "lb", "F2.vertical_load"),
    ("foundation", "foundations.F3", "line", "plf", "F3.line_load"),
    ("connection", "connections.H1", "vertical", "lb", "H1.vertical_load"),
]


def reviewed(starter, element, changes):
    design = read_document(ROOT / f"rules/elements/{starter}/starter.yaml").data
    section, mark = element.split(".")
    return Result(changed(design | {section: {mark: design[section][mark]}}, changes, element))


@pytest.mark.parametrize(("starter", "element", "field", "unit", "part"), PLACES)
def test_a_negative_gravity_load_needs_a_reason(starter, element, field, unit, part):
    check = f"{part}.upward_gravity_load"
    for load in GRAVITY:
        assert reviewed(starter, element, {f"{field}.{load}": f"-0.5 {unit}"}).status(check) == "review"
    declared = {f"{field}.dead": f"-5 {unit}", "evidence.upward_gravity_load": "Detail 4"}
    assert reviewed(starter, element, declared).status(check) == "pass"
    others = {f"{field}.wind": f"-5 {unit}", f"{field}.snow": f"0 {unit}"}
    assert reviewed(starter, element, others).status(check) == "not_applicable"
