"""Where a wall line stands, and the pieces of the lines under it."""

from ...model.index import Index
from ...model.links import Role
from ...model.parts import Links, Source
from ..story.links import stories_of
from .fields import WallLine
from .pieces import pieces_of


def start_of(mark: str, source: Source[WallLine], index: Index) -> Source[object]:
    """Its own `start`, or else that of the story's wall."""
    stories = stories_of(index.design)
    in_story = (
        stories[link.giver].at("walls", link.target.removeprefix(f"{link.giver}."), "start")
        for link in index.held_by(Role.STANDS_AS, mark)
    )
    return next((one for one in (source.at("start"), *in_story) if one.is_stated), source.at("start"))


def links_below(mark: str, index: Index) -> Links:
    lines = index.design.elements_of("wall_lines", WallLine)
    below = [other for other in index.holders(Role.UNDER_WALL, mark) if other in lines]
    pieces = [piece for other in below for piece in pieces_of(other, lines[other])]
    return {
        "below": below,
        "segments_below": [piece.id for piece in pieces if piece.item.key == "segment"],
        "solid_below": [piece.id for piece in pieces if piece.item.key in ("segment", "wall")],
    }
