"""Allowable unit shear by Table 6.8 of the Guide and by SDPWS, and the limits of each."""

import pytest
from pytest import approx

from support import REMOVE, Result, changed, fixture
from support.walls import note

GUIDE, SDPWS = "RSDG-2000", "SDPWS-2021"


def floor(standard, changes=None, **sheathing):
    design = changed(fixture("guide/example-6-4"), {"standards": [standard]})
    changes = {f"sheathing.{key}": value for key, value in sheathing.items()} | (changes or {})
    return Result(changed(design, {"load.seismic": "100 plf", **changes}, "diaphragms.floor"))


@pytest.mark.parametrize(
    ("grade", "thickness", "nail", "expected"),
    [
        ("Structural I", "5/16", "6d common", 165),
        ("Structural I", "3/8", "8d common", 185),
        ("Structural I", "15/32", "10d common", 285),
        ("Sheathing", "7/16", "8d common", 230),
        ("Sheathing", "15/32", "8d common", 240),
        ("Sheathing", "19/32", "10d common", 285),
        ("Sheathing", "0.46", "8d common", 230),
        ("Sheathing", "15/32", "10d common", 240),
        ("Structural I", "5/16", "8d common", 165),
        ("Structural I", "5/16", "10d common", 165),
        ("Sheathing", "15/32", "8d box", 240 * 0.8),
    ],
)
def test_table_6_8(grade, thickness, nail, expected):
    result = floor(GUIDE, grade=grade, thickness=f"{thickness} in", nail=nail, blocked=True)
    assert result.ratio("floor.diaphragm_shear", "wind") == approx(125 / expected)
    assert result.ratio("floor.diaphragm_shear", "seismic") == approx(62.5 / expected)


def test_the_guide_adjusts_for_species_and_nails():
    result = floor(GUIDE, {"framing.species": "Spruce-Pine-Fir"}, nail="8d pneumatic", nail_diameter="0.113 in")
    assert result.value("floor.v_allow") == approx(240 * 0.92 * 0.75)


@pytest.mark.parametrize(("standard", "tabulated"), [(GUIDE, 240), (SDPWS, 505 / 2)])
@pytest.mark.parametrize(("gravity", "factor"), [(0.55, 1), (0.43, 0.93)])
def test_the_species_factor_is_at_most_one(standard, tabulated, gravity, factor):
    result = floor(standard, {"framing.species": REMOVE, "framing.G": gravity})
    assert result.value("floor.v_allow", "wind") == approx(tabulated * factor)


def blocked(boundary, edge, **more):
    return {"blocked": True, "case": 1, "boundary_spacing": f"{boundary} in", "edge_spacing": f"{edge} in", **more}


def pneumatic(penny, diameter):
    return {"nail": f"{penny}d pneumatic", "nail_diameter": f"{diameter} in", "thickness": "15/32 in"}


@pytest.mark.parametrize(
    ("sheathing", "nominal"),
    [
        ({"case": 1}, 670),
        ({"case": 6}, 505),
        ({"thickness": "7/16 in", "case": 1}, 645),
        ({"grade": "Structural I", "nail": "10d common", "case": 1}, 800),
        ({"nail": "10d common", "thickness": "15/32 in"}, 530),
        ({"nail": "10d common", "thickness": "0.468 in"}, 475),
        ({"thickness": "3/8 in"}, 450),
        ({"thickness": "0.374 in"}, 310),
        ({"nail": "8d box"}, 350),
        (pneumatic(10, 0.148), 530),
        (pneumatic(10, 0.131), 505),
        (pneumatic(8, 0.148), 505),
        (pneumatic(8, 0.113), 350),
        (blocked(6, 6), 755),
        (blocked(5, 6), 755),
        (blocked(4, 6), 1010),
        (blocked(2.5, 4), 1485),
        (blocked(2.5, 4.1), 1010),
        (blocked(2, 3), 1680),
        (blocked(2, 3.1), 1485),
        ({"blocked": True, "edge_spacing": "4 in"}, 1010),
    ],
)
def test_the_sdpws_tables_are_never_read_upward(sheathing, nominal):
    result = floor(SDPWS, **sheathing)
    assert result.ratio("floor.diaphragm_shear", "wind") == approx(125 / (nominal / 2))
    assert result.ratio("floor.diaphragm_shear", "seismic") == approx(62.5 / (nominal / 2.8))


def test_wider_framing_and_the_species_count_under_seismic_load():
    result = floor(SDPWS, {"framing.thickness": "2.5 in", "framing.species": "Hem-Fir"}, **blocked(2, 2))
    assert result.value("floor.v_allow", "seismic") == approx(1890 * 0.93 / 2.8)


@pytest.mark.parametrize("nail", [{"nail": "6d box"}, pneumatic(8, 0.112)])
def test_a_nail_under_the_table_asks_for_a_tested_value(nail):
    result = floor(SDPWS, **nail)
    assert "sheathing.tested" in result.check("floor.nail_listed")["message"]
    assert result.status("floor.diaphragm_shear") == "blocked"


@pytest.mark.parametrize(
    ("standard", "holds", "breaks"),
    [
        (GUIDE, {"thickness": "7/16 in"}, {"thickness": "3/8 in"}),
        (GUIDE, pneumatic(10, 0.131), pneumatic(10, 0.13)),
        (SDPWS, {"thickness": "5/16 in"}, {"thickness": "0.31 in"}),
    ],
)
def test_sheathing_under_the_table_asks_for_a_tested_value(standard, holds, breaks):
    assert floor(standard, **holds).status("floor.nail_listed") == "pass"
    result = floor(standard, **breaks)
    assert "sheathing.tested" in result.check("floor.nail_listed")["message"]
    assert result.status("floor.diaphragm_shear") == "blocked"


@pytest.mark.parametrize(
    ("standard", "sheathing", "as_built"),
    [
        *((standard, {}, True) for standard in (GUIDE, SDPWS)),
        *((standard, {"thickness": "0.4698 in"}, False) for standard in (GUIDE, SDPWS)),
        *((standard, {"edge_spacing": "5.99895 in"}, False) for standard in (GUIDE, SDPWS)),
        (GUIDE, {"nail": "10d common"}, False),
        (SDPWS, {"nail": "8d box", "thickness": "3/8 in"}, False),
        (SDPWS, {"blocked": True, "edge_spacing": "4 in"}, True),
        (SDPWS, {"blocked": True, "edge_spacing": "5 in"}, False),
    ],
)
def test_the_check_says_when_it_takes_a_weaker_entry(standard, sheathing, as_built):
    result = floor(standard, **{"thickness": "15/32 in"} | sheathing)
    assert result.value("floor.table_entry") == ("as built" if as_built else "next weaker entry")
    assert ("next weaker entry" in note(result, "floor.diaphragm_shear")) != as_built
    assert result.ratio("floor.diaphragm_shear", "wind") == approx(125 / result.value("floor.v_allow", "wind"))


@pytest.mark.parametrize("standard", [GUIDE, SDPWS])
@pytest.mark.parametrize(("tested", "status"), [(125, "pass"), (124.9, "fail")])
def test_a_tested_value_needs_its_report_and_each_load(standard, tested, status):
    result = floor(standard, {"sheathing": {"tested": {"wind": f"{tested} plf"}}, "framing": REMOVE})
    assert result.status("floor.diaphragm_shear", "wind") == status
    assert result.status("floor.diaphragm_shear", "seismic") == "missing"
    assert result.status("floor.tested_diaphragm") == "review"
    assert result.status("floor.diaphragm_nailing") == "not_applicable"


def thick(nail, thickness):
    return {"sheathing.nail": f"{nail}d common", "sheathing.thickness": f"{thickness} in"}


def close(nail, spacing, framing=1.5):
    return {**thick(nail, 0.5), "sheathing.edge_spacing": f"{spacing} in", "framing.thickness": f"{framing} in"}


@pytest.mark.parametrize(
    ("standard", "check", "at_limit", "past"),
    [
        (GUIDE, "diaphragm_aspect_ratio", {"spans": "96 ft"}, {"spans": "96.1 ft"}),
        (SDPWS, "diaphragm_aspect_ratio", {"spans": "72 ft"}, {"spans": "72.1 ft"}),
        (SDPWS, "diaphragm_aspect_ratio", *({"spans": s, "sheathing.blocked": True} for s in ("96 ft", "96.1 ft"))),
        (GUIDE, "diaphragm_nailing", {}, {"sheathing.boundary_spacing": "6.1 in"}),
        (SDPWS, "diaphragm_nailing", {}, {"sheathing.boundary_spacing": "4 in", "sheathing.edge_spacing": "6.1 in"}),
        (GUIDE, "diaphragm_framing", {}, {"framing.spacing": "24.1 in"}),
        (GUIDE, "diaphragm_framing", {}, {"framing.thickness": "1.49 in"}),
        (SDPWS, "diaphragm_framing", {}, {"framing.thickness": "1.49 in"}),
        (SDPWS, "diaphragm_framing", close(8, 2.51), close(8, 2.5)),
        (SDPWS, "diaphragm_framing", close(10, 3.01), close(10, 3)),
        (SDPWS, "diaphragm_framing", close(10, 3, 2.5), close(10, 3, 2.49)),
        (GUIDE, "nail_penetration", thick(8, 1.065), thick(8, 1.07)),
        (SDPWS, "nail_penetration", thick(8, 1.125), thick(8, 1.13)),
    ],
)
def test_a_limit_that_fails_blocks_the_capacity(standard, check, at_limit, past):
    assert floor(standard, at_limit).status(f"floor.{check}") == "pass"
    result = floor(standard, past)
    assert result.status(f"floor.{check}") == "fail"
    assert result.status("floor.diaphragm_shear") == "blocked"


@pytest.mark.parametrize("standard", [GUIDE, SDPWS])
def test_nothing_of_the_sheathing_is_assumed(standard):
    result = floor(standard, {"sheathing": REMOVE})
    assert {result.status(f"floor.{name}") for name in ("diaphragm_shear", "diaphragm_nailing")} == {"missing"}


@pytest.mark.parametrize(
    ("length", "depth", "status"),
    [
        (6, 24, "not_applicable"),
        (6.1, 24, "pass"),
        (35, 24, "pass"),
        (35.1, 24, "fail"),
        (30, 20, "pass"),
        (30.1, 20, "fail"),
    ],
)
def test_a_cantilever_under_seismic_load(length, depth, status):
    changes = {"spans": "40 ft", "cantilevers.right": f"{length} ft", "depth": f"{depth} ft", "supports": REMOVE}
    result = floor(SDPWS, changes)
    assert result.status("floor.cantilever_length", "seismic") == status
    assert result.status("floor.cantilever_length", "wind") == "not_applicable"
    assert result.status("floor.cantilever_drift") == ("review" if length > 6 else "not_applicable")


@pytest.mark.parametrize("nail", ["6d common", "8d common", "10d common"])
def test_sdpws_gives_the_thinnest_panel_the_value_of_a_6d_nail(nail):
    result = floor(SDPWS, grade="Structural I", thickness="5/16 in", nail=nail)
    assert (result.value("floor.penny_row"), result.status("floor.nail_listed")) == (6, "pass")
