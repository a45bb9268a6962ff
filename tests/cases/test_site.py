"""Designs whose site is stated wrongly, or rightly in a way that could be taken for wrong."""

from math import log10
from pathlib import Path

import pytest
from pytest import approx

from kingpost.elements.site.systems import system_named
from kingpost.rulebook.language.functions import SCALAR
from support import REMOVE, Result
from support.buildings import BEAM, POST, STUDS, sited
from support.sites import HEADING, SITE, Steps, house, shop_design, velocity_pressure

HERE = Path(__file__).parent
WOOD, OTHER = "Light-frame walls with wood structural panels", "Light-frame walls with shear panels of other materials"
POSTS = "Cantilevered timber columns"
RAFTER = BEAM | {"use": "rafter", "spacing": "24 in"}
ROOF = {"dead": "10 psf", "snow": "site", "roof_live": "site", "wind_uplift": "site"}


def seismic(**fields):
    return Result(HEADING | {"site": SITE | {"seismic": fields}})


def test_an_acceleration_that_does_not_follow_from_the_map():
    result = Result(HERE / "unsafe/sds-too-low.yaml")
    assert [result.value(f"site.{name}") for name in ("S_DS", "S_D1", "C_s")] == approx([1.51 / 1.5, 0.6, 1.51 / 9.75])
    assert result.value("site.design_category") == "D"
    assert {result.status(f"site.stated_{name}") for name in ("S_DS", "S_D1", "category", "seismic")} == {"fail"}


def test_an_r_that_the_system_does_not_have():
    result = Steps(HERE / "unsafe/r-against-system.yaml")
    assert (result.status("site.response_coefficient"), result.value("site.C_s")) == ("fail", approx(0.5))


def test_a_purlin_takes_the_worst_zone_whatever_is_stated():
    result, q, area = Steps(HERE / "unsafe/low-roof-suction.yaml"), velocity_pressure(14 + 10 / 3), 64 / 3
    assert result.value("shop.purlin.cladding.p_mildest") == approx(q * (2.18 - 1.5 * log10(area / 20) / log10(5)))
    assert result.value("shop.purlin.cladding.p_component") == approx(q * (4.1 - 2.6 * log10(area / 10) / log10(25)))
    assert result.status("shop.purlin.cladding.stated_suction") == result.status("shop.purlin.uplift") == "fail"


def test_rounded_snow_agrees():
    assert Result(HERE / "sound/rounded-snow.yaml").status("site.stated_flat_snow") == "pass"


def test_cladding_in_exposure_b_has_no_floor_of_seven_tenths():
    result = Steps(HERE / "sound/exposure-b-cladding.yaml")
    assert 0.6 * result.value("shop.girt.cladding.p_component") == approx(15.1, abs=0.1)
    assert result.status("shop.girt.cladding.stated_pressure") == "pass"


@pytest.mark.parametrize(
    ("derived", "stated", "step", "agrees"),
    [(30.1, 30, 1, True), (30.6, 30, 1, False), (25.24, 25.2, 1, True), (25.3, 25.2, 1, False), (34, 30, 1, False),
     (12340, 12300, 1, True), (12360, 12300, 1, False), (0.2133, 0.21, 0.01, True), (0.34, 0.3, 0.01, False),
     (0.4, 0, 1, False)],
)  # fmt: skip
def test_what_counts_as_rounding(derived, stated, step, agrees):
    assert SCALAR["rounded"](derived, stated, step) == (stated if agrees else derived)


def test_members_take_the_load_that_was_rounded():
    site = {"site.snow.ground": "43 psf", "site.snow.flat_roof": REMOVE, "site.building.roof.pitch": "0.25:12"}
    beams = {"B": RAFTER | {"loads": ROOF | {"snow": "30 psf"}}}
    columns = {"C": POST | {"axial": ROOF | {"snow": "30 psf", "tributary": "100 ft^2"}}}
    result = sited(site, beams=beams, columns=columns)
    assert (result.value("B.support_1.R_S"), result.value("C.base.R_S")) == approx((301, 3010))
    assert not [name for name in result.open_checks() if "site_snow" in name]
    unknown = sited(site | {"site.snow.thermal": REMOVE}, beams=beams)
    assert (unknown.value("B.support_1.R_S"), unknown.status("B.site_snow.stated_load")) == (approx(300), "missing")


@pytest.mark.parametrize(
    ("site_class", "mapped", "F_a", "F_v"),
    [("D", (0.1, 0.05), 1.6, 2.4), ("D", (0.6, 0.25), 1.32, 2.1), ("D", (2, 0.7), 1, 1.7), ("C", (0.6, 0.2), 1.26, 1.5),
     ("D-default", (1.5, 0.6), 1.2, 1.7), ("B-estimated", (1, 0.3), 1, 1), ("E", (1.2, 0.1), 1.2, 4.2),
     ("E", (0.75, 0.4), 1.3, 2.4)],
)  # fmt: skip
def test_the_design_accelerations_are_derived(site_class, mapped, F_a, F_v):
    result = seismic(S_S=mapped[0], S_1=mapped[1], site_class=site_class, system=WOOD, R=6.5)
    short, long = F_a * mapped[0] / 1.5, F_v * mapped[1] / 1.5
    assert (result.value("site.S_DS"), result.value("site.S_D1")) == approx((max(short, long), long))
    assert result.status("site.seismic_data") == result.status("site.seismic_load") == "pass"


def test_a_post_frame_takes_seismic_load_from_the_mapped_accelerations():
    site = {"seismic": {"S_S": 0.5, "S_1": 0.1, "site_class": "D", "R": 2, "C_d": 2}}
    assert "D+0.7E" in Steps(shop_design(site=site)).cases()


def test_class_f_needs_a_study_and_its_accelerations():
    result = seismic(S_S=1, S_1=0.3, site_class="F", system=WOOD, R=6.5)
    assert (result.status("site.ground_motion"), result.status("site.seismic_load")) == ("review", "missing")


def test_a_stated_figure_that_is_worse_governs():
    result = seismic(S_S=0.2, S_1=0.06, site_class="D", S_DS=0.3, design_category="D", C_s=0.2, system=WOOD, R=5)
    assert [result.value(f"site.{name}") for name in ("S_DS", "R", "C_d", "C_s", "rho")] == [0.3, 5, 4, 0.2, 1.3]


@pytest.mark.parametrize(
    ("text", "kind"),
    [("WSP shear walls", "wood_panels"), ("OSB-sheathed stud walls", "wood_panels"), (OTHER, "other_panels"),
     ("Light-frame (wood) walls sheathed with wood structural panels rated for shear resistance", "wood_panels"),
     ("Post-frame with steel panel diaphragm and shear walls", "other_panels"), ("Gypsum shear walls", "other_panels"),
     ("Panels other than wood structural panels", "other_panels"), (POSTS, "cantilever_columns"),
     ("Plywood and gypsum walls", "unknown"), ("Walls without plywood", "unknown"), ("Post-frame", "unknown"),
     ("Masonry walls with a plywood roof", "unknown"), ("See sheet S1", "unknown")],
)  # fmt: skip
def test_the_system_is_told_from_its_description(text, kind):
    assert system_named(text) == kind


@pytest.mark.parametrize(
    ("fields", "check", "status"),
    [({"system": "Post-frame"}, "system_known", "review"), ({"system": WOOD}, "system_known", "not_applicable"),
     ({"system": WOOD, "R": 7}, "building_frame", "missing"),
     ({"system": f"Bearing walls: {WOOD}", "R": 7}, "response_coefficient", "fail"),
     ({"system": f"Building frame: {WOOD}", "R": 7}, "response_coefficient", "pass"),
     ({"system": WOOD, "C_d": 3.9}, "deflection_factor", "fail"),
     ({"system": WOOD, "C_d": 4}, "deflection_factor", "pass"),
     ({"system": OTHER, "S_1": 0.8}, "system_permitted", "fail"),
     ({"system": WOOD, "S_1": 0.8}, "system_permitted", "pass"),
     ({"system": OTHER, "S_1": None}, "system_permitted", "missing"), ({"system": POSTS}, "overstrength", "review")],
)  # fmt: skip
def test_the_system_is_checked(fields, check, status):
    assert seismic(**SITE["seismic"] | fields).status(f"site.{check}") == status


@pytest.mark.parametrize(("eave", "status"), [("31 ft", "pass"), ("32 ft", "fail"), (REMOVE, "missing")])
def test_the_height_limit_of_the_system(eave, status):
    result = house({"seismic.system": OTHER, "seismic.S_DS": 1}, {"eave_height": eave})
    assert result.status("site.building.system_height") == status


@pytest.mark.parametrize(("side", "printed"), [(30**0.5, (20.3, 38.5)), (300**0.5, (14.9, 24.0))])
def test_the_pressures_of_the_residential_codes_table(side, printed):
    """IRC 2021 Table R301.2.1(1): a gable of 20 to 27 degrees, 115 mph, exposure B, 30 ft, at 10 and 100 sq ft."""
    building = {
        "width": "40 ft",
        "length": "60 ft",
        "eave_height": "25 ft",
        "roof": {"shape": "gable", "pitch": "6:12"},
    }
    rafter = RAFTER | {"spacing": "12 in", "spans": [f"{side} ft"], "loads": ROOF}
    result = sited({"site.building": building, "site.wind.exposure": "B"}, beams={"B": rafter})
    derived = [0.6 * result.value(f"B.site_cladding.{name}") for name in ("p_mildest", "p_component")]
    assert derived == approx(printed, rel=0.03)


@pytest.mark.parametrize(
    ("shape", "pitch", "worst", "on_eave"),
    [("gable", "1:12", 3.2, 3.2), ("gable", "4:12", 3.6, 4.1), ("hip", "4:12", 2.4, 2.9), ("hip", "6:12", 2, 3.1),
     ("monoslope", "1:12", 2.6, 3.6), ("monoslope", "4:12", 2.9, 3.9)],
)  # fmt: skip
def test_the_worst_zone_of_each_roof_at_ten_square_feet(shape, pitch, worst, on_eave):
    rafter = RAFTER | {"spans": ["5 ft"], "cantilever": {"left": "1 ft"}, "loads": ROOF}
    site = {"site.building.roof": {"shape": shape, "pitch": pitch}, "site.building.eave_height": "8 ft"}
    result = sited(site, beams={"B": rafter})
    assert [result.value(f"B.site_cladding.{name}") for name in ("GC_p", "GC_overhang")] == approx([worst, on_eave])


@pytest.mark.parametrize(
    ("changes", "elements", "check", "status"),
    [
        ({}, {"beams": {"B": BEAM | {"loads": {"dead": "90 plf"}}}}, "B.site_place.dead_load_only", "review"),
        ({}, {"columns": {"C": STUDS | {"axial": {"dead": "90 plf"}}}}, "C.site_place.interior_wall", "review"),
        ({}, {"beams": {"B": BEAM | {"loads": {"roof_live": "90 plf"}}}}, "B.site_snow.site_load", "missing"),
        ({}, {"beams": {"B": RAFTER | {"loads": ROOF}}}, "B.site_wind_uplift.downward_wind", "pass"),
        (
            {"site.wind.speed": "200 mph"},
            {"beams": {"B": RAFTER | {"loads": ROOF}}},
            "B.site_wind_uplift.downward_wind",
            "missing",
        ),
        (
            {},
            {"beams": {"B": RAFTER | {"loads": ROOF, "cantilever": {"left": "3 ft"}}}},
            "B.site_roof.ice_dams",
            "review",
        ),
        ({}, {"beams": {"B": RAFTER | {"loads": ROOF, "pitch": "0:12"}}}, "B.site_roof.member_ponding", "review"),
        ({"site.building.roof.pitch": "0:12"}, {}, "site.building.ponding", "review"),
        ({"site.building.roof.pitch": "0.25:12"}, {}, "site.building.ponding", "not_applicable"),
        ({"site.building.roof.pitch": "1:12"}, {}, "site.building.parapets", "review"),
        ({"site.wind.speed": "140 mph"}, {}, "site.windborne_debris", "review"),
        ({"site.floor_live": "125 psf"}, {}, "site.building.stored_weight", "review"),
        ({"site.building": REMOVE}, {}, "site.least_wall_cladding", "pass"),
        ({"site.building": REMOVE, "site.wind.cladding.wall": "12 psf"}, {}, "site.least_wall_cladding", "fail"),
        ({"site.building": REMOVE, "site.wind.speed": REMOVE}, {}, "site.least_wall_cladding", "missing"),
        ({"site.building": REMOVE, "site.roof_live": "10 psf"}, {}, "site.least_roof_live", "fail"),
    ],
)
def test_what_is_absent_or_not_derived_speaks_up(changes, elements, check, status):
    assert sited(changes, **elements).status(check) == status
