"""Lines whose segments, faces or upper walls differ, so that the worst of them must be found."""

import pytest
from pytest import approx

from support import REMOVE, Result, changed, fixture
from support.walls import GYPSUM, PANEL, PERFORATED, STUCCO, WALL, cases_of, design, face, guide, sdpws, segments

LUMBER = {"species": "Douglas Fir-Larch", "grade": "No. 2", "size": "2x4"}
WIND_ONLY = {"shear": {"wind": "2000 lb"}}
PORTAL = {"portal": "18 ft", "capacity": "3400 lb"}


@pytest.mark.parametrize(("standard", "limit"), [(guide, 4), (sdpws, 3.5)])
def test_the_narrowest_segment_sets_the_aspect_ratio(standard, limit):
    assert standard(segments(8, 2.5)).ratio("W.aspect_ratio") == approx(3.2 / limit)


def test_the_narrowest_segment_of_stucco_sets_the_aspect_ratio():
    assert guide(face(STUCCO) | segments(8, 5)).ratio("W.aspect_ratio") == approx(0.8)


def test_stucco_counts_only_in_a_segment_within_two_to_one():
    def unit_shear(length, **braces):
        sheathing = [PANEL | {"tested_shear": "100 plf"}, STUCCO]
        result = guide(WIND_ONLY | {"sheathing": sheathing, "layout": [{"segment": f"{length} ft", **braces}]})
        return result.value("W.segment_1.F_u")

    assert unit_shear(8, t_brace_pairs=1) == unit_shear(4, t_brace_pairs=1) == unit_shear(4) == approx(500)
    assert unit_shear(3.9, t_brace_pairs=1) == approx(1400 / 3.9)
    assert unit_shear(3.9) == approx(100 / (4 / 3.9) ** 0.5)


def test_the_limit_of_the_perforated_method_counts_gypsum_only_in_wind():
    result = guide(PERFORATED | {"sheathing": [PANEL, GYPSUM]})
    assert [result.ratio("W.psw_unit_shear_limit", case) for case in ("wind", "seismic")] == approx(
        [1105 / 1500, 905 / 1500]
    )


def test_the_strongest_segment_meets_the_limit_of_the_perforated_method():
    result = sdpws(PERFORATED | {"sheathing": [PANEL, GYPSUM]} | segments(8, 4))
    assert result.ratio("W.psw_unit_shear_limit", "wind") == approx(915 / 2435)


def test_a_segmented_wall_has_no_limits_of_the_perforated_method():
    result = sdpws()
    for name in ("psw_unit_shear_limit", "psw_end_segments", "psw_height"):
        assert result.status(f"W.{name}") == "not_applicable"


def test_connections_follow_the_segment_that_works_hardest():
    layout = [{"segment": "4 ft", "share": 0.5}, {"segment": "8 ft", "share": 0.5}]
    result = guide({"layout": layout})
    assert [result.value(f"W.segment_{n}.eta", "wind") for n in (1, 2)] == approx([250 / 452.5, 125 / 452.5])
    assert result.ratio("W.plate_1.base_shear", "wind") == approx(250 / 2000)


def test_a_very_weak_segment_still_loads_its_connections():
    board = GYPSUM | {"tested_shear": "0.1 plf"}
    assert (
        guide({"sheathing": [board], "layout": [PORTAL, {"segment": "8 ft"}]}).value("W.segment_1.eta", "wind") > 0.99
    )


def test_the_greatest_forces_above_reach_the_wall_below():
    """U2 is the harder worked of the two walls, and its narrow segment has the shorter lever."""
    upper = {"U1": WALL | {"shear": {"wind": "100 lb"}}, "U2": WALL | segments(4, 6)}
    whole = design("SDPWS-2021", {"above": ["U1", "U2"], "shear.wind": "3000 lb"})
    result = Result(changed(whole, upper, "wall_lines"))
    chord = 24000 / 9.5 + 1600 * 4 / 3.5
    assert [result.value(f"W.{name}", "wind") for name in ("T_max", "C_max", "T_level")] == approx([chord] * 3)


def test_the_greatest_dead_load_above_is_taken_as_spent():
    upper = {"U1": WALL | {"dead_load": "50 plf"}, "U2": WALL | {"dead_load": "80 plf"}}
    whole = design("SDPWS-2021", {"above": ["U1", "U2"], "dead_load": "100 plf"})
    assert Result(changed(whole, upper, "wall_lines")).value("W.w_relief", "wind") == approx(0.6 * 20)


def test_a_portal_frame_hands_on_no_chord_force():
    result = guide({"layout": [PORTAL], "sheathing": REMOVE})
    assert [result.value(f"W.{name}", "wind") for name in ("T_max", "C_max", "T_level")] == [0, 0, 0]


def test_the_chords_of_a_wall_with_nothing_on_it():
    assert guide().value("W.segment_1.C", "wind") == approx(1600 * 4 / 3.5)
    result = sdpws()
    assert result.ratio("W.segment_1.hold_down", "wind") == approx(16000 / 9.5 / 20000)
    assert sdpws({"dead_load": "1000 plf"}).value("W.segment_1.T", "wind") == 0
    assert result.entries("values", "W.segment_1.T_v")[0]["citation"]["clause"] == "4.3.6.1"


def test_straps_keep_the_offset_of_a_segments_own_hold_down():
    strapped = PERFORATED | {"hold_down": REMOVE, "stud_straps": "1000 lb"}
    assert guide(strapped | {"layout.0.hold_down": {"offset": "6 in"}}).value("W.segment_1.x") == approx(3.5)
    assert guide({"hold_down.offset": REMOVE}).status("W.segment_1.hold_down") == "missing"


@pytest.mark.parametrize(("widths", "extra"), [((1, 1), 0), ((3, 6), (6 - 4 / 3) / 2)])
def test_the_widest_opening_loads_the_jamb_straps(widths, extra):
    layout = segments(6, 6, 6)["layout"]
    layout[1::2] = [{"window": f"{width} ft", "height": "3 ft"} for width in widths]
    changes = {"method": "perforated", "layout": layout, "hold_down": REMOVE, "stud_straps": "2000 lb"}
    result = guide(changes | {"uplift": "100 plf"})
    assert result.ratio("W.jamb_straps", "wind") == approx((552.5 * 4 / 3 + 100 * extra) / 2000)


def test_stated_anchorage_of_the_plate_comes_before_stud_straps():
    result = sdpws(PERFORATED | {"stud_straps": "400 lb"})
    assert result.ratio("W.psw_base_uplift", "wind") == approx(2000 / (14 * 160 / 184) / 2000)


@pytest.mark.parametrize(("uplift", "status"), [("0 plf", "pass"), ("0.5 plf", "missing")])
def test_any_net_uplift_needs_ties(uplift, status):
    assert sdpws({"uplift": uplift}).status("W.uplift_path", "wind") == status


def test_one_inside_hold_down_lowers_10d_nails():
    nails = face(nail="10d common", thickness="15/32 in")
    result = sdpws(nails | segments(4, 4) | {"layout.0.hold_down": {"inside_face": False}})
    assert result.value("W.face_1.C_hd") == approx(0.92)


def test_the_stronger_face_calls_for_wide_framing():
    def status(tested, **site):
        faces = {"sheathing": [PANEL, PANEL | {"tested_shear": f"{tested} plf"}]}
        return sdpws(faces, **site).status("W.face_1.joint_framing")

    assert (status(980), status(981)) == ("not_applicable", "missing")
    calm = {"risk_category": "II", "seismic": {"S_DS": 0.2, "S_D1": 0.1, "S_1": 0.1, "R": 6.5}}
    assert status(981, site=calm) == "not_applicable"


def test_faces_nailed_at_6_in_may_share_their_joints():
    assert sdpws({"sheathing": [PANEL, PANEL]}).status("W.offset_joints") == "not_applicable"


def test_gypsum_alone_is_raised_only_in_an_earthquake():
    result = sdpws(face(GYPSUM))
    assert [result.status("W.seismic_system", case) for case in ("wind", "seismic")] == ["not_applicable", "review"]


@pytest.mark.parametrize(
    ("standard", "fields", "studs", "status"),
    [
        (guide, {"thickness": "3/8 in"}, "16.1 in", "missing"),
        (sdpws, {}, "24 in", "pass"),
        (sdpws, {"thickness": "3/8 in", "field_spacing": "12 in"}, "16 in", "pass"),
    ],
)
def test_field_nailing_of_a_thin_panel(standard, fields, studs, status):
    assert standard(face(**fields) | {"framing.stud_spacing": studs}).status("W.face_1.field_nailing") == status


@pytest.mark.parametrize("standard", [guide, sdpws])
@pytest.mark.parametrize(
    "facing",
    [
        PANEL | {"edge_spacing": "5.99895 in"},
        PANEL | {"thickness": "0.43855 in"},
        GYPSUM | {"edge_spacing": "6.99895 in"},
        GYPSUM | {"thickness": "0.50105 in"},
    ],
)
def test_only_a_thousandth_of_an_inch_is_taken_as_rounding(standard, facing):
    assert standard(WIND_ONLY | {"sheathing": [facing]}).value("W.face_1.table_entry") == "next weaker entry"


@pytest.mark.parametrize("standard", [guide, sdpws])
def test_a_facing_outside_its_table_has_no_entry(standard):
    result = standard({"sheathing": [PANEL | {"edge_spacing": "7 in"}, GYPSUM | {"edge_spacing": "13 in"}]})
    assert cases_of(result, "W.face_1.t_entry") == cases_of(result, "W.face_2.table_entry") == set()
    assert standard(face(as_15_32=True)).value("W.face_1.t_entry") == approx(15 / 32)


def test_a_board_needs_its_field_nails_as_close_as_the_table():
    board = GYPSUM | {"edge_spacing": "4 in", "field_spacing": "4.1 in"}
    assert sdpws(WIND_ONLY | {"sheathing": [board]}).status("W.wall_shear") == "missing"


@pytest.mark.parametrize(("fields", "status"), [({"nail_diameter": "0.12995 in"}, "review"), ({}, "not_applicable")])
def test_a_stated_diameter_is_compared_with_the_nail(fields, status):
    assert guide(face(**fields)).status("W.face_1.nail_diameter") == status


def test_drift_is_left_out_where_its_equations_do_not_hold():
    braced = guide(segments(8, 8) | {"layout.0.let_in_braces": 1})
    assert cases_of(braced, "W.drift") == cases_of(braced, "W.segment_1.K") == set()
    assert cases_of(guide(PERFORATED), "W.segment_1.K") == set()
    assert cases_of(sdpws(WIND_ONLY), "W.risk_category") == set()


def test_a_wall_with_nothing_on_it_has_no_shear_to_carry_down():
    assert guide().status("W.shear_from_above") == "not_applicable"


def test_members_are_braced_by_the_sheathing_and_take_forces_at_asd_level():
    members = {"end_posts.lumber": LUMBER, "top_plate.lumber": LUMBER, "dead_load": "0 plf", "design_method": "lrfd"}
    result = sdpws(members | segments(4, 4, gap="8 ft"))
    assert result.value("W.collector.P", "compression") == approx(500)
    assert (result.value("W.post.l_e2"), result.value("W.post.l_u")) == (0, 0)


@pytest.mark.parametrize(
    ("changes", "wind", "seismic"),
    [
        ({}, 400, 250),
        ({"sheathing": [PANEL, GYPSUM]}, 200, 250),
        ({"sheathing": [PANEL, GYPSUM], "shear.wind": "500 lb"}, 0, 250),
        (face(nail="8d box") | {"framing.G": 0.42}, 400 / 0.736, 250 / 0.736),
        (segments(2, 8), 4000 / (8 + 2**0.5), 2500 / (8 + 2**0.5)),
        (PERFORATED | {"dead_load": "500 plf"}, 200 * 184 / 112 / 1.15, 125 * 184 / 112 / 1.15),
    ],
)
def test_the_table_value_that_a_panel_needs(changes, wind, seismic):
    result = guide(changes)
    assert [result.value("W.F_s_needed", case) for case in ("wind", "seismic")] == approx([wind, seismic])


def test_line_b_of_example_6_5_needs_more_than_the_limit():
    assert Result(fixture("guide/example-6-5")).value("B.F_s_needed", "wind") == approx(1724, rel=0.001)


@pytest.mark.parametrize(
    "changes",
    [
        {"sheathing": [PANEL, PANEL]},
        face(tested_shear="900 plf"),
        {"layout": [PORTAL, {"segment": "8 ft"}]},
        {"layout.0.share": 1},
    ],
)
def test_no_one_table_value_is_named_for_a_mixed_wall(changes):
    assert cases_of(guide(changes), "W.F_s_needed") == set()
