"""The data that IBC 1603.1 wants on the drawings."""

import pytest

from kingpost.design_file.reading import read_document
from support import REMOVE, ROOT, Result, changed, refusal
from support.sites import HEADING

COMPLETE = HEADING | {"site": read_document(ROOT / "rules/elements/site/starter.yaml").data["site"]}
SEISMIC = ("S_S", "S_1", "site_class", "system", "R")
NEEDS = {
    "floor_live_data": ["floor_live"],
    "roof_live_data": ["roof_live"],
    "snow_data": ["snow.ground", "snow.roof_exposure", "snow.thermal", "risk_category"],
    "wind_data": ["wind.speed", "wind.exposure", "wind.enclosure", "risk_category"],
    "cladding_data": ["wind.cladding.wall", "wind.cladding.roof", "wind.cladding.roof_uplift"],
    "seismic_data": [
        "risk_category",
        *(f"seismic.{key}" for key in SEISMIC),
    ],
    "soil_data": ["soil_bearing"],
    "flood_data": ["flood_hazard"],
    "rain_data": ["rainfall"],
}


def site(changes):
    return Result(changed(COMPLETE, changes, under="site"))


def test_the_starter_has_all_the_data():
    result = Result(ROOT / "rules/elements/site/starter.yaml")
    assert (result.verdict, result.open_checks()) == ("pass", {})


@pytest.mark.parametrize(("check", "field"), [(check, field) for check, fields in NEEDS.items() for field in fields])
def test_each_datum_is_needed(check, field):
    assert site({field: REMOVE}).status(f"site.{check}") == "missing"


def test_light_snow_needs_only_the_ground_load_and_a_drift_needs_its_width():
    for ground, status in ((10, "pass"), (10.1, "missing")):
        assert site({"snow": {"ground": f"{ground} psf"}}).status("site.snow_data") == status
    assert site({"snow.drift": REMOVE}).status("site.snow_data") == "pass"
    assert site({"snow.drift": "20 psf"}).status("site.snow_data") == "missing"
    assert site({"snow.drift": "20 psf", "snow.drift_width": "8 ft"}).status("site.snow_data") == "pass"


def test_a_flood_hazard_needs_a_person():
    assert site({"flood_hazard": True}).open_checks() == {"site.flood_data": "review"}


@pytest.mark.parametrize(
    ("field", "value"),
    [("wind.speed", 115), ("wind.exposure", "A"), ("snow.ground", "-5 psf"), ("snow.thermal", ["cold"]),
     ("risk_category", "V"), ("seismic.R", 0), ("seismic.S_DS", "-0.1")],
)  # fmt: skip
def test_impossible_data_are_refused(field, value):
    assert field in refusal(changed(COMPLETE, {field: value}, under="site"))
