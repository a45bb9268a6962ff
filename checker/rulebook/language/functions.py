"""The named functions of the rule language."""

import math
from collections.abc import Callable, Sequence
from typing import Any

from .gaps import Gap, blocked
from .syntax import Call, Name, Node, children


def _item(items: Sequence[Any], position: float) -> Any:
    if position != int(position) or not 1 <= position <= len(items):
        raise blocked(f"A list of {len(items)} has no item {position:g}.")
    return items[int(position) - 1]


def _rounded(derived: float, stated: float, step: float) -> float:
    """The stated figure where it is the derived one rounded down, and otherwise the derived one.

    It may be rounded to the step, to a decimal of it, or to three significant figures.
    """
    if not 0 < stated < derived:
        return derived
    places = (step * 10.0**power for power in range(6, -4, -1) if power <= 0 or stated >= step * 10.0**power * 100)
    # A figure that ends at none of these places was typed in other units; allow it three significant figures.
    last = next((one for one in places if math.isclose(stated / one, round(stated / one))), stated / 100)
    return stated if derived - stated <= last / 2 * (1 + 1e-9) else derived


SCALAR: dict[str, Callable[..., Any]] = {
    "abs": abs,
    "max": max,
    "min": min,
    "sqrt": math.sqrt,
    "power": math.pow,
    "exp": math.exp,
    "ln": math.log,
    "log10": math.log10,
    "sin": math.sin,
    "cos": math.cos,
    "tan": math.tan,
    "atan": math.atan,
    "floor": lambda value: float(math.floor(float(value))),
    "ceil": lambda value: float(math.ceil(float(value))),
    "item": _item,
    "rounded": _rounded,
    "known": lambda value: type(value) is not Gap,
}

# Each takes the list of its first argument's values over the parts, cases or items that it ranges over.
AGGREGATES: dict[str, Callable[[list[Any]], Any]] = {
    "sum": math.fsum,
    "max": max,
    "min": min,
    "any": any,
    "all": all,
    "count": lambda values: float(len(values)),
    "each": tuple,
}

TABLE_FUNCTIONS = ("lookup", "listed")
CONSTANTS = {"pi": math.pi}


def is_aggregate(node: Node) -> bool:
    """`max(a, b)` compares its arguments; `max(walls.V)` ranges over the walls."""
    return isinstance(node, Call) and node.function in AGGREGATES and len(node.arguments) == 1


def ranged_names(call: Call) -> list[Name]:
    """The names that an aggregate may range over: all but a list that `item` picks from."""

    def inside(node: Node) -> list[Name]:
        if isinstance(node, Name):
            return [node]
        skipped = 1 if isinstance(node, Call) and node.function == "item" else 0
        return [name for child in children(node)[skipped:] for name in inside(child)]

    ranging = (*call.arguments, *(value for key, value in call.keywords if key == "where"))
    return list(dict.fromkeys(name for node in ranging for name in inside(node)))
