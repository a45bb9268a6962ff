"""A step's formula as a tree to print: once in symbols, and once with the numbers that it was run on."""

from collections.abc import Sequence
from typing import Any, Literal, NamedTuple

from ..rulebook.language.compiler import table_and_column
from ..rulebook.language.functions import TABLE_FUNCTIONS, is_aggregate, ranged_names
from ..rulebook.language.gaps import Gap, GapError
from ..rulebook.language.syntax import Call, Figure, Name, Node, Operation, Word
from .step import Reading, Step

# Over load cases, or over more items than this, an extreme shows only the item that decides it.
MAX_ITEMS_SHOWN = 4
_DECIDED_BY = {"max": (max, "greatest"), "min": (min, "least"), "any": (max, "best"), "all": (min, "worst")}


class Term(NamedTuple):
    """A `value` or a `symbol`, each with the step behind it; an `operation`, `call` or `aggregate` on `parts`;
    a `keyword` argument; or the `governing` item of a long list, with `text` saying which it is."""

    form: Literal["value", "symbol", "operation", "call", "aggregate", "keyword", "governing"]
    text: str = ""
    parts: tuple["Term", ...] = ()
    value: Any = None
    unit: str = ""
    step: Step | None = None


def in_symbols(reading: Reading) -> Term:
    return _Tracer(reading, False).term(reading.formula.tree, [], reading.steps)


def in_numbers(reading: Reading, brief: bool = False) -> Term:
    """Lists are written out and conditions are resolved. A value that is not known keeps its symbol.

    With `brief`, a formula that gives a long list is worked for its greatest item alone.
    """
    return _Tracer(reading, True, brief and getattr(reading.formula.tree, "function", None) == "each").term(
        reading.formula.tree, reading.values(), reading.steps
    )


class _Tracer:
    def __init__(self, reading: Reading, with_numbers: bool, brief: bool = False) -> None:
        self.formula = reading.formula
        self.with_numbers = with_numbers
        self.brief = brief

    def term(self, node: Node, values: Sequence[Any], steps: Sequence[Any]) -> Term:
        if isinstance(node, Figure):
            return Term("value", "exact", value=node.value, unit=node.unit)
        if isinstance(node, Word):
            return Term("value", value=node.value)
        if isinstance(node, Name):
            return self._name(node, values, steps)
        if self.with_numbers:
            try:
                if (resolved := self._resolved(node, values, steps)) is not None:
                    return resolved
            except (GapError, ArithmeticError, ValueError):
                return _Tracer(Reading(self.formula, tuple(steps)), False).term(node, values, steps)
        if isinstance(node, Operation):
            return Term("operation", node.operator, tuple([self.term(one, values, steps) for one in node.operands]))
        parts = [self.term(argument, values, steps) for argument in node.arguments]
        parts += [Term("keyword", key, (self.term(value, values, steps),)) for key, value in node.keywords]
        table = self.formula.library.table(table_and_column(node)[0]) if node.function in TABLE_FUNCTIONS else None
        return Term("aggregate" if is_aggregate(node) else "call", node.function, tuple(parts), table)

    def _name(self, name: Name, values: Sequence[Any], steps: Sequence[Any]) -> Term:
        slot = self.formula.slots.get(name)
        if slot is None:
            return Term("symbol", str(name))
        read = steps[slot]
        if type(read) is Step:
            return self._leaf(name, read, values[slot] if self.with_numbers else None)
        if self.with_numbers:
            return Term("operation", "list", tuple([self._leaf(name, one, one.value) for one in read]))
        return self._leaf(name, read[0] if read else None, None)

    def _leaf(self, name: Name, step: Step | None, value: Any) -> Term:
        if step and isinstance(value, float | str | bool):
            return Term("value", value=value, unit=step.unit, step=step)
        if step and type(value) is tuple:
            return Term("operation", "list", tuple([self._leaf(name, step, item) for item in value]))
        # Two values of one name in a formula are told apart by the link that leads to each.
        shared = any(other != name and other.path[-1] == name.path[-1] for other in self.formula.names)
        return Term("symbol", str(name), value=name.path[:-1] if shared else (), step=step)

    def _resolved(self, node: Operation | Call, values: Sequence[Any], steps: Sequence[Any]) -> Term | None:
        compiled = self.formula.compile
        if isinstance(node, Operation):
            if node.operator != "if":
                return None
            return self.term(node.operands[1 if compiled(node.operands[0])(values) else 2], values, steps)
        if node.function in ("given", "count", "item"):
            value = compiled(node)(values)
            first = node.arguments[0]
            read = steps[self.formula.slots[first]] if isinstance(first, Name) and node.function == "item" else None
            if type(value) is Gap or (node.function == "item" and read is None):
                return None
            if read is not None and type(read) is not Step:
                read = read[int(compiled(node.arguments[1])(values)) - 1]
            return Term("value", value=value, unit=read.unit if read else "", step=read)
        return self._written_out(node, values, steps) if is_aggregate(node) else None

    def _written_out(self, call: Call, values: Sequence[Any], steps: Sequence[Any]) -> Term:
        rows = self.formula.rows(call, values)
        slots = [self.formula.slots[name] for name in ranged_names(call) if name in self.formula.slots]
        spread = [slot for slot in slots if type(steps[slot]) is tuple]

        def item(position: int, row: list[Any]) -> Term:
            row_steps = [read[position] if slot in spread else read for slot, read in enumerate(steps)]
            return self.term(call.arguments[0], row, row_steps)

        function = call.function
        ranged = steps[spread[0]] if spread else ()
        by_case = len({one.case for one in ranged}) > 1 and len({one.element for one in ranged}) == 1
        if function in _DECIDED_BY and len(rows) > (1 if by_case else MAX_ITEMS_SHOWN):
            choose, label = _DECIDED_BY[function]
            measure = self.formula.compile(call.arguments[0])
            position, row = choose(rows, key=lambda found: measure(found[1]))
            which = f"{label} of {len(rows)}"
            if ranged:
                which += f": {ranged[position].case if by_case else ranged[position].element.rpartition('.')[2]}"
            return Term("governing", which, (item(position, row),))
        if self.brief and call is self.formula.tree and len(rows) > MAX_ITEMS_SHOWN:
            sizes = [abs(one) if type(one) is float else 0.0 for one in self.formula.run(values)]
            place = sizes.index(max(sizes))
            worked = Term("governing", f"item {place + 1} of {len(rows)}", (item(*rows[place]),))
            others = (Term("symbol", "…"),)
            return Term("operation", "list", (*others * (place > 0), worked, *others * (place < len(rows) - 1)))
        items = tuple([item(*found) for found in rows])
        if function == "each":
            return Term("operation", "list", items)
        if not items:
            default = dict(call.keywords).get("default")
            return (
                self.term(default, values, steps)
                if default
                else Term("value", value=self.formula.compile(call)(values))
            )
        if len(items) == 1:
            return items[0]
        if function in ("max", "min"):
            return Term("call", function, items)
        return Term("operation", {"sum": "+", "any": "or", "all": "and"}[function], items)
