"""The whole trace as ids, read straight from the slots. A large review has too many steps to make them all."""

from collections.abc import Sequence
from typing import Any

from ..rulebook.language.gaps import Gap
from ..rulebook.language.terms import CONFIDENCE, RestsOn
from .cases import TableCase
from .confidence import own_confidence
from .evaluation import Evaluation
from .scope import Scope
from .step import Path, Route, Step

_NOT_GIVEN, _NOT_COMPUTED = "", False


class Outline:
    """`ways` holds one step for each route that was taken, by the route's identity.

    The few steps that have limits, or that lack a value and read another that does, are made as steps.
    """

    def __init__(self, evaluation: Evaluation) -> None:
        self.ways: dict[int, Step] = {}
        self._sources: dict[str, tuple[str, ...]] = {}
        self._levels: dict[int, int] = {}
        self._own: dict[str, int] = {}
        self._weakest: dict[str, int] = {}
        self._unentered: dict[str, Step] = {}
        self._unlisted: set[str] = set()
        self._ids: dict[Scope, dict[str, Any]] = {scope: {} for scope in evaluation.scopes.values()}
        for scope in evaluation.scopes.values():
            self._enter_rules(scope)
            self._enter_tables(scope)
            self._unentered |= {step.id: step for step in evaluation.added.get(scope.id, ())}
        self._ids.clear()

    def known(self, scope: Scope, slot: int) -> list[tuple[str, str | None, Any, int]]:
        """Id, load case, value and position among the cases, for each step of a slot that has a value."""
        value = scope.values[slot]
        if value is None or type(value) is Gap:
            return []
        stem = f"{scope.id}.{scope.slots.paths[slot][0]}"
        if type(value) is not list:
            return [(stem, None, value, 0)]
        rows = enumerate(zip(scope.cases, value, strict=True))
        return [(f"{stem}@{case}", case, one, place) for place, (case, one) in rows if type(one) is not Gap]

    def sources(self, step_id: str) -> Sequence[str]:
        """Those that are checks or have a value."""
        if step_id in self._unentered:
            return [source for source in self._all_sources(step_id) if source not in self._unlisted]
        return self._sources[step_id]

    def rests_on(self, step_id: str) -> RestsOn:
        """The weakest ground of a check and of all that it was computed from."""
        weakest, waiting = self._weakest, [step_id]
        while waiting:
            current = waiting[-1]
            sources = self._sources.get(current) or self._all_sources(current)
            try:
                weakest[current] = max([self._own.get(current, 0), *map(weakest.__getitem__, sources)])
            except KeyError:
                waiting += (source for source in sources if source not in weakest)
            else:
                waiting.pop()
        return CONFIDENCE[weakest[step_id]]

    def _all_sources(self, step_id: str) -> tuple[str, ...]:
        if step_id not in self._sources and (step := self._unentered.get(step_id)):
            # What an absent link stands for has no id of its own.
            sources = {one.id: one for one in step.sources() if one.is_known or not one.is_input}
            lacking = {key: one for key, one in sources.items() if not (one.is_known or one.outcome)}
            self._unentered |= lacking
            self._unlisted.update(lacking)
            self._sources[step_id], self._own[step_id] = tuple(sources), CONFIDENCE.index(own_confidence(step))
        return self._sources.get(step_id, ())

    def _enter_rules(self, scope: Scope) -> None:
        columns: dict[Path, Any] = {}
        for slot, (name, routes) in enumerate(zip(scope.slots.rules, scope.routes, strict=True)):
            ids = columns[scope.slots.paths[slot]] = self._ids_of(scope, name)
            is_check = scope.slots.rules[name][0][0].is_check
            for position, step_id in enumerate(ids if type(ids) is list else (ids,)):
                if not (step_id or is_check):
                    continue
                route: Route = routes[position] if type(routes) is list else routes
                if (level := self._levels.get(id(route))) is None:
                    step = self.ways[id(route)] = scope.steps(name)[position]
                    level = self._levels[id(route)] = CONFIDENCE.index(own_confidence(step))
                found: list[Any] = []
                for path in route.paths:
                    if (column := columns.get(path)) is None:
                        column = columns[path] = scope.follow(path, self._ids_of, _no_id)
                    if type(column) is list:
                        column = column[position]
                    if type(column) is tuple:
                        found += column
                    else:
                        found.append(column)
                if route.limits or not step_id:
                    step = scope.steps(name)[position]
                    step_id = step.id
                    if route.limits or _NOT_COMPUTED in found:
                        self._unentered[step_id] = step
                        continue
                self._sources[step_id], self._own[step_id] = tuple(dict.fromkeys(filter(None, found))), level

    def _enter_tables(self, scope: Scope) -> None:
        """A load factor rests on its table of combinations."""
        for slot, finder in scope.slots.finders.items():
            if finder.per_case and type(scope.values[slot]) is list:
                for step_id, case in zip(self._ids_of(scope, finder.name), scope.cases.values(), strict=True):
                    if isinstance(case, TableCase) and case.row.get(finder.spec.column or "") is not None:
                        self._own[step_id] = CONFIDENCE.index(case.table.spec.rests_on)

    def _ids_of(self, scope: Scope, name: str) -> Any:
        """The id of a step, or a false stand-in where it has no value."""
        made = self._ids[scope]
        if (ids := made.get(name)) is None:
            value, lacking = scope.value(name), _NOT_COMPUTED if name in scope.slots.rules else _NOT_GIVEN
            if type(value) is Gap:
                return lacking
            ids = f"{scope.id}.{name}"
            if type(value) is list:
                pairs = zip(scope.cases, value, strict=True)
                ids = [lacking if type(one) is Gap else f"{ids}@{case}" for case, one in pairs]
            made[name] = ids
        return ids


def _no_id(*_: object) -> str:
    return _NOT_GIVEN
