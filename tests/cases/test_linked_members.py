"""Parts of a building whose links or stated facts do not add up, each beside its sound twin."""

from pathlib import Path

import pytest
from pytest import approx

from kingpost.design_file.reading import read_document
from support import REMOVE, Result, changed

FINDINGS = {
    "row-as-point-load": ("J1.support_2.row.rest_of_row", "review"),
    "wall-as-point-load": ("W1.base.row.rest_of_row", "review"),
    "joists-on-one-post": ("J1.support_1.row.rest_of_row", "review"),
    "ridge-loaded-in-part": ("R1.support_2.row.rest_of_row", "review"),
    "purlins-from-one-side": ("R1.width.both_sides", "review"),
    "middle-support-lost": ("G1.support_2.unreceived.other_support", "review"),
    "one-post-at-both-ends": ("C1.place.two_supports", "review"),
    "posts-stacked-at-a-hinge": ("C1.head.stacked_posts", "review"),
    "truss-with-dead-load-only": ("T1.support_1.loads.truss_live_load", "missing"),
    "ceiling-tie-without-tension": ("R1.ties.tie_tension", "review"),
    "girder-hung-on-post-face": ("C1.head.hung_load", "missing"),
    "lifting-post-beside-light-pad": ("C1.base.unreceived.foundation_loads", "review"),
    "hanger-said-to-bear": ("H1.bearing_beside_hardware", "review"),
    "sixty-nails-in-end-grain": ("N1.fit_1.nails_fit_end", "review"),
    "post-braced-by-nothing": ("C1.depth_bracing", "review"),
    "blocking-on-strong-axis": ("W1.depth_bracing", "review"),
    "studs-under-least-wind": ("W1.least_wall_wind", "review"),
    "deck-taken-dry": ("J1.deck_service", "missing"),
    "plaster-without-weight": ("R1.light_dead_load", "review"),
    "hip-with-narrow-width": ("HP.hip_area", "review"),
    "wall-on-one-pad": ("F1.place.row_on_pad", "missing"),
    "nails-pulled-from-end-grain": ("N1.withdrawal", "fail"),
}


def case(name, changes=None, folder="unsafe"):
    return Result(changed(read_document(Path(__file__).parent / folder / f"{name}.yaml").data, changes or {}))


def statuses(result, name):
    return {check["status"] for check in result.entries("checks", name)}


@pytest.mark.parametrize("name", FINDINGS)
def test_the_fault_is_found_and_its_twin_passes(name):
    check, status = FINDINGS[name]
    assert status in statuses(case(name), check)
    assert case(name, folder="sound").verdict == "pass"


@pytest.mark.parametrize(
    ("name", "element"),
    [
        ("row-as-point-load", "beams.J1"),
        ("purlins-from-one-side", "beams.R1"),
        ("middle-support-lost", "beams.G1"),
        ("one-post-at-both-ends", "columns.C1"),
        ("posts-stacked-at-a-hinge", "columns.C1"),
        ("ceiling-tie-without-tension", "beams.R1"),
        ("lifting-post-beside-light-pad", "columns.C1"),
        ("sixty-nails-in-end-grain", "connections.N1"),
    ],
)
def test_a_document_answers_the_question(name, element):
    key = FINDINGS[name][0].rpartition(".")[2]
    assert case(name, {f"{element}.evidence": {key: "Sheet S2"}}).verdict == "pass"


def test_a_point_load_takes_one_spacing_of_a_row():
    assert case("row-as-point-load").value("J1.support_2.row.l_taken") == approx(16 / 12)


def test_a_row_of_no_stated_length_is_asked_about_where_more_members_fit_on_the_beam():
    result = case("row-as-point-load", {"beams.J1.row_length": REMOVE})
    assert statuses(result, "J1.support_2.row.rest_of_row") == {"review"}


def test_purlins_from_one_side_bring_half_their_span():
    assert case("purlins-from-one-side").value("R1.width.b_brought") == approx(5)


@pytest.mark.parametrize(("at", "status"), [("3 ft", "not_applicable"), ("9 ft", "review")])
def test_a_reaction_received_twice_stands_only_for_a_smaller_one(at, status):
    post = {"lumber": {"species": "DF-L", "grade": "No. 2", "size": "6x6"}, "height": "8 ft"}
    post["axial"] = {"from": "G1.support_1"}
    changes = {"columns.C2": post, "beams.G1.point_loads": [{"at": at, "dead": "300 lb"}]}
    result = case("one-post-at-both-ends", changes, "sound")
    assert statuses(result, "G1.support_2.unreceived.other_support") == {status}


def test_ties_farther_apart_than_the_rafters_take_more_thrust():
    result = case("ceiling-tie-without-tension", {"beams.CJ.spacing": "48 in"}, "sound")
    assert statuses(result, "R1.ties.tie_tension") == {"review"}


def test_a_truss_reaction_needs_its_dead_load():
    result = case("truss-with-dead-load-only", {"beams.T1.reactions.0.dead": REMOVE}, "sound")
    assert statuses(result, "T1.support_1.loads.truss_dead_load") == {"missing"}


def test_a_pad_that_states_the_uplift_of_the_post_is_checked_for_it():
    result = case("lifting-post-beside-light-pad", {"foundations.F1.vertical.wind_uplift": "2400 lb"})
    assert statuses(result, "C1.base.unreceived.foundation_loads") == {"not_applicable"}
    assert "fail" in statuses(result, "F1.uplift")


def test_a_base_that_states_only_its_shear_leaves_the_uplift_to_the_connection():
    changes = {"foundations.F1.base": {"shear": "1000 lb"}}
    assert case("lifting-post-beside-light-pad", changes, "sound").verdict == "pass"
    untied = case("lifting-post-beside-light-pad", changes | {"connections": REMOVE}, "sound")
    assert "missing" in statuses(untied, "F1.base_1.base_uplift")


def test_nails_must_fit_where_two_members_cross():
    changes = {"connections.N1.driven": "side_grain", "connections.N1.main.angle": "0 deg"}
    # 7.25 in squared is 52.6 sq in, and each further nail needs 25 * 0.162**2 = 0.656 sq in.
    for count, status in ((81, "not_applicable"), (82, "review")):
        result = case("sixty-nails-in-end-grain", changes | {"connections.N1.fastener.count": count})
        assert statuses(result, "N1.nails_fit") == {status}


def test_withdrawal_from_end_grain_is_named():
    checks = case("nails-pulled-from-end-grain").entries("checks", "N1.withdrawal")
    assert {"end grain" in check["message"] for check in checks if check["status"] == "fail"} == {True}
