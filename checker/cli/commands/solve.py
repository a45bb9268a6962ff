from pathlib import Path
from typing import Annotated

import typer

from ..review_options import JsonOption, report
from ..shared import RulesOption, Units


def command(
    design: Annotated[Path, typer.Argument(help="The design file.")],
    name: Annotated[str, typer.Argument(help="A field (J1.span, J1.size), an element (J1) or a check (J1.bending).")],
    each: Annotated[
        str | None, typer.Option(metavar="FIELD", help="Solve again for each choice of this field, such as size.")
    ] = None,
    json: JsonOption = None,
    units: Annotated[
        Units | None, typer.Option(case_sensitive=False, help="Units of a limit; by default those of the design.")
    ] = None,
    rules: RulesOption = None,
) -> None:
    """Find the limit of a number, or the lightest choices that pass.

    Exit codes: 0 found, 1 nothing passes, 2 the input or name cannot be used, 3 it cannot be told.
    """
    from ...api import check
    from ...render.text.solution import solution_lines

    review = check(design, rules=rules or ())
    solution = review.solve(name, each=each, units=units.system if units else None)
    inputs = [design, *review._evaluation.design.document.schedules]
    report(solution.to_dict(), solution_lines(solution._answers), json, inputs)
    raise typer.Exit(solution.exit_code)
