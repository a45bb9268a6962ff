"""Accounts for the reactions that a design links, where no load path follows them all to the soil."""

from collections.abc import Iterator, Mapping
from itertools import count, takewhile

from ...model.index import Index
from ...model.links import Role
from ...model.parts import Facts, Links, Part, Source, ids


def reaction_parts(index: Index, laid: Mapping[str, Part]) -> Iterator[Part]:
    for mark, beam in index.design.elements("beams").items():
        if index.given_by(Role.CARRIES, mark):
            names = (f"{mark}.support_{number}" for number in count(1))
            supports = list(takewhile(laid.__contains__, names))
            for support in supports if beam.at("spacing").is_stated else ():
                yield from _row(support, beam, index)
            yield from _lost_supports(supports, beam, index)
    for mark, column in index.design.elements("columns").items():
        if "repeats_at" in laid[f"{mark}.base"].facts:
            yield from _row(f"{mark}.base", column, index)
        else:
            yield from _loose_base(mark, column, index)


def _row(reaction: str, element: Source[object], index: Index) -> Iterator[Part]:
    """A receiver of no stated length takes the whole row, and leaves nothing to add up."""
    taking, mark = index.to(Role.CARRIES, reaction), str(element.path[1])
    if not taking or not all(link.share.extent or link.share.is_single for link in taking):
        return
    lengths = [
        Part(f"{reaction}.taken_{number}", "hand_over.length", f"Length on {link.holder}", [element], mark, extent)
        for number, link in enumerate(taking, 1)
        if (extent := link.share.extent)
    ]
    facts: Facts = {"l_row": index.row_length(reaction), "s": element.at("spacing")}
    facts["n_single"] = sum(link.share.is_single for link in taking)
    beams = index.design.elements("beams")
    under = [beams[holder] for holder in dict.fromkeys(link.holder for link in taking) if holder in beams]
    facts["spans_under"] = tuple(span.value for beam in under for span in beam.at("spans").each(float))
    links = {"lengths": ids(lengths)}
    yield Part(f"{reaction}.row", "hand_over.row", f"Row at {reaction}", [element], mark, facts, links)
    yield from lengths


def _lost_supports(supports: list[str], beam: Source[object], index: Index) -> Iterator[Part]:
    """Those that nothing takes, though the design seems to describe what is under the whole member."""
    taken = {one: place for place, one in enumerate(supports) if index.to(Role.CARRIES, one)}
    is_lone = not beam.at("spacing").is_stated
    twice = [one for one in taken if is_lone and len(index.holders(Role.CARRIES, one)) > 1]
    places = list(taken.values())
    for place, support in enumerate(supports):
        is_between = bool(places) and places[0] < place < places[-1]
        if support not in taken and (twice or is_between) and not index.to(Role.TIES, support):
            title, facts = f"Under {support}", {"is_between": is_between}
            links: Links = {"reaction": support, "twice": twice}
            yield Part(f"{support}.unreceived", "hand_over.support", title, [beam], str(beam.path[1]), facts, links)


def _loose_base(mark: str, column: Source[object], index: Index) -> Iterator[Part]:
    """A linked post that no foundation names, beside foundations whose loads are typed in."""
    base = f"{mark}.base"
    is_tied = bool(index.to(Role.TIES, base))
    if index.to(Role.CARRIES, base) or not (is_tied or index.held_by(Role.CARRIES, mark)):
        return
    if typed := index.derived(_typed_loads):
        links: Links = {"reaction": base, "column": mark, "typed": typed}
        yield Part(f"{base}.unreceived", "hand_over.base", f"Under {mark}", [column], mark, {"is_tied": is_tied}, links)


def _typed_loads(index: Index) -> list[str]:
    """A view for `Index.derived`."""
    loose = (one for one in index.design.elements("foundations").items() if not index.held_by(Role.CARRIES, one[0]))
    return [f"{mark}.vertical_load" for mark, foundation in loose if foundation.at("vertical").is_stated]
