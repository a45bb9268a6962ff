import json
from importlib.resources import files
from typing import Annotated, Any

import typer

from ...errors import InputError, Problem, quoted, suggest
from ..shared import RulesOption


def command(
    name: Annotated[str | None, typer.Argument(help="design, result, rules, ... Without it, all by name.")] = None,
    rules: RulesOption = None,
) -> None:
    """Print the JSON Schemas of the design file, the result and the files of a rule pack."""
    from ...api import local_packs
    from ...design_file.schema import design_schema
    from ...rulebook.lint.schema import FILE_TYPES, pack_schema
    from ...rulebook.packs.fields import models_with

    schemas: dict[str, Any] = {"design": design_schema(models_with(local_packs(rules or ()))(None))}
    for path in sorted(files("kingpost.reports").iterdir(), key=lambda path: path.name):
        if path.name.endswith(".schema.json"):
            schemas[path.name.removesuffix(".schema.json")] = json.loads(path.read_text(encoding="utf-8"))
    schemas |= {kind: pack_schema(kind) for kind in FILE_TYPES}
    if name is not None and name not in schemas:
        raise InputError(Problem(f"The schema {quoted(name)} is unknown.", suggest(name, schemas)))
    print(json.dumps(schemas[name] if name else schemas, indent=2))
