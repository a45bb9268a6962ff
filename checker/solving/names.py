"""Finds what a name asks about: a field such as `J1.span`, a group of fields, an element, a part or a check."""

import re
from collections.abc import Iterator, Sequence
from contextlib import suppress
from typing import NamedTuple

from ..audit.basis import finding_id
from ..design_file.shapes import is_marked
from ..engine.evaluation import Evaluation
from ..engine.step import Stated, Step
from ..errors import FieldPath, InputError, Problem, field_name, quoted, suggest
from .causes import as_written, causes_of, levers_among
from .changes import Element, element_of
from .levers import last_key, rank
from .reach import element_of_scope
from .targets import Target, best_matches, inside, like_items, plain, targets_of, with_positions, words

MAX_NAME_LENGTH = 400
MAX_NAMES_OFFERED = 12
MAX_FIELDS_IN_A_SURVEY = 12
# Of a check that no lever bears on.
NEAREST_INPUTS = 4
# In a larger design a name has to start with a mark.
MAX_ELEMENTS_SEARCHED = 100
NO_LEVER = (
    "No size or choice bears on it. These are the figures that it reads:"
    " a limit shows where they agree, and is no reason to lower a load."
)


class Question(NamedTuple):
    """A survey asks about several fields, one at a time. Its `focus` is the checks that the name picked out."""

    element: Element
    targets: list[Target]
    is_survey: bool = False
    focus: tuple[str, ...] = ()
    note: str | None = None
    is_whole: bool = False


def short_name(path: FieldPath) -> str:
    """`J1.lumber.size`: without the section, where there is a mark."""
    return field_name(path[1:] if is_marked(str(path[0])) else path)


def question(evaluation: Evaluation, name: str) -> Question:
    """Raises InputError, with the nearest names, for a name that means nothing or more than one field."""
    name = name.strip()[:MAX_NAME_LENGTH]
    if marked := _marked(evaluation, name):
        return _Reader(evaluation, marked[0], name).question(marked[1])
    field, _, mark = name.rpartition(" of ")
    if field and (marked := _marked(evaluation, mark)):
        return _Reader(evaluation, marked[0], name).question(f"{marked[1]}.{field}")
    return _unmarked(evaluation, name)


def field_beside(evaluation: Evaluation, element: Element, name: str) -> Target:
    """One field, whose name may leave out the mark of this element."""
    name = name.strip()[:MAX_NAME_LENGTH]
    element, rest = _marked(evaluation, name) or (element, name)
    asked = _Reader(evaluation, element, name).question(rest)
    if asked.is_survey:
        raise InputError(Problem(f"{quoted(name)} is not one field to vary.", asked.note or _offer(asked.targets)))
    return asked.targets[0]


def _marked(evaluation: Evaluation, name: str) -> tuple[Element, str] | None:
    """A mark may hold dots and spaces, so the longest one that starts the name is taken; the same case comes first."""
    starts = {
        start: source.path
        for section, elements in evaluation.design.sections.items()
        for mark, source in elements.items()
        for start in (mark, f"{section}.{mark}")
    }
    for fold in (str, str.lower):
        found = [one for one in starts if fold(name[: len(one)]) == fold(one) and name[len(one) :][:1] in "./: "]
        if found:
            start = max(found, key=len)
            return starts[start], name[len(start) :]
    return None


def _unmarked(evaluation: Evaluation, name: str) -> Question:
    """With no mark, or only a section's name, it has to mean something in one element alone."""
    sections = evaluation.design.sections
    head, _, tail = name.partition(".")
    section = next((one for one in sections if plain(one) == plain(head)), None)
    elements = [one.path for key in sections if section in (None, key) for one in sections[key].values()]
    rest, found = tail if section else name, []
    for element in elements if len(elements) <= MAX_ELEMENTS_SEARCHED and (section or words(rest)) else ():
        reader = _Reader(evaluation, element, name)
        with suppress(_Unknown):
            found.append(reader.question(rest))
    stated = [one for one in found if one.is_survey or one.targets[0].is_stated] or found
    if len(stated) == 1:
        return stated[0]
    if stated:
        names = [".".join(filter(None, (str(one.element[-1]), rest))) for one in stated]
        raise InputError(Problem(f"{quoted(name)} fits more than one element.", f"Name one of: {_listed(names)}."))
    if len(elements) == 1 and words(rest) and "." not in rest:
        return _Reader(evaluation, elements[0], name).question(rest)
    marks = [str(element[-1]) for element in elements]
    cause = f"{quoted(name)} does not start with the mark of an element."
    raise InputError(Problem(cause, suggest(rest.partition(".")[0], marks)))


class _Unknown(InputError):
    """The element has nothing of that name."""


class _Reader:
    """Reads what follows the mark of one element."""

    def __init__(self, evaluation: Evaluation, element: Element, name: str) -> None:
        self.evaluation, self.element, self.name = evaluation, element, name
        self.targets = targets_of(evaluation, element)
        self.parts = [one.id for one in evaluation.scopes.values() if element_of_scope(one) == element]

    def question(self, rest: str) -> Question:
        # A check's id may end in its load case.
        rest = rest.partition("@")[0]
        spaced = words(re.sub(r"\s+", ".", rest))
        for keys in (words(rest), spaced, spaced[::-1]):
            if asked := self._read(keys):
                return asked
        raise _Unknown(Problem(f"{quoted(self.name)} is no field or check of the design.", self._nearest(rest)))

    def _read(self, keys: list[str]) -> Question | None:
        if not keys:
            return self._group(self.targets)._replace(is_whole=True)
        path = with_positions(keys, self.targets)
        matches, steps = best_matches(self.targets, path), self._steps(keys)
        checks = [step for step in steps if step.outcome]
        # Where a check and a field share a name, as `bearing` does, the field has to be the one spelled out.
        is_meant = any(one.is_spelled_by(path) and (one.is_stated or len(path) > 1) for one in matches)
        if is_meant or (matches and not any(plain(check.name) == keys[-1] for check in checks)):
            return self._field(matches)
        inputs = {
            as_written(self.evaluation.design, one.origin.path) for one in steps if isinstance(one.origin, Stated)
        }
        if matches := [one for one in self.targets if one.field.path in inputs and not checks]:
            return self._field(matches)
        group = inside(self.targets, path)
        if any(one.is_stated for one in group) and not any(plain(check.name) == keys[-1] for check in checks):
            return self._group(group)
        found = self._behind(checks) or self._of_a_part(keys) or self._behind(steps)
        return found or (self._group(group) if group else None)

    def _field(self, matches: list[Target]) -> Question:
        groups = like_items(matches)
        if len({one.pattern for one in matches}) == 1 and any(one.field.lever for one in matches):
            first = min(rank(one.field.lever) for one in groups)
            groups = [one for one in groups if rank(one.field.lever) == first]
        if len(groups) > 1:
            raise InputError(Problem(f"{quoted(self.name)} may mean more than one field.", _offer(matches)))
        field = groups[0].field
        if not field.objection:
            return Question(self.element, groups)
        if field.lever and field.lever.instead:
            group = inside(self.targets, [*groups[0].keys[:-1], plain(field.lever.instead)])
            return self._group(group)._replace(note=field.objection)
        raise InputError(Problem(f"{quoted(short_name(field.path))} cannot be solved for.", field.objection))

    def _group(self, group: list[Target]) -> Question:
        """Its levers, with stated capacities only where it has no other; or else its figures."""
        used = [one for one in group if one.field.lever and (one.is_stated or one.field.is_default)]
        used = [one for one in used if not one.field.objection]
        used = [one for one in used if one.field.lever and not one.field.lever.is_capacity] or used
        if found := like_items(used or filter(_is_figure, group)):
            return Question(self.element, found[:MAX_FIELDS_IN_A_SURVEY], is_survey=True)
        raise InputError(Problem(f"{quoted(self.name)} states no size, choice or figure to vary.", _offer(group)))

    def _parts_named(self, keys: list[str]) -> Iterator[tuple[str, list[str]]]:
        """Each part whose name starts the keys, with the keys that remain; the element itself comes last."""
        mark = len(words(str(self.element[-1])))
        for part in sorted(self.parts, key=len, reverse=True):
            own = words(part)[mark:]
            if keys[: len(own)] == own:
                yield part, keys[len(own) :]

    def _steps(self, keys: list[str]) -> list[Step]:
        """The checks, values or inputs of that name; or the checks whose names hold it, as `deflection` is held."""
        steps = self.evaluation.steps
        among = [([part], rest) for part, rest in self._parts_named(keys)]
        for parts, rest in (one for one in (*among, (self.parts, keys)) if one[1]):
            word, own = "".join(rest), [step for part in parts for step in steps[part]]
            own = [step for step in own if step.status != "not_applicable"]
            found = [step for step in own if plain(step.name) == word]
            if found := found or [step for step in own if step.outcome and word in map(plain, step.name.split("_"))]:
                return found
        return []

    def _of_a_part(self, keys: list[str]) -> Question | None:
        """A part, or a field that its checks read."""
        for part, rest in self._parts_named(keys):
            owned = [one for one in self.parts if f"{one}.".startswith(f"{part}.")]
            checks = [step for one in owned for step in self.evaluation.steps[one] if step.outcome]
            if not rest:
                return self._behind(checks)
            read = {as_written(self.evaluation.design, path) for path in causes_of(checks).paths}
            near = [one for one in self.targets if one.field.path in read]
            home = self.evaluation.parts[part].path
            own = [one for one in self.targets if one.field.path[: len(home)] == home]
            if matches := best_matches(own, rest) or best_matches(near, rest):
                return self._field(matches)
        return None

    def _behind(self, steps: list[Step]) -> Question | None:
        """The levers that these steps were computed from, or else the figures nearest to them."""
        steps = [step for step in steps if step.status != "not_applicable"]
        if not steps:
            return None
        evaluation, causes = self.evaluation, causes_of(steps)
        home = evaluation.parts[steps[0].element].path
        fields = levers_among(causes, evaluation.design, evaluation.book, home, {step.name for step in steps})
        fields = [one for one in fields if (one.typed is not None or one.is_default) and not one.objection]
        paths = [one.path for one in fields] or [as_written(evaluation.design, path) for path in causes.paths]
        known = {
            target.field.path: target
            for element in dict.fromkeys(map(element_of, paths[:MAX_ELEMENTS_SEARCHED]))
            if str(element[0]) in evaluation.design.sections
            for target in targets_of(evaluation, element)
        }
        found = [known[one.path]._replace(field=one) for one in fields if one.path in known]
        note = None if found else NO_LEVER
        found = found or [known[path] for path in paths if path in known and _is_figure(known[path])][:NEAREST_INPUTS]
        focus = tuple(dict.fromkeys(finding_id(step) for step in steps if step.outcome))
        if not found:
            cause = f"{quoted(self.name)} depends on no size, choice or figure that the design states."
            raise InputError(Problem(cause, "See what it asks for with `kingpost check`."))
        return Question(self.element, found[:MAX_FIELDS_IN_A_SURVEY], True, focus, note)

    def _nearest(self, rest: str) -> str:
        from difflib import get_close_matches

        ordered = sorted(self.targets, key=lambda one: not one.is_stated)
        known: dict[str, list[str]] = {}
        for one in ordered:
            known.setdefault(plain(last_key(one.field.path)), []).append(short_name(one.field.path))
        for step in (step for part in self.parts for step in self.evaluation.steps[part]):
            if step.outcome and step.status != "not_applicable":
                known.setdefault(plain(step.name), [finding_id(step)])
        near = get_close_matches(plain(rest.rpartition(".")[2]), known, n=2)
        if names := [name for key in near for name in known[key][:2]]:
            return f"Did you mean {' or '.join(map(repr, names))}?"
        return _offer(ordered)


def _is_figure(target: Target) -> bool:
    return target.is_stated and isinstance(target.field.value, float)


def _offer(targets: Sequence[Target]) -> str:
    stated = [one for one in targets if one.is_stated] or targets
    return f"Name one of: {_listed([short_name(one.field.path) for one in stated])}."


def _listed(names: list[str]) -> str:
    return ", ".join([*names[:MAX_NAMES_OFFERED], *["..."] * (len(names) > MAX_NAMES_OFFERED)])
