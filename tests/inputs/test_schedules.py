"""A schedule, however it is laid out and saved, gives the design that its YAML gives."""

import csv
import datetime
import io
import re
import zipfile

import openpyxl
import pytest

import kingpost
from kingpost.design_file.reading import document_from_bytes, read_design, read_document
from kingpost.design_file.shapes import table_shape
from kingpost.design_file.validating import build_design
from kingpost.errors import field_name
from kingpost.reading.schedules.headers import resolve
from support import FIXTURES, Result, changed, refusal

HEAD = "format: 1\nproject: {name: Shop}\nstandards: [IBC-2021]\nload_level: asd\n"
AS_YAML = """columns:
  C1:
    lumber: {species: Hem-Fir, grade: No. 2, size: 2x6}
    height: 9.5 ft
    unbraced: {weak: continuous}
    axial: {dead: 800 lb, snow: 1200 lb}
    lateral: {wind: 30 plf}
  Cé2:
    lumber: {species: Douglas Fir-Larch, grade: No. 1, size: 2x8, plies: 3}
    height: 10 ft 6 in
    unbraced: {weak: 48 in}
    axial: {dead: 4800 lb}
"""
HEADER = [
    "Mark",
    "Species",
    "Grade",
    "Size",
    "Height (ft)",
    "Unbraced weak (in)",
    "Dead (lb)",
    "Snow (lb)",
    "Lateral wind (plf)",
]
ROWS = [
    ["C1", "Hem-Fir", "#2", "2 × 6", 9.5, "continuous", 800, 1200, 30],
    ["Cé2", "DF-L", "no.1", "(3) 2x8", "10’-6”", 48, "4,800#", None, None],
]
PROJECT = [["Field", "Value"], ["Project name", "Shop"], ["Standards", "IBC-2021"], ["Load level", "ASD"]]


def as_csv(rows, separator=",", end="\r\n", **options):
    text = io.StringIO()
    csv.writer(text, delimiter=separator, lineterminator=end, **options).writerows(rows)
    return text.getvalue()


def as_workbook(edit=None, **sheets):
    book = openpyxl.Workbook()
    book.remove(book.active)
    for name, rows in ({"Project": PROJECT} | sheets).items():
        sheet = book.create_sheet(name.replace("_", " "))
        for row in rows:
            sheet.append(row)
    if edit:
        edit(book)
    content = io.BytesIO()
    book.save(content)
    return content.getvalue()


def repacked(content, change):
    out = io.BytesIO()
    with zipfile.ZipFile(io.BytesIO(content)) as old, zipfile.ZipFile(out, "w", zipfile.ZIP_DEFLATED) as new:
        for name in old.namelist():
            new.writestr(name, change(old.read(name)) if name.endswith("sheet2.xml") else old.read(name))
    return out.getvalue()


def from_csv(content, section="columns"):
    content = content.encode() if isinstance(content, str) else content
    return build_design(document_from_bytes(f"{HEAD}{section}: s.csv".encode(), "d.yaml", {"s.csv": content}))


def from_workbook(content):
    return build_design(document_from_bytes(content, "d.xlsx"))


def faults(read, *arguments):
    with pytest.raises(kingpost.InputError) as caught:
        read(*arguments)
    return [str(problem) for problem in caught.value.problems]


@pytest.fixture(scope="module")
def clean():
    return build_design(document_from_bytes((HEAD + AS_YAML).encode(), "d.yaml")).sections


LAYOUTS = {
    "plain": [HEADER, *ROWS],
    "title": [["Column schedule, first floor"], ["Job", 2041], [], HEADER, *ROWS],
    "gaps": [[None, *row[:2], None, *row[2:], None] for row in ([], HEADER, ROWS[0], [], ROWS[1], [])],
    "upper case": [[title.upper() for title in HEADER], *ROWS],
    "snake case": [[re.sub(r"\W+", "_", title).strip("_").lower() for title in HEADER], *ROWS],
    "reversed": [row[::-1] for row in (HEADER, *ROWS)],
    "padded": [[cell and f" {cell}\u00a0" for cell in row] for row in (HEADER, *ROWS)],
    "repeated header": [HEADER, ROWS[0], HEADER, ROWS[1]],
    "remarks": [[*HEADER, "Notes", "_cost"], [*ROWS[0], "See S-2, detail 4", 12], [*ROWS[1], None, 15]],
    "dashes for nothing": [HEADER, ROWS[0], [*ROWS[1][:-2], "-", "N/A"]],
    "a row of units": [
        [title.partition(" (")[0] for title in HEADER], [*[None] * 4, "ft", "(in)", "lb", "lb", "plf"], *ROWS,
    ],
    "dotted paths": [
        [*("id", "lumber.species", "lumber.grade", "lumber.size", "height [ft]", "unbraced.weak, in"),
         *("axial.dead (lb)", "axial.snow (lb)", "lateral.wind (plf)")],
        *ROWS,
    ],
    "units in the cells": [
        ["Column", "Species", "Grade", "Size", "Height", "Weak", "DL", "SL", "Lateral wind"],
        [*ROWS[0][:4], "114 in", "Continuous", "0.8 kips", "1,200 lbs", "30 lb/ft"],
        [*ROWS[1][:5], "4 ft", "4800 lb", None, None],
    ],
}  # fmt: skip


@pytest.mark.parametrize("layout", LAYOUTS)
def test_any_layout_in_either_format(layout, clean):
    for design in (from_csv(as_csv(LAYOUTS[layout])), from_workbook(as_workbook(Column_schedule=LAYOUTS[layout]))):
        assert design.sections == clean
        assert design.warnings == ()


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-be", "utf-16-le", "utf-32", "cp1252"])
@pytest.mark.parametrize(("separator", "end"), [(",", "\n"), (";", "\r\n"), ("\t", "\r")])
def test_any_encoding_separator_and_line_end(encoding, separator, end, clean):
    assert from_csv(as_csv(LAYOUTS["title"], separator, end).encode(encoding)).sections == clean


def test_a_declared_separator_and_quoted_fields(clean):
    assert from_csv("sep=;\n" + as_csv([HEADER, *ROWS], ";", quoting=csv.QUOTE_ALL)).sections == clean


def test_decimal_commas_are_read_but_then_a_single_group_is_unclear(clean):
    text = as_csv([HEADER, *ROWS], ";").replace("9.5", "9,5")
    assert from_csv(text.replace("4,800", "4800")).sections == clean
    for typed in ("4,800", "4.800"):
        (fault,) = faults(from_csv, text.replace("4,800", typed))
        assert fault.startswith("s.csv:3: columns.Cé2.axial.dead:") and "thousands or decimals" in fault


@pytest.mark.parametrize(
    ("section", "header", "field", "unit"),
    [
        ("beams", "Span (ft)", "spans", "ft"),
        ("beams", "Trib. width (ft)", "tributary", "ft"),
        ("beams", "D (psf)", "loads.dead", "psf"),
        ("beams", "Dead (lb)", "loads.dead", "lb"),
        ("beams", "Point load live (lb)", "point_loads[1].live", "lb"),
        ("beams", "Type", "use", ""),
        ("beams", "Uplift (psf)", "loads.wind_uplift", "psf"),
        ("wall_lines", "Seismic (lb)", "shear.seismic", "lb"),
        ("columns", "Dead load (kips)", "axial.dead", "kips"),
        ("columns", "Lateral wind (psf)", "lateral.wind", "psf"),
        ("columns", "Roof Live, lb", "axial.roof_live", "lb"),
        ("columns", "Spacing (in o.c.)", "spacing", "in"),
        ("columns", "Height in feet", "height", "feet"),
        ("columns", "Point load 2 at (ft)", "point_loads[2].at", "ft"),
        ("columns", "point_loads[2].wind", "point_loads[2].wind", ""),
        ("columns", "E (10⁶ psi)", "lumber.values.E", "x10^6 psi"),
        ("columns", "Ke", "K_e", ""),
        ("columns", "Incised (Y/N)", "incised", ""),
        ("columns", "overrides.C_r", "overrides.C_r", ""),
        ("post_frames", "load_cases.0.6D+0.6W.duration", "load_cases.0.6D+0.6W.duration", ""),
        ("post_frames", "Bay 3 (m)", "bays[3]", "m"),
        ("post_frames", "Endwall stiffness", "endwalls.stiffness", ""),
    ],
)
def test_a_header_names_its_field(section, header, field, unit):
    column = resolve(header, table_shape(section))
    assert (field_name(column.path), column.unit) == (field, unit)


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("Mark,Heigth (ft)\nC1,9", "s.csv:1: columns: 'Heigth (ft)' is not a field here. Did you mean 'height'"),
        ("Mark,Dead (plf)\nC1,9", "could mean several fields. Write axial.dead or lateral.dead"),
        ("Mark,Wind (psf)\nC1,9", "could mean several fields. Write axial.wind or lateral.wind"),
        ("Mark,Height\nC1,9", "s.csv:2: columns.C1.height: '9' has no unit"),
        ("Mark,Height (ft),height (m)\nC1,9,3", "second column for height"),
        ("Mark,Height (ft)\nC1,9\nC1,8", "s.csv:3: columns: The mark 'C1' is repeated; it first stands at s.csv:2"),
        ("Mark,Height (ft)\n,9", "This row has no mark"),
        ("Mark,Height (ft)\nC1,9,12", "column C, which has no header"),
        ("Mark,Dead (lb),Snow (lb)\nC1,4,800,", "4,800 may be split at its comma"),
        ('Mark,Height (ft),Notes\nC1,9,"open\nC2,9,x\nC3,9,y', "a quotation mark is never closed"),
        ("Mark,Height (ft),Panel (in)\nC1,9,16-Jul", "is a date"),
        ("Mark,Point load 2 at (ft),Point load 2 wind (lb)\nC1,2,50", "An earlier item of this list is empty"),
        (",Point load,\nMark,At (ft),Live (lb)\nC1,2,50", "not clear whether 'Live (lb)' stands under 'Point load'"),
        ("Species,Height (ft)\nSPF,9", "No row of headers was found, with a column named Mark"),
        ("Mark,Unbraced\nC1,continuous", "Head its column unbraced.weak or"),
        ("", "No row of headers"),
    ],
)
def test_an_unclear_schedule_is_refused_with_its_cause(text, message):
    assert message in "\n".join(faults(from_csv, text))


def test_lists_in_one_cell_or_in_numbered_columns():
    def bays(header, cells):
        design = from_csv(f"Mark,roof.shape,{header}\nB,gable,{cells}", "post_frames")
        return design.elements("post_frames")["B"].value.bays

    for cell in ("8; 10.5", '"8, 10.5"', '"96 in,126 in"', '"[8, 10.5]"'):
        assert bays("Bays (ft)", cell) == [96, 126]
    assert bays("Bay 1 (ft),Bay 2 (ft),Bay 3 (ft)", "8,10.5,") == [96, 126]
    for cell in ('"8,10"', '"8 ft, 10 in"'):
        assert "one figure or two" in faults(bays, "Bays (ft)", cell)[0]


def test_rows_that_are_skipped_or_short_are_named_in_warnings():
    design = from_csv("Mark,Height (ft),Dead (lb)\nSecond floor\nC1,9\n")
    assert list(design.elements("columns")) == ["C1"]
    note, short = map(str, design.warnings)
    assert note.startswith("s.csv:2: The row 'Second floor' was taken for a note")
    assert short.startswith("s.csv:3: The line has 2 fields and the header 3")


def test_every_fault_of_a_workbook_is_given_with_its_cell():
    rows = [
        ["Mark", "Height (ft)", "Panel (in)", "Dead (lb)", "Service"],
        ["C1", "=4+5", datetime.datetime(2026, 7, 16), "#REF!", "damp"],
    ]
    found = sorted(faults(from_workbook, as_workbook(Columns=rows)))
    causes = ["The formula has no stored value", "is a date", "shows the error #REF!", "'damp' is not a choice"]
    assert [fault.split(": ")[0] for fault in found] == [f"d.xlsx:Columns!{letter}2" for letter in "BCDE"]
    assert all(cause in fault for cause, fault in zip(causes, found, strict=True))


def test_a_formula_gives_its_stored_value_unless_it_was_never_calculated():
    content = as_workbook(Columns=[["Mark", "Dead (lb)"], ["C1", "=400*2"]])

    def stored(value):
        return repacked(content, lambda xml: re.sub(rb"<v ?/>|<v></v>", b"<v>%d</v>" % value, xml))

    assert from_workbook(stored(800)).elements("columns")["C1"].value.axial.dead == 800
    assert "no stored value" in faults(from_workbook, stored(0))[0]


def test_a_pitch_that_became_a_time_is_read_back():
    design = from_workbook(as_workbook(Post_frames=[["Mark", "Shape", "Pitch"], ["B", "Gable", datetime.time(4, 12)]]))
    assert design.document.data["post_frames"]["B"]["roof"]["pitch"] == "4:12"


def test_merged_cells_and_number_formats():
    def edit(book):
        sheet = book["Columns"]
        sheet.merge_cells("B3:B4")
        sheet.merge_cells("D1:F1")
        sheet["C3"].number_format = '0.0 "ft"'

    rows = [
        [None, None, None, "Point load"],
        ["Mark", "Species", "Height", "At (ft)", "Axis", "Live (lb)", "Dead (lb)"],
        ["C1", "SPF", 9.25, 4, "strong", 50, 700],
        ["C2", None, "8 ft"],
    ]
    assert from_workbook(as_workbook(edit, Columns=rows)).document.data["columns"] == {
        "C1": {
            "lumber": {"species": "SPF"},
            "height": "9.25 ft",
            "point_loads": [{"at": "4 ft", "axis": "strong", "live": "50 lb"}],
            "axial": {"dead": "700 lb"},
        },
        "C2": {"lumber": {"species": "SPF"}, "height": "8 ft"},
    }


def test_no_sheet_of_elements_is_left_out_in_silence():
    assert "'Sheet2' lists marks" in faults(from_workbook, as_workbook(Sheet2=[HEADER, *ROWS]))[0]
    design = from_workbook(as_workbook(Costs=[["Lumber", 900]], Notes=[["By", "JB"]], Posts=[HEADER, *ROWS]))
    assert [warning.cause for warning in design.warnings] == ["The sheet 'Costs' was not read."]
    assert len(design.elements("columns")) == 2


def test_the_project_sheet_may_run_across_and_claims_have_a_sheet():
    project = [["Name", "Standards", "Number"], ["Shop", "NDS-2018, ASCE7-16", 2041]]
    design = from_workbook(as_workbook(Project=project, Claims=[["Of", "Value"], ["C1.C_P", "0.50"]]))
    assert (design.heading.standards, design.heading.project.number) == (["NDS-2018", "ASCE7-16"], "2041")
    assert design.heading.claims[0].value == "0.50"


@pytest.mark.parametrize(
    ("change", "cause"),
    [
        (lambda xml: xml + b" " * 50_000_001, "limit of 50 MB"),
        (lambda xml: xml.replace(b"</row>", b'<c r="Z1"/>' * 300_001 + b"</row>", 1), "limit of 300,000 cells"),
        (lambda xml: b'<!DOCTYPE a [<!ENTITY b "c">]>' + xml, "declares XML entities"),
        (lambda xml: xml[:-40], "damaged"),
    ],
)
def test_a_workbook_past_a_limit_or_damaged_is_refused(change, cause):
    assert cause in faults(from_workbook, repacked(as_workbook(Columns=[HEADER, *ROWS]), change))[0]


def test_schedules_are_read_from_the_designs_folder_and_merged(tmp_path, clean):
    folder = tmp_path / "Ébauche 2" / "my schedules"
    folder.mkdir(parents=True)
    (folder / "étage 1.csv").write_text(as_csv([HEADER, ROWS[0]]), encoding="utf-8")
    (folder / "more.xlsx").write_bytes(as_workbook(Sheet1=[HEADER, ROWS[1]]))
    design = folder.parent / "d.yaml"
    entries = "columns:\n- my schedules\\étage 1.csv\n- my schedules/more.xlsx\n"
    design.write_text(HEAD + entries, encoding="utf-8")
    document = read_document(design)
    assert document.schedules == (folder / "étage 1.csv", folder / "more.xlsx")
    assert read_design(document.data).sections == clean
    design.write_text(HEAD + entries + "- C9:\n    height: 9\n", encoding="utf-8")
    assert "d.yaml:9: columns.C9.height: '9' has no unit" in refusal(design)


def test_a_design_reads_no_file_outside_its_folder(tmp_path):
    (tmp_path / "job").mkdir()
    (tmp_path / "other.csv").write_text("Mark,Height (ft)\nC1,9")
    (tmp_path / "job" / "link.csv").symlink_to(tmp_path / "other.csv")
    design = tmp_path / "job" / "d.yaml"
    for name in ("../other.csv", tmp_path / "other.csv", "link.csv"):
        design.write_text(f"{HEAD}columns: {name}")
        assert "d.yaml:5: The schedule" in (message := refusal(design)) and "outside the design's folder" in message


def test_bytes_and_mappings_read_no_file(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "s.csv").write_text("Mark,Height (ft)\nC1,9")
    assert "did not come with" in faults(document_from_bytes, f"{HEAD}columns: s.csv".encode(), "d.yaml")[0]
    assert "did not come with" in refusal({"columns": "s.csv"})
    assert "as in `beams: s.csv`" in refusal("s.csv")


def test_a_design_with_schedules_is_reviewed_as_its_members_are():
    path = FIXTURES / "schedules" / "house.yaml"
    # 50 psf on 16 in over 14.5 ft; S of a 2x10 is 21.39 in^3.
    assert Result(path).value("J1.f_b", "D+L") == pytest.approx(50 * 16 / 144 * 174**2 / 8 / 21.390625)
    assert Result(changed(read_document(path).data, {"beams.J1.spans": "18 ft"})).status("J1.bending") == "fail"


def test_a_row_of_totals_and_a_project_sheet_in_another_order(clean):
    project = [["Notes", "Value", "Field"], *(["see A-1", value, key] for key, value in PROJECT[1:])]
    design = from_workbook(as_workbook(Project=project, Columns=[HEADER, *ROWS, ["Total", *[None] * 5, 5600]]))
    assert design.sections == clean
    assert [str(warning.location) for warning in design.warnings] == ["d.xlsx:Columns!A4"]
