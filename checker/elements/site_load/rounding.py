"""Lets a member take the site's load where the one area load that it states is that load, rounded down."""

from collections.abc import Iterable, Iterator
from dataclasses import replace

from ...errors import FieldPath
from ...model.parts import Part, Source

_RAISED = {"beam.load": ("q", "site_load.stated_on_beam"), "column.load": ("q_given", "site_load.stated_on_column")}


def with_rounding(parts: Iterable[Part]) -> list[Part]:
    """The same parts, with each such load linked to the load of the site that it answers."""
    by_id = {part.id: part for part in parts}
    demands = dict(_sole_area_loads(by_id))
    for part in [part for part in by_id.values() if part.kind in _RAISED]:
        name, kind = _RAISED[part.kind]
        load = part.facts.get(name)
        is_even = part.facts.get("q_end", load) == load
        if isinstance(load, Source) and is_even and (demand := demands.get((part.owner, load.path))):
            by_id[part.id] = replace(part, kind=kind, links={**part.links, "demand": demand.id})
            by_id[demand.id] = replace(demand, facts={**demand.facts, "can_be_raised": True})
    return list(by_id.values())


def _sole_area_loads(by_id: dict[str, Part]) -> Iterator[tuple[tuple[str | None, FieldPath], Part]]:
    for demand in (part for part in by_id.values() if part.kind == "site_load.demand"):
        figures = [by_id[name] for group in ("together", "apart") for name in demand.links[group]]
        if len(figures) == 1 and "q" in figures[0].facts:
            yield (demand.owner, figures[0].path), demand
