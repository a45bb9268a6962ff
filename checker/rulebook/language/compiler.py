"""Turns an expression into a function of a list of values.

The function is written from the checked tree, out of this module's own fragments and numbered names. Figures, words
and functions reach it as objects, so no text from a pack is ever executed.
"""

import math
import operator
from collections.abc import Callable, Iterator, Sequence
from functools import cache, cached_property, partial
from types import CodeType
from typing import Any, Protocol

from .functions import AGGREGATES, CONSTANTS, SCALAR, TABLE_FUNCTIONS, is_aggregate, ranged_names
from .gaps import Gap, blocked, known
from .syntax import ORDERINGS, Call, Figure, Name, Node, Operation, Word, children, names_in, parse, walk
from .tables import Table

Compiled = Callable[[Sequence[Any]], Any]

# Two figures this close differ only by binary arithmetic: 0.7 x 40 psf is 28 psf.
NOISE = 1e-10


def _at_most(left: float, right: float) -> bool:
    return left <= right or left - right <= NOISE * abs(right)


def _below(left: float, right: float) -> bool:
    return right - left > NOISE * abs(left)


BINARY: dict[str, Callable[[Any, Any], Any]] = {
    "+": operator.add, "-": operator.sub, "*": operator.mul, "/": operator.truediv, "**": math.pow,
    "<": _below, "<=": _at_most, ">": lambda a, b: _below(b, a), ">=": lambda a, b: _at_most(b, a),
    "==": operator.eq, "!=": operator.ne,
    "in": lambda item, items: known(item) in items, "not in": lambda item, items: known(item) not in items,
}  # fmt: skip
_INFIX = {symbol: f" {symbol} " for symbol in ("+", "-", "*", "/", "==", "!=")}


class Library(Protocol):
    """The tables and solvers that expressions may name."""

    def table(self, name: str) -> Table: ...

    def solver(self, name: str) -> Callable[..., Any]: ...


class Formula:
    """A parsed expression. `run` takes one value for each of `names`, in order."""

    def __init__(self, text: str, library: Library) -> None:
        self.text = " ".join(text.split())
        self.tree = parse(text)
        self.names = tuple(name for name in names_in(text) if str(name) not in CONSTANTS)
        self.slots = {name: index for index, name in enumerate(self.names)}
        self.paths = tuple(name.path for name in self.names)
        self.library = library
        self._compiled: dict[int, Compiled] = {}

    @cached_property
    def run(self) -> Compiled:
        return self.compile(self.tree)

    def compile(self, node: Node) -> Compiled:
        """The function for any part of this expression."""
        if id(node) not in self._compiled:
            self._compiled[id(node)] = _Writer(self).function(node)
        return self._compiled[id(node)]

    @cached_property
    def tables(self) -> list[Table]:
        """The tables that it takes figures from."""
        calls = (node for node in walk(self.tree) if isinstance(node, Call) and node.function == "lookup")
        return list(dict.fromkeys(self.library.table(table_and_column(call)[0]) for call in calls))

    def comparison(self) -> Operation | None:
        """The whole expression, if it sets one quantity against another."""
        return self.tree if isinstance(self.tree, Operation) and self.tree.operator in ORDERINGS else None

    @cached_property
    def certain_slots(self) -> list[int]:
        """The values that are read whichever way the conditions inside the expression go."""

        def certain(node: Node) -> Iterator[Name]:
            inner = children(node)
            if isinstance(node, Name):
                yield node
            elif isinstance(node, Operation) and node.operator in ("if", "and", "or"):
                inner = inner[:1]
            elif isinstance(node, Call) and node.function in ("given", "known", "count"):
                inner = ()
            elif isinstance(node, Call) and is_aggregate(node) and (where := dict(node.keywords).get("where")):
                inner = (where,)
            for child in inner:
                yield from certain(child)

        return [self.slots[name] for name in certain(self.tree) if name in self.slots]

    def rows(self, call: Call, values: Sequence[Any]) -> list[tuple[int, list[Any]]]:
        """For each item that an aggregate takes in: its position, and the values with lists replaced by items."""
        slots, where = self.ranged_slots(call), dict(call.keywords).get("where")
        rows = []
        for position, items in enumerate(_side_by_side(*[values[slot] for slot in slots])):
            row = list(values)
            for slot, item in zip(slots, items, strict=True):
                row[slot] = item
            if where is None or self.compile(where)(row):
                rows.append((position, row))
        return rows

    def ranged_slots(self, call: Call) -> list[int]:
        return [self.slots[name] for name in ranged_names(call) if name in self.slots]


class _Writer:
    """Writes one function. `v` is its list of values, and `x3` the item at hand of the list in `v[3]`."""

    def __init__(self, formula: Formula) -> None:
        self._formula = formula
        self._objects: dict[str, Any] = {"__builtins__": {}}
        self._ranging: Sequence[int] = ()

    def function(self, node: Node) -> Compiled:
        compiled: Compiled = eval(_code(f"lambda v: {self._write(node)}"), self._objects)
        return compiled

    def _refer(self, target: Any) -> str:
        name = f"o{len(self._objects)}"
        self._objects[name] = target
        return name

    def _call(self, function: Callable[..., Any], *arguments: str) -> str:
        return f"{self._refer(function)}({', '.join(arguments)})"

    def _write(self, node: Node) -> str:
        if isinstance(node, Name) and (slot := self._formula.slots.get(node)) is not None:
            return f"x{slot}" if slot in self._ranging else f"v[{slot}]"
        if isinstance(node, Name | Figure | Word):
            return self._refer(CONSTANTS[str(node)] if isinstance(node, Name) else node.value)
        if isinstance(node, Operation):
            return self._operation(node.operator, [self._write(operand) for operand in node.operands])
        if is_aggregate(node):
            return self._aggregate(node)
        library = self._formula.library
        if node.function in TABLE_FUNCTIONS:
            name, column = table_and_column(node)
            keys = ", ".join(f"{self._refer(key)}: {self._write(value)}" for key, value in node.keywords)
            table = library.table(name)
            return self._call(
                table.lookup if node.function == "lookup" else table.lists, self._refer(column), f"{{{keys}}}"
            )
        arguments = [self._write(argument) for argument in node.arguments]
        if node.function == "given":
            return f"({arguments[0]}.__class__ is not {self._refer(Gap)} or not {arguments[0]}.absent)"
        if node.function in SCALAR:
            return self._call(SCALAR[node.function], *arguments)
        return self._call(library.solver(node.function), *(self._call(known, argument) for argument in arguments))

    def _operation(self, symbol: str, operands: list[str]) -> str:
        if symbol in _INFIX:
            return f"({_INFIX[symbol].join(operands)})"
        if symbol in BINARY:
            return self._call(BINARY[symbol], *operands)
        if symbol == "list":
            return f"({''.join(f'{operand}, ' for operand in operands)})"
        if symbol in ("and", "or"):
            return f"(True if {(' and ' if symbol == 'and' else ' or ').join(operands)} else False)"
        return {"neg": "(-{0})", "not": "(not {0})", "if": "({1} if {0} else {2})"}[symbol].format(*operands)

    def _aggregate(self, call: Call) -> str:
        keywords, slots = dict(call.keywords), self._formula.ranged_slots(call)
        default = f"lambda: {self._write(keywords['default'])}" if "default" in keywords else "None"
        self._ranging = slots
        term = self._write(call.arguments[0])
        where = f" if {self._write(keywords['where'])}" if "where" in keywords else ""
        self._ranging = ()
        items, columns = (
            "".join(f"x{slot}, " for slot in slots),
            self._call(_side_by_side, *(f"v[{slot}]" for slot in slots)),
        )
        terms = f"[{term} for ({items}) in {columns}{where}]"
        return self._call(partial(_combined, call.function), terms, default)


@cache
def _code(source: str) -> CodeType:
    """Many formulas have one shape."""
    return compile(source, "<formula>", "eval")


def _side_by_side(*values: Any) -> Iterator[tuple[Any, ...]]:
    """The items of the lists that an aggregate ranges over, with each single value repeated beside them."""
    for first in values:
        if type(first) is tuple:
            return zip(*[value if type(value) is tuple else (value,) * len(first) for value in values], strict=True)
    known(values)
    raise blocked("There is no list to range over.")


def _combined(function: str, terms: list[Any], default: Callable[[], Any] | None) -> Any:
    if terms or function not in ("max", "min"):
        return known(AGGREGATES[function](terms))
    if default is None:
        raise blocked(f"There is nothing of which to take the {'greatest' if function == 'max' else 'least'}.")
    return default()


def table_and_column(call: Call) -> tuple[str, str]:
    first = call.arguments[0] if len(call.arguments) == 1 else None
    table, _, column = (str(first.value) if isinstance(first, Word) else "").partition(".")
    return table, column
