"""Writes a design as YAML or as a workbook that reads back as the same data."""

from collections.abc import Mapping
from typing import Any

import yaml

from ..model.heading import Heading
from .shapes import ModelsFor, plain_models, table_names

_LINE_WIDTH = 120
_SHORT = 90


class _Dumper(yaml.SafeDumper):
    def ignore_aliases(self, data: Any) -> bool:
        return True

    def increase_indent(self, flow: bool = False, indentless: bool = False) -> None:
        super().increase_indent(flow, False)


class _Block(dict[str, Any]):
    """A mapping that is never written on one line."""


def design_to_yaml(data: Mapping[str, Any]) -> str:
    """The heading and then each section, with short groups of fields on one line. Comments are not kept."""
    heading = {key: data[key] for key in Heading.model_fields if key in data and key not in table_names()}
    blocks = [heading] * bool(heading) + [{key: data[key]} for key in data if key not in heading]
    return "\n".join(
        yaml.dump(_as_blocks(block, 3), Dumper=_Dumper, allow_unicode=True, sort_keys=False, width=_LINE_WIDTH)
        for block in blocks
    ).replace("\u00a0", "\\_")


def design_to_workbook(data: Mapping[str, Any], models_for: ModelsFor = plain_models) -> bytes:
    from ..reading.schedules.writing import write_workbook

    return write_workbook(data, models_for(data.get("standards")))


def _as_blocks(value: Any, levels: int) -> Any:
    if not (levels and isinstance(value, dict)):
        return value
    return _Block({key: _as_blocks(inner, levels - 1) for key, inner in value.items()})


def _fits_on_a_line(items: Any, whole: Any) -> bool:
    return not any(isinstance(item, dict | list) for item in items) and len(str(whole)) <= _SHORT


def _mapping(dumper: _Dumper, value: dict[str, Any]) -> yaml.Node:
    flow = type(value) is dict and _fits_on_a_line(value.values(), value)
    return dumper.represent_mapping("tag:yaml.org,2002:map", value, flow_style=flow)


def _sequence(dumper: _Dumper, value: list[Any]) -> yaml.Node:
    return dumper.represent_sequence("tag:yaml.org,2002:seq", value, flow_style=_fits_on_a_line(value, ""))


def _text(dumper: _Dumper, value: str) -> yaml.Node:
    # The reader takes curly quotes for quotes, and a raw no-break space or next-line character for a space.
    escaped = value[:1] in ("“", "‘") or not value.isprintable()
    return dumper.represent_scalar("tag:yaml.org,2002:str", value, style='"' if escaped else None)


_Dumper.add_representer(dict, _mapping)
_Dumper.add_representer(_Block, _mapping)
_Dumper.add_representer(list, _sequence)
_Dumper.add_representer(str, _text)
