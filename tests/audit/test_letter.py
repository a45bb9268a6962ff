import datetime
import io

import pytest
from pypdf import PdfReader

import kingpost
from support import REMOVE, changed, fixture
from support.letters import text_of
from support.post_frames import R, barn_design
from support.reviews import CHORDS, SIGNED, STUD, WEAK_CHORD, barn_review, shed, span_limit

TWO_FAULTS = WEAK_CHORD | {"evidence.wall_data": REMOVE}


def comments(review):
    return {one["number"]: (one["state"], one["findings"]) for one in review.to_dict()["comments"]}


def test_findings_with_one_cause_make_one_comment():
    merged = [set(findings) for _, findings in comments(kingpost.check(shed())).values()]
    assert merged[0] == {"shed.windward_post.combined_compression", "shed.windward_post.bending"}
    assert {"shed.windward_post.shear", "shed.leeward_post.shear"} in merged
    assert {"shed.windward_post.override_C_r", "shed.leeward_post.override_C_r"} in merged
    assert {"shed.endwall_1.endwall_shear", "shed.endwall_2.endwall_shear"} in merged


def test_like_members_with_one_fault_make_one_comment():
    stud = STUD["columns"]["C1"]
    heavy, heavier = (stud | {"axial": {"dead": load}} for load in ("9000 lb", "9500 lb"))
    review = kingpost.check(STUD | {"columns": {"A": heavy, "B": heavy, "C": heavier}})
    numbers = {finding: number for number, (_, findings) in comments(review).items() for finding in findings}
    assert numbers["A.compression"] == numbers["B.compression"] != numbers["C.compression"]


def test_all_that_one_limit_blocks_is_one_comment():
    review = barn_review({"method": "modifiers", "endwalls.stiffness": "500 lbf/in"})
    blocked = {f"{c['element']}.{c['name']}" for c in review.to_dict()["checks"] if c["status"] == "blocked"}
    assert len(blocked) > 5 and blocked in [set(findings) for _, findings in comments(review).values()]


def test_a_comment_gives_its_figures_its_clause_and_room_for_the_reply():
    letter = kingpost.check(shed()).to_letter("md", date=datetime.date(2026, 3, 31)).decode()
    first = letter.split("### ")[1]
    assert first.startswith("1. Interaction of bending and compression") and "March 31, 2026" in letter
    assert all(words in first for words in ("NDS 2015 3.9.2", "compression is 1.03", "Revise the", "**Reply:**"))
    assert "their splices is 6,188 lb, and the submittal does not state" in letter
    figure = next(comment for comment in letter.split("### ") if "figure for the shear force modifier" in comment)
    assert "4.23 (slide: sway and shear modifiers) and works out to 4.36" in figure and "4653 lb in place of" in figure


def test_a_letter_in_si_units():
    assert "4.45 kN is allowed" in barn_review(WEAK_CHORD).to_letter("html", units="si").decode()


@pytest.mark.parametrize("form", ["md", "html", "docx"])
def test_numbers_keep_across_rounds_and_are_never_given_twice(form):
    first = barn_review(TWO_FAULTS)
    assert comments(first) == {1: ("open", CHORDS), 2: ("open", ["barn.wall_data"])}
    revised = {"evidence.wall_data": REMOVE, "evidence.base_fixity": REMOVE}
    second = barn_review(revised, previous=first.to_letter(form))
    assert comments(second) == {
        1: ("resolved", CHORDS),
        2: ("open", ["barn.wall_data"]),
        3: ("open", ["barn.base_fixity"]),
    }
    assert "open since round 1" in text_of(second, form).lower()
    third = barn_review(WEAK_CHORD, previous=second.to_dict())
    assert [state for state, _ in comments(third).values()] == ["open", "resolved", "resolved"]
    assert third.to_dict()["round"] == 3


def test_a_decision_shifts_no_number():
    review = barn_review(TWO_FAULTS).decide(1, "accept", **SIGNED)
    assert comments(review) == {1: ("accepted", CHORDS), 2: ("open", ["barn.wall_data"])}
    assert "### 2. " in review.to_letter("md").decode() and "### 1. " not in review.to_letter("md").decode()


def test_text_from_a_design_stays_text():
    name = "<img src=x> [link](x) *A* </script> -->"
    review = kingpost.check(changed(barn_design(WEAK_CHORD), {"project.name": name}))
    assert r"\<img src=x\> \[link\](x) \*A\*" in review.to_letter("md").decode()
    page = review.to_letter("html")
    assert b"<img" not in page and kingpost.verify(page).holds


def test_the_pdf_letter_has_its_comments_and_the_record(pango):
    content = barn_review(TWO_FAULTS).to_letter("pdf")
    text = PdfReader(io.BytesIO(content)).pages[0].extract_text()
    assert "Force in the chords" in text and "Sheet and detail" in text
    assert kingpost.verify(content).holds
    assert comments(barn_review(previous=content))[2] == ("resolved", ["barn.wall_data"])


def test_a_finding_that_was_taken_out_is_not_called_resolved():
    stud = STUD["columns"]["C1"]
    heavy = STUD | {"columns": {"C1": stud, "C2": stud | {"axial": {"dead": "9000 lb"}}}}
    second = kingpost.check(STUD, previous=kingpost.check(heavy))
    letter, result = second.to_letter("md").decode(), second.to_dict()
    assert "| 1 | Not checked |" in letter and "Resolved" not in letter
    assert ["C2.compression"] in [comment["no_longer_checked"] for comment in result["comments"]]
    assert "no longer checked: C2." in result["verdict_note"]


def test_a_corrected_figure_or_override_is_resolved_and_a_withdrawn_figure_is_not():
    first = kingpost.check(shed())
    corrected = changed(shed([{"of": "shed.mS", "value": 4.36}]), {"post_frames.shed.posts.overrides": REMOVE})
    assert kingpost.check(corrected, previous=first)._dossier.dropped == ()
    assert kingpost.check(shed([]), previous=first)._dossier.dropped == ("shed.claim_mS",)


def test_a_missing_capacity_is_asked_for_with_its_greatest_demand():
    light = {"duration": "wind", "eave_load": "10 lb"}
    design = barn_design({"roof.chord_capacity": REMOVE})
    cases = {"light": light, **design["post_frames"]["barn"]["load_cases"]}
    letter = kingpost.check(changed(design, {"post_frames.barn.load_cases": cases})).to_letter("md").decode()
    assert f"their splices under D+W is {R / 8 / 2 * 64**2 / (8 * 18):,.0f} lb" in letter


def test_a_letter_proposes_a_change_only_when_it_is_asked_to():
    review = barn_review(WEAK_CHORD)
    assert "One way" not in text_of(review) and "from 1000 lb" not in text_of(review)
    proposing = text_of(review, propose_cures=True)
    assert proposing.count("chord force of building barn from 1000 lb to") == 1 and "chord_capacity" not in proposing


def test_a_member_that_is_too_small_makes_one_comment_and_other_faults_make_their_own():
    joist = kingpost.check(changed(fixture("guide/example-5-2"), {"beams.J1.lumber.size": "2x6"}))
    assert {"J1.bending", "J1.deflection_live"} <= set(joist._dossier.register.comments[0].findings)
    roof = barn_review(WEAK_CHORD | {"roof.panel.v_allow": "20 plf"})
    assert tuple(CHORDS) in [comment.findings for comment in roof._dossier.register.comments]


def test_local_rules_that_a_later_round_leaves_out_are_named(tmp_path):
    first = barn_review(rules=span_limit(tmp_path, "30 ft"))
    second = barn_review(previous=first.to_letter("md")).to_dict()
    assert "local rules that are not applied here: Town." in second["verdict_note"]
    assert kingpost.verify(second).holds
    assert "not applied here" not in barn_review(previous=second, rules=[tmp_path]).to_dict()["verdict_note"]
