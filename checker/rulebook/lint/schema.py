"""The published JSON Schemas of a pack's files, and lint against them."""

from collections.abc import Iterator
from functools import cache
from typing import Any

from pydantic import TypeAdapter

from ...errors import InputError, Problem
from ..files import read_file
from ..language.tables import TableSpec
from ..packs.inputs import AddedInput
from ..packs.models import CaseSet, Clause, Manifest, Rule
from ..packs.pack import Pack
from ..packs.shorthand import Head, Takes, Template, plain_rules

FILE_TYPES: dict[str, Any] = {
    "rules": list[Rule], "pack": Manifest, "ledger": list[Clause], "table": TableSpec, "cases": list[CaseSet],
    "inputs": list[AddedInput],
}  # fmt: skip


@cache
def pack_schema(name: str) -> dict[str, Any]:
    """That of a rule file takes in the short forms, under which a rule may leave keys to `all_rules`."""
    schema = TypeAdapter(list[Rule | Head | Takes | Template] if name == "rules" else FILE_TYPES[name]).json_schema()
    if name == "rules":
        rule, template = schema["$defs"]["Rule"], schema["$defs"]["Template"]
        full, rule["required"] = rule["required"], [key for key in rule["required"] if key not in ("for", "rests_on")]
        with_blanks = {"name": {"type": "string"}}
        template["properties"] = rule["properties"] | with_blanks | template["properties"]
        template |= {"required": [*rule["required"], "variants"], "additionalProperties": False}
        has_head = {"contains": {"required": ["all_rules"]}}
        schema |= {"if": has_head, "else": {"items": {"if": {"required": ["name"]}, "then": {"required": full}}}}
    return {"$schema": "https://json-schema.org/draft/2020-12/schema", **schema, "title": f"Kingpost {name} file"}


@cache
def _plain_schema(name: str) -> dict[str, Any]:
    return TypeAdapter(FILE_TYPES[name]).json_schema()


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
        validator = Draft202012Validator(_plain_schema(name))
        for path in paths:
            try:
                document = plain_rules(read_file(path)) if name == "rules" else read_file(path)
            except InputError as error:
                yield from error.problems
                continue
            for violation in validator.iter_errors(document.data):
                fault = best_match([violation]) or violation
                where = tuple(fault.absolute_path)
                cause = f"Schema violation: {fault.message[:200]}."
                if fault.message in ("'cite' is a required property", "'clause' is a required property"):
                    cause = "The citation is missing: every rule and table has `cite` with a `clause`."
                yield document.problem(where, cause, f"See `kingpost schema {name}`.")
