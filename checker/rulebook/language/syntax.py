"""The expression language: a whitelisted part of Python's syntax, with units after numbers."""

import ast
import re
from collections.abc import Iterator
from functools import lru_cache
from typing import NamedTuple

from ...units import UNIT_PATTERN, to_base

MAX_LENGTH = 1500
MAX_DEPTH = 40
MAX_EXPONENT = 10


class ExpressionError(ValueError):
    """An expression is not allowed, or does not fit together."""


class Figure(NamedTuple):
    """A number in base units, and the unit in which it was written."""

    value: float
    unit: str = ""


class Word(NamedTuple):
    """Text, `true` or `false`."""

    value: str | bool


class Name(NamedTuple):
    """A value of this part, or of a linked one: `building.C_h` is the path ("building", "C_h")."""

    path: tuple[str, ...]

    def __str__(self) -> str:
        return ".".join(self.path)


class Operation(NamedTuple):
    """Arithmetic, a comparison, `and`, `or`, `not`, `neg`, `list`, or `if` (condition, then, otherwise)."""

    operator: str
    operands: tuple["Node", ...]


class Call(NamedTuple):
    function: str
    arguments: tuple["Node", ...]
    keywords: tuple[tuple[str, "Node"], ...] = ()


Node = Figure | Word | Name | Operation | Call

ORDERINGS = ("<", "<=", ">", ">=")
COMPARISONS = (*ORDERINGS, "==", "!=", "in", "not in")

_OPERATORS: dict[type, str] = {
    ast.Add: "+", ast.Sub: "-", ast.Mult: "*", ast.Div: "/", ast.Pow: "**", ast.And: "and", ast.Or: "or",
    ast.Not: "not", ast.USub: "neg", ast.Lt: "<", ast.LtE: "<=", ast.Gt: ">", ast.GtE: ">=", ast.Eq: "==",
    ast.NotEq: "!=", ast.In: "in", ast.NotIn: "not in",
}  # fmt: skip
_TEXT_OR_QUANTITY = re.compile(rf"""("[^"]*"|'[^']*')|(?<![\w.])(\d+(?:\.\d+)?(?:e[-+]?\d+)?) ({UNIT_PATTERN})""")
_QUANTITY = "_quantity"


@lru_cache(maxsize=8192)
def parse(text: str) -> Node:
    if len(text) > MAX_LENGTH:
        raise ExpressionError(f"The expression is longer than the limit of {MAX_LENGTH} characters.")
    source = _TEXT_OR_QUANTITY.sub(lambda m: m[1] or f"{_QUANTITY}({m[2]}, '{m[3]}')", " ".join(text.split()))
    if re.search(r"[#\\]", re.sub(r""""[^"\\]*"|'[^'\\]*'""", "", source)):
        raise ExpressionError("An expression holds no comment and no backslash.")
    try:
        tree = ast.parse(source, mode="eval")
    except (SyntaxError, ValueError, MemoryError, RecursionError) as error:
        raise ExpressionError(f"The expression cannot be read: {getattr(error, 'msg', 'too complex')}.") from None
    return _convert(tree.body, 0)


def children(node: Node) -> tuple[Node, ...]:
    if isinstance(node, Operation):
        return node.operands
    if isinstance(node, Call):
        return (*node.arguments, *(value for _, value in node.keywords))
    return ()


def walk(node: Node) -> Iterator[Node]:
    yield node
    for child in children(node):
        yield from walk(child)


@lru_cache(maxsize=8192)
def names_in(text: str) -> tuple[Name, ...]:
    """The names that an expression reads, in the order written."""
    return tuple(dict.fromkeys(node for node in walk(parse(text)) if isinstance(node, Name)))


def constant(node: Node) -> float | None:
    """The value of a number, a negated number or a fraction of two."""
    match node:
        case Figure(value):
            return value
        case Operation("neg", (Figure(value),)):
            return -value
        case Operation("/", (above, Figure(below, ""))) if below and (top := constant(above)) is not None:
            return top / below
    return None


def _convert(node: ast.expr, depth: int) -> Node:
    if depth > MAX_DEPTH:
        raise ExpressionError(f"The expression nests deeper than the limit of {MAX_DEPTH}.")

    def each(*nodes: ast.expr) -> tuple[Node, ...]:
        return tuple([_convert(inner, depth + 1) for inner in nodes])

    match node:
        case ast.Name("true" | "false" as word):
            return Word(word == "true")
        case ast.Name() | ast.Attribute():
            return Name(_path(node))
        case ast.Constant(bool() | str() as word):
            return Word(word)
        case ast.Constant(int() | float() as number) if abs(number) < 1e30:
            return Figure(float(number))
        case ast.BinOp(left, ast.Pow(), right):
            operands = each(left, right)
            exponent = constant(operands[1])
            if exponent is None or abs(exponent) > MAX_EXPONENT:
                raise ExpressionError(f"The exponent after ** must be a number from -{MAX_EXPONENT} to {MAX_EXPONENT}.")
            return Operation("**", operands)
        case ast.BinOp(left, operator, right) if type(operator) in _OPERATORS:
            return Operation(_OPERATORS[type(operator)], each(left, right))
        case ast.UnaryOp(unary, operand) if type(unary) in _OPERATORS:
            return Operation(_OPERATORS[type(unary)], each(operand))
        case ast.BoolOp(logic, values):
            return Operation(_OPERATORS[type(logic)], each(*values))
        case ast.Compare(left, comparisons, rights) if all(type(one) in _OPERATORS for one in comparisons):
            sides = each(left, *rights)
            pairs = tuple(Operation(_OPERATORS[type(one)], sides[i : i + 2]) for i, one in enumerate(comparisons))
            return pairs[0] if len(pairs) == 1 else Operation("and", pairs)
        case ast.IfExp(condition, then, otherwise):
            return Operation("if", each(condition, then, otherwise))
        case ast.List(items) | ast.Tuple(items):
            return Operation("list", each(*items))
        case ast.Call(ast.Name(function), [ast.Constant(int() | float() as number), ast.Constant(str(unit))]) if (
            function == _QUANTITY and abs(number) < 1e30 and re.fullmatch(UNIT_PATTERN, unit)
        ):
            return Figure(to_base(number, unit), unit)
        case ast.Call(ast.Name(function), arguments, keywords) if not function.startswith("_") and all(
            keyword.arg for keyword in keywords
        ):
            named = tuple((str(keyword.arg), _convert(keyword.value, depth + 1)) for keyword in keywords)
            return Call(function, each(*arguments), named)
    raise ExpressionError(f"This is not part of the rule language: {type(node).__name__}.")


def _path(node: ast.expr) -> tuple[str, ...]:
    path: list[str] = []
    while isinstance(node, ast.Attribute):
        path.insert(0, node.attr)
        node = node.value
    if not isinstance(node, ast.Name) or any(name.startswith("_") for name in (node.id, *path)):
        raise ExpressionError("A dot only leads from a link to a value, and no name starts with an underscore.")
    return (node.id, *path)
