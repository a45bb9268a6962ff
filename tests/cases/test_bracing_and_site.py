"""Statements about bracing, foundations and the site that other facts of the same design put in doubt."""

import json

import pytest
from pytest import approx

from kingpost.design_file.reading import read_document
from support import REMOVE, ROOT, Result, changed, fixture

BARN, WIND = "post_frames.barn", "post_frames.barn.load_cases.D+W"
STUBS = [{"start": f"{start} ft", "length": "1 ft"} for start in (0, 8, 15, 23)]


def design(name):
    """With no two places that share one mapping, as anchors make them do."""
    path = ROOT / "rules/elements" / name / "starter.yaml"
    return json.loads(json.dumps(read_document(path).data if path.exists() else fixture(name)))


def review(name, changes, under=""):
    return Result(changed(design(name), changes, under))


def is_open(result, check):
    return any(entry["status"] not in ("pass", "not_applicable") for entry in result.entries("checks", check))


@pytest.mark.parametrize(
    ("name", "field", "unsafe", "sound", "check"),
    [
        ("post_frame", f"{WIND}.leeward_wall", "7 psf", "-7 psf", "barn.pressure_signs"),
        ("post_frame", f"{WIND}.windward_wall", "-12 psf", "12 psf", "barn.pressure_signs"),
        # Piers of 6 / 4 and 18 / 4 ft, against 12 / 3.5 = 3.43 ft.
        ("post_frame", f"{BARN}.endwalls.openings", ["10 ft"] * 3, ["6 ft"] * 3, "barn.endwall_1.slender_piers"),
        (
            "diaphragm",
            "diaphragms.roof.supports.1.segments",
            STUBS,
            [{"start": "0 ft", "length": "8 ft"}],
            "roof.support_2.slender_piers",
        ),
        ("story", "stories.upper.shear.seismic.y", "0 lb", "2000 lb", "upper.along_y.seismic_both_ways"),
        ("wall_line", "wall_lines.W1.hold_down.elongation", "2 in", "0.2 in", "W1.wind_drift"),
        # A 2x4 Douglas Fir-Larch stud 8 ft tall carries about 2,300 lb, or 1,700 plf at 16 in.
        ("wall_line", "wall_lines.W1.dead_load", "1800 plf", "1600 plf", "W1.bearing_studs"),
        ("house", "wall_lines.S1.base.shear", "plate_nails", "anchor_bolts", "S1.sill_anchors"),
        ("house", "wall_lines.S2.base.shear", "anchor_bolts", "plate_nails", "S2.plate_on_wood"),
        ("house", "connections.anchor_bolts.spacing", "14 ft", "6 ft", "S1.anchor_spacing"),
        ("house", "foundations.F2.from", ["P1W.base", "P1M.base"], "P1M.base", "F2.one_place"),
        ("house", "site.seismic.site_class", "A", "C", "site.rock_site"),
        ("shop", "foundations.F1.slab", {"all_round": True}, {"all_round": True, "tie": "3500 lb"}, "F1.slab_outside"),
        ("shop", "post_frames.shop.posts.service", "dry", "wet", "F1.wet_post"),
        ("shop", "connections.girt_screws.uplift_by", "lateral", "withdrawal", "shop.girt.face_fasteners"),
    ],
)
def test_a_doubtful_statement_is_for_review_and_its_twin_is_not(name, field, unsafe, sound, check):
    assert review(name, {field: unsafe}).open_checks()[check] == "review"
    assert not is_open(review(name, {field: sound}), check)


@pytest.mark.parametrize(
    ("changes", "check"),
    [
        ({"wind.speed": "80 mph"}, "mapped_wind"),
        ({"risk_category": "I"}, "low_risk"),
        ({"snow.terrain": "above_tree_line"}, "open_terrain"),
        ({"snow.thermal": "greenhouse"}, "heated_greenhouse"),
    ],
)
def test_a_choice_that_lowers_a_load_needs_a_document(changes, check):
    whole = design("house")
    house = {key: whole[key] for key in ("format", "project", "standards", "load_level", "site")}
    assert not is_open(Result(house), f"site.{check}")
    assert Result(changed(house, changes, "site")).status(f"site.{check}") == "review"
    assert Result(changed(house, changes | {f"evidence.{check}": "Sheet S1"}, "site")).status(f"site.{check}") == "pass"


def test_an_unheated_shop_may_be_in_risk_category_one():
    assert not is_open(review("shop", {"site.risk_category": "I"}), "site.low_risk")


def test_internal_suction_is_no_wrong_sign_beside_the_case_that_racks_the_building():
    inward = design("post_frame")["post_frames"]["barn"]["load_cases"]["D+W"]
    inward |= {"windward_wall": "15 psf", "leeward_wall": "2 psf"}
    assert not is_open(review("post_frame", {f"{BARN}.load_cases.inward": inward}), "barn.pressure_signs")


@pytest.mark.parametrize(("seismic", "status"), [(REMOVE, "missing"), ("0 lb", "missing"), ("1500 lb", "pass")])
def test_a_wall_in_category_d_needs_a_seismic_shear(seismic, status):
    changes = {"seismic": {"category": "D", "S_DS": 1.5}, "shear.seismic": seismic}
    assert review("wall_line", changes, "wall_lines.W1").status("W1.seismic_shear") == status


@pytest.mark.parametrize(("wind", "status"), [(1530, "fail"), (1540, "pass")])
def test_a_story_with_no_site_takes_the_minimum_wind(wind, status):
    result = review("story", {"stories.upper.shear.wind.y": f"{wind} lb"})  # 0.6 × 16 × 40 × 8 / 2 = 1,536 lb
    assert result.status("upper.along_y.least_wind", "wind") == status
    assert result.value("lower.along_y.A_exposed", "wind") == approx(40 * (8 + 9 / 2))


def test_a_story_of_unknown_height_is_taken_as_low():
    result = review("story", {"height": REMOVE, "shear.wind.y": "1300 lb"}, "stories.upper")  # 9.6 × 40 × 3.5 = 1,344
    assert result.status("upper.along_y.least_wind", "wind") == "fail"


def test_a_hold_down_alone_can_show_too_much_drift():
    changes = {"hold_down.elongation": "2 in", "end_posts": {"capacity": "9000 lb"}}
    assert review("wall_line", changes, "wall_lines.W1").open_checks()["W1.wind_drift"] == "review"


def test_a_story_that_nothing_names_as_above_asks_for_that():
    message = review("house", {"stories.lower.above": REMOVE}).check("S2.path.received")["message"]
    assert "`above`" in message
    assert "foundations" not in message


def test_a_category_that_is_too_mild_is_not_told_by_its_rank():
    check = review("wall_line", {"wall_lines.W1.seismic": {"category": "B", "S_DS": 1.0}}).check("W1.stated_category")
    assert check["status"] == "fail"
    assert "is over" not in check["message"]
