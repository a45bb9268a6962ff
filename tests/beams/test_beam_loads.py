"""Loads, slopes, reactions and the load path, against statics worked by hand."""

import math

import pytest
from pytest import approx

from kingpost.engine.evaluation import ancestors
from kingpost.render.drawings import drawings
from support import REMOVE, Result, changed, refusal
from support.beams import AREA, BEAM, beam, design

EVERY = {"dead": 10, "live": 20, "roof_live": 30, "snow": 40, "wind": 50, "wind_uplift": 60, "seismic": 70}
SYMBOLS = ("D", "L", "Lr", "S", "W", "Wu", "E")
ALL_AT_ONCE = "D+2L+3Lr+4S+5W+6Wu+7E"
COS = 0.8


def every(unit, **more):
    return {name: f"{figure} {unit}" for name, figure in EVERY.items()} | more


def reactions(result, support):
    return [result.value(f"{support}.R_{symbol}") for symbol in SYMBOLS]


def test_each_type_of_load_has_its_own_factor_and_reaction():
    result = beam({"loads": every("plf")}, combinations=[ALL_AT_ONCE])
    assert reactions(result, "B.support_2") == approx([60, 120, 180, 240, 300, -360, 420])
    assert result.value("B.support_1.R") == approx(6 * (10 + 40 + 90 + 160 + 250 - 360 + 490))
    assert result.value("B.support_1.R_min") == approx(6 * (10 + 160 + 250 - 360 - 490))
    assert result.value("B.support_1.R_L_min") == 0


def test_absent_loads_hand_on_nothing():
    result = beam({"loads": {"snow": "10 plf"}})
    assert reactions(result, "B.support_1") == approx([0, 0, 0, 60, 0, 0, 0])
    assert reactions(beam(), "B.support_2") == approx([144, 288, 0, 0, 0, 0, 0])
    assert beam().value("B.support_2.R_L_min") == 0


def test_own_weight_is_added_unless_included():
    result = beam({"self_weight": REMOVE, "lumber.density": "36 pcf"})
    assert result.value("B.w", "D") == approx(24 + 36 * AREA / 144)


def test_wind_at_strength_level_is_factored():
    result = beam({"loads": {"dead": "24 plf", "wind_uplift": "-100 plf"}}, load_level="strength")
    assert result.value("B.w", "0.6D+0.6Wu") == approx(14.4 - 60)


@pytest.mark.parametrize("placed", [False, True])
def test_on_a_slope_dead_load_is_per_slope_snow_per_plan_and_wind_square(placed):
    loads = {"dead": "10 psf", "snow": "20 psf", "wind": "5 psf"}
    cut = {"holes": [{"at": "3 ft"}]} if placed else {}
    result = beam({"use": "rafter", "pitch": "9:12", "spacing": "24 in", "loads": loads, **cut})
    assert result.value("B.M", "D") == approx(20 / COS * 12**2 / 8)
    assert result.value("B.M", "D+S") == approx((20 / COS + 40) * 12**2 / 8)
    assert result.value("B.M", "D+W") == approx((20 * COS + 10) * 15**2 / 8)
    assert result.value("B.V_max", "D") == approx(20 * COS * 7.5)
    assert reactions(result, "B.support_2") == approx([150, 0, 0, 240, 75 / COS, 0, 0])
    assert result.value("B.support_1.R", "D+S") == approx(390)


def test_positions_on_a_slope_are_on_plan():
    result = beam(
        {
            "pitch": "9:12",
            "cantilever": {"left": "2 ft", "right": "4 ft"},
            "loads": REMOVE,
            "line_loads": [{"start": "4 ft", "end": "8 ft", "live": "30 plf"}],
            "point_loads": [{"at": "18 ft", "dead": "300 lb"}],
        }
    )
    assert result.value("B.l_total") == approx(18 / COS)
    assert result.value("B.L") == approx(18 / COS)
    assert result.value("B.l_deflection") == approx([5, 15, 10])
    assert result.value("B.M", "D") == approx(1200)
    assert result.value("B.support_2.R_L") == approx(40)
    assert result.value("B.support_1.R_min", "D") == approx(-100)
    assert result.value("B.cantilever_right_bottom.l_span") == approx(60)


def test_a_hip_carries_the_weight_of_its_steeper_roof():
    loads = {"dead": "10 psf", "snow": "20 psf"}
    result = beam({"use": "hip_rafter", "pitch": "9:12", "roof_pitch": "16:12", "tributary": "3 ft", "loads": loads})
    assert result.value("B.M", "D+S") == approx((30 / 0.6 + 60) * 12**2 / 8)
    flatter = beam({"pitch": "9:12", "roof_pitch": "1:12", "tributary": "3 ft", "loads": loads})
    assert flatter.value("B.M", "D") == approx(30 / COS * 12**2 / 8)


@pytest.mark.parametrize(
    "line",
    [
        {"dead": "0 plf", "at_end": {"dead": "90 plf"}},
        {"dead": "10 psf", "tributary": "0 ft", "at_end": {"tributary": "9 ft"}},
        {"dead": "0 psf", "tributary": "3 ft", "at_end": {"dead": "30 psf"}},
    ],
)
def test_a_tapering_load(line):
    result = beam({"loads": REMOVE, "line_loads": [line]})
    assert result.value("B.M") == approx(90 * 12**2 / (9 * math.sqrt(3)))
    assert [result.value(f"B.support_{n}.R_D") for n in (1, 2)] == approx([180, 360])


def test_uplift_has_one_direction_whatever_its_sign():
    points = [{"at": "3 ft", "wind_uplift": "400 lb"}, {"at": "3 ft", "wind_uplift": "-200 lb"}]
    line = {"wind_uplift": "0 psf", "tributary": "1 ft", "at_end": {"wind_uplift": "30 psf"}}
    assert beam({"point_loads": points, "line_loads": [line]}).value("B.support_1.R_Wu") == approx(-450 - 60)


@pytest.mark.parametrize(
    ("use", "load_type", "least"),
    [("roof_beam", "live", -1 / 16), ("roof_beam", "roof_live", -1 / 16), ("roof_beam", "snow", 5 / 32),
     ("roof_beam", "wind", 3 / 8), ("roof_beam", "dead", 3 / 8)],
)  # fmt: skip
def test_which_loads_skip_a_span(use, load_type, least):
    symbol = SYMBOLS[list(EVERY).index(load_type)]
    result = beam({"use": use, "spans": ["10 ft", "10 ft"], "loads": {load_type: "32 plf"}}, combinations=[symbol])
    assert result.value("B.support_1.R_min") == approx(least * 320)
    assert result.value("B.support_2.R") == approx(1.25 * 320)


def test_a_roof_load_that_only_lifts_a_support_is_handed_on_as_lift():
    tip = {"at": "15 ft", "snow": "400 lb", "roof_live": "200 lb", "live": "100 lb"}
    result = beam({"cantilever": {"right": "3 ft"}, "loads": REMOVE, "point_loads": [tip]})
    assert reactions(result, "B.support_1")[1:4] == approx([0, 0, -50])
    assert reactions(result, "B.support_2")[1:4] == approx([125, 250, 500])
    assert [result.value(f"B.support_1.R_{symbol}_min") for symbol in SYMBOLS[1:4]] == approx([-25, -50, -100])


def test_a_point_load_from_another_beam_keeps_its_types_and_its_trace():
    upper = changed(BEAM, {"loads": every("plf")})
    result = beam({"loads": REMOVE, "point_loads": [{"at": "3 ft", "from": "U.support_2"}]}, others={"U": upper})
    assert reactions(result, "B.support_1") == approx([45, 90, 135, 180, 225, -270, 315])
    evaluation = result.review._evaluation
    assert "U.snow.w_given" in {step.id for step in ancestors(evaluation.named("B.bending"))}


def test_a_repeating_reaction_is_a_line_load():
    joists = changed(BEAM, {"spacing": "16 in"})
    result = beam({"loads": REMOVE, "line_loads": [{"from": "J.support_1"}]}, others={"J": joists})
    assert result.value("B.w", "D+L") == approx(432 * 12 / 16)
    lone = beam({"line_loads": [{"from": "J.support_1"}]}, others={"J": BEAM})
    assert lone.check("B.bending")["missing"] == ["beams.J.spacing"]


def test_skip_load_above_can_lift_the_beam_below():
    joists = changed(BEAM, {"spacing": "12 in", "spans": ["10 ft", "10 ft"], "loads": {"live": "32 plf"}})
    result = beam({"loads": REMOVE, "line_loads": [{"from": "J.support_1"}]}, others={"J": joists})
    assert result.value("B.support_1.R_L") == approx(140 * 6)
    assert result.value("B.support_1.R_L_min") == approx(-20 * 6)


TRUSS = {"use": "truss", "spacing": "24 in", "reactions": [every("lb"), {"dead": "5 lb"}]}


@pytest.mark.parametrize("standard", ["IBC-2021", "RSDG-2000"])
def test_a_truss_is_a_deferred_submittal_that_hands_its_reactions_on(standard):
    result = beam({"loads": REMOVE, "line_loads": [{"from": "T.support_1"}]}, standard, {"T": TRUSS})
    assert result.status("T.truss_design") == "review"
    assert reactions(result, "B.support_1") == approx([30, 60, 90, 120, 150, -180, 210])
    assert reactions(result, "T.support_2") == [5, 0, 0, 0, 0, 0, 0]
    assert result.value("T.support_1.R_L_min") == 0
    listed = beam({}, standard, {"T": TRUSS | {"evidence": {"truss_design": "Sheet S0.1"}}})
    assert listed.status("T.truss_design") == "pass"


def test_a_truss_with_no_reactions_leaves_its_carrier_open():
    result = beam({"point_loads": [{"at": "3 ft", "from": "T.support_1"}]}, others={"T": {"use": "truss"}})
    assert result.status("B.bending") == "missing"


@pytest.mark.parametrize(
    ("field", "check"),
    [
        ("loads", "bending"),
        ("spans", "bending"),
        ("bearing", "bearing"),
        ("use", "deflection_live"),
        ("lumber", "shear"),
    ],
)
def test_a_missing_input_is_named(field, check):
    result = beam({field: REMOVE})
    assert result.verdict == "incomplete"
    assert any(name.startswith(f"beams.B.{field}") for name in result.check(f"B.{check}")["missing"])


ROOM = {"start": "5 ft", "live": "30 psf"}


@pytest.mark.parametrize(
    ("changes", "asked"),
    [
        ({"loads": {"dead": "10 psf"}}, ["live"]),
        ({"loads": {"live": "40 psf"}, "self_weight": "add"}, ["dead"]),
        ({"loads": {"dead": "0 psf", "live": "40 psf"}, "self_weight": "add"}, []),
        ({"loads": {"live": "40 plf"}, "self_weight": "add"}, ["dead"]),
        ({"loads": {"dead": "10 plf"}}, ["live"]),
        ({"loads": {"dead": "10 psf"}, "point_loads": [{"at": "3 ft", "live": "300 lb"}]}, ["live"]),
        ({"loads": {"dead": "10 psf"}, "line_loads": [{"end": "5 ft", "live": "40 psf"}]}, ["live"]),
        ({"loads": {"dead": "10 psf"}, "line_loads": [{"end": "5 ft", "live": "40 psf"}, ROOM]}, []),
        ({"use": "girt", "loads": {"dead": "5 psf"}}, ["wind"]),
        ({"use": "rafter", "loads": {"wind": "10 psf"}}, ["dead", "snow"]),
        ({"use": "rafter", "loads": {"dead": "10 psf", "roof_live": "20 psf"}}, []),
        ({"use": "ceiling_joist", "loads": {"dead": "10 psf"}}, ["live"]),
        ({"use": "girt", "loads": {"wind": "10 psf"}, "uplift_capacity": "100 lb"}, []),
    ],
)
def test_a_floor_or_roof_is_asked_for_a_load_that_it_lacks(changes, asked):
    result = beam({"use": "floor_joist", "spacing": "12 in", **changes})
    assert result.open_checks() == {f"B.unstated_{name}.load_stated": "missing" for name in asked}
    for name in asked:
        assert result.check(f"B.unstated_{name}.load_stated")["missing"] == [f"beams.B.loads.{name}"]


def test_an_empty_list_of_loads_is_no_load():
    assert beam({"loads": {}}).check("B.bending")["missing"] == ["beams.B.loads"]


def test_an_area_load_needs_a_width():
    assert beam({"loads.live": "40 psf"}).check("B.bending")["missing"] == ["beams.B.tributary"]


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"point_loads": [{"at": "13 ft", "dead": "1 lb"}]}, "beyond the end"),
        ({"point_loads": [{"at": "3 ft"}]}, "no figure"),
        ({"point_loads": [{"at": "3 ft", "dead": "1 lb", "from": "B.support_1"}]}, "both figures"),
        ({"point_loads": [{"at": "3 ft", "from": "B.support_1"}]}, "loop"),
        ({"point_loads": [{"at": "3 ft", "from": "B.suport_1"}]}, "B.support_1"),
        ({"spans": REMOVE, "point_loads": [{"at": "3 ft", "dead": "1 lb"}]}, "no spans"),
        ({"line_loads": [{"start": "5 ft", "end": "4 ft", "dead": "1 plf"}]}, "beyond its start"),
        ({"line_loads": [{"dead": "1 plf", "at_end": {"dead": "2 psf"}}]}, "per area"),
        ({"line_loads": [{"dead": "1 plf", "at_end": {"live": "2 plf"}}]}, "no figure at the start"),
        ({"line_loads": [{"dead": "1 plf", "tributary": "2 ft"}]}, "no area load"),
        ({"loads.dead": "10 lb"}, "100 plf"),
        ({"loads.dead": "-10 plf"}, "negative"),
        ({"braced.top": "yes"}, "continuous, none"),
        ({"bearing": ["2 in"] * 3}, "2 supports"),
        ({"bearing": "12 ft"}, "fill the whole span"),
        ({"spans": ["12 mm"]}, "under 1 in"),
        ({"spans": ["4 ft"] * 31}, "30"),
        ({"use": "truss"}, "not calculated"),
        ({"header_system": "top_plate"}, "only for the use header"),
        ({"use": "purlin", "pitch": "4:12"}, "roof_pitch"),
        ({"use": "girt", "axial": {"dead": "1 lb"}}, "under columns"),
        ({"notches": [{"support": 3}]}, "only 2 supports"),
        ({"notches": [{"depth": "1 in"}]}, "no place"),
        ({"moisture": {"installed": 0.19}}, "in percent"),
    ],
)
def test_refusals(changes, words):
    assert words in refusal(design(changes))


def test_wind_needs_its_level():
    assert "load_level" in refusal(changed(design({"loads.wind": "5 plf"}), {"load_level": REMOVE}))


def test_the_diagrams_carry_the_exact_extremes():
    def drawn(changes):
        return drawings(Result(design(changes)).review._evaluation, "B", "us")

    loads, shear, moment, _ = drawn({})
    assert "72 plf" in loads.svg and "432 lbf" in shear.svg and "1,296 lbf·ft" in moment.svg
    assert "-1,296 lbf·ft" in drawn({"spans": ["12 ft", "12 ft"]})[2].svg
    assert drawn({"spans": REMOVE}) == []


def test_a_reaction_that_may_also_lift_is_drawn_at_its_greatest():
    joists = changed(BEAM, {"spacing": "12 in", "spans": ["10 ft", "10 ft"], "loads": {"live": "32 plf"}})
    carried = {"line_loads": [{"from": "J.support_1"}], "point_loads": [{"at": "3 ft", "from": "J.support_3"}]}
    loads = drawings(beam(carried, others={"J": joists}).review._evaluation, "B", "us")[0]
    assert "212 plf" in loads.svg and "140 lbf" in loads.svg
