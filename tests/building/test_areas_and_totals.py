"""Areas, lengths, weights and classifications that rules derive from the fields, against separate arithmetic."""

import math

import pytest
from pytest import approx

import kingpost
from kingpost.engine.evaluation import ancestors
from support import REMOVE, Result, changed, fixture
from support.buildings import BEAM, CABIN, POST, STRIP, STUDS, cabin, has, sited, truss, whole
from support.sites import HEADING

ROOF = {"dead": "10 psf", "roof_live": "20 psf", "snow": "30 psf"}
HEEL = {"dead": "300 lb", "snow": "600 lb", "roof_live": "400 lb"}
RAFTER = BEAM | {"use": "rafter", "spacing": "24 in", "loads": ROOF}
STORY = {
    "distribution": "flexible",
    "shear": {"wind": {"x": "1 kip", "y": "1 kip"}},
    "plan": {"x": "30 ft", "y": "20 ft"},
}


def fields_under(result, name):
    steps = ancestors(result.review._evaluation.named(name))
    return {".".join(map(str, step.origin.path)) for step in steps if step.is_input and step.origin.how == "design"}


def test_the_area_of_roof_leads_back_to_spans_spacings_and_rows():
    result = cabin()
    assert result.value("load_path.A_roofed") == approx(20 * 24)
    assert fields_under(result, "load_path.A_roofed") == {"beams.T1.spans", "beams.T1.spacing", "beams.T1.row_length"}


@pytest.mark.parametrize(
    ("section", "member", "reducing", "carried", "members"),
    [
        ("beams", RAFTER | {"spans": ["10 ft", "8 ft"], "cantilever": {"left": "2 ft"}}, 2 * 8, 2 * 20, 24 / 2),
        ("beams", RAFTER | {"tributary": "3 ft", "row_length": "9 ft"}, 3 * 10, 3 * 10, 9 / 2),
        ("beams", BEAM | {"line_loads": [ROOF | {"tributary": "5 ft"}]}, 5 * 10, 5 * 10, 1),
        ("beams", BEAM | {"line_loads": [ROOF | {"tributary": "5 ft", "at_end": {"tributary": "7 ft"}}]}, 0, 70, 1),
        ("beams", BEAM | {"line_loads": [ROOF | {"tributary": "5 ft", "end": "4 ft"}]}, 0, 5 * 10, 1),
        ("beams", truss(HEEL, HEEL, HEEL, spans=["12 ft", "18 ft"], spacing="4 ft"), 4 * 12, 4 * 30, 24 / 4),
        ("columns", POST | {"axial": ROOF | {"tributary": "150 ft^2"}}, 150, 150, 1),
        ("columns", STUDS | {"length": "16 ft", "axial": ROOF | {"tributary": "11 ft"}}, 2 * 11, 2 * 11, 16 / 2),
    ],
)
def test_the_roof_on_a_member(section, member, reducing, carried, members):
    result = sited(**{section: {"M": member}})
    found = [result.value(f"M.{name}") for name in ("site_roof.A_t", "site_area.A_member", "site_area.n_members")]
    assert found == approx([reducing, carried, members])


@pytest.mark.parametrize(("spans", "length"), [(["20 ft"], 10), (["12 ft", "18 ft"], 30)])
def test_the_length_that_a_reaction_of_a_truss_carries(spans, length):
    result = sited(beams={"T": truss(*[HEEL] * (len(spans) + 1), spans=spans, spacing="2 ft")})
    assert (result.value("T.site_snow_1.length"), result.value("T.site_snow_1.p")) == approx((length, 300 / length))


def test_the_totals_of_the_cabin():
    result = cabin({"diaphragms.roof_y.cantilevers": {"right": "3 ft"}})
    assert (result.value("load_path.W_stories"), result.value("south.base.path.n_row")) == approx((12000, 24 / 2))
    level = [result.value(f"main.along_y.path.{name}") for name in ("l_spanned", "l_deepest", "l_widths", "l_depths")]
    assert level == [approx(24 + 3), approx(20), approx([24]), approx([20])]
    assert result.value("W.path.l_sides") == approx([20])


@pytest.mark.parametrize(("weight", "total"), [({"weight": "3 kip"}, 8000), ({}, None)])
def test_the_seismic_weight_is_known_only_if_every_block_states_its_own(weight, total):
    blocks = {"house": {"plan": STORY["plan"], "weight": "5 kip"}, "garage": {"plan": STORY["plan"], **weight}}
    result = sited(stories={"S": {"blocks": blocks}}, load_path={"whole_building": True})
    assert [one["value"] for one in result.entries("values", "load_path.W_stories")] == ([total] if total else [])


def test_the_lengths_over_which_a_row_is_received():
    joists = BEAM | {"use": "floor_joist", "spacing": "16 in", "row_length": "30 ft", "loads": {"live": "40 psf"}}
    girder = BEAM | {"cantilever": {"right": "2 ft"}}
    girders = {
        "G1": girder | {"line_loads": [{"from": "J.support_1", "start": "1 ft"}]},
        "G2": girder | {"line_loads": [{"from": "J.support_1", "start": "2 ft", "end": "7 ft"}]},
    }
    wall = STUDS | {"length": "14 ft", "axial": {"from": "J.support_1"}}
    strip = STRIP | {"length": "36 ft", "from": "J.support_2"}
    result = whole(beams={"J": joists, **girders}, columns={"W": wall}, foundations={"F": strip})
    assert result.value("J.support_1.path.l_received") == approx([12 - 1, 7 - 2, 14])
    assert result.value("J.support_2.path.l_received") == approx([30])


@pytest.mark.parametrize(
    ("places", "changes", "edge"),
    [
        ((0, 20), {}, 0),
        ((0, 20), {"origin": {"x": "0 ft", "y": "-3 ft"}}, -3),
        ((102, 118), {}, 110 - 10),
        ((102, 118), {"center": {"x": "15 ft", "y": "111 ft"}}, 111 - 10),
        ((102, 118), {"center": {"x": "15 ft", "y": "104 ft"}}, 118 - 20),
        ((102, 118), {"center": {"x": "15 ft", "y": "117 ft"}}, 102),
    ],
)
def test_the_near_edge_of_a_plan(places, changes, edge):
    walls = {f"W{place}": {"direction": "x", "at": f"{place} ft"} for place in places}
    result = Result(HEADING | {"stories": {"S": STORY | {"walls": walls} | changes}})
    assert result.value("S.load_x.s_1") == approx(edge)


@pytest.mark.parametrize(
    ("lower", "upper", "counts"), [("rigid", "flexible", [True] * 2), ("flexible", "envelope", [False, True])]
)
def test_torsion_counts_in_a_rigid_story_and_all_above_it(lower, upper, counts):
    stories = {"A": STORY | {"distribution": lower, "above": "B"}, "B": STORY | {"distribution": upper}}
    result = Result(HEADING | {"stories": stories})
    assert [result.value(f"{mark}.counts_torsion") for mark in "AB"] == counts


@pytest.mark.parametrize(("use", "is_component"), [("rafter", True), ("purlin", True), ("ridge_beam", False)])
def test_what_a_use_implies(use, is_component):
    result = sited(beams={"M": RAFTER | {"use": use}})
    found = [result.value(f"M.site_wind_uplift.{name}") for name in ("is_component", "is_lacking", "is_floor")]
    assert found == [is_component, True, False]


def test_a_floor_is_not_asked_for_the_loads_of_a_roof():
    result = sited(beams={"M": RAFTER | {"use": "floor_joist", "loads": {"dead": "10 psf"}}})
    assert (result.value("M.site_live.is_floor"), result.status("M.site_live.site_load")) == (True, "missing")
    assert not has(result, "M.site_snow.site_load")


def test_the_loads_that_the_table_patterns_are_those_that_the_analysis_may_leave_off_a_span():
    loads = dict.fromkeys(("dead", "live", "roof_live", "snow", "wind", "wind_uplift"), "50 plf")
    result = Result(HEADING | {"beams": {"B": BEAM | {"spans": ["10 ft", "10 ft"], "loads": loads}}})
    patterned = {name for name in loads if result.value(f"B.all_{name}.is_patterned")}
    assert patterned == {name for name in loads if result.value(f"B.all_{name}.skip")} == {"live", "roof_live", "snow"}


def shop(changes):
    return kingpost.check(changed(fixture("shop"), changes, "post_frames.shop"))._evaluation


def test_the_purlin_and_the_girt_lie_in_the_widest_bay_and_the_purlin_on_the_steeper_slope():
    bays = {"bays": ["8 ft", "9 ft", "7 ft"], "length": "24 ft", "frame_spacing": REMOVE}
    found = shop(bays | {"endwall_posts.spacing": "10 ft", "purlins.continuous_over": 2, "roof.right_pitch": "6:12"})
    assert found.value("shop.purlin", "spans") == approx((108, 108))
    assert set(found.value("shop.girt", "spans")) == {120}
    assert found.value("shop.purlin.span_2_top", "l_plan") == approx(108)
    assert found.value("shop.purlin", "roof_pitch") == approx(math.atan(6 / 12))
    assert (found.value("shop", "even_gable"), found.value("shop", "symmetric")) == (False, False)


def test_the_slope_of_the_purlin_is_missing_where_the_building_states_no_pitch():
    (stated,), (unstated,) = (shop(changes).named("shop.purlin.roof_slope") for changes in ({}, {"roof.pitch": REMOVE}))
    assert (stated.status, unstated.status) == ("pass", "missing")
    assert unstated.value.fields == (("post_frames", "shop", "roof", "pitch"),)


@pytest.mark.parametrize(
    ("changes", "even", "symmetric"),
    [
        ({"roof.right_pitch": "4:12"}, True, True),
        ({"posts.left": {"K_e": 1.2}}, True, False),
        ({"right_eave_height": "9 ft"}, False, False),
    ],
)
def test_the_rule_of_symmetry_agrees_with_the_names_of_the_posts(changes, even, symmetric):
    found = shop(changes)
    assert (found.value("shop", "even_gable"), found.value("shop", "symmetric")) == (even, symmetric)
    assert ("shop.windward_post" in found.parts) == symmetric


@pytest.mark.parametrize(
    ("changes", "strapped"),
    [({"hold_down": REMOVE}, True), ({}, False), ({"hold_down": REMOVE, "method": "segmented"}, False)],
)
def test_straps_take_the_place_of_hold_downs_only_in_a_perforated_wall_with_none(changes, strapped):
    wall = CABIN["wall_lines"]["S"] | {"method": "perforated", "stud_straps": "400 lb", "shear": {"wind": "1 kip"}}
    result = Result(HEADING | {"wall_lines": {"S": changed(wall, changes | {"stud_wall": REMOVE})}})
    assert result.value("S.strapped") is strapped
