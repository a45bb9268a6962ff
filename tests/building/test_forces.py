"""The horizontal forces of reactions, and the ledger that finds those which nothing takes."""

import math
import random

import pytest
from pytest import approx

from kingpost.engine.forces import dropped_forces
from support import Result, changed, fixture
from support.buildings import BEAM, CABIN, FIR, PAD, POST, STUDS, cabin, has, whole
from support.sites import HEADING, Steps

FREE = POST | {"ends": "cantilever", "axial": {"dead": "500 lb"}}
PUSHED = FREE | {"point_loads": [{"at": "8 ft", "axis": "strong", "wind": "300 lb"}]}
GIRT = {"use": "girt", "lumber": FIR, "spans": ["8 ft"], "loads": {"wind": "50 plf"}}
RAFTER = {"use": "rafter", "lumber": FIR, "spans": ["12 ft"], "pitch": "9:12", "self_weight": "included"}


def alone(**sections):
    return Result(HEADING | sections)


def on_beam(column, **fields):
    beam = BEAM | {"point_loads": [{"at": "5 ft", "from": "C.base"}]} | fields
    return alone(columns={"C": column}, beams={"B": beam})


def dropped(result):
    return {entry["name"]: entry for entry in result.json["checks"] if entry["name"].endswith("_received")}


def test_a_moment_and_a_shear_that_a_beam_drops_are_named_with_their_sizes():
    found = dropped(on_beam(PUSHED))
    assert {name: entry["status"] for name, entry in found.items()} == dict.fromkeys(found, "review")
    assert "300 lbf" in found["shear_received"]["message"] and "2,400 lbf" in found["moment_received"]["message"]


@pytest.mark.parametrize(
    ("column", "beam", "is_dropped"),
    [
        (POST | {"lateral": {"wind": "20 plf"}}, {}, True),
        (POST | {"lateral": {"wind": "20 plf"}}, {"braced": {"top": "continuous"}}, False),
        (POST | {"lateral": {"live": "20 plf"}}, {"braced": {"top": "continuous"}}, True),
        (STUDS | {"lateral": {"wind": "20 psf"}}, {}, False),
        (STUDS | {"lateral": {"dead": "20 psf"}}, {}, True),
        (POST | {"lateral": {"wind": "0 plf"}}, {}, False),
    ],
)
def test_shear_with_another_path_is_not_reported(column, beam, is_dropped):
    assert (
        bool(dropped(on_beam(column | {"axial": {"dead": "100 plf" if "use" in column else "100 lb"}}, **beam)))
        == is_dropped
    )


@pytest.mark.parametrize(
    ("beam", "ends", "size"),
    [
        (GIRT, "pinned", "200"),
        (BEAM | {"loads": {"dead": "10 plf"}, "axial": {"wind": "900 lb"}}, "pinned", "900"),
        (RAFTER | {"loads": {"dead": "10 plf", "wind": "40 plf"}}, "cantilever", "180"),
        (RAFTER | {"loads": {"dead": "10 plf", "wind": "40 plf"}}, "pinned", None),
    ],
)
def test_a_column_takes_only_the_vertical_load_of_a_beam(beam, ends, size):
    found = dropped(alone(beams={"B": beam}, columns={"C": POST | {"ends": ends, "axial": {"from": "B.support_1"}}}))
    assert (f"is {size} lbf" in found["shear_received"]["message"]) if size else not found


def test_a_dropped_force_passes_by_declaration():
    found = dropped(on_beam(PUSHED, evidence={"forces_carried": "Detail 7"}))
    assert [entry["status"] for entry in found.values()] == ["pass", "pass"]


def test_thrust_is_given_off_by_type_of_load():
    result = alone(beams={"R": RAFTER | {"ridge": "board", "loads": {"dead": "16 plf", "snow": "50 plf"}}})
    thrust = [load * 12**2 / (2 * 9) for load in (16 * 15 / 12, 50)]
    assert [result.value(f"R.support_1.N_{load}") for load in "DS"] == approx(thrust)


def test_a_force_that_is_read_and_reaches_no_check_is_dropped():
    evaluation = Steps(HEADING | {"columns": {"C": PUSHED}, "foundations": {"F": PAD | FOUNDED}}).evaluation
    assert not list(dropped_forces(list(evaluation.scopes.values())))
    for scope in evaluation.scopes.values():
        if scope.id == "F" or scope.id.startswith("F.base"):
            scope.routes[:] = [None] * len(scope.routes)
    assert {one.force.name for one in dropped_forces(list(evaluation.scopes.values()))} == {"load", "shear", "moment"}


BASE = {"uplift": "9000 lb", "shear": "9000 lb", "moment": "9000 lb*ft"}
FOUNDED = {"from": "C.base", "width": "9 ft", "length": "9 ft", "depth": "2 ft", "frost_depth": "0 ft", "base": BASE}


def test_a_cantilever_on_a_member_is_asked_what_holds_it_upright():
    assert on_beam(FREE).status("B.fixed_on_member") == "review"
    assert not has(on_beam(FREE | {"ends": "pinned"}), "B.fixed_on_member")
    assert alone(columns={"C": FREE, "D": POST | {"axial": {"from": "C.base"}}}).status("D.fixed_on_member") == "review"


@pytest.mark.parametrize(("load", "status"), [("live", "review"), ("wind", "not_applicable")])
def test_a_lasting_push_at_the_top_of_a_column_must_end_somewhere(load, status):
    column = POST | {"axial": {"dead": "100 lb"}, "lateral": {load: "20 plf"}}
    assert whole(columns={"C": column}).status("C.base.path.top_restraint") == status


def test_a_wall_longer_than_its_strip_is_for_review():
    assert cabin({"foundations.FS.length": "12 ft"}).status("FS.wall_load_1.wall_on_strip") == "review"


def test_a_wall_and_its_studs_stand_on_one_strip():
    swapped = cabin({"foundations.FS.holds": "N", "foundations.FN.holds": "S"})
    assert swapped.open_checks() == {f"{mark}.wall_load_1.wall_with_studs": "review" for mark in ("FS", "FN")}


def test_a_strong_earthquake_asks_for_a_soil_report_and_for_ties():
    quake = {"S_S": 1.5, "S_1": 0.6, "site_class": "E", "S_DS": 1.2, "S_D1": 0.8, "design_category": "D"}
    changes = {f"site.seismic.{key}": value for key, value in quake.items()}
    changes["foundations.P"] = PAD | {"vertical": {"dead": "100 lb"}}
    result = cabin(changes)
    assert [result.status(f"load_path.ground.{name}") for name in ("geotechnical_report", "footing_ties")] == [
        "review"
    ] * 2
    waived = changes | {"load_path.evidence.geotechnical_report": "Waiver letter 12"}
    assert cabin(waived).status("load_path.ground.geotechnical_report") == "pass"
    assert not has(cabin(changes | {"foundations.P.soil.report": "GEO-1"}), "load_path.ground.geotechnical_report")


def random_post(draw, ends):
    """A post on a pad, with the forces along x and y and the moments about both that are applied at its foot."""
    height, dead, offset = draw.uniform(6, 12), draw.uniform(500, 4000), draw.uniform(1, 3)
    spread, force, place = draw.uniform(5, 40), draw.uniform(50, 400), draw.uniform(0.1, 0.9) * height
    column = POST | {"height": f"{height} ft", "ends": ends, "axial": {"dead": f"{dead} lb"}}
    column |= {"lateral": {"wind": f"{spread} plf"}, "eccentricity": f"{offset} in"}
    column["point_loads"] = [{"at": f"{place} ft", "axis": "weak", "wind": f"{force} lb"}]
    wind = {"H_1": spread * height, "H_2": force, "M_1": spread * height**2 / 2, "M_2": force * place}
    return column, wind, dead, dead * offset / 12, height


@pytest.mark.parametrize("seed", range(6))
def test_each_force_and_moment_on_a_post_reaches_its_pad(seed):
    """No load of a design twists a post, so the sixth component is zero throughout."""
    ends = ("cantilever", "pinned")[seed % 2]
    column, applied, dead, offset, height = random_post(random.Random(seed), ends)
    result = Steps(HEADING | {"columns": {"C": column}, "foundations": {"F": PAD | FOUNDED}})
    for case, gamma_D, gamma_W in (("D", 1, 0), ("D+W", 1, 1), ("0.6D+W", 0.6, 1)):
        expected = {name: gamma_W * force for name, force in applied.items()}
        if ends == "pinned":
            expected = {f"H_{n}": expected[f"H_{n}"] - expected[f"M_{n}"] / height for n in (1, 2)}
            expected["H_1"] += gamma_D * offset / height
        else:
            expected["M_1"] += gamma_D * offset
            assert result.value("F.M_g", case) == approx(expected["M_1"] + expected["M_2"])
        assert {name: result.value(f"F.support_load_1.{name}", case) for name in expected} == approx(expected)
        assert result.value("F.H", case) == approx(math.hypot(expected["H_1"], expected["H_2"]))
        assert result.value("F.P", case) == approx(gamma_D * dead)


def shaken(name, draw):
    """The building with other loads and sizes, and the marks of the foundations that can be taken out."""
    wind = {"site.wind.speed": f"{draw.uniform(100, 140)} mph"}
    if name == "shop":
        roof = {"dead": f"{draw.uniform(4, 9)} psf", "pitch": f"{draw.randint(3, 6)}:12"}
        return changed(fixture("shop"), wind | {f"post_frames.shop.roof.{key}": value for key, value in roof.items()})
    design = CABIN if name == "cabin" else fixture("house")
    for mark, column in design["columns"].items():
        wind[f"columns.{mark}.self_weight"] = "included"
        if "dead" in column.get("axial", {}):
            wind[f"columns.{mark}.axial.dead"] = f"{draw.uniform(50, 150)} plf"
    return changed(design, wind)


@pytest.mark.parametrize("name", ["cabin", "house", "shop"])
def test_whatever_a_whole_building_does_not_receive_is_named(name):
    draw = random.Random(name)
    design = shaken(name, draw)
    intact = Steps(design).evaluation
    assert not [check for check in intact.governing if "received" in check.name and check.status in OPEN]
    lost = design["foundations"].pop(draw.choice(sorted(design["foundations"])))
    orphans = [one for key in ("from", "holds") for one in listed(lost.get(key))]
    broken = Steps(design).evaluation.governing
    named = {
        check.element.removesuffix(".path") for check in broken if (check.name, check.status) == ("received", "missing")
    }
    assert named == {one for mark in orphans for one in (SIDEWALL_POSTS if mark == "shop" else [mark])}


OPEN = ("fail", "blocked", "missing", "review")
SIDEWALL_POSTS = ["shop.windward_post", "shop.leeward_post"]


def listed(marks):
    return [marks] if isinstance(marks, str) else marks or []


@pytest.mark.parametrize("seed", range(3))
def test_a_cabin_balances_from_its_roof_to_the_soil(seed):
    draw = random.Random(seed)
    dead, lift, weight = draw.uniform(200, 500), draw.uniform(300, 700), draw.uniform(20000, 60000)
    heel = {"dead": f"{dead} lb", "snow": "600 lb", "roof_live": "400 lb", "wind_uplift": f"{lift} lb"}
    design = changed(shaken("cabin", draw), {"beams.T1.reactions": [heel, heel], "stories.main.weight": f"{weight} lb"})
    result = Steps(design)
    lengths = {"FS": ("south", 24), "FN": ("north", 24), "FW": ("west", 20), "FE": ("east", 20)}
    walls = sum(float(design["columns"][studs]["axial"]["dead"].split()[0]) * L for studs, L in lengths.values())

    def received(case, marks):
        return sum(result.value(f"{mark}.support_load_1.F_max", case) * lengths[mark][1] / 8 for mark in marks)

    assert received("D", lengths) == approx(24 * dead + walls)
    assert received("D+Wu", ["FS", "FN"]) - received("D", ["FS", "FN"]) == approx(-24 * lift)
    quake = 0.7 * 0.16 / 6.5 * weight
    for marks, length in ((("FS", "FN"), 24), (("FW", "FE"), 20)):
        shears = [result.value(f"{mark}.H", "D+E") for mark in marks]
        # Equal shears on the two sides leave no twist about the middle of the plan.
        assert shears == approx([quake / 2] * 2)
        couples = sum(result.value(f"{mark}.wall_load_1.F_max", "D+E") * (length - 0.5) for mark in marks)
        assert couples == approx(quake * 9)
