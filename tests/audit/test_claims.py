import math
import random

import pytest

import kingpost
from kingpost.audit.printed import read_printed
from kingpost.render.data.record import claim_entries
from kingpost.render.figures import in_unit
from support import changed, fixture, refusal
from support.post_frames import R, barn_design
from support.reviews import SHED_CLAIMS, STUD, shed


def reviewed(design, *claims):
    return kingpost.check(design | {"claims": list(claims)})


def audit(design, *claims):
    return list(claim_entries(reviewed(design, *claims)._dossier))


def one(of, value, design=None, **keys):
    return audit(design or fixture("machine-shed"), {"of": of, "value": value, **keys})[0]


def test_the_published_shed_errs_at_mS_and_carries_it_to_V_h():
    claims = {claim["of"]: claim for claim in kingpost.check(shed()).to_dict()["claims"]}
    expected = dict.fromkeys(claims, "agrees") | {"shed.mS": "differs", "shed.V_h": "follows"}
    assert len(claims) == 7
    assert {of: claim["finding"] for of, claim in claims.items()} == expected
    modifier, shear = claims["shed.mS"], claims["shed.V_h"]
    assert (modifier["claimed"], modifier["computed"]) == (4.23, pytest.approx(4.360, abs=5e-4))
    assert (modifier["unsafe"], modifier["verdicts_changed"]) == (True, [])
    # 4.23 / 4.360 happens to be the cosine of the roof, but the designer's C_h shows that to be used rightly.
    assert modifier["slips"] == []
    assert (shear["follows_from"], shear["carried"]) == (["shed.mS"], pytest.approx(4.23 * 1100))


def test_the_order_of_claims_changes_no_finding():
    findings = [claim["finding"] for claim in kingpost.check(shed(SHED_CLAIMS[::-1])).to_dict()["claims"]]
    assert findings == ["follows", "agrees", "differs", "agrees", "agrees", "agrees", "agrees"]


def test_claims_alter_no_check_and_no_value():
    plain, claimed = kingpost.check(shed([])).to_dict(), kingpost.check(shed()).to_dict()
    assert claimed["values"] == plain["values"]
    added = [check for check in claimed["checks"] if check not in plain["checks"]]
    assert [(check["id"], check["status"]) for check in added] == [("shed.claim_mS", "review")]
    assert len(claimed["checks"]) == len(plain["checks"]) + 1


@pytest.mark.parametrize("seed", range(9))
def test_one_error_planted_at_a_random_step_is_found_there_and_nowhere_else(seed):
    chance = random.Random(seed)
    design = [fixture("machine-shed"), fixture("irregular-barn"), STUD][seed % 3]
    true = kingpost.check(design)._evaluation
    values = [step for step in true.all_steps() if type(step.value) is float and not step.is_input]
    used = {source for step in true.all_steps() for source in step.sources()}
    planted = chance.choice([step for step in values if step in used and abs(step.value) > 1e-6])
    wrong = planted.value * chance.choice([chance.uniform(0.6, 0.95), chance.uniform(1.05, 1.5)])
    carried = true.update().pin({planted: wrong}).run()
    claims = []
    for step in (*values, *(check for check in true.checks if check.outcome.ratio)):
        theirs = carried.counterpart(step)
        figure = theirs and (theirs.outcome.ratio if theirs.outcome else theirs.is_known and theirs.value)
        if figure and abs(figure) > 1e-6 and (step is planted or chance.random() < 0.4):
            unit = "" if step.outcome else step.unit
            claims.append({"of": step.id, "value": f"{in_unit(figure, unit):.6e} {unit}"})
    found = audit(design, *claims)
    assert [claim["id"] for claim in found if claim["finding"] == "differs"] == [planted.id]
    assert all(claim["follows_from"] == [planted.id] for claim in found if claim["finding"] == "follows")


def test_a_second_error_after_the_first_differs_too():
    claims = audit(shed(), *SHED_CLAIMS[:6], {"of": "shed.V_h", "value": "4400 lb"})
    assert (claims[-1]["finding"], claims[-1]["carried"]) == ("differs", pytest.approx(4653))


def test_a_figure_follows_from_the_rounding_of_an_earlier_one():
    claims = audit(shed(), {"of": "shed.mS", "value": 4}, {"of": "shed.V_h", "value": "4400 lb"})
    assert [(claim["finding"], claim["follows_from"]) for claim in claims] == [("agrees", []), ("follows", [])]


def test_a_wrong_input_is_followed_like_any_other_error():
    post = "shed.windward_post"
    claims = audit(shed(), {"of": f"{post}.K_e", "value": "0.65"}, {"of": f"{post}.l_e1", "value": "78 in"})
    assert [(claim["finding"], claim["unsafe"]) for claim in claims] == [("differs", True), ("follows", True)]


@pytest.mark.parametrize(
    ("text", "unit", "half_digit"),
    [
        ("0.39", "", 0.005),
        ("0.390", "", 0.0005),
        ("86%", "", 0.005),
        ("-430 lb", "lbf", 0.5),
        ("4,800 lb", "lbf", 0.5),
        ("4.8 kip", "lbf", 50),
        ("3.25e6 lbf/in", "lbf/in", 5000),
        ("1.5 x 10^6 psi", "psi", 50_000),
        ("21.4 in^3", "in^3", 0.05),
        ("14 ft", "in", 6),
        ("14 feet 6 in", "in", 0.5),
        ("1/2 in", "in", 0),
    ],
)
def test_half_a_unit_of_the_last_digit(text, unit, half_digit):
    assert read_printed(text, unit).half_digit == pytest.approx(half_digit)


@pytest.mark.parametrize(
    ("of", "value", "finding"),
    [
        ("shed.R", "1111 lb", "agrees"),
        ("shed.R", "1111.1 lb", "differs"),
        ("shed.R", "1089 lb", "agrees"),
        ("shed.R", "1088.9 lb", "differs"),
        ("shed.R", "4.89 kN", "agrees"),
        ("shed.mD", "0.4", "agrees"),
        ("shed.mD", "0.40", "differs"),
        ("shed.roof_1.diaphragm_shear", "90%", "agrees"),
        ("shed.roof_1.chord_force", "0.5", "unchecked"),
    ],
)
def test_the_edge_of_agreement(of, value, finding):
    assert one(of, value)["finding"] == finding


@pytest.mark.parametrize(("share", "unsafe", "verdict"), [(0.9, True, "incomplete"), (1.05, False, "pass")])
def test_only_an_unsafe_error_holds_up_a_passing_design(share, unsafe, verdict):
    result = reviewed(barn_design(), {"of": "barn.R", "value": f"{share * R:.1f} lb"}).to_dict()
    assert (result["claims"][0]["case"], result["claims"][0]["unsafe"], result["verdict"]) == ("D+W", unsafe, verdict)


def test_a_demand_has_a_side_even_where_its_capacity_is_missing():
    assert [one("shed.roof_1.P_c", value)["unsafe"] for value in ("5000 lb", "7000 lb")] == [True, False]


def test_an_error_whose_side_is_unknown_goes_to_review():
    result = reviewed(barn_design(), {"of": "barn.Q", "value": "1 lb"}).to_dict()
    assert (result["claims"][0]["unsafe"], result["verdict"]) == (None, "incomplete")


def test_the_verdicts_that_an_error_turns_are_named():
    averaged = one("shed.windward_post.M_base", "4650 lb-ft")["verdicts_changed"]
    assert {(turn["check"].rpartition(".")[2], turn["computed"], turn["claimed"]) for turn in averaged} == {
        ("bending", "fail", "pass"),
        ("combined_compression", "fail", "pass"),
    }
    ratio = one("shed.windward_post.combined_compression", "0.99")
    assert (ratio["unsafe"], ratio["verdicts_changed"][0]["claimed"]) == (True, "pass")


@pytest.mark.parametrize(
    ("of", "value", "slip"),
    [
        ("shed.windward_post.C_P", "0.751", "C_M_E = 0.833 left out"),
        ("shed.windward_post.F_b_star", f"{1750 * 1.6 * 1.15:.0f} psi", "C_M_b = 0.8 left out"),
        ("shed.windward_post.M", "4930 lb-in", "factor of 12"),
        ("shed.R", "660 lb", "0.6 applied once too often to the wind"),
        ("shed.roof_1.V_p", f"{4796.3 / 2:.0f} lb", "cosine of 14.0°"),
        ("shed.roof_1.c_h", f"{1490 * 20 / 8:.0f} lbf/in", "cosine of 14.0° left out"),
        ("shed.q_lw", "10 psf", "opposite sign"),
    ],
)
def test_a_slip_that_explains_the_error_is_named(of, value, slip):
    assert any(slip in named for named in one(of, value)["slips"])


def test_strength_level_wind_taken_as_asd_is_named():
    moment = one("C1.M", f"{50 * 10**2 / 8} lb-ft", STUD, case="D + 0.6W")
    assert moment["computed"] == pytest.approx(0.6 * 625)
    assert "0.6 left off the wind" in moment["slips"][0]


def test_a_figure_with_no_case_is_set_against_the_one_that_governs():
    area = 1.5 * 5.5
    governing, lighter, wrong = (one("C1.f_c", f"{load / area:.1f} psi", STUD) for load in (2000, 800, 1000))
    assert (governing["finding"], governing["case"], governing["message"]) == ("agrees", "D+S", "It agrees.")
    assert (lighter["finding"], wrong["finding"], wrong["unsafe"]) == ("agrees", "differs", True)
    assert one("C1.f_c", f"{800 / area:.1f} psi", STUD, case="D+S")["finding"] == "differs"


def test_a_ratio_from_a_case_that_does_not_govern_differs():
    ratio = next(c["ratio"] for c in kingpost.check(STUD).to_dict()["checks"] if c["id"] == "C1.compression@D")
    claim = one("C1.compression", f"{ratio:.3f}", STUD)
    assert (claim["finding"], claim["case"], claim["unsafe"]) == ("differs", "D+S", True)
    assert "the figure of load case D" in claim["slips"]


def test_one_item_of_a_list_can_be_claimed_and_followed():
    moved = {"of": "shed.movements", "item": 8, "value": "2.50 in"}
    claims = audit(shed(), moved, {"of": "shed.Delta", "value": "2.50 in"})
    assert [claim["finding"] for claim in claims] == ["differs", "follows"]
    assert math.isclose(claims[0]["computed"], 2.049, abs_tol=5e-4)


def test_a_value_that_no_longer_applies_is_unchecked():
    detailed = changed(shed(), {"post_frames.shed.method": "detailed"})
    assert (one("shed.mS", 4.23, detailed)["finding"], one("shed.mS", 4.23, detailed)["computed"]) == (
        "unchecked",
        None,
    )


def test_all_faulty_claims_are_refused_at_once_with_their_cures():
    faulty = [
        ({"of": "shed.Vh", "value": "1 lb"}, "Did you mean 'shed.V_h'"),
        ({"of": "shed.C_P", "value": 1}, "shed.windward_post.C_P"),
        ({"of": "shod.R", "value": "1 lb"}, "Did you mean 'shed'"),
        ({"of": "shed.R", "value": 1100}, "has no unit"),
        ({"of": "shed.R", "value": "1100 psi"}, "wrong kind of unit"),
        ({"of": "shed.R", "value": "1 lb", "case": "D+W"}, "no load case 'D+W'"),
        ({"of": "shed.method", "value": 1}, "is not a number"),
        ({"of": "shed.movements", "value": "1 in"}, "Add `item`"),
        ({"of": "shed.roof_1.diaphragm_shear", "value": "116 plf"}, "takes its ratio"),
    ]
    lines = refusal(shed([claim for claim, _ in faulty])).splitlines()
    for position, (line, (_, words)) in enumerate(zip(lines, faulty, strict=True), 1):
        assert f"claims[{position}]" in line and words in line


def test_a_misprint_that_is_not_carried_on_makes_no_later_figure_differ():
    misprinted = [{"of": "shed.R", "value": "1700 lb"}, *SHED_CLAIMS[4:]]
    findings = [(claim["finding"], claim["follows_from"]) for claim in audit(shed(), *misprinted)]
    assert findings == [("differs", []), ("differs", []), ("agrees", []), ("follows", ["shed.mS"])]


def test_an_understated_figure_is_unsafe_although_a_like_one_hides_it():
    """The middle frame's post governs, so no check moves with the movement of a frame near the end."""
    sides = [one("shed.frame_2.Delta", value)["unsafe"] for value in ("0.1 in", "0.9 in")]
    assert sides == [True, False]


def test_wrong_claims_on_every_value_of_a_member_alter_no_check():
    plain = kingpost.check(STUD).to_dict()
    figures = (value for value in plain["values"] if type(value["value"]) is float and value["case"] in (None, "D+S"))
    claims = [{"of": value["id"], "value": f"{value['value'] * 0.7:.4f} {value['unit'] or ''}"} for value in figures]
    claimed = kingpost.check(STUD | {"claims": claims}).to_dict()
    assert len(claims) > 20 and claimed["values"] == plain["values"]
    assert [check for check in claimed["checks"] if not check["name"].startswith("claim_")] == plain["checks"]
