"""Runs the rules of one name on parts. This is the only place where a rule is evaluated."""

from collections.abc import Iterable, Mapping, Sequence
from itertools import repeat
from typing import Any

from ..rulebook.language.gaps import Gap
from ..rulebook.packs.models import Rule
from .routes import Node, Routes
from .scope import Scope
from .step import Replaced


def run_rule(routes: Routes, scopes: Iterable[Scope]) -> None:
    slot, start, is_check = routes.slot, routes.start, routes.is_check
    for scope in scopes:
        values, node = scope.values, start
        while True:
            varies = False
            for one in node.slots:
                if type(value := values[one]) is list or (value is None and type(scope.fill(one)) is list):
                    varies = True
            if varies:
                if scope.cases:
                    _run_by_case(routes, node, scope)
                    break
                node = routes.caseless
            result = node.compute(node.gather(values), scope, None)
            if node.route is None:
                node = (type(result) is bool and node.onward.get(result)) or node.after(result)
                continue
            if is_check:
                result, scope.outcomes[slot] = result
            values[slot], scope.routes[slot] = result, node.route
            break
        if scope.overrides and routes.is_overridable:
            _override(scope, slot)


def _run_by_case(routes: Routes, start: Node, scope: Scope) -> None:
    """Cases go through the forks together until a result parts them. What no case affects is computed once."""
    values, cases, count = scope.values, list(scope.cases), len(scope.cases)
    results: list[Any] = [None] * count
    taken = results.copy()
    waiting: list[tuple[Node, Sequence[int]]] = [(start, range(count))]
    for node, positions in waiting:
        columns, varies = [], False
        for one in node.slots:
            column = scope.fill(one) if values[one] is None else values[one]
            if type(column) is list:
                varies = True
            else:
                column = repeat(column)
            columns.append(column)
        if not varies:
            found = [node.compute(node.gather(values), scope, cases[positions[0]])] * len(positions)
        elif len(positions) == count:
            found = list(map(node.compute, zip(*columns, strict=False), repeat(scope), cases))
        else:
            rows = list(zip(*columns, strict=False))
            found = [node.compute(rows[position], scope, cases[position]) for position in positions]
        if node.route is None:
            if not varies or (Gap not in map(type, found) and len(set(found)) == 1):
                waiting.append((node.after(found[0]), positions))
                continue
            onward: dict[Node, list[int]] = {}
            for position, result in zip(positions, found, strict=True):
                onward.setdefault(node.after(result), []).append(position)
            waiting += onward.items()
        elif len(found) == count:
            results, taken = found, node.in_every_case(count)
        else:
            for position, result in zip(positions, found, strict=True):
                results[position], taken[position] = result, node.route
    if routes.is_check:
        results, scope.outcomes[routes.slot] = map(list, zip(*results, strict=True))
    values[routes.slot], scope.routes[routes.slot] = results, taken


def override_keys(rule: Rule) -> list[str]:
    return [rule.name, *filter(None, [rule.override.group])] if rule.override else []


def held(scope: Scope, slot: int) -> dict[str | None, Any]:
    """The value of a slot in each load case, or under None where it does not vary."""
    value = scope.values[slot]
    return dict(zip(scope.cases, value, strict=True)) if type(value) is list else {None: value}


def replace(scope: Scope, slot: int, new: Mapping[str | None, tuple[Any, Replaced]]) -> None:
    """Puts values in place of the computed ones, and keeps what they replaced."""
    values = held(scope, slot) | {case: value for case, (value, _) in new.items()}
    scope.values[slot] = values[None] if None in values else list(values.values())
    scope.replaced |= {(slot, case): replaced for case, (_, replaced) in new.items()}


def _override(scope: Scope, slot: int) -> None:
    new = {}
    for position, (case, computed) in enumerate(held(scope, slot).items()):
        rule = (scope.routes[slot] if case is None else scope.routes[slot][position]).origin.rule
        keys = [key for key in override_keys(rule) if key in scope.overrides]
        if keys and not (type(computed) is Gap and computed.absent):
            override, path = scope.overrides[keys[0]]
            new[case] = override.value, Replaced(computed, path, override.reason, _range_end(rule, scope, case))
    replace(scope, slot, new)


def _range_end(rule: Rule, scope: Scope, case: str | None) -> float | None:
    """Where the range varies by load case and the factor does not, its narrowest end."""
    assert rule.override
    if rule.override.up_to is None:
        return None
    value = scope.value(rule.override.up_to)
    ends = [value] if type(value) is not list else value if case is None else [value[list(scope.cases).index(case)]]
    narrowest = min if rule.override.generous == "higher" else max
    return None if Gap in map(type, ends) else float(narrowest(ends))
