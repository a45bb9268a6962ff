"""Puts a record into a page, a PDF, or a Markdown or Word letter, and takes it out again."""

import base64
import copy
import gzip
import hashlib
import io
import logging
import re
import zipfile
import zlib
from collections.abc import Callable, Iterable
from typing import Any, NamedTuple

from .digests import digest, text_digest

ATTACHMENT = "kingpost-record.json"
MAX_RECORD_BYTES = 500_000_000
MAX_UNPACKED_IN_HTML = 4_000_000

_SCRIPT = '<script type="application/json" id="kingpost-record"'
_OPENING = re.compile(re.escape(_SCRIPT) + r' data-page="([0-9a-f]{64})">')
_RECORD_DIGEST = re.compile(r'"record":\s*"([0-9a-f]{12})')
_SEAL = "KingpostPages"
_WORD_ELEMENT = '<comments xmlns="urn:kingpost:comments">'
_MAX_WORD_PART = 20_000_000
_COMMENT = "<!-- kingpost-comments "


class Embedded(NamedTuple):
    """`page_intact` is False where the page around the record is no longer the one that was written.

    `unchecked` says what else the file shows that no digest covers.
    """

    text: str
    page_intact: bool = True
    unchecked: tuple[str, ...] = ()


def into_html(page: str, record: str) -> str:
    """A large record goes in as a JSON string: the base64 of its gzip."""
    held = _packed(record) if len(record) > MAX_UNPACKED_IN_HTML else _inert(record)
    end = page.rindex("</body>")
    return f'{page[:end]}{_SCRIPT} data-page="{text_digest(page)}">{held}</script>{page[end:]}'


def _packed(record: str) -> str:
    return f'"{base64.b64encode(gzip.compress(record.encode(), compresslevel=1, mtime=0)).decode()}"'


def _unpacked(held: str) -> str:
    """Empty where it is damaged, or would pass the limit on a record."""
    unpacker = zlib.decompressobj(wbits=16 + zlib.MAX_WBITS)
    try:
        record = unpacker.decompress(base64.b64decode(held), MAX_RECORD_BYTES)
    except (ValueError, zlib.error):
        return ""
    return record.decode(errors="replace") if unpacker.eof else ""


def out_of_html(page: str) -> Embedded | None:
    opening = _OPENING.search(page)
    if opening is None:
        return None
    text, _, tail = page[opening.end() :].partition("</script>")
    text = _unpacked(text) if text.startswith('"') else text
    shown, named = page[: opening.start()] + tail, _RECORD_DIGEST.search(text)
    # Every page prints the digest of its record, which tells when another record was put in its place.
    return Embedded(text, text_digest(shown) == opening[1] and named is not None and named[1] in shown)


def into_markdown(letter: str, register: str) -> str:
    """A Markdown letter carries only the numbers of its comments."""
    hidden = _inert(register).replace("--", "-\\u002d")
    return f"{letter}\n{_COMMENT}{hidden} -->\n"


def out_of_markdown(letter: str) -> Embedded | None:
    _, found, tail = letter.rpartition(f"\n{_COMMENT}")
    return Embedded(tail.partition(" -->")[0]) if found else None


def for_word(register: str) -> bytes:
    """The numbers of the comments as a custom XML part, which a word processor keeps when the letter is edited."""
    held = base64.b64encode(register.encode()).decode()
    return f'<?xml version="1.0" encoding="UTF-8"?>{_WORD_ELEMENT}{held}</comments>'.encode()


def out_of_word(content: bytes) -> Embedded | None:
    """A word processor may rename the part, and write it in UTF-16."""
    try:
        with zipfile.ZipFile(io.BytesIO(content)) as package:
            for name in (name for name in package.namelist() if name.lower().startswith("customxml/item")):
                with package.open(name) as part:
                    xml = part.read(_MAX_WORD_PART).replace(b"\0", b"")
                if held := re.search(rb"urn:kingpost:comments[^>]{0,200}>([\w+/=\s]+)<", xml):
                    return Embedded(base64.b64decode(held[1]).decode())
    except (zipfile.BadZipFile, zlib.error, ValueError, OSError, EOFError, RuntimeError):
        return None
    return None


def pdf_seal(record: str) -> Callable[[Any, Any], None]:
    """A finisher for WeasyPrint, which notes in the PDF a digest of the record and of what its pages draw."""

    def finish(_: Any, pdf: Any) -> None:
        pages = (pdf.objects[number] for number in pdf.pages["Kids"][::3])
        drawn = (_drawing(pdf.objects[int(page["Contents"].split()[0])]) for page in pages)
        pdf.catalog[_SEAL] = f"({_pages_digest(drawn, record)})"

    return finish


def _drawing(stream: Any) -> bytes:
    plain = copy.copy(stream)
    plain.compress = False
    written: bytes = plain.data
    return written.partition(b"stream\n")[2].removesuffix(b"endstream")


def out_of_pdf(content: bytes) -> Embedded | None:
    from pypdf import PdfReader

    logging.getLogger("pypdf").setLevel(logging.CRITICAL)
    try:
        reader = PdfReader(io.BytesIO(content))
        record, *others = (attached.decode() for attached in reader.attachments[ATTACHMENT])
        return Embedded(record, not others and _pages_belong_to(record, reader), _unchecked(reader))
    except Exception:  # A damaged file can raise almost anything inside pypdf.
        return None


def _unchecked(reader: Any) -> tuple[str, ...]:
    marked = [
        str(number)
        for number, page in enumerate(reader.pages, 1)
        if any(one.get_object().get("/Subtype") != "/Link" for one in page.annotations or ())
    ]
    is_sealed = f"/{_SEAL}" in reader.root_object
    notes = {
        "The pages of this PDF have no seal, so only the attached record was checked.": not is_sealed,
        f"Stamps, notes or signatures were added to page {', '.join(marked)}. They were not checked.": marked,
    }
    return tuple(note for note, applies in notes.items() if applies)


def _pages_belong_to(record: str, reader: Any) -> bool:
    """A PDF that has lost the digest of its pages must at least end by naming this record."""
    if seal := reader.root_object.get(f"/{_SEAL}"):
        streams = (page.get_contents() for page in reader.pages)
        return bool(seal == _pages_digest((b"" if one is None else one.get_data() for one in streams), record))
    named = _RECORD_DIGEST.search(record)
    return named is not None and any(named[1] in "".join(page.extract_text().split()) for page in reader.pages[-2:])


def _pages_digest(pages: Iterable[bytes], record: str) -> str:
    return digest([text_digest(record), *(hashlib.sha256(page.strip()).hexdigest() for page in pages)])


def _inert(json_text: str) -> str:
    """The same JSON, with nothing in it that could close a tag."""
    return json_text.strip().replace("<", "\\u003c")
