"""Records the figures that each test runs through each formula, to tell which tests a mutant can disturb."""

from collections import defaultdict
from collections.abc import Iterator
from typing import Any

from mutants import Mutant

from kingpost.engine.evaluation import Evaluation
from kingpost.engine.step import Step
from kingpost.rulebook.language.compiler import Formula
from kingpost.rulebook.language.gaps import Gap, GapError

_FARTHEST = 6


class Reach:
    def __init__(self) -> None:
        self.test: Any = None
        # By rule name and test: how many steps lie between the rule and the nearest result that the test looks at.
        self.distances: dict[str, dict[Any, int]] = defaultdict(dict)
        # By rule name and expression, then by test: each distinct set of values, with a formula that read it.
        self._rows: dict[tuple[str, str], dict[Any, dict[Any, Any]]] = defaultdict(lambda: defaultdict(dict))

    def listen(self, result_class: Any) -> None:
        build, value, named, entries = Evaluation.__init__, Evaluation.value, Evaluation.named, result_class.entries

        def built(evaluation: Evaluation, *fields: Any, **named: Any) -> None:
            build(evaluation, *fields, **named)
            if self.test:
                self._record(evaluation)

        def asked_by_name(evaluation: Evaluation, reference: str) -> list[Step]:
            steps = named(evaluation, reference)
            if self.test:
                self._note_question(steps, reference.partition("@")[0].rpartition(".")[2])
            return steps

        def asked_for_value(evaluation: Evaluation, element: str, name: str, case: str | None = None) -> Any:
            if self.test:
                asked_by_name(evaluation, f"{element}.{name}")
            return value(evaluation, element, name, case)

        def asked(result: Any, section: str, name: str, case: str | None = None) -> Any:
            if self.test:
                asked_by_name(result.review._evaluation, name)
            return entries(result, section, name, case)

        Evaluation.__init__, Evaluation.value, Evaluation.named = built, asked_for_value, asked_by_name
        result_class.entries = asked

    def _note_question(self, steps: list[Step], name: str) -> None:
        distance, seen = 0, set(steps)
        self.distances[name][self.test] = 0
        while steps and distance < _FARTHEST:
            distance += 1
            steps = list({source for step in steps for source in step.sources()} - seen)
            seen.update(steps)
            for step in steps:
                known = self.distances[step.name]
                known[self.test] = min(distance, known.get(self.test, distance))

    def _record(self, evaluation: Evaluation) -> None:
        for step in evaluation.all_steps():
            for reading in filter(None, (step.reading, *(reading for reading, _ in step.conditions))):
                values = reading.values()
                self._rows[step.name, reading.formula.text][self.test][_key(values)] = reading.formula, values

    def tests(self, mutant: Mutant) -> list[Any]:
        return list(self._rows.get((mutant.rule.name, mutant.before), ()))

    def disturbed(self, mutant: Mutant, tests: list[Any]) -> Iterator[Any]:
        """Those of the tests in which the changed expression gives something else."""
        changed: dict[int, Formula] = {}
        for test in tests:
            for formula, values in self._rows[mutant.rule.name, mutant.before][test].values():
                if id(formula) not in changed:
                    changed[id(formula)] = Formula(mutant.after, formula.library)
                if _result(formula, values, mutant) != _result(changed[id(formula)], values, mutant):
                    yield test
                    break


def _key(values: Any) -> tuple[Any, ...]:
    return tuple([v if type(v) in (float, str, bool) else _key(v) if type(v) is tuple else _token(v) for v in values])


def _token(value: Any) -> Any:
    return ("gap", value.absent) if type(value) is Gap else id(value)


def _result(formula: Formula, values: list[Any], mutant: Mutant) -> str:
    comparison = formula.comparison() if mutant.has_sides else None
    try:
        return repr(
            [formula.compile(node)(values) for node in (formula.tree, *(comparison.operands if comparison else ()))]
        )
    except (GapError, ArithmeticError, ValueError, TypeError, IndexError) as error:
        return type(error).__name__
