import json
from itertools import takewhile

import pytest

import kingpost
from kingpost.cli import run
from support import FIXTURES, ROOT

SHED = str(FIXTURES / "machine-shed.yaml")


@pytest.fixture
def output(capsys):
    def command(*arguments, code=0):
        assert run(arguments) == code
        captured = capsys.readouterr()
        return captured.err if code == 2 else captured.out

    return command


def test_the_summary_leads_with_the_worst(output):
    lines = output("check", SHED, code=1).splitlines()
    assert lines[2].split()[:3] == ["FAIL", "1.036", "shed.windward_post.combined_compression"]
    assert "3.9.2" in lines[2]
    assert "Remedy:" in " ".join(takewhile(lambda line: line.startswith(" "), lines[3:]))


def test_json_alone_goes_to_standard_output(output):
    assert json.loads(output("check", SHED, "--json", "-", code=1)) == kingpost.check(SHED).to_dict()


def test_explain_reaches_the_inputs(output):
    text = output("explain", SHED, "shed.V_h")
    assert "4,796.3 lbf" in text
    assert "post_frames.shed.roof.panel.c" in text
    assert "shed.V_h" in output("explain", SHED, "shed.Vh", code=2)


def test_the_rule_book(output):
    assert "EP484.3" in output("rules")
    assert "8.2" in output("rules", "EP484.2")
    assert "V_p <= V_a * d" in output("rules", "ep484.2", "8.2")
    assert "EP484.2" in output("rules", "EP484", code=2)


@pytest.mark.parametrize("kind", sorted(path.parent.name for path in ROOT.glob("rules/elements/*/starter.yaml")))
def test_each_starter_passes(output, tmp_path, kind):
    (tmp_path / "new.yaml").write_text(output("new", kind), encoding="utf-8")
    assert "Verdict: PASS" in output("check", str(tmp_path / "new.yaml"))


def test_unusable_input_names_file_line_field_and_cure(output, tmp_path):
    text = (FIXTURES / "machine-shed.yaml").read_text()
    (tmp_path / "twice.yaml").write_text(text.replace("    length:", "    width: 30 ft\n    length:"))
    assert "twice.yaml:11" in output("check", str(tmp_path / "twice.yaml"), code=2)
    assert "cannot be read" in output("check", str(tmp_path / "absent.yaml"), code=2)
    assert "--colour" in output("check", SHED, "--colour", code=2)
