"""A diaphragm in plan, its shear and moment diagrams, and the force along each collector."""

from collections.abc import Iterator
from typing import Any

from ...elements.diaphragm.fields import WallStretch
from ...engine.evaluation import Evaluation
from ...units import UnitSystem
from ..figures import figure
from .canvas import ACCENT, ALERT, FAINT, INK, MUTED, WOOD, Canvas, Drawing, Point

_ARROWS = 12
_CURVE_STEPS = 24
_MOST_LABELS = 8


class _Diaphragm:
    """Read in the load case with the greatest load."""

    def __init__(self, evaluation: Evaluation, mark: str, system: UnitSystem) -> None:
        self.evaluation, self.mark, self.system = evaluation, mark, system
        self.case = max(evaluation.cases[mark], key=lambda case: evaluation.value(mark, "w", case) or 0, default=None)
        self.spans = self.parts("span")
        self.length = sum(self.value("L", span) for span in self.spans)

    def parts(self, kind: str) -> list[str]:
        return [part.id for part in self.evaluation.parts_of(self.mark, f"diaphragm.{kind}")]

    def value(self, name: str, part: str = "") -> Any:
        return self.evaluation.value(part or self.mark, name, self.case)

    def label(self, name: str, unit: str, part: str = "") -> str:
        value = self.value(name, part)
        return "" if value is None else figure(value, unit, self.system, 3)

    def colour(self, part: str) -> str:
        steps = (step for one in (part, f"{part}_lumber") for step in self.evaluation.steps.get(one, ()))
        return ALERT if any(step.status == "fail" for step in steps) else INK


def draw(evaluation: Evaluation, element: str, system: UnitSystem) -> Iterator[Drawing]:
    diaphragm = _Diaphragm(evaluation, element, system)
    if diaphragm.value("d") is not None:
        yield _plan(diaphragm, diaphragm.value("d"))
    if all(diaphragm.value("V_1", span) is not None for span in diaphragm.spans) and diaphragm.value("w"):
        yield _diagrams(diaphragm)
    yield from filter(None, (_collector(diaphragm, part) for part in diaphragm.parts("collector")))


def _plan(diaphragm: _Diaphragm, depth: float) -> Drawing:
    length, chord = diaphragm.length, f"{diaphragm.mark}.chord"
    canvas = Canvas((0, 0), (length, depth), (360, 200), (40, 36, 62, 50))
    canvas.box((0, 0), (length, depth), WOOD, diaphragm.colour(diaphragm.mark), 0.35)
    for y in (0, depth):
        canvas.line((0, y), (length, y), colour=diaphragm.colour(chord), width=1.8)
    if force := diaphragm.label("T", "lbf", chord):
        canvas.text((length / 2, 0), f"chord {force}", dy=-5, colour=diaphragm.colour(chord))
    for opening in diaphragm.parts("opening"):
        x, along, width = (diaphragm.value(name, opening) for name in ("x", "L", "b"))
        low, high = max(0, (depth - width) / 2), min(depth, (depth + width) / 2)
        canvas.box((x, low), (x + along, high), "white", diaphragm.colour(opening))
        canvas.line((x, low), (x + along, high), colour=FAINT)
        canvas.line((x, high), (x + along, low), colour=FAINT)
    supports = diaphragm.parts("support")
    for support in supports:
        x, colour = diaphragm.value("x", support), diaphragm.colour(support)
        canvas.line((x, 0), (x, depth), colour=colour, dashed=True)
        for wall, _ in diaphragm.evaluation.parts[support].sources[0].at("segments").each(WallStretch):
            canvas.line((x, wall.start), (x, wall.start + wall.length), colour=colour, width=3.5)
        canvas.arrow(canvas.shifted((x, 0), 0, 16), canvas.shifted((x, 0), 0, 2), colour)
        if len(supports) <= _MOST_LABELS:
            canvas.text((x, 0), diaphragm.label("R", "lbf", support), dy=26, colour=colour)
    for index in range(_ARROWS + 1):
        edge = (length * index / _ARROWS, depth)
        canvas.arrow(canvas.shifted(edge, 0, -18), canvas.shifted(edge, 0, -2))
    canvas.text((length / 2, depth), diaphragm.label("w", "plf"), dy=-23, colour=ACCENT)
    for span in diaphragm.spans if len(diaphragm.spans) <= _MOST_LABELS else ():
        start = diaphragm.value("x_0", span)
        canvas.dimension((start, 0), (start + diaphragm.value("L", span), 0), diaphragm.label("L", "ft", span), 35)
    canvas.dimension((length, 0), (length, depth), diaphragm.label("d", "ft"), 14)
    caption = f"Plan under {diaphragm.case} load" if diaphragm.case else "Plan"
    return canvas.drawing(caption + (", with openings drawn at mid-depth" if diaphragm.parts("opening") else ""))


def _diagrams(diaphragm: _Diaphragm) -> Drawing:
    """Each diagram is scaled to its own peak: shear about y = 3, and moment, sagging downward, about y = 0."""
    load, peak_shear, peak_moment = (diaphragm.value(name) for name in ("w", "V", "M"))
    shears: list[Point] = []
    moments: list[Point] = []
    for span in diaphragm.spans:
        start, length, shear, hogging = (diaphragm.value(name, span) for name in ("x_0", "L", "V_1", "M_1"))
        shears += [(start, 3 + shear / peak_shear), (start + length, 3 + (shear - load * length) / peak_shear)]
        places = (length * step / _CURVE_STEPS for step in range(_CURVE_STEPS + 1))
        moments += [(start + x, (hogging - shear * x + load * x**2 / 2) / peak_moment) for x in places]
    canvas = Canvas((0, -1), (diaphragm.length, 4), (360, 200), (30, 26, 30, 14), stretch=True)
    for axis, curve, title in (
        (3, shears, f"Shear, at most {diaphragm.label('V', 'lbf')}"),
        (0, moments, f"Moment, at most {diaphragm.label('M', 'lbf*ft')}"),
    ):
        canvas.polygon([(0, axis), *curve, (diaphragm.length, axis)], ACCENT, ACCENT, 0.15)
        canvas.line((0, axis), (diaphragm.length, axis), colour=MUTED)
        canvas.text((0, axis + 1), title, dy=-7, anchor="start")
    return canvas.drawing(f"Shear and moment under {diaphragm.case} load")


def _collector(diaphragm: _Diaphragm, collector: str) -> Drawing | None:
    support = str(diaphragm.evaluation.parts[collector].links["support"])
    ends, passed = diaphragm.value("y_ends", collector), diaphragm.value("L_passed", collector)
    depth, drag = diaphragm.value("d"), diaphragm.value("drag", collector)
    if not (ends and depth and drag and diaphragm.value("T", collector)):
        return None
    curve = [(y, (y / depth - before / passed[-1]) / drag) for y, before in zip(ends, passed, strict=True)]
    canvas = Canvas((0, -1), (depth, 1), (360, 150), (30, 24, 30, 34), stretch=True)
    canvas.polygon([(0, 0), *curve, (depth, 0)], ACCENT, ACCENT, 0.15)
    canvas.line((0, 0), (depth, 0), colour=MUTED)
    for start, end in zip(ends[::2], ends[1::2], strict=True):
        canvas.line((start, 0), (end, 0), width=3.5)
    peak = max(curve, key=lambda point: abs(point[1]))
    force = diaphragm.label("T", "lbf", collector)
    canvas.text(peak, force, dy=-5 if peak[1] > 0 else 11, colour=diaphragm.colour(collector))
    canvas.dimension((0, -1), (depth, -1), diaphragm.label("d", "ft"), 18)
    return canvas.drawing(f"Force in the collector of {diaphragm.evaluation.parts[support].title.lower()}")
