"""The whole trace as ids, read straight from the slots. A large review has too many steps to make them all."""

from collections.abc import Sequence
from typing import Any

from ..rulebook.language.gaps import Gap
from ..rulebook.language.terms import CONFIDENCE, RestsOn
from .cases import TableCase
from .confidence import own_confidence
from .evaluation import Evaluation
from .scope import Scope
from .step import Route, Step


class _Unknown(str):
    """The id of a step that has no value."""

    __slots__ = ()


class _UnknownCheck(_Unknown):
    __slots__ = ()


_NOT_GIVEN = _Unknown()


def _not_given(*_: object) -> str:
    return _NOT_GIVEN


class Outline:
    """`ways` holds one step for each route that was taken, by the route's identity."""

    def __init__(self, evaluation: Evaluation) -> None:
        self.ways: dict[int, Step] = {}
        self._ids: dict[Scope, dict[str, Any]] = {scope: {} for scope in evaluation.scopes.values()}
        self._sources: dict[str, tuple[str, ...]] = {}
        self._own: dict[str, int] = {}
        self._weakest: dict[str, int] = {}
        self._levels: dict[int, int] = {}
        for scope in evaluation.scopes.values():
            self._enter_rules(scope)
            self._enter_tables(scope)
            for step in evaluation.added.get(scope.id, ()):
                self._sources[step.id] = tuple(
                    source.id for source in step.sources() if source.is_known or source.outcome
                )
        self._ids.clear()

    def known(self, scope: Scope, name: str) -> list[tuple[str, str | None, Any, int]]:
        """Id, load case, value and position among the cases, for each step of this name that has a value."""
        value = scope.value(name)
        if type(value) is not list:
            return [] if type(value) is Gap else [(f"{scope.id}.{name}", None, value, 0)]
        rows = enumerate(zip(scope.cases, value, strict=True))
        return [(f"{scope.id}.{name}@{case}", case, one, place) for place, (case, one) in rows if type(one) is not Gap]

    def sources(self, step_id: str) -> list[str]:
        """Those that are checks or have a value."""
        return [source for source in self._sources[step_id] if type(source) is not _Unknown]

    def rests_on(self, step_id: str) -> RestsOn:
        """The weakest ground of the step and of all that it was computed from."""
        weakest, waiting = self._weakest, [step_id]
        while waiting:
            current = waiting[-1]
            sources = self._sources.get(current, ())
            if fresh := [source for source in sources if source not in weakest]:
                waiting += fresh
            else:
                weakest[waiting.pop()] = max([self._own.get(current, 0), *map(weakest.__getitem__, sources)])
        return CONFIDENCE[weakest[step_id]]

    def _enter_rules(self, scope: Scope) -> None:
        columns: dict[tuple[str, ...], Any] = {}

        def read(paths: Sequence[tuple[str, ...]], position: int) -> list[str]:
            found: list[str] = []
            for path in paths:
                if (column := columns.get(path)) is None:
                    column = columns[path] = scope.follow(path, self._ids_of, _not_given)
                if type(column) is list:
                    column = column[position]
                if type(column) is tuple:
                    found += column
                else:
                    found.append(column)
            return found

        for name, routes in zip(scope.slots.rules, scope.routes, strict=True):
            ids = columns[name,] = self._ids_of(scope, name)
            for position, (step_id, route) in enumerate(
                zip(ids, routes, strict=True) if type(ids) is list else [(ids, routes)]
            ):
                sources = read(route.paths, position)
                if type(step_id) is str:
                    sources = [source for source in sources if type(source) is str]
                if route.limits:
                    sources += (limit for limit in read(route.limits, position) if limit is not _NOT_GIVEN)
                self._sources[step_id] = tuple(dict.fromkeys(sources))
                if (level := self._levels.get(id(route))) is None:
                    level = self._enter_way(route, scope.steps(name)[position])
                if level:
                    self._own[step_id] = level

    def _enter_way(self, route: Route, step: Step) -> int:
        self.ways[id(route)] = step
        return self._levels.setdefault(id(route), CONFIDENCE.index(own_confidence(step)))

    def _enter_tables(self, scope: Scope) -> None:
        """A load factor rests on its table of combinations."""
        for slot, finder in scope.slots.finders.items():
            if finder.per_case and type(scope.values[slot]) is list:
                for step_id, case in zip(self._ids_of(scope, finder.name), scope.cases.values(), strict=True):
                    if isinstance(case, TableCase) and case.row.get(finder.spec.column or "") is not None:
                        self._own[step_id] = CONFIDENCE.index(case.table.spec.rests_on)

    def _ids_of(self, scope: Scope, name: str) -> Any:
        made = self._ids[scope]
        if (ids := made.get(name)) is None:
            value, stem, tiers = scope.value(name), f"{scope.id}.{name}", scope.slots.rules.get(name)
            if type(value) is Gap and not tiers:
                return _NOT_GIVEN
            unknown = (_UnknownCheck if tiers[0][0].is_check else _Unknown) if tiers else _not_given
            if type(value) is list:
                pairs = zip(scope.cases, value, strict=True)
                ids = [unknown(f"{stem}@{case}") if type(one) is Gap else f"{stem}@{case}" for case, one in pairs]
            else:
                ids = unknown(stem) if type(value) is Gap else stem
            made[name] = ids
        return ids
