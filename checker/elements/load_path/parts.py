"""The parts of a load path: one for each load that an element must hand on, with the elements that receive it."""

from collections.abc import Iterable, Iterator

from ...model.index import Index
from ...model.links import Role
from ...model.parts import Facts, Links, Part, Source, ids
from ...model.section import Section
from .fields import LoadPath


def handed_on(
    of: str,
    kind: str,
    element: Source[object],
    receivers: Iterable[str],
    facts: Facts | None = None,
    links: Links | None = None,
) -> Part:
    documented = element.at("evidence", "received_elsewhere").is_stated
    facts = {"receivers": tuple(dict.fromkeys(receivers)), "is_documented": documented, **(facts or {})}
    mark = str(element.path[1])
    return Part(f"{of}.path", f"load_path.{kind}", f"Load path from {of}", [element], mark, facts, links or {})


def reaction_parts(
    reaction: str, element: Source[object], index: Index, facts: Facts, links: Links | None = None
) -> Iterator[Part]:
    """`facts` may say that the element has a tie of its own."""
    taking = index.to(Role.CARRIES, reaction)
    mark, row = str(element.path[1]), index.row_length(reaction)
    shares = [link.share for link in taking]
    lengths = [
        Part(f"{reaction}.length_{number}", "load_path.length", f"Length on {link.holder}", [element], mark, extent)
        for number, link in enumerate(taking, 1)
        if link.share.extent and (extent := link.share.extent | ({"l_row": row} if link.share.is_ground else {}))
    ]
    facts = {
        "l_row": row,
        "n_single": sum(share.is_single for share in shares),
        "n_open": sum(not (share.extent or share.is_single) for share in shares),
        "n_taken": len(shares),
        "is_on_row": any(share.is_row for share in shares),
        "is_tied": bool(index.to(Role.TIES, reaction)) or any(share.is_anchored for share in shares),
        "is_grounded": False,
        **facts,
    }
    links = {"reaction": reaction, "lengths": ids(lengths), **(links or {})}
    yield handed_on(reaction, "reaction", element, (link.holder for link in taking), facts, links)
    yield from lengths


# Its own part depends on those of all other sections, so `whole.py` adds it once these are laid out.
SECTION = Section("Load path", LoadPath, lambda *_: (), marked=False)
