"""One value or check, traced back to the inputs as plain text."""

from collections.abc import Iterator

from ...engine.confidence import own_confidence
from ...engine.evaluation import Evaluation
from ...engine.step import Step, severity
from ...engine.trace import in_numbers, in_symbols
from ...errors import InputError, Problem, quoted, suggest
from ...units import UnitSystem
from ..figures import figure, ratio_text
from ..notation import InWords
from ..wording import STATUS_LABELS, message, provenance, without_overrides

_DEEPEST_INDENT = 12


def explain(evaluation: Evaluation, reference: str, system: UnitSystem = "us") -> str:
    """`reference` is `element.name`, for every load case with the governing one first, or `element.name@case`."""
    steps = evaluation.named(reference)
    if not steps:
        known = dict.fromkeys(f"{step.element}.{step.name}" for step in evaluation.all_steps())
        cure = suggest(reference, evaluation.by_id if "@" in reference else known)
        raise InputError(Problem(f"The review has nothing named {quoted(reference)}.", cure))
    lines, shown = [], set[Step]()
    waiting = [(step, 0) for step in reversed(sorted(steps, key=severity) if steps[0].outcome else steps)]
    while waiting:
        step, depth = waiting.pop()
        indent = "  " * min(depth, _DEEPEST_INDENT)
        if step in shown:
            lines.append(f"{indent}{_headline(step, system)}  (above)")
            continue
        shown.add(step)
        lines.append(f"{indent}{_headline(step, system)}  {step.title}  [{_origin(step)}]")
        lines += (f"{indent}  | {line}" for line in _working(step, evaluation, system))
        waiting += ((source, depth + 1) for source in reversed(step.sources()) if depth < 1 or source not in shown)
    return "\n".join(lines) + "\n"


def _headline(step: Step, system: UnitSystem) -> str:
    if step.outcome:
        return f"{step.id}: {STATUS_LABELS[step.outcome.status].upper()} {ratio_text(step.outcome.ratio)}".rstrip()
    return f"{step.id} = {figure(step.value, step.unit, system)}" if step.is_known else f"{step.id} has no value"


def _origin(step: Step) -> str:
    return provenance(step) if step.is_input else f"{step.citation}; {own_confidence(step)}"


def _working(step: Step, evaluation: Evaluation, system: UnitSystem) -> Iterator[str]:
    write = InWords(system).write
    yield from (f"since {write(in_symbols(reading))}" for reading, holds in step.conditions if holds)
    if step.reading:
        yield write(in_symbols(step.reading))
        if step.reading.steps:
            yield write(in_numbers(step.reading))
    if step.branch and step.branch.note:
        yield step.branch.note
    if step.replaced:
        end = step.replaced.range_end
        yield "The design overrides this value." + (f" A designer may choose up to {end:.4g}." if end else "")
    if step.outcome:
        yield f"{message(step, system)} {without_overrides(evaluation, step)}".rstrip()
    elif not step.is_known:
        yield from step.value.reasons
