"""Clause 8: the demand on each component, set against the capacity that the design states."""

import numpy as np
import pytest
from pytest import approx

from support import REMOVE
from support.post_frames import BARN, COS, K_POST, WIND, R, barn, barn_movements

MOVED = barn_movements()
V = 9000 * MOVED[0]
ENDWALL_POST = {
    "lumber": BARN["post_frames"]["barn"]["posts"]["lumber"],
    "service": "dry", "K_e": 1, "spacing": "9 ft", "height": "16 ft", "pressure": "14 psf", "axial": "300 lb",
    "unbraced": {"weak": "24 in"},
}  # fmt: skip


@pytest.mark.parametrize(
    ("check", "field", "demand", "unit"),
    [
        ("roof_1.diaphragm_shear", "roof.panel.v_allow", V / 2 / COS / (18 / COS), "plf"),
        ("roof_2.chord_force", "roof.chord_capacity", R / 8 / 2 * 64**2 / (8 * 18), "lb"),
        ("endwall_1.endwall_shear", "endwalls.v_allow", V / 26, "plf"),
        ("endwall_1.diaphragm_connection", "endwalls.top_connection", V / 36, "plf"),
        ("endwall_2.drag_strut", "endwalls.drag_strut_capacity", V * 10 / 36, "lb"),
        ("endwall_2.base_connection", "endwalls.base_connection", V / 26, "plf"),
        ("endwall_1.overturning", "endwalls.uplift_capacity", V / 26 * 12, "lb"),
    ],
)
def test_each_check_passes_fails_and_waits_for_its_capacity(check, field, demand, unit):
    exact = barn({field: f"{demand} {unit}"}).check(f"barn.{check}")
    assert (exact["status"], exact["ratio"]) == ("pass", approx(1))
    short = barn({field: f"{demand / 1.004} {unit}"})
    assert (short.verdict, short.ratio(f"barn.{check}")) == ("fail", approx(1.004))
    absent = barn({field: REMOVE})
    assert absent.check(f"barn.{check}")["missing"] == absent.json["missing"] == [f"post_frames.barn.{field}"]
    assert absent.status("barn.windward_post.combined_compression") == "pass"


def test_a_solid_wall():
    result = barn({"endwalls.openings": REMOVE})
    assert result.ratio("barn.endwall_1.endwall_shear") == approx(V / 36 / 160)
    assert result.check("barn.endwall_1.endwall_shear")["citation"]["equation"] == "13"
    assert result.status("barn.endwall_1.drag_strut") == "not_applicable"
    assert not result.entries("values", "barn.endwall_1.F_strut")


@pytest.mark.parametrize(("openings", "solid"), [({}, 36), ({"openings": ["3 ft", "9 ft"]}, 24)])
def test_a_shear_wall(openings, solid):
    wall = {"at": "32 ft", "stiffness": "12000 lbf/in"} | openings
    shear = barn({"shearwalls": wall}).value("barn.shearwall_1.V", "D+W")
    for factor, status in ((1, "pass"), (1.01, "fail")):
        check = barn({"shearwalls": wall | {"v_allow": f"{shear / solid / factor} plf"}}).check(
            "barn.shearwall_1.shearwall_shear"
        )
        assert (check["status"], check["ratio"]) == (status, approx(factor))
        assert check["citation"]["equation"] == ("14" if openings else "13")
    assert barn({"shearwalls": wall}).status("barn.shearwall_1.shearwall_shear") == "missing"


@pytest.mark.parametrize("doors", [["36 ft"], ["20 ft", "20 ft"]])
def test_doors_as_wide_as_their_wall_fail(doors):
    wall = {"at": "32 ft", "stiffness": "12000 lbf/in", "openings": doors}
    result = barn({"endwalls.openings": doors, "shearwalls": wall})
    for check in ("endwall_1.endwall_shear", "endwall_1.base_connection", "endwall_1.overturning"):
        assert "no wall" in result.check(f"barn.{check}")["message"]
    assert result.status("barn.shearwall_1.shearwall_shear") == "fail"


def test_overturning_takes_the_higher_eave():
    result = barn({"right_eave_height": "14 ft"})
    assert result.value("barn.endwall_1.T", "D+W") == approx(result.value("barn.endwall_1.V", "D+W") / 26 * 14)


def post_forces(pressure, movements, k=K_POST):
    """Base moment, greatest span moment and end shear of a propped cantilever, from its moment diagram."""
    x, base, span, shear = np.linspace(0, 12, 24001), [], [0], []
    for width, moved in zip([4, *[8] * 7, 4], movements, strict=True):
        w = pressure * width
        prop = 3 / 8 * w * 12 - k * moved
        moments = prop * x - w * x**2 / 2
        base.append(abs(moments[-1]))
        shear += [abs(prop), abs(prop - w * 12)]
        span += [abs(prop**2 / (2 * w))] if w and 0 < prop / w < 12 else []
    return [max(base), max(span), max(shear)]


@pytest.mark.parametrize(
    ("change", "load", "wall", "pressures"),
    [
        ({}, R, 9000, (12, 7)),
        ({"endwalls.stiffness": "300 lbf/in"}, R, 300, (12, 7)),
        ({f"{WIND}.leeward_wall": "7 psf"}, R - 8 * 4.5 * 14, 9000, (12, -7)),
        ({f"{WIND}.windward_roof": "-40 psf", "endwalls.stiffness": "400 lbf/in"}, R - 48 * 37, 400, (12, 7)),
        ({f"{WIND}.leeward_wall": "0 psf"}, R - 8 * 4.5 * 7, 9000, (12, 0)),
    ],
)
def test_each_fixed_post_has_its_own_forces(change, load, wall, pressures):
    result, moved = barn(change), barn_movements(load=load, wall=wall)
    for post, pressure in zip(("windward_post", "leeward_post"), pressures, strict=True):
        base, span, shear = post_forces(pressure, moved)
        found = [result.value(f"barn.{post}.{name}", "D+W") for name in ("M_base", "M_span", "M", "V")]
        assert found == approx([base, span, max(base, span), shear])


def test_a_pinned_post_spans_between_ground_and_eave():
    result = barn({"posts.base": "pinned", "posts.K_e": 1})
    forces = [result.value(f"barn.{post}_post.{name}", "D+W") for post in ("windward", "leeward") for name in "MV"]
    assert forces == approx([96 * 18, 96 * 6, 56 * 18, 56 * 6])


@pytest.mark.parametrize(("given", "k_top"), [(3 * K_POST, 1.5 * K_POST), (K_POST, K_POST)])
def test_posts_carry_what_a_given_stiffness_draws(given, k_top):
    result = barn({"frame_stiffness": f"{given} lbf/in"})
    assert result.value("barn.windward_post.M", "D+W") == approx(post_forces(12, barn_movements(k=given), k_top)[0])


def test_forces_from_a_frame_analysis():
    moments, shears = {"windward": "-9000 lb*ft", "leeward": "10 lb*ft"}, {"windward": "1 lb", "leeward": "-2000 lb"}
    given = {f"{WIND}.post_moment": moments, f"{WIND}.post_shear": shears}
    names = [f"barn.{post}_post.{name}" for post in ("windward", "leeward") for name in "MV"]
    expected = [9000, post_forces(12, MOVED)[2], post_forces(7, MOVED)[0], 2000]
    assert [barn(given).value(name, "D+W") for name in names] == approx(expected)
    braced = {"posts.top": "rigid", "frame_stiffness": "900 lbf/in"}
    assert [barn(braced | given).value(name, "D+W") for name in names] == approx([9000, 1, 10, 2000])
    assert barn(braced).status("barn.windward_post.bending") == "missing"
    stiff_but_pinned = barn({"posts.base": "pinned", "frame_stiffness": "900 lbf/in"})
    assert stiff_but_pinned.status("barn.windward_post.bending") == "missing"
    assert barn({"posts.base": "pinned", "frame_stiffness": "0 lbf/in"}).status("barn.leeward_post.bending") == "pass"


@pytest.mark.parametrize(("field", "name", "unit"), [("post_moment", "M", "lb*ft"), ("post_shear", "V", "lb")])
@pytest.mark.parametrize("post", ["windward", "leeward", "interior"])
def test_a_force_given_for_one_post_is_used_and_asked_of_the_others(post, field, name, unit):
    interior = {"interior_posts": {"at": "18 ft", "height": "12 ft"}, f"{WIND}.post_axial.interior": "0 lb"}
    result = barn(interior | {f"{WIND}.{field}.{post}": f"9000 {unit}"})
    parts = {"windward": "windward_post", "leeward": "leeward_post", "interior": "interior_post_1"}
    assert result.value(f"barn.{parts.pop(post)}.{name}", "D+W") == approx(9000)
    assert {f"post_frames.barn.{WIND}.{field}.{other}" for other in parts} <= set(result.json["missing"])


def test_a_pinned_post_keeps_its_own_moment_over_a_smaller_one_given():
    small = {f"{WIND}.post_moment": {"windward": "1 lb*ft", "leeward": "0.5 lb*ft"}, f"{WIND}.leeward_wall": "0 psf"}
    result = barn(small | {"posts.base": "pinned"})
    assert [result.value(f"barn.{post}_post.M", "D+W") for post in ("windward", "leeward")] == approx([96 * 18, 0.5])


def test_one_fixed_post_takes_all_that_a_given_stiffness_draws():
    result = barn({"frame_stiffness": f"{2 * K_POST} lbf/in", "posts.right": {"base": "pinned"}})
    assert result.value("barn.left_post.k_top") == approx(2 * K_POST)


def test_an_interior_post_is_bent_by_the_eave_alone():
    interior = {"interior_posts": {"at": "18 ft", "height": "12 ft"}, f"{WIND}.post_axial.interior": "1500 lb"}
    result = barn(interior)
    forces = [result.value(f"barn.interior_post_1.{name}", "D+W") for name in ("P", "M", "l_e2")]
    assert forces == approx([1500, K_POST * max(barn_movements(k=3 * K_POST)) * 12, 144])
    assert result.status("barn.interior_post_1.compression", "D+S") == "missing"
    analysed = barn(interior | {f"{WIND}.post_moment.interior": "8000 lb*ft", f"{WIND}.post_shear.interior": "900 lb"})
    assert [analysed.value(f"barn.interior_post_1.{name}", "D+W") for name in "MV"] == approx([8000, 900])


def test_axial_force_follows_the_wind():
    result = barn({f"{WIND}.wind_from": "right", f"{WIND}.post_axial.leeward": "2000 lb"})
    assert [result.value(f"barn.{side}_post.P", "D+W") for side in ("left", "right")] == [2000, 900]


def test_lengths_of_a_post():
    lengths = ("l_e1", "l_e2", "l_u")
    assert [barn().value(f"barn.windward_post.{name}") for name in lengths] == approx([115.2, 24, 24])
    assert barn({"posts.unbraced.bending": "48 in"}).value("barn.windward_post.l_u") == 48


@pytest.mark.parametrize(
    ("base", "k_e", "status"),
    [("fixed", 0.8, "pass"), ("fixed", 0.79, "review"), ("pinned", 1, "pass"), ("pinned", 0.99, "review")],
)
def test_buckling_length(base, k_e, status):
    check = barn({"posts.base": base, "posts.K_e": k_e}).check("barn.windward_post.buckling_length")
    assert (check["status"], check["citation"]["standard"]) == (status, "NDS-2018")
    assert barn({"posts.K_e": REMOVE}).status("barn.windward_post.buckling_length") == "missing"


def test_a_buckled_post_fails():
    result = barn({f"{WIND}.post_axial.windward": "90000 lb"})
    check = result.check("barn.windward_post.combined_compression")
    assert check["status"] == "fail"
    assert "buckling" in check["message"]


@pytest.mark.parametrize(("base", "shear"), [("pinned", 126 * 8), ("fixed", 126 * 10)])
def test_an_endwall_post(base, shear):
    post = ENDWALL_POST | {"base": base}
    result = barn({"endwall_posts": post, "endwalls.openings": "none"})
    assert [result.value(f"barn.endwall_post.{name}") for name in ("M", "V", "C_D")] == approx([126 * 32, shear, 1.6])
    assert result.status("barn.endwall_post.combined_compression") == "pass"
    assert barn({"endwall_posts": post | {"pressure": "60 psf"}}).status("barn.endwall_post.bending") == "fail"
    assert barn({"endwall_posts": post | {"pressure": None}}).status("barn.endwall_post.bending") == "missing"
