"""Reads formulas on one part. Names are looked up once, and what no load case affects is computed once."""

from collections.abc import Iterator
from itertools import repeat
from typing import Any

from ..rulebook.language.compiler import Formula
from .formulas import run
from .scope import Scope, VariesByCase
from .step import Reading

# Skips the Python-level constructor of a named tuple, which costs as much as a whole formula.
_new = tuple.__new__


class Sheet:
    """Lives for one rule on one part, so it can never hold a stale step."""

    __slots__ = ("_by_case", "_results", "scope")

    def __init__(self, scope: Scope) -> None:
        self.scope = scope
        self._by_case: dict[Formula, dict[str, Reading]] = {}
        self._results: dict[Formula, tuple[Reading, Any]] = {}

    def readings(self, formula: Formula) -> Reading | dict[str, Reading]:
        """One reading, or one for each load case if a name varies by case."""
        if formula in self._by_case:
            return self._by_case[formula]
        scope = self.scope
        found = scope.cells.get
        columns = [found(text) or scope.column(path) for text, path in formula.reads]
        if dict not in map(type, columns):
            return _new(Reading, (formula, tuple(columns)))
        rows: Iterator[Any] = zip(*[one.values() if type(one) is dict else repeat(one) for one in columns])  # noqa: B905
        by_case = {case: _new(Reading, (formula, row)) for case, row in zip(scope.cases, rows, strict=True)}
        self._by_case[formula] = by_case
        return by_case

    def reading(self, formula: Formula, case: str | None) -> Reading:
        readings = self.readings(formula)
        if not isinstance(readings, dict):
            return readings
        if case is None:
            raise VariesByCase
        return readings[case]

    def result(self, formula: Formula, case: str | None) -> tuple[Reading, Any]:
        if formula in self._results:
            return self._results[formula]
        reading = self.reading(formula, case)
        found = reading, run(reading, self.scope)
        if formula not in self._by_case:
            self._results[formula] = found
        return found
