"""A nailed, screwed or bolted joint: a section along one fastener, and the values of its yield modes."""

import math
from collections.abc import Iterator

from ...engine.evaluation import Evaluation
from ...units import UnitSystem
from ..figures import figure
from .canvas import ACCENT, FAINT, INK, MUTED, WOOD, Canvas, Drawing

_MODES = ("Im", "Is", "II", "IIIm", "IIIs", "IV")


def draw(evaluation: Evaluation, element: str, system: UnitSystem) -> Iterator[Drawing]:
    yield from _section(evaluation, element, system)
    modes = {mode: value for mode in _MODES if (value := evaluation.value(element, f"Z_{mode}"))}
    if evaluation.value(element, "Z"):
        canvas = Canvas((0, -len(modes)), (max(modes.values()), 0), (360, 120), (48, 8, 70, 8), stretch=True)
        for row, (mode, value) in enumerate(modes.items()):
            governs = value == min(modes.values())
            canvas.box((0, -row - 0.8), (value, -row - 0.2), ACCENT if governs else FAINT, "none")
            canvas.text((0, -row - 0.5), mode, -6, 3, "end")
            canvas.text((value, -row - 0.5), figure(value, "lbf", system, 3), 4, 3, "start", INK if governs else MUTED)
        yield canvas.drawing(f"Yield modes of one fastener in {element}; the least governs")


def _section(evaluation: Evaluation, element: str, system: UnitSystem) -> Iterator[Drawing]:
    members = [f"{element}.{place}" for place in ("side", "main", "side")]
    members = members if evaluation.value(element, "shear") == "double" else members[:2]
    thicknesses = [evaluation.value(member, "t") for member in members]
    diameter, length = evaluation.value(element, "D"), evaluation.value(element, "L")
    if not (diameter and all(thicknesses)):
        return
    total = sum(thicknesses)
    is_bolt = evaluation.value(element, "type") == "bolt"
    reach = total if is_bolt or not length else length
    half = max(0.35 * total, 3 * diameter)
    canvas = Canvas((0, -half), (max(total, reach), half), (360, 120), (48, 20, 48, 28))
    start = 0.0
    for index, (member, thickness) in enumerate(zip(members, thicknesses, strict=True)):
        fill = WOOD if evaluation.value(member, "material") == "wood" else FAINT
        canvas.box((start, -half), (start + thickness, half), fill, opacity=1 if index == 1 else 0.6)
        canvas.dimension((start, -half), (start + thickness, -half), figure(thickness, "in", system, 3), 10)
        start += thickness
    if length and evaluation.value(element, "driven") == "toe_nail":
        # The nail starts a third of its length from the joint, at 30 degrees to the side member.
        head = (max(0.0, thicknesses[0] - length / 3), half)
        canvas.line(head, (head[0] + length * math.cos(math.pi / 6), half - length / 2), width=2.5)
    else:
        radius, taper = diameter / 2, reach if is_bolt else max(0.0, reach - 2 * diameter)
        canvas.polygon([(0, radius), (taper, radius), (reach, 0), (taper, -radius), (0, -radius)], MUTED)
        canvas.box((-radius, -diameter), (0, diameter), INK)
        if is_bolt and evaluation.value(members[-1], "material") != "concrete":
            canvas.box((total, -diameter), (total + diameter * 0.8, diameter), INK)
    count, name = evaluation.value(element, "n"), evaluation.value(element, "type").replace("_", " ")
    label = f"{figure(diameter, 'in', system, 3)} {name}"
    canvas.text((total / 2, half), f"{count:g} of {label}" if count else label, dy=-8)
    yield canvas.drawing(f"Section through {element}")
