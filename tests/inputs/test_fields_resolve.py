"""A field that leads nowhere is a fault, whether a pack, a kind or a model names it."""

import copy
from dataclasses import replace

import pytest

from kingpost.elements.column.fields import Column
from kingpost.model.fields import Size
from kingpost.model.inputs import READERS, Readers, given
from kingpost.reading.validation import Model
from kingpost.rulebook.kinds import catalog
from kingpost.rulebook.kinds.stated import stated_inputs
from kingpost.rulebook.lint.inputs import input_problems
from kingpost.rulebook.lint.packs import lint
from kingpost.rulebook.packs.pack import Pack, built_in_packs
from support import REMOVE, Result, changed, refusal
from support.added_inputs import DESIGN, INPUTS, RULES, write_pack

ASKS = """\
- {name: town_asks, title: Asks, cite: {clause: "1"}, rests_on: source, for: site, inputs: [W_2],
   check: W_2 > 0.5, if_not: missing, field: FIELD, because: It is needed., remedy: State it.}
"""


def faults(folder):
    return [str(problem) for problem in lint([Pack(folder, is_local=True)])]


def built_in_faults():
    return [str(problem) for problem in input_problems([built_in_packs()["Statics"]], None)]


def test_a_sound_pack_has_no_fault(tmp_path):
    assert faults(write_pack(tmp_path)) == []


@pytest.mark.parametrize(
    ("entry", "words"),
    [
        ("name: x, for: beem, unit: in", "The kind beem is unknown. Did you mean 'beam'"),
        ("name: x, for: site, unit: in, field: snw.x", "no group of fields 'snw'. Did you mean 'snow'"),
        ("name: x, for: site, unit: in, field: snow.ground.x", "no group of fields 'snow.ground'"),
        ("name: x, for: beam, unit: in, field: holes.x", "no group of fields 'holes'"),
        ("name: x, for: site, unit: psf, field: snow.ground", "snow.ground of a site is taken"),
        ("name: x, for: foundation, unit: text, field: soil.class", "is taken"),
        ("name: x, for: wood, unit: in, field: spans", "is taken"),
        ("name: x, for: site, unit: in, field: /beams", "is taken"),
        ("name: x, for: site, unit: in, field: model_config", "is taken"),
        ("name: p_g, for: site, unit: psf", "already has an input or link p_g"),
        ("name: H, for: wood, unit: ft", "already has an input or link H"),
        ("name: stamped, for: beam, unit: boolean", "already has an input or link stamped"),
        ("name: x, for: beam, unit: boolean, field: lumber.stamped", "is that of the input stamped"),
        ("name: x, for: diaphragm.span, unit: in", "has no fields of its own"),
        ("name: x, for: beam, unit: in, per_case: true", "no fields of its own for each load case"),
        ("name: x, for: beam, unit: in, default: 3 psf, assumed: Safe.", "not a figure of this unit"),
        ("name: x, for: beam, unit: boolean, default: maybe, assumed: Safe.", "Use true or false"),
        ("name: x, for: beam, unit: in, default: 1 in", "go together"),
        ("name: x, for: beam, unit: in, choices: [a]", "Choices are"),
    ],
)
def test_an_added_input_with_no_place_is_rejected_at_its_line(tmp_path, entry, words):
    folder = write_pack(tmp_path, f"{INPUTS}- {{title: X, {entry}}}\n")
    (fault,) = faults(folder)
    assert "inputs.yaml:5" in fault and words in fault
    assert words in refusal(DESIGN, rules=[folder])


@pytest.mark.parametrize("field", ["snow.drift", "snow.winter_wind", "/beams", "/site.snow.winter_wind"])
def test_a_rule_may_ask_for_any_real_field(tmp_path, field):
    assert faults(write_pack(tmp_path, rules=ASKS.replace("FIELD", field))) == []


@pytest.mark.parametrize("field", ["snow.drfit", "spans", "/beems"])
def test_a_rule_that_asks_for_no_real_field_is_rejected(tmp_path, field):
    folder = write_pack(tmp_path, rules=RULES + ASKS.replace("FIELD", field))
    (fault,) = faults(folder)
    assert "rules.yaml:7" in fault and f"A site has no field '{field}'" in fault
    # Such a pack passed lint in format 1, so a review still runs with it.
    assert Result(changed(DESIGN, {"beams": REMOVE}), rules=[folder]).status("site.town_asks") == "missing"


@pytest.mark.parametrize(
    ("kind", "keys"), [("column", ("cases_field",)), ("wall_line", ("links", "base_joint", "field"))]
)
def test_a_misspelt_field_of_a_kind_is_rejected(monkeypatch, kind, keys):
    assert built_in_faults() == []
    document, index = catalog.places()[kind]
    data = copy.deepcopy(document.data)
    data[index] = changed(data[index], {".".join(keys): "axail"})
    monkeypatch.setitem(catalog.places(), kind, (replace(document, data=data), index))
    (fault,) = built_in_faults()
    assert f"kinds.yaml:{document.locate((index, *keys)).line}" in fault and "has no field 'axail'" in fault


def test_an_input_for_a_misspelt_kind_is_rejected(monkeypatch):
    class Odd(Model):
        lean: Size | None = given("lean", "Lean", of="colunm")

    catalog.all_kinds()
    monkeypatch.setitem(READERS, Odd, Readers(("column",), False))
    (fault,) = built_in_faults()
    assert "Odd.lean" in fault and "No kind colunm reads the input lean" in fault


def test_one_declaration_gives_the_input_its_path_and_unit(monkeypatch):
    class Lean(Model):
        top: Size | None = given("e_top", "Lean at the top", default="0 in", assumed="It is plumb.")

    class Leaning(Model):
        __module__ = Column.__module__
        lean: Lean | None = None

    monkeypatch.setitem(READERS, Leaning, Readers(("column",), False))
    found = stated_inputs("column", "column")["e_top"]
    assert (found.field, found.unit, found.default) == ("lean.top", "in", "0 in")


def test_two_fields_cannot_give_one_input(monkeypatch):
    class Twice(Model):
        __module__ = Column.__module__
        offset: Size | None = given("e_1", "Offset")

    monkeypatch.setitem(READERS, Twice, Readers(("column",), False))
    with pytest.raises(TypeError, match="e_1 of a column is declared twice"):
        stated_inputs("column", "column")
