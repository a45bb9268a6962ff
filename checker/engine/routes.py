"""The ways through the rules of one name, as a tree of forks that grows as parts take them.

Each node has its formula bound to the slots of one kind. A leaf gives the result, and its route is all that the
trace needs to know of how.
"""

from collections.abc import Callable, Sequence
from functools import partial
from operator import itemgetter
from typing import Any

from ..errors import quoted
from ..rulebook.language.compiler import Formula
from ..rulebook.language.gaps import Gap, merge
from ..rulebook.packs.models import Branch
from .formulas import Compute, broken_limits, demand_and_capacity, guarded, judging
from .program import CompiledRule, CompiledTiers, Slots
from .scope import Scope
from .step import Outcome, Route, each_step

_Tested = tuple[tuple[Formula, bool | None], ...]
_NO_CASE = Gap(reasons=("It reads a value that varies by load case, but has no load case itself.",))


class Node:
    """A leaf has a `route`; that of a check computes its value and its outcome.

    A fork goes on by `grow`, according as its result is true, false, or None for a gap.
    """

    __slots__ = ("compute", "gather", "grow", "onward", "repeated", "route", "slots")

    def __init__(
        self,
        slots: Sequence[int],
        compute: Compute,
        route: Route | None = None,
        grow: Callable[["Node", bool | None], "Node"] | None = None,
    ) -> None:
        self.slots, self.compute, self.route, self.grow = slots, compute, route, grow
        self.repeated: dict[int, list[Route | None]] = {}
        self.onward: dict[bool | None, Node] = {}
        first = slots[0] if slots else 0
        self.gather: Callable[[list[Any]], Sequence[Any]] = (
            itemgetter(*slots) if len(slots) > 1 else itemgetter(slice(first, first + len(slots)))
        )

    def after(self, result: Any) -> "Node":
        holds = None if type(result) is Gap else result
        if holds not in self.onward:
            assert self.grow
            self.onward[holds] = self.grow(self, holds)
        return self.onward[holds]

    def in_every_case(self, count: int) -> list[Route | None]:
        """One list serves all parts whose cases all end here."""
        return self.repeated.get(count) or self.repeated.setdefault(count, [self.route] * count)

    def again(self, scope: Scope, case: str | None) -> Any:
        position = 0 if case is None else list(scope.cases).index(case)
        return self.compute(
            [one[position] if type(one) is list else one for one in self.gather(scope.values)], scope, case
        )


class Routes:
    """`start` is the root of the tree. `caseless` is the leaf for a part that needs load cases and has none."""

    def __init__(self, tiers: CompiledTiers, slots: Slots) -> None:
        self._tiers, self._slots = tiers, slots
        first = tiers[0][0]
        self.slot, self.is_check = slots.of_name[first.name], first.is_check
        self.is_overridable = any(one.rule.override for tier in tiers for one in tier)
        self.caseless = self._stop(first, Route(first.provision), (), _NO_CASE)
        self.start = self._limit(first, ()) if first.when is None else self._choose(0, 0, (), (), ())

    def _choose(
        self,
        tier: int,
        position: int,
        tested: _Tested,
        applying: tuple[CompiledRule, ...],
        undecided: tuple[tuple[CompiledRule, Node], ...],
    ) -> Node:
        """A rule that applies in an earlier tier displaces all later tiers."""
        if tier == len(self._tiers):
            return self._inapplicable(self._tiers[0][0], tested)
        if position < len(self._tiers[tier]):
            rule, go_on = self._tiers[tier][position], partial(self._choose, tier, position + 1)
            if (when := rule.when) is None:
                return go_on(tested, (*applying, rule), undecided)
            return self._test(
                when,
                lambda fork, holds: go_on(
                    (*tested, (when, holds)),
                    applying + (rule,) * bool(holds),
                    undecided + ((rule, fork),) * (holds is None),
                ),
            )
        if len(applying) > 1:
            places = " and ".join(str(rule.provision.location) for rule in applying)
            gap = Gap(reasons=(f"Two rules both apply: {places}.",))
            return self._stop(applying[0], Route(applying[0].provision, tested), (), gap)
        if applying:
            return self._limit(applying[0], tested)
        if undecided:
            rule = undecided[0][0]
            return self._stop(rule, Route(rule.provision, tested), tuple(fork for _, fork in undecided))
        return self._choose(tier + 1, 0, tested, (), ())

    def _limit(self, rule: CompiledRule, tested: _Tested) -> Node:
        route = Route(rule.provision, tested, tuple(rule.limits))
        if not rule.limits:
            return self._essential(rule, route, 0, ())

        def within_limits(values: Sequence[Any], scope: Scope, case: str | None) -> Any:
            items = (item for value in values for item in (value if type(value) is tuple else (value,)))
            if all(item is True or (type(item) is Gap and item.absent) for item in items):
                return True
            gap = broken_limits(each_step(scope.read(rule.limits, case)))
            return True if gap is None else gap

        def grow(fork: Node, holds: bool | None) -> Node:
            return self._essential(rule, route, 0, ()) if holds else self._stop(rule, route, (fork,))

        return Node([self._slots.of_path[path] for path in rule.limits], within_limits, grow=grow)

    def _essential(self, rule: CompiledRule, route: Route, position: int, gaps: tuple[Node, ...]) -> Node:
        """`gaps` are the forks that could not be decided: a check may still fail, but can no longer pass."""
        if position == len(rule.essentials):
            return self._evidence(rule, route, gaps) if rule.rule.evidence else self._branch(rule, route, 0, gaps)
        condition, because = rule.essentials[position]
        judge = judging(condition, with_ratio=False)

        def holds_true(values: Sequence[Any], scope: Scope, case: str | None) -> Any:
            verdict = judge(values, scope, case)
            return verdict if isinstance(verdict, Gap) else verdict.status == "pass"

        def grow(fork: Node, holds: bool | None) -> Node:
            if holds is False:
                return _settled(route._replace(formula=condition), (False, Outcome("fail", reason=because)))
            return self._essential(rule, _with(route, condition, holds), position + 1, gaps + (fork,) * (holds is None))

        return Node(self._bound(condition), holds_true, grow=grow)

    def _evidence(self, rule: CompiledRule, route: Route, gaps: tuple[Node, ...]) -> Node:
        asked = False, Outcome("review", reason=rule.rule.evidence or "")

        def declared(values: Sequence[Any], scope: Scope, case: str | None) -> Any:
            stated = scope.evidence.get(rule.name)
            if stated and not stated.is_stated:
                why = f"{quoted(stated.value)} names no document; give its title or number."
                return False, Outcome("review", reason=f"{rule.rule.evidence} {why}")
            return (True, Outcome("pass", evidence=stated.value)) if stated else asked

        return self._stop(rule, route, gaps) if gaps else _leaf(route, (), declared)

    def _branch(self, rule: CompiledRule, route: Route, position: int, gaps: tuple[Node, ...]) -> Node:
        if position == len(rule.branches):
            return self._stop(rule, route, gaps, is_uncovered=True)
        branch, when, then = rule.branches[position]
        if when is None:
            return self._result(rule, route, branch, then, gaps)

        def grow(fork: Node, holds: bool | None) -> Node:
            onward = _with(route, when, holds)
            if holds is None:
                return self._stop(rule, onward, (*gaps, fork))
            return (
                self._result(rule, onward, branch, then, gaps)
                if holds
                else self._branch(rule, onward, position + 1, gaps)
            )

        return self._test(when, grow)

    def _result(
        self, rule: CompiledRule, route: Route, branch: Branch, formula: Formula, gaps: tuple[Node, ...]
    ) -> Node:
        route, slots = route._replace(branch=branch, formula=formula), self._bound(formula)
        if not rule.is_check:
            return _leaf(route, slots, guarded(formula, title=rule.rule.title))
        spec = rule.rule
        judge = judging(formula, with_ratio=spec.ratio and spec.if_not == "fail", title=spec.title)

        def check(values: Sequence[Any], scope: Scope, case: str | None) -> Any:
            verdict = judge(values, scope, case)
            if isinstance(verdict, Gap):
                own = [verdict]
            elif verdict.status == "pass":
                if not gaps:
                    return True, verdict
                own = []
            elif spec.field is not None:
                own = [Gap((scope.field_path(spec.field),))]
            else:
                return False, verdict._replace(status=spec.if_not, reason=spec.because or verdict.reason)
            gap = merge([*(fork.again(scope, case) for fork in gaps), *own])
            demand = demand_and_capacity(formula, values, scope)[0] if spec.ratio and gap.status == "missing" else None
            return gap, Outcome(gap.status, demand=demand)

        return _leaf(route, [*slots, *(slot for fork in gaps for slot in fork.slots)], check)

    def _inapplicable(self, rule: CompiledRule, tested: _Tested) -> Node:
        gap = Gap(reasons=(f"{rule.rule.title} ({rule.name}) does not apply here.",), absent=True)
        outcome = Outcome("not_applicable", reason=rule.rule.not_applicable or "")
        return _settled(Route(rule.provision, tested), (gap, outcome) if self.is_check else gap)

    def _stop(
        self, rule: CompiledRule, route: Route, forks: tuple[Node, ...], *known: Gap, is_uncovered: bool = False
    ) -> Node:
        def stopped(values: Sequence[Any], scope: Scope, case: str | None) -> Any:
            gaps = [*(fork.again(scope, case) for fork in forks), *known]
            if is_uncovered:
                gaps.append(Gap(reasons=(f"No case of the rule “{rule.rule.title}” covers {scope.id}.",)))
            gap = merge(gaps)
            return (gap, Outcome(gap.status)) if self.is_check else gap

        return _leaf(route, [slot for fork in forks for slot in fork.slots], stopped)

    def _test(self, formula: Formula, grow: Callable[[Node, bool | None], Node]) -> Node:
        return Node(self._bound(formula), guarded(formula), grow=grow)

    def _bound(self, formula: Formula) -> list[int]:
        return [self._slots.of_path[path] for path in formula.paths]


def _with(route: Route, condition: Formula, holds: bool | None) -> Route:
    return route._replace(conditions=(*route.conditions, (condition, holds)))


def _settled(route: Route, result: Any) -> Node:
    return _leaf(route, (), lambda values, scope, case: result)


def _leaf(route: Route, slots: Sequence[int], compute: Compute) -> Node:
    formulas = [*filter(None, [route.formula]), *(condition for condition, _ in route.conditions)]
    paths = tuple(dict.fromkeys(path for one in formulas for path in one.paths))
    return Node(slots, compute, route._replace(paths=paths))
