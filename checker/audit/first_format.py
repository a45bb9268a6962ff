"""What lay under a finding in the first format of digests, so that decisions stored in it still stand."""

from functools import cache

from ..engine.evaluation import ancestors
from ..engine.step import Stated, Step
from ..rulebook.kinds.catalog import FullKind
from .first_inputs import INPUTS

# For each name, the inputs of today of which it was a copy where the design stated it.
Inputs = dict[str, list[str]]


@cache
def _by_kind() -> dict[str, Inputs]:
    found: dict[str, Inputs] = {}
    for entry in INPUTS.split(";"):
        kind, _, names = entry.partition(":")
        found[kind.strip()] = {name: copies for name, *copies in (one.split("=") for one in names.split())}
    return found


@cache
def _inputs_of(lineage: tuple[str, ...]) -> Inputs | None:
    known = [_by_kind()[name] for name in lineage if name in _by_kind()]
    return {name: copies for inputs in known for name, copies in inputs.items()} if known else None


def former_inputs(kind: FullKind) -> Inputs | None:
    """None for a kind that did not exist."""
    return _inputs_of(kind.lineage)


def field_copied(step: Step, copies: list[str]) -> Step | None:
    """For a former input that a rule now gives: the stated input whose value it took, if any."""
    for one in ancestors([step]) if copies else ():
        is_stated = isinstance(one.origin, Stated) and one.origin.how == "design"
        if is_stated and one.name in copies and one.value == step.value:
            return one
    return None
