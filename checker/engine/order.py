"""Orders the evaluation with a networkx graph.

The graph has a node for each rule of each kind, so its size does not grow with the design. Only where rules
lead back to themselves, as when one beam loads another, is that knot expanded to a node for each part.
"""

from collections.abc import Iterator, Sequence
from functools import lru_cache

from ..cache import cached
from ..model.design import Design
from ..rulebook.kinds import catalog
from ..rulebook.kinds.names import CASES
from .program import Program, paths_read
from .scope import Scope

RuleNode = tuple[str, str]
_Layout = tuple[tuple[str, frozenset[tuple[str, str]]], ...]


def evaluation_order(
    design: Design, scopes: Sequence[Scope], program: Program
) -> Iterator[tuple[Sequence[Scope], str]]:
    """Yields scopes of one kind and the name to evaluate on them, after all that it reads."""
    by_kind: dict[str, list[Scope]] = {}
    for scope in scopes:
        by_kind.setdefault(scope.kind.name, []).append(scope)
    layout = tuple(
        (kind, frozenset((name, to.kind.name) for one in group for name in one.links for to in _linked(one, name)))
        for kind, group in by_kind.items()
    )
    for group, is_knot in _rule_order(program, layout):
        if is_knot:
            yield from _part_order(design, [(one, name) for kind, name in group for one in by_kind[kind]], program)
        else:
            yield by_kind[group[0][0]], group[0][1]


@lru_cache(maxsize=64)
def _rule_order(program: Program, layout: _Layout) -> list[tuple[list[RuleNode], bool]]:
    links = dict(layout)
    rules = {kind: program.rules_for(catalog.kind(kind)) for kind in links}
    nodes = [(kind, name) for kind in rules for name in rules[kind]]
    edges = []
    for kind, name in nodes:
        for *steps, last in paths_read(rules[kind][name]):
            reached = {kind}
            for step in (step for step in steps if step != CASES):
                reached = {target for source in reached for link, target in links[source] if link == step}
            edges += [((source, last), (kind, name)) for source in sorted(reached) if last in rules[source]]
    # Importing networkx takes longer than checking a building, so the order of a graph already seen is kept.
    label = f"order {[pack.id for pack in program.book.editions]} {sorted(links)}"
    order: list[tuple[list[RuleNode], bool]] = cached(label, repr((nodes, edges)).encode(), lambda: _sort(nodes, edges))
    return order


def _sort(nodes: list[RuleNode], edges: list[tuple[RuleNode, RuleNode]]) -> list[tuple[list[RuleNode], bool]]:
    import networkx as nx

    graph: nx.DiGraph[RuleNode] = nx.DiGraph()
    graph.add_nodes_from(nodes)
    graph.add_edges_from(edges)
    try:
        return [([node], False) for node in nx.topological_sort(graph)]
    except nx.NetworkXUnfeasible:
        knots = nx.condensation(graph)
        groups = [sorted(knots.nodes[knot]["members"]) for knot in nx.topological_sort(knots)]
        return [(group, len(group) > 1 or graph.has_edge(group[0], group[0])) for group in groups]


def _part_order(design: Design, nodes: list[tuple[Scope, str]], program: Program) -> Iterator[tuple[list[Scope], str]]:
    import networkx as nx

    graph: nx.DiGraph[tuple[Scope, str]] = nx.DiGraph()
    graph.add_nodes_from(nodes)
    for scope, name in nodes:
        for *steps, last in paths_read(program.rules_for(scope.kind)[name]):
            reached = [scope]
            for step in (step for step in steps if step != CASES):
                reached = [target for source in reached for target in _linked(source, step)]
            graph.add_edges_from(((source, last), (scope, name)) for source in reached if (source, last) in graph)
    try:
        order = list(nx.topological_sort(graph))
    except nx.NetworkXUnfeasible:
        loop = list(dict.fromkeys(edge[0][0].root for edge in nx.find_cycle(graph)))
        cause = f"These elements depend on each other in a loop: {' -> '.join(one.id for one in (*loop, loop[0]))}."
        raise design.error(loop[0].part.path, cause, "Remove one of the links between them.") from None
    return (([scope], name) for scope, name in order)


def _linked(scope: Scope, link: str) -> tuple[Scope, ...]:
    target = scope.links.get(link, ())
    return (target,) if isinstance(target, Scope) else target
