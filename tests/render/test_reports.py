import io
import re
import sys

import pytest
from pypdf import PdfReader

import kingpost
from kingpost.cli import run
from kingpost.render.html.calculation import Calculation
from support import FIXTURES, name_of, shipped_designs
from support.post_frames import barn_design

SHED = FIXTURES / "machine-shed.yaml"
MARKUP = '<script>alert(1)</script><img src="x"> {{ 7 * 7 }}'


@pytest.mark.parametrize("path", shipped_designs(), ids=name_of)
def test_every_link_of_a_report_has_one_target(path):
    page = kingpost.check(path).to_html()
    targets = re.findall(r' id="([^"]+)"', page)
    assert len(targets) == len(set(targets))
    assert {href.removeprefix("#") for href in re.findall(r' href="([^"]+)"', page)} <= set(targets)
    assert " src=" not in page


def test_the_governing_cases_alone_hold_all_that_they_link_to():
    calculation = Calculation(kingpost.check(FIXTURES / "shop.yaml")._evaluation, "us", all_cases=False, in_tables=True)
    marks = [part.id for part in calculation.evaluation.parts.values() if part.owner is None]
    groups = [group for mark in marks for chapter in calculation.chapters(mark) for group in chapter.groups]
    printed = [one.step for group in groups for one in group.workings]
    printed += [step for group in groups if group.grid for _, row in group.grid.rows for step in row if step]
    linked = {anchor for step, anchor in calculation.anchors.items() if not step.is_input}
    assert linked <= {calculation.anchors[step] for step in printed}
    assert {check for check in calculation.evaluation.governing if check.status == "pass"} <= set(printed)
    assert len(printed) < len(list(calculation.evaluation.all_steps())) / 3


def test_the_report_in_both_systems_of_units():
    review = kingpost.check(SHED)
    for text in ("4,796.3 lbf", "ratio 1.036", "does not replace", "Clause ledger", "Eave movement at each frame"):
        assert text in review.to_html()
    assert "21.335 kN" in review.to_html(units="si")


def test_text_in_a_design_stays_text():
    design = barn_design({"evidence.wall_data": MARKUP}) | {"project": {"name": MARKUP, "notes": MARKUP}}
    frame = design["post_frames"].pop("barn")
    frame["load_cases"][MARKUP] = frame["load_cases"].pop("D+W")
    design["post_frames"][MARKUP] = frame
    page = kingpost.check(design).to_html()
    assert "<img" not in page
    assert "<script>alert" not in page
    assert "&lt;script&gt;alert(1)" in page


def test_the_page_filters_by_status_and_opens_a_figure_down_to_its_inputs(browser, tmp_path):
    (tmp_path / "shed.html").write_text(kingpost.check(SHED).to_html(), encoding="utf-8")
    page = browser.new_page()
    page.goto((tmp_path / "shed.html").as_uri())
    assert page.locator(".finding.is-missing:visible").count() > 0
    page.uncheck("input[value=missing]")
    assert page.locator(".is-missing:visible").count() == 0
    page.locator(".finding.is-fail a").first.click()
    assert "Bending with axial compression" in page.locator(":target").inner_text()
    page.locator(":target .ratio a").click()
    page.locator("#panel .math a", has_text="fb").first.click()
    page.locator("#panel details[open] summary", has_text="Section modulus").click()
    page.locator("#panel details[open] details[open] summary", has_text="Depth").click()
    page.locator("#panel details[open] details[open] details[open] summary", has_text="5.5 in").last.click()
    page.locator("#panel .note", has_text="post_frames.shed.posts").wait_for()
    page.keyboard.press("Escape")
    assert page.locator("#panel").is_hidden()


def test_the_pdf_has_bookmarks_page_references_and_a_running_header(pango):
    reader = PdfReader(io.BytesIO(kingpost.check(SHED).to_pdf()))
    first = reader.pages[0].extract_text()
    assert "FAIL" in first
    page = int(re.search(r"Bending with axial compression[^,]*?p\.\s*(\d+)", first)[1])
    assert "Bending with axial compression" in reader.pages[page - 1].extract_text()
    assert "Machine shed" in reader.pages[page - 1].extract_text()
    assert {"Schedule", "Index by clause"} <= {item.title for item in reader.outline if not isinstance(item, list)}


def test_without_pango_all_else_is_written(tmp_path, monkeypatch, capsys):
    monkeypatch.setitem(sys.modules, "weasyprint", None)
    assert run(["check", str(SHED), "--html", str(tmp_path / "r.html"), "--pdf", str(tmp_path / "r.pdf")]) == 2
    assert [path.name for path in tmp_path.iterdir()] == ["r.html"]
    assert "brew install pango" in capsys.readouterr().err
