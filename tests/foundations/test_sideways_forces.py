"""Shear and moment from reactions: on pads, strips, posts in the ground and post bases."""

import math

import pytest
from pytest import approx

from support import REMOVE, changed
from support.buildings import FIR, has, truss
from support.foundations import PAD, POLE, POST, STRIP, founded
from support.joints import HARDWARE

COLUMN = {
    "lumber": FIR | {"size": "8x8"},
    "height": "10 ft",
    "self_weight": "included",
    "axial": {"dead": "3000 lb"},
    "point_loads": [{"at": "4 ft", "axis": "strong", "wind": "200 lb"}],
}
FREE = {"ends": "cantilever"}
CARRIED = {"from": "C.base", "vertical": REMOVE}
ON_STRIP = {"from": "C.base", "line": REMOVE, "spread": "4 ft", "length": "20 ft"}
IN_GROUND = CARRIED | {"post": {"b": "7.5 in", "d": "7.5 in"}, "diameter": "2 ft"}


def under(foundation, changes, column=None, **sections):
    return founded(foundation, changes, columns={"C": changed(COLUMN, column or {})}, **sections)


def test_a_pad_takes_the_shear_of_a_pinned_post():
    result = under(PAD, CARRIED)
    assert result.ratio("F.sliding") == approx(120 / (0.25 * 0.6 * 4800))
    assert result.ratio("F.overturning") == approx(120 * 2 / (0.6 * 4800 * 1.5))


def test_a_pad_takes_the_moments_of_a_cantilever_about_both_axes():
    result = under(PAD, CARRIED, FREE | {"lateral_weak": {"wind": "15 plf"}})
    assert result.value("F.M_base", "D+W") == approx(800 + 750 + 250 * 2)


def test_an_eccentric_load_turns_a_pad():
    result = under(PAD, CARRIED, FREE | {"point_loads": REMOVE, "eccentricity": "4 in"})
    assert result.value("F.q", "D") == approx(4800 / 12 + 1000 / 6)


def test_the_wind_that_lifts_a_post_also_pushes_it():
    result = under(PAD, CARRIED, {"axial.wind_uplift": "2500 lb"})
    assert (result.status("F.sliding"), result.ratio("F.sliding")) == ("fail", approx(120 / (0.25 * 380)))


@pytest.mark.parametrize(("force", "status"), [(200, "pass"), (400, "fail")])
def test_a_strip_turns_across_its_width(force, status):
    result = under(STRIP, ON_STRIP, FREE | {"point_loads.0.wind": f"{force} lb"})
    ratio = force * (4 + 11 / 3) / (0.6 * (3000 + 4 * 450) * 0.75)
    assert (result.status("F.overturning"), result.ratio("F.overturning")) == (status, approx(ratio))


@pytest.mark.parametrize(("force", "status"), [(4400, "not_applicable"), (4800, "pass"), (5200, "fail")])
def test_a_strip_slides_across_its_width(force, status):
    """On 4 ft the soil gives 150 * 3**2 / 2 lb a foot, and friction 0.25 * 0.6 * 600. The base takes 0.6."""
    assert under(STRIP, ON_STRIP, {"point_loads.0.wind": f"{force} lb"}).status("F.sliding_across") == status


def test_sliding_across_asks_for_the_soil():
    assert under(STRIP, ON_STRIP | {"soil": REMOVE}).status("F.sliding_across") == "missing"


def test_a_post_in_the_ground_is_embedded_for_its_column():
    A = 2.34 * 200 / (200 * 2)
    assert under(POST, IN_GROUND, FREE).value("F.d_req", "D+W") == approx(A / 2 * (1 + math.sqrt(1 + 4.36 * 4 / A)))


@pytest.mark.parametrize(
    ("force", "demand", "unit"), [("uplift", 700, "lb"), ("shear", 200, "lb"), ("moment", 800, "lb*ft")]
)
def test_post_base(force, demand, unit):
    def status(changes):
        return under(PAD, CARRIED | changes, FREE | {"axial.wind_uplift": "2500 lb"}).status(f"F.base_1.base_{force}")

    stated = [{f"base.{force}": f"{capacity} {unit}"} for capacity in (demand, demand - 1)]
    assert [status(changes) for changes in (*stated, {})] == ["pass", "fail", "missing"]


def test_the_forces_on_a_base_act_together():
    base = {"base": {"uplift": "1400 lb", "shear": "500 lb", "moment": "4000 lb*ft"}}
    result = under(PAD, CARRIED | base, FREE | {"axial.wind_uplift": "2500 lb"})
    assert (result.status("F.base_1.base_combined"), result.ratio("F.base_1.base_combined")) == ("fail", approx(1.1))


@pytest.mark.parametrize(("load", "duration"), [("wind", 1.6), ("live", 1.0)])
def test_a_connection_supplies_a_base(load, duration):
    bracket = {key: value for key, value in HARDWARE.items() if key not in ("lateral", "vertical")}
    pushed = {"point_loads": [{"at": "4 ft", "axis": "strong", load: "200 lb"}]}
    result = under(PAD, CARRIED | {"base.shear": "N"}, pushed, connections={"N": bracket})
    assert result.ratio("F.base_1.base_shear") == approx(120 / (400 * duration / 1.6))


def test_a_post_that_only_bears_needs_no_base():
    assert under(PAD, CARRIED, {"point_loads": REMOVE}).verdict == "pass"


@pytest.mark.parametrize(("base", "status"), [({}, "missing"), ({"base.moment": "900 lb*ft"}, "pass")])
def test_a_cantilever_needs_a_base_that_holds_it_upright(base, status):
    assert under(PAD, CARRIED | base, FREE | {"point_loads": REMOVE}).status("F.base_1.base_fixity") == status


@pytest.mark.parametrize(
    ("slab", "status"),
    [
        ({"tie": "1960 lb"}, "pass"),
        ({"tie": "1959 lb"}, "fail"),
        (None, "missing"),
        ({"all_round": True}, "not_applicable"),
    ],
)
def test_slab_tie(slab, status):
    """700 lb of shear, and 4,200 lb-ft over two thirds of 5 ft."""
    assert founded(POLE, {"constrained": True, "slab": slab}).status("F.slab_tie") == status


@pytest.mark.parametrize(("collar", "b"), [(("2 ft", "5 ft"), 2), (("2 ft", "4 ft"), 10 / 12), (("3 ft", "1 ft"), 2)])
def test_only_the_post_bears_above_a_short_collar(collar, b):
    changes = {"post": POST["post"], "collar": dict(zip(("diameter", "thickness"), collar, strict=True))}
    assert founded(POLE, changes).value("F.b") == approx(b)


def test_a_short_collar_asks_for_the_post():
    check = founded(POLE, {"collar": {"diameter": "2 ft", "thickness": "1 ft"}}).check("F.embedment")
    assert check["status"] == "missing" and "post" in check["message"]


@pytest.mark.parametrize(
    ("changes", "check", "status"),
    [
        ({}, "post_size", "pass"),
        ({"post": {"b": "8 in", "d": "8 in"}}, "post_size", "fail"),
        ({}, "post_fits", "pass"),
        ({"post": REMOVE, "diameter": "6 in"}, "post_fits", "fail"),
        ({}, "backfill", "not_applicable"),
        ({"diameter": "14 in"}, "backfill", "review"),
        ({"frost_depth": "54 in", "footing": {"diameter": "2 ft", "thickness": "6 in"}}, "frost", "pass"),
        ({"frost_depth": "55 in", "footing": {"diameter": "2 ft", "thickness": "6 in"}}, "frost", "fail"),
        ({"frost_depth": REMOVE}, "frost", "missing"),
        ({}, "difficult_ground", "not_applicable"),
        *(
            ({f"soil.{field}": True}, "difficult_ground", "review")
            for field in ("expansive", "steep_slope", "submerged")
        ),
    ],
)
def test_limits_of_a_post_in_the_ground(changes, check, status):
    assert under(POST, IN_GROUND | changes).status(f"F.{check}") == status


@pytest.mark.parametrize(("finish", "status"), [("plaster", "review"), ("flexible", "not_applicable")])
def test_a_free_post_carries_no_plaster(finish, status):
    assert under(POST, IN_GROUND, FREE | {"finish": finish}).status("F.brittle_finish") == status


def test_a_foundation_with_no_vertical_load_asks_what_stands_on_it():
    assert founded(POLE).check("F.carries_something")["missing"] == ["foundations.F.vertical"]
    assert not has(founded(POLE, {"vertical.dead": "0 lb"}), "F.carries_something")


@pytest.mark.parametrize(("thickness", "status"), [("11.1 in", "not_applicable"), ("11 in", "review")])
def test_plain_concrete_projects_only_so_far(thickness, status):
    result = founded(PAD, {"thickness": thickness})
    needed = 2 + 22.25 * math.sqrt(6 * (1.6 * 750 / 144 / 2) / 150)
    assert result.value("F.t_needed", "D+L") == approx(needed) == approx(11.08, abs=0.01)
    assert result.status("F.footing_strength") == status


@pytest.mark.parametrize(("height", "status"), [("5 ft", "not_applicable"), ("8 ft", "review")])
def test_a_basement_wall_is_for_review(height, status):
    assert founded(STRIP, {"stem.height": height}).status("F.foundation_wall") == status


TRUSSES = {"T": truss({"dead": "4000 lb"}, {"dead": "4000 lb"}, spacing="8 ft")}


def test_a_truss_bears_on_the_length_that_a_strip_spreads_it():
    result = founded(STRIP, {"from": "T.support_1", "line": REMOVE, "stem": REMOVE}, beams=TRUSSES)
    assert result.value("F.q", "D") == approx(4000 / 1.5**2 + 100)
    assert result.value("F.P_least", "D") == approx(500)


@pytest.mark.parametrize(("spacing", "most", "least"), [(4, 1, 0), (8, 1, 1), (12, 1 + 2 / 3, 1), (16, 2, 2)])
def test_a_truss_may_stand_right_over_a_pad(spacing, most, least):
    result = founded(PAD, {"from": "T.support_1", "vertical": REMOVE, "spacing": f"{spacing} ft"}, beams=TRUSSES)
    assert (result.value("F.P", "D"), result.value("F.P_least", "D")) == approx((4000 * most, 4000 * least))


@pytest.mark.parametrize(
    ("changes", "check", "status"),
    [
        ({"stem": {"width": "7.5 in", "height": "1 ft"}}, "post_fits", "pass"),
        ({"stem": {"width": "7 in", "height": "1 ft"}}, "post_fits", "fail"),
        ({"width": REMOVE}, "post_fits", "missing"),
        ({"stem": {"width": "1 ft", "height": "4 ft"}}, "slender_pier", "not_applicable"),
        ({"stem": {"width": "1 ft", "height": "49 in"}}, "slender_pier", "review"),
        ({"soil.weight": "150 pcf", "soil.friction": 0.7}, "unusual_soil", "not_applicable"),
        ({"soil.weight": "151 pcf"}, "unusual_soil", "review"),
        ({"soil.friction": 0.71}, "unusual_soil", "review"),
    ],
)
def test_limits_of_a_pad(changes, check, status):
    assert under(PAD, CARRIED | changes).status(f"F.{check}") == status
