"""YAML and JSON as people write and save them, and the messages for what cannot be read."""

import json
import subprocess
import sys

import pytest

import kingpost
from kingpost.design_file.reading import document_from_bytes
from kingpost.design_file.validating import build_design
from support import FIXTURES, changed, fixture, refusal

HEAD = "format: 1\nproject: {name: Shop}\nstandards: [IBC-2021]\ncolumns:\n  C1:\n"


def read(content, file="d.yaml"):
    return build_design(document_from_bytes(content.encode() if isinstance(content, str) else content, file))


def column(fields):
    return read(HEAD + "".join(f"    {line}\n" for line in fields.split("\n")))


def message(action, *arguments):
    with pytest.raises(kingpost.InputError) as caught:
        action(*arguments)
    return str(caught.value)


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "cp1252"])
@pytest.mark.parametrize("end", ["\n", "\r\n", "\r"])
def test_any_encoding_and_line_end(encoding, end):
    source = (FIXTURES / "machine-shed.yaml").read_text(encoding="utf-8").replace("Machine shed", "Remise à outils")
    clean = read(source).document.data
    assert clean["project"]["name"].startswith("Remise à outils")
    for text, file in ((source, "d.yaml"), (json.dumps(clean, indent="\t", ensure_ascii=False), "d.JSON")):
        assert read(text.replace("\n", end).encode(encoding), file).document.data == clean


def test_a_figure_split_by_braces_is_joined():
    loads = column("axial: {dead: 4,800 lb, live: 1,200,000.5 lb,snow: 2,5 kN}").elements("columns")["C1"].value.axial
    assert (loads.dead, loads.live, loads.snow) == (4800, 1_200_000.5, pytest.approx(562.022, rel=1e-5))


def test_words_as_people_type_them():
    text = "use: Stud Wall\nservice:\u00a0WET\nincised: no\nlumber: {grade: “#2”, species: SYP, size: 3-2x8}"
    found = column(text).elements("columns")["C1"].value
    assert (found.use, found.service, found.incised) == ("stud_wall", "wet", False)
    assert (found.lumber.species, found.lumber.grade, found.lumber.plies) == ("Southern Pine", "No. 2", 3)


def test_no_stays_text():
    design = read(HEAD.replace("Shop", "no").replace("C1", "no") + "    height: 8 ft")
    assert (design.heading.project.name, list(design.elements("columns"))) == ("no", ["no"])
    assert "reads no, yes, on and off" in refusal(changed(fixture("machine-shed"), {"project.name": False}))


@pytest.mark.parametrize(
    ("fields", "expected"),
    [
        ("lumber:\n  grade: #2\n  size: 2x6", "d.yaml:7: columns.C1.lumber.grade: YAML drops #2"),
        ("lumber: {grade: #2, size: 2x6}\nheight: 8 ft", "YAML drops #2"),
        ("lumber: {species: SPF, grade: #2,\n  size: 2x6}", "YAML drops #2"),
        ("axial: {from: [4,800 lb]}", "splits '4,800 lb' at its comma"),
        ("height: 8 ft\nheight: 9 ft", "d.yaml:7: columns.C1.height: The key 'height' is repeated"),
        ("height: 8 ft\n\tuse: stud", "Indent with spaces"),
        ('height: "8\'-6""\nuse: stud', "Leave the quotes off"),
        ("height:8 ft\nuse: stud", "Put a space after the colon"),
        ("height: !!python/name:os.getcwd", "tag"),
        ("Height: 8 ft", "Did you mean 'height'"),
    ],
)
def test_a_yaml_trap_is_named(fields, expected):
    assert expected in message(column, fields)


def test_the_end_of_a_name_lost_to_a_comment_is_a_warning():
    (warning,) = read(HEAD.replace("{name: Shop}", "\n  name: Barn #2") + "    height: 8 ft # 2nd floor").warnings
    assert str(warning).startswith("d.yaml:3: project.name: YAML drops #2")


def test_all_faults_come_at_once():
    lines = message(column, "height: 8\nservice: damp\nspacng: 16 in\nK_e: 1\nK_e: 2").split("\n")
    assert sorted(line.split(": ")[:2] for line in lines) == [
        ["d.yaml:10", "columns.C1.K_e"],
        ["d.yaml:6", "columns.C1.height"],
        ["d.yaml:7", "columns.C1.service"],
        ["d.yaml:8", "columns.C1.spacng"],
    ]


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ('{"format": 1,\n"format": 1}', "d.json:2: format: The key 'format' is repeated"),
        ('{"columns": {"C1": {\n\n"height": 8}}}', "d.json:3: columns.C1.height: '8' has no unit"),
        ('{"columns": {"C1": {"K_e": NaN}}}', "'NaN' is not a plain number"),
        ('{"format": 1,\n}', "d.json:2: This is not valid JSON"),
        ("[]", "keys and values"),
        (" ", "The file is empty"),
    ],
)
def test_a_fault_in_json_has_its_line(text, expected):
    assert expected in message(read, text, "d.json")


@pytest.mark.parametrize(
    ("fields", "expected"),
    [
        ("use: stud_wall\nspacing: 16 ft", "d.yaml:7: columns.C1.spacing: '16 ft' is unusually large"),
        ("spacing: 16 ft", "columns.C1.spacing: '16 ft' is unusually large"),
        ("lumber: {values: {E: 1,600 psi}}", "columns.C1.lumber.values.E: '1,600 psi' is unusually small"),
        ("height: 10 in", "columns.C1.height: '10 in' is unusually small"),
        ("lateral: {wind: 20 psi}", "columns.C1.lateral.wind: '20 psi' is unusually large"),
    ],
)
def test_an_unlikely_figure_is_a_warning(fields, expected):
    (warning,) = column(fields).warnings
    assert expected in str(warning)


def test_usual_figures_are_not_and_a_warning_reaches_the_result():
    assert column("use: stud\nspacing: 8 ft\naxial: {dead: 0 lb}").warnings == ()
    design = changed(fixture("machine-shed"), {"post_frames.shed.posts.lumber.values.E": "1,500 psi"})
    assert [one["field"] for one in kingpost.check(design).to_dict()["warnings"]] == [
        "post_frames.shed.posts.lumber.values.E"
    ]


LIMITS = {
    "10 MB": lambda: ("#" * 10_000_001, "d.yaml"),
    "limit of 40": lambda: ("[" * 100_000, "d.yaml"),
    "deeper than the limit": lambda: ("[" * 100_000, "d.json"),
    "expands to more": lambda: (
        "a0: &a0 x\n" + "".join(f"a{n + 1}: &a{n + 1} [{f'*a{n}, ' * 9}]\n" for n in range(12)),
        "d.yaml",
    ),
    "300,000 values": lambda: ("[" + "0," * 700_000 + "0]", "d.json"),
    "20,000 items": lambda: ("[" + "0," * 20_000 + "0]", "d.yaml"),
    "One list or group": lambda: ("{" + '"a":0,' * 20_001 + '"a":0}', "d.json"),
    "5,000 elements": lambda: (HEAD + "".join(f"  M{n}: {{}}\n" for n in range(5000)), "d.yaml"),
    "old .xls": lambda: (b"\xd0\xcf\x11\xe0\xa1\xb1", "d.xls"),
    "not an .xlsx workbook": lambda: ("Mark,Span", "d.xlsx"),
}


@pytest.mark.parametrize("cause", LIMITS)
def test_a_file_past_a_limit_or_of_another_format_is_refused(cause):
    assert cause in message(read, *LIMITS[cause]())


def test_reading_yaml_loads_no_spreadsheet_code():
    script = (
        "import sys; from kingpost.design_file.reading import read_design; read_design(sys.argv[1]);"
        "print([name for name in sys.modules if 'openpyxl' in name or '.schedules' in name])"
    )
    done = subprocess.run(
        [sys.executable, "-c", script, FIXTURES / "machine-shed.yaml"], capture_output=True, text=True
    )
    assert done.stdout == "[]\n"


@pytest.mark.parametrize("name", ["Сарай".encode("cp1251"), "仓库".encode("gbk"), "Été".encode() + b" \xe9"])
def test_text_that_would_be_garbled_is_refused(name):
    assert message(read, HEAD.encode().replace(b"Shop", name)).startswith("d.yaml:2: The file is in neither UTF-8")


def test_decomposed_accents_and_a_markdown_fence():
    design = read("```yaml\n" + HEAD.replace("Shop", "Cafe\u0301") + "    height: 8 ft\n```\n")
    assert (design.heading.project.name, design.document.locate(("format",)).line) == ("Caf\u00e9", 2)
