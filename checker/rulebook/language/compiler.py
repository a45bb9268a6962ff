"""Turns an expression into a function of a list of values. No text from a pack is ever executed."""

import math
import operator
from collections.abc import Callable, Iterator, Sequence
from functools import cached_property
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
        self.reads = tuple((str(name), name.path) for name in self.names)
        self.is_local = all(len(name.path) == 1 for name in self.names)
        self.library = library
        self._compiled: dict[int, Compiled] = {}

    @cached_property
    def run(self) -> Compiled:
        return self.compile(self.tree)

    def compile(self, node: Node) -> Compiled:
        """The function for any part of this expression."""
        if id(node) not in self._compiled:
            self._compiled[id(node)] = self._build(node)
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
            elif isinstance(node, Call) and node.function in ("given", "count"):
                inner = ()
            elif isinstance(node, Call) and is_aggregate(node) and (where := dict(node.keywords).get("where")):
                inner = (where,)
            for child in inner:
                yield from certain(child)

        return [self.slots[name] for name in certain(self.tree) if name in self.slots]

    def rows(self, call: Call, values: Sequence[Any]) -> list[tuple[int, list[Any]]]:
        """For each item that an aggregate takes in: its position, and the values with lists replaced by items."""
        slots = [self.slots[name] for name in ranged_names(call) if name in self.slots]
        return self._rows(slots, self._keyword(call, "where"), values)

    @staticmethod
    def _rows(slots: list[int], where: Compiled | None, values: Sequence[Any]) -> list[tuple[int, list[Any]]]:
        lists = [slot for slot in slots if type(values[slot]) is tuple]
        if not lists:
            known(tuple(values[slot] for slot in slots))
            raise blocked("There is no list to range over.")
        rows = []
        for position, items in enumerate(zip(*[values[slot] for slot in lists], strict=True)):
            row = list(values)
            for slot, item in zip(lists, items, strict=True):
                row[slot] = item
            if where is None or where(row):
                rows.append((position, row))
        return rows

    def _keyword(self, call: Call, name: str) -> Compiled | None:
        node = dict(call.keywords).get(name)
        return None if node is None else self.compile(node)

    def _build(self, node: Node) -> Compiled:
        if isinstance(node, Name) and node in self.slots:
            return operator.itemgetter(self.slots[node])
        if isinstance(node, Name | Figure | Word):
            value = CONSTANTS[str(node)] if isinstance(node, Name) else node.value
            return lambda _: value
        if isinstance(node, Operation):
            if node.operator in BINARY and (direct := self._direct(node)):
                return direct
            if node.operator == "list" and all(isinstance(item, Figure | Word) for item in node.operands):
                items = tuple(self.compile(item)([]) for item in node.operands)
                return lambda _: items
            return _operation(node.operator, [self.compile(operand) for operand in node.operands])
        if is_aggregate(node):
            return self._aggregate(node)
        if node.function in TABLE_FUNCTIONS:
            return self._table(node)
        arguments = [self.compile(argument) for argument in node.arguments]
        if node.function == "given":
            read = arguments[0]
            return lambda values: not (type(value := read(values)) is Gap and value.absent)
        if function := SCALAR.get(node.function):
            if len(arguments) == 1:
                only = arguments[0]
                return lambda values: function(only(values))
            return lambda values: function(*[argument(values) for argument in arguments])
        solver = self.library.solver(node.function)
        return lambda values: solver(*[known(argument(values)) for argument in arguments])

    def _direct(self, node: Operation) -> Compiled | None:
        """Many operations have a constant on the right, which needs no call of its own."""
        apply, (left, right) = BINARY[node.operator], node.operands
        if isinstance(right, Figure | Word):
            first, constant = self.compile(left), right.value
            return lambda values: apply(first(values), constant)
        return None

    def _aggregate(self, call: Call) -> Compiled:
        combine, term = AGGREGATES[call.function], self.compile(call.arguments[0])
        where, default = self._keyword(call, "where"), self._keyword(call, "default")
        slots = [self.slots[name] for name in ranged_names(call) if name in self.slots]
        needs_an_item = call.function in ("max", "min")

        def aggregate(values: Sequence[Any]) -> Any:
            terms = [term(row) for _, row in self._rows(slots, where, values)]
            if terms or not needs_an_item:
                return known(combine(terms))
            if default is None:
                raise blocked(f"There is nothing to take the {call.function} of in {self.text}.")
            return default(values)

        return aggregate

    def _table(self, call: Call) -> Compiled:
        name, column = table_and_column(call)
        keys = [(key, self.compile(node)) for key, node in call.keywords]
        method = Table.lookup if call.function == "lookup" else Table.lists
        return lambda values: method(self.library.table(name), column, {key: read(values) for key, read in keys})


def table_and_column(call: Call) -> tuple[str, str]:
    first = call.arguments[0] if len(call.arguments) == 1 else None
    table, _, column = (str(first.value) if isinstance(first, Word) else "").partition(".")
    return table, column


def _operation(symbol: str, operands: list[Compiled]) -> Compiled:
    if symbol in BINARY:
        apply, (left, right) = BINARY[symbol], operands
        return lambda values: apply(left(values), right(values))
    if symbol == "list":
        return lambda values: tuple([operand(values) for operand in operands])
    first = operands[0]
    if symbol == "neg":
        return lambda values: -first(values)
    if symbol == "not":
        return lambda values: not first(values)
    if symbol == "if":
        return lambda values: operands[1 if first(values) else 2](values)
    rest = operands[1] if len(operands) == 2 else _operation(symbol, operands[1:])
    if symbol == "and":
        return lambda values: bool(first(values) and rest(values))
    return lambda values: bool(first(values) or rest(values))
