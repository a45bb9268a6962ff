from pathlib import Path
from typing import Annotated

import typer

from ..review_options import DecisionsOption, JsonOption, report
from ..shared import RulesOption


def command(
    old: Annotated[Path, typer.Argument(help="The earlier design, or its JSON, HTML or PDF review.")],
    new: Annotated[Path, typer.Argument(help="The later one.")],
    json: JsonOption = None,
    rules: RulesOption = None,
    decisions: DecisionsOption = None,
) -> None:
    """Show what a resubmittal changed."""
    from ...api import diff
    from ...render.text.comparison import diff_lines

    found = diff(old, new, rules=rules or (), decisions=decisions)
    report(found.to_dict(), diff_lines(found), json, filter(None, (old, new, decisions)))
