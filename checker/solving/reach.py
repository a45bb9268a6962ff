"""Which elements a change can reach, and how much of a design has to be laid out to try it."""

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import replace
from functools import cached_property

from ..building.layout import lay_out
from ..design_file.shapes import is_marked
from ..engine.evaluation import Evaluation
from ..engine.scope import Scope
from ..errors import InputError
from ..model.design import Design
from ..model.parts import Part
from .changes import Element, element_of

Elements = tuple[Element, ...]

# A group of linked elements is laid out apart only in a design that is this many times larger.
WORTH_SETTING_APART = 8


class Reach:
    def __init__(self, evaluation: Evaluation) -> None:
        self._evaluation = evaluation
        self._scopes: dict[Element, list[Scope]] = {}
        for scope in evaluation.scopes.values():
            self._scopes.setdefault(element_of_scope(scope), []).append(scope)
        self._groups: dict[Element, Elements | None] = {}

    def scopes_of(self, elements: Iterable[Element]) -> list[Scope]:
        return [scope for element in elements for scope in self._scopes.get(element, ())]

    def loaded_by(self, elements: Iterable[Element]) -> Elements:
        """These elements, and all that read them by any way."""
        return _closure(elements, self._readers)

    def laid_out(self, design: Design, changed: Elements) -> tuple[Design, dict[str, Part], Elements]:
        """As much of a changed design as matters, its parts, and the elements that the change reaches.

        One element's fields can shape another's parts with no link between them, so the parts are compared too.
        """
        groups = [self._group(element) for element in changed]
        group = groups[0] if all(one is groups[0] for one in groups) else None
        design = _only(design, group) if group else design
        parts = _parts(design)
        return design, parts, self.loaded_by([*changed, *self._altered(parts, group or self._scopes)])

    def _altered(self, parts: Mapping[str, Part], among: Iterable[Element]) -> Iterator[Element]:
        """Those whose parts are not as in the evaluation."""
        found: dict[Element, list[Part]] = {}
        for part in parts.values():
            found.setdefault(element_of_part(part, parts), []).append(part)
        for element in among:
            if list(map(vars, found.get(element, ()))) != [vars(one.part) for one in self.scopes_of([element])]:
                yield element

    def _group(self, element: Element) -> Elements | None:
        """All that is linked with the element, if that is a small share of the design and stands on its own."""
        if element not in self._groups:
            group = _closure([element], self._neighbours)
            is_apart = len(group) * WORTH_SETTING_APART < len(self._scopes) and self._stands_alone(group)
            self._groups |= dict.fromkeys(group, group if is_apart else None)
        return self._groups[element]

    def _stands_alone(self, group: Elements) -> bool:
        if not all(is_marked(str(element[0])) for element in group):
            return False
        try:
            return not any(self._altered(_parts(_only(self._evaluation.design, group)), group))
        except InputError:
            return False

    @cached_property
    def _readers(self) -> dict[Element, list[Element]]:
        readers: dict[Element, dict[Element, None]] = {}
        for element, scopes in self._scopes.items():
            for scope in scopes:
                shared = self._evaluation.scopes.get(scope.part.cases_of or "", scope)
                for source in (shared, *(one for link in scope.links for one in scope.linked([link]))):
                    readers.setdefault(element_of_scope(source), {})[element] = None
        return {element: list(found) for element, found in readers.items()}

    @cached_property
    def _neighbours(self) -> dict[Element, list[Element]]:
        """Links either way. Reading the site does not join one element to another."""
        found: dict[Element, list[Element]] = {}
        for source, readers in self._readers.items():
            for reader in readers if is_marked(str(source[0])) else ():
                found.setdefault(source, []).append(reader)
                found.setdefault(reader, []).append(source)
        return found


def element_of_scope(scope: Scope) -> Element:
    return element_of(scope.root.part.path)


def element_of_part(part: Part, parts: Mapping[str, Part]) -> Element:
    return element_of_part(parts[part.owner], parts) if part.owner else element_of(part.path)


def _closure(start: Iterable[Element], onward: Mapping[Element, list[Element]]) -> Elements:
    reached = list(dict.fromkeys(start))
    seen = set(reached)
    for element in reached:
        fresh = [other for other in dict.fromkeys(onward.get(element, ())) if other not in seen]
        seen.update(fresh)
        reached += fresh
    return tuple(reached)


def _parts(design: Design) -> dict[str, Part]:
    return {part.id: part for part in lay_out(design)}


def _only(design: Design, group: Elements) -> Design:
    """A section with no marks, such as the site, is always kept."""
    sections = {name: {} if is_marked(name) else dict(elements) for name, elements in design.sections.items()}
    for name, mark in (map(str, element) for element in group):
        sections[name][mark] = design.sections[name][mark]
    return replace(design, sections=sections)
