"""What a reader sees of a letter, and what an applicant should never see in one."""

import html
import io
import re

import docx
from pypdf import PdfReader

_OF_THE_FILE = re.compile(
    r"\b[A-Za-z]\w*\.[A-Za-z]\w+|\b[A-Za-z]\w*_\w+|\w\[\d|[`{}]|[<>=!]=|\*\*\d|\w\(\w+[,.]"
    r"|\bevidence\b|\b(?:design|this) file\b|\bEnter\b|\bNone\b|\bnan\b|\de-\d"
)


def text_of(review, form="md", **options):
    content = review.to_letter(form, **options)
    if form == "docx":
        body = docx.Document(io.BytesIO(content)).element.body
        text = " ".join(paragraph.text for paragraph in body.xpath(".//w:p"))
    elif form == "pdf":
        text = " ".join(page.extract_text() for page in PdfReader(io.BytesIO(content)).pages)
    elif form == "html":
        shown = content.decode().partition("<main>")[2].partition("</main>")[0]
        text = html.unescape(re.sub(r"<[^>]+>", " ", shown))
    else:
        text = re.sub(r"\\(.)", r"\1", content.decode().rpartition("\n<!--")[0])
    return " ".join(text.split())


def leaks(review, **options):
    """Field paths, names and source of rules, and advice on the design file. The designer's own marks are none."""
    text, parts = text_of(review, **options), review._evaluation.parts.values()
    marks = {key for part in parts for key in part.path[1:2] + part.path[3:4] * (part.kind == "story.wall")}
    for mark in sorted(marks, key=len, reverse=True):
        text = re.sub(rf"(?i)(?<![\w.]){re.escape(mark)}(?!\w|\.\w)", "M", text)
    return [text[max(0, one.start() - 40) : one.end() + 20] for one in _OF_THE_FILE.finditer(text)]
