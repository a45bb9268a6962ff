import json
import shlex
from pathlib import Path

import pytest

from kingpost.cli import run
from support import changed
from support.reviews import shed

SIGNED = '--decisions decisions.yaml --by "R. Viewer" --date 2026-03-31 --reason'
ANSWERS = {
    "roof.chord_capacity": "7000 lb",
    "endwalls.openings": [],
    "endwalls.v_allow": "150 plf",
    "endwalls.top_connection": "150 plf",
    "endwalls.base_connection": "150 plf",
    "endwalls.uplift_capacity": "1500 lb",
    "posts.lumber.values.Fv": "200 psi",
    "posts.lumber.values.Fb": "1800 psi",
    "evidence": dict.fromkeys(
        ["diaphragm_data", "wall_data", "base_fixity", "design_loads", "endwall_members"], "Calculations, sheet C2"
    ),
}


@pytest.fixture
def kingpost(tmp_path, monkeypatch, capsys):
    monkeypatch.chdir(tmp_path)
    Path("first.json").write_text(json.dumps(shed()))

    def command(line, exits):
        code, printed = run(shlex.split(line)), capsys.readouterr()
        assert code == exits, printed
        return printed.out + printed.err

    return command


def test_a_whole_review_from_submittal_to_approval(kingpost, pango):
    # The published shed is submitted. The reviewer lets its posts' factor and its overstress go, and writes back.
    assert "DIFFERS          shed.mS" in kingpost("check first.json", exits=1)
    factors = "shed.windward_post.override_C_r shed.leeward_post.override_C_r"
    kingpost(f"decide first.json accept {factors} {SIGNED} 'Three laminations act together'", exits=0)
    kingpost(f"decide first.json accept shed.windward_post.combined_compression {SIGNED} 'Under 4%'", exits=0)
    kingpost("check first.json --decisions decisions.yaml --letter letter-1.md --html round-1.html", exits=1)
    assert "### 1. Bending stress" in Path("letter-1.md").read_text(encoding="utf-8")

    # The designer answers, corrects two figures and takes a slightly stronger post.
    revised = changed(shed(), ANSWERS, "post_frames.shed")
    Path("second.json").write_text(json.dumps(changed(revised, {"claims.4.value": 4.36, "claims.6.value": "4796 lb"})))
    found = json.loads(kingpost("diff round-1.html second.json --json -", exits=0))
    resolved = {finding["id"]: finding for finding in found["resolved"]}
    assert {"shed.claim_mS", "shed.endwall_1.endwall_shear", "shed.wall_data"} < set(resolved)
    movers = resolved["shed.windward_post.bending"]["moved_by"]
    assert [mover["field"] for mover in movers] == ["post_frames.shed.posts.lumber.values.Fb"]
    assert (found["new"], found["rules_changed"]) == ([], False)
    assert [one["finding"] for one in found["lapsed"]] == ["shed.windward_post.combined_compression"]
    assert "Fb was 1750 psi and is now" in " ".join(kingpost("diff round-1.html second.json", exits=0).split())

    # The post is still a hair over, under the same number, and the old acceptance no longer covers it.
    second = "check second.json --decisions decisions.yaml --previous letter-1.md"
    assert "Lapsed." in kingpost(f"{second} --letter letter-2.html", exits=1)
    assert "Open since round 1" in Path("letter-2.html").read_text(encoding="utf-8")
    kingpost(f"decide second.json accept 1 --previous letter-1.md {SIGNED} 'Under 1%'", exits=0)
    kingpost(second, exits=3)
    kingpost(f"decide second.json accept shed.gravity_alone {SIGNED} 'Snow alone does not govern'", exits=0)
    kingpost(f"decide second.json defer shed.other_components {SIGNED} 'Trusses follow'", exits=0)

    approved = kingpost(f"{second} --json approved.json --html approved.html --letter approved.pdf", exits=0)
    assert "rests on 1 accepted failure: shed.windward_post.combined_compression" in approved
    assert "1 item is deferred" in approved
    for name in ("approved.json", "approved.html", "approved.pdf"):
        assert "not a signature" in " ".join(kingpost(f"verify {name}", exits=0).split())
    Path("edited.json").write_text(Path("approved.json").read_text().replace('"status":"fail"', '"status":"pass"'))
    verified = kingpost("verify edited.json", exits=1)
    assert "was edited" in verified and "@D+S+W status: recorded pass, recomputed fail" in verified


def test_commands_refuse_what_they_cannot_use_and_write_nothing(kingpost):
    assert ".docx, .html or .md" in kingpost("check first.json --letter letter.odt --json out.json", exits=2)
    assert "No numbered comments" in kingpost("check first.json --previous first.json", exits=2)
    assert "No record" in kingpost("verify first.json", exits=2)
    assert "no open comment '99'" in kingpost(f"decide first.json accept 1 99 {SIGNED} why", exits=2)
    assert "overwrite an input" in kingpost("diff first.json first.json --json first.json", exits=2)
    assert [path.name for path in Path().iterdir()] == ["first.json"]
