"""Follows a name in a rule to the kind, and the input or rule, that it stands for."""

from typing import NamedTuple

from ...errors import suggest
from ..language.syntax import ExpressionError, Name
from . import catalog
from .catalog import FullKind

# As the last link of a name, it ranges over the load cases: max(cases.V).
CASES = "cases"


class Target(NamedTuple):
    """`many` and `chain` tell whether any link on the way is so marked."""

    kind: FullKind
    name: str
    many: bool
    chain: bool


def follow(kind: FullKind, name: Name) -> Target:
    *links, last = name.path
    many = chain = False
    if links[-1:] == [CASES]:
        many, links = True, links[:-1]
    for step in links:
        if step not in kind.links:
            raise ExpressionError(f"A {kind.name} has no link {step}. {suggest(step, kind.links)}")
        link = kind.links[step]
        kind, many, chain = catalog.kind(link.to), many or link.many, chain or link.chain
    return Target(kind, last, many, chain)
