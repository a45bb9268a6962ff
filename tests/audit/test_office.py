import io
import json
import zipfile

import docx
import pytest
import yaml
from PIL import Image
from pypdf import PdfReader

import kingpost
from kingpost.audit.office import office_schema
from kingpost.cli import run
from support import ROOT, changed
from support.letters import text_of
from support.post_frames import barn_design
from support.reviews import WEAK_CHORD, barn_review

OFFICE = {
    "jurisdiction": "Town of Example",
    "address": "1 Main Street\nExample",
    "logo": "seal.png",
    "reviewer": "R. Viewer",
    "signature": "Plans Examiner\n555-0100",
    "instructions": "Cloud every change.",
}
MARKUP = "<b>x</b> {{ 7 * 7 }} [a](b) *c* &amp; </w:t>"


@pytest.fixture
def office(tmp_path):
    Image.new("RGBA", (60, 40), "navy").save(tmp_path / "seal.png")
    (tmp_path / "office.yaml").write_text(yaml.safe_dump(OFFICE))
    return tmp_path / "office.yaml"


@pytest.mark.parametrize("form", ["md", "html", "docx"])
def test_the_letter_has_the_office_s_head_and_signature(office, form):
    text = text_of(barn_review(WEAK_CHORD), form, office=office)
    order = ["Town of Example", "1 Main Street", "Force in the chords", "Cloud every", "R. Viewer", "555-0100"]
    assert sorted(order, key=text.index) == order


def test_the_logo_is_in_the_page_and_the_word_file(office):
    review = barn_review(WEAK_CHORD)
    page = review.to_letter("html", office=office)
    assert b'src="data:image/png;base64,' in page and kingpost.verify(page).holds
    (picture,) = docx.Document(io.BytesIO(review.to_letter("docx", office=office))).inline_shapes
    assert picture.width / picture.height == pytest.approx(60 / 40, rel=1e-3)


def test_the_logo_is_in_the_pdf(office, pango):
    content = barn_review(WEAK_CHORD).to_letter("pdf", office=office)
    assert [one.image.size for one in PdfReader(io.BytesIO(content)).pages[0].images] == [(60, 40)]
    assert kingpost.verify(content).holds


@pytest.mark.parametrize(
    ("changes", "refusal"),
    [
        ({"logo": "absent.png"}, "logo: The logo 'absent.png' was not found"),
        ({"logo": "office.yaml"}, "is not a whole PNG or JPEG image"),
        ({"logo": "cut.png"}, "is not a whole PNG or JPEG image"),
        ({"logo": "wide.png"}, "6,000 pixels a side"),
        ({"jurisdiction": " "}, "jurisdiction: This is empty"),
        ({"adress": "x"}, "Did you mean 'address'"),
        ({"comments": {"seal": "x"}}, "comments.seal"),
    ],
)
def test_a_bad_office_file_is_refused_before_anything_is_written(office, changes, refusal, capsys):
    folder = office.parent
    Image.new("1", (6001, 1)).save(folder / "wide.png")
    (folder / "cut.png").write_bytes((folder / "seal.png").read_bytes()[:60])
    office.write_text(yaml.safe_dump(OFFICE | changes))
    design = ROOT / "fixtures" / "members.yaml"
    assert run(["check", str(design), "--office", str(office), "--letter", str(folder / "l.md")]) == 2
    printed = capsys.readouterr().err
    assert refusal in printed and "office.yaml:" in printed and not (folder / "l.md").exists()


def test_many_designs_each_get_the_office_s_letter(office):
    designs = [office.parent / f"{name}.json" for name in "ab"]
    for path in designs:
        path.write_text(json.dumps(barn_design(WEAK_CHORD)))
    letters = str(office.parent / "{name}.docx")
    assert run(["check", *map(str, designs), "--letter", letters, "--office", str(office), "--propose-cures"]) == 1
    for path in designs:
        body = zipfile.ZipFile(path.with_suffix(".docx")).read("word/document.xml")
        assert b"Town of Example" in body and b"One way to comply" in body


@pytest.mark.parametrize("form", ["md", "html", "docx"])
def test_what_users_write_stays_text(form):
    review = kingpost.check(changed(barn_design(), {"project.name": f"P{MARKUP}"}))
    review = review.comment(f"C{MARKUP}", by="R", sheet=f"S{MARKUP}")
    text = text_of(review, form, office={"jurisdiction": f"J{MARKUP}", "reviewer": f"R{MARKUP}"})
    assert all(f"{start}{MARKUP}" in text for start in "PCSJR")
    assert form == "docx" or b"<b>x" not in review.to_letter(form)


def test_a_word_letter_that_was_edited_still_gives_its_numbers():
    letter, saved = docx.Document(io.BytesIO(barn_review(WEAK_CHORD).to_letter("docx"))), io.BytesIO()
    letter.add_paragraph("Please call us.")
    letter.save(saved)
    assert barn_review(previous=saved.getvalue()).to_dict()["comments"][0]["state"] == "resolved"


def test_another_word_file_is_refused_as_a_previous_round():
    blank = io.BytesIO()
    docx.Document().save(blank)
    for content in (blank.getvalue(), barn_review().to_letter("docx")[:500]):
        with pytest.raises(kingpost.InputError, match="No numbered comments"):
            barn_review(previous=content)


def test_the_published_schema_is_that_of_the_model():
    assert json.loads((ROOT / "reports" / "office.schema.json").read_text(encoding="utf-8")) == office_schema()
