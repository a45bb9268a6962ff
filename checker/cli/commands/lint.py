from pathlib import Path
from typing import Annotated

import typer

from ...errors import InputError


def command(
    folder: Annotated[Path | None, typer.Argument(help="A rule pack. Without it, the built-in packs.")] = None,
) -> None:
    """Check a rule pack: schema, citations, inputs, dimensions, cycles and rival rules."""
    from ...rulebook.files import RULES
    from ...rulebook.lint.packs import lint
    from ...rulebook.lint.sheets import sheet_problems
    from ...rulebook.packs.pack import Pack, built_in_packs

    packs = list(built_in_packs().values())
    if folder and folder.resolve() != RULES.resolve():
        packs = [pack for pack in packs if pack.folder.resolve() == folder.resolve()] or [Pack(folder, is_local=True)]
    if problems := lint(packs) or ([] if packs[0].is_local else list(sheet_problems())):
        raise InputError(*problems)
    print(f"No faults in {sum(len(pack.rules()) for pack in packs)} rules of {', '.join(pack.id for pack in packs)}.")
