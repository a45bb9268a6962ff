"""What a wall line takes from other elements and hands on to them, under either standard."""

import pytest
from pytest import approx

from support import REMOVE, Result, changed, refusal
from support.walls import GYPSUM, PANEL, WALL, design, face, guide, note, sdpws, segments

LUMBER = {"species": "Douglas Fir-Larch", "grade": "No. 2", "size": "2x4"}
CHORD = 16000 / 9.5
STORY = {
    "distribution": "flexible",
    "plan": {"x": "10 ft", "y": "20 ft"},
    "shear": {"wind": {"x": "5000 lb"}},
    "walls": {"W": {"direction": "x", "at": "0 ft"}, "X": {"direction": "x", "at": "20 ft"}},
}
SITE = {"seismic": {"S_DS": 1.5, "S_D1": 0.5, "R": 6.5}, "risk_category": "II"}


def stack(standard, lower=None, upper=None):
    whole = design(standard, {"above": "U", "shear": {"wind": "3000 lb", "seismic": "1500 lb"}} | (lower or {}))
    return changed(whole, {"U": WALL} | {f"U.{key}": value for key, value in (upper or {}).items()}, "wall_lines")


def test_forces_from_the_wall_above_add():
    result = Result(stack("SDPWS-2021", upper={"dead_load": "100 plf"}))
    assert result.value("W.segment_1.T", "wind") == approx(1.5 * CHORD + CHORD - 60 * 50 / 9.5)
    assert result.value("W.segment_1.C", "wind") == approx(1.5 * CHORD + CHORD + 100 * 2 / 3)
    assert (result.value("W.T_W"), result.value("W.T_E")) == approx((2.5 * CHORD, 1.25 * CHORD))
    assert (result.value("W.V_W"), result.value("W.V_E")) == approx((3000, 1500))


@pytest.mark.parametrize(("dead", "relief"), [(280, 0.6 * 100), (150, 0)])
def test_dead_load_that_held_down_the_wall_above_is_not_counted_again(dead, relief):
    upper, lower = {"dead_load": "100 plf", "weight": "10 psf"}, {"dead_load": f"{dead} plf", "weight": "5 psf"}
    assert Result(stack("SDPWS-2021", lower, upper)).value("W.segment_1.T", "wind") == approx(
        2.5 * CHORD - (0.6 * (180 + 40) + relief) * 50 / 9.5
    )
    assert Result(stack("RSDG-2000", lower, upper)).value("W.segment_1.T", "wind") == approx(
        (500 * 8 - (0.6 * (180 + 40) + relief) * 2) * 4 / 3.5
    )


def test_dead_load_counts_in_full_against_a_load_that_the_wall_above_lacks():
    result = Result(stack("SDPWS-2021", {"dead_load": "100 plf", "seismic.S_DS": 0}, {"shear": {"wind": "2000 lb"}}))
    assert result.value("W.segment_1.T", "seismic") == approx(0.75 * CHORD - 60 * 50 / 9.5)


@pytest.mark.parametrize(
    ("upper", "lower", "status"),
    [
        ("0.01 plf", REMOVE, "missing"),
        ("200 plf", "199 plf", "review"),
        ("200 plf", "200 plf", "pass"),
        ("0 plf", REMOVE, "not_applicable"),
    ],
)
def test_uplift_on_the_wall_above_is_not_dropped(upper, lower, status):
    design = stack("SDPWS-2021", {"uplift": lower, "above": ["U", "V"]}, {"uplift": upper})
    design["wall_lines"]["V"] = WALL
    assert Result(design).status("W.uplift_from_above", "wind") == status


@pytest.mark.parametrize(
    "source",
    [
        {"diaphragms": {"floor": {"spans": "20 ft", "load": {"wind": "250 plf"}, "supports": [{"wall": "W"}, {}]}}},
        {"stories": {"roof": STORY}},
    ],
)
def test_the_shear_above_adds_to_that_of_a_diaphragm_or_a_lone_story(source):
    assert Result(stack("SDPWS-2021", {"shear": REMOVE}) | source).value("W.V", "wind") == approx(2500 + 2000)


def test_the_guide_adds_the_seismic_capacity_of_the_wall_above():
    assert Result(stack("RSDG-2000")).value("W.segment_1.T", "seismic") == approx(2 * 362 * 8 * 4 / 3.5)


def test_a_load_that_the_wall_above_lacks_adds_nothing():
    result = Result(stack("SDPWS-2021", upper={"shear": {"wind": "2000 lb"}}))
    assert result.value("W.segment_1.T", "seismic") == result.value("W.segment_1.C", "seismic") == approx(0.75 * CHORD)
    assert result.value("W.T_E") == approx(0.75 * CHORD)


def test_a_load_that_only_the_wall_above_states_is_asked_for():
    assert Result(stack("RSDG-2000", {"shear": {"wind": "3000 lb"}})).status("W.wall_shear", "seismic") == "missing"


@pytest.mark.parametrize(("shear", "status"), [("2000 lb", "pass"), ("1999 lb", "review")])
def test_the_shear_includes_that_from_above(shear, status):
    assert Result(stack("RSDG-2000", {"shear.wind": shear})).status("W.shear_from_above", "wind") == status


def test_stacks_that_cannot_be_are_refused():
    assert "loop" in refusal(stack("RSDG-2000", upper={"above": "W"}))
    assert "loop" in refusal(design("RSDG-2000", {"above": "W"}))
    assert "design_method" in refusal(stack("RSDG-2000", upper={"design_method": "lrfd"}))
    assert "'X'" in refusal(design("RSDG-2000", {"above": "X"})).replace("“", "'").replace("”", "'")


def test_reactions_are_at_the_level_of_the_loads_given():
    result = sdpws({"shear": {"wind": "2000 lb"}, "overturning_above": {"wind": "500 lb"}}, load_level="strength")
    assert [result.value(f"W.{name}") for name in ("V_W", "T_W", "V_E", "T_E")] == approx([2000, CHORD + 500, 0, 0])
    quake = sdpws({"shear": {"seismic": "2000 lb"}})
    assert (quake.value("W.V_W"), quake.value("W.T_W")) == (0, 0)


@pytest.mark.parametrize(
    ("own", "expected"), [(REMOVE, 2500), ({"wind": "2000 lb"}, 2500), ({"wind": "2600 lb"}, 2600)]
)
def test_a_wall_of_a_story_takes_the_greater_shear(own, expected):
    assert sdpws({"shear": own}, stories={"roof": STORY}).value("W.V") == approx(expected)


def test_a_connection_gives_the_capacity_of_the_base_and_of_a_splice():
    nailed = {
        "fastener": {"type": "nail", "diameter": "0.162 in", "length": "3.5 in", "Fyb": "90000 psi", "count": 2},
        "side": {"thickness": "1.5 in", "G": 0.5},
        "main": {"thickness": "3.5 in", "G": 0.5},
        "spacing": "12 in",
    }
    changes = segments(4, 4, gap="8 ft") | {"base.shear": "N1", "top_plate.splice": "N1"}
    pair = 2 * 140.9 * 1.6
    result = sdpws(changes, connections={"N1": nailed})
    assert result.ratio("W.base_shear", "wind") == approx(250 / pair, rel=1e-3)
    assert result.ratio("W.collector_splice", "wind") == approx(500 / pair, rel=1e-3)
    assert guide(changes, connections={"N1": nailed}).value("W.v_base_allow", "wind") == approx(pair, rel=1e-3)


def test_end_posts_go_through_the_nds():
    result = sdpws({"end_posts": {"lumber": LUMBER, "axial": "500 lb"}, "dead_load": "300 plf"})
    force = CHORD + 300 * 2 / 3 + 500
    crushing, buckling = 1350 * 1.6 * 1.15, 0.822 * 580_000 / (96 / 3.5) ** 2
    half = (1 + buckling / crushing) / 1.6
    stability = half - (half**2 - buckling / crushing / 0.8) ** 0.5
    assert result.ratio("W.post.compression", "compression") == approx(force / 5.25 / (crushing * stability))
    assert result.ratio("W.post.tension", "tension") == approx(CHORD / 5.25 / (575 * 1.6 * 1.5))
    assert result.ratio("W.post.plate_bearing", "compression") == approx(force / 5.25 / 625)
    assert [result.value(f"W.post.{name}", "tension") for name in ("M", "V")] == [0, 0]


def test_an_end_post_can_crush_the_plate_and_needs_the_dead_load():
    posts = {"end_posts": {"lumber": LUMBER, "axial": "1600 lb"}}
    assert sdpws(posts | {"dead_load": "0 plf"}).status("W.post.plate_bearing") == "fail"
    assert "dead_load" in sdpws(posts).check("W.post.plate_bearing")["message"]


def test_members_of_an_lrfd_wall_are_checked_at_asd_level():
    members = {"end_posts.lumber": LUMBER, "top_plate.lumber": LUMBER, "dead_load": "0 plf", "design_method": "lrfd"}
    result = sdpws(members | segments(4, 4, gap="8 ft"), load_level="strength")
    chord = 250 * 8 * 4 / 3.5
    assert result.value("W.post.P", "tension") == approx(-0.6 * chord)
    assert result.value("W.post.P", "compression") == approx(chord / 1.2)
    assert result.value("W.collector.P", "compression") == approx(0.6 * 500)


def test_a_collector_goes_through_the_nds():
    result = sdpws(segments(4, 4, gap="8 ft") | {"top_plate.lumber": LUMBER})
    assert result.ratio("W.collector.tension", "tension") == approx(500 / 5.25 / (575 * 1.6 * 1.5))
    assert result.ratio("W.collector.column_slenderness") == approx(16 / 1.5 / 50)


@pytest.mark.parametrize(
    ("changes", "status"),
    [
        ({"top_plate.splice": "500 lb"}, "pass"),
        ({"top_plate.splice": "499 lb"}, "fail"),
        ({"top_plate": REMOVE}, "missing"),
        ({"top_plate": {"spliced": False}}, "not_applicable"),
        (segments(8), "not_applicable"),
        ({"layout": [{"segment": "8 ft"}, {"wall": "2 ft"}]}, "pass"),
    ],
)
def test_collector_splice_to_the_guide(changes, status):
    assert guide(segments(4, 4, gap="8 ft") | changes).status("W.collector_splice") == status


def test_the_site_gives_the_seismic_data():
    site = {"risk_category": "IV", "seismic": {"S_DS": 1.0, "S_D1": 0.5, "R": 6.5}}
    result = sdpws(face(edge_spacing="4 in") | {"seismic.category": "B"}, site=site)
    assert result.value("W.risk_category") == "IV"
    assert result.status("W.face_1.joint_framing") == "missing"
    other = sdpws({"seismic.risk_category": "II"}, site=site)
    assert (other.status("W.stated_risk"), other.value("W.risk_category")) == ("fail", "IV")


@pytest.mark.parametrize(("method", "wind", "seismic"), [("asd", 0.6, 0.6 - 0.21), ("lrfd", 0.9, 0.9 - 0.3)])
def test_the_sites_earthquake_lifts_some_of_the_dead_load(method, wind, seismic):
    result = sdpws({"dead_load": "100 plf", "design_method": method}, site=SITE)
    assert [result.value("W.w_relief", case) for case in ("wind", "seismic")] == approx([100 * wind, 100 * seismic])


@pytest.mark.parametrize(("method", "wind", "seismic"), [("asd", 1, 1 + 0.21), ("lrfd", 1.2, 1.2 + 0.3)])
def test_the_sites_earthquake_adds_to_the_dead_load_on_a_chord(method, wind, seismic):
    result = sdpws({"dead_load": "300 plf", "design_method": method}, site=SITE)
    added = [
        result.value("W.segment_1.C", case) - result.value("W.segment_1.T_o", case) for case in ("wind", "seismic")
    ]
    assert added == approx([200 * wind, 200 * seismic])


@pytest.mark.parametrize(("stated", "used"), [(4.5, 4.5), (2, 4)])
def test_drift_takes_the_greater_amplification_of_site_and_wall(stated, used):
    posts = {"end_posts.lumber": LUMBER, "hold_down.elongation": "0.1 in"}
    result = sdpws(posts, site=changed(SITE, {"seismic.C_d": stated}))
    assert result.value("W.delta_x") == approx(used / 0.7 * result.value("W.drift", "seismic"))


@pytest.mark.parametrize("standard", [guide, sdpws])
@pytest.mark.parametrize(
    ("facings", "weaker"),
    [
        ([PANEL, GYPSUM], False),
        ([PANEL, PANEL | {"edge_spacing": "5 in"}], True),
        ([GYPSUM, GYPSUM | {"edge_spacing": "6.5 in"}], True),
    ],
)
def test_the_check_says_when_it_takes_a_weaker_entry(standard, facings, weaker):
    result = standard({"sheathing": facings, "shear": {"wind": "1000 lb"}})
    assert ("next weaker entry" in note(result, "W.wall_shear")) == weaker
    assert result.status("W.wall_shear") == "pass"


def test_a_wall_with_no_standard_for_it_does_not_pass():
    assert Result(design("NDS-2018")).open_checks()["W.standard_sdpws"] == "missing"
