import math

import numpy as np
import pytest
from pytest import approx

from support import REMOVE, changed
from support.joints import BOLT, LAG, NAIL, joint

STIFF = {
    f"{member}.{key}": value for member in ("side", "main") for key, value in (("width", "9 in"), ("E", "1.4e6 psi"))
}
ROW = changed(BOLT, STIFF | {"fastener.count": 4, "fastener.spacing_in_row": "2 in"})
ROWS = changed(ROW, {"fastener.rows": 2, "fastener.row_spacing": "3 in"})
ACROSS = {"main.angle": "90 deg"}
PULLED = {"fastener.type": "lag_screw", "fastener.length": "5 in", "main.thickness": "5.5 in"} | {
    "withdrawal": {"live": "100 lb"}, "lateral": REMOVE,
}  # fmt: skip


def thick(side, main):
    return {"side.thickness": f"{side} in", "main.thickness": f"{main} in"}


@pytest.mark.parametrize(
    ("base", "changes", "field", "check", "least"),
    [
        (BOLT, {"main.end_loaded": True}, "main.end_distance", "main.end_distance", 1.75),
        (BOLT, {"side.angle": "89 deg", "side.end_loaded": True}, "side.end_distance", "side.end_distance", 1.75),
        (BOLT, {"main.end_loaded": False}, "main.end_distance", "main.end_distance", 1),
        (BOLT, ACROSS, "main.end_distance", "main.end_distance", 1),
        (BOLT, PULLED, "main.end_distance", "main.end_distance", 2),
        (BOLT, {}, "side.edge_distance", "side.edge_distance", 0.75),
        (BOLT, thick(3.5, 3.5), "side.edge_distance", "side.edge_distance", 0.75),
        (ROWS, thick(3, 3.5), "main.edge_distance", "main.edge_distance", 0.75),
        (ROWS, thick(3.1, 3.5), "main.edge_distance", "main.edge_distance", 1.5),
        (ROWS, thick(3.5, 3.5) | {"fastener.row_spacing": "1 in"}, "main.edge_distance", "main.edge_distance", 0.75),
        (ROWS, thick(3.5, 3.5) | ACROSS, "main.edge_distance", "main.edge_distance", 0.75),
        (BOLT, {"main.angle": "1 deg"}, "main.edge_distance", "main.loaded_edge_distance", 2),
        (BOLT, ACROSS, "main.loaded_edge_distance", "main.loaded_edge_distance", 2),
        (ROWS, {}, "fastener.spacing_in_row", "spacing_in_row", 1.5),
        (ROW, PULLED, "fastener.spacing_in_row", "spacing_in_row", 2),
        (ROWS, {}, "fastener.row_spacing", "row_spacing", 0.75),
        (ROWS, ACROSS | thick(0.75, 3.5), "fastener.row_spacing", "row_spacing", 1.25),
        (ROWS, ACROSS | thick(3.5, 1.5), "fastener.row_spacing", "row_spacing", 1.5625),
        (ROWS, ACROSS | thick(1, 3.5) | {"shear": "double"}, "fastener.row_spacing", "row_spacing", 1.875),
        (ROWS, ACROSS | thick(3.5, 3.5), "fastener.row_spacing", "row_spacing", 2.5),
        (ROWS, PULLED, "fastener.row_spacing", "row_spacing", 2),
        (ROWS, PULLED | {"vertical": {"dead": "9 lb"}}, "fastener.row_spacing", "row_spacing", 2),
    ],
)
def test_least_distance(base, changes, field, check, least):
    at_limit, under = (joint(base, changes | {field: f"{length} in"}) for length in (least, least - 0.01))
    assert (at_limit.status(f"N.{check}"), at_limit.ratio(f"N.{check}")) == ("pass", approx(1))
    assert under.status(f"N.{check}") == "fail"


def test_distance_under_the_least_blocks_the_strength():
    assert joint(BOLT, {"main.end_distance": "1 in"}).status("N.lateral") == "blocked"
    assert joint(ROW, {"fastener.spacing_in_row": "1 in"}).status("N.lateral") == "blocked"


def test_only_wood_counts_for_the_bearing_length():
    plate = {"material": "A36 steel", "thickness": "0.25 in", "width": "6 in"}
    assert joint(ROWS, {"side": plate}).value("N.l_bearing") == 1.5
    assert joint(ROWS, {"main": plate, "shear": "double"}).value("N.l_bearing") == 3


@pytest.mark.parametrize(
    ("base", "changes", "factor"),
    [
        (BOLT, {}, 1),
        (BOLT, {"side.end_distance": "2.1 in"}, 0.6),
        (ROWS, {"fastener.spacing_in_row": "1.6 in"}, 0.8),
        (ROW, {"fastener.spacing_in_row": "1.6 in", "main.end_distance": "2.45 in"}, 0.7),
        (ROW, {"fastener.spacing_in_row": "3 in"}, 1),
        (LAG, {"driven": "end_grain", "side": {"material": "A36 steel", "thickness": "0.25 in"}}, 1),
        (NAIL, {"main.end_distance": "0.1 in"}, 1),
    ],
)
def test_geometry_factor_is_the_least_of_its_parts(base, changes, factor):
    assert joint(base, changes).value("N.C_Delta") == approx(factor)


def share_by_springs(count, slip, spacing, EA_main, EA_side):
    """The mean fastener force over the greatest, from a stiffness analysis of the two members and the fasteners."""
    K = np.zeros((2 * count, 2 * count))
    springs = [(i, count + i, slip) for i in range(count)]
    for i in range(count - 1):
        springs += [(i, i + 1, EA_main / spacing), (count + i, count + i + 1, EA_side / spacing)]
    for i, j, k in springs:
        K[np.ix_([i, j], [i, j])] += [[k, -k], [-k, k]]
    moves = np.append(np.linalg.solve(K[:-1, :-1], np.eye(2 * count - 1)[0]), 0)
    return 1 / count / max(slip * (moves[:count] - moves[count:]))


@pytest.mark.parametrize(
    ("base", "changes", "count", "slip", "EA_main", "EA_side"),
    [
        (ROW, {"main.thickness": "3.5 in"}, 4, 180e3, 31.5 * 1.4e6, 13.5 * 1.4e6),
        (ROW, {"shear": "double", "fastener.count": 7}, 7, 180e3, 13.5 * 1.4e6, 27 * 1.4e6),
        (ROW, {"side": {"material": "A36 steel", "thickness": "0.25 in", "width": "3 in"}}, 4, 270e3, 18.9e6, 22.5e6),
        (ROW, ACROSS | {"main.width": REMOVE}, 4, 180e3, 2.25 * 1.4e6, 18.9e6),
        (ROW, {"main.angle": "45 deg"}, 4, 180e3, 2.25 * 1.4e6, 18.9e6),
        (ROWS, ACROSS | {"fastener.count": 5}, 3, 180e3, 4.5 * 1.4e6, 18.9e6),
        (ROWS, {"main.angle": "45 deg"}, 2, 180e3, 4.5 * 1.4e6, 18.9e6),
        (ROWS, {"main.angle": "45 deg", "main.width": "2 in"}, 2, 180e3, 3 * 1.4e6, 18.9e6),
    ],
)
def test_group_action_matches_a_stiffness_analysis(base, changes, count, slip, EA_main, EA_side):
    expected = share_by_springs(count, slip * 0.5**1.5, 2, EA_main, EA_side)
    assert joint(base, changes).value("N.C_g") == approx(expected, rel=1e-9)


def test_all_factors_multiply():
    result = joint(ROW, {"service": "wet", "temperature": "120 degF", "main.end_distance": "2.8 in"})
    capacity = 4 * result.value("N.Z") * 0.7 * 0.7 * 0.8 * share_by_springs(4, 180e3 * 0.5**1.5, 2, 18.9e6, 18.9e6)
    assert result.ratio("N.lateral", "D+L") == approx(400 / capacity)
    assert result.ratio("N.lateral", "D") == approx(100 / (0.9 * capacity))


def test_group_needs_its_stiffness_but_nails_and_single_bolts_do_not():
    assert joint(ROW, {"main.E": REMOVE}).open_checks() == {"N.lateral": "missing"}
    one_in_each_row = joint(BOLT, {"fastener.count": 2, "fastener.rows": 2, "fastener.row_spacing": "2 in"})
    assert (one_in_each_row.verdict, one_in_each_row.value("N.C_g")) == ("pass", 1)
    assert joint(NAIL).value("N.C_g") == 1


@pytest.mark.parametrize(("spacing", "status"), [("5 in", "not_applicable"), ("5.01 in", "review")])
def test_wide_group_needs_a_shrinkage_detail(spacing, status):
    assert joint(ROWS, {"fastener.row_spacing": spacing}).status("N.main.shrinkage") == status


def test_spread_across_the_grain():
    assert joint(ROW, ACROSS).value("N.main.spread") == approx(6)
    assert joint(ROWS, {"main.angle": "30 deg"}).value("N.main.spread") == approx(1 + 1.5 * math.sqrt(3))


@pytest.mark.parametrize(
    ("base", "changes", "factor"),
    [
        (BOLT, ACROSS, 1),
        (ROW, {}, 1),
        (ROW, ACROSS, 0.4),
        (ROWS, {}, 0.4),
        (NAIL, {}, 0.7),
        (ROWS, {"service": "wet"}, 0.7),
    ],
)
def test_wood_that_dries_after_it_is_joined(base, changes, factor):
    assert joint(base, changes | {"green": True}).value("N.C_M") == factor


def test_values_of_a_group_are_left_out_where_there_is_none():
    single, pulled = joint(BOLT), joint(ROWS, PULLED)
    assert not any(single.entries("values", f"N.{name}") for name in ("l_bearing", "g_least", "N"))
    assert not any(pulled.entries("values", f"N.{name}") for name in ("g_least", "main.e_full", "main.C_Delta"))
    assert not joint(NAIL, {"fastener.rows": 2}).entries("values", "N.g_least")


def test_a_pulled_screw_under_lateral_load_keeps_the_lateral_distances():
    result = joint(LAG, {"withdrawal": {"live": "10 lb"}})
    assert result.ratio("N.main.end_distance") == approx(1.75 / 4)


def test_group_action_with_both_side_members():
    result = joint(ROW, {"shear": "double", "side.thickness": "1 in"})
    assert (result.value("N.side.EA"), result.value("N.main.EA")) == approx((18 * 1.4e6, 13.5 * 1.4e6))
    assert result.value("N.m") + 1 / result.value("N.m") == approx(2 * result.value("N.u"))
    assert result.value("N.m") < 1


def test_one_fastener_in_each_row_spreads_by_the_rows_alone():
    assert joint(ROWS, {"fastener.count": 2}).value("N.main.spread") == approx(3)


def test_wide_spacing_earns_no_increase_in_end_grain():
    plate = {"material": "A36 steel", "thickness": "0.25 in", "width": "6 in"}
    changes = PULLED | {"lateral": BOLT["lateral"], "driven": "end_grain", "side": plate}
    assert joint(ROW, changes | {"fastener.spacing_in_row": "3 in"}).value("N.C_Delta") == 1
