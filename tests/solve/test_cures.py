import json
import os
import subprocess
import sys

import jsonschema
import pytest

import kingpost
from kingpost.cli import run
from kingpost.design_file.shapes import table_shape
from kingpost.elements import section_names
from kingpost.solving import cures, trials
from kingpost.solving.levers import levers
from support import FIXTURES, ROOT, changed, fixture
from support.solving import applied, cures_of, prove_cures, starter

SHED = str(FIXTURES / "machine-shed.yaml")
DEEPER_POSTS = "change shed.posts.lumber.d from 5.5 in to 7.25 in"


def made(cure):
    return {change["field"].split(".", 2)[2]: change["to"] for change in cure["changes"]}


def joists(count):
    joist = changed(fixture("members")["beams"]["J1"], {"lumber.size": "2x8"})
    return changed(fixture("members"), {"beams": {f"J{index}": joist for index in range(count)}, "columns": None})


def test_the_cure_is_in_the_terminal_the_report_and_the_json(capsys):
    review = kingpost.check(SHED)
    run(["check", SHED])
    texts = [
        capsys.readouterr().out,
        review.to_html(),
    ]
    assert all(DEEPER_POSTS in " ".join(text.split()) for text in texts)
    assert DEEPER_POSTS in cures_of(review)["shed.windward_post.bending"]["message"]
    assert "from 139.7 mm to 184.15 mm" in review.to_html(units="si")
    jsonschema.validate(review.to_dict(), json.loads((ROOT / "reports/result.schema.json").read_text()))


def test_only_a_failure_has_a_cure():
    review = kingpost.check(SHED)
    assert all(("cure" in one) == (one["status"] == "fail") for one in review.to_dict()["checks"])
    assert review.cure("shed.roof_1.diaphragm_shear") is None
    assert review.cure("no such check") is None
    assert review.cure("shed.windward_post.bending@D+S+W") == cures_of(review)["shed.windward_post.bending"]


def test_a_cure_says_what_it_takes_on_trust():
    message = cures_of(kingpost.check(SHED))["shed.windward_post.bending"]["message"]
    assert "with the overrides as stated" in message
    assert "The design values are kept as stated" in message


def test_a_higher_stated_capacity_is_called_that():
    """The roof carries 0.9016 x 133 = 119.9 plf."""
    found = prove_cures(changed(fixture("machine-shed"), {"post_frames.shed.roof.panel.v_allow": "100 plf"}))
    roof, post = found["shed.roof_1.diaphragm_shear"], found["shed.windward_post.bending"]
    assert made(roof) == {"roof.panel.v_allow": "120 plf"}
    assert "raise the stated capacity" in roof["message"] and "makes nothing stronger" in roof["message"]
    assert [one["is_stated_capacity"] for one in (*roof["changes"], *post["changes"])] == [True, False]
    assert "shed.windward_post.bending" in roof["still_failing"]


def test_every_lever_is_a_field_and_none_is_a_load_or_a_design_value():
    shapes = {
        ".".join(key for key in (name, *pattern) if isinstance(key, str)): shape
        for name in section_names()
        for pattern, shape in table_shape(name).below()
    }
    in_maps = {"capacity.wind", "capacity.seismic"}
    for lever in levers():
        for field in set(lever.fields) - in_maps:
            paths = [path for path in shapes if path.endswith(f".{field}")]
            assert paths, field
            assert not {"loads", "axial", "values", "overrides", "tributary"} & set(field.split("."))
        # A force can only be a load or a capacity.
        assert lever.is_capacity == any(unit in (lever.step or "") for unit in ("lb", "plf", "psf", "psi"))


def test_one_size_cures_all_of_a_member_and_is_the_least():
    design = changed(fixture("members"), {"beams.J1.lumber.size": "2x6"})
    found = prove_cures(design)
    assert len(found) > 1 and all(made(cure) == {"lumber.size": "2x10"} for cure in found.values())
    assert kingpost.check(applied(design, found["J1.bending"]["changes"])).verdict == "pass"
    assert kingpost.check(joists(1)).verdict == "fail"


def test_segments_that_share_a_hold_down_get_one_figure():
    """Example 6.1 needs 2,928, 2,657 and 3,220 lb."""
    found = prove_cures(changed(fixture("guide/example-6-1"), {"wall_lines.W.hold_down.capacity": "2000 lb"}))
    assert {json.dumps(made(cure)) for cure in found.values()} == {'{"hold_down.capacity": "3250 lb"}'}


def test_closer_nails_bring_the_framing_that_they_need():
    design = changed(starter("wall_line"), {"wall_lines.W2.shear.wind": "5600 lb"})
    assert "framing.panel_joints" in made(prove_cures(design)["W2.wall_shear"])


@pytest.mark.parametrize(("depth", "cured"), [("3 ft", "4 ft 6 in"), ("36 in", "54 in"), ("900 mm", "1400 mm")])
def test_a_cure_is_in_the_units_of_the_design(depth, cured):
    """The post needs 4.49 ft, or 1,369 mm."""
    found = prove_cures(changed(fixture("load-path"), {"foundations.F1.depth": depth}))
    assert made(found["F1.embedment"]) == {"depth": cured}


def test_where_no_change_cures_it_none_is_offered():
    cure = cures_of(kingpost.check(fixture("guide/example-6-5")))["B.psw_unit_shear_limit"]
    assert (cure["search"], cure["changes"]) == ("none", [])
    assert cure["message"].startswith("No cure was found by changing the ")


def test_the_work_grows_no_faster_than_the_design(monkeypatch):
    laid_out, evaluated = [], trials.Bench._evaluated

    def counting(bench, design, parts, reach):
        laid_out.append(len(parts))
        return evaluated(bench, design, parts, reach)

    monkeypatch.setattr(trials.Bench, "_evaluated", counting)
    totals = []
    for count in (10, 30):
        assert {one.search for one in cures.cures(kingpost.check(joists(count))._evaluation).values()} == {"found"}
        totals.append(sum(laid_out))
        laid_out.clear()
    assert totals[1] == 3 * totals[0]


def test_past_the_limit_on_work_a_finding_says_so_and_can_be_asked_for(monkeypatch):
    monkeypatch.setattr(cures, "LEAST_WORK", 0)
    review = kingpost.check(joists(10))
    found = cures_of(review)
    assert (found["J0.bending"]["search"], found["J9.bending"]["search"]) == ("found", "not_searched")
    assert "kingpost solve" in found["J9.bending"]["message"]
    assert made(review.cure("J9.bending")) == {"lumber.size": "2x10"}


def test_the_same_design_gives_the_same_cures_in_every_process():
    command = [sys.executable, "-m", "kingpost", "check", str(FIXTURES / "shop-with-faults.yaml"), "--json", "-"]
    runs = [subprocess.run(command, capture_output=True, env=os.environ | {"PYTHONHASHSEED": seed}) for seed in "12"]
    assert b'"cure"' in runs[0].stdout
    assert runs[0].stdout == runs[1].stdout


@pytest.mark.parametrize(
    ("lumber", "depths"),
    [
        ({"product": "lvl", "b": "3.5 in", "d": "9.5 in"}, ["11.25 in", "11.875 in", "14 in", "16 in"]),
        ({"product": "psl", "b": "5.25 in", "d": "9.5 in"}, ["11.25 in", "11.875 in", "14 in"]),
        ({"product": "glulam", "b": "5.125 in", "d": "9 in"}, ["10.5 in", "12 in", "13.5 in", "15 in"]),
        ({"product": "glulam", "b": "5 in", "d": "11 in"}, ["12.375 in", "13.75 in", "15.125 in"]),
        ({"product": "sawn", "b": "5.5 in", "d": "9.5 in"}, ["11.5 in", "13.5 in", "15.5 in"]),
        ({"product": "lvl", "b": "89 mm", "d": "241 mm"}, ["285.75 mm", "301.62 mm", "355.6 mm"]),
    ],
)
def test_a_cure_offers_only_depths_that_are_made(lumber, depths):
    values = {"Fb": "1200 psi", "Fv": "285 psi", "Fc_perp": "750 psi", "E": "2e6 psi", "Emin": "1e6 psi"}
    stated = {"values": values} | ({"depth_factor": 1} if lumber["product"] in ("lvl", "psl") else {})
    joist = changed(
        fixture("members")["beams"]["J1"], {"lumber": lumber | stated, "spacing": "96 in", "bearing": "4 in"}
    )
    design = changed(fixture("members"), {"beams": {"J1": joist}, "columns": None})
    changes = made(prove_cures(design)["J1.bending"])
    assert changes.keys() == {"lumber.d"} and changes["lumber.d"] in depths
