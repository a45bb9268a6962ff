"""A story in plan, once for each load case: its walls and their shears, and the centres of load and of rigidity."""

from collections.abc import Iterator
from typing import Any

from ...engine.evaluation import Evaluation
from ...model.parts import Part
from ...units import UnitSystem
from ..figures import figure
from .canvas import ACCENT, ALERT, FAINT, INK, MUTED, Canvas, Drawing, Point


def draw(evaluation: Evaluation, element: str, system: UnitSystem) -> Iterator[Drawing]:
    for case in evaluation.cases[element] or (None,):
        plan = _Plan(evaluation, element, system, case)
        if plan.corners:
            yield plan.drawing()


class _Plan:
    def __init__(self, evaluation: Evaluation, element: str, system: UnitSystem, case: str | None) -> None:
        self.evaluation, self.element, self.system, self.case = evaluation, element, system, case
        self.walls = evaluation.parts_of(element, "story.wall")
        self.blocks = list(self._blocks())
        self.corners = [corner for _, *corners in self.blocks for corner in corners] or self._box_of_walls()
        self._labels: list[Point] = []

    def value(self, part: str, name: str) -> Any:
        return self.evaluation.value(part, name, self.case)

    def label(self, value: float, unit: str) -> str:
        return figure(value, unit, self.system, 3)

    def _blocks(self) -> Iterator[tuple[str, Point, Point]]:
        parts = self.evaluation.parts
        across_x, across_y = (parts[f"{self.element}.along_{axis}"].links["loads"] for axis in "yx")
        for in_x, in_y in zip(across_x, across_y, strict=True):
            x_1, y_1, x_2, y_2 = (self.value(part, edge) for edge in ("s_1", "s_2") for part in (in_x, in_y))
            if None not in (x_1, y_1, x_2, y_2):
                source = parts[in_x].sources[0]
                yield (str(source.path[-1]) if "blocks" in source.path[2:] else ""), (x_1, y_1), (x_2, y_2)

    def _box_of_walls(self) -> list[Point]:
        models = [wall.sources[0].value for wall in self.walls]
        xs, ys = ([wall.at for wall in models if wall.direction == axis] for axis in "yx")
        return [(min(xs), min(ys)), (max(xs), max(ys))] if xs and ys else []

    def _ends(self, wall: Part) -> tuple[Point, Point]:
        """A wall of no stated place along its line is drawn in the middle of the blocks that it bounds or crosses."""
        model = wall.sources[0].value
        along = "xy".index(model.direction)
        boxes = [corners for _, *corners in self.blocks]
        edged = [box for box in boxes if any(abs(corner[1 - along] - model.at) < 1 for corner in box)]
        crossed = [box for box in boxes if box[0][1 - along] < model.at < box[1][1 - along]]
        reach = [corner[along] for box in edged or crossed or [self.corners] for corner in box]
        length = model.length or 0.9 * (max(reach) - min(reach))
        start = (min(reach) + max(reach) - length) / 2 if model.start is None else model.start
        if along == 0:
            return (start, model.at), (start + length, model.at)
        return (model.at, start), (model.at, start + length)

    def drawing(self) -> Drawing:
        ends = [self._ends(wall) for wall in self.walls]
        xs, ys = zip(*self.corners, *(end for pair in ends for end in pair), strict=True)
        low, high = (min(xs), min(ys)), (max(xs), max(ys))
        canvas = Canvas(low, high, (360, 230), (66, 26, 66, 66))
        for name, near, far in self.blocks:
            canvas.box(near, far, FAINT, MUTED, 0.25)
            canvas.text((near[0], far[1]), name, 8, 26, "start", MUTED)
        for wall, (start, end) in zip(self.walls, ends, strict=True):
            self._wall(canvas, wall, start, end, ((low[0] + high[0]) / 2, (low[1] + high[1]) / 2))
        self._centres(canvas, low)
        canvas.dimension(low, (high[0], low[1]), self.label(high[0] - low[0], "ft"), 24)
        shears = ((axis, self.value(f"{self.element}.along_{axis}", "V")) for axis in "xy")
        loads = [f"{self.label(shear, 'lbf')} along {axis}" for axis, shear in shears if shear is not None]
        title = f"Plan under {self.case} load" if self.case else "Plan"
        return canvas.drawing(f"{title}{': ' if loads else ''}{', or '.join(loads)}")

    def _wall(self, canvas: Canvas, wall: Part, start: Point, end: Point, middle: Point) -> None:
        shear, name = self.value(wall.id, "V"), str(wall.path[-1])
        checked = [wall.id]
        if isinstance(line := wall.links.get("line"), str):
            checked += [line, *(part.id for part in self.evaluation.parts_of(line))]
        steps = (step for part in checked for step in self.evaluation.steps[part])
        others = set(self.evaluation.cases[self.element]) - {self.case}
        colour = ALERT if any(step.status == "fail" and step.case not in others for step in steps) else INK
        canvas.line(start, end, colour=colour, width=3.5)
        label = "" if shear is None else self.label(shear, "lbf")
        at = ((start[0] + end[0]) / 2, (start[1] + end[1]) / 2)
        if start[1] == end[1]:
            canvas.text(
                self._clear(canvas, at, 72, 0),
                f"{name}: {label}" if label else name,
                0,
                -6 if at[1] > middle[1] else 13,
                colour=colour,
            )
        else:
            at, right = self._clear(canvas, at, 0, 26), at[0] > middle[0]
            for text, dy in ((name, -2), (label, 9)):
                canvas.text(at, text, 6 if right else -6, dy, "start" if right else "end", colour)

    def _clear(self, canvas: Canvas, point: Point, dx: float, dy: float) -> Point:
        """Moves a label along its wall, to either side in turn, until it is clear of those already placed."""
        for step in (0, 1, -1, 2, -2):
            spot = canvas.shifted(point, step * dx, step * dy)
            apart = ((abs(spot[0] - x) * canvas.scale[0], abs(spot[1] - y) * canvas.scale[1]) for x, y in self._labels)
            if all(across > 70 or up > 24 for across, up in apart):
                break
        self._labels.append(spot)
        return spot

    def _centres(self, canvas: Canvas, low: Point) -> None:
        of_load = "Center of mass" if self.case == "seismic" else "Center of load"
        for row, (name, title, fill) in enumerate((("c_m", of_load, ACCENT), ("c_r", "Center of rigidity", "white"))):
            x, y = (self.value(f"{self.element}.along_{axis}", name) for axis in "yx")
            if x is None or y is None:
                continue
            key = canvas.shifted(low, 0, 44 + 11 * row)
            for point in ((x, y), key):
                canvas.dot(point, 3.5 - row / 2, fill, ACCENT)
            place = ", ".join(self.label(one, "ft") for one in (x, y))
            canvas.text(key, f"{title} ({place})", 8, 3, "start", ACCENT)
