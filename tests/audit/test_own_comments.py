import json
import shlex
from pathlib import Path

import jsonschema
import pytest

import kingpost
from kingpost.cli import run
from support import REMOVE, ROOT
from support.letters import text_of
from support.post_frames import barn_design
from support.reviews import SIGNED, WEAK_CHORD, barn_review

BY = {"by": "R. Viewer", "date": "2026-03-31"}
BLOCKING = "Show the blocking at the eave."


def states(review):
    return {one["number"]: one["state"] for one in review.to_dict()["comments"]}


@pytest.fixture
def command(tmp_path, monkeypatch, capsys):
    monkeypatch.chdir(tmp_path)
    Path("barn.json").write_text(json.dumps(barn_design()))

    def command(line, exits=0):
        code, printed = run(shlex.split(line)), capsys.readouterr()
        assert code == exits, printed
        return " ".join((printed.out + printed.err).split())

    return command


def test_a_comment_keeps_a_passing_review_open_until_it_is_closed(command):
    comment = "comment barn.json --decisions d.yaml --by 'R. Viewer'"
    assert "Comment 1: Show" in command(f"{comment} --text '{BLOCKING}' --clause 'Town 4.2' --sheet S2")
    command("check barn.json --decisions d.yaml --letter l.md", exits=3)
    assert "### 1. Sheet S2\n\nShow the blocking at the eave (Town 4.2).\n" in Path("l.md").read_text(encoding="utf-8")
    assert "Verdict: PASS" in command(f"{comment} --close 1 --text 'Now on S2'")
    command("check barn.json --decisions d.yaml --letter l.md")
    assert "| 1 | Closed | Show the blocking" in Path("l.md").read_text(encoding="utf-8")


@pytest.mark.parametrize(
    ("options", "refusal"),
    [
        ("--text x", "lacks --by"),
        ("--by R", "text: This is empty"),
        ("--by R --usual seel", "Did you mean 'seal'"),
        ("--by R --close 4 --text x", "no comment '4'"),
        ("--by R --close 1", "Say why it is closed"),
        ("--by R --text x --date soon", "not a date"),
    ],
)
def test_a_comment_that_cannot_be_made_writes_nothing(command, options, refusal):
    assert refusal in command(f"comment barn.json --decisions d.yaml {options}", exits=2)
    assert not Path("d.yaml").exists()


def test_an_office_replaces_the_usual_comments(command):
    shipped = command("comment --list")
    assert all(f"{name}: " in shipped for name in ("seal", "truss-drawings", "soils-report", "special-inspection"))
    Path("o.yaml").write_text(
        "jurisdiction: Town\nreviewer: Pat\ncomments: {well: {text: Show the well., clause: T 9}}"
    )
    assert command("comment --list --office o.yaml") == "well: Show the well. (T 9)"
    command("comment barn.json --decisions d.yaml --office o.yaml --usual well --text 'And its cap.'")
    (own,) = (one["own"] for one in kingpost.check("barn.json", decisions="d.yaml").to_dict()["comments"])
    assert (own["text"], own["clause"], own["by"]) == ("Show the well. And its cap.", "T 9", "Pat")


@pytest.mark.parametrize("form", ["md", "html", "docx"])
def test_it_carries_into_the_next_round_even_without_the_file_of_decisions(form):
    first = barn_review(WEAK_CHORD).comment(BLOCKING, **BY)
    second = barn_review({"evidence.wall_data": REMOVE}, previous=first.to_letter(form))
    assert states(second) == {1: "resolved", 2: "open", 3: "open"} and BLOCKING in text_of(second, form)
    third = barn_review(previous=second)
    assert third.verdict == "incomplete" and kingpost.verify(third.to_dict()).holds
    decided = third.close_comment(2, **SIGNED).decisions_file().encode()
    assert barn_review(previous=second, decisions=decided).verdict == "pass"


def test_a_comment_whose_text_is_edited_keeps_its_number():
    first = barn_review(WEAK_CHORD).comment(BLOCKING, **BY)
    second = barn_review(previous=first, decisions=first.decisions_file().replace("eave", "ridge").encode())
    assert states(second) == {1: "resolved", 2: "open"} and "at the ridge" in text_of(second)


def test_neither_a_decision_nor_a_new_finding_takes_a_number_twice():
    review = barn_review().comment(BLOCKING, **BY).decide("barn.wall_data", "reject", **SIGNED)
    assert [bool(one.get("own")) for one in review.to_dict()["comments"]] == [True, False]
    weaker = barn_review(WEAK_CHORD, decisions=barn_review().comment(BLOCKING, **BY).decisions_file().encode())
    assert [bool(one.get("own")) for one in weaker.to_dict()["comments"]] == [False, True]
    assert kingpost.verify(review.to_dict()).holds and kingpost.verify(weaker.to_dict()).holds


def test_own_comments_and_findings_are_not_closed_in_each_other_s_way():
    review = barn_review(WEAK_CHORD).comment(BLOCKING, **BY)
    refused = {
        "follows from the checks": lambda: review.close_comment(1, **SIGNED),
        "comment --close 2": lambda: review.decide(2, "accept", **SIGNED),
        "says this already": lambda: review.comment(BLOCKING, **BY),
        "was closed on": lambda: review.close_comment(2, **SIGNED).close_comment(2, **SIGNED),
    }
    for words, act in refused.items():
        with pytest.raises(kingpost.InputError, match=words):
            act()


def test_the_notes_in_a_file_of_decisions_outlast_every_addition():
    text = "# Ours\nformat: 1\ncomments:\n- text: First  # by hand\n  by: R\n  date: 2026-03-31\ndecisions:\n"
    steps = [
        lambda review: review.decide(1, "accept", **SIGNED),
        lambda review: review.comment(BLOCKING, **BY),
        lambda review: review.close_comment(2, **SIGNED),
        lambda review: review.close_comment(3, **SIGNED),
    ]
    for step in steps:
        text = step(barn_review(WEAK_CHORD, decisions=text.encode())).decisions_file(text)
    assert "# Ours" in text and "# by hand" in text
    assert barn_review(WEAK_CHORD, decisions=text.encode()).verdict == "pass"


def test_a_repeated_comment_in_the_file_is_refused():
    with pytest.raises(kingpost.InputError, match=r"comments\[2\]: An earlier comment has the same"):
        barn_review(decisions={"format": 1, "comments": [{"text": "A", **BY}, {"text": "A", **BY}]})


def test_the_record_holds_the_comment_and_shows_an_edit_to_it():
    record = barn_review().comment(BLOCKING, **BY).to_dict()
    jsonschema.validate(record, json.loads((ROOT / "reports" / "result.schema.json").read_text(encoding="utf-8")))
    assert (record["verdict"], record["computed_verdict"]) == ("incomplete", "pass")
    record["comments"][0]["own"]["closed"] = SIGNED
    assert kingpost.verify(record).outcome == "edited"


def test_a_diff_tells_how_each_comment_fares():
    first = barn_review().comment(BLOCKING, **BY)
    assert kingpost.diff(first.to_dict(), barn_design()).notes == (
        f"The reviewer's comment 1 is still open: {BLOCKING}",
    )
    assert "is now closed" in kingpost.diff(first, first.close_comment(1, **SIGNED)).notes[0]
    assert "was never closed" in kingpost.diff(first, barn_review()).notes[0]
