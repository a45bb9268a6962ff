from typing import Annotated

import typer

from ...errors import InputError, Problem
from ..shared import print_styled


def command(
    standard: Annotated[str | None, typer.Argument(help="A standard, such as EP484.2.")] = None,
    clause: Annotated[str | None, typer.Argument(help="A clause of it, such as 8.2.")] = None,
) -> None:
    """Browse the rule book: the standards, the clauses of one, or the rules of a clause."""
    from ...reading.validation import FieldError
    from ...render.text import rule_book

    try:
        if standard is None:
            print_styled(rule_book.standards())
        else:
            print_styled(rule_book.clauses(standard) if clause is None else rule_book.rules(standard, clause))
    except FieldError as error:
        raise InputError(Problem(error.cause, error.cure)) from None
