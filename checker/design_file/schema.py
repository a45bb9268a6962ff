"""The JSON Schema of the design file."""

from typing import Any

from pydantic import Field, create_model

from ..elements import section, section_names
from ..model.heading import SCHEMA_KEY
from .shapes import PLAIN, Models, is_marked, table_names

_SCHEDULE = {
    "type": "string",
    "pattern": r"\.(csv|tsv|txt|xlsx|xlsm|CSV|TSV|TXT|XLSX|XLSM)$",
    "description": "A schedule in the design's folder",
}


def design_schema(models: Models = PLAIN) -> dict[str, Any]:
    fields: dict[str, Any] = {}
    for name in section_names():
        found = section(name)
        model: Any = models.element(name)
        fields[name] = ((dict[str, model] if found.marked else model) | None, Field(None, title=found.title))
    schema: dict[str, Any] = create_model("Design", __base__=models.heading, **fields).model_json_schema()
    _widen(schema)
    for name in table_names():
        forms = schema["properties"][name]["anyOf"]
        forms += [_SCHEDULE, {"type": "array", "items": {"anyOf": [_SCHEDULE, *forms[: is_marked(name)]]}}]
    schema["properties"][SCHEMA_KEY] = {"type": "string", "description": "Where an editor finds this schema"}
    heading = {"$schema": "https://json-schema.org/draft/2020-12/schema"}
    return heading | schema | {"title": "Kingpost design file", "description": "A wood building design to review."}


def _widen(schema: Any) -> None:
    """Free text may be typed as a number, as a project number is; a YAML 1.2 editor sees `yes` and `no` as text."""
    for inner in schema.values() if isinstance(schema, dict) else schema if isinstance(schema, list) else ():
        _widen(inner)
    if not isinstance(schema, dict) or schema.keys() & {"x-unit", "enum", "const"}:
        return
    if schema.get("type") == "string":
        schema["type"] = ["string", "number"]
    elif schema.get("type") == "boolean":
        del schema["type"]
        schema["enum"] = [True, False, "yes", "no"]
