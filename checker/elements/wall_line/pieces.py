"""The lengths that make up a wall line, each with its id and its place."""

from collections import Counter
from itertools import accumulate
from typing import NamedTuple

from ...model.parts import Source
from .fields import LayoutItem, WallLine


class Piece(NamedTuple):
    id: str
    item: LayoutItem
    source: Source[object]
    start: float


def pieces_of(mark: str, source: Source[WallLine]) -> list[Piece]:
    items = source.at("layout").each(LayoutItem)
    starts = accumulate((item.value.length for item in items), initial=0.0)
    counts: Counter[str] = Counter()
    pieces = []
    for item, start in zip(items, starts, strict=False):
        counts[item.value.key] += 1
        pieces.append(Piece(f"{mark}.{item.value.key}_{counts[item.value.key]}", item.value, item, start))
    return pieces
