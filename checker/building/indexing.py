"""Gathers the links that the elements of a design state into one index."""

from collections.abc import Iterator

from ..elements import section
from ..model.capacities import connections_named
from ..model.design import Design
from ..model.index import Index
from ..model.links import Flow, Link, Role, naming


def index_of(design: Design) -> Index:
    return Index(design, _links(design), _flows)


def _links(design: Design) -> Iterator[Link]:
    # By name, so that the order of the sections in the file changes nothing.
    for name in sorted(design.sections):
        for mark, source in design.elements_of(name, section(name).model).items():
            yield from section(name).links(mark, source, design)
            if design.elements("connections"):
                yield from naming(Role.USES, mark, connections_named(source.value))


def _flows(index: Index) -> Iterator[Flow]:
    for name, elements in index.design.sections.items():
        for mark, source in elements.items():
            yield from section(name).flows(mark, source, index)
