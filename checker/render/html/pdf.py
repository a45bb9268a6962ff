"""Pages as PDF/A-3. WeasyPrint is slow to import and needs Pango, so only this module touches it."""

import contextlib
import io
from typing import Any

from ...audit.dossier import Dossier
from ...audit.embedding import ATTACHMENT, pdf_seal
from ...errors import InputError, Problem
from ...units import UnitSystem
from ..data.result import written_record
from .report import page

_PANGO_CURE = (
    "Install it: `apt install libpango-1.0-0 libpangoft2-1.0-0 libharfbuzz-subset0` on Debian or Ubuntu, "
    "`brew install pango` on macOS, or on Windows MSYS2 and then `pacman -S mingw-w64-x86_64-pango`. "
    "Or write the HTML report and print it from a browser."
)


def pdf_report(dossier: Dossier, system: UnitSystem = "us", all_cases: bool = False) -> bytes:
    return to_pdf(page(dossier, system, all_cases, for_pdf=True), written_record(dossier).text)


def to_pdf(html: str, record: str) -> bytes:
    """Attaches the record. Fetches nothing, whatever the page names."""
    weasyprint = _weasyprint()
    document = weasyprint.HTML(string=html, url_fetcher=weasyprint.URLFetcher(allowed_protocols=()))
    attached = weasyprint.Attachment(
        file_obj=io.BytesIO(record.encode()), name=ATTACHMENT, description="Record of the review", relationship="Data"
    )
    content: bytes = document.write_pdf(pdf_variant="pdf/a-3b", attachments=[attached], finisher=pdf_seal(record))
    return content


def _weasyprint() -> Any:
    try:
        # Without Pango it prints advice of its own on standard output, which may be holding JSON.
        with contextlib.redirect_stdout(io.StringIO()):
            import weasyprint
    except (OSError, ImportError):
        raise InputError(Problem("The PDF needs the Pango library, which was not found.", _PANGO_CURE)) from None
    return weasyprint
