"""A proprietary connector, with the capacity stated in each direction."""

from collections.abc import Iterator

from ...engine.evaluation import Evaluation
from ...units import UnitSystem
from ..figures import figure
from .canvas import ACCENT, FAINT, MUTED, WOOD, Canvas, Drawing, Point

_ARROWS: tuple[tuple[str, str, Point, Point], ...] = (
    ("T_rated", "uplift", (0, 3.2), (0, 5)),
    ("P_rated", "down", (0, -3.2), (0, -5)),
    ("V_rated", "lateral", (1.4, 0), (4.5, 0)),
)


def draw(evaluation: Evaluation, element: str, system: UnitSystem) -> Iterator[Drawing]:
    canvas = Canvas((-6, -5), (6, 5), margins=(48, 14, 48, 24))
    canvas.box((-4, -3), (4, 3), WOOD, opacity=0.5)
    canvas.box((-1.3, -2.8), (1.3, 1.5), FAINT)
    canvas.box((-0.8, -2.6), (0.8, 3), WOOD)
    for name, direction, tail, head in _ARROWS:
        if capacity := evaluation.value(element, name):
            canvas.arrow(tail, head)
            canvas.text(head, f"{direction} {figure(capacity, 'lbf', system, 3)}", 7, 3, "start", ACCENT)
    canvas.text((0, -5), evaluation.value(element, "model") or "", dy=16, colour=MUTED)
    yield canvas.drawing(f"Stated capacities of one piece of {element}; the sketch is not its shape")
