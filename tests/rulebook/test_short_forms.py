import pytest
import yaml
from jsonschema import Draft202012Validator

from kingpost.cli import run
from kingpost.rulebook.lint.schema import pack_schema
from kingpost.rulebook.packs.pack import built_in_packs
from support.packs import with_rules, write_pack

RULES = """\
- all_rules: {for: post_frame, rests_on: source}
- takes:
    - {name: breadth, from: W, title: Breadth, unit: ft}
    - {name: reach, from: L, title: Reach, unit: ft, rests_on: unconfirmed}
  cite: {clause: "1"}
- name: <side>_by_<n>
  title: The <side> times <n>
  variants:
    - {side: breadth}
    - {side: reach}
  each_also: [{n: 2}, {n: 3}]
  cite: {clause: "1"}
  inputs: [<side>]
  value: <n> * <side>
  unit: ft
"""


def test_short_forms_are_plain_rules(tmp_path):
    barn = with_rules(tmp_path, RULES)
    found = {one["name"]: one for one in barn.json["inputs"] + barn.json["values"] if "." not in one["element"]}
    for side, source in (("breadth", "W"), ("reach", "L")):
        assert [found[f"{side}_by_{n}"]["value"] for n in (2, 3)] == [
            pytest.approx(n * found[source]["value"]) for n in (2, 3)
        ]
    assert found["reach_by_3"]["title"] == "The reach times 3"
    assert (found["breadth"]["rests_on"], found["reach"]["rests_on"]) == ("source", "unconfirmed")


@pytest.mark.parametrize(
    ("old", "new", "line", "words"),
    [
        ("from: L", "from: Long", 4, "Unknown input Long"),
        ("Reach, unit: ft", "Reach, unit: lbf", 4, "Unlike dimensions"),
        ("from: W, ", "", 3, "from"),
        ("{side: reach}", "{sied: reach}", 10, "does not fill the blank <side>"),
        ("{side: reach}", "{side: breadth}", 6, "can both apply"),
        ("  unit: ft\n", "  unit: ft\n  colour: red\n", 6, "Schema violation"),
        ("  unit: ft\n", "  unit: ft\n  for: <side>\n", 16, "cannot hold a blank"),
        ("  unit: ft\n", "  unit: ft\n- all_rules: {}\n", 16, "Put it first"),
        ("rests_on: source", "rests_on: hearsay", 1, "hearsay"),
        ("[{n: 2}, {n: 3}]", "3", 11, "a list"),
    ],
)
def test_a_fault_is_placed_at_its_line(old, new, line, words, tmp_path, capsys):
    assert run(["lint", str(write_pack(tmp_path, RULES.replace(old, new)))]) == 2
    assert [one for one in capsys.readouterr().err.splitlines() if f"rules.yaml:{line}:" in one and words in one]


def test_the_published_schema_describes_the_short_forms():
    validator = Draft202012Validator(pack_schema("rules"))
    files = [path for name in ("ASCE7-16", "Statics") for path in built_in_packs()[name].rule_files]
    for text in (RULES, *(path.read_text(encoding="utf-8") for path in files)):
        validator.validate(yaml.load(text, yaml.CSafeLoader))
    assert not validator.is_valid(yaml.safe_load(RULES)[1:])
    assert not validator.is_valid(yaml.safe_load(RULES.replace("from: W", "form: W")))
    assert not validator.is_valid(yaml.safe_load(RULES.replace("value:", "valeu:")))


def test_the_kinds_of_a_built_in_file_are_found_before_it_is_read():
    for pack in built_in_packs().values():
        for kind in {rule.kind for rule, _ in pack.rules()}:
            assert pack.rules([kind]) == [found for found in pack.rules() if found[0].kind == kind]


def test_the_rule_book_tells_statics_and_judgements_from_clauses(capsys):
    assert run(["rules", "Statics", "post frame"]) == 0
    assert "derived by geometry and statics, and not a clause" in capsys.readouterr().out
    assert run(["rules", "Practice", "whole building"]) == 0
    assert "Kingpost's own judgement, and not a clause" in capsys.readouterr().out
