import random

import pytest
from pytest import approx

import kingpost
from kingpost.engine.evaluation import ancestors
from kingpost.mechanics.column import greatest_deflection, greatest_moment, greatest_shear
from kingpost.render.drawings import drawings
from support import REMOVE, ROOT, Result, changed, fixture, refusal
from support.wood import COLUMN, Column, design

EI = 1.6e6 * 1.5 * 5.5**3 / 12
EVERY = {"dead": 100, "live": 200, "roof_live": 300, "snow": 400, "wind": 500, "wind_uplift": 600, "seismic": 700}
REACTIONS = ("R_D", "R_L", "R_Lr", "R_S", "R_W", "R_Wu", "R_E")


def reactions(column):
    return [column[f"base.{name}"] for name in REACTIONS]


def stacked(upper, lower):
    both = design(lower)
    both["columns"]["U"] = changed(COLUMN, upper)
    return both


@pytest.mark.parametrize(("unit", "scale"), [("lb", 1), ("plf", 2)])
def test_each_type_of_load_takes_its_own_factor(unit, scale):
    column = Column({"spacing": "24 in", "axial": {name: f"{force} {unit}" for name, force in EVERY.items()}})
    expected = {"D": 100, "D+L": 300, "D+Lr": 400, "D+S": 500, "D+W": 600, "0.6D+Wu": -540, "D+E": 800}
    assert {case: column[f"P@{case}"] / scale for case in expected} == approx(expected)
    assert reactions(column) == approx([scale * force for force in (100, 200, 300, 400, 500, -600, 700)])
    assert (column["P_t@0.6D+Wu"], column["P_t@D"], column["base.R_L_min"]) == (approx(540 * scale), None, 0)


def test_an_axial_seismic_load_acts_both_ways():
    points = [{"axis": "strong", "at": "4 ft", "seismic": "-10 lb", "dead": "30 lb"}]
    column = Column({"axial": {"dead": "100 lb", "seismic": "-700 lb"}, "point_loads": points})
    assert (column["P@D+E"], column["P_t@0.6D+E"], column["M@D+E"]) == approx((800, 640, 40 * 24))


@pytest.mark.parametrize("name", ["columns/biaxial", "columns/built-up", "guide/example-5-6"])
def test_printed_formulas_give_the_printed_values(name):
    assert Result(fixture(name)).verdict == ("fail" if "biaxial" in name else "pass")


def test_own_weight_is_added_at_the_base_and_gives_no_relief_at_the_top():
    column = Column({"self_weight": REMOVE, "lumber.density": "36 pcf", "axial": {"wind_uplift": "100 lb"}})
    assert (column["P@D"], column["base.R_D"], column["P@0.6D+Wu"]) == approx((16.5, 16.5, 9.9 - 100))
    assert column["P_t@0.6D+Wu"] == 100


def test_reactions_are_carried_by_type():
    upper = {"axial": {name: f"{force} lb" for name, force in EVERY.items()}}
    column = Column(of=stacked(upper, {"axial": {"dead": "50 lb", "from": "U.base"}}))
    assert reactions(column) == approx([150, 200, 300, 400, 500, -600, 700])
    assert column["P@D+0.75L+0.75S"] == approx(600)
    assert "U.axial_snow.F" in {step.id for step in ancestors([column.check("compression@D+S")])}


@pytest.mark.parametrize(
    ("above", "below", "share"),
    [("16 in", "24 in", 1.5), ("24 in", "16 in", 2 / 3), (None, "24 in", 1), ("16 in", None, 1)],
)
def test_studs_carry_a_row_of_reactions(above, below, share):
    upper = {"use": "stud_wall", "spacing": above, "axial": {name: f"{-force} lb" for name, force in EVERY.items()}}
    upper["axial"]["wind_uplift"] = "600 lb"
    column = Column(of=stacked(upper, {"use": "stud_wall", "spacing": below, "axial": {"from": ["U.base"]}}))
    assert reactions(column) == approx([share * force for force in (-100, -200, -300, -400, -500, -600, 700)])
    assert column["base.R_L_min"] == approx(-200 * share)


def test_a_continuous_beam_can_lift_its_end_column():
    """Two equal spans give the end 3/8 of a span's dead load, and from -1/16 to 7/16 of its live load."""
    beam = {"use": "floor_girder", "lumber": COLUMN["lumber"], "spans": ["10 ft", "10 ft"], "self_weight": "included"}
    beams = {"B": beam | {"loads": {"dead": "10 plf", "live": "400 plf"}}}
    column = Column({"axial": {"from": "B.support_1"}}, beams=beams)
    assert (column["P@D+L"], column["P_t@D+L"], column["base.R_L_min"]) == approx((1787.5, 212.5, -250))


def test_wind_on_the_wall_acts_with_uplift_too():
    column = Column({"spacing": "16 in", "axial": {"wind_uplift": "500 lb"}, "lateral": {"wind": "-15 psf"}})
    assert (column["M@W"], column["M@Wu"], column["V@W"]) == approx((1920, 1920, 80))
    assert column.status("combined_tension@Wu") == "pass"


@pytest.mark.parametrize(("axis", "suffix"), [("strong", ""), ("weak", "_y")])
@pytest.mark.parametrize("ends", ["pinned", "cantilever"])
def test_lateral_loads_and_eccentricity(axis, suffix, ends):
    """Factored by a half: 1 lb/in, 40 lb at 36 in, and 500 lb at 2 in from the centre."""
    other = "weak" if axis == "strong" else "strong"
    tail = "" if axis == "strong" else "_weak"
    points = [{"at": "3 ft", "axis": axis, "live": "80 lb"}, {"at": "5 ft", "axis": other, "live": "999 lb"}]
    loads = {"lateral.live": "99 plf", "lateral_weak.live": "99 plf", f"lateral{tail}.live": "24 plf"}
    loads |= {"point_loads": points, f"eccentricity{tail}": "2 in", "ends": ends}
    column = Column(loads, combinations=["0.5L"])
    moments = {"pinned": (48 + 25) * 36 - 36**2 / 2, "cantilever": 96**2 / 2 + 40 * 36}
    shears = {"pinned": 48 + 25 + 1000 / 96, "cantilever": 96 + 40}
    assert (column[f"M{suffix}"], column[f"V{suffix}"]) == approx((moments[ends] + 1000, shears[ends]))


def test_uniform_load_on_the_weak_axis():
    column = Column({"lateral_weak.live": "-12 plf"})
    assert (column["M_y"], column["V_y"], column["M"], column["V"]) == approx((1152, 48, 0, 0))
    assert column["Delta"] == approx(5 * 96**4 / (384 * 1.6e6 * 1.546875))


@pytest.mark.parametrize("free_top", [False, True])
def test_solver_agrees_with_handbook_formulas_superposed(free_top):
    chance, length = random.Random(3), 100.0
    for _ in range(10):
        w, spots = chance.uniform(-2, 2), [float(chance.randint(1, 99)) for _ in range(3)]
        forces = [chance.uniform(-100, 100) for _ in spots]
        loads = list(zip(spots, forces, strict=True))

        def at(x, w=w, loads=loads):
            if free_top:
                moment = w * (length - x) ** 2 / 2 + sum(P * max(0, a - x) for a, P in loads)
                sag = w * x**2 * (6 * length**2 - 4 * length * x + x**2) / 24
                return moment, sag + sum(P * min(x, a) ** 2 * (3 * max(x, a) - min(x, a)) / 6 for a, P in loads)
            arms = [(P, min(x, a), length - max(x, a)) for a, P in loads]
            moment = w * x * (length - x) / 2 + sum(P * u * v / length for P, u, v in arms)
            sag = w * x * (length**3 - 2 * length * x**2 + x**3) / 24
            return moment, sag + sum(P * u * v * (length**2 - u**2 - v**2) / (6 * length) for P, u, v in arms)

        moments, sags = zip(*(at(step / 10) for step in range(1001)), strict=True)
        member = (length, w, spots, forces, free_top)
        assert greatest_moment(*member) == approx(max(map(abs, moments)), rel=1e-4)
        assert greatest_deflection(*member, 2.0) == approx(max(map(abs, sags)) / 2, rel=1e-4)
        slopes = [abs(moments[index + 1] - moments[index]) * 10 for index in range(1000)]
        assert greatest_shear(*member) == approx(max(slopes), abs=0.11)


WALL = {"use": "stud_wall", "lateral.wind": "120 plf"}
SAG = 5 * 10 * 96**4 / (384 * EI)


@pytest.mark.parametrize(
    ("standard", "action", "level", "share"),
    [
        ("NDS-2018", "wind", "asd", 1),
        ("NDS-2018", "wind", "strength", 0.6),
        ("NDS-2018", "seismic", "asd", 1),
        ("NDS-2018", "seismic", "strength", 0.7),
        ("IBC-2021", "wind", "asd", 0.7),
        ("IBC-2021", "wind", "strength", 0.42),
        ("IBC-2021", "seismic", "asd", 0),
        ("IBC-2021", "live", "strength", 1),
    ],
)
def test_share_of_the_load_for_deflection(standard, action, level, share):
    column = Column({"lateral": {action: "-120 plf", "dead": "500 plf"}}, standard, load_level=level)
    assert column["Delta"] == approx(share * SAG)


@pytest.mark.parametrize(
    ("changes", "sag"),
    [
        ({"point_loads": [{"axis": "strong", "at": "4 ft", "live": "100 lb"}]}, 100 * 96**3 / 48),
        ({"ends": "cantilever", "lateral": {"live": "12 plf", "snow": "6 plf"}}, 96**4 / 8),
    ],
)
def test_deflection_against_the_designs_own_limit(changes, sag):
    assert Column(changes | {"deflection_limit": 600}).ratio("deflection_stated") == approx(sag / EI / 0.16)


@pytest.mark.parametrize(
    ("finish", "divisor", "status", "limit"),
    [
        ("plaster", 359, "fail", 360),
        ("brittle", 241, "pass", 240),
        ("flexible", 119, "fail", 120),
        (None, 361, "pass", 360),
        (None, 359, "missing", None),
        (None, 121, "missing", None),
        (None, 119, "fail", 120),
    ],
)
def test_wall_deflection_limit_follows_the_finish(finish, divisor, status, limit):
    wind = 120 * (96 / divisor) / (0.7 * SAG)
    column = Column(WALL | {"finish": finish, "lateral.wind": f"{wind} plf"}, "IBC-2021")
    assert column.status("deflection_lateral") == status
    assert column.ratio("deflection_lateral") == approx(limit and limit / divisor)


@pytest.mark.parametrize("standard", ["IBC-2021", "RSDG-2000"])
@pytest.mark.parametrize(
    ("changes", "applies"), [({"lateral.wind": "1 plf"}, False), ({"use": "stud"}, False),
                             ({"lateral.wind": "1 plf", "finish": "brittle"}, True)],
)  # fmt: skip
def test_only_a_loaded_wall_has_a_deflection_limit(standard, changes, applies):
    column = Column(changes | {"lumber.values.E": "1.6e6 psi"}, standard)
    assert column.status("deflection_lateral") == ("pass" if applies else "not_applicable")
    assert column.status("deflection_stated") == "not_applicable"


def test_missing_loads_and_spacing_are_named():
    assert Column({"axial": REMOVE, "self_weight": "add"}).lacks("compression") == {"axial"}
    assert Column({"axial.live": "100 plf"}).lacks("compression") == {"spacing"}
    assert Column({"lateral.live": "10 psf"}).lacks("bending") == {"spacing"}


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"axial.from": "B9.support_1"}, "axial.from: 'B9.support_1' is not the mark"),
        ({"axial.from": "C.base"}, "in a loop"),
        ({"axial.from": ["U.base", "U.base"]}, "named twice"),
        ({"axial.live": "10 psf"}, "wrong kind of unit"),
        ({"axial.wind_uplift": "-10 lb"}, "negative"),
        ({"point_loads": [{"axis": "strong", "at": "9 ft", "live": "1 lb"}]}, "above the top"),
        ({"point_loads": [{"axis": "strong", "at": "2 ft"}]}, "has no force"),
        ({"unbraced.strong": "9 ft"}, "more than the height"),
        ({"lumber.flat": True, "lateral_weak.live": "1 plf"}, "broader than it is deep"),
    ],
)
def test_refusals(changes, words):
    assert words in refusal(design(changes))


def test_wind_needs_its_level():
    assert "not their level" in refusal(design(WALL, load_level=None))


def test_the_starter_passes():
    assert kingpost.check(ROOT / "rules/elements/column/starter.yaml")._evaluation.verdict == "pass"


def test_drawings_show_the_governing_loads():
    evaluation = kingpost.check(fixture("columns/biaxial"))._evaluation
    elevations, section = drawings(evaluation, "C1", "us")
    assert all(text in elevations.svg for text in ("900 lbf", "150 lbf", "3 ft", "D+S"))
    assert all(text in section.svg for text in ("b = 1.5 in", "2x4 Southern Pine No. 2"))
    assert drawings(Column({"height": REMOVE, "lumber": REMOVE}).evaluation, "C", "si") == []


@pytest.mark.parametrize(
    ("field", "axis", "M", "V"), [("lateral", "strong", "M", "V"), ("lateral_weak", "weak", "M_y", "V_y")]
)
@pytest.mark.parametrize("sign", [1, -1])
def test_a_lateral_earthquake_acts_both_ways(field, axis, M, V, sign):
    other = {"at": "2 ft", "axis": "weak" if axis == "strong" else "strong", "dead": "999 lb"}
    point = {"at": "4 ft", "axis": axis, "seismic": f"{sign * 100} lb", "dead": "50 lb"}
    loads = {field: {"dead": "30 plf", "seismic": f"{sign * 60} plf"}, "point_loads": [point, other]}
    pinned, free = Column(loads), Column(loads | {"ends": "cantilever"})
    assert (pinned[f"{M}@0.6D+E"], pinned[f"{V}@0.6D+E"]) == approx((78 * 96 + 130 * 24, 78 * 4 + 65))
    assert (free[f"{M}@0.6D+E"], free[f"{V}@0.6D+E"]) == approx((78 * 384 + 130 * 48, 78 * 8 + 130))


@pytest.mark.parametrize(
    ("uniform", "points", "reverses"),
    [
        (["seismic", "live"], [], True),
        ([], ["seismic", "live"], True),
        (["seismic", "wind"], ["seismic", "wind"], False),
        (["dead", "wind"], ["dead"], True),
        (["dead", "live"], ["dead"], False),
    ],
)
def test_only_wind_or_an_earthquake_beside_a_steady_load_is_reversed(uniform, points, reverses):
    at_middle = [{"axis": "strong", "at": "4 ft", name: "1 lb"} for name in points]
    assert Column({"lateral": dict.fromkeys(uniform, "1 plf"), "point_loads": at_middle})["reverses"] == reverses


@pytest.mark.parametrize(("axis", "M", "V"), [("strong", "M", "V"), ("weak", "M_y", "V_y")])
def test_each_axis_takes_only_its_own_loads(axis, M, V):
    field, across = ("lateral", "weak") if axis == "strong" else ("lateral_weak", "strong")
    other = {"at": "4 ft", "axis": across, "live": "50 lb"}
    free = Column({field: {"live": "12 plf"}, "ends": "cantilever"})
    assert (free[M], free[V]) == approx((96**2 / 2, 96))
    both = Column({"point_loads": [other, other | {"axis": axis, "live": "10 lb"}]})
    assert (both[M], both[V]) == approx((240, 5))
    unloaded = Column({"point_loads": [other], "eccentricity_weak": "1 in", "axial.live": "0 lb"})
    assert (unloaded[M], unloaded[V]) == (0, 0)


def test_deflection_under_one_force_and_under_none():
    assert Column({"point_loads": [{"axis": "strong", "at": "4 ft", "live": "100 lb"}]})["Delta"] == approx(
        100 * 96**3 / (48 * EI)
    )
    assert Column({"deflection_limit": 600}).status("deflection_stated") == "not_applicable"


@pytest.mark.parametrize(("tributary", "area"), [("30 ft^2", 30), ("5 ft", 10)])
def test_area_loads_act_over_the_tributary_area(tributary, area):
    axial = {name: f"{load / 10} psf" for name, load in EVERY.items()} | {"seismic": "-70 psf", "tributary": tributary}
    column = Column({"spacing": "24 in", "axial": axial})
    assert reactions(column) == approx([area * load for load in (10, 20, 30, 40, 50, -60, 70)])
