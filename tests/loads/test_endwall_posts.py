"""The endwall post of a building on a site."""

from math import log10

import pytest
from pytest import approx

from support.frame_statics import POST_WEIGHT, Building
from support.sites import SHOP, Steps, across, ridge_drift, shop_design, velocity_pressure

Q_H = velocity_pressure(12 + 10 / 3)
POST = SHOP["posts"] | {"spacing": "8 ft", "base": "pinned", "K_e": 1}
CASES = {"D+W": {"duration": "wind", "windward_wall": "9 psf"}}


def test_it_takes_the_cladding_pressure_and_its_strip_of_roof():
    result = Steps(shop_design({"endwall_posts": POST, "endwalls.openings": ["5 ft", "5 ft"]}))
    height = 12 + 20 / 3
    q = 0.6 * Q_H * (1.1 - 0.3 * log10(height * 8 / 10) / log10(50) + 0.18)
    dead, own = 5 * 32 + 3 * 8 * height, POST_WEIGHT * height
    building = Building(walls={0: (9000, 10), 4: (9000, 10)})

    def value(name, case):
        return result.value(f"shop.endwall_post.{name}", case)

    def jamb(case):
        return abs(building.solve(case)[2][0]) / 30 * 12

    assert value("M", "D+0.6W minimum") == approx(q * 8 * height**2 / 8)
    assert value("q", "D+0.45W+0.75S along +GCpi") == approx(0.75 * q)
    assert value("q", "D+0.7E") == approx(0.7 * 0.2 * 3)
    assert (value("q", "D+S"), value("C_D", "D+S"), value("M_ground", "D+0.6W minimum")) == (0, 1.15, 0)
    assert value("P", "D+Lr") == approx(dead + own + 20 * 32)
    assert value("P", "D+S") == approx(dead + own + (25.2 + ridge_drift(30, 20, building.angle)[0]) * 32)
    assert value("P", "D+0.6W across +GCpi") == approx(dead + own + jamb("D+0.6W across +GCpi"))
    assert value("P_base", "0.6D+0.7E") == approx(0.544 * (dead + own) + jamb("0.6D+0.7E"))
    case = "0.6D+0.6W across +GCpi"
    assert value("P", case) == approx(0.6 * dead - 0.6 * Q_H * 1.25 * 32 - jamb(case))
    assert value("T_base", "D") == 0
    assert result.status("shop.has_endwall_posts") == "pass"
    assert result.status("shop.endwall_post.stated_axial") == "not_applicable"


def test_wind_presses_on_a_steep_roof_and_a_drift_lies_on_it():
    post = POST | {"height": "10 ft", "base": "fixed"}
    result = Steps(shop_design({"endwall_posts": post, "roof.pitch": "12:12"}, {"snow.sliding": "7 psf"}))
    q_h, dead = velocity_pressure(22), 5 * 32 + 3 * 80
    down = 0.45 * q_h * (across("2E", 45) + 0.18) + 0.75 * (25.2 + 7)
    case = "D+0.45W+0.75S across -GCpi"
    assert result.value("shop.endwall_post.P", case) == approx(dead + POST_WEIGHT * 10 + down * 32)
    assert result.value("shop.endwall_post.P", "D+Lr") == approx(dead + POST_WEIGHT * 10 + 12 * 32)
    assert result.value("shop.endwall_post.M_ground", case) == result.value("shop.endwall_post.M", case) > 0
    uplift = 0.6 * q_h * (0.53 + 0.18) * 32 - 0.6 * dead
    assert result.value("shop.endwall_post.T_base", "0.6D+0.6W across +GCpi") == approx(uplift)


@pytest.mark.parametrize(
    ("spacing", "height", "speed", "expected"),
    [
        (2, 3, 115, Q_H * (1.4 + 0.18)),
        (4, 30, 115, Q_H * (0.8 + (0.3 + 0.3 * 0.3) * log10(500 / 300) / log10(50) + 0.18)),
        (20, 30, 115, Q_H * (0.8 + 0.18)),
        (20, 30, 85, 16),
    ],
)
def test_the_pressure_follows_the_area_the_corner_and_the_minimum(spacing, height, speed, expected):
    post = POST | {"spacing": f"{spacing} ft", "height": f"{height} ft", "pressure": "20 psf"}
    result = Steps(shop_design({"endwall_posts": post, "load_cases": CASES}, {"wind.speed": f"{speed} mph"}))
    assert result.ratio("shop.endwall_post.stated_pressure") == approx(0.6 * expected / 20)
    assert result.status("shop.endwall_post.stated_pressure") == ("fail" if spacing == 2 else "pass")


def test_higher_stated_loads_are_used_and_a_lower_one_fails():
    post = POST | {"height": "10 ft", "pressure": "40 psf"}
    pressed = Steps(shop_design({"endwall_posts": post | {"axial": "5000 lb"}}))
    assert pressed.value("shop.endwall_post.q", "D+0.45W+0.75S minimum") == approx(30)
    assert pressed.value("shop.endwall_post.P", "D+0.6W minimum") == 5000
    assert pressed.value("shop.endwall_post.P", "D") == approx(400 + POST_WEIGHT * 10)
    assert pressed.ratio("shop.endwall_post.stated_axial") == approx(400 / 5000)
    lifted = Steps(shop_design({"endwall_posts": post | {"axial": "-5000 lb"}}))
    assert lifted.value("shop.endwall_post.P", "0.6D+0.6W minimum") == -5000
    assert lifted.value("shop.endwall_post.T_base", "D") == 0
    assert (
        Steps(shop_design({"endwall_posts": post | {"axial": "0 lb"}})).status("shop.endwall_post.stated_axial")
        == "fail"
    )
