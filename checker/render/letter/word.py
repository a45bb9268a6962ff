"""The letter as a Word document. It uses named styles, so that an office can restyle it."""

import datetime
import io
import re
from typing import Any

import docx
from docx.enum.style import WD_STYLE_TYPE
from docx.enum.text import WD_TAB_ALIGNMENT
from docx.opc.constants import RELATIONSHIP_TYPE
from docx.opc.packuri import PackURI
from docx.opc.part import Part
from docx.oxml import OxmlElement
from docx.oxml.ns import qn
from docx.shared import Inches, Pt, RGBColor

from ...audit.embedding import for_word
from .content import Item, Letter

_WIDTH, _INDENT, _LABELS = 6.5, 0.38, 1.05
_LOGO_BOX = (1.7, 0.85)
_INK, _GREY = "1C2530", "566170"
# Name: points, bold, colour, points before and after, inches of indent.
_STYLES = {
    "Normal": (10.5, False, _INK, 0, 6, 0),
    "Title": (15, True, _INK, 10, 8, 0),
    "Heading 1": (12, True, _INK, 14, 4, 0),
    "Heading 2": (10.5, True, _INK, 10, 3, _INDENT),
    "List Bullet": (10.5, False, _INK, 0, 3, _INDENT + 0.25),
    "Footer": (8, False, _GREY, 0, 0, 0),
    "Jurisdiction": (14, True, _INK, 0, 1, 0),
    "Letterhead": (9, False, _GREY, 0, 0, 0),
    "Fact": (10.5, False, _INK, 0, 1, _LABELS),
    "Comment Body": (10.5, False, _INK, 0, 4, _INDENT),
    "Decision": (9.5, False, _INK, 0, 4, _INDENT),
    "Reply": (9, False, _GREY, 2, 8, _INDENT + 0.08),
    "Table Text": (9.5, False, _INK, 2, 2, 0),
    "Signature Block": (10.5, False, _INK, 0, 0, 0),
    "Small Print": (8, False, _GREY, 8, 0, 0),
}
_ITEM_PROPERTIES = (
    b'<?xml version="1.0" encoding="UTF-8"?><ds:datastoreItem ds:itemID="{6B1F0C52-7D3A-4E58-9A41-2C8E5D90B7F3}" '
    b'xmlns:ds="http://schemas.openxmlformats.org/officeDocument/2006/customXml"/>'
)
# In the schema of a paragraph, these come after its borders.
_AFTER_BORDERS = ("w:shd", "w:tabs", "w:spacing", "w:ind", "w:contextualSpacing", "w:jc", "w:outlineLvl", "w:rPr")


def word_letter(letter: Letter, register: str, date: datetime.date) -> bytes:
    document = docx.Document()
    _set_up(document, letter, date)
    if letter.letterhead:
        _letterhead(document, letter)
    _add(document, letter.title, "Title")
    for label, text in letter.facts:
        _add(document, text, "Fact", f"{label}\t")
    for text in letter.opening:
        _add(document, text).paragraph_format.space_before = Pt(8)
    if letter.items:
        _add(document, "Comments", "Heading 1")
    for item in letter.items:
        _comment(document, item)
    if letter.settled:
        _settled(document, letter)
    for heading, texts in (("Remarks", letter.remarks), ("Resubmitting", letter.instructions)):
        for place, text in enumerate([heading, *texts] if texts else []):
            _add(document, text, "Normal" if place else "Heading 1")
    _add(document, "Sincerely,", "Signature Block").paragraph_format.space_before = Pt(14)
    first, *_ = [_add(document, line, "Signature Block") for line in letter.signature]
    first.paragraph_format.space_before, first.paragraph_format.right_indent = Pt(34), Inches(_WIDTH / 2)
    _rule(first, "top")
    _add(document, f"{letter.scope}\nResult of the checks: {letter.verdict} · {letter.imprint}", "Small Print")
    _attach(document, register)
    saved = io.BytesIO()
    document.save(saved)
    return saved.getvalue()


def _set_up(document: Any, letter: Letter, date: datetime.date) -> None:
    styles = document.styles
    for name, (points, is_bold, colour, before, after, indent) in _STYLES.items():
        if name not in styles:
            styles.add_style(name, WD_STYLE_TYPE.PARAGRAPH).base_style = styles["Normal"]
        font, layout = styles[name].font, styles[name].paragraph_format
        # The template's theme fonts and the rule under its title would win over what is set here.
        for inherited in styles[name].element.xpath(".//w:rFonts | .//w:pBdr | .//w:contextualSpacing"):
            inherited.getparent().remove(inherited)
        font.name, font.size, font.bold, font.color.rgb = "Arial", Pt(points), is_bold, RGBColor.from_string(colour)
        layout.space_before, layout.space_after, layout.left_indent = Pt(before), Pt(after), Inches(indent)
        layout.line_spacing = 1.05
    for name, hanging in (("Heading 2", _INDENT), ("Fact", _LABELS), ("List Bullet", 0.2)):
        styles[name].paragraph_format.first_line_indent = Inches(-hanging)
    for name in ("Comment Body", "List Bullet", "Decision", "Signature Block"):
        styles[name].paragraph_format.keep_with_next = True
    styles["Decision"].font.italic = styles["Reply"].paragraph_format.keep_together = True
    styles["Reply"].paragraph_format.right_indent = Inches(0.08)
    _rule(styles["Reply"], "top", "left", "bottom", "right")
    section = document.sections[0]
    section.left_margin = section.right_margin = Inches(1)
    section.top_margin = section.bottom_margin = Inches(0.9)
    stops = styles["Footer"].paragraph_format.tab_stops
    stops.clear_all()
    stops.add_tab_stop(Inches(_WIDTH), WD_TAB_ALIGNMENT.RIGHT)
    footer = section.footer.paragraphs[0]
    for text, field in ((f"{letter.project[:70]} · {letter.title}\tPage ", "PAGE"), (" of ", "NUMPAGES")):
        footer.add_run(_storable(text))
        footer._p.append(OxmlElement("w:fldSimple", {qn("w:instr"): field}))
        footer._p[-1].append(footer.add_run("1")._r)
    about = document.core_properties
    about.title, about.author = (
        _storable(f"{letter.project[:200]}: {letter.title}"),
        _storable(letter.signature[0][:200]),
    )
    about.comments = about.last_modified_by = ""
    about.created = about.modified = datetime.datetime.combine(date, datetime.time())


def _letterhead(document: Any, letter: Letter) -> None:
    widths = [_WIDTH]
    if logo := letter.logo:
        width = logo.width * min(_LOGO_BOX[0] / logo.width, _LOGO_BOX[1] / logo.height)
        widths = [width + 0.25, _WIDTH - width - 0.25]
    cells = _table(document, widths).add_row().cells
    if logo:
        cells[0].paragraphs[0].add_run().add_picture(io.BytesIO(logo.png), width=Inches(width))
    _fill(cells[-1], letter.letterhead, "Letterhead")
    cells[-1].paragraphs[0].style = "Jurisdiction"
    line = _add(document, "", "Letterhead")
    line.paragraph_format.line_spacing = Pt(3)
    _rule(line, "bottom")


def _comment(document: Any, item: Item) -> None:
    since = f" (open since round {item.since})" if item.since else ""
    _add(document, f"{item.number}.\t{item.title}{since}", "Heading 2")
    for paragraph in item.paragraphs:
        _add(document, paragraph.text, "Comment Body", f"{paragraph.lead} " if paragraph.lead else "")
        for point in paragraph.points:
            _add(document, point, "List Bullet")
    for note in item.notes:
        _add(document, note, "Decision")
    _add(document, "Reply:\n\nSheet and detail:", "Reply")


def _settled(document: Any, letter: Letter) -> None:
    _add(document, "Comments that need no answer now", "Heading 1")
    table = _table(document, [0.5, 1.1, _WIDTH - 1.6])
    table.style = "Table Grid"
    rows = [([str(one.number)], [one.state], [one.about, *one.notes]) for one in letter.settled]
    for row in [(["No."], ["State"], ["Comment"]), *rows]:
        added = table.add_row()
        added._tr.get_or_add_trPr().append(OxmlElement("w:cantSplit"))
        for cell, lines in zip(added.cells, row, strict=True):
            _fill(cell, lines, "Table Text")
    table.rows[0]._tr.get_or_add_trPr().append(OxmlElement("w:tblHeader"))
    for cell in table.rows[0].cells:
        cell.paragraphs[0].runs[0].bold = cell.paragraphs[0].paragraph_format.keep_with_next = True


def _table(document: Any, widths: list[float]) -> Any:
    table = document.add_table(0, len(widths))
    table.autofit = False
    for column, width in zip(table.columns, widths, strict=True):
        column.width = Inches(width)
    return table


def _fill(cell: Any, lines: list[str], style: str) -> None:
    cell.paragraphs[0].text, cell.paragraphs[0].style = _storable(lines[0]), style
    for line in lines[1:]:
        _add(cell, line, style)


def _add(within: Any, text: str, style: str = "Normal", lead: str = "") -> Any:
    paragraph = within.add_paragraph(style=style)
    if lead:
        paragraph.add_run(_storable(lead)).bold = True
    paragraph.add_run(_storable(text))
    return paragraph


def _storable(text: str) -> str:
    """XML has no way to write these characters."""
    return re.sub(r"[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]", "\ufffd", text)


def _rule(paragraph_or_style: Any, *sides: str) -> None:
    borders = OxmlElement("w:pBdr")
    line = {qn("w:val"): "single", qn("w:sz"): "4", qn("w:space"): "4", qn("w:color"): "8B95A1"}
    borders.extend(OxmlElement(f"w:{side}", line) for side in sides)
    paragraph_or_style._element.get_or_add_pPr().insert_element_before(borders, *_AFTER_BORDERS)


def _attach(document: Any, register: str) -> None:
    package = document.part.package
    number = package.next_partname("/customXml/item%d.xml").idx
    item = Part(PackURI(f"/customXml/item{number}.xml"), "application/xml", for_word(register), package)
    media = "application/vnd.openxmlformats-officedocument.customXmlProperties+xml"
    properties = Part(PackURI(f"/customXml/itemProps{number}.xml"), media, _ITEM_PROPERTIES, package)
    item.relate_to(properties, RELATIONSHIP_TYPE.CUSTOM_XML_PROPS)
    document.part.relate_to(item, RELATIONSHIP_TYPE.CUSTOM_XML)
