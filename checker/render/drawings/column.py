"""Elevation and cross-section of a column or stud, with the loads of the combination that governs."""

from collections.abc import Iterator
from typing import Any

from ...engine.evaluation import Evaluation
from ...units import UnitSystem
from ..figures import figure
from .canvas import ACCENT, ALERT, FAINT, INK, MUTED, WOOD, Canvas, Drawing

_MOST_BRACES = 24


class _Column:
    def __init__(self, evaluation: Evaluation, mark: str, system: UnitSystem) -> None:
        self.evaluation, self.mark, self.system = evaluation, mark, system
        self.case = evaluation.worst_case(mark)
        self.colour = ALERT if any(step.status == "fail" for step in evaluation.steps[mark]) else INK

    def value(self, name: str, part: str = "") -> Any:
        return self.evaluation.value(part or self.mark, name, self.case)

    def label(self, value: float, unit: str) -> str:
        return figure(abs(value), unit, self.system, 3)

    def point_loads(self, axis: str) -> dict[float, float]:
        forces: dict[float, float] = {}
        for load in self.evaluation.parts[self.mark].links["points"]:
            if self.value("axis", load) == axis and (factor := self.value("gamma", load)):
                at = self.value("at", load)
                forces[at] = forces.get(at, 0) + factor * self.value("F", load)
        return forces


def draw(evaluation: Evaluation, element: str, system: UnitSystem) -> Iterator[Drawing]:
    column = _Column(evaluation, element, system)
    if height := column.value("H"):
        canvas = Canvas((0, 0), (1, height), (360, 180), (95, 40, 95, 30), stretch=True)
        _elevation(canvas, column, 0, height, "strong")
        _elevation(canvas, column, 1, height, "weak")
        canvas.dimension((1, 0), (1, height), column.label(height, "ft"), 36)
        loads = f", with the loads of {column.case}" if column.case else ""
        yield canvas.drawing(f"Elevations{loads}. Grey marks are braces. A member in red fails.")
    if column.value("b") and column.value("d"):
        yield _section(column)


def _elevation(canvas: Canvas, column: _Column, x: float, height: float, axis: str) -> None:
    base, top, half = (x, 0.0), (x, height), 5 if axis == "strong" else 3
    _braces(canvas, x, height, column.value(f"l_{axis}"), axis == "weak" and column.value("is_sheathed"))
    canvas.box(canvas.shifted(base, -half), canvas.shifted(top, half), WOOD, column.colour)
    if column.value("ends") == "cantilever":
        canvas.box(canvas.shifted(base, -14, 6), canvas.shifted(base, 14), MUTED)
    else:
        canvas.polygon([base, canvas.shifted(base, -6, 9), canvas.shifted(base, 6, 9)], "white")
        held = canvas.shifted(top, half)
        canvas.polygon([held, canvas.shifted(held, 9, -5), canvas.shifted(held, 9, 5)], "white")
    canvas.text(base, f"{axis} axis", dy=23, colour=MUTED)
    if force := column.value("P_top"):
        offset = column.value("e_1" if axis == "strong" else "e_2")
        near, far = (canvas.shifted(top, -half if offset else 0, dy) for dy in (-2, -26))
        canvas.arrow(*((far, near) if force > 0 else (near, far)))
        eccentric = f" at {column.label(offset, 'in')}" if offset else ""
        canvas.text(far, column.label(force, "lbf") + eccentric, dy=-4, colour=ACCENT)
    if load := column.value("w_1" if axis == "strong" else "w_2"):
        for step in range(7):
            _push(canvas, (x, height * step / 6), load, half + 18, half + 1)
        canvas.text((x, height * 11 / 12), column.label(load, "plf"), -half - 20, 3, "end", ACCENT)
    for at, force in column.point_loads(axis).items():
        _push(canvas, (x, at), force, half + 34, half + 1)
        canvas.text((x, at), column.label(force, "lbf"), -half - 20, -4, "end", ACCENT)


def _push(canvas: Canvas, point: tuple[float, float], sign: float, far: float, near: float) -> None:
    ends = canvas.shifted(point, -far), canvas.shifted(point, -near)
    canvas.arrow(*(ends if sign > 0 else ends[::-1]))


def _braces(canvas: Canvas, x: float, height: float, spacing: float | None, is_sheathed: bool) -> None:
    if is_sheathed or (spacing is not None and spacing * _MOST_BRACES < height):
        canvas.box((x, 0), canvas.shifted((x, height), 12), FAINT, FAINT)
    elif spacing:
        for step in range(1, int(height / spacing - 1e-9) + 1):
            canvas.line((x, step * spacing), canvas.shifted((x, step * spacing), 16), colour=MUTED, width=2.5)


def _section(column: _Column) -> Drawing:
    breadth, depth, plies = (column.value(name) for name in ("b", "d", "plies"))
    canvas = Canvas((0, 0), (breadth, depth), (360, 180), (100, 40, 100, 44))
    for ply in range(int(plies)):
        canvas.box((breadth * ply / plies, 0), (breadth * (ply + 1) / plies, depth), WOOD, column.colour)
    left, right = canvas.shifted((0, depth / 2), -12), canvas.shifted((breadth, depth / 2), 12)
    canvas.line(left, right, colour=MUTED, width=0.6, dashed=True)
    canvas.text(left, "strong axis", -4, 3, "end", MUTED)
    canvas.dimension((0, 0), (breadth, 0), f"b = {column.label(breadth, 'in')}", 14)
    canvas.dimension((breadth, 0), (breadth, depth), f"d = {column.label(depth, 'in')}", 22)
    names = [column.value(name) for name in ("size", "species_given", "grade_given")]
    canvas.text((breadth / 2, depth), " ".join(filter(None, names)), dy=-12)
    return canvas.drawing("Cross-section.")
