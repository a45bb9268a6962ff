"""Shear walls to SDPWS-2021."""

import pytest
from pytest import approx

from support import REMOVE
from support.walls import GYPSUM, PANEL, PERFORATED, STUCCO, face, sdpws, segments

C_O = 160 / (3 * 24 + 112)
WIND_ONLY = {"shear": {"wind": "2000 lb"}}
POSTS = {
    "end_posts": {"lumber": {"species": "Douglas Fir-Larch", "grade": "No. 2", "size": "2x4", "plies": 2}},
    "hold_down.elongation": "0.2 in",
    "dead_load": "0 plf",
}
TEN_PENNY = {"nail": "10d common", "thickness": "15/32 in"}


def test_a_complete_wall_passes_by_either_method():
    assert sdpws(POSTS).verdict == sdpws(POSTS | PERFORATED).verdict == sdpws(WIND_ONLY).verdict == "pass"


@pytest.mark.parametrize(
    ("method", "level", "wind", "seismic"),
    [
        ("asd", "asd", 2000 * 2, 1000 * 2.8),
        ("asd", "strength", 1200 * 2, 700 * 2.8),
        ("lrfd", "strength", 2000 / 0.8, 1000 / 0.5),
        ("lrfd", "asd", 2000 / 0.6 / 0.8, 1000 / 0.7 / 0.5),
    ],
)
def test_design_capacity_and_load_level(method, level, wind, seismic):
    result = sdpws({"design_method": method}, load_level=level)
    assert result.ratio("W.wall_shear", "wind") == approx(wind / 7150)
    assert result.ratio("W.wall_shear", "seismic") == approx(seismic / 7150)


@pytest.mark.parametrize(("shear", "status"), [("3575 lb", "pass"), ("3576 lb", "fail")])
def test_wall_shear_at_its_limit(shear, status):
    assert sdpws({"shear.wind": shear}).status("W.wall_shear", "wind") == status


@pytest.mark.parametrize("field", ["shear", "height", "sheathing", "method", "framing", "sheathing.0.grade"])
def test_a_lacking_input_is_named(field):
    check = sdpws(segments(3, 8) | {field: REMOVE}).check("W.wall_shear")
    assert (check["status"], field.rpartition(".")[2] in check["message"]) == ("missing", True)


@pytest.mark.parametrize(
    ("fields", "expected", "entry"),
    [
        ({"edge_spacing": "4 in"}, 1105, "as built"),
        ({"edge_spacing": "2 in"}, 1875, "as built"),
        ({"grade": "Sheathing", "edge_spacing": "3 in"}, 1260, "as built"),
        ({"nail": "8d galvanized box"}, 715, "as built"),
        ({"nail": "8d pneumatic", "nail_diameter": "0.131 in"}, 715, "as built"),
        ({"edge_spacing": "4.1 in"}, 715, "next weaker entry"),
        ({"thickness": "0.43 in"}, 645, "next weaker entry"),
        ({"nail": "10d common"}, 715, "next weaker entry"),
        ({"nail": "10d galvanized box"}, 715, "next weaker entry"),
        ({"nail": "8d box"}, 560, "next weaker entry"),
        ({"nail": "8d pneumatic", "nail_diameter": "0.148 in", "thickness": "15/32 in"}, 785, "as built"),
        ({"nail": "10d box", "grade": "Sheathing", "thickness": "3/8 in"}, 560, "next weaker entry"),
    ],
)
def test_table_4_3a(fields, expected, entry):
    result = sdpws(face(**fields))
    assert (result.value("W.face_1.v_n"), result.value("W.face_1.table_entry")) == (approx(expected), entry)


@pytest.mark.parametrize(
    "fields", [{"edge_spacing": "6.1 in"}, {"edge_spacing": "1.9 in"}, {"nail": "6d box"}, {"thickness": "1/4 in"}]
)
def test_a_construction_outside_the_table_asks_for_a_test(fields):
    check = sdpws(face(**fields)).check("W.wall_shear")
    assert (check["status"], "tested_shear" in check["message"]) == ("missing", True)
    tested = sdpws(WIND_ONLY | face(**fields, tested_shear="500 plf"))
    assert tested.value("W.V_cap") == approx(2500)
    assert tested.open_checks() == {"W.face_1.tested_value": "review"}


@pytest.mark.parametrize(
    ("changes", "expected"),
    [
        ({"framing.species": "Spruce-Pine-Fir"}, 715 * 0.92),
        ({"framing.species": "Southern Pine"}, 715),
        ({"framing.G": 0.36}, 715 * 0.86),
        (face(**TEN_PENNY), 950 * 0.92),
        (face(**TEN_PENNY) | {"hold_down.inside_face": False}, 950),
        (face(as_15_32=True), 785),
        (face(as_15_32=True) | {"framing.stud_spacing": "16.1 in"}, 715),
        (face(as_15_32=True, across_studs=True) | {"framing.stud_spacing": "24 in"}, 785),
        (face(as_15_32=True, nail="6d common"), 560),
        (face(as_15_32=True, blocked=False, edge_spacing="3 in"), 715 * 0.6),
        (face(blocked=False, field_spacing="6 in"), 715 * 0.8),
        (face(blocked=False, field_spacing="7 in") | {"framing.stud_spacing": "19.2 in"}, 715 * 0.5),
        (face(blocked=False) | {"framing.stud_spacing": "24 in"}, 715 * 0.4),
    ],
)
def test_adjustments_to_a_panel(changes, expected):
    assert sdpws(changes).value("W.face_1.v_n") == approx(expected)


@pytest.mark.parametrize(
    ("fields", "studs", "expected", "entry"),
    [
        ({}, 16, 200, "as built"),
        ({}, 24, 150, "as built"),
        ({"blocked": True, "edge_spacing": "4 in"}, 16, 300, "as built"),
        ({"blocked": True}, 24, 150, "next weaker entry"),
        ({"thickness": "5/8 in"}, 16, 230, "as built"),
        ({"thickness": "0.6 in"}, 16, 200, "next weaker entry"),
        ({"fastener": "screw", "field_spacing": "12 in"}, 16, 120, "next weaker entry"),
        ({"field_spacing": "7 in"}, 16, 200, "as built"),
        ({"edge_spacing": "3 in", "field_spacing": "4 in"}, 16, 250, "next weaker entry"),
        ({"fastener": None, "edge_spacing": "4 in"}, 16, 120, "next weaker entry"),
        ({"fastener": None, "blocked": True, "edge_spacing": "4 in"}, 24, 220, "next weaker entry"),
        ({"fastener": None, "blocked": True, "edge_spacing": "4.1 in"}, 16, 180, "next weaker entry"),
        (
            {"fastener": None, "blocked": True, "edge_spacing": "4 in", "thickness": "5/8 in"},
            16,
            180,
            "next weaker entry",
        ),
    ],
)
def test_table_4_3c(fields, studs, expected, entry):
    result = sdpws(WIND_ONLY | face(GYPSUM, **fields) | {"framing.stud_spacing": f"{studs} in"})
    assert (result.value("W.V_cap"), result.value("W.face_1.table_entry")) == (approx(expected * 5), entry)


@pytest.mark.parametrize(
    "fields",
    [{"edge_spacing": "12 in"}, {"field_spacing": "7.1 in"}, {"fastener": "screw", "field_spacing": "12.1 in"}],
)
def test_gypsum_outside_the_table_is_left_out_beside_a_panel_and_needs_a_test_alone(fields):
    assert sdpws({"sheathing": [PANEL, GYPSUM | fields]}).value("W.V_cap", "wind") == approx(3575)
    assert sdpws(face(GYPSUM, **fields)).status("W.wall_shear") == "missing"


@pytest.mark.parametrize(
    ("facings", "wind", "seismic"),
    [
        ([PANEL, PANEL], 1430, 1430),
        ([PANEL, PANEL | {"edge_spacing": "4 in"}], 1430, 1430),
        ([PANEL, PANEL | {"edge_spacing": "2 in"}], 1875, 1875),
        ([PANEL, GYPSUM], 915, 715),
        ([PANEL, STUCCO], 715, 715),
        ([GYPSUM, GYPSUM], 400, 400),
        ([GYPSUM | {"tested_shear": "90 plf"}], 90, 90),
        ([STUCCO | {"tested_shear": "360 plf"}, GYPSUM], 400, 400),
    ],
)
def test_both_faces(facings, wind, seismic):
    result = sdpws({"sheathing": facings})
    assert result.value("W.V_cap", "wind") == approx(wind * 10 / 2)
    assert result.value("W.V_cap", "seismic") == approx(seismic * 10 / 2.8)
    assert result.status("W.seismic_system") == ("not_applicable" if PANEL in facings else "review")


def test_gypsum_adds_only_in_segments_within_its_own_aspect_ratio():
    result = sdpws({"sheathing": [PANEL, GYPSUM], "height": "9 ft"} | segments(6, 5.9))
    assert result.value("W.V_cap", "wind") == approx((915 * 6 + 715 * 5.9) / 2)


def test_the_guides_values_do_not_reach_this_standard():
    assert sdpws(face(STUCCO)).status("W.wall_shear") == "missing"
    assert sdpws({"layout.0.let_in_braces": 2, "occupancy": "ancillary"}).value("W.V_cap", "wind") == approx(3575)
    assert sdpws({"base": {"bolt_diameter": "1/2 in", "spacing": "6 ft"}}).status("W.base_shear") == "missing"


@pytest.mark.parametrize(
    "changes",
    [
        {"framing": {"material": "steel", "stud_spacing": "24 in"}},
        {"layout": [{"portal": "18 ft", "capacity": "3400 lb"}, {"segment": "8 ft"}]},
    ],
)
def test_steel_studs_and_portal_frames_are_outside_it(changes):
    result = sdpws(changes)
    assert result.status("W.wall_scope") == result.status("W.wall_shear") == "blocked"


@pytest.mark.parametrize(
    ("sheathing", "limit"),
    [
        (face(), 3.5),
        (face(blocked=False), 2),
        ({"sheathing": [PANEL, PANEL | {"blocked": False}]}, 2),
        ({"sheathing": [PANEL, GYPSUM]}, 3.5),
        (face(GYPSUM, blocked=True), 2),
        (face(GYPSUM), 1.5),
        (face(STUCCO, tested_shear="360 plf"), 2),
    ],
)
def test_aspect_ratio_limits(sheathing, limit):
    at_limit = sdpws(sheathing | segments(4) | {"height": f"{4 * limit} ft"})
    assert (at_limit.ratio("W.aspect_ratio"), at_limit.status("W.aspect_ratio")) == (approx(1), "pass")
    assert sdpws(sheathing | segments(3.99) | {"height": f"{4 * limit} ft"}).status("W.wall_shear") == "blocked"


def test_segments_share_the_load_by_capacity_with_2b_over_h():
    result = sdpws(segments(3, 3.9, 8))
    effective = 3 * 0.75 + 3.9 * 0.975 + 8
    assert result.value("W.V_cap", "wind") == approx(357.5 * effective)
    assert result.value("W.segment_1.V_i", "wind") == approx(2000 * 2.25 / effective)
    assert result.ratio("W.base_shear", "wind") == approx(2000 / effective / 2000)


def test_a_lone_narrow_segment_takes_the_aspect_ratio_factor():
    assert sdpws(segments(2.5)).value("W.V_cap", "wind") == approx(357.5 * 2.5 * 0.85)


def test_stated_shares_need_a_calculation_of_equal_deflection():
    result = sdpws(WIND_ONLY | {"layout": [{"segment": "4 ft", "share": 0.5}, {"segment": "8 ft", "share": 0.495}]})
    assert result.value("W.V_cap") == approx(357.5 * 4 * 0.995 / 0.5)
    assert result.open_checks() == {"W.equal_deflection": "review"}


TABULATED_C_O = {
    10: [1.00, 0.69, 0.53, 0.43, 0.36],
    20: [1.00, 0.71, 0.56, 0.45, 0.38],
    30: [1.00, 0.74, 0.59, 0.49, 0.42],
    40: [1.00, 0.77, 0.63, 0.53, 0.45],
    50: [1.00, 0.80, 0.67, 0.57, 0.50],
    60: [1.00, 0.83, 0.71, 0.63, 0.56],
    70: [1.00, 0.87, 0.77, 0.69, 0.63],
    80: [1.00, 0.91, 0.83, 0.77, 0.71],
    90: [1.00, 0.95, 0.91, 0.87, 0.83],
}


@pytest.mark.parametrize("percent", TABULATED_C_O)
def test_the_equation_for_c_o_reproduces_the_table(percent):
    for sixths, expected in enumerate(TABULATED_C_O[percent], 2):
        end = {"segment": f"{percent / 2} ft"}
        layout = [end, {"window": f"{100 - percent} ft", "height": f"{16 * sixths} in"}, end]
        result = sdpws(WIND_ONLY | {"method": "perforated", "layout": layout})
        assert result.value("W.C_o") == approx(expected, abs=0.00501)


def test_a_low_opening_counts_as_a_third_of_the_height():
    result = sdpws(PERFORATED | {"layout.1.height": "1 ft"})
    assert (result.value("W.A_o"), result.value("W.C_o")) == approx((16, 1))


def test_narrow_segments_of_a_perforated_wall():
    result = sdpws({"method": "perforated", "height": "7 ft"} | segments(3, 1.99, 2, 8))
    opening_factor = 7 * 23.99 / (3 * 36 + 7 * 14.99)
    assert result.value("W.V_cap", "wind") == approx(357.5 * opening_factor * (3 * 6 / 7 + 2 * 4 / 7 + 8))


def test_chord_force_and_anchorage_of_a_perforated_wall():
    result = sdpws(PERFORATED | {"dead_load": "100 plf"})
    v_max = 2000 / (C_O * 14)
    assert result.value("W.segment_1.T_v", "wind") == approx(v_max * 8)
    assert result.value("W.segment_1.T", "wind") == approx((v_max * 8 - 60 * 3) * 20 / 19.5)
    assert result.ratio("W.base_shear", "wind") == result.ratio("W.psw_base_uplift", "wind") == approx(v_max / 2000)
    assert result.ratio("W.collector_splice", "wind") == approx((2000 * 8 / 14 - 800) / C_O / 5000)
    strapped = sdpws(PERFORATED | {"base.uplift": REMOVE, "stud_straps": "400 lb"})
    assert strapped.ratio("W.psw_base_uplift", "wind") == approx(v_max / 300)


@pytest.mark.parametrize(("method", "load", "least", "most"), [("asd", 1, 0.6, 1), ("lrfd", 1 / 0.6, 0.9, 1.2)])
def test_chord_forces_of_a_segment(method, load, least, most):
    changes = {"dead_load": "100 plf", "weight": "10 psf", "uplift": "20 plf", "overturning_above": {"wind": "300 lb"}}
    result = sdpws(changes | {"design_method": method})
    moment, resisting = load * 2000 * 8, (least * 180 - load * 20) * 10**2 / 2
    assert result.value("W.segment_1.T", "wind") == approx((moment - resisting) / 9.5 + load * 300)
    assert result.value("W.segment_1.C", "wind") == approx(moment / 9.5 + most * 180 * 2 / 3 + load * 300)


WINDOW, SEGMENT = {"window": "3 ft", "height": "4 ft"}, {"segment": "8 ft"}
CLOSE = PANEL | {"edge_spacing": "4 in"}


@pytest.mark.parametrize(
    ("limit", "holds", "breaks"),
    [
        (
            "psw_unit_shear_limit",
            PERFORATED | face(tested_shear="2435 plf"),
            PERFORATED | face(tested_shear="2436 plf"),
        ),
        ("psw_height", PERFORATED | {"height": "20 ft"}, PERFORATED | {"height": "20.1 ft"}),
        ("psw_sheathing", PERFORATED, PERFORATED | face(GYPSUM)),
        ("psw_end_segments", PERFORATED, PERFORATED | {"layout": [WINDOW, SEGMENT]}),
        ("psw_end_segments", PERFORATED | {"height": "7 ft"} | segments(2, 8), PERFORATED | segments(8, 2.28)),
        ("stud_spacing", {"framing.stud_spacing": "24 in"}, {"framing.stud_spacing": "24.1 in"}),
        (
            "face_1.unblocked_height",
            face(blocked=False) | {"height": "16 ft"},
            face(blocked=False) | {"height": "16.1 ft"},
        ),
        ("face_1.nail_penetration", face(nail_length="1.8125 in"), face(nail_length="1.8 in")),
        (
            "face_1.field_nailing",
            face(field_spacing="12 in") | {"framing.stud_spacing": "24 in"},
            face(field_spacing="12.1 in"),
        ),
        (
            "face_1.field_nailing",
            face(thickness="3/8 in", field_spacing="6 in") | {"framing.stud_spacing": "24 in"},
            face(thickness="3/8 in", field_spacing="6.1 in") | {"framing.stud_spacing": "24 in"},
        ),
        (
            "face_1.joint_framing",
            face(edge_spacing="2 in") | {"framing.panel_joints": "3x"},
            face(edge_spacing="2.9 in") | {"framing.panel_joints": "2x"},
        ),
        (
            "face_1.joint_framing",
            face(edge_spacing="3 in", **TEN_PENNY) | {"framing.panel_joints": "double 2x"},
            face(edge_spacing="3 in", **TEN_PENNY) | {"framing.panel_joints": "2x"},
        ),
        (
            "offset_joints",
            {"sheathing": [CLOSE, CLOSE], "framing.panel_joints": "2x offset"},
            {"sheathing": [PANEL, PANEL | {"edge_spacing": "5.9 in"}], "framing.panel_joints": "2x"},
        ),
    ],
)
def test_each_limit_blocks_the_capacity(limit, holds, breaks):
    good, bad = (sdpws({"shear": {"wind": "500 lb"}} | changes) for changes in (holds, breaks))
    assert (good.status(f"W.{limit}"), good.status("W.wall_shear")) == ("pass", "pass")
    assert (bad.status(f"W.{limit}"), bad.status("W.wall_shear")) == ("fail", "blocked")


@pytest.mark.parametrize(
    ("changes", "status"),
    [
        (face(CLOSE), "missing"),
        (face(CLOSE) | {"seismic.category": "D"}, "missing"),
        (face(CLOSE) | {"seismic.category": "C"}, "not_applicable"),
        (face(CLOSE, grade="Sheathing"), "not_applicable"),
        (face(edge_spacing="3 in") | WIND_ONLY, "not_applicable"),
        (face(edge_spacing="3.1 in", **TEN_PENNY) | WIND_ONLY, "not_applicable"),
    ],
)
def test_high_seismic_shear_asks_about_the_framing_at_joints(changes, status):
    assert sdpws(changes).status("W.face_1.joint_framing") == status


@pytest.mark.parametrize(
    ("changes", "check", "status"),
    [
        ({"hold_down.capacity": "1600 lb", "hold_down.offset": "0 in"}, "segment_1.hold_down", "pass"),
        ({"hold_down.capacity": "1684 lb"}, "segment_1.hold_down", "fail"),
        ({"hold_down": REMOVE}, "segment_1.hold_down", "missing"),
        ({"hold_down.offset": "10 ft"}, "segment_1.hold_down", "blocked"),
        (PERFORATED | {"hold_down.offset": "6 ft"}, "segment_1.hold_down", "blocked"),
        ({"base.shear": "200 plf"}, "base_shear", "pass"),
        ({"base.shear": "199 plf"}, "base_shear", "fail"),
        (PERFORATED | {"base.uplift": "164 plf"}, "psw_base_uplift", "fail"),
        (PERFORATED | {"base.uplift": REMOVE}, "psw_base_uplift", "missing"),
        ({"uplift": "100 plf", "uplift_ties": "100 plf"}, "uplift_path", "pass"),
        ({"uplift": "101 plf", "uplift_ties": "100 plf"}, "uplift_path", "fail"),
        ({"uplift": REMOVE, "dead_load": "1 plf"}, "uplift_path", "missing"),
        ({"uplift": REMOVE}, "uplift_path", "not_applicable"),
        (segments(4, 4, gap="8 ft") | {"top_plate.splice": "500 lb"}, "collector_splice", "pass"),
        (segments(4, 4, gap="8 ft") | {"top_plate.splice": "499 lb"}, "collector_splice", "fail"),
        ({"layout": [SEGMENT, WINDOW], "top_plate": REMOVE}, "collector_splice", "missing"),
        ({"top_plate": REMOVE}, "collector_splice", "not_applicable"),
        (face(thickness="3/8 in") | {"framing.stud_spacing": "24 in"}, "face_1.field_nailing", "missing"),
        (face(thickness="3/8 in") | {"framing.stud_spacing": "23 in"}, "face_1.field_nailing", "pass"),
    ],
)
def test_connections(changes, check, status):
    assert sdpws(WIND_ONLY | changes).status(f"W.{check}") == status


def three_terms(v, b, G_a, chord):
    """Equation 4.3-1 as printed, for an 8 ft wall with two 2x4 posts and a hold-down of 0.2 in at 20,000 lb."""
    return 8 * v * 8**3 / (1.6e6 * 10.5 * b) + v * 8 / (1000 * G_a) + 8 * (0.2 * chord / 20000) / b


@pytest.mark.parametrize(
    ("sheathing", "G_a"),
    [
        (face(), 13),
        (face(panel="osb"), 16),
        ({"sheathing": [PANEL, CLOSE]}, 26),
        ({"sheathing": [PANEL, GYPSUM]}, 13),
        (face(GYPSUM), 5.5),
        (face(tested_shear="700 plf", tested_stiffness="9 kip/in"), 9),
        (face(GYPSUM, tested_shear="700 plf", tested_stiffness="4 kip/in"), 4),
        (face(STUCCO, tested_shear="700 plf", tested_stiffness="12 kip/in"), 12),
    ],
)
def test_deflection(sheathing, G_a):
    assert sdpws(POSTS | sheathing).value("W.drift", "wind") == approx(three_terms(200, 10, G_a, 16000 / 9.5))


@pytest.mark.parametrize(("panel", "G_a"), [("osb", 16), ("plywood", 13)])
def test_an_unblocked_wall_deflects_as_under_a_greater_shear(panel, G_a):
    drift = sdpws(POSTS | face(panel=panel, blocked=False)).value("W.drift", "wind")
    assert drift == approx(three_terms(200 / 0.6, 10, G_a, 16000 / 9.5))


def test_deflection_of_a_line_is_that_of_its_softest_segment_with_the_tension_from_above():
    result = sdpws(POSTS | segments(4, 6) | {"overturning_above": {"wind": "900 lb"}})
    assert result.value("W.drift", "wind") == approx(three_terms(200, 4, 13, 1600 * 4 / 3.5 + 900))


def test_deflection_of_a_perforated_wall():
    v_max = 2000 / (C_O * 14)
    assert sdpws(POSTS | PERFORATED).value("W.drift", "wind") == approx(
        three_terms(v_max, 14, 13, v_max * 8 * 20 / 19.5)
    )


@pytest.mark.parametrize(
    ("changes", "level", "factor"),
    [
        ({}, "asd", 4 / 0.7 / 0.02),
        ({}, "strength", 4 / 0.02),
        ({"design_method": "lrfd"}, "asd", 4 / 0.7 / 0.02),
        ({"seismic": {"C_d": 4.5, "risk_category": "IV"}}, "strength", 4.5 / 1.5 / 0.01),
    ],
)
def test_seismic_drift(changes, level, factor):
    result = sdpws(POSTS | changes, load_level=level)
    assert result.ratio("W.seismic_drift", "seismic") == approx(three_terms(100, 10, 13, 8000 / 9.5) * factor / 96)


def test_seismic_drift_fails_with_a_soft_hold_down_and_asks_for_what_it_lacks():
    assert (
        sdpws(POSTS | {"hold_down.capacity": "1000 lb", "hold_down.elongation": "0.5 in"}).status("W.seismic_drift")
        == "fail"
    )
    message = sdpws().check("W.seismic_drift")["message"]
    assert "end_posts.lumber" in message
    assert "hold_down.elongation" in message
