"""A foundation in section, with its sizes and the loads of its worst case."""

from collections.abc import Iterator

from ...engine.evaluation import Evaluation
from ...units import UnitSystem
from ..figures import figure
from .canvas import ACCENT, ALERT, FAINT, MUTED, WOOD, Canvas, Drawing

_SOIL = "#f1ebdf"


class _Section:
    """Grade is at y = 0, and the foundation is centred on x = 0."""

    def __init__(self, evaluation: Evaluation, element: str, system: UnitSystem) -> None:
        self.evaluation, self.element, self.system = evaluation, element, system
        # A post is drawn in the case that needs the most depth.
        depths = {case: evaluation.value(element, "d_least", case) or 0 for case in evaluation.cases[element]}
        self.case = max(depths, key=depths.__getitem__) if any(depths.values()) else evaluation.worst_case(element)

    def value(self, name: str) -> float:
        """Zero where the design lacks it."""
        return float(self.evaluation.value(self.element, name, self.case) or 0)

    def label(self, value: float, unit: str = "ft") -> str:
        return figure(value, unit, self.system, 3)

    def ground(self, width: float, bottom: float, top: float) -> Canvas:
        reach = max(width, 0.6 * (top + bottom))
        canvas = Canvas((-reach, -1.08 * bottom), (reach, top), (360, 200), (50, 34, 50, 26))
        canvas.box((-reach, -1.08 * bottom), (reach, 0), _SOIL, "none")
        canvas.line((-reach, 0), (reach, 0))
        if 0 < (frost := self.value("d_frost")) <= 1.08 * bottom:
            canvas.line((-reach, -frost), (reach, -frost), colour=MUTED, width=0.6, dashed=True)
            canvas.text((-reach, -frost), "frost", -4, 3, "end", MUTED)
        canvas.dimension((reach, 0), (reach, -self.value("d")), self.label(self.value("d")), 8)
        canvas.dimension((-width / 2, -bottom), (width / 2, -bottom), self.label(width), 18)
        return canvas

    def loads(self, canvas: Canvas, half: float, top: float, lateral_at: float) -> None:
        uplift, head = -self.value("P_least"), (0.0, top)
        tail = canvas.shifted(head, 0, -24)
        if force := uplift if uplift > 0 else self.value("P"):
            canvas.arrow(*((head, tail) if uplift > 0 else (tail, head)))
            canvas.text(tail, self.label(force, "lbf"), 6, 8, "start", ACCENT)
        if shear := self.value("H"):
            start = canvas.shifted((-half, lateral_at), -30, -3)
            canvas.arrow(start, canvas.shifted((-half, lateral_at), 0, -3))
            canvas.text(start, self.label(shear, "lbf"), -3, 0, "end", ACCENT)


def draw(evaluation: Evaluation, element: str, system: UnitSystem) -> Iterator[Drawing]:
    section = _Section(evaluation, element, system)
    is_post = evaluation.parts[element].kind == "embedded_post"
    canvas = (_post if is_post else _footing)(section) if section.value("d") else None
    if canvas:
        yield canvas.drawing(f"Section through {element}" + (f", loads in {section.case}" if section.case else ""))


def _post(section: _Section) -> Canvas | None:
    value = section.value
    depth, shaft = value("d"), value("diameter") or value("side")
    post = value("d_post") or shaft
    if not post:
        return None
    top = min(max(value("h"), depth / 2), 2 * depth)
    collar, footing, bottom = value("D_collar"), value("D_footing"), depth + value("t_footing")
    canvas = section.ground(max(post, shaft, collar, footing), bottom, top)
    for width, low, high in ((shaft, depth, 0), (collar, depth, depth - value("t_collar")), (footing, bottom, depth)):
        if width:
            canvas.box((-width / 2, -low), (width / 2, -high), FAINT)
    half = post / 2 if value("d_post") else post / 6
    canvas.box((-half, -depth if value("d_post") else 0), (half, top), WOOD)
    if value("constrained"):
        for side in (-1, 1):
            canvas.box((side * half, 0), canvas.shifted((side * half, 0), side * 60, -4), FAINT)
    if least := value("d_least"):
        colour, mark = ALERT if least > depth else ACCENT, (max(shaft, post) / 2, -min(least, bottom))
        canvas.line(mark, canvas.shifted(mark, 12), colour=colour)
        canvas.text(mark, f"least {section.label(least)}", 14, 0, "start", colour)
    section.loads(canvas, half, top, min(value("h"), top))
    return canvas


def _footing(section: _Section) -> Canvas | None:
    value = section.value
    depth, width, thickness = value("d"), value("B") or value("diameter"), value("t")
    if not (width and thickness):
        return None
    stem_top = thickness + value("h_stem") - depth
    top, half = max(stem_top, 0) + width / 3, (value("b_stem") or width / 4) / 2
    canvas = section.ground(width, depth, top)
    canvas.box((-width / 2, -depth), (width / 2, thickness - depth), FAINT)
    if value("b_stem"):
        canvas.box((-half, thickness - depth), (half, stem_top), FAINT)
    canvas.box((-0.7 * half, stem_top), (0.7 * half, top), WOOD)
    if length := value("l_trib") or value("L"):
        canvas.text((half, top), f"on {section.label(length)} of length", 4, 12, "start", MUTED)
    section.loads(canvas, half, top, min(max(value("h"), stem_top), top))
    return canvas
