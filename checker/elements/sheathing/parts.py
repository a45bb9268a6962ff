"""Lays sheathing out as one part."""

from collections.abc import Iterator
from typing import TYPE_CHECKING

from ...model.capacities import connection_link, stated_figure
from ...model.loads import require_load_level
from ...model.parts import Fact, Part, Source
from .. import Section
from .fields import Sheathing

if TYPE_CHECKING:
    from ...model.design import Design


def _parts(mark: str, source: Source, design: "Design") -> Iterator[Part]:
    if source.at("loads", "wind_uplift").value is not None:
        require_load_level(design, ["wind_uplift"], source.path)
    size, withdrawal = source.at("nails", "size"), source.at("nails", "withdrawal")
    facts: dict[str, Fact] = {
        "penny": Source(size.value and float(size.value.removesuffix("d")), size.path),
        "W_given": stated_figure(withdrawal),
    }
    title = f"{source.value.use or ''} sheathing".strip().capitalize()
    yield Part(mark, "sheathing", title, [source], facts=facts, links=connection_link("nail", withdrawal))


SECTION = Section("Sheathing", Sheathing, _parts)
