"""Columns and connections that an engineer would reject, and the sound designs beside them."""

import math
from pathlib import Path

import pytest
from pytest import approx

from kingpost.design_file.reading import read_document
from support import REMOVE, Result, changed, fixture
from support.joints import BOLT, HARDWARE, LAG, NAIL, joint
from support.wood import design as column_design
from support.wood import stability


def case(name, changes=None):
    return Result(changed(read_document(Path(__file__).parent / "unsafe" / f"{name}.yaml").data, changes or {}))


def asked(result, name):
    check = result.check(name)
    assert check["status"] == "missing"
    return str(check)


def beam_reaction(result, support):
    return result.value(f"{support}.R_D") + result.value(f"{support}.R_L")


def wood(size, species="DF-L", grade="No. 1"):
    return {"species": species, "grade": grade, "size": size}


def post(changes=None):
    return case("beam-wider-than-post", changes)


def test_a_beam_wider_than_its_post_bears_on_the_post_only():
    result = post()
    assert result.ratio("P1.seat_1.beam_bearing") == approx(beam_reaction(result, "G1.support_1") / 3.5**2 / 650)
    assert result.ratio("P1.seat_1.beam_bearing") == approx(1.33, abs=0.005)
    assert result.verdict == "fail"
    assert post({"columns.P1.lumber.size": "6x6"}).verdict == "pass"


def test_the_way_that_a_beam_runs_is_asked_only_where_it_decides():
    oblong = {"columns.P1.lumber.size": "4x6"}
    assert "beams_run" in asked(post(oblong), "P1.seat_1.beam_bearing")
    assert post(oblong | {"columns.P1.beams_run": "along_depth"}).status("P1.seat_1.beam_bearing") == "fail"
    assert post(oblong | {"columns.P1.beams_run": "along_breadth"}).verdict == "pass"


def test_a_cap_gives_the_beam_its_bearing_and_has_to_be_shown():
    cap = {"columns.P1.cap": {"b": "5.25 in", "d": "5.25 in"}}
    assert post(cap).open_checks() == {"P1.steel_cap": "review"}
    assert post(cap | {"columns.P1.evidence": {"steel_cap": "ESR-2604"}}).verdict == "pass"


def test_two_beams_share_the_top_of_one_post():
    both = {"lumber.size": "6x6", "axial.from": ["G1.support_1", "G1.support_2"]}
    result = post({f"columns.P1.{key}": value for key, value in both.items()})
    assert result.ratio("P1.seat_2.beam_bearing") == approx(beam_reaction(result, "G1.support_1") / (5.5**2 / 2) / 650)
    assert result.verdict == "fail"


def wall_under(beam, **studs):
    wall = {"use": "stud_wall", "spacing": "16 in", "lumber": wood("2x4", "SPF", "No. 2"), "height": "4 ft"}
    design = column_design(wall | {"axial": {"from": "J.support_1"}} | studs)
    return Result(design | {"beams": {"J": beam}})


def joists(live, spacing="16 in", bearing="5.5 in"):
    beam = {
        "lumber": wood("2x12"),
        "spacing": spacing,
        "spans": ["6 ft"],
        "bearing": bearing,
        "self_weight": "included",
    }
    return beam | {"braced": {"top": "continuous"}, "loads": {"dead": "100 plf", "live": f"{live} plf"}}


@pytest.mark.parametrize(("live", "status"), [(200, "pass"), (250, "fail")])
def test_joists_bear_on_the_softer_plate_of_a_wall(live, status):
    check = wall_under(joists(live, bearing="1.5 in")).check("C.seat_1.top_plate_bearing")
    assert (check["status"], check["ratio"]) == (status, approx((100 + live) * 3 / 1.5**2 / 425))


def test_a_bearing_is_no_longer_than_the_plate_is_wide():
    assert wall_under(joists(200)).ratio("C.seat_1.beam_bearing") == approx(900 / (1.5 * 3.5) / 625)


@pytest.mark.parametrize(("spacing", "status"), [("16 in", "not_applicable"), ("24 in", "review")])
def test_a_heavy_reaction_between_studs_is_questioned(spacing, status):
    assert wall_under(joists(500, spacing)).status("C.seat_1.top_plate_bending") == status


@pytest.mark.parametrize(("snow", "status"), [(1900, "not_applicable"), (2000, "review")])
def test_one_ply_of_a_truss_on_a_plate(snow, status):
    heel = {"dead": "300 lb", "snow": f"{snow} lb"}  # 425 psi on 1.5 by 3.5 in is 2,231 lb
    truss = {"use": "truss", "spacing": "16 in", "spans": ["40 ft"], "reactions": [heel, heel]}
    assert wall_under(truss).status("C.seat_1.truss_bearing") == status


def stacked(load, **lower):
    design = column_design({"lumber": wood("6x6"), "height": "2 ft", "axial": {"from": "U.base"}} | lower)
    upper = {"lumber": wood("4x8"), "height": "1 ft", "self_weight": "included", "axial": {"live": f"{load} lb"}}
    return Result(changed(design, {"columns.U": upper}))


@pytest.mark.parametrize(
    ("load", "bearing", "plate"),
    [(14000, "pass", "not_applicable"), (16000, "pass", "review"), (20000, "fail", "review")],
)
def test_a_post_on_a_post_bears_on_their_overlap(load, bearing, plate):
    result = stacked(load)
    assert result.ratio("C.seat_1.end_bearing") == approx(load / (3.5 * 5.5) / 1000)
    assert (result.status("C.seat_1.end_bearing"), result.status("C.seat_1.bearing_plate")) == (bearing, plate)


def test_a_post_with_no_size_leaves_the_bearing_on_it_open():
    assert stacked(14000, lumber={"species": "DF-L", "grade": "No. 1"}).status("C.seat_1.end_bearing") == "missing"


@pytest.mark.parametrize(("load", "status"), [(12000, "pass"), (13000, "fail")])
def test_a_post_on_a_narrower_beam(load, status):
    beam = {
        "lumber": wood("4x12"),
        "spans": ["4 ft"],
        "bearing": "6 in",
        "point_loads": [{"at": "2 ft", "from": "C.base"}],
    }
    design = column_design({"lumber": wood("6x6"), "axial": {"live": f"{load} lb"}}) | {"beams": {"B": beam}}
    check = Result(design).check("C.foot_1.bearing_on_beam")
    assert (check["status"], check["ratio"]) == (status, approx(load / (3.5 * 5.5) / (625 * 5.875 / 5.5)))


def test_one_column_described_two_ways():
    result, f_c, critical = case("column-two-ways"), 10000 / 63.25, 0.822 * 0.9 * 580000 / (192 / 5.5) ** 2
    bending = 66 * 16**2 / 8 * 12 / (11.5 * 5.5**2 / 6) / (1350 * 0.74)
    expected = (f_c / (925 * stability(critical, 925, 0.8))) ** 2 + bending / (1 - f_c / critical)
    assert expected == approx(1.0404, abs=1e-4)
    assert [result.ratio(f"{mark}.combined_compression") for mark in ("Edge", "Flat")] == approx([expected] * 2)


@pytest.mark.parametrize(
    "lumber",
    [
        {"size": "(2) 2x6"},
        {"b": "1.5 in", "d": "5.5 in", "plies": 2},
        {"b": "38.1 mm", "d": "139.7 mm", "plies": 2},
        {"size": "2-2x6", "values": {"Fb": "1000 psi", "Fc": "1500 psi", "E": "1700000 psi", "Emin": "620000 psi"}},
    ],
)
def test_descriptions_of_one_built_up_column_agree(lumber):
    loads = {"unbraced": REMOVE, "axial": {"live": "4000 lb"}}
    result = Result(column_design(loads | {"lumber": {"species": "DF-L", "grade": "No. 1", **lumber}}))
    allowed = 1650 * 0.6 * stability(0.822 * 620000 / 32**2, 1650, 0.8)
    assert result.ratio("C.compression") == approx(4000 / 16.5 / allowed)
    assert result.open_checks() == {"C.plies_nailed": "review"}


def test_plies_that_stand_alone_are_asked_for_no_nails():
    assert Result(column_design({"unbraced": REMOVE, "lumber.plies": 2})).verdict == "pass"


def test_wind_adds_to_a_steady_side_load_whichever_sign_it_has():
    for sign in "+-":
        result = Result(column_design({"lateral": {"dead": "10 plf", "wind": f"{sign}30 plf"}}))
        assert result.value("C.M", "D+W") == approx(40 * 8**2 / 8)


def test_wind_compresses_the_edge_that_is_not_braced():
    braced = {"height": "6 ft", "unbraced": {"bending": "continuous"}}
    assert Result(column_design(braced | {"lateral": {"wind": "30 plf"}})).value("C.l_u") == 72
    assert Result(column_design(braced | {"lateral": {"live": "30 plf"}})).value("C.l_u") == 0


def test_studs_that_fail_only_if_bare_are_asked_about_their_sheathing():
    bare = Result(column_design({"use": "stud_wall", "spacing": "16 in", "unbraced": REMOVE}))
    assert "unbraced.weak" in asked(bare, "C.column_slenderness")


def test_a_column_that_lifts_needs_a_tie():
    design = column_design({"axial": {"dead": "500 lb", "wind_uplift": "900 lb"}})
    assert Result(design).open_checks() == {"C.uplift": "review"}
    tie = {"hardware": HARDWARE["hardware"], "from": "C.base", "gravity_by": "bearing"}
    tied = Result(design | {"connections": {"N": tie}})
    assert (tied.verdict, tied.ratio("N.uplift")) == ("pass", approx(600 / 800))


def test_a_load_well_clear_of_the_column_needs_its_bracket_shown():
    assert Result(column_design({"eccentricity": "6 in"})).open_checks() == {"C.side_bracket": "review"}


def post_base(connection):
    pole = {"lumber": wood("8x8"), "ends": "cantilever", "axial": {"dead": "600 lb"}, "unbraced": REMOVE}
    design = column_design(pole | {"point_loads": [{"at": "8 ft", "axis": "strong", "wind": "300 lb"}]})
    return Result(design | {"connections": {"N": connection | {"from": "C.base", "gravity_by": "bearing"}}})


@pytest.mark.parametrize(("rated", "status"), [(10000, "pass"), (2000, "fail")])
def test_a_post_base_takes_shear_and_moment(rated, status):
    result = post_base({"hardware": HARDWARE["hardware"] | {"moment": f"{rated} lb*ft"}})
    assert (result.ratio("N.lateral"), result.ratio("N.moment")) == approx((300 / 400, 2400 / rated))
    assert (result.verdict, result.ratio("N.combined_loading")) == (status, approx(0.75 + 2400 / rated))


def test_a_base_with_no_moment_rating_is_open():
    assert "hardware.moment" in asked(post_base({"hardware": HARDWARE["hardware"]}), "N.moment")
    bolted = post_base(changed(BOLT, {"lateral": REMOVE}))
    assert (bolted.status("N.moment_on_fasteners"), bolted.value("N.V", "D+W")) == ("review", approx(300))


def test_connections_are_as_wet_as_their_joist():
    result = case("wet-joist-dry-hanger")
    assert result.ratio("H1.downward") == approx(beam_reaction(result, "J1.support_1") / (480 * 0.7))
    assert (result.ratio("H1.downward"), result.ratio("L1.lateral")) == approx((1.26, 1.32), abs=0.005)
    assert case("wet-joist-dry-hanger", {"beams.J1.service": "dry"}).verdict == "pass"


def test_a_joint_and_its_member_that_disagree_on_service():
    assert case("wet-joist-dry-hanger", {"connections.H1.service": "dry"}).status("H1.dry_joint") == "review"
    for stated in ({"connections.H1.service": "wet"}, {"connections.H1.temperature": "120 degF"}):
        assert (
            case("wet-joist-dry-hanger", stated | {"beams.J1.service": "dry"}).status("H1.sheltered_member") == "review"
        )


def test_a_joint_is_as_hot_as_its_member():
    assert case("wet-joist-dry-hanger", {"beams.J1.temperature": "140 degF"}).value("H1.C_t") == 0.5


def test_a_tie_is_as_wet_as_the_beam_that_names_it():
    tie = {"connections": {"T": {"hardware": HARDWARE["hardware"]}}, "beams.J1.uplift_capacity": "T"}
    assert case("wet-joist-dry-hanger", tie).value("T.C_M") == 0.7


def test_the_joint_on_a_wet_post_is_wet_unless_it_is_said_to_be_dry():
    shop = changed(fixture("shop"), {"connections.truss_bolts.service": "dry"})
    assert Result(shop).value("truss_bolts.C_M") == 1
    assert Result(changed(shop, {"connections.truss_bolts.service": REMOVE})).value("truss_bolts.C_M") == 0.7


def test_a_beam_hung_on_bolts_splits():
    result, allowed = case("beam-hung-on-bolts"), 2 / 3 * 180 * 3.5 * 6 * (6 / 11.25) ** 2
    assert result.value("N1.main.V_r") == approx(allowed) == approx(717, abs=0.5)
    assert result.ratio("N1.main.shear_at_fasteners") == approx(beam_reaction(result, "B1.support_1") / allowed)
    assert result.verdict == "fail"
    assert case("beam-hung-on-bolts", {"beams.B1.loads": {"dead": "30 plf", "live": "100 plf"}}).verdict == "pass"


def test_far_from_the_end_the_whole_depth_above_the_bolts_counts():
    assert case("beam-hung-on-bolts", {"connections.N1.main.end_distance": "57 in"}).value("N1.main.V_r") == approx(
        2520
    )


def test_a_member_loaded_across_its_grain_is_asked_for_its_depth():
    across = {"main.angle": "90 deg", "main.G": REMOVE, "main.species": "DF-L", "lateral": {"live": "200 lb"}}
    assert "main.width" in asked(joint(BOLT, across), "N.main.shear_at_fasteners")


@pytest.mark.parametrize(
    "lie", [{"angle": "0 deg"}, {"thickness": "5.5 in"}, {"width": "9.25 in"}, {"species": "Southern Pine"}]
)
def test_a_connection_has_to_describe_the_beam_that_it_holds(lie):
    result = case("beam-hung-on-bolts", {f"connections.N1.main.{key}": value for key, value in lie.items()})
    assert result.status("N1.fit_1.joined_member") == "review"


def test_a_splice_that_names_no_grade():
    result = case("splice-net-section")
    assert "main.grade" in asked(result, "N1.main.net_section")
    assert result.verdict != "pass"


def test_net_section_and_tear_out_of_a_graded_splice():
    graded = {"connections.N1.main.grade": "No. 2", "connections.N1.main.end_loaded": True}
    result, hole = case("splice-net-section", graded), 0.8125
    allowed = {
        "net_section": 575 * 1.3 * 1.5 * (5.5 - 2 * hole),
        "row_tear_out": 8 * 180 * 1.5 * 3,
        "group_tear_out": 4 * 180 * 1.5 * 3 + 575 * 1.3 * 1.5 * (2.5 - hole),
    }
    assert allowed["net_section"] == approx(4345, abs=0.5)
    for name, load in allowed.items():
        assert (result.status(f"N1.main.{name}"), result.ratio(f"N1.main.{name}")) == ("fail", approx(11000 / load))
    assert case("splice-net-section", graded | {"connections.N1.lateral": {"live": "3500 lb"}}).verdict == "pass"


def test_a_splice_in_compression_takes_the_compression_value():
    result = case("splice-net-section", {"connections.N1.main.grade": "No. 2", "connections.N1.main.end_loaded": False})
    assert result.ratio("N1.main.net_section") == approx(11000 / (1350 * 1.1 * 1.5 * 3.875))
    assert result.status("N1.main.row_tear_out") == "not_applicable"


def test_a_capacity_that_is_supplied_is_no_more_than_the_wood_allows():
    splice = read_document(Path(__file__).parent / "unsafe/splice-net-section.yaml").data["connections"]["N1"]
    splice = changed(splice, {"lateral": REMOVE, "main.grade": "No. 2", "side.grade": "No. 2"})
    result = case("toe-nails-seismic", {"connections.N1": splice, "diaphragms.roof.chords.splice": "N1"})
    assert result.value("N1.V_allow") == approx(1.6 * 575 * 1.3 * 1.5 * 3.875)


def test_a_few_nails_are_asked_nothing_but_many_can_break_the_member():
    assert joint(NAIL).status("N.side.net_section") == "not_applicable"
    many = {"fastener.count": 60, "lateral": {"live": "8000 lb"}}
    assert joint(NAIL, many).status("N.side.net_section") == "missing"
    small = {
        "side": {"thickness": "1.5 in", "width": "3.5 in", "species": "DF-L", "grade": "No. 2", "end_loaded": True}
    }
    assert joint(NAIL, many | small).ratio("N.side.net_section") == approx(8000 / (575 * 1.5 * 5.25))


def test_a_load_that_reverses_loads_both_ends_and_both_edges():
    relaxed = {"main.end_loaded": False, "main.end_distance": "2 in"}
    assert joint(BOLT, relaxed).value("N.C_Delta") == 1
    assert joint(BOLT, relaxed | {"lateral": {"wind": "300 lb"}}).value("N.C_Delta") == approx(2 / 3.5)
    edge = {"main.angle": "90 deg", "main.edge_distance": "1 in", "main.loaded_edge_distance": "4.5 in"}
    assert joint(BOLT, edge).status("N.main.loaded_edge_distance") == "pass"
    assert joint(BOLT, edge | {"lateral": {"wind": "100 lb"}}).status("N.main.loaded_edge_distance") == "fail"


@pytest.mark.parametrize(("width", "status"), [("4 in", "pass"), ("3.5 in", "fail")])
def test_the_edge_distances_have_to_fit_in_the_width(width, status):
    assert joint(BOLT, {"main.width": width}).status("N.main.group_fits") == status


@pytest.mark.parametrize(
    ("connection", "changes", "name"),
    [
        (NAIL, {"side.end_distance": "0.5 in"}, "splitting"),
        (NAIL, {"fire_retardant": True}, "fire_retardant_values"),
        (BOLT, {"fastener.count": 2, "fastener.spacing_in_row": "2 in", "main.angle": "45 deg"}, "group_centred"),
        (LAG, {"withdrawal": {"wind": f"{math.ceil(math.pi * 0.371**2 / 4 * 22500)} lb"}}, "screw_tension"),
    ],
)
def test_what_is_not_computed_is_asked_only_where_it_applies(connection, changes, name):
    assert joint(connection).status(f"N.{name}") == "not_applicable"
    assert joint(connection, changes).status(f"N.{name}") == "review"


def test_toe_nails_in_category_d():
    check = case("toe-nails-seismic").check("roof.support_1.toe_nails")
    assert (check["status"], check["ratio"]) == ("fail", approx(250 / 150))
    assert (
        case("toe-nails-seismic", {"diaphragms.roof.load.seismic": "140 plf"}).status("roof.support_1.toe_nails")
        == "pass"
    )
    low = case("toe-nails-seismic", {"wall_lines.W1.seismic.category": "C"})
    assert low.status("roof.support_1.toe_nails") == "not_applicable"


def test_toe_nails_under_a_shear_wall():
    assert case("toe-nails-seismic", {"wall_lines.W1.base.shear": "TN"}).ratio("W1.toe_nails") == approx(250 / 150)


def test_toe_nails_alone_are_asked_for_their_category():
    toe = {"driven": "toe_nail", "spacing": "6 in", "lateral": {"seismic": "100 lb"}}
    assert "seismic_category" in asked(joint(NAIL, toe, "IBC-2021"), "N.toe_nails")
    assert joint(NAIL, toe | {"seismic_category": "E"}, "IBC-2021").ratio("N.toe_nails") == approx(200 / 150)


def test_a_connection_in_denser_wood_than_the_framing_that_it_serves():
    assert case("toe-nails-seismic").status("TN.joined_species") == "not_applicable"
    assert case("toe-nails-seismic", {"diaphragms.roof.framing.species": "SPF"}).status("TN.joined_species") == "review"


@pytest.mark.parametrize(("side", "status"), [("15/32 in", "not_applicable"), ("1.5 in", "review")])
def test_the_nails_of_sheathing_pass_through_that_panel(side, status):
    nail = changed(NAIL, {"lateral": REMOVE, "uplift_by": "withdrawal", "side.thickness": side})
    panel = {"use": "roof", "thickness": "15/32 in", "nails": {"withdrawal": "N"}}
    assert joint(nail, sheathing={"S": panel}).status("N.joined_panel") == status


def test_connections_that_stand_closer_than_the_reactions():
    result = case("wet-joist-dry-hanger", {"beams.J1.spacing": "48 in", "connections.H1.spacing": "8 in"})
    reaction = beam_reaction(result, "J1.support_1")
    assert (result.value("H1.P", "D+L"), result.value("L1.P", "D+L")) == approx((reaction, reaction / 3))


def test_a_ledger_is_not_loaded_along_its_grain():
    along = {f"connections.L1.{member}.angle": "0 deg" for member in ("side", "main")}
    assert case("wet-joist-dry-hanger", along).status("L1.ledger_grain") == "review"
    assert case("wet-joist-dry-hanger").status("L1.ledger_grain") == "not_applicable"


def test_a_beam_may_state_that_it_bears_and_still_crush_the_post():
    strap = {"hardware": HARDWARE["hardware"], "from": "G1.support_1"}
    assert post({"connections.N": strap | {"gravity_by": "bearing"}}).status("P1.seat_1.beam_bearing") == "fail"
    assert post({"connections.N": strap}).status("N.downward") == "fail"


def test_toe_nails_at_the_top_of_a_post_frame_wall():
    toe = {"connections.eave_nails.driven": "toe_nail", "connections.eave_nails.seismic_category": "D"}
    result = Result(changed(fixture("shop"), toe))
    checks = [one for one in result.entries("checks", "shop.endwall_1.toe_nails_top") if one["ratio"]]
    assert checks and all("E" in one["case"] for one in checks)
    assert [one["ratio"] for one in checks] == approx(
        [result.value("shop.endwall_1.v_top", one["case"]) / 150 for one in checks]
    )
