import math
import random

import pytest
from pytest import approx

from kingpost.mechanics.cubic import positive_root
from support import REMOVE, refusal
from support.foundations import POLE, POST, design_of, founded

COLLAR = {"collar": {"diameter": "2 ft", "thickness": "1 ft"}}
FOOTING = {"footing": {"diameter": "3 ft", "thickness": "6 in"}}
ATTACHED = FOOTING | {"footing.attached": True}
STATED = {"evidence.stated_capacity": "Calculation C-2"}
ROUND_2, ROUND_3, SECTION = math.pi, 2.25 * math.pi, 1 / 3


def free_depth(P, h, S_1, b):
    A = 2.34 * P / (S_1 * b)
    return 0.5 * A * (1 + math.sqrt(1 + 4.36 * h / A))


def test_worked_example():
    result = founded(POLE)
    assert (result.value("F.d_req"), result.value("F.d_least")) == approx((4.19, 4.49), abs=0.005)
    assert result.ratio("F.embedment") == approx(free_depth(700, 6, 500, 2) / 5)
    assert result.open_checks() == {"F.treatment": "review", "F.frost": "missing", "F.carries_something": "missing"}


@pytest.mark.parametrize(
    ("changes", "S_1", "b"),
    [
        ({"isolated": REMOVE, "constrained": REMOVE}, 250, 2),
        ({"lateral": {"seismic": "700 lb", "height": "6 ft"}}, 500, 2),
        ({"lateral": {"dead": "700 lb", "height": "6 ft"}}, 250, 2),
        ({"soil": {"report": "GEO-12", "lateral": "180 psf/ft"}}, 300, 2),
        ({"depth": "15 ft"}, 1200, 2),
        ({"diameter": REMOVE, "side": "2 ft"}, 500, math.sqrt(8)),
        ({"diameter": REMOVE, "post": POST["post"]}, 500, 10 / 12),
        ({"post": POST["post"]}, 500, 2),
        *(({"soil.class": n}, S * 10 / 3, 2) for n, S in ((1, 1200), (2, 400), (3, 200), (5, 100))),
    ],
)
def test_depth_of_a_free_post(changes, S_1, b):
    assert founded(POLE, changes).value("F.d_req") == approx(free_depth(700, 6, S_1, b))


@pytest.mark.parametrize(("depth", "S_3"), [(5, 1500), (15, 3600)])
def test_depth_of_a_constrained_post(depth, S_3):
    result = founded(POLE, {"constrained": True, "depth": f"{depth} ft"})
    assert result.ratio("F.embedment") == approx(math.sqrt(4.25 * 4200 / (S_3 * 2)) / depth)


@pytest.mark.parametrize("constrained", [False, True])
@pytest.mark.parametrize(("force", "height"), [(700, 6), (700, 0.5), (30000, 20)])
def test_least_depth_is_where_the_check_turns(constrained, force, height):
    changes = {"constrained": constrained, "lateral": {"wind": f"{force} lb", "height": f"{height} ft"}}
    least = founded(POLE, changes).value("F.d_least")
    assert (least > 12) == (force == 30000)
    statuses = [founded(POLE, changes | {"depth": f"{least * k} ft"}).status("F.embedment") for k in (0.99999, 1.00001)]
    assert statuses == ["fail", "pass"]


def test_cubic_root():
    draw = random.Random(6)
    for _ in range(200):
        linear, constant = (draw.choice([0, 10 ** draw.uniform(-6, 9)]) for _ in range(2))
        x = positive_root(linear, constant)
        assert x**3 == approx(linear * x + constant, rel=1e-12) and (x > 0) == (linear + constant > 0)
    with pytest.raises(ValueError, match="negative"):
        positive_root(-1, 1)


@pytest.mark.parametrize("field", ["depth", "diameter", "soil", "lateral.height", "lateral"])
def test_missing_input_is_named(field):
    check = founded(POLE, {field: REMOVE}).check("F.embedment")
    assert check["status"] == "missing" and field in check["message"]


@pytest.mark.parametrize(
    ("changes", "status"),
    [
        ({}, "review"),
        ({"evidence": {"braced_post": "Calculation C-4"}}, "pass"),
        ({"constrained": True}, "not_applicable"),
        ({"capacity": {"moment": "9000 lb*ft"}}, "not_applicable"),
    ],
)
def test_post_held_by_a_diaphragm_and_no_slab(changes, status):
    assert founded(POLE, changes | {"braced": True}).status("F.braced_post") == status


@pytest.mark.parametrize(
    ("base", "field", "limit", "unit", "check"),
    [
        (POLE, "moment", 4200, "lb*ft", "embedment"),
        (POLE, "shear", 700, "lb", "embedment_shear"),
        (POLE, "splice_moment", 4200, "lb*ft", "splice"),
        (POST, "bearing", 2500, "lb", "soil_bearing"),
        (POST, "uplift", 600, "lb", "uplift"),
    ],
)
def test_stated_capacity(base, field, limit, unit, check):
    enough = founded(base, {f"capacity.{field}": f"{limit} {unit}"})
    assert (enough.status(f"F.{check}"), enough.ratio(f"F.{check}")) == ("pass", approx(1))
    assert enough.status("F.stated_capacity") == "review"
    short = founded(base, STATED | {f"capacity.{field}": f"{limit - 1} {unit}"})
    assert (short.status(f"F.{check}"), short.status("F.stated_capacity")) == ("fail", "pass")


def test_stated_moment_needs_a_stated_shear():
    assert founded(POLE, {"capacity.moment": "9000 lb*ft"}).status("F.embedment_shear") == "missing"


@pytest.mark.parametrize("stated", [{"bearing": "3000 psf"}, {"lateral": "200 psf/ft"}, {"friction": 0.4}])
def test_stated_soil_values_need_a_report(stated):
    assert founded(POLE, {"soil": stated}).status("F.soil_report") == "missing"
    assert founded(POLE, {"soil": stated | {"report": "GEO-12"}}).status("F.soil_report") == "pass"


@pytest.mark.parametrize(
    ("changes", "area", "concrete"),
    [
        ({}, SECTION, 0),
        ({"side": "2 ft"}, 4, 16),
        ({"diameter": "2 ft"}, ROUND_2, 4 * ROUND_2),
        (COLLAR, ROUND_2, ROUND_2),
        (COLLAR | {"diameter": "1 ft"}, ROUND_2, ROUND_2 * 1.75),
        (COLLAR | FOOTING | {"diameter": "3 ft"}, ROUND_3, ROUND_3 * 4.5),
        (COLLAR | FOOTING, ROUND_3, ROUND_2 + ROUND_3 / 2),
    ],
)
def test_bearing_under_a_post(changes, area, concrete):
    assert founded(POST, changes).ratio("F.soil_bearing") == approx((2500 + 150 * concrete) / area / 2000)


@pytest.mark.parametrize(
    ("changes", "concrete", "soil"),
    [
        (COLLAR, ROUND_2 - SECTION, 3 * (ROUND_2 - SECTION)),
        (COLLAR | FOOTING, ROUND_2 - SECTION, 3 * (ROUND_2 - SECTION)),
        (COLLAR | {"soil.weight": REMOVE}, ROUND_2 - SECTION, 0),
        (ATTACHED, ROUND_3 / 2, 4 * (ROUND_3 - SECTION)),
        (COLLAR | ATTACHED, ROUND_2 - SECTION + ROUND_3 / 2, 3 * (ROUND_3 - SECTION) + ROUND_3 - ROUND_2),
        (COLLAR | ATTACHED | {"footing.diameter": "1 ft"}, 1.125 * ROUND_2 - SECTION, 3 * (ROUND_2 - SECTION)),
    ],
)
def test_uplift_against_concrete_and_soil(changes, concrete, soil):
    result = founded(POST, changes)
    assert result.ratio("F.uplift", "0.6D+Wu") == approx(600 / (0.6 * (150 * concrete + 100 * soil)))
    assert result.ratio("F.uplift", "D+Wu") == approx(400 / (150 * concrete + 100 * soil))
    assert result.status("F.uplift", "D+S") == "not_applicable"


def test_loose_footing_holds_nothing_down():
    assert founded(POST, FOOTING | {"footing.thickness": "8 in"}).open_checks() == {"F.uplift": "fail"}


def test_frost_is_checked():
    assert [founded(POLE, {"frost_depth": d}).status("F.frost") for d in ("5 ft", "61 in")] == ["pass", "fail"]


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"width": "2 ft"}, "takes no width"),
        ({"side": "1 ft", "diameter": "1 ft"}, "Both diameter and side"),
        ({"soil.class": 6}, "not a choice"),
        ({"collar": {"diameter": "9 in", "thickness": "1 ft"}}, "does not fit inside"),
        ({"collar": {"diameter": "2 ft", "thickness": "5 ft"}}, "taller than the depth"),
        ({"footing": {"diameter": "9 in", "thickness": "1 ft"}}, "does not fit on"),
        ({"from": "C9.base"}, "foundations.F.from"),
    ],
)
def test_refused(changes, words):
    assert words in refusal(design_of(POST, changes))


def test_each_formula_shows_only_its_own_terms():
    def shown(base, changes):
        result = founded(base, changes)
        return {name for name in ("S_1", "S_3", "A", "K", "A_collar") if result.entries("values", f"F.{name}")}

    assert shown(POLE, {}) == {"S_1", "A", "K"}
    assert shown(POLE, {"constrained": True}) == {"S_3"}
    assert shown(POST, {}) == set()


def test_the_least_lateral_load_counts():
    result = founded(POLE, {"lateral.wind": "0.5 lb", "capacity.splice_moment": "3 lb*ft"})
    assert result.value("F.d_req") == approx(free_depth(0.5, 6, 500, 2))
    low = founded(POLE, {"lateral": {"wind": "0.01 lb", "height": "1 ft"}, "capacity.splice_moment": "1 lb*ft"})
    assert low.ratio("F.splice") == approx(0.01)


def test_a_bare_post_has_no_soil_above_it():
    assert founded(POST).value("F.V_soil") == 0
