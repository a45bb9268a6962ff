"""A small SVG canvas in the design's own coordinates, with y upward. All text is escaped."""

import math
from collections.abc import Iterable, Sequence
from typing import Literal, NamedTuple

from markupsafe import Markup, escape

Point = tuple[float, float]
Anchor = Literal["start", "middle", "end"]

INK, MUTED, FAINT, WOOD, ACCENT, ALERT = "#1c2530", "#66707c", "#c9cfd6", "#e3cfa8", "#1f5fa8", "#b3261e"
ROW_WIDTH = 720


class Drawing(NamedTuple):
    """A `wide` drawing takes a whole row; others take `share` of one."""

    caption: str
    svg: Markup
    wide: bool = False
    share: float = 0.5


class Canvas:
    """Fits the box from `low` to `high` inside `margins` (left, top, right, bottom), to scale unless `stretch`.

    Colours are attributes, not CSS, so that the PDF and the browser draw alike. Offsets are in pixels, y downward.
    """

    def __init__(
        self,
        low: Point,
        high: Point,
        size: Point = (360, 200),
        margins: tuple[float, float, float, float] = (48, 22, 48, 36),
        stretch: bool = False,
    ) -> None:
        left, top, right, bottom = margins
        room = (size[0] - left - right, size[1] - top - bottom)
        extent = (high[0] - low[0] or 1.0, high[1] - low[1] or 1.0)
        scales = (room[0] / extent[0], room[1] / extent[1])
        self.scale = scales if stretch else (min(scales), min(scales))
        self.origin = (
            left + (room[0] - extent[0] * self.scale[0]) / 2 - low[0] * self.scale[0],
            top + (room[1] + extent[1] * self.scale[1]) / 2 + low[1] * self.scale[1],
        )
        self.size = size
        self._shapes: list[str] = []

    def shifted(self, point: Point, dx: float = 0, dy: float = 0) -> Point:
        """The point that lies so many pixels away."""
        return point[0] + dx / self.scale[0], point[1] - dy / self.scale[1]

    def line(self, *points: Point, colour: str = INK, width: float = 1, dashed: bool = False) -> None:
        dashes = ' stroke-dasharray="4 3"' if dashed else ""
        style = f'fill="none" stroke="{colour}"{_unless(1, "stroke-width", width)}{dashes}'
        self._shapes.append(f'<polyline points="{self._points(points)}" {style}/>')

    def polygon(self, points: Sequence[Point], fill: str, colour: str = INK, opacity: float = 1) -> None:
        style = f'fill="{fill}"{_unless(1, "fill-opacity", opacity)} stroke="{colour}" stroke-width="0.7"'
        self._shapes.append(f'<polygon points="{self._points(points)}" {style}/>')

    def box(self, low: Point, high: Point, fill: str, colour: str = INK, opacity: float = 1) -> None:
        self.polygon([low, (high[0], low[1]), high, (low[0], high[1])], fill, colour, opacity)

    def dot(self, point: Point, radius: float = 2, fill: str = INK, colour: str = "none") -> None:
        x, y = self._pixel(point)
        self._shapes.append(f'<circle cx="{x:.1f}" cy="{y:.1f}" r="{radius}" fill="{fill}" stroke="{colour}"/>')

    def text(
        self, point: Point, text: str, dx: float = 0, dy: float = 0, anchor: Anchor = "middle", colour: str = INK
    ) -> None:
        x, y = self._pixel(point)
        style = _unless("middle", "text-anchor", anchor) + f' fill="{colour}"'
        self._shapes.append(f'<text x="{x + dx:.1f}" y="{y + dy:.1f}"{style}>{escape(text)}</text>')

    def arrow(self, tail: Point, head: Point, colour: str = ACCENT) -> None:
        (x1, y1), (x2, y2) = self._pixel(tail), self._pixel(head)
        back = math.atan2(y1 - y2, x1 - x2)
        barbs = [self.shifted(head, 6 * math.cos(back + turn), 6 * math.sin(back + turn)) for turn in (-0.4, 0.4)]
        self.line(tail, head, colour=colour)
        self.polygon([head, *barbs], colour, colour)

    def dimension(self, start: Point, end: Point, label: str, offset: float) -> None:
        """A level dimension line `offset` pixels below the points, or an upright one that far to their right."""
        level = start[1] == end[1]
        ends = [self.shifted(point, *((0, offset) if level else (offset, 0))) for point in (start, end)]
        self.line(*ends, colour=MUTED, width=0.6)
        for point in ends:
            self.line(self.shifted(point, -2.5, 2.5), self.shifted(point, 2.5, -2.5), colour=MUTED)
        middle = ((ends[0][0] + ends[1][0]) / 2, (ends[0][1] + ends[1][1]) / 2)
        if level:
            self.text(middle, label, dy=11 if offset > 0 else -4, colour=MUTED)
        else:
            self.text(middle, label, math.copysign(4, offset), 3, "start" if offset > 0 else "end", MUTED)

    def drawing(self, caption: str, wide: bool = False) -> Drawing:
        frame = f'viewBox="0 0 {self.size[0]:g} {self.size[1]:g}" role="img" aria-label="{escape(caption)}"'
        font = 'font-family="Helvetica, Arial, sans-serif" font-size="9" text-anchor="middle" stroke-linejoin="round"'
        return Drawing(
            caption, Markup(f"<svg {frame} {font}>{''.join(self._shapes)}</svg>"), wide, self.size[0] / ROW_WIDTH
        )

    def _pixel(self, point: Point) -> Point:
        return self.origin[0] + point[0] * self.scale[0], self.origin[1] - point[1] * self.scale[1]

    def _points(self, points: Iterable[Point]) -> str:
        return " ".join("{:.1f},{:.1f}".format(*self._pixel(point)) for point in points)


def _unless(usual: object, name: str, value: object) -> str:
    """An attribute is left out where it has its usual value, since each one costs the PDF time."""
    return "" if value == usual else f' {name}="{value}"'
