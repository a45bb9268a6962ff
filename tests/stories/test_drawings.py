"""The drawings of stories and diaphragms show the computed figures, and survive a design that lacks inputs."""

import pytest

from kingpost.render.drawings import drawings
from kingpost.render.drawings.canvas import ALERT
from support import REMOVE, Result, changed, fixture


def drawn(design, element, system="us"):
    found = drawings(Result(design).review._evaluation, element, system)
    return " ".join(f"{one.caption} {one.svg}" for one in found)


def test_the_plan_shows_wall_shears_and_both_centers():
    plan = drawn(fixture("story"), "roof")
    for words in ("A: 9,854 lbf", "6,980 lbf", "Center of load (30 ft, 40 ft)", "Center of rigidity (20 ft, 26.7 ft)"):
        assert words in plan
    assert ALERT not in plan


def test_a_wall_that_fails_is_marked_and_a_mark_stays_text():
    weak = {"direction": "x", "at": "40 ft", "rigidity": 1, "capacity": {"wind": "10 lb"}}
    plan = drawn(changed(fixture("story"), {"stories.roof.walls.<b>": weak}), "roof", "si")
    assert ALERT in plan
    assert "&lt;b&gt;" in plan


def test_a_diaphragm_shows_its_load_reactions_and_collector():
    sheet = drawn(fixture("parapet-building"), "east_west")
    for words in ("287 plf", "11,496 lbf", "chord 3,832 lbf", "229,920 lbf·ft", "2,874 lbf"):
        assert words in sheet


@pytest.mark.parametrize(
    ("field", "element", "caption"),
    [
        ("stories.roof.plan", "roof", "Plan under wind load"),
        ("stories.roof.shear", "roof", "Plan"),
        ("stories.roof.walls", "roof", "Plan under wind load"),
        ("diaphragms.east_west.depth", "east_west", "Shear and moment"),
        ("diaphragms.east_west.wind_pressure", "east_west", "Plan"),
    ],
)
def test_what_is_known_is_still_drawn(field, element, caption):
    assert drawn(changed(fixture("parapet-building"), {field: REMOVE}), element).startswith(caption)
