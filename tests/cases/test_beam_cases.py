"""Whole designs of beams and sheathing that are easy to judge wrongly."""

from pathlib import Path

from pytest import approx

from kingpost.design_file.reading import read_document
from support import Result, changed


def case(name, changes=None):
    return Result(changed(read_document(Path(__file__).parent / f"{name}.yaml").data, changes or {}))


def test_thrust_acts_on_the_rafter():
    result = case("unsafe/ridge-board-low-slope")
    assert result.value("R1.heel.H", "D+S") == approx(3932, abs=2)
    assert result.ratio("R1.combined_compression") == approx(1.31, abs=0.01)
    assert result.open_checks() == {"R1.combined_compression": "fail", "R1.heel.low_ridge_board": "review"}


def test_a_truss_may_stand_at_midspan_of_its_header():
    result = case("unsafe/trusses-on-header")
    assert (result.status("H1.bending"), result.ratio("H1.bending")) == ("fail", approx(1.66, abs=0.005))
    assert result.value("H1.support_1.R_S") == approx(3200 * (1 + 1 / 9))


def test_one_storm_pushes_a_strut_and_lifts_it():
    assert case("unsafe/strut-with-uplift").ratio("B1.combined_compression") == approx(1.61, abs=0.005)


def test_wind_also_pulls_a_girt():
    silent = case("unsafe/girt-suction")
    assert silent.check("G1.bending")["missing"] == ["beams.G1.braced.bottom"]
    assert silent.status("G1.uplift") == "review"
    free = case("unsafe/girt-suction", {"beams.G1.braced.bottom": "none"})
    assert (free.status("G1.bending"), free.ratio("G1.bending")) == ("fail", approx(3.52, abs=0.005))


def test_live_loads_below_the_code_fail():
    result = case("unsafe/live-load-too-low")
    assert [result.status(name) for name in ("J1.floor_live_load", "R1.roof_live_load")] == ["fail", "fail"]


def test_a_roof_is_nailed_at_6_in_throughout():
    assert case("unsafe/roof-nailing").open_checks() == {"S1.field_nailing": "fail"}
    assert case("unsafe/roof-nailing", {"sheathing.S1.nails.field": "6 in"}).verdict == "pass"


def test_a_joist_is_asked_for_its_bracing():
    result = case("sound/joist-bracing-not-stated")
    assert result.open_checks() == {"J1.bending": "missing"}
    assert result.check("J1.bending")["missing"] == ["beams.J1.braced.top"]
    braced = case("sound/joist-bracing-not-stated", {"beams.J1.braced.top": "continuous"})
    assert (braced.verdict, braced.ratio("J1.bending")) == ("pass", approx(0.906, abs=0.001))


def test_a_rafter_with_an_eave_is_asked_for_the_bracing_of_its_bottom():
    result = case("sound/rafter-with-eave")
    asked = {field for name in result.open_checks() for field in result.check(name)["missing"]}
    assert (set(result.open_checks().values()), asked) == ({"missing"}, {"beams.R1.braced.bottom"})
    assert case("sound/rafter-with-eave", {"beams.R1.braced.bottom": "continuous"}).verdict == "pass"


def test_a_subfloor_carries_more_on_a_shorter_span():
    result = case("sound/subfloor")
    assert (result.verdict, result.ratio("S1.panel_load")) == ("pass", approx(110 / (100 * 24 / 16)))


def test_a_2x4_needs_no_lateral_support():
    assert case("sound/rafter-2x4").ratio("R.bending") == approx(0.84, abs=0.005)


def test_the_volume_factor_takes_the_length_between_points_of_zero_moment():
    result = case("sound/continuous-glulam")
    assert [result.ratio(f"{mark}.bending") for mark in ("Both", "One")] == approx([0.9597, 1.0374], abs=0.0001)
