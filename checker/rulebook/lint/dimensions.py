"""Works out what an expression yields, and refuses one whose dimensions or types do not fit."""

from collections.abc import Callable, Sequence

from ...errors import suggest
from ...units import ANGLE, NUMBER, unit
from ..kinds import catalog
from ..language.compiler import table_and_column
from ..language.functions import AGGREGATES, CONSTANTS, SCALAR, TABLE_FUNCTIONS, is_aggregate, ranged_names
from ..language.syntax import ORDERINGS, Call, ExpressionError, Figure, Name, Node, Operation, Word, constant
from ..language.types import BOOLEAN, PLAIN, ValueType, value_type
from ..packs.book import Book

_ANGLE = ValueType("number", ANGLE)
_SIGNATURES = {
    **dict.fromkeys(("exp", "ln", "log10", "floor", "ceil"), ((PLAIN,), PLAIN)),
    **dict.fromkeys(("sin", "cos", "tan"), ((_ANGLE,), PLAIN)),
    "atan": ((PLAIN,), _ANGLE),
    "power": ((PLAIN, PLAIN), PLAIN),
}


def alike(first: ValueType, second: ValueType) -> ValueType:
    """The type that two values share."""
    dimensions = {first.dimension, second.dimension} - {None}
    if first.sort != second.sort or first.is_list != second.is_list or len(dimensions) > 1:
        raise ExpressionError(f"Unlike dimensions: {first} against {second}.")
    choices = first.choices | second.choices if first.choices and second.choices else None
    return (second if first.dimension is None else first)._replace(choices=choices)


class TypeFinder:
    """`type_of` gives a name's type, with `is_list` set where it is reached through a link to many."""

    def __init__(self, book: Book, type_of: Callable[[Name], ValueType]) -> None:
        self.book = book
        self.type_of = type_of
        self.ranging: Sequence[Name] | None = None

    def find(self, node: Node) -> ValueType:
        if isinstance(node, Figure):
            return ValueType("number", unit(node.unit).dimension if node.unit or node.value else None, node.unit)
        if isinstance(node, Word):
            return BOOLEAN if isinstance(node.value, bool) else ValueType("text", choices=frozenset([node.value]))
        if isinstance(node, Name):
            found = PLAIN if str(node) in CONSTANTS else self.type_of(node)
            return found._replace(is_list=False) if self.ranging and node in self.ranging else found
        if isinstance(node, Operation):
            return self._operation(node)
        return self._aggregate(node) if is_aggregate(node) else self._call(node)

    def _number(self, node: Node) -> ValueType:
        found = self.find(node)
        if found.sort != "number" or found.is_list:
            raise ExpressionError(f"A single number is needed where {found} stands.")
        return found

    def _common(self, nodes: Sequence[Node]) -> ValueType:
        if not nodes:
            raise ExpressionError("A list cannot be empty.")
        found = self.find(nodes[0])
        for node in nodes[1:]:
            found = alike(found, self.find(node))
        return found

    def _numbers(self, nodes: Sequence[Node]) -> ValueType:
        self._number(nodes[0])
        return self._common(nodes)

    def _operation(self, node: Operation) -> ValueType:
        symbol, operands = node
        if symbol in ("+", "-", "neg"):
            return self._numbers(operands)
        if symbol in ("*", "/", "**"):
            left, right = map(self._number, operands)
            if symbol == "**":
                alike(right, PLAIN)
                return ValueType("number", NUMBER.times(left.dimension or NUMBER, constant(operands[1]) or 0))
            if left.dimension is None or right.dimension is None:
                return ValueType("number", None)
            return ValueType("number", left.dimension.times(right.dimension, 1 if symbol == "*" else -1))
        if symbol == "list":
            item = self._common(operands)
            return alike(item, item._replace(is_list=False))._replace(is_list=True)
        if symbol == "if":
            alike(self.find(operands[0]), BOOLEAN)
            return self._common(operands[1:])
        if symbol in ("and", "or", "not"):
            return alike(self._common(operands), BOOLEAN)
        if symbol in ORDERINGS:
            self._numbers(operands)
        else:
            self._equality(self.find(operands[0]), self.find(operands[1]), symbol.endswith("in"))
        return BOOLEAN

    @staticmethod
    def _equality(left: ValueType, right: ValueType, in_list: bool) -> None:
        alike(left._replace(is_list=in_list), right)
        alike(left, left._replace(is_list=False))
        if left.choices and right.choices:
            # A misspelt choice would make its branch silently dead.
            strays = right.choices - left.choices
            if strays and (in_list or strays == right.choices):
                raise ExpressionError(f"{min(strays)!r} is not a choice here. {suggest(min(strays), left.choices)}")

    def _aggregate(self, call: Call) -> ValueType:
        if self.ranging is not None:
            raise ExpressionError("One aggregate cannot stand inside another; give the inner one its own rule.")
        names = [name for name in ranged_names(call) if str(name) not in CONSTANTS and self.type_of(name).is_list]
        if len({name.path[:-1] for name in names}) != 1:
            raise ExpressionError(f"{call.function}() must range over one link to many, or over lists.")
        keywords = dict(call.keywords)
        self.ranging = names
        try:
            term = self.find(call.arguments[0])
            alike(self.find(keywords.pop("where", Word(True))), BOOLEAN)
        finally:
            self.ranging = None
        if call.function in ("max", "min") and "default" in keywords:
            term = alike(term, self.find(keywords.pop("default")))
        if keywords:
            raise ExpressionError(f"{call.function}() takes no {min(keywords)}.")
        if call.function in ("any", "all"):
            return alike(term, BOOLEAN)
        if call.function in ("count", "each"):
            return PLAIN if call.function == "count" else term._replace(is_list=True)
        return alike(term, ValueType("number", None))

    def _call(self, call: Call) -> ValueType:
        function, arguments = call.function, call.arguments
        if function in TABLE_FUNCTIONS:
            return self._table(call)
        if call.keywords:
            raise ExpressionError(f"{function}() takes no named arguments.")
        if function in ("given", "known") and len(arguments) == 1 and isinstance(arguments[0], Name):
            self.find(arguments[0])
            return BOOLEAN
        if (function in ("max", "min") and arguments) or (function, len(arguments)) in (("abs", 1), ("rounded", 3)):
            return self._numbers(arguments)
        if function == "sqrt" and len(arguments) == 1:
            return ValueType("number", NUMBER.times(self._number(arguments[0]).dimension or NUMBER, 0.5))
        if function == "item" and len(arguments) == 2 and (items := self.find(arguments[0])).is_list:
            alike(self.find(arguments[1]), PLAIN)
            return items._replace(is_list=False)
        if solver := catalog.solver(function):
            takes, gives = tuple(map(value_type, solver.takes.values())), value_type(solver.gives)
        elif function in _SIGNATURES:
            takes, gives = _SIGNATURES[function]
        elif function in (*SCALAR, *AGGREGATES, "given"):
            raise ExpressionError(f"{function}() does not take these arguments.")
        else:
            raise ExpressionError(f"The function {function} is unknown. {suggest(function, [*SCALAR, *AGGREGATES])}")
        if len(takes) != len(arguments):
            raise ExpressionError(f"{function}() takes {len(takes)} arguments.")
        for wanted, argument in zip(takes, arguments, strict=True):
            alike(self.find(argument), wanted)
        return gives

    def _table(self, call: Call) -> ValueType:
        name, column = table_and_column(call)
        try:
            table = self.book.table(name)
            found = table.columns[column]
        except KeyError:
            raise ExpressionError(f'{call.function}() needs a known "table.column", not "{name}.{column}".') from None
        if set(dict(call.keywords)) != set(table.spec.keys):
            raise ExpressionError(f"The table {name} is looked up by {', '.join(table.spec.keys) or 'no key'}.")
        for key, node in call.keywords:
            alike(self.find(node), table.key_type(key))
        if call.function == "listed":
            return BOOLEAN
        if found.sort == "text":
            return found._replace(choices=frozenset(row[column] for row in table.rows if row[column]))
        return found
