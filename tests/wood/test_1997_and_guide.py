"""NDS-1997, and the recommendations of the Guide's chapter 5 on top of it."""

import pytest
from pytest import approx

from support import changed, fixture
from support.wood import Column

VALUES = {"lumber.values": {"Fb": "900 psi", "Fv": "95 psi", "Fc": "1350 psi", "E": "1.6e6 psi"}}
FACES = {"panel": "3/8 in", "gypsum": "1/2 in", "nail_diameter": "0.131 in", "nail_spacing": "12 in"}
WALL = {"use": "stud_wall", "spacing": "16 in", "sheathing": FACES, "lateral.wind": "20 plf"}
GLULAM = {"lumber": {"product": "glulam", "b": "1.5 in", "d": "5.5 in"}} | VALUES
EVERY = {"axial": dict.fromkeys(["dead", "live", "roof_live", "snow", "wind", "wind_uplift", "seismic"], "100 lb")}


def guide(changes=None, **heading):
    return Column(VALUES | (changes or {}), "RSDG-2000", **heading)


def test_example_5_6():
    example = fixture("guide/example-5-6")
    wall = Column(of=example, mark="with_wind")
    assert (wall["F_cE1"], wall["F_b_adj@D+W"], wall["f_b@D+W"]) == approx((478.5, 1782, 1003.1), abs=0.05)
    assert wall["C_P@D+W"] == approx(0.354, abs=5e-4)
    assert wall.evaluation.verdict == "pass"
    assert Column(of=example, mark="gravity_only")["F_c_adj@D+S"] * 5.25 == approx(2176, abs=0.5)
    for force, status in ((859, "pass"), (861, "fail")):
        loaded = changed(example, {"columns.with_wind.axial.dead": f"{force} lb"})
        assert Column(of=loaded, mark="with_wind").status("combined_compression") == status


def test_example_5_8():
    column = Column(of=fixture("guide/example-5-8"), mark="C1")
    assert column["C_P@D+L"] == approx(0.4385, abs=5e-5)
    assert 4800 / column.ratio("compression") == approx(7104, abs=0.5)
    assert column.evaluation.verdict == "pass"


def test_1997_takes_no_values_from_todays_tables():
    assert Column({}, "NDS-1997").lacks("compression") == {"lumber.values.Fc", "lumber.values.E"}
    assert Column(VALUES | {"plate.species": "SPF"}, "NDS-1997").lacks("bearing") == {"plate.Fc_perp"}


@pytest.mark.parametrize(
    ("changes", "K_cE", "K_bE", "share"),
    [
        (VALUES, 0.3, 0.439, 1),
        (VALUES | {"lumber.grade": "1800f-1.6E"}, 0.418, 0.610, 1),
        (GLULAM | {"lumber.values.Ey": "1.2e6 psi"}, 0.418, 0.610, 0.75),
        (GLULAM | {"lumber.values.Ey": "1.8e6 psi", "lumber.product": "lvl"}, 0.418, 0.610, 1),
    ],
)
def test_1997_buckles_on_the_mean_modulus(changes, K_cE, K_bE, share):
    column = Column(changes | {"unbraced.weak": "30 in", "temperature": "120 degF"}, "NDS-1997")
    E = 1.6e6 * 0.9
    assert (column["F_cE1"], column["F_cE2"]) == approx((K_cE * E / (96 / 5.5) ** 2, K_cE * share * E / 400))
    assert column["F_bE"] == approx(K_bE * share * E / (2.06 * 30 * 5.5 / 2.25))


def test_1997_braced_throughout_has_no_buckling_value():
    column = Column(VALUES | {"unbraced.strong": "continuous"}, "NDS-1997")
    assert (column["F_cE1"], column["F_cE2"], column.status("combined_compression")) == (None, None, "pass")


@pytest.mark.parametrize(("incised", "expected"), [(True, (0.8, 0.95)), (False, (1, 1))])
def test_1997_reduces_incised_timbers(incised, expected):
    column = Column(VALUES | {"lumber.size": "6x6", "incised": incised}, "NDS-1997")
    assert (column["C_i"], column["C_i_E"]) == expected


@pytest.mark.parametrize(("changes", "C_H", "at_notch"), [({}, 2, 1.5), ({"lumber.size": "6x6"}, 2, 1), (GLULAM, 1, 1)])
def test_horizontal_shear_factor(changes, C_H, at_notch):
    column = guide(changes)
    assert (column["C_H"], column["C_H_notch"]) == (C_H, at_notch)


def test_shear_values_take_every_factor():
    hard = {"service": "wet", "temperature": "120 degF", "incised": True}
    column = guide({"axial": {"snow": "1 lb"}, "eccentricity_weak": "1 in", **hard})
    assert (column["F_v_adj"], column["F_vy_adj"]) == approx((95 * 1.15 * 0.97 * 0.7 * 0.8 * 2,) * 2)


@pytest.mark.parametrize(
    ("standard", "F_v", "status"),
    [("RSDG-2000", 180, "review"), ("RSDG-2000", 179, "pass"), ("NDS-1997", 180, "not_applicable")],
)
def test_todays_shear_value_is_not_doubled_in_silence(standard, F_v, status):
    assert Column(VALUES | {"lumber.values.Fv": f"{F_v} psi"}, standard).status("shear_value_edition") == status


@pytest.mark.parametrize("standard", ["NDS-1997", "NDS-2015", "NDS-2018", "IBC-2021"])
def test_the_guides_allowances_reach_no_other_design(standard):
    column = Column(VALUES | WALL | {"lumber.plies": 2, "K_e": 0.8, "overrides": {"C_D": 1.25}}, standard)
    assert (column["C_r"], column["F_v_adj"]) == (1.15, 95 * 1.25)
    assert column.reviews() == {"override_C_D", "buckling_length"}
    assert not any("0.3" in case for case in column.cases)


@pytest.mark.parametrize(("level", "W", "E"), [("asd", "", ""), ("strength", "0.6", "0.7")])
def test_the_guides_combinations(level, W, E):
    gravity = ["D", "D+L", "D+Lr", "D+S", "D+L+0.3Lr", "D+L+0.3S", "D+0.3L+Lr", "D+0.3L+S"]
    lateral = [f"D+{W}W", f"0.6D+{W}W", f"0.6D+{W}Wu", f"D+0.5L+{E}E+0.2S", f"0.6D+{E}E"]
    assert guide(EVERY, load_level=level).cases == gravity + lateral


@pytest.mark.parametrize(
    ("overrides", "expected"),
    [
        (None, [0.9, 1, 1.25, 1.15, 1.6, 1.6]),
        ({"C_D_live": 1.25, "C_D_snow": 1.2, "C_D_wind": 1.8}, [0.9, 1.25, 1.25, 1.2, 1.8, 1.8]),
    ],
)
def test_load_duration_is_chosen_inside_table_5_3(overrides, expected):
    column = guide(EVERY | {"overrides": overrides})
    assert [column[f"C_D@{case}"] for case in ("D", "D+L", "D+Lr", "D+S", "D+W", "0.6D+E")] == expected
    assert column.reviews() == {"uplift"}


def test_a_choice_outside_table_5_3_is_reviewed():
    beyond = {"C_D_live": 1.26, "C_D_snow": 1.26, "C_D_wind": 1.81}
    assert guide({"overrides": beyond}).reviews() == {f"override_{name}" for name in beyond}
    assert guide({"overrides": {"C_D": 1.25}}).reviews() == set()
    assert guide({"overrides": {"C_D": 1.25}, "axial.dead": "1 lb"}).reviews() == {"override_C_D"}


@pytest.mark.parametrize(
    ("changes", "least", "most"),
    [
        ({"lumber.size": "(2) 2x4"}, 1.1, 1.2),
        ({"lumber.size": "(3) 2x12"}, 1.2, 1.3),
        ({"lumber.size": "(4) 2x6"}, 1.3, 1.4),
        ({"lumber.size": "(2) 2x3"}, 1, 1),
        ({"lumber.size": "(3) 2x14"}, 1.15, 1.15),
        ({"lumber.size": "(2) 3x6"}, 1, 1),
        (GLULAM | {"lumber.plies": 2}, 1, 1),
        (WALL | {"sheathing": None, "lumber.plies": 2}, 1.15, 1.2),
        (WALL | {"sheathing": None, "lumber.plies": 3}, 1.2, 1.3),
        (WALL | {"lumber.size": "2x4"}, 1.5, 1.5),
        (WALL | {"lumber.size": "2x10"}, 1.2, 1.2),
        (WALL | {"lumber.size": "(4) 2x8"}, 1.3, 1.4),
        (WALL | {"lumber.size": "(2) 2x4"}, 1.5, 1.5),
        (WALL | {"sheathing.nail_spacing": "6 in"}, 1.35, 1.35 * 1.16),
        (WALL | {"sheathing.nail_spacing": "6.1 in", "sheathing.nail_diameter": "0.148 in"}, 1.35, 1.35),
        (WALL | {"sheathing.nail_diameter": "0.113 in"}, 1.35 * 113 / 131, 1.35 * 113 / 131),
        (WALL | {"sheathing.nail_diameter": "0.092 in"}, 1.15, 1.15),
    ],
)
def test_repetitive_member_factor_of_table_5_4(changes, least, most):
    assert guide(changes)["C_r"] == approx(least)
    assert guide(changes | {"overrides": {"C_r": most - 1e-9}}).reviews() == set()
    assert guide(changes | {"overrides": {"C_r": most + 0.001}}).reviews() == {"override_C_r"}


@pytest.mark.parametrize(
    "changes",
    [
        {"sheathing.panel": "0.37 in"},
        {"sheathing.gypsum": "0.49 in"},
        {"sheathing.nail_spacing": "12.1 in"},
        {"sheathing.panel": None},
        {"sheathing.gypsum": None},
        {"sheathing.nail_diameter": None},
        {"sheathing.nail_spacing": None},
        {"lumber.size": "2x12"},
        {"lumber.size": "3x6"},
        {"lumber.size": "2x2"},
        {"use": "column"},
    ],
)
def test_the_wall_factors_need_the_whole_assembly(changes):
    column = guide(WALL | changes)
    assert (column["C_r"], column["deflection_strong_wind.k_system"]) == (1 if "use" in changes else 1.15, None)


@pytest.mark.parametrize(
    ("changes", "level", "share"),
    [
        ({"lumber.size": "2x4"}, "asd", 0.75 * 0.7),
        ({}, "strength", 0.45 * 0.8),
        ({"lumber.size": "2x8"}, "asd", 0.75),
        ({"sheathing.nail_spacing": "6 in"}, "asd", 0.75 * 0.8 / 1.4),
        ({"sheathing.nail_spacing": "6.1 in"}, "asd", 0.75 * 0.8),
        ({"lumber.size": "2x4", "sheathing.nail_diameter": "0.08 in"}, "asd", 0.75 * 0.7 / 0.75),
        ({"sheathing.nail_diameter": "0.08 in"}, "asd", 0.75),
        ({"lateral": {"seismic": "20 plf"}}, "asd", 0.8),
    ],
)
def test_wall_deflection_of_tables_5_5_and_5_6(changes, level, share):
    column = guide(WALL | changes, load_level=level)
    sag = 5 * (20 / 12) * 96**4 / (384 * 1.6e6 * column["I"])
    assert column.ratio("deflection_lateral") == approx(share * sag / (96 / 180))


@pytest.mark.parametrize(
    ("changes", "status"),
    [(WALL | {"K_e": 0.8}, "pass"), (WALL | {"K_e": 0.79}, "review"), ({"K_e": 0.8}, "review"),
     (WALL | {"K_e": 0.8, "ends": "cantilever"}, "review")],
)  # fmt: skip
def test_sheathed_studs_may_take_a_shorter_buckling_length(changes, status):
    assert guide(changes).status("buckling_length") == status


def test_1997_has_no_tables_and_buckles_over_any_length():
    assert Column(standard="NDS-1997").lacks("compression") == {"lumber.values.Fc", "lumber.values.E"}
    column = guide({"unbraced": {"strong": "0.5 in", "weak": "0.5 in"}})
    assert (column["F_cE1"], column["F_cE2"]) == approx((0.3 * 1.6e6 * 121, 0.3 * 1.6e6 * 9))


def test_the_guides_system_factors_stop_at_its_sizes():
    def deep(inches):
        return {"lumber.size": None, "lumber.b": "1.5 in", "lumber.d": f"{inches} in"}

    assert guide(WALL | deep(9.5))["C_r"] == 1.15
    assert guide(deep(11.5) | {"lumber.plies": 2})["C_r"] == 1
    slight = guide({"lumber.values.Fv": "180 psi", "overrides": {"C_H": 1.05}})
    assert slight.status("shear_value_edition") == "review"
