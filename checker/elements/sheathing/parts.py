"""Lays sheathing out as one part."""

from collections.abc import Iterator

from ...model.capacities import connection_link, stated_figure
from ...model.index import Index
from ...model.loading import require_load_level
from ...model.parts import Facts, Part, Source
from ...model.section import Section
from .fields import Sheathing


def _parts(mark: str, source: Source[Sheathing], index: Index) -> Iterator[Part]:
    if source.at("loads", "wind_uplift").value is not None:
        require_load_level(index.design, ["wind_uplift"], source.path)
    size, withdrawal = source.at("nails", "size"), source.at("nails", "withdrawal")
    facts: Facts = {
        "penny": Source(size.value and float(str(size.value).removesuffix("d")), size.path),
        "has_free_edges": source.value.edge_support is False,
        "W_given": stated_figure(withdrawal),
    }
    title = f"{source.value.use or ''} sheathing".strip().capitalize()
    yield Part(mark, "sheathing", title, [source], facts=facts, links=connection_link("nail", withdrawal))


SECTION = Section("Sheathing", Sheathing, _parts)
