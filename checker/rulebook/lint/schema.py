"""The published JSON Schemas of a pack's files, and lint against them."""

from collections.abc import Iterator
from functools import cache
from typing import Any

from pydantic import TypeAdapter

from ...errors import InputError, Problem, field_name
from ..files import read_file
from ..language.tables import TableSpec
from ..packs.models import CaseSet, Clause, Manifest, Rule
from ..packs.pack import Pack

FILE_TYPES: dict[str, Any] = {
    "rules": list[Rule], "pack": Manifest, "ledger": list[Clause], "table": TableSpec, "cases": list[CaseSet],
}  # fmt: skip


@cache
def pack_schema(name: str) -> dict[str, Any]:
    schema = TypeAdapter(FILE_TYPES[name]).json_schema()
    return {"$schema": "https://json-schema.org/draft/2020-12/schema", **schema, "title": f"Kingpost {name} file"}


def schema_problems(pack: Pack) -> Iterator[Problem]:
    from jsonschema import Draft202012Validator
    from jsonschema.exceptions import best_match

    files = {
        "rules": pack.rule_files,
        "ledger": sorted(pack.folder.glob("ledger/*.yaml")),
        "table": sorted(pack.folder.glob("tables/*.yaml")),
        "cases": list(pack.folder.glob("cases.yaml")),
    }
    for name, paths in files.items():
        validator = Draft202012Validator(pack_schema(name))
        for path in paths:
            try:
                document = read_file(path)
            except InputError as error:
                yield from error.problems
                continue
            for violation in validator.iter_errors(document.data):
                fault = best_match([violation]) or violation
                where = tuple(fault.absolute_path)
                cause = f"Schema violation: {fault.message[:200]}."
                if fault.message in ("'cite' is a required property", "'clause' is a required property"):
                    cause = "The citation is missing: every rule and table has `cite` with a `clause`."
                yield Problem(cause, f"See `kingpost schema {name}`.", document.locate(where), field_name(where))
