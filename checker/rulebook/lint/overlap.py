"""Decides whether two conditions can hold at once."""

import math
from collections.abc import Callable, Hashable, Mapping
from itertools import pairwise, product
from typing import Any

from ..language.compiler import BINARY
from ..language.syntax import COMPARISONS, Node, Operation, Word, constant, parse

MAX_ASSIGNMENTS = 200_000

_Test = Callable[[Mapping[Hashable, Any]], bool]


def can_both_hold(first: str | None, second: str | None) -> bool:
    """Tries every distinct state of the things compared. What it cannot rule out counts as possible."""
    literals: dict[Hashable, set[Any]] = {}
    tests = [_test(parse(text), literals) for text in (first, second) if text is not None]
    domains = [_states(values) for values in literals.values()]
    if math.prod(map(len, domains)) > MAX_ASSIGNMENTS:
        return True
    states = (dict(zip(literals, state, strict=True)) for state in product(*domains))
    return any(all(test(state) for test in tests) for state in states)


def _states(literals: set[Any]) -> list[Any]:
    if any(isinstance(value, bool) for value in literals):
        return [True, False]
    if any(isinstance(value, str) for value in literals):
        return [*literals, None]
    points = sorted(literals)
    return [-math.inf, *points, *((low + high) / 2 for low, high in pairwise(points)), math.inf]


def _literal(node: Node) -> Any:
    if isinstance(node, Operation) and node.operator == "list":
        items = tuple(map(_literal, node.operands))
        return None if None in items else items
    return node.value if isinstance(node, Word) else constant(node)


def _test(node: Node, literals: dict[Hashable, set[Any]]) -> _Test:
    if isinstance(node, Word):
        return lambda _: bool(node.value)
    if isinstance(node, Operation) and node.operator in ("and", "or", "not"):
        inner = [_test(operand, literals) for operand in node.operands]
        if node.operator == "not":
            return lambda state: not inner[0](state)
        combine = all if node.operator == "and" else any
        return lambda state: combine(test(state) for test in inner)
    if isinstance(node, Operation) and node.operator in COMPARISONS:
        compare, (left, right) = BINARY[node.operator], node.operands
        if (value := _literal(right)) is not None:
            literals.setdefault(left, set()).update(value if isinstance(value, tuple) else [value])
            return lambda state: bool(compare(state[left], value))
        if not node.operator.endswith("in"):
            # Two unknown sides are one state: which of them is the larger.
            pair = frozenset([left, right])
            sign = 1 if repr(left) < repr(right) else -1
            literals.setdefault(pair, {0.0})
            return lambda state: bool(compare(sign * state[pair], 0.0))
    literals.setdefault(node, set()).add(True)
    return lambda state: bool(state[node])
