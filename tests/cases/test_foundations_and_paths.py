"""Unsafe designs whose foundations or load path once passed."""

import math
from pathlib import Path

import pytest
from pytest import approx

from support import REMOVE, Result, changed, fixture
from support.sites import Steps

SOIL = {"class": 4, "weight": "105 pcf"}


def shop(changes=None, **foundation):
    """With this in place of each foundation."""
    design = changed(fixture("shop"), changes or {})
    for mark, old in design["foundations"].items():
        design["foundations"][mark] = {"from": old["from"], "soil": SOIL, **foundation}
    return Steps(design)


def status(result, name):
    return result.step(name).status


def greatest(result, name, *posts):
    return max(step.value for post in posts for step in result.evaluation.named(f"shop.{post}.{name}"))


def test_post_moment_on_pad():
    result = Result(Path(__file__).with_name("unsafe") / "post-moment-on-pad.yaml")
    weight = 600 + result.value("C1.W_self") + 150 * 1.5**2 * 8 / 12
    assert result.ratio("F1.overturning") == approx(400 * 11 / (0.6 * weight * 0.75))
    assert (result.verdict, result.status("F1.base_1.base_moment")) == ("fail", "missing")


def test_posts_on_pads():
    pad = {
        "type": "pad",
        "width": "6 ft",
        "length": "6 ft",
        "thickness": "42 in",
        "depth": "42 in",
        "frost_depth": "3 ft",
    }
    bare = shop(**pad)
    assert {status(bare, f"F1.base.base_{force}") for force in ("uplift", "shear", "moment")} == {"missing"}
    assert bare.step("F1.base.base_uplift").outcome.demand == approx(2311, abs=1)
    assert bare.step("F1.base.base_moment").outcome.demand == approx(3621 * 12, abs=12)
    for moment, expected in (("20000 lb*ft", "pass"), ("3600 lb*ft", "fail")):
        held = shop(**pad, base={"uplift": "9000 lb", "shear": "5000 lb", "moment": moment})
        assert (status(held, "F1.base.base_moment"), status(held, "F1.base.base_combined")) == (expected, expected)


def test_short_collar():
    post = {"type": "embedded_post", "constrained": True, "depth": "5 ft", "post": {"b": "5.5 in", "d": "7.5 in"}}
    result = shop(**post, diameter="2 ft", collar={"diameter": "2 ft", "thickness": "1 ft"})
    moment = greatest(result, "M_ground", "endwall_post") / 12
    needed = math.sqrt(4.25 * moment / (150 * 5 * math.hypot(5.5, 7.5) / 12))
    assert needed == approx(7.09, abs=0.01)
    assert (status(result, "F2.embedment"), result.step("F2.embedment").outcome.ratio) == ("fail", approx(needed / 5))


def test_shallow_posts():
    pinned = {f"post_frames.shop.{posts}.base": "pinned" for posts in ("posts", "endwall_posts")}
    footing = {"diameter": "4 ft", "thickness": "12 in", "attached": True}
    post = {"b": "5.5 in", "d": "7.5 in"}
    result = shop(pinned, type="embedded_post", constrained=True, depth="18 in", post=post, footing=footing)
    assert {"foundations.F1.frost_depth", "foundations.F1.slab.tie"} <= result.missing
    shear = greatest(result, "V_base", "windward_post", "leeward_post")
    assert result.step("F1.slab_tie").outcome.demand >= shear > 0


def test_a_post_frame_with_a_site_asks_for_its_foundations():
    result = Steps(changed(fixture("shop"), {"foundations": REMOVE}))
    assert {status(result, f"shop.{post}_post.path.received") for post in ("leeward", "endwall")} == {"missing"}


@pytest.fixture(scope="module")
def whole_shop():
    return Steps(fixture("shop"))


def test_the_shear_of_an_endwall_reaches_the_soil(whole_shop):
    for case in whole_shop.cases():
        walls = [whole_shop.value(f"shop.endwall_{end}.V_sway", case) / solid for end, solid in ((1, 26), (2, 37))]
        face = whole_shop.value("shop.endwall_post.V_base", case)
        assert whole_shop.value("F2.H", case) == approx(math.hypot(face, 8 * max(walls)), abs=1e-6)


def test_a_shear_wall_with_no_posts_is_asked_for_its_foundation(whole_shop):
    assert status(whole_shop, "F1.post_load.wall_foundation") == "not_applicable"
    wall = {"at": "32 ft", "stiffness": "6000 lbf/in", "v_allow": "120 plf"}
    result = Steps(changed(fixture("shop"), {"post_frames.shop.shearwalls": [wall]}))
    assert status(result, "F1.post_load.wall_foundation") == "review"
