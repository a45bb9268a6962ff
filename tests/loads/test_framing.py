"""Purlins and girts that take their loads from the site."""

from math import cos, log10, radians

import pytest
from pytest import approx

from support import REMOVE, changed, refusal
from support.sites import Steps, ridge_drift, shop_design, velocity_pressure

ANGLE, Q_H = 18.43494882292201, velocity_pressure(12 + 10 / 3)
COS = cos(radians(ANGLE))
MEMBER = {
    "lumber": {"species": "Southern Pine", "grade": "No. 1", "size": "2x6"},
    "spacing": "24 in",
    "bearing": "1.5 in",
    "braced": {"top": "continuous", "bottom": "continuous"},
    "self_weight": "included",
    "cladding_takes_sag": True,
}
CLADDING = {"wall": "30 psf", "roof": "10 psf", "roof_uplift": "40 psf"}
BUILDING = {"purlins": MEMBER | {"dead": "2 psf"}, "girts": MEMBER}


def design(changes=None, site=None):
    return changed(shop_design(BUILDING, {"wind.cladding": CLADDING} | (site or {})), changes or {}, "post_frames.shop")


def girt_pressure(area, q_h=Q_H, reduction=1):
    return q_h * (reduction * (1.4 - 0.6 * log10(area / 10) / log10(50)) + 0.18)


def test_a_purlin_takes_the_deepest_snow_and_the_cladding_pressures():
    site = {"snow.sliding": "3 psf", "wind.cladding.roof_uplift": "60 psf"}
    result = Steps(design({"width": "80 ft", "length": "80 ft"}, site))
    dead, snow = 2 * 2 * COS, (25.2 + ridge_drift(30, 40, ANGLE)[0] + 3) * 2 * COS**2
    expected = {"D+S": dead + snow, "D+Lr": dead + 20 * 2 * COS**2, "D+W": dead + 20, "0.6D+Wu": 120 - 0.6 * dead}
    for case, load in expected.items():
        assert result.value("shop.purlin.f_b", case) == approx(load * 8**2 / 8 * 12 / (1.5 * 5.5**2 / 6))
    assert result.status("shop.purlin.bending") == "pass"


def test_framing_lies_in_the_widest_bay_and_may_be_continuous():
    bays = {"length": REMOVE, "frame_spacing": REMOVE, "bays": ["6 ft", "10 ft", "8 ft", "8 ft"]}
    result = Steps(design(bays | {"endwall_posts": {"spacing": "12 ft"}, "girts.continuous_over": 2}))
    assert result.value("shop.purlin.spans") == [10]
    assert result.value("shop.girt.spans") == [12, 12]
    assert result.value("shop.girt.wind.w_end") == approx(60)
    assert result.value("shop.girt.wind_uplift.w") == approx(-60)
    assert result.value("shop.girt.f_b", "D+W") == approx(60 * 12**2 / 8 * 12 / (1.5 * 5.5**2 / 6))


@pytest.mark.parametrize(
    ("changes", "expected"),
    [
        ({}, girt_pressure(64 / 3)),
        ({"girts.spacing": "4 ft"}, girt_pressure(32)),
        ({"roof.pitch": "10 deg"}, girt_pressure(64 / 3, velocity_pressure(12), 0.9)),
        ({"roof.pitch": "10.5 deg"}, girt_pressure(64 / 3, velocity_pressure(15))),
    ],
)
def test_the_wind_on_a_girt_is_derived(changes, expected):
    result = Steps(design(changes, {"wind.cladding": {"roof": "10 psf"}}))
    assert result.value("shop.girt.wind.w") / result.value("shop.girt.spacing") * 12 == approx(0.6 * expected)
    assert result.status("shop.girt.bending") == "pass"
    assert result.status("shop.purlin.bending", "0.6D+Wu") == "pass"


def test_the_least_wind_on_a_girt_under_a_low_slope():
    result = Steps(design({"roof.pitch": "1:12"}, {"wind.speed": "60 mph"}))
    assert result.value("shop.girt.cladding.p_component") == approx(16)


@pytest.mark.parametrize(("share", "status"), [(0.95, "fail"), (1, "pass")])
def test_a_lower_wall_pressure_fails_and_is_not_used(share, status):
    derived = 0.6 * girt_pressure(64 / 3)
    mildest = 0.6 * Q_H * (1.1 - 0.3 * log10(6.4 / 3) / log10(50) + 0.18)
    result = Steps(design(site={"wind.cladding.wall": f"{share * mildest!r} psf"}))
    assert result.status("shop.girt.cladding.stated_pressure") == status
    assert result.value("shop.girt.cladding.q_wall") == approx(derived)


def test_small_members_fail_and_their_weights_are_asked_for():
    small = Steps(design({"purlins.lumber.size": "2x3", "girts.lumber.size": "2x3"}))
    assert small.status("shop.purlin.bending") == small.status("shop.girt.bending") == "fail"
    weightless = Steps(design({"purlins.dead": REMOVE, "wall_dead": REMOVE}, {"snow.ground": "none"}))
    assert {"post_frames.shop.purlins.dead", "post_frames.shop.wall_dead"} <= weightless.missing
    assert "D+S" not in weightless.cases("shop.purlin")


def test_framing_needs_a_site():
    assert "there is none" in refusal(changed(design(), {"site": REMOVE}))


def test_a_fault_in_the_framing_is_refused_at_its_own_field():
    assert "post_frames.shop.girts.bearing" in refusal(design({"girts.bearing": ["2 in"] * 3}))


def test_a_piece_longer_than_the_building_is_refused():
    assert "the 2 bays" in refusal(design({"purlins.continuous_over": 3, "length": "16 ft"}))


@pytest.mark.parametrize(("share", "status"), [(1, "pass"), (0.999, "fail")])
def test_the_hanger_takes_the_purlins_reaction(share, status):
    reaction = 16 * COS + (25.2 + ridge_drift(30, 20, ANGLE)[0]) * 8 * COS**2
    result = Steps(design({"purlins.hanger_capacity": f"{share * reaction!r} lb"}))
    assert result.status("shop.purlin.hanger.hanger_load", "D+S") == status
    assert result.ratio("shop.purlin.hanger.hanger_load", "D") == approx(16 * COS / (0.9 * share * reaction))
    assert result.status("shop.purlin.hanger.hanger_load", "0.6D+Wu") == "not_applicable"


def test_hardware_that_ties_the_purlin_is_its_hanger_where_it_is_rated_as_one():
    def tied(field, **ratings):
        hardware = {"model": "Hanger", "report": "ESR-0000", "uplift": "600 lb"} | ratings
        return Steps(design({f"purlins.{field}": "H1"}) | {"connections": {"H1": {"hardware": hardware}}})

    rated = tied("uplift_capacity", down="200 lb")
    assert [rated.value("shop.purlin.hanger.P_allow", case) for case in ("D", "D+S")] == approx([180, 200])
    assert rated.status("shop.purlin.hanger.hanger_load") == "fail"
    assert "shop.purlin.hanger" not in tied("uplift_capacity").evaluation.parts
    assert tied("hanger_capacity").status("shop.purlin.hanger.hanger_load") == "missing"
