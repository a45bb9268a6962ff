"""A whole shop from its site data, its twin with planted faults, and the shortest design that has a site."""

from math import hypot

import pytest
from pytest import approx

from support import REMOVE, Result, fixture
from support.frame_statics import Building
from support.sites import Steps, house, shop_design

PLANTED = {
    "site.stated_flat_snow": "fail",
    "site.drifts": "missing",
    "shop.girt.cladding.stated_pressure": "fail",
    "shop.endwall_1.endwall_shear": "fail",
    "shop.purlin.bending": "fail",
    "shop.windward_post_joint.truss_uplift": "fail",
    "F1.embedment": "fail",
    "F2.treatment": "review",
}
CONSEQUENCES = {
    "shop.purlin.deflection_live",
    "shop.purlin.deflection_total",
    "shop.leeward_post_joint.truss_uplift",
    "shop.windward_post_joint.truss_gravity",
    "shop.leeward_post_joint.truss_gravity",
    "shop.wall_cladding",
    "F1.uplift",
}


@pytest.fixture(scope="module")
def shop():
    return Result(fixture("shop"))


def test_the_shop_passes_with_nothing_open(shop):
    assert (shop.verdict, shop.open_checks(), shop.json["missing"]) == ("pass", {}, [])


def test_the_foundations_receive_the_gravity_and_wind_of_the_roof(shop):
    walls = {0: (6000, 14), 8: (8500, 3)}
    building = Building(height=14, bays=(8,) * 8, overhang=1, walls=walls, side_openings=11)
    for case in (entry["case"] for entry in shop.entries("values", "shop.R") if "E" not in entry["case"]):
        applied, posts, held = building.solve(case)
        totals = {name: shop.value(f"shop.{name}", case) for name in ("P_received", "H_received")}
        assert totals == approx({name: applied[name] for name in totals}, abs=1e-5)
        lift, shear, moment = (max(post[name] for post in posts.values()) for name in ("T_base", "V_base", "M_ground"))
        along = applied["V_along"] / 2 / 53
        corner = lift / 2 + 14 * (max(abs(held[0]) / 26, abs(held[-1]) / 37) + along / 2)
        found = [shop.value(f"F1.{name}", case) for name in ("P_least", "H", "M_g")]
        assert found == approx([-max(lift, corner), hypot(shear, 8 * along), moment], abs=1e-5)


def test_connections_supply_the_capacities(shop):
    for capacity, connection in (
        ("roof_1.P_allow", "splice.V_allow"),
        ("endwall_1.F_allow", "splice.V_allow"),
        ("endwall_2.v_top_allow", "eave_nails.v_allow"),
        ("sidewall_1.v_base_allow", "skirt_nails.v_allow"),
        ("windward_post_joint.T_allow", "truss_bolts.T_allow"),
        ("leeward_post_joint.V_allow", "truss_bolts.V_allow"),
    ):
        assert shop.value(f"shop.{capacity}") == shop.value(connection) > 0


def test_hardware_supplies_the_gravity_and_overturning_capacities():
    changes = {"length": "8 ft", "posts.truss_joint.gravity": "H1", "endwalls.uplift_capacity": "H1"}
    hardware = {"model": "Bracket", "report": "ESR-0000", "down": "5000 lb", "uplift": "3000 lb"}
    result = Steps(shop_design(changes) | {"connections": {"H1": {"hardware": hardware, "service": "dry"}}})
    assert result.value("shop.endwall_1.T_allow") == 3000
    assert [result.value("shop.leeward_post_joint.P_allow", case) for case in ("D", "D+S")] == approx([4500, 5000])


def test_the_review_finds_each_planted_fault_and_nothing_unrelated():
    found = Result(fixture("shop-with-faults")).open_checks()
    assert {name: status for name, status in found.items() if name not in CONSEQUENCES} == PLANTED


def test_the_short_example_gives_its_worked_figures():
    result = Steps(fixture("load-path"))
    assert result.value("shop.q_h") == approx(24.5, abs=0.05)
    assert result.value("shop.p_f") == approx(25.2)
    assert [result.value(f"F1.{name}") for name in ("d_req", "d_least")] == approx([4.19, 4.49], abs=0.005)
    assert result.value("N1.Z") == approx(483, abs=0.5)
    assert result.status("shop.windward_post.combined_compression") == "pass"


def test_the_report_draws_the_wind_and_the_snow():
    page = house().review.to_html()
    for label in ("0.52 (0.78)", "-0.69 (-1.07)", "24.5 psf", "7.56 psf", "40 psf", "20 ft to the ridge"):
        assert label in page
    bare = house({"wind": REMOVE, "snow.ground": "none"}).review.to_html()
    assert "Wind across the ridge of" not in bare
    assert "from eave to eave" not in bare
