"""What a site asks of beams, columns and sheathing. The site has 30 psf of ground snow, and a 4:12 roof 20 ft wide."""

from math import atan, degrees, log10

import pytest
from pytest import approx

from support import REMOVE, refusal
from support.buildings import BEAM, CABIN, POST, STUDS, has, sides, sited, truss
from support.sites import HEADING, across, ridge_drift, velocity_pressure

SLOPE = degrees(atan(4 / 12))
Q_H = velocity_pressure(15)
BALANCED = 0.7 * 30
DRIFT = ridge_drift(30, 10, SLOPE)[0]
WIDE = {"site.building.width": "42 ft", "site.building.length": "60 ft"}
# Too steep for unbalanced snow. A cold roof sheds none of it below 37.5 degrees.
STEEP = {"site.building.roof.pitch": "8:12", "site.snow.thermal": "cold", "site.snow.flat_roof": REMOVE}
NO_CLADDING = {"site.wind.cladding": REMOVE}
# The middle zones, for members 10 ft long: an effective area of 100 / 3 square feet.
MID_ROOF = 0.6 * Q_H * (2 - 1.5 * log10(100 / 3 / 20) / log10(5) + 0.18)
TOWARD_ROOF = 0.6 * Q_H * (0.7 - 0.4 * log10(100 / 3 / 2) / log10(50) + 0.18)
MID_WALL = 0.6 * Q_H * (1.1 - 0.3 * log10(100 / 3 / 10) / log10(50) + 0.18)
MID_STUD = 0.6 * Q_H * (1.1 - 0.3 * log10(float(STUDS["height"].split()[0]) ** 2 / 30) / log10(50) + 0.18)
WORST_ROOF = 0.6 * Q_H * (3.6 - 1.8 * log10(100 / 3 / 10) + 0.18)
ROOF = {"dead": "10 psf", "snow": "site", "roof_live": "site", "wind_uplift": "site"}


def beam(use, loads=None, changes=None, **fields):
    width = {"spacing": "24 in"} if use in ("rafter", "floor_joist", "ceiling_joist", "purlin", "girt") else {}
    member = BEAM | {"use": use} | (width or {"tributary": "6 ft"}) | ({"loads": loads} if loads else {})
    return sited(changes, beams={"B": member | fields})


def column(axial=None, changes=None, base=POST, **fields):
    return sited(changes, columns={"C": base | ({"axial": axial} if axial else {}) | fields})


def trusses(left, right=None, changes=None, **fields):
    fields = {"spacing": "24 in", "spans": ["20 ft"], "pitch": "4:12"} | fields
    return sited(changes, beams={"B": truss(left, right or left, **fields)})


def leeward_reaction(width):
    """Of a truss from eave to eave under unbalanced snow, by moments about its windward end, per area of half."""
    half, (drift, reach) = width / 2, ridge_drift(30, width / 2, SLOPE)
    reach = min(reach, half)
    moment = 0.3 * BALANCED * half * half / 2 + BALANCED * half * 1.5 * half + drift * reach * (half + reach / 2)
    return moment / width / half


def test_a_rafter_takes_each_load_from_the_site():
    result = beam("rafter", ROOF | {"wind": "site"})
    loads = {name: result.value(f"B.site_{name}.q_site") for name in ("snow", "roof_live", "wind", "wind_uplift")}
    assert loads == approx({"snow": 30, "roof_live": 20, "wind": 11, "wind_uplift": WORST_ROOF})
    reactions = [result.value(f"B.support_1.R_{symbol}") for symbol in ("S", "Lr", "W", "Wu")]
    assert reactions == approx([300, 200, 110, -10 * WORST_ROOF])


def test_a_load_from_the_site_follows_a_tapering_width():
    load = {"snow": "site", "tributary": "2 ft", "at_end": {"tributary": "8 ft"}}
    result = beam("roof_beam", {"dead": "10 psf"}, STEEP, line_loads=[load])
    reactions = [result.value(f"B.support_{number}.R_S") for number in (1, 2)]
    assert reactions == approx([1.1 * BALANCED * (10 + 10), 1.1 * BALANCED * (10 + 20)])


@pytest.mark.parametrize(
    ("use", "changes", "expected"),
    [
        ("rafter", {"site.building.width": "40 ft"}, 30),
        ("rafter", WIDE, BALANCED + ridge_drift(30, 21, SLOPE)[0]),
        ("purlin", {}, BALANCED + DRIFT),
        ("purlin", {"site.snow.ground": "200 psf", "site.building.width": "40 ft"}, 200),
        ("purlin", {"site.snow.ground": "200 psf"} | WIDE, 140 + ridge_drift(200, 21, SLOPE)[0]),
        ("ridge_beam", {}, (1.3 * BALANCED + DRIFT) / 2),
        ("rafter", STEEP, 1.1 * BALANCED),
        ("rafter", STEEP | {"site.snow.drift": "15 psf"}, 1.1 * BALANCED + 15),
        ("rafter", {"site.snow.drift": "15 psf"}, BALANCED + 15),
    ],
)
def test_the_snow_on_a_member_covers_its_worst_place(use, changes, expected):
    assert beam(use, {"snow": "site"}, changes).value("B.site_snow.q_site") == approx(expected)


@pytest.mark.parametrize(("ground", "width"), [(30, 20), (100, 40), (100, 42)])
def test_a_ridge_beam_takes_the_mean_of_the_two_slopes(ground, width):
    # A windswept roof has little balanced snow, so the load on rafters alone can govern.
    changes = {"site.snow.ground": f"{ground} psf", "site.building.width": f"{width} ft"}
    changes |= {"site.snow.terrain": "above_tree_line", "site.snow.roof_exposure": "full"}
    result = beam("ridge_beam", {"snow": "site"}, changes | {"site.snow.flat_roof": REMOVE})
    slopes = 1.3 * 0.7 * 0.7 * ground + ridge_drift(ground, width / 2, SLOPE)[0]
    assert result.value("B.site_roof.p_uneven") == approx(max(slopes, ground if width <= 40 else 0) / 2)


@pytest.mark.parametrize("width", [12, 42])
def test_a_truss_takes_the_leeward_reaction_of_unbalanced_snow(width):
    result = trusses({"snow": "600 lb"}, changes={"site.building.width": f"{width} ft"})
    assert result.value("B.site_roof.p_uneven") == approx(leeward_reaction(width))


@pytest.mark.parametrize(
    ("fields", "changes", "expected"),
    [({"pitch": "12:12"}, {}, 45), ({}, {}, SLOPE), ({}, {"site.building": REMOVE}, 0)],
)
def test_the_slope_is_the_members_or_else_the_buildings(fields, changes, expected):
    assert beam("rafter", ROOF, changes, **fields).value("B.site_roof.theta_roof") == approx(expected)


def test_roof_live_load_is_reduced_for_the_area_carried():
    result = beam("roof_beam", {"roof_live": "18 psf"}, {"site.roof_live": REMOVE}, tributary="30 ft")
    assert sides(result, "B.site_roof_live.stated_load") == approx((20 * (1.2 - 0.3), 18))


@pytest.mark.parametrize(
    ("use", "loads", "changes", "least", "statuses"),
    [
        ("rafter", {"snow": "30 psf"}, {}, 30, ("pass", "not_applicable")),
        ("rafter", {"snow": "59 plf"}, {}, 30, ("fail", "not_applicable")),
        ("rafter", {"snow": "21 psf"}, {"site.building.width": "40 ft"}, 30, ("fail", "not_applicable")),
        ("rafter", {"snow": "20 psf"}, {}, BALANCED, ("fail", "not_applicable")),
        ("rafter", {"snow": "21 psf"}, WIDE, BALANCED, ("pass", "review")),
        ("rafter", {"snow": "23.1 psf"}, STEEP, 1.1 * BALANCED, ("pass", "not_applicable")),
        ("purlin", {"snow": "21 psf"}, {}, BALANCED, ("pass", "review")),
        ("purlin", {"snow": "22 psf"}, {"site.snow.roof": "25 psf"}, 25, ("fail", "not_applicable")),
        ("rafter", {"roof_live": "20 psf"}, {}, 20, ("pass", "not_applicable")),
        ("rafter", {"roof_live": "19 psf"}, {}, 20, ("fail", "not_applicable")),
        ("rafter", {"roof_live": "20 psf"}, {"site.roof_live": "25 psf"}, 20, ("pass", "review")),
        ("rafter", {"wind_uplift": "-42 psf"}, {}, MID_ROOF, ("pass", "not_applicable")),
        ("rafter", {"wind_uplift": "-78 plf"}, {}, MID_ROOF, ("pass", "review")),
        ("rafter", {"wind_uplift": "-48 plf"}, {}, MID_ROOF, ("fail", "not_applicable")),
        ("rafter", {"wind": "10 psf"}, {}, max(TOWARD_ROOF, 9.6), ("pass", "review")),
        ("rafter", {"wind": "10 psf"}, NO_CLADDING, 0.6 * 16, ("pass", "not_applicable")),
        ("rafter", {"wind_uplift": "12 psf"}, NO_CLADDING, MID_ROOF, ("fail", "not_applicable")),
        ("roof_beam", {"wind": "1 psf"}, {}, 0, ("pass", "review")),
        ("roof_beam", {"wind_uplift": "20 psf"}, {}, 0.6 * Q_H * 0.71, ("pass", "review")),
        ("roof_beam", {"wind_uplift": "9 psf"}, {}, 0.6 * Q_H * 0.71, ("fail", "not_applicable")),
        ("floor_joist", {"live": "40 psf"}, {}, 40, ("pass", "not_applicable")),
        ("floor_joist", {"live": "30 psf"}, {}, 40, ("fail", "not_applicable")),
        ("floor_girder", {"live": "180 plf"}, {}, 40, ("fail", "not_applicable")),
        ("header", {"live": "10 psf"}, {}, 0, ("pass", "review")),
    ],
)
def test_a_stated_load_is_compared_with_the_sites(use, loads, changes, least, statuses):
    result, demand = beam(use, loads, changes), f"B.site_{next(iter(loads))}"
    assert (result.status(f"{demand}.stated_load"), result.status(f"{demand}.lighter_load")) == statuses
    assert sides(result, f"{demand}.stated_load")[0] == approx(least)


@pytest.mark.parametrize(("stated", "least"), [(19, 20), (20, 20)])
def test_a_low_slope_takes_the_minimum_snow_load(stated, least):
    changes = {"site.snow.ground": "20 psf", "site.snow.flat_roof": REMOVE, "site.building.roof.pitch": "1:12"}
    assert sides(beam("purlin", {"snow": f"{stated} psf"}, changes), "B.site_snow.stated_load") == (least, stated)


def test_each_comparison_cites_the_clause_of_its_load():
    loads = {"snow": "21 psf", "roof_live": "20 psf", "live": "40 psf", "wind_uplift": "40 psf"}
    result, low = beam("header", loads), beam("header", {"snow": "20 psf"})
    clauses = [result.check(f"B.site_{name}.stated_load")["citation"]["clause"] for name in loads]
    assert [*clauses, low.check("B.site_snow.stated_load")["citation"]["clause"]] == [
        "7.6.1",
        "4.8.2",
        "4.3.1",
        "30.3",
        "7.4",
    ]


def test_a_named_calculation_allows_a_lighter_floor_load():
    result = beam("floor_joist", {"live": "30 psf"}, evidence={"lighter_load": "Bedrooms, page 4"})
    assert [result.status(f"B.site_live.{name}") for name in ("stated_load", "lighter_load")] == ["pass", "pass"]


@pytest.mark.parametrize(
    ("use", "stated", "status"),
    [
        ("floor_joist", "none", "review"),
        ("floor_joist", "29.5 psf", "review"),
        ("floor_joist", "30 psf", "not_applicable"),
        ("floor_joist", None, "not_applicable"),
        ("header", "20 psf", "not_applicable"),
    ],
)
def test_a_floor_load_below_a_bedrooms_is_questioned(use, stated, status):
    result = beam(use, {"live": "site", "snow": "site"}, {"site.floor_live": stated})
    assert result.status("B.site_live.floor_use") == status
    assert not has(result, "B.site_snow.floor_use")


@pytest.mark.parametrize(("steeper", "status"), [(1, "not_applicable"), (1.05, "review")])
def test_a_member_that_is_steeper_than_the_building_is_questioned(steeper, status):
    result = beam("rafter", ROOF, {"site.building.roof.pitch": "20 deg"}, pitch=f"{20 + steeper} deg")
    assert result.status("B.site_roof.roof_slope") == status
    assert not has(beam("rafter", ROOF), "B.site_roof.roof_slope")
    assert not has(beam("rafter", ROOF, {"site.building": REMOVE}, pitch="6:12"), "B.site_roof.roof_slope")


def test_a_joist_that_carries_less_than_its_spacing_is_questioned():
    assert beam("floor_joist", {"live": "site"}, tributary="12 in").status("B.site_live.stated_loads") == "review"


def test_the_attic_load_of_a_ceiling_joist_is_not_a_floor_load():
    assert not has(beam("ceiling_joist", {"live": "10 psf"}), "B.site_live.stated_load")


@pytest.mark.parametrize(
    ("base", "changes", "least"),
    [
        (STUDS, {}, MID_STUD),
        (STUDS, NO_CLADDING, MID_STUD),
        (STUDS, NO_CLADDING | {"site.wind.speed": "80 mph"}, 0.6 * 16),
        (STUDS, NO_CLADDING | {"site.wind.speed": "80 mph", "load_level": "strength"}, 16),
        (POST | {"spacing": "24 in"}, {}, 0.6 * Q_H * (across("1", SLOPE) + 0.18)),
    ],
)
def test_wind_on_a_wall_is_compared_as_a_pressure(base, changes, least):
    result = column(None, changes, base, lateral={"wind": "-30 plf"})
    assert sides(result, "C.site_wall_wind.stated_load") == approx((least, 15))


def test_a_girt_takes_the_lesser_of_its_pressure_and_its_suction():
    result = beam("girt", {"wind": "25 psf", "wind_uplift": "20 psf"})
    assert sides(result, "B.site_wall_wind.stated_load") == approx((MID_WALL, 20))


def test_loads_on_one_surface_add_up_and_those_on_another_stand_alone():
    layers = [{"snow": "12 psf"}, {"snow": "5 psf", "start": "6 ft"}]
    assert beam("rafter", {"snow": "20 psf"}, line_loads=layers).value("B.site_snow.q_stated") == approx(32)
    for other in (15, 35):
        beside = [*layers, {"snow": f"{other} psf", "tributary": "3 ft"}, {"snow": "50 psf", "tributary": "1 ft"}]
        result = beam("rafter", {"snow": "20 psf"}, line_loads=beside)
        assert result.value("B.site_snow.q_stated") == approx(min(32, other))


@pytest.mark.parametrize(("start", "status"), [("4 ft", "not_applicable"), ("5 ft", "review")])
def test_a_load_that_leaves_part_of_a_rafter_bare_is_questioned(start, status):
    pieces = [{"snow": "site", "end": "4 ft"}, {"snow": "30 psf", "start": start}]
    assert beam("rafter", {"dead": "10 psf"}, line_loads=pieces).status("B.site_snow.stated_loads") == status


@pytest.mark.parametrize("load", ["snow", "live"])
def test_a_force_with_no_area_needs_its_calculation(load):
    assert column({load: "2000 lb"}).status(f"C.site_{load}.stated_loads") == "review"
    assert (
        column({load: "2000 lb"}, evidence={"stated_loads": "Page 2"}).status(f"C.site_{load}.stated_loads") == "pass"
    )


@pytest.mark.parametrize(
    ("base", "axial", "pressure"),
    [
        (POST, {"snow": "2000 lb", "tributary": "80 ft^2"}, 25),
        (POST, {"snow": "-2000 lb", "tributary": "80 ft^2"}, -25),
        (STUDS, {"snow": "250 plf", "tributary": "10 ft"}, 25),
        (STUDS, {"snow": "500 lb", "tributary": "10 ft"}, 25),
        (STUDS, {"snow": "-25 psf", "tributary": "10 ft"}, -25),
    ],
)
def test_a_columns_load_is_compared_over_its_area(base, axial, pressure):
    result = column(axial, base=base)
    assert result.value("C.site_snow.q_stated") == approx(pressure)
    assert result.status("C.site_snow.stated_load") == ("pass" if pressure > 0 else "fail")


def test_a_stud_takes_its_loads_from_the_site():
    axial = {"live": "site", "wind_uplift": "site", "tributary": "5 ft"}
    result = column(axial, base=STUDS, lateral={"wind": "site"})
    assert [result.value(f"C.base.R_{symbol}") for symbol in ("L", "Wu")] == approx([400, -400])
    assert result.value("C.lateral_wind.w") == approx(46)
    assert not has(result, "C.lateral_wind.F")
    assert not has(result, "C.axial_live.w")


@pytest.mark.parametrize(("level", "factor", "pitch"), [("asd", 0.6, 4), ("strength", 1, 12)])
def test_the_uplift_of_a_truss_lies_between_the_mean_and_the_end_zone(level, factor, pitch):
    changes = NO_CLADDING | {"load_level": level, "site.building.roof.pitch": f"{pitch}:12"}
    result = trusses({"wind": f"{-400 * factor} lb"}, changes=changes)
    far = min(across("3E", degrees(atan(pitch / 12))), -0.53)
    assert result.value("B.site_wind_uplift.q_site") == approx(factor * Q_H * (0.18 + (3 * 1.07 - far) / 4))
    assert sides(result, "B.site_wind_uplift.stated_load") == approx((factor * Q_H * 0.71, 20 * factor))
    assert result.status("B.site_wind_uplift.lighter_load") == "review"


def test_only_the_main_system_takes_the_envelopes_uplift():
    rafter, girder = beam("rafter", ROOF), beam("roof_beam", ROOF)
    assert not has(rafter, "B.site_wind_uplift.p_uplift_mean")
    assert not has(girder, "B.site_snow.p_uplift_mean")
    assert not has(girder, "B.site_wind_uplift.p_uplift_end")
    assert not has(trusses({"snow": "600 lb"}), "B.site_snow.p_uplift_end")


def test_each_end_of_a_truss_takes_its_half():
    assert trusses({"snow": "900 lb"}, {"snow": "300 lb"}).status("B.site_snow.stated_load") == "fail"
    check = trusses({"snow": "1200 lb"}, {"dead": "300 lb"}).check("B.site_snow.site_load")
    assert (check["status"], check["missing"]) == ("missing", ["beams.B.reactions[2].snow"])


def test_a_truss_on_three_supports_is_compared_by_their_sum():
    reactions = [{"snow": f"{force} lb"} for force in (200, 600, 200)]
    result = sited(beams={"B": truss(*reactions, spacing="24 in", spans=["10 ft", "10 ft"])})
    assert result.value("B.site_snow.q_stated") == approx(25)


def test_a_floor_truss_is_compared_with_the_floor_load():
    result = sited(beams={"B": truss({"live": "600 lb"}, {"live": "600 lb"}, spacing="24 in", spans=["20 ft"])})
    assert sides(result, "B.site_live.stated_load") == approx((40, 30))
    assert not has(result, "B.site_snow.site_load")


@pytest.mark.parametrize(
    ("use", "loads", "changes", "load", "status"),
    [
        ("rafter", {"dead": "10 psf"}, {}, "snow", "missing"),
        ("rafter", {"dead": "10 psf"}, {"site.snow.ground": "none"}, "snow", "pass"),
        ("rafter", {"dead": "10 psf"}, {}, "roof_live", "missing"),
        ("rafter", {"snow": "site"}, {}, "roof_live", "pass"),
        (
            "rafter",
            {"snow": "site"},
            {"site.snow.ground": "20 psf", "site.snow.flat_roof": REMOVE},
            "roof_live",
            "missing",
        ),
        (
            "rafter",
            {"snow": "site"},
            {"site.snow.ground": "20 psf", "site.snow.flat_roof": REMOVE, "site.building.roof.pitch": "1:12"},
            "roof_live",
            "pass",
        ),
        ("rafter", {"snow": "site"}, {}, "wind_uplift", "missing"),
        ("header", {"snow": "site"}, {}, "wind_uplift", "missing"),
        ("rafter", ROOF, {}, "wind_uplift", "not_applicable"),
        ("girt", {"dead": "3 psf"}, {}, "wall_wind", "missing"),
        ("floor_girder", {"dead": "10 psf"}, {}, "live", "missing"),
        ("floor_joist", {"dead": "10 psf"}, {"site.floor_live": "none"}, "live", "missing"),
    ],
)
def test_a_member_must_take_the_loads_of_its_use(use, loads, changes, load, status):
    assert beam(use, loads, changes).status(f"B.site_{load}.site_load") == status


def test_a_post_under_an_area_of_roof_must_take_its_uplift():
    check = column({"snow": "site", "tributary": "80 ft^2"}).check("C.site_wind_uplift.site_load")
    assert (check["status"], check["missing"]) == ("missing", ["columns.C.axial.wind_uplift"])


def test_sheathing_is_compared_too():
    panel = {"use": "roof", "span_rating": "32/16", "spacing": "24 in", "loads": {"snow": "20 psf"}}
    result = sited(sheathing={"P": panel})
    assert [result.status(f"P.site_{name}") for name in ("snow.stated_load", "wind_uplift.site_load")] == [
        "fail",
        "missing",
    ]


@pytest.mark.parametrize(
    ("loads", "field"),
    [
        ({"snow": "30 psf"}, "site.snow.thermal"),
        ({"snow": "30 psf"}, "site.building"),
        ({"live": "site"}, "site.floor_live"),
    ],
)
def test_what_the_site_leaves_out_is_asked_for(loads, field):
    result = beam("rafter", loads, {field: REMOVE})
    check = result.check("B.site_snow.stated_load" if "snow" in loads else "B.bending")
    assert (check["status"], field in check["missing"]) == ("missing", True)


def test_the_word_site_needs_a_site():
    design = HEADING | {"beams": {"B": BEAM | {"loads": {"snow": "site"}}}}
    assert "beams.B.loads.snow: The design has no site" in refusal(design)


def test_a_mark_that_the_site_needs_is_reserved():
    design = CABIN | {"connections": {"load_path": CABIN["connections"]["ties"]}}
    assert "reserved" in refusal(design)
