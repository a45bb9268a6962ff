"""Orders the evaluation with a networkx graph.

The graph has a node for each rule of each kind, so its size does not grow with the design. Where rules lead back to
themselves, as when one beam loads another, that knot is run element by element, each after those that it reads.
"""

from collections.abc import Iterator, Mapping, Sequence
from functools import lru_cache
from graphlib import CycleError, TopologicalSorter
from typing import NamedTuple

from ..cache import cached
from ..model.design import Design
from ..rulebook.kinds.names import CASES
from .program import Program, Slots, paths_read
from .routes import Routes
from .scope import Scope
from .step import Path

# The rules of one name, and the parts to run them on.
Task = tuple[Routes, Sequence[Scope]]
_RuleNode = tuple[str, str]
# The rule that is read, the rule that reads it, and the links between them.
_Edge = tuple[_RuleNode, _RuleNode, Path]
# A kind with the links that its rules follow, and whether one of these is a chain.
_Way = tuple[str, Path, bool]
# Each kind of a design, with its links and the kinds that they lead to there.
_Outline = tuple[tuple[str, frozenset[tuple[str, str]]], ...]


class _Group(NamedTuple):
    """One rule, or a knot of them in an order that holds within an element. Only a knot has `ways`."""

    rules: list[tuple[str, Routes]]
    ways: frozenset[_Way]


def plan(design: Design, scopes: Mapping[str, Scope], program: Program) -> list[Task]:
    """Each task comes after all that it can read. Raises InputError for elements that depend on each other."""
    by_kind: dict[str, list[Scope]] = {}
    links: dict[str, set[tuple[str, str]]] = {}
    for scope in scopes.values():
        kind = scope.part.kind
        by_kind.setdefault(kind, []).append(scope)
        found = links.setdefault(kind, set())
        for link, ids in scope.links.items():
            found.update([(link, scopes[one].part.kind) for one in ((ids,) if isinstance(ids, str) else ids)])
    tasks: list[Task] = []
    tiers: dict[frozenset[_Way], list[dict[str, list[Scope]]] | None] = {}
    for rules, ways in _groups(program, tuple((kind, frozenset(found)) for kind, found in links.items())):
        if not ways:
            tasks.append((rules[0][1], by_kind[rules[0][0]]))
            continue
        if ways not in tiers:
            tiers[ways] = _tiers(ways, by_kind)
        if (ordered := tiers[ways]) is None:
            tasks += _part_by_part(design, [(routes, scope) for kind, routes in rules for scope in by_kind[kind]])
        else:
            tasks += [(routes, tier[kind]) for tier in ordered for kind, routes in rules if kind in tier]
    return tasks


@lru_cache(maxsize=4096)
def routes_of(slots: Slots, name: str) -> Routes:
    return Routes(slots.rules[name], slots)


@lru_cache(maxsize=64)
def _groups(program: Program, outline: _Outline) -> list[_Group]:
    links = dict(outline)
    slots = {kind: program.slots(kind) for kind in links}
    nodes = [(kind, name) for kind in slots for name in slots[kind].rules]
    edges: dict[_Edge, bool] = {}
    for kind, name in nodes:
        for path in paths_read(slots[kind].rules[name]):
            way, reached, is_chain = tuple(step for step in path[:-1] if step != CASES), {kind}, False
            for step in way:
                is_chain |= any(
                    slots[source].kind.links[step].chain for source in reached if step in slots[source].kind.links
                )
                reached = {target for source in reached for link, target in links[source] if link == step}
            read = ((source, path[-1]) for source in sorted(reached) if path[-1] in slots[source].rules)
            edges |= {(source, (kind, name), way): is_chain for source in read}
    # Importing networkx takes longer than checking a building, so the order of a graph already seen is kept.
    label = f"order {[pack.id for pack in program.book.editions]} {sorted(links)}"
    order: list[tuple[list[_RuleNode], list[_Way]]] = cached(
        label, repr((nodes, edges)).encode(), lambda: _sort(nodes, edges)
    )
    return [
        _Group([(kind, routes_of(slots[kind], name)) for kind, name in rules], frozenset(ways)) for rules, ways in order
    ]


def _sort(nodes: list[_RuleNode], edges: Mapping[_Edge, bool]) -> list[tuple[list[_RuleNode], list[_Way]]]:
    import networkx as nx

    graph: nx.DiGraph[_RuleNode] = nx.DiGraph()
    graph.add_nodes_from(nodes)
    graph.add_edges_from(edge[:2] for edge, is_chain in edges.items() if not is_chain)
    # Lint has made sure that only a chain can close a loop.
    position = {node: index for index, node in enumerate(nx.topological_sort(graph))}
    graph.add_edges_from(edge[:2] for edge in edges)
    knots = nx.condensation(graph)
    knot_of = knots.graph["mapping"]
    ways: dict[int, set[_Way]] = {knot: set() for knot in knots}
    for (source, reader, way), is_chain in edges.items():
        if knot_of[source] == knot_of[reader]:
            ways[knot_of[reader]].add((reader[0], way, is_chain))
    members = {knot: sorted(knots.nodes[knot]["members"], key=position.__getitem__) for knot in knots}
    order = nx.lexicographical_topological_sort(knots, key=lambda knot: position[members[knot][0]])
    return [(members[knot], sorted(ways[knot])) for knot in order]


def _tiers(ways: frozenset[_Way], by_kind: Mapping[str, list[Scope]]) -> list[dict[str, list[Scope]]] | None:
    """The parts of a knot by kind, in tiers that read only earlier tiers; or None where elements read each other."""
    kinds = sorted({kind for kind, _, _ in ways})
    reads: dict[Scope, set[Scope]] = {scope.root: set() for kind in kinds for scope in by_kind[kind]}
    for kind, way, is_chain in ways:
        for scope in by_kind[kind] if way else ():
            for target in scope.linked(way):
                if (is_chain or target.root is not scope.root) and target.part.kind in kinds:
                    reads[scope.root].add(target.root)
    depth: dict[Scope, int] = {}
    try:
        for root in TopologicalSorter(reads).static_order():
            depth[root] = 1 + max(map(depth.__getitem__, reads[root]), default=-1)
    except CycleError:
        return None
    tiers: list[dict[str, list[Scope]]] = [{} for _ in range(max(depth.values()) + 1)]
    for kind in kinds:
        for scope in by_kind[kind]:
            tiers[depth[scope.root]].setdefault(kind, []).append(scope)
    return tiers


def _part_by_part(design: Design, places: list[tuple[Routes, Scope]]) -> Iterator[Task]:
    import networkx as nx

    tasks = {(scope, scope.slots.paths[routes.slot][0]): routes for routes, scope in places}
    graph: nx.DiGraph[tuple[Scope, str]] = nx.DiGraph()
    graph.add_nodes_from(tasks)
    for scope, name in tasks:
        for *way, last in paths_read(scope.slots.rules[name]):
            graph.add_edges_from(((one, last), (scope, name)) for one in scope.linked(way) if (one, last) in tasks)
    try:
        order = list(nx.topological_sort(graph))
    except nx.NetworkXUnfeasible:
        loop = list(dict.fromkeys(edge[0][0].root for edge in nx.find_cycle(graph)))
        cause = f"These elements depend on each other in a loop: {' -> '.join(one.id for one in (*loop, loop[0]))}."
        raise design.error(loop[0].part.path, cause, "Remove one of the links between them.") from None
    return ((tasks[place], [place[0]]) for place in order)
