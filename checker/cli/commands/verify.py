from pathlib import Path
from typing import Annotated

import typer

from ..review_options import JsonOption, report
from ..shared import RulesOption


def command(
    record: Annotated[Path, typer.Argument(help="A JSON, HTML or PDF review.")],
    json: JsonOption = None,
    rules: RulesOption = None,
) -> None:
    """Recompute a review from its record: exit 0 if it holds, 1 if not. This shows consistency; it is no signature."""
    from ...api import verify
    from ...render.text.comparison import verification_lines

    found = verify(record, rules=rules or ())
    report(found.to_dict(), verification_lines(found), json, [record])
    raise typer.Exit(0 if found.holds else 1)
