"""The story that loads a diaphragm, and the wall lines that hold it."""

from collections.abc import Iterator

from ...model.design import Design
from ...model.index import Index
from ...model.links import Flow, Link, Role
from ...model.loading import LATERAL_TYPES
from ...model.parts import Source
from .fields import Diaphragm


def links(mark: str, source: Source[Diaphragm], design: Design) -> Iterator[Link]:
    if origin := source.value.load_from:
        yield Link(Role.SPREADS, mark, f"{origin.story}.along_{origin.direction}", origin.story)
    for number, support in enumerate(source.value.supports or (), 1):
        if support.wall:
            yield Link(Role.SUPPORTS, support.wall, f"{mark}.support_{number}", mark)


def flows(mark: str, source: Source[Diaphragm], index: Index) -> Iterator[Flow]:
    """A load that one diaphragm states is asked of all that share a wall line with it."""
    model, own = source.value, (mark, "stated")
    stated = [name for name in LATERAL_TYPES if source.at("load", name).value]
    story = [model.load_from.story] if model.load_from else []
    yield Flow(own, [*stated, "wind"] if model.wind_pressure else stated, story)
    lines = [(link.holder, "diaphragms") for link in index.given_by(Role.SUPPORTS, mark)]
    yield from (Flow(line, fed_by=[own]) for line in lines)
    yield Flow(mark, fed_by=[own, *lines])
